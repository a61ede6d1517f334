#include "views/manual/manual_window.h"

#include "views/manual/manual_page.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QShortcut>

namespace hirka {
namespace {

QUrl frontPage()
{
    return {"qrc:/manual/README.md"};
}

} // namespace

ManualWindow::ManualWindow(Workspace& /*workspace*/, QWidget* parent)
    : QDialog(parent), m_contents(new QListWidget), m_page(new ManualPage)
{
    setWindowTitle(tr("Hirka manual"));
    resize(1140, 680);
    auto* const search = new QLineEdit;
    search->setObjectName("search");
    search->setPlaceholderText(tr("Search the manual"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    m_contents->setObjectName("contents");
    m_contents->setAccessibleName(tr("Contents"));
    m_contents->setFixedWidth(270);
    m_contents->setWordWrap(true);
    m_contents->setSpacing(2);
    m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_page->setAccessibleName(windowTitle());

    auto* const side = new QVBoxLayout;
    side->addWidget(search);
    side->addWidget(m_contents);
    auto* const layout = new QHBoxLayout(this);
    layout->addLayout(side);
    layout->addWidget(m_page, 1);

    connect(m_contents, &QListWidget::currentItemChanged, this, [this, search](const QListWidgetItem* item) {
        if (!item)
            return;
        m_page->showUrl(item->data(Qt::UserRole).toUrl());
        m_page->find(search->text());
    });
    connect(m_page, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { follow(m_page->url().resolved(link)); });
    connect(search, &QLineEdit::textChanged, this, &ManualWindow::filterPages);
    connect(search, &QLineEdit::returnPressed, this, [this, search] { m_page->find(search->text()); });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, search,
            qOverload<>(&QWidget::setFocus));
    listPages();
    m_contents->setCurrentRow(0);
}

void ManualWindow::showPage(const QString& name)
{
    follow(frontPage().resolved("docs/" + name + ".md"));
}

/// The pages are those in the README's table of them, in its order.
void ManualWindow::listPages()
{
    const auto add = [this](const QString& title, const QUrl& url) {
        (new QListWidgetItem(title, m_contents))->setData(Qt::UserRole, url);
    };
    add("Hirka", frontPage());
    static const QRegularExpression kRow(R"(^\| \[([^\]]+)\]\((docs/[^)]+\.md)\))",
                                         QRegularExpression::MultilineOption);
    for (auto rows = kRow.globalMatch(ManualPage::markdown(frontPage())); rows.hasNext();) {
        const QRegularExpressionMatch row = rows.next();
        add(row.captured(1), frontPage().resolved(row.captured(2)));
    }
}

void ManualWindow::filterPages(const QString& words)
{
    QListWidgetItem* first = nullptr;
    for (int row = m_contents->count() - 1; row >= 0; --row) {
        QListWidgetItem* const item = m_contents->item(row);
        item->setHidden(
            !ManualPage::markdown(item->data(Qt::UserRole).toUrl()).contains(words, Qt::CaseInsensitive));
        first = item->isHidden() ? first : item;
    }
    if (first && (!m_contents->currentItem() || m_contents->currentItem()->isHidden()))
        m_contents->setCurrentItem(first);
    m_page->moveCursor(QTextCursor::Start);
    m_page->find(words);
}

void ManualWindow::follow(const QUrl& url)
{
    if (url.scheme() != "qrc") {
        QDesktopServices::openUrl(url);
        return;
    }
    if (ManualPage::markdown(url).isEmpty())
        return;
    for (int row = 0; row < m_contents->count(); ++row) {
        if (m_contents->item(row)->data(Qt::UserRole).toUrl().path() == url.path())
            m_contents->setCurrentRow(row);
    }
    m_page->showUrl(url);
}

} // namespace hirka
