#pragma once

#include "model/files/reading_account.h"

#include <QTextEdit>

namespace hirka {

/// How a file was read, under a caption for each topic. The file's own words are never taken for markup.
class AccountView : public QTextEdit {
    Q_OBJECT

public:
    explicit AccountView(QWidget* parent = nullptr);

    void showAccount(const ReadingAccount& account);
};

} // namespace hirka
