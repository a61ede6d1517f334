#include "views/debrief/branches_page.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/debrief/comparison_view.h"
#include "views/debrief/debrief_words.h"

#include <QComboBox>

#include <cmath>

namespace hirka {

BranchesPage::BranchesPage(std::shared_ptr<const ShownShift> shift, const std::vector<SessionInfo>& branches,
                           QWidget* parent)
    : QWidget(parent), m_shift(std::move(shift)),
      m_branches(named(new QComboBox, "branchChoice", tr("Compare with"))),
      m_verdict(named(new Banner, "branchVerdict")),
      m_comparison(named(new ComparisonView, "branchComparison"))
{
    for (const SessionInfo& info : branches) {
        const QString name = info.branch() ? tr("Branch %1").arg(info.id) : tr("The original");
        m_branches->addItem(name + " · " + formatMoment(info.started), info.id);
    }
    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(tr("Compare with")));
    choice->addWidget(m_branches);
    choice->addWidget(m_verdict, 1);
    choice->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addLayout(choice);
    layout->addWidget(m_comparison, 1);
    connect(m_branches, &QComboBox::activated, this, &BranchesPage::loadChosen);
    connect(&m_runner, &TaskRunner::failed, m_verdict, &Banner::showError);
    loadChosen();
}

void BranchesPage::loadChosen()
{
    m_runner.run([path = m_shift->historyPath, id = m_branches->currentData().toLongLong()](
                     Progress& progress) { return openShown(path, id, &progress); },
                 [this](const ShownShift& other) { compareWith(other); });
}

void BranchesPage::compareWith(const ShownShift& other)
{
    m_comparison->compare({{tr("This shift"), &m_shift->scenario, &m_shift->log.curves},
                           {tr("The other"), &other.scenario, &other.log.curves}},
                          namedFigures(m_shift->session), other.session.figures);
    m_verdict->showMessage(verdict(other), other.logIsTrue ? Tone::Accent : Tone::Warning);
}

QString BranchesPage::verdict(const ShownShift& other) const
{
    const StoredSession& own = m_shift->session;
    const int shared = sharedDecisions(own.decisions, other.session.decisions);
    QStringList sentences;
    if (shared < std::ssize(own.decisions) && shared < std::ssize(other.session.decisions)) {
        sentences << tr("They part at %1: “%2” here, “%3” there.")
                         .arg(decisionPlace(*m_shift, shared),
                              toQString(describe(own.decisions[shared].decision), *m_shift),
                              toQString(describe(other.session.decisions[shared].decision), *m_shift));
    } else {
        sentences << tr("The decisions are the same.");
    }
    const double extra = own.info.cost - other.session.info.cost;
    if (!own.info.finished() || !other.session.info.finished())
        sentences << tr("One of the two is unfinished, so their totals cannot be compared.");
    else if (std::abs(extra) >= 0.5)
        sentences << (extra > 0 ? tr("This shift cost %1 more.") : tr("This shift cost %1 less."))
                         .arg(moneyIn(*m_shift, std::abs(extra)));
    sentences << replayWarning(other.session.info, other.differences);
    return sentences.join(' ').trimmed();
}

} // namespace hirka
