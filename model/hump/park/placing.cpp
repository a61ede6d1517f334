#include "model/hump/placing.h"

#include <algorithm>
#include <array>
#include <numeric>

// Formula numbers are those of Zhuravel and Zhuravel.
namespace hirka {
namespace {

void checkPlacing(const PlacingTask& task, const Shunting& shunting)
{
    Faults found;
    found.add(shunting.faults());
    if (task.cutWagons < 1 || task.cutWagons > task.trainWagons)
        found.add({.cause = Text::tr("The cut must have at least one wagon, and no more than its train.")});
    if (!(task.cutLengthM > 0 && task.toParkM >= 0 && task.freeM >= -task.toParkM && task.followingM >= 0))
        found.add({.cause = Text::tr("Lengths and distances cannot be negative.")});
    if (task.gapsM.size() != task.groupWagons.size())
        found.add({.cause = Text::tr("Each gap needs the group of wagons that stands before it.")});
    found.throwIfAny();
}

class PlacingPlanner {
public:
    PlacingPlanner(const PlacingTask& task, const Shunting& shunting)
        : m_task(task), m_norms(shunting), m_closes(task.cutLengthM >= task.toFullTrainM),
          m_fenced(!m_closes && task.coverInCut < shunting.coverWagons),
          m_trainCloses(task.cutLengthM + task.followingM >= task.toFullTrainM),
          m_coverRoomM(m_fenced ? shunting.fenceM +
                                      (shunting.coverWagons - task.coverInCut) * shunting.coverWagonLengthM
                                : 0),
          m_slackM(std::accumulate(task.gapsM.begin(), task.gapsM.end(), 0.0))
    {
    }

    Placing plan()
    {
        const bool hadFence = m_task.oldSkates > 0;
        m_placing.variant = m_closes ? (hadFence ? 6 : 5) : (hadFence ? 3 : 1) + (m_fenced ? 0 : 1);
        chooseCase();
        pushIn();
        uncouple();
        double headM = m_placing.frontM - m_task.cutLengthM;
        if (m_fenced)
            headM = fence(headM);
        else
            add(Text::tr("Order to pull out"), m_norms.orderS);
        const double outM = std::max(0.0, m_task.toParkM + headM); // formula 23
        add(Text::tr("Pull out to the hump"), halfTripS(outM, wagonsLeft(), m_norms.pullOutKmh), -outM);
        return std::move(m_placing);
    }

private:
    void add(Text name, double seconds, double moveM = 0)
    {
        m_placing.operations.push_back({std::move(name), seconds, moveM});
    }

    [[nodiscard]] int wagonsLeft() const { return m_task.trainWagons - m_task.cutWagons; }
    [[nodiscard]] bool stopsShort() const
    {
        return m_placing.placingCase == PlacingCase::EmptyStopShort ||
               m_placing.placingCase == PlacingCase::OccupiedStopShort;
    }

    void chooseCase()
    {
        const bool empty = m_task.standingWagons == 0;
        const double forTrainM = m_task.cutLengthM + m_task.followingM + m_norms.fenceM;
        const double leastM = m_trainCloses && !empty ? forTrainM // formulas 7 and 6
                                                      : std::max(forTrainM, m_task.cutLengthM + m_coverRoomM);
        // Wagons behind old skates must be joined, or they would be left without cover.
        if (m_norms.stopShort && m_task.oldSkates == 0 && leastM < m_task.freeM) {
            m_placing.placingCase = empty ? PlacingCase::EmptyStopShort : PlacingCase::OccupiedStopShort;
            m_stopM = leastM;
        } else {
            m_placing.closedGapsM = gapsToCloseM();
            const bool hasGaps = m_task.gapsM.size() > 1 || m_placing.closedGapsM > 0;
            m_placing.placingCase = empty     ? PlacingCase::EmptyToSkate
                                    : hasGaps ? PlacingCase::CloseGaps
                                              : PlacingCase::Join;
            m_stopM = m_task.freeM;
        }
        m_placing.frontM = m_stopM + m_placing.closedGapsM;
    }

    /// Formulas 8 to 14. With the free length taken once the cut stands, they also give 16 to 18.
    [[nodiscard]] double gapsToCloseM() const
    {
        if (m_norms.closeAllGaps)
            return m_slackM;
        const double freeM = m_task.freeM - m_task.cutLengthM;
        const double spareM =
            std::clamp(m_task.toFullTrainM - m_task.cutLengthM - m_task.followingM, 0.0, m_norms.fenceM);
        const double forTrainM = m_task.followingM + spareM;
        const double withCoverM = std::max(forTrainM, m_coverRoomM);
        const double neededM = !m_trainCloses && freeM + m_slackM >= withCoverM ? withCoverM : forTrainM;
        return std::min(m_slackM, std::max({0.0, neededM - freeM, m_task.toFencedGroupM}));
    }

    /// The mean of the wagons that move as the first gap and the last are closed.
    [[nodiscard]] double meanPushedWagons() const
    {
        int lastWagons = 0;
        double closedM = 0;
        for (std::size_t gap = 0; gap < m_task.gapsM.size() && closedM < m_placing.closedGapsM - 1e-6;
             ++gap) {
            lastWagons += m_task.groupWagons[gap];
            closedM += m_task.gapsM[gap];
        }
        return m_task.trainWagons + (m_task.groupWagons.front() + lastWagons) / 2.0;
    }

    void pushIn()
    {
        const double meetingM = std::min(m_norms.meetingPointM.value_or(0), m_stopM); // formulas 2 and 3
        const double toMeetingM = m_task.toParkM + meetingM;
        add(Text::tr("Order to push in"), m_norms.orderS);
        add(Text::tr("Push to the meeting point"), halfTripS(toMeetingM, m_task.trainWagons, m_norms.pushKmh),
            toMeetingM);
        if (const int skates = (m_fenced ? 2 : 0) + (stopsShort() ? 1 : 0); skates > 0)
            add(Text::tr("Take the skates"), skates * m_norms.skateS);
        if (m_task.oldSkates > 0)
            add(Text::tr("Lift the old skates"), m_task.oldSkates * m_norms.skateS + (m_task.oldSkates - 1) *
                                                                                         m_norms.fenceM / 2 *
                                                                                         m_norms.walkSPerM);
        if (const double onM = m_stopM - meetingM; onM > 0)
            add(Text::tr("Push to the stopping place"), halfTripS(onM, m_task.trainWagons, m_norms.pushKmh),
                onM);
        if (const double gapsM = m_placing.closedGapsM; gapsM > 0)
            add(Text::tr("Close the gaps"), halfTripS(gapsM, meanPushedWagons(), m_norms.closeGapsKmh),
                gapsM);
        if (stopsShort())
            add(Text::tr("Secure the cut at its far end"), m_norms.skateS);
    }

    void uncouple()
    {
        if (const double walkM = m_task.cutLengthM - m_placing.closedGapsM; walkM > 0)
            add(Text::tr("Walk along the cut"), walkM * m_norms.walkSPerM);
        add(Text::tr("Uncouple the cut"), m_norms.uncoupleS);
    }

    /// Returns where the head of the train is afterwards.
    double fence(double rearM)
    {
        const double roomM = std::max(0.0, rearM - m_norms.skateClearanceM);
        const double betweenM = m_norms.fenceM / 2;
        m_placing.fencingCase = roomM >= m_norms.fenceM ? 1 : roomM >= betweenM ? 2 : 3;
        double backM = std::min(roomM, betweenM);
        double seconds = halfTripS(backM, wagonsLeft(), m_norms.drawBackKmh) + m_norms.skateS;
        if (m_placing.fencingCase == 1) {
            // Formulas 20 to 22: the shunter steps off on the move, so only gathering speed counts.
            seconds += m_norms.skateS + betweenM * m_norms.walkSPerM -
                       halfTripS(0, wagonsLeft(), m_norms.drawBackKmh) / 2;
            backM = m_norms.fenceM;
        }
        add(Text::tr("Order to draw back"), m_norms.orderS);
        add(Text::tr("Draw back and lay the skates"), seconds, -backM);
        add(Text::tr("Report the fencing; order to pull out"), m_norms.orderS);
        m_placing.skateM = rearM - backM;
        return rearM - backM;
    }

    const PlacingTask& m_task;
    const Shunting& m_norms;
    bool m_closes;
    bool m_fenced;
    bool m_trainCloses;
    double m_coverRoomM;
    double m_slackM;
    double m_stopM = 0;
    Placing m_placing;
};

} // namespace

Placing planPlacing(const PlacingTask& task, const Shunting& shunting)
{
    checkPlacing(task, shunting);
    return PlacingPlanner(task, shunting).plan();
}

Text placingCaseName(PlacingCase placingCase)
{
    return std::array{Text::tr("1A: an empty track, up to its far skate"),
                      Text::tr("1B: an empty track, stopping short"),
                      Text::tr("2A: joining wagons that stand without gaps"),
                      Text::tr("2B: an occupied track, without joining"),
                      Text::tr("3: joining wagons that stand with gaps")}[static_cast<int>(placingCase)];
}

} // namespace hirka
