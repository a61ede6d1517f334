#include "views/history/gradebook_page.h"

#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/remembered_layout.h"
#include "views/common/table.h"
#include "views/history/rows_view.h"

#include <QHeaderView>
#include <QSplitter>

#include <algorithm>

namespace hirka {
namespace {

constexpr int kGradePaddingPx = 16;
constexpr int kWidestNamePx = 200;

QString gradeMark(const LessonAttempt& attempt)
{
    const QString sign = !attempt.finished ? "…" : !attempt.passed ? "•" : *attempt.passed ? "✓" : "✗";
    if (!attempt.score)
        return sign;
    return sign + u' ' + formatNumber(*attempt.score) + (attempt.earlierScale ? "*" : "");
}

Tone gradeTone(const LessonAttempt& attempt)
{
    if (!attempt.finished)
        return Tone::Warning;
    return !attempt.passed ? Tone::Neutral : *attempt.passed ? Tone::Good : Tone::Danger;
}

QTableWidgetItem* gradeItem(const Gradebook::Attempts& attempts)
{
    auto* item = new QTableWidgetItem;
    item->setTextAlignment(Qt::AlignCenter);
    if (attempts.empty())
        return item;
    const LessonAttempt& attempt = decisiveAttempt(attempts);
    item->setText(
        gradeMark(attempt) + u'\n' +
        toQString(Text::tr("v. %1 · %2/%3").arg(attempt.variant).arg(attempt.number).arg(attempts.size())));
    item->setForeground(toneColour(gradeTone(attempt)));
    QString words = toQString(Text::tr("%1. Variant %2, attempt %3 of %4.")
                                  .arg(attemptOutcome(attempt))
                                  .arg(attempt.variant)
                                  .arg(attempt.number)
                                  .arg(attempts.size()));
    if (attempt.score) {
        const Text score = attempt.earlierScale ? onEarlierScale(*attempt.score)
                                                : Text::raw(formatNumber(*attempt.score).toStdString());
        words += u' ' + toQString(Text::tr("Score: %1.").arg(score));
    }
    item->setToolTip(plainToolTip(words));
    item->setData(Qt::AccessibleTextRole, words);
    return item;
}

} // namespace

GradebookPage::GradebookPage(QWidget* parent)
    : QWidget(parent), m_grid(named(new QTableWidget, "gradebook", tr("Gradebook"))),
      m_book(new Card(tr("Gradebook"))), m_attemptsCard(new Card(tr("Attempts"))),
      m_attempts(named(
          new RowsView(
              attemptLooks(), 1,
              tr("Every exam that is started, and every lesson that is finished unaided, is an attempt.")),
          "attempts", tr("Attempts")))
{
    styleTable(m_grid);
    m_grid->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_grid->setShowGrid(true);
    m_grid->setWordWrap(true);
    // A course may have more lessons than any screen has room for. The names stay in sight.
    m_grid->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_grid->verticalHeader()->show();
    m_grid->verticalHeader()->setMaximumWidth(kWidestNamePx);
    m_grid->verticalHeader()->setTextElideMode(Qt::ElideRight);
    m_grid->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 8);
    m_grid->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter | Qt::Alignment(Qt::TextWordWrap));
    m_book->body()->addWidget(m_grid);
    m_attemptsCard->body()->addWidget(m_attempts);
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(m_book);
    split->addWidget(m_attemptsCard);
    rememberSplit(split, "historyGradebook", {7000, 3000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(split);

    connect(m_grid, &QTableWidget::currentCellChanged, this, &GradebookPage::showAttempts);
    connect(m_grid, &QTableWidget::activated, this, [this] {
        if (!chosenAttempts().empty())
            openDebrief(decisiveAttempt(chosenAttempts()));
    });
    connect(m_attempts, &RowsView::activated, this,
            [this] { openDebrief(chosenAttempts()[m_attempts->chosenRow().value_or(0)]); });
}

void GradebookPage::setListing(std::shared_ptr<const HistoryListing> listing)
{
    m_listing = std::move(listing);
    const Gradebook& book = m_listing->gradebook;
    const QSignalBlocker quiet(m_grid);
    const int row = std::max(m_grid->currentRow(), 0);
    const int column = std::max(m_grid->currentColumn(), 0);
    m_grid->setRowCount(static_cast<int>(book.rows.size()));
    m_grid->setColumnCount(static_cast<int>(book.columns.size()));
    QStringList titles;
    for (const Gradebook::Column& lesson : book.columns)
        titles << columnTitle(lesson);
    m_grid->setHorizontalHeaderLabels(titles);
    for (int index = 0; index < m_grid->rowCount(); ++index)
        fillRow(index);
    sizeColumns();
    m_grid->setCurrentCell(std::min(row, m_grid->rowCount() - 1),
                           std::min(column, m_grid->columnCount() - 1));
    const QString legend = tr("✓ passed, ✗ not passed, • no verdict, … unfinished; then the score. Below: "
                              "variant · attempt/attempts.");
    const auto& standings = m_listing->contents.standings;
    const bool earlier = std::any_of(standings.begin(), standings.end(), [](const TraineeStanding& standing) {
        return standing.earlierMeanScore;
    });
    m_book->setNote(earlier ? legend + u' ' + tr("* earlier scale") : legend);
    showAttempts();
}

void GradebookPage::fillRow(int row)
{
    const Gradebook::Row& trainee = m_listing->gradebook.rows[row];
    auto* name = new QTableWidgetItem(toQString(traineeName(trainee.trainee)));
    name->setToolTip(plainToolTip(name->text()));
    m_grid->setVerticalHeaderItem(row, name);
    for (int column = 0; column < m_grid->columnCount(); ++column)
        m_grid->setItem(row, column, gradeItem(trainee.cells[column]));
}

/// Titles wrap, so a column needs room only for its cells and for the longest word of its title.
void GradebookPage::sizeColumns()
{
    constexpr int kRoomyColumns = 7;
    QHeaderView* header = m_grid->horizontalHeader();
    const QFontMetrics metrics = header->fontMetrics();
    const int leastPx = (m_grid->columnCount() <= kRoomyColumns ? 7 : 4) * metrics.height();
    int heightPx = metrics.height();
    for (int column = 0; column < m_grid->columnCount(); ++column) {
        const QString title = m_grid->horizontalHeaderItem(column)->text();
        int widthPx = leastPx;
        for (const QString& word : title.split(u' '))
            widthPx = std::max(widthPx, std::min(metrics.horizontalAdvance(word), kWidestNamePx));
        for (int row = 0; row < m_grid->rowCount(); ++row)
            widthPx = std::max(widthPx, fontMetrics().size(0, m_grid->item(row, column)->text()).width());
        m_grid->setColumnWidth(column, widthPx + kGradePaddingPx);
        heightPx =
            std::max(heightPx, metrics.boundingRect({0, 0, widthPx, 0}, Qt::TextWordWrap, title).height());
    }
    header->setFixedHeight(std::min(heightPx, 4 * metrics.height()) + 10);
}

const Gradebook::Attempts& GradebookPage::chosenAttempts() const
{
    static const Gradebook::Attempts none;
    const QModelIndex cell = m_grid->currentIndex();
    return cell.isValid() ? m_listing->gradebook.rows[cell.row()].cells[cell.column()] : none;
}

void GradebookPage::showAttempts()
{
    const Gradebook::Attempts& attempts = chosenAttempts();
    m_attempts->setTable(std::make_shared<const Table>(attemptsTable(attempts)));
    m_attemptsCard->setNote(!attempts.empty() && attempts.front().session
                                ? tr("Enter or a double click opens the debrief")
                                : QString());
}

void GradebookPage::openDebrief(const LessonAttempt& attempt)
{
    if (attempt.session)
        emit debriefWanted(*attempt.session);
}

} // namespace hirka
