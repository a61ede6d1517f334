#include "model/design/route_rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hirka {
namespace {

constexpr double kSamePlaceM = 0.0005;
constexpr double kWholeSwitchM = 17.51;

/// Keeps sums and differences of lengths as short to write as the lengths themselves.
double tidyLengthM(double lengthM)
{
    return std::round(lengthM * 1e6) / 1e6;
}

/// Such a marker tells where its row ends; the others, where it starts.
bool marksEnd(const RouteRow& row)
{
    return row.marker.starts_with('G') || row.marker == "FW";
}

bool divisible(const RouteRow& row)
{
    return row.code != RouteRow::kEnd && !row.marker.starts_with("NR");
}

bool joinable(const RouteRow& first, const RouteRow& second)
{
    if (first.code != second.code || !divisible(first) || !divisible(second))
        return false;
    if (first.code == RouteRow::kSwitch && first.lengthM + second.lengthM > kWholeSwitchM + kSamePlaceM)
        return false;
    return first.marker.empty() ? second.marker.empty() || marksEnd(second)
                                : second.marker.empty() && !marksEnd(first);
}

/// The rows of a route without their profile and crest. Places count from the old crest.
class BarePlan {
public:
    explicit BarePlan(const Route& route) : m_rows(route.rows()), m_startM(route.startM())
    {
        for (RouteRow& row : m_rows) {
            row.profileValue.reset();
            if (row.marker == "TH")
                row.marker.clear();
        }
    }

    void joinAt(double atM)
    {
        const auto [index, intoM] = locate(atM);
        if (index == 0 || intoM > kSamePlaceM || !joinable(m_rows[index - 1], m_rows[index]))
            return;
        RouteRow& first = m_rows[index - 1];
        first.lengthM = tidyLengthM(first.lengthM + m_rows[index].lengthM);
        first.marker += m_rows[index].marker;
        m_rows.erase(m_rows.begin() + index);
    }

    /// The row that starts at `atM`, made by a split if there is none.
    int splitAt(double atM)
    {
        const auto [index, intoM] = locate(atM);
        if (intoM <= kSamePlaceM)
            return index;
        if (!divisible(m_rows[index]))
            throw InputError(Text::tr("The profile cannot break inside a retarder."),
                             Text::tr("Move the break to one of its ends."));
        RouteRow second{.lengthM = tidyLengthM(m_rows[index].lengthM - intoM), .code = m_rows[index].code};
        m_rows[index].lengthM = tidyLengthM(intoM);
        if (marksEnd(m_rows[index]))
            std::swap(second.marker, m_rows[index].marker);
        m_rows.insert(m_rows.begin() + index + 1, second);
        return index + 1;
    }

    void markCrest(double atM)
    {
        RouteRow& row = m_rows[splitAt(atM)];
        if (!row.marker.empty())
            throw InputError(Text::tr("The crest cannot lie on the row marked %1.").arg(row.marker));
        row.marker = "TH";
    }

    /// Call it from the last break to the first: the radius needs a free row before the next break.
    void addBreak(double atM, const GradeBreak& gradeBreak)
    {
        const int index = splitAt(atM);
        if (index == 0 || m_rows[index].profileValue)
            throw InputError(Text::tr("Two breaks of the profile lie in one place."));
        if (index + 1 == std::ssize(m_rows) || m_rows[index + 1].profileValue)
            splitAt(atM + std::round(m_rows[index].lengthM * 500) / 1000);
        m_rows[index].profileValue = gradeBreak.gradientPermille;
        m_rows[index + 1].profileValue = gradeBreak.radiusM;
    }

    Route finish(double firstGradientPermille)
    {
        if (m_rows.front().profileValue)
            throw InputError(Text::tr("Two breaks of the profile lie in one place."));
        m_rows.front().profileValue = firstGradientPermille;
        return Route(std::move(m_rows));
    }

private:
    /// The row that holds `atM`, and how far into it that is.
    [[nodiscard]] std::pair<int, double> locate(double atM) const
    {
        double intoM = atM - m_startM;
        for (int index = 0; index < std::ssize(m_rows) && intoM >= -kSamePlaceM; ++index) {
            if (intoM < m_rows[index].lengthM - kSamePlaceM)
                return {index, intoM};
            intoM -= m_rows[index].lengthM;
        }
        throw InputError(Text::tr("The place %1 m from the crest lies outside the route.").arg(atM, 2));
    }

    std::vector<RouteRow> m_rows;
    double m_startM;
};

bool breaksAt(const Profile& profile, double atM)
{
    return std::any_of(profile.breaks().begin(), profile.breaks().end(),
                       [&](const GradeBreak& each) { return std::abs(each.atM - atM) <= kSamePlaceM; });
}

bool samePlaces(const Profile& one, const Profile& other)
{
    return std::equal(
        one.breaks().begin(), one.breaks().end(), other.breaks().begin(), other.breaks().end(),
        [](const GradeBreak& a, const GradeBreak& b) { return std::abs(a.atM - b.atM) <= kSamePlaceM; });
}

/// Every row stays as it is; only the numbers in the last column change.
Route withProfileValues(const Route& route, const Profile& profile)
{
    std::vector<RouteRow> rows = route.rows();
    int seen = 0;
    for (RouteRow& row : rows) {
        if (!row.profileValue)
            continue;
        if (seen == 0) {
            row.profileValue = profile.firstGradientPermille();
        } else {
            const GradeBreak& gradeBreak = profile.breaks()[(seen - 1) / 2];
            row.profileValue = seen % 2 == 1 ? gradeBreak.gradientPermille : gradeBreak.radiusM;
        }
        ++seen;
    }
    return Route(std::move(rows));
}

} // namespace

Route withProfile(const Route& route, const Profile& profile, double crestShiftM)
{
    if (crestShiftM == 0 && samePlaces(route.profile(), profile))
        return withProfileValues(route, profile);
    const std::vector<GradeBreak>& breaks = profile.breaks();
    if (!std::is_sorted(breaks.begin(), breaks.end(),
                        [](const GradeBreak& a, const GradeBreak& b) { return a.atM < b.atM; }))
        throw InputError(Text::tr("A break of the profile cannot pass its neighbour."));

    BarePlan plan(route);
    for (const GradeBreak& old : route.profile().breaks()) {
        if (!breaksAt(profile, old.atM - crestShiftM))
            plan.joinAt(old.atM);
    }
    if (crestShiftM != 0)
        plan.joinAt(0);
    plan.markCrest(crestShiftM);
    for (const GradeBreak& gradeBreak : breaks)
        plan.splitAt(gradeBreak.atM + crestShiftM);
    for (auto each = breaks.rbegin(); each != breaks.rend(); ++each)
        plan.addBreak(each->atM + crestShiftM, *each);
    return plan.finish(profile.firstGradientPermille());
}

double nearestRowBorderM(const Route& route, double atM)
{
    for (int row = 0; row < std::ssize(route.rows()); ++row) {
        const Span span = route.rowSpan(row);
        if (atM > span.fromM && atM < span.toM && !divisible(route.rows()[row]))
            return atM - span.fromM < span.toM - atM ? span.fromM : span.toM;
    }
    return atM;
}

std::vector<RouteRow> withoutRow(std::vector<RouteRow> rows, int row)
{
    std::optional<double> carried = rows[row].profileValue;
    for (auto next = rows.erase(rows.begin() + row); carried && next != rows.end(); ++next)
        std::swap(carried, next->profileValue);
    return rows;
}

} // namespace hirka
