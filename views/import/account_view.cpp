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
    document()->setDocumentMargin(6);
}

void AccountView::showAccount(const ReadingAccount& account)
{
    constexpr int kTopicGapPx = 2;
    QTextCharFormat strong;
    strong.setFontWeight(QFont::DemiBold);
    QTextBlockFormat block;
    block.setTopMargin(kTopicGapPx);
    clear();
    QTextCursor cursor(document());
    cursor.insertText(accessibleName(), strong);
    std::optional<AccountTopic> topic;
    for (const AccountEntry& entry : account) {
        if (entry.topic != topic) {
            cursor.insertBlock(block);
            cursor.insertText(toQString(accountTopicName(entry.topic)) + u':', strong);
        }
        cursor.insertText(u' ' + toQString(entry.words), QTextCharFormat());
        topic = entry.topic;
    }
    moveCursor(QTextCursor::Start);
}

} // namespace hirka
