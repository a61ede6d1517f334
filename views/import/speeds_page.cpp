#include "views/import/speeds_page.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/table.h"

#include <QStackedWidget>

namespace hirka {

SpeedsPage::SpeedsPage(QWidget* parent)
    : QWidget(parent), m_banner(new Banner), m_pages(new QStackedWidget),
      m_empty(new EmptyState(Icon::Advice, {}, {})), m_score(named(new StatTile(tr("Score")), "speedScore")),
      m_recordedCost(new StatTile(tr("Cost at the recorded speeds"))),
      m_advisedCost(new StatTile(tr("Advisor's cost"))),
      m_choices(named(
          readOnlyTable({tr("Train"), tr("Time"), tr("Recorded"), tr("Advisor"), tr("Expected loss")}, 2, -1),
          "speedChoices", tr("Recorded speeds")))
{
    QPushButton* const button = named(m_empty->addButton(tr("Score against the advisor")), "scoreSpeeds");
    button->setAutoDefault(false);
    m_button = button;
    auto* const result = new QWidget;
    auto* const tiles = new QHBoxLayout;
    for (StatTile* const tile : {m_score, m_recordedCost, m_advisedCost})
        tiles->addWidget(tile, 1);
    auto* const resultLayout = new QVBoxLayout(result);
    resultLayout->setContentsMargins({});
    resultLayout->addLayout(tiles);
    resultLayout->addWidget(m_choices, 1);
    m_pages->addWidget(m_empty);
    m_pages->addWidget(result);

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addWidget(m_banner);
    layout->addWidget(m_pages, 1);
    layout->addWidget(new ProgressStrip(m_runner, tr("The advisor is working the same trains…")));
    connect(button, &QPushButton::clicked, this, &SpeedsPage::scoreWanted);
    connect(&m_runner, &TaskRunner::busyChanged, button, &QWidget::setDisabled);
    connect(&m_runner, &TaskRunner::failed, m_banner, &Banner::showError);
}

void SpeedsPage::reset(int recordedSpeeds)
{
    m_runner.cancel();
    m_banner->clear();
    m_pages->setCurrentWidget(m_empty);
    m_button->setVisible(recordedSpeeds > 0);
    if (recordedSpeeds > 0)
        m_empty->setText(toQString(Text::tr("Speeds are recorded for %n train(s)", nullptr, recordedSpeeds)),
                         tr("The period is played twice: at those speeds, and by the advisor. Start with one "
                            "shift; a long period takes long."));
    else
        m_empty->setText(tr("No speeds are recorded"),
                         tr("Add a column named speed_mps to see how the speeds that were really used "
                            "compare with the advisor's."));
}

void SpeedsPage::score(Scenario scenario)
{
    m_banner->clear();
    const std::int64_t startClockS = scenario.startClockS;
    m_runner.run([scenario = std::move(scenario)](
                     Progress& progress) { return scoreRecordedSpeeds(scenario, progress); },
                 [this, startClockS](const RecordedSpeedScore& result) { showScore(result, startClockS); });
}

void SpeedsPage::showScore(const RecordedSpeedScore& result, std::int64_t startClockS)
{
    m_score->setValue(tr("%1 of 100").arg(formatNumber(result.score)));
    m_recordedCost->setValue(formatMoney(result.recorded.cost.total()));
    m_advisedCost->setValue(formatMoney(result.advisor.cost.total()));
    m_choices->setRowCount(0);
    for (const RecordedChoice& choice : result.choices)
        appendRow(m_choices, {QString::fromStdString(choice.train), formatClock(startClockS, choice.timeS),
                              formatSpeed(choice.recorded.speedMps), formatSpeed(choice.advised.speedMps),
                              formatMoney(choice.expectedLoss)});
    m_pages->setCurrentIndex(1);
    m_choices->setFocus();
}

} // namespace hirka
