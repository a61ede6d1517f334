#include "views/import/account_view.h"

#include "views/common/controls.h"
#include "views/common/format.h"

namespace hirka {

AccountView::AccountView(QWidget* parent) : QTextEdit(parent)
{
    named(this, "readingAccount", tr("How the file was read"));
    setReadOnly(true);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setMinimumWidth(240);
    document()->setDocumentMargin(8);
}

void AccountView::showAccount(const ReadingAccount& account)
{
    constexpr int kTopicGapPx = 5;
    QTextCharFormat strong;
    strong.setFontWeight(QFont::DemiBold);
    clear();
    QTextCursor cursor(document());
    cursor.insertText(accessibleName(), strong);
    std::optional<AccountTopic> topic;
    for (const AccountEntry& entry : account) {
        QTextBlockFormat block;
        block.setTopMargin(entry.topic == topic ? 0 : kTopicGapPx);
        cursor.insertBlock(block);
        if (entry.topic != topic)
            cursor.insertText(toQString(accountTopicName(entry.topic)) + QStringLiteral(": "), strong);
        cursor.insertText(toQString(entry.words), QTextCharFormat());
        topic = entry.topic;
    }
    moveCursor(QTextCursor::Start);
}

} // namespace hirka
