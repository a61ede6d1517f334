#include "views/desk/desk_log.h"

#include "model/files/track_wording.h"
#include "views/common/controls.h"
#include "views/common/format.h"

#include <QListWidget>

#include <map>

namespace hirka {
namespace {

QListWidgetItem* passItem(const JudgedPass& pass)
{
    const bool exact = pass.accuracy() >= 1;
    const Text words = exact                 ? Text::tr("Cut %1, position %2: on target")
                       : pass.errorMps() > 0 ? Text::tr("Cut %1, position %2: %3 m/s too fast")
                                             : Text::tr("Cut %1, position %2: %3 m/s too slow");
    return new QListWidgetItem(
        exact ? icon(Icon::Check, Tone::Good) : icon(Icon::Info, Tone::Warning),
        toQString(words.arg(pass.cut + 1).arg(pass.position + 1).arg(std::abs(pass.errorMps()), 2)));
}

QListWidgetItem* incidentItem(const JudgedIncident& judged, const Yard& yard)
{
    const Text words = withTrackNames(describe(judged.incident), yard);
    if (judged.byOperator)
        return new QListWidgetItem(icon(Icon::Warning, Tone::Danger), toQString(words));
    return new QListWidgetItem(icon(Icon::Warning),
                               toQString(Text::tr("%1 Automatic control fares no better.").arg(words)));
}

} // namespace

DeskLog::DeskLog(QWidget* parent)
    : Card(tr("Events"), parent),
      m_hint(paragraph(tr("How each cut leaves your retarders will show here."), LabelRole::Muted)),
      m_list(named(new QListWidget, "deskEvents", tr("Events")))
{
    m_list->setWordWrap(true);
    m_list->setSpacing(1);
    m_list->setIconSize({16, 16});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFocusPolicy(Qt::TabFocus);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->setFrameShape(QFrame::NoFrame);
    body()->addWidget(m_hint);
    body()->addWidget(m_list, 1);
}

void DeskLog::showScore(const DeskScore& score, const Yard& yard)
{
    if (m_list->count() == std::ssize(score.passes) + std::ssize(score.incidents))
        return;
    std::multimap<double, QListWidgetItem*> items;
    for (const JudgedPass& pass : score.passes)
        items.emplace(pass.exitS, passItem(pass));
    for (const JudgedIncident& judged : score.incidents)
        items.emplace(judged.incident.timeS, incidentItem(judged, yard));
    m_hint->setVisible(items.empty());
    m_list->clear();
    for (const auto& timed : items)
        m_list->insertItem(0, timed.second);
}

} // namespace hirka
