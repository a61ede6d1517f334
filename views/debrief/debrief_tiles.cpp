#include "views/debrief/debrief_tiles.h"

#include "model/debrief/session_words.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/debrief/debrief_words.h"

#include <QBoxLayout>

namespace hirka {
namespace {

QString unknownFigure()
{
    return QStringLiteral("–");
}

} // namespace

DebriefTiles::DebriefTiles(QWidget* parent)
    : QWidget(parent), m_safety(named(new StatTile(tr("Violations")), "safety")),
      m_score(named(new StatTile(tr("Score")), "score")),
      m_loss(named(new StatTile(tr("Expected loss")), "expectedLoss")),
      m_cost(named(new StatTile(tr("Cost")), "cost")),
      m_advisorCost(named(new StatTile(tr("Advisor's cost")), "advisorCost")),
      m_wait(named(new StatTile(tr("Mean wait")), "meanWait"))
{
    explain(m_safety, tr("Cuts released faster than the signal allows. No saving makes up for one."));
    explain(
        m_loss,
        tr("The sum over all decisions. It leaves luck out, so it need not equal the difference in cost."));
    explain(m_advisorCost, tr("The advisor plays the same trains, and knows only what you knew."));
    explain(m_wait, tr("How long a train stood before its breakup with no work being done on it."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_safety, 1);
    layout->addSpacing(kCardGap);
    for (StatTile* tile : {m_score, m_loss, m_cost, m_advisorCost, m_wait})
        layout->addWidget(tile, 1);
}

void DebriefTiles::showShift(const ShownShift& shift)
{
    showSafety(shift);
    showScore(shift);
    showCosts(shift);
    m_wait->setValue(formatMinutes(shift.session.info.meanWaitMin * 60, 1));
    m_wait->setNote(tr("for each train"));
}

void DebriefTiles::showSafety(const ShownShift& shift)
{
    const auto counted = shift.session.figures.find("violations");
    const int unsafe = shift.review ? static_cast<int>(shift.review->unsafe().size()) : 0;
    if (counted == shift.session.figures.end())
        m_safety->setValue(unknownFigure());
    else
        m_safety->setValue(formatNumber(counted->second), counted->second > 0 ? Tone::Danger
                                                          : unsafe > 0        ? Tone::Warning
                                                                              : Tone::Good);
    m_safety->setNote(!shift.review ? tr("in this shift")
                      : unsafe > 0  ? tr("%n unsafe decision(s)", nullptr, unsafe)
                                    : tr("no unsafe decision"));
}

void DebriefTiles::showScore(const ShownShift& shift)
{
    const SessionInfo& info = shift.session.info;
    const std::optional<double> score = shift.score();
    const ShownScore* verdict = info.earlierScale ? nullptr : shift.verdict();
    const bool capped = verdict && verdict->capped;
    m_score->setValue(score ? formatNumber(*score) : unknownFigure(), capped ? Tone::Danger
                                                                      : score && !info.earlierScale
                                                                          ? Tone::Accent
                                                                          : Tone::Neutral);
    const bool violated = capped && verdict->score <= kScoreAfterViolation;
    m_score->setNote(info.earlierScale ? tr("on the earlier scale")
                     : violated        ? tr("capped by a violation")
                     : capped          ? tr("capped by undue risk")
                     : info.finished() ? tr("out of 100")
                                       : tr("once the shift is finished"));
    explain(m_score, toQString(info.earlierScale ? earlierScaleExplained() : scoreExplained()));
    m_loss->setValue(shift.review ? moneyIn(shift, shift.review->expectedLoss()) : unknownFigure());
    m_loss->setNote(verdict ? tr("of %1 at stake").arg(moneyIn(shift, verdict->atStake))
                            : tr("%n decision(s)", nullptr, info.decisions));
}

void DebriefTiles::showCosts(const ShownShift& shift)
{
    // Where the accounts value what is left, only the avoidable cost tells one play from another.
    const auto noteOn = [&](const std::map<std::string, double>& figures) {
        const auto avoidable = figures.find("avoidable_cost");
        if (shift.scenario.accounts.wholeStay && avoidable != figures.end())
            return tr("%1 avoidable").arg(moneyIn(shift, avoidable->second));
        const auto trains = figures.find("trains");
        return trains == figures.end() ? QString() : tr("%n train(s)", nullptr, qRound(trains->second));
    };
    m_cost->setValue(moneyIn(shift, shift.session.info.cost));
    m_cost->setNote(noteOn(shift.session.figures));
    const std::optional<double> advisorCost = shift.advisorCost();
    m_advisorCost->setValue(advisorCost ? moneyIn(shift, *advisorCost) : unknownFigure());
    m_advisorCost->setNote(shift.session.info.earlierScale ? tr("as first scored")
                           : shift.verdict()               ? noteOn(shift.verdict()->advisorFigures)
                                                           : tr("on the same traffic"));
}

} // namespace hirka
