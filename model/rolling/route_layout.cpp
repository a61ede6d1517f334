#include "model/rolling/route_layout.h"

#include <algorithm>
#include <cmath>

namespace hirka::detail {
namespace {

constexpr int kMaxRows = 2000;
constexpr double kMaxRowM = 5000;
constexpr double kMaxRouteM = 20000;
constexpr double kMaxGradientPermille = 100;
constexpr double kMaxRadiusM = 100000;

class LayoutReader {
public:
    explicit LayoutReader(const std::vector<RouteRow>& rows) : m_rows(rows) {}

    RouteLayout read()
    {
        if (m_rows.empty())
            throw InputError(Text::tr("The route has no rows."));
        if (std::ssize(m_rows) > kMaxRows)
            throw InputError(Text::tr("The route has more than %1 rows.").arg(kMaxRows));
        measure();
        readProfile();
        for (int row = 0; row < std::ssize(m_rows); ++row)
            readMarker(row);
        if (m_open)
            fault(m_open->row, Text::tr("The track circuit that begins here never ends."),
                  Text::tr("Mark its last row with %1.").arg(m_open->closer));
        m_faults.throwIfAny();
        return std::move(m_layout);
    }

private:
    struct OpenCircuit {
        int row;
        std::string closer;
        std::vector<Span> retarders;
    };

    void fault(int row, Text cause, Text remedy = {})
    {
        m_faults.add({.cause = std::move(cause),
                      .remedy = std::move(remedy),
                      .line = m_rows[row].line > 0 ? m_rows[row].line : row + 1});
    }

    void checkRow(int row)
    {
        const RouteRow& element = m_rows[row];
        if (!(element.lengthM > 0 && element.lengthM <= kMaxRowM))
            fault(row, Text::tr("An element cannot be %1 m long.").arg(element.lengthM),
                  Text::tr("Give a length above 0 and up to %1 m.").arg(kMaxRowM));
        const double code = element.code;
        const bool curve = code >= RouteRow::kLeastRadius && code <= kMaxRadiusM;
        if (!curve && code != RouteRow::kStraight && code != RouteRow::kCrossing &&
            code != RouteRow::kSwitch && code != RouteRow::kEnd)
            fault(row, Text::tr("The element code %1 is unknown.").arg(code),
                  Text::tr("Use 0 (straight), 1 (crossing), 6 (switch), 77 (end) or a radius from 100 m."));
        if (code == RouteRow::kEnd && row + 1 < std::ssize(m_rows))
            fault(row, Text::tr("Code 77 ends the route, but more rows follow."));
    }

    void measure()
    {
        std::optional<double> crestM;
        std::vector<double>& starts = m_layout.rowStartsM;
        starts.push_back(0);
        for (int row = 0; row < std::ssize(m_rows); ++row) {
            checkRow(row);
            if (m_rows[row].marker == "TH" && crestM)
                fault(row, Text::tr("The crest is marked a second time."), Text::tr("Keep one TH."));
            else if (m_rows[row].marker == "TH")
                crestM = starts.back();
            starts.push_back(starts.back() + m_rows[row].lengthM);
        }
        const int last = static_cast<int>(m_rows.size()) - 1;
        if (!crestM)
            fault(last, Text::tr("The route has no crest."),
                  Text::tr("Mark the row that begins at the crest with TH."));
        if (starts.back() > kMaxRouteM)
            fault(last, Text::tr("The route is longer than %1 m.").arg(kMaxRouteM));
        for (double& startM : starts)
            startM -= crestM.value_or(0);
        m_layout.endM = starts[m_rows[last].code == RouteRow::kEnd ? last : last + 1];
        if (crestM && m_layout.endM <= 0)
            fault(last, Text::tr("The route ends at the crest."));
    }

    void readProfile()
    {
        std::optional<double> first;
        std::vector<GradeBreak> breaks;
        int awaitsRadius = -1; // the row of a gradient
        for (int row = 0; row < std::ssize(m_rows); ++row) {
            if (!m_rows[row].profileValue)
                continue;
            const double value = *m_rows[row].profileValue;
            if (awaitsRadius >= 0) {
                if (!(value >= 0 && value <= kMaxRadiusM))
                    fault(row, Text::tr("A vertical curve cannot have a radius of %1 m.").arg(value),
                          Text::tr("After the first gradient, gradients and radii take turns."));
                breaks.back().radiusM = value;
                awaitsRadius = -1;
                continue;
            }
            if (!(std::abs(value) <= kMaxGradientPermille))
                fault(row, Text::tr("A gradient cannot be %1 ‰.").arg(value),
                      Text::tr("After the first gradient, gradients and radii take turns."));
            if (first) {
                breaks.push_back({m_layout.rowStartsM[row], value, 0});
                awaitsRadius = row;
            } else {
                first = value;
            }
        }
        if (!first)
            fault(0, Text::tr("The route has no gradients."));
        if (awaitsRadius >= 0)
            fault(awaitsRadius, Text::tr("No radius follows this gradient."),
                  Text::tr("After the first gradient, gradients and radii take turns."));
        m_layout.profile = Profile(first.value_or(0), std::move(breaks));
    }

    void readMarker(int row)
    {
        const std::string& marker = m_rows[row].marker;
        const Span span{m_layout.rowStartsM[row], m_layout.rowStartsM[row + 1]};
        if (marker == "FW")
            m_layout.endM =
                std::min(m_layout.endM, m_rows[row].code == RouteRow::kEnd ? span.fromM : span.toM);
        if (marker.empty() || marker == "TH" || marker == "FW" || marker == "WS1")
            return;

        const std::string nextSwitch = std::to_string(m_layout.switches.size() + 1);
        const std::string nextBraking = std::to_string(m_layout.braking.size() + 1);
        if (!m_open && span.fromM >= 0 && (marker == "ES" + nextSwitch || marker == "ER" + nextBraking)) {
            m_open = OpenCircuit{row, "G" + marker.substr(1), {}};
        } else if (m_open && m_open->closer[1] == 'R' && marker == "NR" + nextBraking) {
            m_open->retarders.push_back(span);
        } else if (m_open && marker == m_open->closer) {
            close(row);
        } else if (!m_markersLost) {
            // One marker out of place would make every later one look wrong too.
            m_markersLost = true;
            fault(row, Text::tr("The marker “%1” is unknown or out of place.").arg(marker),
                  m_open ? Text::tr("The track circuit before it must first end with %1.").arg(m_open->closer)
                         : Text::tr("After the crest, the next track circuit begins with ES%1 or ER%2.")
                               .arg(nextSwitch)
                               .arg(nextBraking));
        }
    }

    void close(int row)
    {
        const Span circuit{m_layout.rowStartsM[m_open->row], m_layout.rowStartsM[row + 1]};
        if (m_open->closer[1] == 'S') {
            m_layout.switches.push_back(circuit);
        } else {
            if (m_open->retarders.empty())
                fault(row, Text::tr("This braking position has no retarder."),
                      Text::tr("Mark the working length of each with NR and the position's number."));
            m_layout.braking.push_back({circuit, std::move(m_open->retarders)});
        }
        m_open.reset();
    }

    const std::vector<RouteRow>& m_rows;
    RouteLayout m_layout;
    Faults m_faults;
    std::optional<OpenCircuit> m_open;
    bool m_markersLost = false;
};

} // namespace

RouteLayout layOut(const std::vector<RouteRow>& rows)
{
    return LayoutReader(rows).read();
}

} // namespace hirka::detail
