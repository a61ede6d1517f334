#include "views/shift/welcome_page.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/history/history.h"
#include "model/lessons/goals.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/progress_strip.h"
#include "views/common/segmented_choice.h"
#include "views/shift/history_thread.h"
#include "views/shift/shift_words.h"
#include "views/yard/side_view.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPainter>
#include <QSpinBox>

namespace hirka {
namespace {

/// A large button with a sign, a title and a sentence.
class StartTile : public QPushButton {
public:
    StartTile(Icon sign, const QString& title, const QString& words) : m_sign(sign)
    {
        setAccessibleName(title);
        setAccessibleDescription(words);
        setAutoDefault(true);
        setCursor(Qt::PointingHandCursor);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(48, 10, 10, 10);
        column->setSpacing(2);
        column->addWidget(paragraph(title, LabelRole::Strong));
        column->addWidget(paragraph(words, LabelRole::Muted));
        column->addStretch();
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QPushButton::paintEvent(event);
        QPainter painter(this);
        paintIcon(painter, m_sign, QRectF(14, 12, 22, 22), colours().accent);
    }

private:
    Icon m_sign;
};

/// The published train, or in another yard a drawn one, part way through its breakup.
Scene welcomeScene(const Scenario& station)
{
    const Equipment& equipment = station.equipment;
    const Train train = equipment.yard == workingYard().equipment.yard
                            ? publishedTrain()
                            : generateTrain({}, equipment.stock, equipment.yard.trackCount(), 1, 0);
    const SortingPark park = parkForAimPoints(train, equipment.yard, equipment.stock);
    const BreakupResult result =
        breakUp(equipment, train, park, {.release = {.speedMps = 1.6}, .record = true});
    return sceneAt(*result.recording, equipment.yard, result.cuts[result.cuts.size() * 4 / 5].releaseS + 4);
}

Icon scenarioSign(const QString& key)
{
    return key == "winter-wind" ? Icon::Wind : key == "rush" ? Icon::Arrival : Icon::Shift;
}

} // namespace

WelcomePage::WelcomePage(Workspace& workspace, TaskRunner& opening, QWidget* parent)
    : QScrollArea(parent), m_workspace(workspace), m_error(named(new Banner, "startError")),
      m_offer(named(new Banner, "offer")), m_takeOffer(named(m_offer->addButton({}), "takeOffer")),
      m_dismiss(named(m_offer->addButton(tr("Not now")), "dismissOffer"))
{
    setObjectName("welcome");
    m_error->addCloseButton();
    auto* content = new QWidget;
    content->setMaximumWidth(1080);
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(10);
    column->addStretch(2);
    column->addWidget(m_error);
    column->addWidget(m_offer);
    column->addWidget(new ProgressStrip(opening, tr("Opening the shift…")));
    column->addWidget(makeHero());
    column->addLayout(makeTiles());
    column->addStretch(3);
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins(16, 12, 16, 12);
    row->addStretch();
    row->addWidget(content, 1);
    row->addStretch();
    setWidget(page);
    setWidgetResizable(true);

    m_takeOffer->setAutoDefault(true);
    m_dismiss->setAutoDefault(true);
    explain(m_dismiss, tr("The shift stays in the history, and can be resumed from there."));
    connect(m_dismiss, &QPushButton::clicked, this, &WelcomePage::dismissOffer);
    connect(m_takeOffer, &QPushButton::clicked, this, [this] {
        if (m_interrupted)
            emit resumeWanted(*m_interrupted);
        else
            emit returnWanted();
    });
}

QWidget* WelcomePage::makeHero()
{
    QLabel* title = paragraph(tr("Take the dispatcher's desk"));
    title->setFont(scaledFont(2.1, QFont::DemiBold));
    QLabel* words = paragraph(tr("Trains arrive, and each must go over the hump. You choose how fast, and "
                                 "keep the sorting park clear; "
                                 "the wagons roll by real physics."),
                              LabelRole::Muted);
    words->setFont(scaledFont(1.1));
    QPushButton* start = named(primaryButton(tr("Start a sample shift")), "startSample");
    start->setFont(scaledFont(1.2, QFont::DemiBold));
    start->setMinimumSize(start->sizeHint().width() + 40, 44);
    start->setAutoDefault(true);
    connect(start, &QPushButton::clicked, this,
            [this] { order(ChosenStation::instance().hosting(builtInScenario("sample"))); });

    m_station = named(new QPushButton(icon(Icon::Station), {}), "chooseStation");
    m_station->setAutoDefault(true);
    explain(m_station, tr("Shifts are played at this station. Choose another, or make your own."));
    connect(m_station, &QPushButton::clicked, this, [this] { emit m_workspace.stationOrdered({}); });
    m_picture = new SideView;
    m_picture->setFixedHeight(170);
    m_picture->setFocusPolicy(Qt::NoFocus);
    showStation();
    connect(&m_workspace, &Workspace::stationChanged, this, &WelcomePage::showStation);

    auto* top = new QGridLayout;
    top->setHorizontalSpacing(32);
    top->addWidget(title, 0, 0);
    top->addWidget(words, 1, 0);
    top->addWidget(start, 0, 1);
    top->addWidget(m_station, 1, 1, Qt::AlignTop);
    top->setColumnStretch(0, 1);
    auto* card = new Card;
    card->layout()->setContentsMargins(24, 14, 24, 16);
    card->body()->setSpacing(12);
    card->body()->addLayout(top);
    card->body()->addWidget(m_picture);
    card->body()->addLayout(makeOptions());
    setFocusProxy(start);
    return card;
}

void WelcomePage::showStation()
{
    constexpr int kNamePx = 170;
    const ChosenStation& chosen = ChosenStation::instance();
    m_station->setText(tr("Station: %1")
                           .arg(withoutMnemonic(fontMetrics().elidedText(chosen.title().simplified(),
                                                                         Qt::ElideRight, kNamePx))));
    m_error->showError(chosen.failure());
    m_picture->setYard(chosen.station().equipment.yard);
    m_picture->setSignalShown(chosen.station().equipment.signal.inUse);
    m_picturing.run([station = chosen.station()](Progress&) { return welcomeScene(station); },
                    [this](Scene scene) { m_picture->setScene(std::move(scene)); });
}

QLayout* WelcomePage::makeOptions()
{
    m_trainee = named(new QLineEdit(m_workspace.trainee()), "trainee", tr("Trainee"));
    m_trainee->setPlaceholderText(tr("Your name"));
    m_trainee->setMaxLength(100);
    connect(m_trainee, &QLineEdit::editingFinished, this,
            [this] { m_workspace.setTrainee(m_trainee->text().trimmed()); });
    connect(&m_workspace, &Workspace::traineeChanged, this,
            [this] { m_trainee->setText(m_workspace.trainee()); });

    QStringList modes;
    for (const TrainingMode mode : {TrainingMode::Practice, TrainingMode::Demonstration, TrainingMode::Exam})
        modes << toQString(modeName(mode));
    m_mode = named(new SegmentedChoice(modes), "mode", tr("Mode"));
    explain(m_mode->button(0), tr("You decide, and advice is at hand."));
    explain(m_mode->button(1), tr("The autopilot plays and explains each decision."));
    explain(m_mode->button(2), tr("No advice, no autopilot and no rewind."));
    m_variant = named(new CountBox, "variant", tr("Variant"));
    m_variant->setRange(0, kLastVariant);
    explain(m_variant, tr("Each number gives the same task with other luck, and with other trains unless it "
                          "is a lesson that keeps them."));

    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    for (QWidget* field : std::initializer_list<QWidget*>{m_trainee, m_mode, m_variant}) {
        if (field != m_trainee)
            row->addSpacing(16);
        row->addWidget(plainLabel(field->accessibleName(), LabelRole::Muted));
        row->addWidget(field);
    }
    return row;
}

QLayout* WelcomePage::makeTiles()
{
    auto* grid = new QGridLayout;
    grid->setSpacing(10);
    const auto add = [this, grid](const QString& name, StartTile* tile, const std::function<void()>& start) {
        constexpr int kColumns = 3;
        tile->setObjectName(name);
        grid->addWidget(tile, grid->count() / kColumns, grid->count() % kColumns);
        connect(tile, &QPushButton::clicked, this, start);
    };
    for (const QString& key : builtInScenarioKeys()) {
        if (key == "sample")
            continue;
        const Scenario scenario = builtInScenario(key);
        add(key,
            new StartTile(scenarioSign(key), scenarioWords(scenario.name),
                          scenarioWords(scenario.description)),
            [this, key] { order(ChosenStation::instance().hosting(builtInScenario(key))); });
    }
    add("lessons",
        new StartTile(Icon::Lesson, tr("Lessons"),
                      tr("Short tasks with guidance and goals, from a first breakup to an exam.")),
        [this] { emit m_workspace.lessonsOrdered(); });
    add("import",
        new StartTile(Icon::Import, tr("Your own traffic"),
                      tr("Train on a station's records: Excel, CSV or consist telegrams.")),
        [this] { emit m_workspace.importOrdered({}); });
    add("openScenario",
        new StartTile(Icon::Open, tr("A scenario file"),
                      tr("Open one from your instructor, or drop it on this window.")),
        [this] { emit fileWanted(); });
    return grid;
}

void WelcomePage::order(Scenario scenario)
{
    m_workspace.setTrainee(m_trainee->text().trimmed());
    const TrainingMode mode =
        scenario.lesson ? scenario.lesson->mode : static_cast<TrainingMode>(m_mode->currentIndex());
    Scenario variant = variantOf(std::move(scenario), m_variant->value());
    if (variant.lesson && atDesk(*variant.lesson))
        emit m_workspace.deskOrdered(variant, mode);
    else
        emit m_workspace.shiftOrdered({.scenario = std::move(variant), .mode = mode});
}

void WelcomePage::dismissOffer()
{
    HistoryThread::of(m_workspace)
        .run([path = m_workspace.historyPath(),
              id = m_interrupted.value_or(0)] { History(path, History::Access::Write).leave(id); },
             this,
             [this](const HistoryThread::Failure& failure) {
                 if (failure)
                     showError(toQString(*failure));
                 else
                     emit m_workspace.historyChanged();
             });
    m_offer->clear();
    setFocus();
}

void WelcomePage::showError(const QString& message)
{
    m_error->showError(message);
}

void WelcomePage::offerReturn(const std::optional<QString>& runningShift)
{
    const int offer = ++m_offers;
    m_interrupted.reset();
    m_offer->clear();
    m_dismiss->setVisible(!runningShift);
    if (runningShift) {
        m_takeOffer->setText(tr("Back to the shift"));
        m_offer->showMessage(
            tr("“%1” is still open. If you start another shift, you can resume this one from the history.")
                .arg(*runningShift));
        return;
    }
    const auto found = std::make_shared<std::optional<SessionInfo>>();
    HistoryThread::of(m_workspace)
        .run([path = m_workspace.historyPath(), found] { *found = History(path).interrupted(); }, this,
             [this, offer, found](const HistoryThread::Failure& failure) {
                 if (offer != m_offers)
                     return;
                 if (failure)
                     showError(toQString(*failure));
                 else if (const std::optional<SessionInfo>& shift = *found)
                     offerToResume(*shift);
             });
}

void WelcomePage::offerToResume(const SessionInfo& shift)
{
    m_interrupted = shift.id;
    m_takeOffer->setText(tr("Resume"));
    m_offer->showMessage(
        tr("“%1” of %2 was interrupted after %n decision(s). Nothing is lost.", nullptr, shift.decisions)
            .arg(shiftName(shift.name.toStdString()),
                 QLocale().toString(shift.started.toLocalTime(), QLocale::ShortFormat)));
}

} // namespace hirka
