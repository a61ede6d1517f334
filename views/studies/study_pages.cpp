#include "views/studies/study_pages.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/common/segmented_choice.h"
#include "views/studies/optimization_sections.h"
#include "views/studies/policy_list.h"
#include "views/studies/policy_sections.h"
#include "views/studies/study_controls.h"
#include "views/studies/sweep_sections.h"

#include <QComboBox>
#include <QLineEdit>

#include <set>

namespace hirka {
namespace {

constexpr int kMostStudyDays = 2000;
constexpr int kDefaultSweepDays = 8;

/// Throws InputError, and then leaves the cursor in the line that is wrong.
std::vector<double> numbersIn(QLineEdit* line, double low, double high)
{
    try {
        return typedNumbers(line->text(), low, high);
    } catch (const InputError&) {
        line->setFocus();
        line->selectAll();
        throw;
    }
}

} // namespace

OptimizePage::OptimizePage(const StudyControls& controls, PolicyList& policies)
    : StudyPage(
          tr("Find the cheapest speeds"),
          tr("Searches for the best release speed at each length of the queue. The method of Box and Wilson "
             "is that of the thesis, shown step by step; the best search tries far more tables."),
          tr("Optimise", "a button")),
      m_controls(controls), m_policies(policies),
      m_method(named(new SegmentedChoice({tr("Box–Wilson"), tr("Best search")}), "method")),
      m_searchDays(countField("searchDays", 2, kMostStudyDays, StudySettings().searchDays)),
      m_testDays(countField("testDays", 2, kMostStudyDays, StudySettings().testDays))
{
    m_method->setCurrentIndex(0);
    addSetting(tr("Method"), m_method);
    addSetting(tr("Search days"), m_searchDays, tr("The days on which the search tries each table."));
    addSetting(tr("Test days"), m_testDays,
               tr("Fresh days on which the saving is measured. More days narrow the interval."));
}

void OptimizePage::start()
{
    const auto method = static_cast<SearchMethod>(m_method->currentIndex());
    const StudySettings settings{.searchDays = m_searchDays->value(), .testDays = m_testDays->value()};
    const Scenario scenario = m_controls.scenario();
    runner().run([scenario, method,
                  settings](Progress& progress) { return optimize(scenario, method, settings, progress); },
                 [this, conditions = m_controls.conditions(scenario, settings.testDays),
                  currency = scenario.rates.currency](const Optimization& optimization) {
                     m_policies.add(optimization.found.policy);
                     showSections(optimizationSections(optimization, currency), conditions);
                 });
}

ComparePage::ComparePage(const StudyControls& controls, const PolicyList& policies)
    : StudyPage(tr("Compare policies"),
                tr("Tick policies in the list at the left, and each will work the same days. The advisor "
                   "takes much longer than the others."),
                tr("Compare")),
      m_controls(controls), m_policies(policies),
      m_days(countField("compareDays", 2, kMostStudyDays, StudySettings().testDays))
{
    addSetting(tr("Days"), m_days, tr("More days narrow the interval, and take longer."));
}

void ComparePage::start()
{
    const std::vector<Policy> policies = m_policies.ticked();
    if (policies.empty())
        throw InputError(Text::tr("No policy is ticked."),
                         Text::tr("Tick two or more policies to compare them."));
    const StudySettings settings{.testDays = m_days->value()};
    const Scenario scenario = m_controls.scenario();
    runner().run([scenario, policies, settings](
                     Progress& progress) { return comparePolicies(scenario, policies, settings, progress); },
                 [this, conditions = m_controls.conditions(scenario, settings.testDays),
                  currency = scenario.rates.currency](const std::vector<PolicyResult>& results) {
                     showSections(comparisonSections(results, currency), conditions);
                 });
}

SweepPage::SweepPage(const StudyControls& controls, const PolicyList& policies)
    : StudyPage(tr("Sweep the traffic"),
                tr("Tries one policy at each arrival rate and Erlang K. With the threshold rule on the "
                   "published yard, this repeats tables 5.2 to 5.4 of the thesis."),
                tr("Sweep")),
      m_controls(controls), m_policies(policies), m_policy(named(new QComboBox, "sweepPolicy")),
      m_rates(named(new QLineEdit(numbersLine({1, 1.5, 2})), "sweepRates")),
      m_erlangKs(named(new QLineEdit(numbersLine({1, 2, 3, 4})), "sweepErlangKs")),
      m_days(countField("sweepDays", 2, kMostStudyDays, kDefaultSweepDays))
{
    m_policy->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_policy->setMinimumContentsLength(18);
    listPolicies();
    connect(&policies, &PolicyList::changed, this, &SweepPage::listPolicies);
    addSetting(tr("Policy"), m_policy);
    addSetting(tr("Arrivals, trains/h"), m_rates, tr("One or more numbers, with spaces between."));
    addSetting(tr("Erlang K"), m_erlangKs, StudyControls::erlangHelp());
    addSetting(tr("Days"), m_days, tr("More days narrow the interval, and take longer."));
}

void SweepPage::listPolicies()
{
    const QString chosen = m_policy->currentText();
    m_policy->clear();
    for (const Policy& policy : m_policies.all())
        m_policy->addItem(toQString(describe(policy)));
    m_policy->setCurrentText(chosen);
}

void SweepPage::start()
{
    const std::vector<double> typedRates = numbersIn(m_rates, 0.1, 3);
    const std::set<double> rates(typedRates.begin(), typedRates.end());
    std::set<int> erlangKs;
    for (const double erlangK : numbersIn(m_erlangKs, 1, 10))
        erlangKs.insert(qRound(erlangK));
    const Scenario scenario = m_controls.scenario();
    const Policy policy = m_policies.all()[m_policy->currentIndex()];
    const StudySettings settings{.testDays = m_days->value()};
    const QString conditions = m_controls.scenarioTitle() + ". " +
                               tr("%1. %n day(s) at each traffic, seed %2; %3.", nullptr, settings.testDays)
                                   .arg(toQString(describe(policy)), QString::number(scenario.seed),
                                        formatWeather(scenario.weather));
    runner().run(
        [=](Progress& progress) {
            return runSweep(scenario, policy, {rates.begin(), rates.end()},
                            {erlangKs.begin(), erlangKs.end()}, settings, progress);
        },
        [this, conditions](const SweepResults& results) {
            showSections(sweepSections(results), conditions);
        });
}

} // namespace hirka
