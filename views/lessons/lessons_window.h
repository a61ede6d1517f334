#pragma once

#include "views/common/task_runner.h"
#include "views/common/workspace.h"

#include <QDialog>
#include <QHash>

class QLabel;
class QListWidget;
class QSpinBox;

namespace hirka {

class Banner;
class SegmentedChoice;

/// The course: choose a lesson, a mode and a variant, and start.
class LessonsWindow : public QDialog {
    Q_OBJECT

public:
    explicit LessonsWindow(Workspace& workspace, QWidget* parent = nullptr);

    /// Adds an instructor's file to the list and chooses it, or says what is wrong with it.
    void openLesson(const QString& path);

private:
    /// How the trainee has done at one lesson, without demonstrations and rewinds.
    struct Standing {
        int attempts = 0;
        bool passed = false;
        std::optional<double> bestScore{};
    };
    using Standings = QHash<QString, Standing>;

    struct Entry {
        Scenario scenario;
        QString path;
    };

    static Standings readStandings(const QString& historyPath, const QString& trainee);
    QWidget* buildList();
    QWidget* buildDetails();
    QLayout* buildStartRow();
    /// Throws InputError.
    void addLesson(const QString& path);
    void loadStandings();
    void showStandings();
    [[nodiscard]] QString standingWords(const Scenario& scenario) const;
    void showLesson();
    void start();
    [[nodiscard]] const Scenario& chosen() const;

    Workspace& m_workspace;
    std::vector<Entry> m_entries;
    Standings m_standings;
    TaskRunner m_reader;
    bool m_chosenByUser = false;
    QListWidget* m_list;
    Banner* m_banner;
    QLabel* m_title;
    QLabel* m_description;
    QLabel* m_goals;
    QLabel* m_guidance;
    SegmentedChoice* m_mode;
    QLabel* m_modeMeaning;
    QSpinBox* m_variant;
};

} // namespace hirka
