#include "views/import/speeds_page.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/table.h"
#include "views/import/period_picker.h"

#include <QDateTime>
#include <QHeaderView>
#include <QStackedWidget>

namespace hirka {

/// A long period has thousands of trains, so they are worded only as they are shown.
class SpeedsPage::ChoiceRows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setChoices(std::vector<RecordedChoice> choices, std::int64_t startClockS, std::string currency)
    {
        beginResetModel();
        m_choices = std::move(choices);
        m_startClockS = startClockS;
        m_currency = std::move(currency);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_choices.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : kLossColumn + 1;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
        const RecordedChoice& choice = m_choices[index.row()];
        const auto moment =
            QDateTime::fromSecsSinceEpoch(m_startClockS + std::llround(choice.timeS), Qt::UTC);
        return QStringList{QString::fromStdString(choice.train), QLocale().toString(moment, m_momentFormat),
                           words(choice.recorded), words(choice.advised),
                           formatMoney(choice.expectedLoss, m_currency)}
            .value(index.column());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::DisplayRole) {
            return QStringList{SpeedsPage::tr("Train"), SpeedsPage::tr("Time"), SpeedsPage::tr("Recorded"),
                               SpeedsPage::tr("Advisor"), SpeedsPage::tr("Expected loss")}
                .value(section);
        }
        if (role == Qt::ToolTipRole && section > 0) {
            return plainToolTip(QStringList{
                SpeedsPage::tr("When the train is ready and the hump is free, as the period is played."),
                SpeedsPage::tr("The speed in the file. The hump is that of the threshold rule."),
                SpeedsPage::tr("What the advisor would have chosen at that moment."),
                SpeedsPage::tr("How much more the recorded choice is expected to cost.")}
                                    .value(section - 1));
        }
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

private:
    static constexpr int kLossColumn = 4;

    static QVariant alignment(int column)
    {
        return ((column == kLossColumn ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    }

    static QString words(const Release& release)
    {
        return formatSpeed(release.speedMps) + QStringLiteral(" · ") + toQString(humpName(release.hump));
    }

    std::vector<RecordedChoice> m_choices;
    std::int64_t m_startClockS = 0;
    std::string m_currency;
    QString m_momentFormat = momentFormat();
};

SpeedsPage::SpeedsPage(QWidget* parent)
    : QWidget(parent), m_banner(new Banner), m_pages(new QStackedWidget),
      m_empty(new EmptyState(Icon::Advice, {}, {})), m_score(named(new StatTile(tr("Score")), "speedScore")),
      m_recordedCost(new StatTile(tr("Cost at the recorded speeds"))),
      m_advisedCost(new StatTile(tr("Advisor's cost"))),
      m_table(named(new QTableView, "speedChoices", tr("Recorded speeds"))), m_rows(new ChoiceRows(this))
{
    QPushButton* const button = named(m_empty->addButton(tr("Compare with the advisor")), "scoreSpeeds");
    m_button = button;
    m_pages->addWidget(m_empty);
    m_pages->addWidget(makeResult());

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addWidget(m_banner);
    layout->addWidget(m_pages, 1);
    layout->addWidget(new ProgressStrip(m_runner, tr("The advisor is working the same trains…")));
    connect(button, &QPushButton::clicked, this, &SpeedsPage::scoreWanted);
    connect(&m_runner, &TaskRunner::busyChanged, button, &QWidget::setDisabled);
    connect(&m_runner, &TaskRunner::failed, m_banner, &Banner::showError);
}

QWidget* SpeedsPage::makeResult()
{
    explain(m_score,
            tr("The share of the money at stake that the recorded speeds secured. A violation caps it."));
    m_table->setModel(m_rows);
    styleTable(m_table);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* const tiles = new QHBoxLayout;
    for (StatTile* const tile : {m_score, m_recordedCost, m_advisedCost})
        tiles->addWidget(tile, 1);
    auto* const result = new QWidget;
    auto* const layout = new QVBoxLayout(result);
    layout->setContentsMargins({});
    layout->addLayout(tiles);
    layout->addWidget(m_table, 1);
    return result;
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

void SpeedsPage::score(const ChosenTraffic& chosen)
{
    m_banner->clear();
    m_runner.run(
        [chosen](Progress& progress) {
            return scoreRecordedSpeeds(chosen.scenario(TrafficUse::AsRecorded), progress);
        },
        [this, startClockS = chosen.trains.front().clockS](RecordedSpeedScore result) {
            showScore(std::move(result), startClockS);
        });
}

void SpeedsPage::showScore(RecordedSpeedScore result, std::int64_t startClockS)
{
    m_score->setValue(tr("%1 of 100").arg(formatNumber(result.score)));
    m_recordedCost->setValue(formatMoney(result.recorded.cost.total(), result.recorded.currency));
    m_advisedCost->setValue(formatMoney(result.advisor.cost.total(), result.recorded.currency));
    m_rows->setChoices(std::move(result.choices), startClockS, result.recorded.currency);
    m_pages->setCurrentIndex(1);
    m_table->setFocus();
}

} // namespace hirka
