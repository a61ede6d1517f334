#include "views/station/station_screen.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/chosen_station.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/lazy_page.h"
#include "views/station/guided_start.h"
#include "views/station/station_page.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>

namespace hirka {
namespace {

struct StationPageEntry {
    QString title;
    std::optional<StationPart> part;
    StationPage* (*build)(StationDraft&);
};

std::vector<StationPageEntry> stationPages()
{
    return {{StationScreen::tr("Tracks"), StationPart::Tracks, tracksPage},
            {StationScreen::tr("Switches"), StationPart::Throat, switchesPage},
            {StationScreen::tr("Profile"), StationPart::Profile, gradesPage},
            {StationScreen::tr("Braking positions"), StationPart::Retarders, brakingPage},
            {StationScreen::tr("Formation plan"), StationPart::Destinations, destinationsPage},
            {StationScreen::tr("Parks and staff"), StationPart::Work, staffPage},
            {StationScreen::tr("Signal and safety"), StationPart::Signal, signalPage},
            {StationScreen::tr("Cost rates"), StationPart::Rates, ratesPage},
            {StationScreen::tr("Norms and trial"), std::nullopt, checkPage}};
}

} // namespace

StationScreen::StationScreen(QWidget* parent)
    : QStackedWidget(parent), m_editor(new QWidget), m_pages(new QStackedWidget),
      m_banner(named(new Banner, "stationBanner"))
{
    setObjectName("stationScreen");
    auto* layout = new QVBoxLayout(m_editor);
    layout->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    layout->setSpacing(kCardGap);
    layout->addLayout(buildBar());
    auto* columns = new QHBoxLayout;
    layout->addLayout(columns, 1);
    columns->addWidget(buildSide());
    columns->addWidget(m_pages, 1);
    layout->addWidget(m_banner);
    m_banner->addCloseButton();
    addWidget(m_editor);
    addPages();

    connect(&m_draft, &StationDraft::changed, this, &StationScreen::showDraft);
    connect(&m_draft, &StationDraft::refused, m_banner, &Banner::showError);
    connect(&m_reader, &TaskRunner::failed, m_banner, &Banner::showError);
    connect(&ChosenStation::instance(), &ChosenStation::changed, this, &StationScreen::listStations);
    listStations();
    showDraft();
}

StationScreen::~StationScreen()
{
    // A field that loses the focus as it goes may still write into the draft.
    m_draft.disconnect();
    delete m_editor;
}

QLayout* StationScreen::buildBar()
{
    m_stations = named(new QComboBox, "stationList", tr("Station in use"));
    m_stations->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_stations->setMinimumContentsLength(18);
    connect(m_stations, &QComboBox::activated, this, [this] {
        const QString source = m_stations->currentData().toString();
        m_stations->setCurrentIndex(m_stations->findData(ChosenStation::instance().source()));
        if (source != ChosenStation::instance().source())
            choose(source);
    });
    m_state = named(plainLabel({}, LabelRole::Muted), "draftState");
    auto* bar = new QHBoxLayout;
    const auto add = [this, bar]<typename Button>(Button* button, const char* name,
                                                  const std::function<void()>& action) {
        connect(button, &QAbstractButton::clicked, this, action);
        bar->addWidget(named(button, name));
        return button;
    };
    bar->addWidget(plainLabel(m_stations->accessibleName()));
    bar->addWidget(m_stations);
    add(iconButton(Icon::Open, tr("Open a station")), "openStation", [this] {
        const QString path =
            chooseFileToOpen(this, FileKind::Scenario, tr("Open a station"), tr("Scenarios (*.toml)"));
        if (!path.isEmpty())
            choose(path);
    });
    add(new QPushButton(icon(Icon::Add), tr("New station…")), "newStation", [this] { startNew(); });
    bar->addStretch();
    bar->addWidget(m_state);
    m_undo = add(iconButton(Icon::Rewind, tr("Undo")), "undoStation", [this] { m_draft.undo(); });
    m_undo->setShortcut(QKeySequence::Undo);
    m_discard =
        add(new QPushButton(tr("Discard the draft")), "discardStation", [this] { m_draft.discard(); });
    add(iconButton(Icon::Export, tr("Save the station as another file")), "saveStationAs",
        [this] { saveAs(); });
    m_save = add(primaryButton(tr("Save and use")), "saveStation", [this] { save(); });
    explain(m_save, tr("Every screen then works on this station. A shift that is running keeps its own."));
    return bar;
}

QWidget* StationScreen::buildSide()
{
    m_name = named(new QLineEdit, "stationName", tr("Name of the station"));
    m_name->setPlaceholderText(m_name->accessibleName());
    m_name->setMaxLength(100);
    connect(m_name, &QLineEdit::textEdited, this, [this](const QString& name) {
        m_draft.edit([&](Scenario& edited) { edited.name = name.trimmed().toStdString(); });
    });
    m_list = named(new QListWidget, "stationPages", tr("Pages"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setIconSize({16, 16});
    auto* side = new Card;
    side->setFixedWidth(225);
    side->body()->addWidget(m_name);
    side->body()->addWidget(m_list, 1);
    return side;
}

void StationScreen::addPages()
{
    for (const StationPageEntry& entry : stationPages()) {
        m_pages->addWidget(new LazyPage([this, build = entry.build] { return build(m_draft); }));
        (new QListWidgetItem(entry.title, m_list))->setSizeHint({0, 2 * fontMetrics().height()});
    }
    m_list->setCurrentRow(0);
    connect(m_list, &QListWidget::currentRowChanged, m_pages, &QStackedWidget::setCurrentIndex);
}

void StationScreen::listStations()
{
    const ChosenStation& chosen = ChosenStation::instance();
    m_stations->clear();
    for (const QString& key : builtInYardKeys())
        m_stations->addItem(scenarioWords(builtInScenario(key).name), key);
    for (const QFileInfo& file : QDir(stationsFolder()).entryInfoList({"*.toml"}, QDir::Files))
        m_stations->addItem(file.completeBaseName(), file.absoluteFilePath());
    if (m_stations->findData(chosen.source()) < 0)
        m_stations->addItem({}, chosen.source());
    m_stations->setCurrentIndex(m_stations->findData(chosen.source()));
    m_stations->setItemText(m_stations->currentIndex(), chosen.title());
    explain(m_stations, chosen.isBuiltIn() ? QString() : QDir::toNativeSeparators(chosen.source()));
}

void StationScreen::showDraft()
{
    if (const QString name = scenarioWords(station().name);
        !m_name->hasFocus() || name != m_name->text().trimmed()) {
        m_name->setText(name);
        m_name->setCursorPosition(0);
    }
    const bool modified = m_draft.modified();
    m_state->setText(modified ? tr("Draft, not in use yet") : QString());
    m_undo->setEnabled(m_draft.canUndo());
    m_discard->setVisible(modified);
    m_save->setEnabled(modified);
    const std::vector<StationPageEntry> pages = stationPages();
    for (int row = 0; row < m_list->count(); ++row) {
        const std::optional<StationPart> part = pages[row].part;
        const bool assumed = part && isAssumed(station(), *part);
        m_list->item(row)->setIcon(assumed ? icon(Icon::Help, Tone::Warning)
                                           : icon(part ? Icon::Check : Icon::Play));
        m_list->item(row)->setToolTip(
            assumed ? plainToolTip(tr("Assumed: %1").arg(toQString(assumptionOf(*part)))) : QString());
    }
    std::vector<Fault> faults = station().faults();
    faults.resize(std::min<std::size_t>(faults.size(), 3));
    m_banner->showError(faults.empty() ? ChosenStation::instance().failure() : toQString(InputError(faults)));
}

bool StationScreen::mayReplaceDraft()
{
    return !m_draft.modified() ||
           saveOrDiscard(this, tr("Save the draft of this station first?"), [this] { return save(); });
}

void StationScreen::choose(const QString& source)
{
    if (!mayReplaceDraft())
        return;
    m_reader.run(
        [source](Progress&) {
            return builtInYardKeys().contains(source) ? builtInScenario(source) : readScenario(source);
        },
        [this, source](const Scenario& read) {
            ChosenStation::instance().choose(read, source);
            m_draft.discard();
        });
}

void StationScreen::startNew()
{
    if (!mayReplaceDraft())
        return;
    if (m_guide == nullptr) {
        addWidget(m_guide = new GuidedStart);
        connect(m_guide, &GuidedStart::cancelled, this, [this] { setCurrentWidget(m_editor); });
        connect(m_guide, &GuidedStart::made, this, [this](const Scenario& made) {
            m_draft.beginNew(made);
            m_list->setCurrentRow(m_list->count() - 1);
            setCurrentWidget(m_editor);
            m_list->setFocus();
        });
    }
    setCurrentWidget(m_guide);
    m_guide->setFocus();
}

void StationScreen::takeDesign(const Scenario& designed)
{
    setCurrentWidget(m_editor);
    m_draft.edit([&](Scenario& edited) { setDesignedHump(edited, designed.equipment); });
    m_list->setCurrentRow(m_list->count() - 1);
}

bool StationScreen::save(const QString& path)
{
    if (!m_draft.save(path))
        return false;
    m_banner->showMessage(tr("Saved as %1. Every screen now works on this station.")
                              .arg(QDir::toNativeSeparators(ChosenStation::instance().source())),
                          Tone::Good);
    return true;
}

void StationScreen::saveAs()
{
    const QString path = chooseFileToSave(this, FileKind::Scenario, tr("Save the station as another file"),
                                          tr("Scenarios (*.toml)"), stationFileName(station().name));
    if (!path.isEmpty())
        save(path);
}

bool StationScreen::mayDiscard()
{
    return m_draft.keep() || mayReplaceDraft();
}

} // namespace hirka
