#include "views/history/history_contents.h"

#include "model/debrief/report_tables.h"
#include "model/history/history.h"

namespace hirka {

std::shared_ptr<const HistoryListing> HistoryListing::read(const QString& path)
{
    const History history(path);
    const auto listing = std::make_shared<HistoryListing>();
    HistoryContents& contents = listing->contents;
    Faults passedOver;
    contents = {.sessions = history.sessions(passedOver),
                .deskRuns = history.deskRuns(passedOver),
                .inPlay = history.sessionsInPlay()};
    listing->passedOver = passedOver.list();
    contents.standings = classStandings(contents.sessions, contents.deskRuns);
    listing->shifts = sessionsTable(contents.sessions);
    listing->deskRuns = deskRunsTable(contents.deskRuns);
    listing->standings = standingsTable(contents.standings);
    listing->gradebook = hirka::gradebook(contents.sessions, contents.deskRuns);
    return listing;
}

HistoryContents HistoryContents::of(const std::optional<QString>& trainee) const
{
    HistoryContents part = *this;
    const auto another = [&](const auto& row) { return trainee && row.trainee != *trainee; };
    std::erase_if(part.sessions, another);
    std::erase_if(part.deskRuns, another);
    std::erase_if(part.standings, another);
    return part;
}

std::vector<qint64> HistoryContents::unscored() const
{
    std::vector<qint64> ids;
    for (const SessionInfo& info : sessions) {
        if (info.finished() && !info.score)
            ids.push_back(info.id);
    }
    return ids;
}

} // namespace hirka
