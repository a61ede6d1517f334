#include "views/lessons/scenario_pages.h"

#include "model/base/units.h"
#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/route_file.h"
#include "model/files/settings.h"
#include "model/files/train_file.h"
#include "model/rolling/roll.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"

#include <QDateTimeEdit>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpressionValidator>

namespace hirka {
namespace {

constexpr std::array kGroupsWithAPage{
    "",          "weather",     "traffic", "traffic.consists", "work",      "formation", "yard",
    "retarders", "instruments", "signal",  "safety",           "uncoupler", "rates",     "rule"};

/// A button that reads a file into the scenario, and shows under `key` why it could not.
QPushButton* fileButton(ScenarioPage& page, const QString& text, FileKind kind, const QString& filter,
                        const std::string& key, const std::function<void(const QString&)>& read)
{
    auto* button = new QPushButton(icon(Icon::Open), text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, &page, [=, &page] {
        const QString path = chooseFileToOpen(&page, kind, ScenarioPage::tr("Open"), filter);
        try {
            if (!path.isEmpty())
                page.change([&] { read(path); }, true);
        } catch (const InputError& error) {
            Fault fault = error.faults().front();
            fault.key = key;
            page.showFault(fault);
        }
    });
    return button;
}

void addArrival(ScenarioPage& page, std::size_t index)
{
    Scenario& scenario = page.scenario();
    std::vector<Arrival>& arrivals = scenario.traffic.arrivals;
    Arrival& arrival = arrivals[index];
    const std::string key = itemKeyOf("traffic.arrivals", index);
    QFormLayout* form = page.addItem(ScenarioPage::tr("Train %1").arg(index + 1), key, [&arrivals, index] {
        arrivals.erase(arrivals.begin() + static_cast<std::ptrdiff_t>(index));
    });
    page.addField(form, ScenarioPage::tr("Arrives after"),
                  page.numberBox(arrival.atS / kSecondsPerMinute, 0, 1e6, 0, ScenarioPage::tr("min"),
                                 [&arrival](double minutes) { arrival.atS = minutes * kSecondsPerMinute; }),
                  key + ".at_min");
    page.addField(form, ScenarioPage::tr("Train number"),
                  page.textBox(QString::fromStdString(arrival.train.name),
                               [&arrival](const QString& name) { arrival.train.name = name.toStdString(); }),
                  key + ".name");
    const int wagons = static_cast<int>(arrival.train.wagons.size());
    page.addField(form, ScenarioPage::tr("Consist"),
                  fileButton(page,
                             wagons == 0 ? ScenarioPage::tr("Drawn from the statistics")
                                         : ScenarioPage::tr("%n wagon(s)", nullptr, wagons),
                             FileKind::Train, ScenarioPage::tr("Train files (*.txt);;All files (*)"),
                             key + ".train",
                             [&](const QString& path) {
                                 arrival.train = readTrain(path, scenario.equipment.yard.trackCount());
                             }),
                  key + ".train");
}

/// Names what has no control here, lest it seem lost.
void addFileOnlyNote(ScenarioPage& page)
{
    const Equipment& equipment = page.scenario().equipment;
    QStringList parts;
    const auto add = [&](const QString& words, std::size_t count) {
        if (count > 0)
            parts << words.arg(count);
    };
    add(ScenarioPage::tr("tracks with their own name or length: %1"), equipment.yard.ownTracks.size());
    add(ScenarioPage::tr("listed switches: %1"), equipment.yard.switches.size());
    add(ScenarioPage::tr("retarders of their own type: %1"), equipment.retarders.ownTypes.size());
    if (!parts.isEmpty())
        page.addNote(ScenarioPage::tr("Kept as the station has them: %1.").arg(parts.join("; ")));
}

} // namespace

QFormLayout* addSettingGroup(ScenarioPage& page, const std::string& key, QFormLayout* form)
{
    for (const SettingGroup& group : scenarioSettings()) {
        if (group.key != key)
            continue;
        form = form != nullptr ? form : page.addSection(toQString(group.title));
        for (const Setting& setting : group.settings)
            page.addSetting(form, setting);
    }
    return form;
}

void addRates(ScenarioPage& page)
{
    const auto& groups = scenarioSettings();
    const SettingGroup& rates = *std::ranges::find(groups, "rates", &SettingGroup::key);
    QFormLayout* form = page.addSection(toQString(rates.title));
    QLineEdit* currency =
        page.textBox(QString::fromStdString(page.scenario().rates.currency), [&](const QString& name) {
            page.scenario().rates.currency = name.trimmed().toStdString();
            for (const Setting& setting : rates.settings) {
                if (auto* box = page.findChild<QDoubleSpinBox*>(QString::fromStdString(setting.key));
                    box && !setting.unit.empty())
                    box->setSuffix(' ' + page.unitOf(setting));
            }
        });
    currency->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    currency->setFixedWidth(190);
    explain(currency, ScenarioPage::tr("It names the rates, and converts none of them."));
    page.addField(form, ScenarioPage::tr("Currency"), currency, "rates.currency");
    addSettingGroup(page, "rates", form);
}

std::string itemKeyOf(const char* list, std::size_t index)
{
    return list + ("[" + std::to_string(index) + "]");
}

void buildGeneralPage(ScenarioPage& page)
{
    Scenario& scenario = page.scenario();
    QFormLayout* form = page.addSection(ScenarioPage::tr("Shift"));
    page.addField(form, ScenarioPage::tr("Name"),
                  page.textBox(scenarioWords(scenario.name),
                               [&](const QString& text) { scenario.name = text.toStdString(); }),
                  "name");
    page.addField(form, ScenarioPage::tr("Description"),
                  page.textArea(scenarioWords(scenario.description), 3,
                                [&](const QString& text) { scenario.description = text.toStdString(); }),
                  "description");
    QLineEdit* seed = page.textBox(QString::number(scenario.seed),
                                   [&](const QString& text) { scenario.seed = text.toULongLong(); });
    seed->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,18}"), seed));
    seed->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    seed->setFixedWidth(190);
    explain(seed, ScenarioPage::tr("The same seed brings the same trains."));
    page.addField(form, ScenarioPage::tr("Seed"), seed, "seed");
    auto* clock = new QDateTimeEdit;
    clock->setTimeSpec(Qt::UTC);
    // Some locales give the year two digits, which would hide the century.
    clock->setDisplayFormat(
        QLocale().dateFormat(QLocale::ShortFormat).replace(QRegularExpression("y+"), "yyyy") + " HH:mm");
    clock->setDateTime(QDateTime::fromSecsSinceEpoch(scenario.startClockS, Qt::UTC));
    clock->setFixedWidth(190);
    QObject::connect(clock, &QDateTimeEdit::dateTimeChanged, &page, [&](const QDateTime& start) {
        page.change([&] { scenario.startClockS = start.toSecsSinceEpoch(); });
    });
    page.addField(form, ScenarioPage::tr("Start of the shift"), clock, "start_clock");
    addSettingGroup(page, "", form);
    addSettingGroup(page, "weather");
}

void buildTrainsPage(ScenarioPage& page)
{
    // A longer list comes from a traffic file, and is edited there.
    constexpr std::size_t kMostListed = 30;
    std::vector<Arrival>& arrivals = page.scenario().traffic.arrivals;
    addSettingGroup(page, "traffic.consists", addSettingGroup(page, "traffic"));
    if (arrivals.size() > kMostListed) {
        page.addItem(ScenarioPage::tr("%n recorded train(s)", nullptr, static_cast<int>(arrivals.size())),
                     "traffic.arrivals", [&arrivals] { arrivals.clear(); });
        return;
    }
    for (std::size_t index = 0; index < arrivals.size(); ++index)
        addArrival(page, index);
    page.addButtons("addTrain",
                    {ScenarioPage::tr("Train at a set time"), ScenarioPage::tr("The published train")},
                    [&arrivals](int published) {
                        constexpr double kSpacingS = 20 * kSecondsPerMinute;
                        arrivals.push_back({.atS = arrivals.empty() ? 0 : arrivals.back().atS + kSpacingS,
                                            .train = published == 1 ? publishedTrain() : Train{}});
                    });
}

void buildYardPage(ScenarioPage& page)
{
    Yard& yard = page.scenario().equipment.yard;
    QFormLayout* form = addSettingGroup(page, "yard");
    QDoubleSpinBox* count = page.numberBox(yard.trackCount(), 2, kMaxTracks, 0, {}, [&yard](double tracks) {
        yard.bundles = evenBundles(static_cast<int>(tracks));
    });
    if (!yard.switches.empty()) {
        count->setEnabled(false);
        explain(count, ScenarioPage::tr("Tracks and their switches are changed on the Station screen."));
    }
    page.addField(form, ScenarioPage::tr("Sorting tracks"), count, "yard.bundles");
    for (const Hump hump : yard.humps()) {
        const std::string key = std::string("yard.routes.") + humpKey(hump);
        const std::shared_ptr<const Route>& route = hump == Hump::Main ? yard.routes.main : yard.routes.low;
        const auto read = [&yard, &page, hump](const QString& path) {
            const auto opened = std::make_shared<const Route>(readRoute(path));
            if (hump == Hump::Main)
                page.scenario().equipment.retarders.refit(
                    yard.brakingPositions(), static_cast<int>(opened->brakingPositions().size()));
            // Another main hump would not share its throat with the old low one.
            yard.routes = hump == Hump::Main ? RoutePair{opened} : RoutePair{yard.routes.main, opened};
        };
        QPushButton* open =
            fileButton(page, ScenarioPage::tr("%1 high").arg(formatLength(route->heightM(), 3)),
                       FileKind::Route, ScenarioPage::tr("Route files (*.hump);;All files (*)"), key, read);
        explain(open, ScenarioPage::tr("Take this hump's profile and plan from a route file."));
        page.addField(form, toQString(humpName(hump)), open, key);
    }
    addFileOnlyNote(page);
    addSettingGroup(page, "instruments");
    addSettingGroup(page, "retarders");
}

void buildCostsPage(ScenarioPage& page)
{
    static constexpr std::size_t kLeastRows = 3;
    std::vector<double>& speeds = page.scenario().rule.speedsMps;
    QFormLayout* form = page.scenario().equipment.yard.hasLowHump()
                            ? addSettingGroup(page, "rule")
                            : page.addSection(ScenarioPage::tr("Threshold rule"));
    for (std::size_t row = 0; row < std::max(speeds.size(), kLeastRows) && !speeds.empty(); ++row) {
        const auto set = [&speeds, row](double speedMps) {
            speeds.resize(std::max(speeds.size(), kLeastRows), speeds.back());
            speeds[row] = speedMps;
        };
        page.addField(form, ScenarioPage::tr("%n train(s) ready", nullptr, static_cast<int>(row + 1)),
                      page.numberBox(speeds[std::min(row, speeds.size() - 1)], kMinReleaseMps, kMaxReleaseMps,
                                     2, ScenarioPage::tr("m/s"), set),
                      itemKeyOf("rule.speeds_mps", row));
    }
    addRates(page);
}

void buildSettingsPage(ScenarioPage& page, const std::vector<std::string>& groups)
{
    for (const std::string& key : groups)
        addSettingGroup(page, key);
}

void buildOtherSettingsPage(ScenarioPage& page)
{
    for (const SettingGroup& group : scenarioSettings()) {
        if (std::find(kGroupsWithAPage.begin(), kGroupsWithAPage.end(), group.key) == kGroupsWithAPage.end())
            addSettingGroup(page, group.key);
    }
}

} // namespace hirka
