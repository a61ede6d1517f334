#include "views/lab/train_picker.h"

#include "model/files/built_in.h"
#include "model/files/train_file.h"
#include "model/lab/lab_trains.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/workspace.h"
#include "views/import/traffic_file_row.h"
#include "views/lab/history_train_dialog.h"

#include <QComboBox>
#include <QDateTime>

namespace hirka {
namespace {

constexpr int kSampleEntry = 0;
constexpr int kGeneratedEntry = 1;
constexpr int kRecordedEntry = 2;
constexpr int kFirstRunnerEntry = 3;
constexpr int kFirstKeptEntry = kFirstRunnerEntry + 4;

Train withStandingWagons(const Train& train, std::uint64_t seed)
{
    const bool aimed =
        std::ranges::any_of(train.cuts, [](const TrainCut& cut) { return cut.aimM.has_value(); });
    return aimed ? train : withAimPointsLike(train, publishedTrain(), seed);
}

} // namespace

TrainPicker::TrainPicker(Workspace& workspace, QWidget* parent)
    : Card(tr("Train"), parent), m_scenario(workingYard()),
      m_list(named(new QComboBox, "trainSource", tr("Train"))), m_file(new TrafficFileRow),
      m_recordedList(named(new QComboBox, "recordedTrain", tr("Recorded train"))),
      m_summary(named(paragraph({}, LabelRole::Muted), "trainSummary"))
{
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_list->addItems({tr("Sample train"), tr("Generated train"), tr("Recorded train")});
    for (int entry = kFirstRunnerEntry; entry < kFirstKeptEntry; ++entry)
        m_list->addItem(toQString(runnerName(static_cast<Runner>(entry - kFirstRunnerEntry))));
    m_recordedList->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_file->setStation(m_scenario);
    explain(m_list, tr("The sample is the train of the thesis. A design runner is one of the single wagons "
                       "by which humps are designed."));
    addSourceButtons(workspace);
    body()->addWidget(m_list);
    body()->addWidget(m_file);
    body()->addWidget(m_recordedList);
    body()->addWidget(m_summary);
    connect(m_recordedList, &QComboBox::activated, this, [this] { pick(kRecordedEntry); });
    connect(m_file, &TrafficFileRow::changed, this, [this] {
        listRecordedTrains();
        if (m_list->currentIndex() == kRecordedEntry)
            pick(kRecordedEntry);
    });
    connect(m_list, &QComboBox::activated, this, &TrainPicker::pick);
    showTrain(kSampleEntry);
}

void TrainPicker::addSourceButtons(Workspace& workspace)
{
    const auto addSource = [this](Icon sign, const char* name, const QString& words, auto act) {
        QToolButton* button = named(iconButton(sign, words), name);
        addToHeader(button);
        connect(button, &QToolButton::clicked, this, act);
    };
    addSource(Icon::Add, "generateTrain", tr("Generate another train"), [this] {
        ++m_generated;
        pick(kGeneratedEntry);
    });
    addSource(Icon::Open, "openTrain", tr("Open a train file"), [this] {
        const QString path = chooseFileToOpen(this, FileKind::Train, tr("Open a train file"),
                                              tr("Train files (*.txt)") + ";;" + tr("All files (*)"));
        if (!path.isEmpty())
            open(path);
    });
    addSource(Icon::History, "historyTrain", tr("A train from a past shift"), [this, &workspace] {
        auto* dialog = new HistoryTrainDialog(workspace.historyPath(), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &HistoryTrainDialog::chosen, this, &TrainPicker::addTrain);
        dialog->open();
    });
    addSource(Icon::Edit, "editTrain", tr("Edit the train"), [this] { emit editOrdered(); });
}

void TrainPicker::setScenario(const Scenario& scenario)
{
    m_scenario = scenario;
    m_file->setStation(scenario);
    listRecordedTrains();
    if (m_file->path().isEmpty() && !m_recorded.empty() && m_list->currentIndex() == kSampleEntry)
        m_list->setCurrentIndex(kRecordedEntry);
    // The sample is for 30 tracks.
    const bool unfit = m_list->currentIndex() == kSampleEntry &&
                       !trainFaults(m_train, scenario.equipment.yard.trackCount()).empty();
    pick(unfit ? kGeneratedEntry : m_list->currentIndex());
}

void TrainPicker::listRecordedTrains()
{
    const int chosen = m_recordedList->currentIndex();
    m_recorded.clear();
    QStringList names;
    const auto add = [&](const Train& train, std::int64_t clockS) {
        if (train.wagons.empty())
            return;
        m_recorded.push_back(train);
        names << QString::fromStdString(train.name) + QStringLiteral(" · ") +
                     QLocale().toString(QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC), QLocale::ShortFormat);
    };
    for (const RecordedTrain& recorded : m_file->trains())
        add(recorded.train, recorded.clockS);
    if (m_file->path().isEmpty()) {
        for (const Arrival& arrival : m_scenario.traffic.arrivals)
            add(arrival.train, m_scenario.startClockS + std::llround(arrival.atS));
    }
    m_recordedList->clear();
    m_recordedList->addItems(names);
    m_recordedList->setCurrentIndex(chosen >= 0 && chosen < names.size() ? chosen : 0);
}

void TrainPicker::addTrain(const Train& train)
{
    m_kept.push_back({withStandingWagons(train, m_scenario.seed)});
    m_list->addItem(tr("Train %1").arg(QString::fromStdString(train.name)));
    pick(m_list->count() - 1);
}

void TrainPicker::open(const QString& path)
{
    try {
        addTrain(readTrain(path, m_scenario.equipment.yard.trackCount()));
    } catch (const InputError& error) {
        emit refused(toQString(error));
    }
}

void TrainPicker::keepEdited(const Train& train)
{
    int index = m_list->currentIndex();
    if (index < kFirstKeptEntry || !m_kept[index - kFirstKeptEntry].edited) {
        index = m_list->count();
        m_kept.emplace_back();
        m_list->addItem(tr("%1, edited").arg(trainTitle()));
    }
    m_kept[index - kFirstKeptEntry] = {.train = train, .edited = true, .unsaved = true};
    showTrain(index);
}

void TrainPicker::markSaved()
{
    if (m_list->currentIndex() >= kFirstKeptEntry)
        m_kept[m_list->currentIndex() - kFirstKeptEntry].unsaved = false;
}

std::vector<int> TrainPicker::unsavedTrains() const
{
    std::vector<int> indices;
    for (int kept = 0; kept < std::ssize(m_kept); ++kept) {
        if (m_kept[kept].unsaved)
            indices.push_back(kFirstKeptEntry + kept);
    }
    return indices;
}

QString TrainPicker::trainTitle() const
{
    if (m_list->currentIndex() == kRecordedEntry)
        return m_recorded.empty() ? m_list->itemText(kGeneratedEntry)
                                  : tr("Train %1").arg(QString::fromStdString(m_train.name));
    return m_list->currentText();
}

void TrainPicker::pick(int index)
{
    showTrain(index);
    emit picked();
}

void TrainPicker::showTrain(int index)
{
    m_list->setCurrentIndex(index);
    m_train = trainAt(index);
    const Train uncoupled = withLongestCut(m_train, m_scenario.equipment.safety.longestCutWagons);
    m_summary->setText(QStringList{tr("%n wagon(s)", nullptr, static_cast<int>(m_train.wagons.size())),
                                   tr("%n cut(s)", nullptr, static_cast<int>(uncoupled.cuts.size())),
                                   formatMass(massT(m_train.wagons))}
                           .join(QStringLiteral(" · ")));
    m_file->setVisible(index == kRecordedEntry);
    m_recordedList->setVisible(index == kRecordedEntry && !m_recorded.empty());
    if (index == kRecordedEntry && m_recorded.empty())
        m_summary->setText(
            tr("Open a traffic file that lists wagons. Until then a generated train is shown."));
}

Train TrainPicker::trainAt(int index) const
{
    const Equipment& equipment = m_scenario.equipment;
    if (index == kSampleEntry)
        return publishedTrain();
    if (index == kRecordedEntry && !m_recorded.empty())
        return withStandingWagons(m_recorded[m_recordedList->currentIndex()], m_scenario.seed);
    if (index == kGeneratedEntry || index == kRecordedEntry) {
        return withAimPointsLike(generateTrain(m_scenario.traffic, equipment.stock,
                                               equipment.yard.trackCount(), m_scenario.seed, m_generated),
                                 publishedTrain(), m_scenario.seed + m_generated);
    }
    if (index < kFirstKeptEntry)
        return makeTrain("1",
                         {designRunner(static_cast<Runner>(index - kFirstRunnerEntry), m_scenario.runners)});
    return m_kept[index - kFirstKeptEntry].train;
}

} // namespace hirka
