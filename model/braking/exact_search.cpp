#include "model/braking/exact_search.h"

#include "model/braking/plan_bound.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <tuple>

namespace hirka {
namespace {

/// Work counts in breakups times their cuts.
constexpr double kMostCutRolls = 1e6;
constexpr double kShortTryCutRolls = 1e4;

double cutCountOf(const PlanSpace& space)
{
    return static_cast<double>(space.task().train.cuts.size());
}

bool canTryEveryPlan(const PlanSpace& space)
{
    return space.log10Plans() <= std::log10(kMostCutRolls / cutCountOf(space));
}

int planCountOf(const PlanSpace& space)
{
    return static_cast<int>(std::lround(std::pow(10, space.log10Plans())));
}

[[noreturn]] void refuseSearch(const PlanSpace& space, PlanMethod method)
{
    throw InputError(Text::tr("%1: the search is too large, with about 10^%2 plans to choose from.")
                         .arg(planMethodName(method))
                         .arg(space.log10Plans(), 0),
                     Text::tr("Plan fewer cuts or one braking position, or use the quick search (“best”)."));
}

struct JudgedPlan {
    PlanBraking braking{};
    std::optional<PlanMerit> merit{};

    void consider(const PlanBraking& other, const PlanMerit& otherMerit)
    {
        if (!merit || otherMerit < *merit)
            *this = {other, otherMerit};
    }
};

/// Runs the plans of a pruning search, keeps the best, and watches the work.
class PlanJudge {
public:
    PlanJudge(const PlanSpace& space, PlanMethod method, Progress& progress)
        : m_space(space), m_method(method), m_progress(progress), m_limited(!canTryEveryPlan(space)),
          m_runsLeft(m_limited ? static_cast<int>(kShortTryCutRolls / cutCountOf(space)) : planCountOf(space))
    {
        progress.addWork(m_runsLeft);
    }

    BreakupResult run(const PlanBraking& braking)
    {
        if (m_limited && --m_runsLeft < 0)
            refuseSearch(m_space, m_method);
        m_progress.step();
        BreakupResult result = m_space.run(braking);
        m_best.consider(braking, PlanMerit(result));
        return result;
    }

    [[nodiscard]] int bestObjective() const { return m_best.merit->objective; }
    [[nodiscard]] const PlanBraking& best() const { return m_best.braking; }

private:
    const PlanSpace& m_space;
    PlanMethod m_method;
    Progress& m_progress;
    bool m_limited;
    int m_runsLeft;
    JudgedPlan m_best;
};

/// For each slot, all its settings: that of `start` first, then those that brake most alike.
std::vector<std::vector<SlotSetting>> settingsOutward(const PlanSpace& space, const PlanBraking& start)
{
    std::vector<std::vector<SlotSetting>> all;
    for (const PlanSlot& slot : space.choices()) {
        const SlotSetting first = slot.read(start);
        const auto distance = [&](SlotSetting setting) {
            return setting == first ? -1 : std::abs(space.loss(slot, setting) - space.loss(slot, first));
        };
        std::vector<SlotSetting>& settings = all.emplace_back();
        for (int index = 0; index < slot.settings(); ++index)
            settings.push_back(slot.setting(index));
        std::stable_sort(settings.begin(), settings.end(),
                         [&](SlotSetting a, SlotSetting b) { return distance(a) < distance(b); });
    }
    return all;
}

/// `picks` choose the settings of the first slots; the others keep their first.
PlanBraking pickedPlan(const PlanSpace& space, const std::vector<std::vector<SlotSetting>>& settings,
                       const std::vector<int>& picks)
{
    PlanBraking braking(space.task().train.cuts.size());
    for (std::size_t slot = 0; slot < settings.size(); ++slot)
        space.choices()[slot].write(settings[slot][slot < picks.size() ? picks[slot] : 0], braking);
    return braking;
}

} // namespace

PlanBraking enumerateFully(const PlanSpace& space, int threads, Progress& progress)
{
    if (!canTryEveryPlan(space))
        refuseSearch(space, PlanMethod::Full);
    constexpr int kParts = 64;
    const int plans = planCountOf(space);
    progress.addWork(plans);
    std::vector<JudgedPlan> parts(std::min(kParts, plans));
    parallelFor(static_cast<int>(parts.size()), threads, [&](int part) {
        PlanBraking braking(space.task().train.cuts.size());
        for (int number = part; number < plans; number += kParts) {
            int digits = number;
            for (const PlanSlot& slot : space.choices()) {
                slot.write(slot.setting(digits % slot.settings()), braking);
                digits /= slot.settings();
            }
            parts[part].consider(braking, PlanMerit(space.run(braking)));
            progress.step();
        }
    });
    return std::min_element(parts.begin(), parts.end(),
                            [](const JudgedPlan& a, const JudgedPlan& b) { return *a.merit < *b.merit; })
        ->braking;
}

PlanBraking enumerateDirected(const PlanSpace& space, const PlanBraking& start, Progress& progress)
{
    PlanJudge judge(space, PlanMethod::Directed, progress);
    const auto settings = settingsOutward(space, start);
    std::vector<int> picks;
    do {
        const BreakupResult result = judge.run(pickedPlan(space, settings, picks));
        int hopeless = 0;
        while (unavoidableIncidents(space, result, hopeless) < judge.bestObjective())
            ++hopeless;
        picks.resize(hopeless);
        while (!picks.empty() && ++picks.back() == std::ssize(settings[picks.size() - 1]))
            picks.pop_back();
    } while (!picks.empty());
    return judge.best();
}

PlanBraking branchAndBound(const PlanSpace& space, const PlanBraking& start, Progress& progress)
{
    struct Branch {
        int bound = 0;
        int objective = 0; ///< with the open slots as they are in `start`
        std::vector<int> picks{};
    };
    const auto later = [](const Branch& a, const Branch& b) {
        return std::tie(a.bound, a.objective, a.picks) > std::tie(b.bound, b.objective, b.picks);
    };
    PlanJudge judge(space, PlanMethod::Bound, progress);
    const auto settings = settingsOutward(space, start);
    std::priority_queue<Branch, std::vector<Branch>, decltype(later)> open(later);
    const auto judgeBranch = [&](const std::vector<int>& picks) {
        const BreakupResult result = judge.run(pickedPlan(space, settings, picks));
        const int bound = unavoidableIncidents(space, result, static_cast<int>(picks.size()));
        if (bound < judge.bestObjective())
            open.push({bound, planObjective(result.totals), picks});
    };
    judgeBranch({});
    while (!open.empty() && open.top().bound < judge.bestObjective()) {
        Branch branch = open.top();
        open.pop();
        const auto count = std::ssize(settings[branch.picks.size()]);
        for (branch.picks.push_back(0); branch.picks.back() < count && branch.bound < judge.bestObjective();
             ++branch.picks.back())
            judgeBranch(branch.picks);
    }
    return judge.best();
}

} // namespace hirka
