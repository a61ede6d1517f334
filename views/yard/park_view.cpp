#include "views/yard/park_view.h"

#include "model/base/units.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/yard/wagon_look.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace hirka {
namespace {

constexpr int kLeastParkRowPx = 11;
constexpr int kParkScalePx = 17;

void paintGap(QPainter& painter, const QRectF& box)
{
    painter.fillRect(QRectF(box.left(), box.center().y() - 1, box.width(), 2), colours().warning);
}

void paintIncoming(QPainter& painter, const QRectF& box, bool overflows)
{
    const QColor colour = overflows ? colours().danger : colours().accent;
    painter.setPen(QPen(colour, 1, overflows ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(withAlpha(colour, 0.14));
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
}

void paintStanding(QPainter& painter, const QRectF& box, const Wagon& wagon, bool leaving)
{
    painter.fillRect(box, wagon.noHump ? colours().danger : leaving ? colours().good : colours().wagon);
    paintWagonMark(painter, wagon, box);
}

/// `bar` is the whole length of the track.
void paintTrackBar(QPainter& painter, const QRectF& bar, const SortingTrack& track,
                   const TrackOutlook& outlook)
{
    const double scale = bar.width() / track.lengthM;
    const auto boxOf = [&](double fromM, double toM) {
        return QRectF(QPointF(bar.left() + std::max(fromM, 0.0) * scale, bar.top()),
                      QPointF(bar.left() + std::max(toM, 0.0) * scale, bar.bottom()));
    };
    painter.fillRect(QRectF(bar.left(), std::floor(bar.center().y()), bar.width(), 1), colours().border);
    if (track.outOfUse)
        painter.fillRect(bar, QBrush(colours().danger, Qt::BDiagPattern));
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const Span& gap : track.gaps())
        paintGap(painter, boxOf(gap.fromM, gap.toM));
    for (int index = 0; index < track.wagonCount(); ++index) {
        const StandingWagon& wagon = track.wagons[index];
        const QRectF box = boxOf(wagon.rearM(), wagon.frontM);
        paintStanding(painter, box.adjusted(0, 0, box.width() > 4 ? -1 : 0, 0), wagon.wagon,
                      index < track.leaving);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (outlook.incomingWagons > 0) {
        const double toM = std::max(track.roomM(), outlook.incomingM);
        paintIncoming(painter, boxOf(toM - outlook.incomingM, std::min(toM, track.lengthM)),
                      outlook.overflows);
    }
    if (track.skateM)
        paintSkate(painter, {bar.left() + *track.skateM * scale, bar.center().y()}, bar.height());
}

struct TrackFlag {
    Icon sign;
    Tone tone;
    QString words;
};

std::optional<TrackFlag> flagOf(const SortingTrack& track, const TrackOutlook& outlook)
{
    if (track.outOfUse)
        return TrackFlag{Icon::Close, Tone::Danger, ParkView::tr("out of use")};
    if (outlook.overflows)
        return TrackFlag{Icon::Warning, Tone::Danger, ParkView::tr("will overflow")};
    if (outlook.pullingDown)
        return TrackFlag{Icon::Lock, Tone::Warning, ParkView::tr("pulling down")};
    if (outlook.finished)
        return TrackFlag{Icon::Check, Tone::Good, ParkView::tr("whole train")};
    if (track.leaving > 0)
        return TrackFlag{Icon::Departure, Tone::Good, ParkView::tr("leaving")};
    if (track.locked)
        return TrackFlag{Icon::Lock, Tone::Warning, ParkView::tr("locked")};
    if (track.skateM)
        return TrackFlag{Icon::Lock, Tone::Warning, ParkView::tr("fenced")};
    return std::nullopt;
}

/// A time of day says nothing of what is more than half a day off.
QString dueWords(const TrackOutlook& outlook, const Observation& observation)
{
    const double inS = outlook.trainInS.value_or(0);
    if (inS <= 0)
        return {};
    if (inS > 12 * kSecondsPerHour)
        return ParkView::tr("in %1 h").arg(formatNumber(inS / kSecondsPerHour));
    return (outlook.closedBy ? "" : "≈ ") +
           formatClock(observation.station->startClockS, observation.timeS + inS);
}

QString gatheringWords(const TrackOutlook& outlook, const Observation& observation)
{
    const QString count = ParkView::tr("%1 of %2 for a train").arg(outlook.gathered).arg(outlook.trainWagons);
    const QString due = dueWords(outlook, observation);
    if (const ObservedTrain* closing = observation.find(outlook.closedBy.value_or(-1)))
        return ParkView::tr("%1; train %2 closes it: %3")
            .arg(count, QString::fromStdString(closing->train->name), due);
    return due.isEmpty() ? count : ParkView::tr("%1; whole: %2").arg(count, due);
}

} // namespace

ParkView::ParkView(QWidget* parent) : QWidget(parent)
{
    setObjectName("parkView");
    setAccessibleName(tr("Sorting park"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ParkView::setYard(const Yard& yard)
{
    m_yard = yard;
    const QFontMetrics metrics(scaledFont(0.9));
    m_namePx = 0;
    for (const auto& [track, own] : yard.ownTracks)
        m_namePx = std::clamp(metrics.horizontalAdvance(QString::fromStdString(own.name)) + 3, m_namePx, 90);
    update();
}

void ParkView::setPark(SortingPark park, std::vector<TrackOutlook> outlook)
{
    m_park = std::move(park);
    m_outlook = std::move(outlook);
    setCurrentTrack(m_current);
}

void ParkView::setDestinations(const Observation& observation)
{
    const QFontMetrics metrics(scaledFont(0.9));
    m_gathering.clear();
    m_destinationPx = 0;
    for (int track = 1; track <= std::ssize(observation.outlook); ++track) {
        const TrackOutlook& outlook = observation.outlook[track - 1];
        const bool lent = observation.plan.isLent(track);
        const QString name = toQString(lent ? observation.plan.label(observation.plan.userOf(track))
                                            : observation.plan.on(track).name);
        QStringList lines{gatheringWords(outlook, observation)};
        if (lent)
            lines << tr("Lent for one train by: %1")
                         .arg(toQString(observation.plan.label(observation.plan.ownerOf(track))));
        if (outlook.oldestArrivalS > 0)
            lines << tr("Its oldest wagon has been here %1")
                         .arg(formatDuration(observation.timeS - outlook.oldestArrivalS.value_or(0)));
        m_gathering.push_back(
            {name, lent, outlook.trainWagons, dueWords(outlook, observation), lines.join('\n')});
        if (!name.isEmpty())
            m_destinationPx = std::clamp(metrics.horizontalAdvance(name) + 8, m_destinationPx, 110);
    }
    update();
}

void ParkView::setCurrentTrack(int track)
{
    m_current = track >= 1 && track <= trackCount() ? track : 0;
    setAccessibleDescription(m_current > 0 ? trackWords(m_current) : QString());
    update();
}

int ParkView::rowsPerColumn() const
{
    const int mostRows = std::max(1, height() / kLeastParkRowPx);
    const int columns = std::max(1, (trackCount() + mostRows - 1) / mostRows);
    return std::max(1, (trackCount() + columns - 1) / columns);
}

bool ParkView::roomy() const
{
    return width() > 520 && height() >= kParkScalePx + trackCount() * kLeastParkRowPx;
}

ParkView::RowPlaces ParkView::placesIn(const QRectF& row) const
{
    const bool wide = roomy();
    const double namePx =
        wide ? std::max(m_namePx, 22) + 8 : std::max(15.0, std::min<double>(m_namePx, row.width() / 4)) + 5;
    const double destinationPx = std::min<double>(m_destinationPx, row.width() / 4);
    const double countPx = wide ? (m_gathering.empty() ? 178 : 196) : 33;
    return {row.left() + namePx + destinationPx, row.right() - countPx, row.right() - (wide ? 124 : 13),
            row.left() + namePx};
}

QRectF ParkView::rowRect(int track) const
{
    constexpr double kColumnGap = 10;
    const int rows = rowsPerColumn();
    const int columns = std::max(1, (trackCount() + rows - 1) / rows);
    const int column = (track - 1) / rows;
    const double columnPx = (width() + kColumnGap) / columns;
    const double top = roomy() ? kParkScalePx : 0;
    const double rowPx = std::min((height() - top) / rows, 30.0);
    return {column * columnPx, top + (track - 1) % rows * rowPx, columnPx - kColumnGap, rowPx};
}

int ParkView::trackAt(const QPointF& point) const
{
    for (int track = 1; track <= trackCount(); ++track) {
        if (rowRect(track).contains(point))
            return track;
    }
    return 0;
}

TrackOutlook ParkView::outlookOf(int track) const
{
    return track <= std::ssize(m_outlook) ? m_outlook[track - 1] : TrackOutlook{};
}

QString ParkView::trackTitle(int track) const
{
    const QString title = tr("Track %1").arg(trackName(m_yard, track));
    const QString destination =
        track <= std::ssize(m_gathering) ? m_gathering[track - 1].destination : QString();
    return destination.isEmpty() ? title : title + " · " + destination;
}

QString ParkView::trackWords(int number) const
{
    const SortingTrack& track = m_park.track(number);
    const TrackOutlook outlook = outlookOf(number);
    QStringList lines{tr("%n wagon(s), room for %1 more", nullptr, track.wagonCount())
                          .arg(formatLength(std::max(track.roomM(), 0.0)))};
    if (number <= std::ssize(m_gathering))
        lines.prepend(m_gathering[number - 1].words);
    if (std::any_of(m_park.tracks.begin(), m_park.tracks.end(),
                    [&](const SortingTrack& other) { return other.lengthM != track.lengthM; }))
        lines << tr("The track is %1 long").arg(formatLength(track.lengthM));
    if (track.slackM() >= 1)
        lines << tr("Settling would free %1").arg(formatLength(track.slackM()));
    if (outlook.incomingWagons > 0)
        lines << tr("The next train brings %n wagon(s), %1", nullptr, outlook.incomingWagons)
                     .arg(formatLength(outlook.incomingM));
    if (outlook.overflows)
        lines << tr("Not all of them will fit");
    if (outlook.finished)
        lines << tr("A whole train is ready to be removed");
    if (track.skateM)
        lines << tr("Skates fence no-hump wagons here");
    if (track.leaving > 0)
        lines << tr("Waiting for a formation locomotive: %n wagon(s)", nullptr, track.leaving);
    if (track.locked || track.outOfUse)
        lines << tr("No cut may roll onto this track");
    return lines.join('\n');
}

void ParkView::paintScale(QPainter& painter, double longestM) const
{
    constexpr int kStepM = 200;
    const RowPlaces places = placesIn(rect());
    const double baseline = painter.fontMetrics().ascent();
    for (int atM = kStepM; atM < longestM - kStepM / 2.0; atM += kStepM) {
        const double x = std::round(places.barX + (places.countX - places.barX) * atM / longestM);
        painter.fillRect(QRectF(x, kParkScalePx, 1, rowRect(trackCount()).bottom() - kParkScalePx),
                         colours().grid);
        const QString words = formatLength(atM);
        painter.setPen(colours().muted);
        painter.drawText(QPointF(x - painter.fontMetrics().horizontalAdvance(words) / 2.0, baseline), words);
    }
    painter.setPen(colours().muted);
    painter.drawText(QPointF(places.barX, baseline), "← " + tr("Hump"));
    //: Above the number of wagons on each track
    painter.drawText(QPointF(places.countX + 4, baseline), tr("Wagons"));
    if (!m_gathering.empty())
        painter.drawText(QPointF(places.flagX + 17, baseline), tr("Whole train at"));
}

/// The destination's name lies on a gauge that fills as its train gathers.
void ParkView::paintGathering(QPainter& painter, const SortingTrack& track) const
{
    const Gathering& gathering = m_gathering[track.number - 1];
    const QRectF row = rowRect(track.number);
    const RowPlaces places = placesIn(row);
    const QRectF box(places.destinationX - 2, row.top() + 1, places.barX - places.destinationX - 2,
                     row.height() - 2);
    if (box.width() <= 0)
        return;
    const double share =
        std::clamp(1.0 * (track.wagonCount() - track.leaving) / gathering.trainWagons, 0.0, 1.0);
    painter.fillRect(box, withAlpha(colours().muted, 0.08));
    painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width() * share, box.height())),
                     withAlpha(share < 1 ? colours().accent : colours().good, 0.24));
    painter.setPen(colours().text);
    const QString name = (gathering.lent ? "→ " : "") + gathering.destination;
    painter.drawText(box.adjusted(2, -4, 0, 4), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(name, Qt::ElideRight, qRound(box.width()) - 2));
}

void ParkView::paintRow(QPainter& painter, const SortingTrack& track, double longestM) const
{
    const Colours& c = colours();
    const QRectF row = rowRect(track.number);
    const TrackOutlook outlook = outlookOf(track.number);
    const bool wide = roomy();
    if (track.number == m_current) {
        painter.setPen(hasFocus() ? QPen(c.accent) : QPen(Qt::NoPen));
        painter.setBrush(c.accentSoft);
        painter.drawRoundedRect(row.adjusted(0.5, 0, -0.5, 0), 3, 3);
    }
    const auto write = [&](double x, double widthPx, const QColor& colour, Qt::Alignment side,
                           const QString& words) {
        painter.setPen(colour);
        painter.drawText(QRectF(x, row.center().y() - 10, widthPx, 20),
                         static_cast<int>(side | Qt::AlignVCenter), words);
    };
    const auto [barX, countX, flagX, destinationX] = placesIn(row);
    const int namePx = qRound(destinationX - row.left()) - (wide ? 8 : 5);
    write(row.left(), namePx, c.text, Qt::AlignRight,
          painter.fontMetrics().elidedText(trackName(m_yard, track.number), Qt::ElideRight, namePx + 2));
    write(countX, wide ? 22 : 18, c.muted, Qt::AlignRight, QString::number(track.wagonCount()));
    const bool planned = track.number <= std::ssize(m_gathering);
    if (planned)
        paintGathering(painter, track);
    if (planned && wide)
        write(countX + 22, 26, withAlpha(c.muted, 0.75), Qt::AlignLeft,
              "/" + QString::number(m_gathering[track.number - 1].trainWagons));
    if (wide && outlook.incomingWagons > 0)
        write(flagX - 28, 30, outlook.overflows ? c.danger : c.accent, Qt::AlignLeft,
              formatSigned(outlook.incomingWagons));
    if (const auto flag = flagOf(track, outlook)) {
        paintIcon(painter, flag->sign, QRectF(flagX, row.top(), 13, row.height()), toneColour(flag->tone));
        if (wide)
            write(flagX + 17, 107, toneColour(flag->tone), Qt::AlignLeft, flag->words);
    } else if (planned && wide) {
        write(flagX + 17, 107, outlook.closedBy ? c.good : c.muted, Qt::AlignLeft,
              m_gathering[track.number - 1].due);
    }
    const double barHeight = std::clamp(std::round(row.height() * 0.58), 3.0, 12.0);
    const QRectF bar(barX, std::round(row.center().y() - barHeight / 2),
                     (countX - barX) * track.lengthM / longestM, barHeight);
    paintTrackBar(painter, bar, track, outlook);
}

void ParkView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(rowRect(1).height() >= 15 ? 0.9 : 0.78));
    double longestM = 1;
    for (const SortingTrack& track : m_park.tracks)
        longestM = std::max(longestM, track.lengthM);
    if (roomy() && trackCount() > 0)
        paintScale(painter, longestM);
    for (const SortingTrack& track : m_park.tracks)
        paintRow(painter, track, longestM);
}

bool ParkView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const int track = trackAt(help->pos()); track > 0)
        QToolTip::showText(help->globalPos(), plainToolTip(trackTitle(track) + '\n' + trackWords(track)),
                           this, rowRect(track).toRect());
    return true;
}

void ParkView::choose(int track)
{
    if (track < 1 || track > trackCount())
        return;
    m_typed = 0;
    setCurrentTrack(track);
    emit trackChosen(track);
}

void ParkView::mousePressEvent(QMouseEvent* event)
{
    choose(trackAt(event->position()));
}

int ParkView::trackNumbered(int number) const
{
    for (int track = 1; track <= trackCount(); ++track) {
        if (m_yard.trackName(track) == std::to_string(number))
            return track;
    }
    return number <= trackCount() ? number : 0;
}

void ParkView::typeDigit(int digit)
{
    constexpr int kOneNumberMs = 1000;
    const int joined = 10 * m_typed + digit;
    const bool second = m_typed > 0 && !m_sinceDigit.hasExpired(kOneNumberMs) && trackNumbered(joined) > 0;
    choose(trackNumbered(second ? joined : digit));
    m_typed = second ? 0 : digit;
    m_sinceDigit.start();
}

void ParkView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() >= Qt::Key_0 && event->key() <= Qt::Key_9)
        return typeDigit(event->key() - Qt::Key_0);
    switch (event->key()) {
    case Qt::Key_Up:
        return choose(m_current - 1);
    case Qt::Key_Down:
        return choose(m_current + 1);
    case Qt::Key_Left:
        return choose(m_current - rowsPerColumn());
    case Qt::Key_Right:
        return choose(m_current + rowsPerColumn());
    case Qt::Key_Home:
        return choose(1);
    case Qt::Key_End:
        return choose(trackCount());
    default:
        event->ignore();
    }
}

ParkLegend::ParkLegend(QWidget* parent) : QWidget(parent)
{
    setFixedHeight(20);
    explain(this, tr("A gap is empty track between standing wagons. A skate is a wedge on the rail that "
                     "keeps rolling cuts away from no-hump wagons."));
}

void ParkLegend::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(0.88));
    QRectF box(4, 6, 14, 9);
    const auto name = [&](const QString& words) {
        painter.setPen(colours().muted);
        painter.drawText(QRectF(box.right() + 5, 0, width(), height()), Qt::AlignVCenter, words);
        box.translate(painter.fontMetrics().horizontalAdvance(words) + 34, 0);
    };
    paintStanding(painter, box, {}, false);
    name(tr("wagon"));
    paintGap(painter, box);
    name(tr("gap"));
    paintIncoming(painter, box, false);
    name(tr("from the next train"));
    paintStanding(painter, box, {.noHump = true}, false);
    name(tr("no-hump wagon"));
    paintSkate(painter, box.center(), box.height());
    name(tr("skate"));
    paintStanding(painter, box, {}, true);
    name(tr("leaving"));
    paintStanding(painter, box, {.withCare = true}, false);
    name(tr("with care"));
}

} // namespace hirka
