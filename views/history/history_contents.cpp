#include "views/history/history_contents.h"

#include "model/history/history.h"

namespace hirka {

HistoryContents HistoryContents::read(const QString& path)
{
    const History history(path);
    HistoryContents contents{
        .sessions = history.sessions(), .deskRuns = history.deskRuns(), .inPlay = history.sessionsInPlay()};
    contents.standings = classStandings(contents.sessions, contents.deskRuns);
    return contents;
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
