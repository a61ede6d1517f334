#pragma once

#include "views/common/task_runner.h"
#include "views/history/history_contents.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;
class QStackedWidget;

namespace hirka {

class Banner;
class ClassPage;
class EmptyState;
class GradebookPage;
class SegmentedChoice;
class ShiftsPage;
class Workspace;

/// Trainees, their shifts and their progress; the class table and the gradebook; merging and reports.
class HistoryScreen : public QWidget {
    Q_OBJECT

public:
    explicit HistoryScreen(Workspace& workspace, QWidget* parent = nullptr);

    /// Each of these does what its button does once the file is chosen, and shows how it went.
    void mergeFiles(const QStringList& paths);
    void saveCopy(const QString& path);
    void saveShiftReport(qint64 id, const QString& path);
    /// Of the chosen trainee, or of the whole class.
    void saveClassReport(const QString& path);

signals:
    /// The history has been read and is on show.
    void loaded();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addEmptyButtons();
    QLayout* makeHeader();
    QMenu* makeFileMenu();
    QWidget* makeClassPage();
    QWidget* makeGradebookPage();
    void connectShifts();
    void reload();
    void showListing(std::shared_ptr<const HistoryListing> listing);
    void showEmpty(const QString& title, const QString& hint);
    void showButtons();
    void showSaved(const QString& path);
    void chooseFilesToMerge();
    void switchFile(const QString& path, bool create);
    void scoreShifts();
    void checkFile();
    void confirmRemoval(const SessionInfo& info);

    Workspace& m_workspace;
    std::shared_ptr<const HistoryListing> m_listing; ///< null while there is nothing to list
    TaskRunner m_loader;
    TaskRunner m_worker;
    QLabel* m_file = nullptr;
    QPushButton* m_fileMenu = nullptr;
    SegmentedChoice* m_view = nullptr;
    QPushButton* m_score = nullptr;
    QPushButton* m_merge = nullptr;
    QPushButton* m_report = nullptr;
    QPushButton* m_lessons = nullptr;
    QPushButton* m_retry = nullptr;
    Banner* m_message;
    Banner* m_unlisted;
    QStackedWidget* m_pages;
    ShiftsPage* m_shifts;
    ClassPage* m_class = nullptr;         ///< until it is first shown
    GradebookPage* m_gradebook = nullptr; ///< likewise
    EmptyState* m_empty;
};

} // namespace hirka
