#include "views/history/hand_in.h"

#include "model/files/wording.h"

#include <QRegularExpression>

namespace hirka {
namespace {

QString latestTrainee(const HistoryContents& contents)
{
    const TraineeStanding* latest = nullptr;
    for (const TraineeStanding& standing : contents.standings) {
        if (!standing.trainee.isEmpty() && (!latest || standing.lastActive > latest->lastActive))
            latest = &standing;
    }
    return latest ? latest->trainee : QString();
}

} // namespace

QString handInName(const QString& trainee, const HistoryListing* listing)
{
    constexpr int kLongestName = 60;
    static const QRegularExpression forbidden(R"([\\/:*?"<>|\p{Cc}]|^[. ]+)");
    static const QRegularExpression windowsDevice(R"(^(con|prn|aux|nul|com\d|lpt\d) *(\.|$))",
                                                  QRegularExpression::CaseInsensitiveOption);
    QString name = trainee.isEmpty() && listing ? latestTrainee(listing->contents) : trainee;
    name = name.replace(forbidden, " ").simplified().left(kLongestName);
    while (name.endsWith(u'.') || name.endsWith(u' '))
        name.chop(1);
    if (name.contains(windowsDevice))
        name.prepend(u'_');
    return (name.isEmpty() ? toQString(Text::tr("history")) : name) + ".sqlite";
}

} // namespace hirka
