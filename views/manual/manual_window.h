#pragma once

#include <QDialog>

class QListWidget;
class QUrl;

namespace hirka {

class ManualPage;
class Workspace;

/// The README and the pages under docs/, built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(Workspace& workspace, QWidget* parent = nullptr);

    /// By its file name without the ending, such as "dispatcher".
    void showPage(const QString& name);

private:
    void listPages();
    void filterPages(const QString& words);
    void follow(const QUrl& url);

    QListWidget* m_contents;
    ManualPage* m_page;
};

} // namespace hirka
