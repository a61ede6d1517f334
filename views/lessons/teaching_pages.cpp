#include "model/advice/policy.h"
#include "model/files/language.h"
#include "model/files/settings.h"
#include "model/lessons/goals.h"
#include "model/rolling/roll.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/common/track_box.h"
#include "views/lessons/lesson_parts.h"
#include "views/lessons/scenario_pages.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPlainTextEdit>

namespace hirka {
namespace {

/// In the order of Disturbance::Kind.
QStringList disturbanceNames()
{
    return {ScenarioPage::tr("Change of weather"), ScenarioPage::tr("Retarder out of use"),
            ScenarioPage::tr("Track out of use"), ScenarioPage::tr("Bunched arrivals"),
            ScenarioPage::tr("Worn retarder")};
}

void addWeatherFields(ScenarioPage& page, QFormLayout* form, Weather& weather, const std::string& key)
{
    for (const SettingGroup& group : scenarioSettings()) {
        if (group.key != "weather")
            continue;
        for (const Setting& setting : group.settings) {
            const auto set = [&weather, &setting](double value) {
                Scenario holder{.weather = weather};
                setting.set(holder, value);
                weather = holder.weather;
            };
            QDoubleSpinBox* box = page.numberBox(setting.get({.weather = weather}), setting.low, setting.high,
                                                 1, toQString(setting.unit), set);
            if (!setting.help.empty())
                explain(box, toQString(setting.help));
            page.addField(form, toQString(setting.label), box, key + setting.key.substr(group.key.size()));
        }
    }
}

void addKindFields(ScenarioPage& page, QFormLayout* form, Disturbance& disturbance, const std::string& key)
{
    const auto whole = [&](const QString& label, const char* name, int value, int low, int high,
                           const std::function<void(int)>& set) {
        QDoubleSpinBox* box =
            page.numberBox(value, low, high, 0, {}, [set](double chosen) { set(static_cast<int>(chosen)); });
        page.addField(form, label, box, key + '.' + name);
        return box;
    };
    const auto track = [&](const QString& label, int& chosen) {
        const Yard& yard = page.scenario().equipment.yard;
        if (!yard.namesTracks()) {
            whole(label, "track", chosen, 1, kMaxTracks, [&chosen](int value) { chosen = value; });
            return;
        }
        auto* box = new TrackBox(trackNames(yard));
        box->setMaximum(std::max(box->maximum(), chosen));
        box->setValue(chosen);
        box->setFixedWidth(190);
        QObject::connect(box, &QSpinBox::valueChanged, &page,
                         [&page, &chosen](int value) { page.change([&] { chosen = value; }); });
        page.addField(form, label, box, key + ".track");
    };
    RetarderOutage& outage = disturbance.retarder;
    switch (disturbance.kind) {
    case Disturbance::Kind::Weather:
        addWeatherFields(page, form, disturbance.weather, key);
        break;
    case Disturbance::Kind::RetarderOut:
    case Disturbance::Kind::RetarderWorn:
        whole(ScenarioPage::tr("Braking position"), "position", outage.position + 1, 1, kBrakingPositions,
              [&](int value) { outage.position = value - 1; });
        track(ScenarioPage::tr("On the way to track"), outage.track);
        whole(ScenarioPage::tr("Retarder"), "retarder", outage.retarder.value_or(-1) + 1, 0,
              kMaxRetardersPerPosition,
              [&](int value) { outage.retarder = value == 0 ? std::nullopt : std::optional(value - 1); })
            ->setSpecialValueText(ScenarioPage::tr("all of them"));
        if (disturbance.kind == Disturbance::Kind::RetarderWorn)
            page.addField(form, ScenarioPage::tr("Force that is left"),
                          page.numberBox(100 * disturbance.forceShare, 5, 100, 0, QStringLiteral("%"),
                                         [&](double percent) { disturbance.forceShare = percent / 100; }),
                          key + ".force_share");
        break;
    case Disturbance::Kind::TrackOut:
        track(ScenarioPage::tr("Track"), disturbance.track);
        break;
    case Disturbance::Kind::BunchedArrivals:
        whole(ScenarioPage::tr("Extra trains"), "trains", disturbance.trains, 1, 50,
              [&](int value) { disturbance.trains = value; });
        break;
    }
}

/// A bound that may be absent: a tick and a number.
QWidget* boundEditor(ScenarioPage& page, std::optional<double>& bound, const QString& name)
{
    auto* editor = new QWidget;
    auto* used = new QCheckBox;
    QDoubleSpinBox* number =
        page.numberBox(bound.value_or(0), 0, 1e9, 2, {}, [&bound](double value) { bound = value; });
    used->setChecked(bound.has_value());
    used->setAccessibleName(ScenarioPage::tr("Use this bound"));
    number->setAccessibleName(name);
    number->setEnabled(bound.has_value());
    QObject::connect(used, &QCheckBox::toggled, &page, [&page, &bound, number](bool on) {
        number->setEnabled(on);
        page.change([&] { bound = on ? std::optional(number->value()) : std::nullopt; });
    });
    auto* layout = new QHBoxLayout(editor);
    layout->setContentsMargins({});
    layout->addWidget(used);
    layout->addWidget(number);
    return editor;
}

/// `key` is empty for `none`.
QComboBox* policyEditor(ScenarioPage& page, std::string& key, const QString& none)
{
    auto* choice = new QComboBox;
    choice->addItem(none, QString());
    for (const char* usual : {"idle", "table", "constant:1.2", "constant:1.65", "constant:1.4@main",
                              "constant:1.4@low", "advisor"})
        choice->addItem(toQString(describe(parsePolicy(usual))), QLatin1String(usual));
    if (const QString own = QString::fromStdString(key); choice->findData(own) < 0)
        choice->addItem(own, own);
    choice->setCurrentIndex(std::max(0, choice->findData(QString::fromStdString(key))));
    QObject::connect(choice, &QComboBox::currentIndexChanged, &page, [&page, &key, choice] {
        page.change([&] { key = choice->currentData().toString().toStdString(); });
    });
    return choice;
}

void addGoal(ScenarioPage& page, Lesson& lesson, std::size_t index)
{
    Goal& goal = lesson.goals[index];
    const std::string key = itemKeyOf("lesson.goals", index);
    QFormLayout* form = page.addItem(ScenarioPage::tr("Goal %1").arg(index + 1), key, [&lesson, index] {
        lesson.goals.erase(lesson.goals.begin() + static_cast<std::ptrdiff_t>(index));
    });
    auto* choice = new QComboBox;
    for (const Figure& figure : goalFigures(lesson))
        choice->addItem(toQString(figure.name), QLatin1String(figure.key));
    choice->setCurrentIndex(choice->findData(QString::fromStdString(goal.figure)));
    QObject::connect(choice, &QComboBox::currentIndexChanged, &page, [&page, &goal, choice] {
        page.change([&] { goal.figure = choice->currentData().toString().toStdString(); });
    });
    page.addField(form, ScenarioPage::tr("Figure"), choice, key + ".figure");
    page.addField(form, ScenarioPage::tr("At most"),
                  boundEditor(page, goal.atMost, ScenarioPage::tr("At most")), key + ".at_most");
    page.addField(form, ScenarioPage::tr("At least"),
                  boundEditor(page, goal.atLeast, ScenarioPage::tr("At least")), key + ".at_least");
    if (!atDesk(lesson) || !goal.percentOf.empty())
        page.addField(form, ScenarioPage::tr("In per cent of"),
                      policyEditor(page, goal.percentOf, ScenarioPage::tr("Nothing: the figure itself")),
                      key + ".percent_of");
}

QWidget* guidanceEditor(ScenarioPage& page, Lesson& lesson)
{
    QStringList steps;
    for (const std::string& step : lesson.guidance)
        steps << scenarioWords(step);
    QPlainTextEdit* editor = page.textArea(steps.join("\n\n"), 8, [&lesson](const QString& text) {
        lesson.guidance.clear();
        for (const QString& line : text.split('\n', Qt::SkipEmptyParts))
            lesson.guidance.push_back(line.toStdString());
    });
    editor->setPlaceholderText(
        ScenarioPage::tr("What the trainee reads beside the yard. Each line is a paragraph."));
    return editor;
}

QWidget* manualPositionsEditor(ScenarioPage& page, Lesson& lesson)
{
    auto* editor = new QWidget;
    auto* layout = new QHBoxLayout(editor);
    layout->setContentsMargins({});
    for (int position = 0; position < kBrakingPositions; ++position) {
        auto* box = new QCheckBox(QString::number(position + 1));
        box->setObjectName(QStringLiteral("manual%1").arg(position + 1));
        box->setChecked(lesson.manualPositions[position]);
        // The desk has other figures than a shift, so the goals are listed anew.
        QObject::connect(box, &QCheckBox::toggled, &page,
                         [&page, &lesson, position, id = box->objectName()](bool on) {
                             page.change([&] { lesson.manualPositions[position] = on; }, true);
                             page.findChild<QCheckBox*>(id)->setFocus();
                         });
        layout->addWidget(box);
    }
    explain(editor,
            ScenarioPage::tr("With any of them ticked, the lesson is the first train at the retarder desk."));
    return editor;
}

} // namespace

void buildDisturbancesPage(ScenarioPage& page)
{
    Scenario& scenario = page.scenario();
    std::vector<Disturbance>& disturbances = scenario.disturbances;
    page.addNote(ScenarioPage::tr(
        "Make something happen during the shift. The trainee learns of it only when it does."));
    for (std::size_t index = 0; index < disturbances.size(); ++index) {
        Disturbance& disturbance = disturbances[index];
        const std::string key = itemKeyOf("disturbances", index);
        QFormLayout* form =
            page.addItem(disturbanceNames()[static_cast<int>(disturbance.kind)], key, [&disturbances, index] {
                disturbances.erase(disturbances.begin() + static_cast<std::ptrdiff_t>(index));
            });
        const QString minutes = ScenarioPage::tr("min");
        page.addField(form, ScenarioPage::tr("Begins after"),
                      page.numberBox(disturbance.atMin, 0, 1e6, 0, minutes,
                                     [&](double value) { disturbance.atMin = value; }),
                      key + ".at_min");
        QDoubleSpinBox* duration = page.numberBox(disturbance.durationMin, 0, 1e6, 0, minutes,
                                                  [&](double value) { disturbance.durationMin = value; });
        duration->setSpecialValueText(ScenarioPage::tr("to the end"));
        page.addField(form, ScenarioPage::tr("Lasts"), duration, key + ".duration_min");
        addKindFields(page, form, disturbance, key);
    }
    page.addButtons("addDisturbance", disturbanceNames(), [&](int index) {
        Disturbance added{.kind = static_cast<Disturbance::Kind>(index), .atMin = 60};
        if (added.kind == Disturbance::Kind::Weather)
            added.weather = scenario.weather;
        if (added.kind == Disturbance::Kind::BunchedArrivals)
            added.durationMin = 20;
        disturbances.push_back(added);
    });
}

void buildLessonPage(ScenarioPage& page)
{
    std::optional<Lesson>& maybe = page.scenario().lesson;
    if (!maybe) {
        page.addNote(ScenarioPage::tr(
            "A lesson is a scenario with guidance and goals. It is passed when every goal is met."));
        page.addButtons("addLesson", {ScenarioPage::tr("Make it a lesson")},
                        [&maybe](int) { maybe = Lesson{}; });
        return;
    }
    Lesson& lesson = *maybe;
    QFormLayout* form = page.addItem(ScenarioPage::tr("Lesson"), "lesson", [&maybe] { maybe.reset(); });
    auto* mode = new SegmentedChoice(trainingModeNames());
    mode->setCurrentIndex(static_cast<int>(lesson.mode));
    QObject::connect(mode, &SegmentedChoice::changed, &page, [&](int index) {
        page.change([&] { lesson.mode = static_cast<TrainingMode>(index); });
    });
    page.addField(form, ScenarioPage::tr("Mode"), mode, "lesson.mode");
    page.addField(form, ScenarioPage::tr("Guidance"), guidanceEditor(page, lesson), "lesson.guidance");
    page.addField(form, ScenarioPage::tr("Braking positions worked by hand"),
                  manualPositionsEditor(page, lesson), "lesson.manual_positions");
    if (atDesk(lesson))
        page.addField(form, ScenarioPage::tr("Release speed"),
                      page.numberBox(lesson.deskSpeedMps, kMinReleaseMps, kMaxReleaseMps, 2,
                                     ScenarioPage::tr("m/s"),
                                     [&](double value) { lesson.deskSpeedMps = value; }),
                      "lesson.desk_speed_mps");
    if (!atDesk(lesson) || !lesson.alternative.empty())
        page.addField(form, ScenarioPage::tr("At the end, compare with"),
                      policyEditor(page, lesson.alternative, ScenarioPage::tr("Nothing")),
                      "lesson.alternative");
    auto* same = named(new QCheckBox(ScenarioPage::tr("Keep the trains and the park")), "sameTrains");
    same->setChecked(lesson.sameTrains);
    explain(same,
            ScenarioPage::tr("Variants then differ only in how wagons roll and how long work takes, and so "
                             "are equally hard."));
    QObject::connect(same, &QCheckBox::toggled, &page,
                     [&](bool on) { page.change([&] { lesson.sameTrains = on; }); });
    page.addField(form, ScenarioPage::tr("In variants"), same, "lesson.same_trains");
    for (std::size_t index = 0; index < lesson.goals.size(); ++index)
        addGoal(page, lesson, index);
    page.addButtons("addGoal", {ScenarioPage::tr("Add a goal")},
                    [&lesson](int) { lesson.goals.push_back({.figure = "misroutes", .atMost = 0}); });
}

} // namespace hirka
