#pragma once

#include "views/charts/chart_data.h"
#include "views/charts/result_table.h"
#include "views/common/task_runner.h"

class QPushButton;
class QStackedWidget;

namespace hirka {

class Banner;

struct StudyFigure {
    QString caption{};
    QString value{};
    QString note{};
};

/// One tab of a study's results.
struct StudySection {
    QString title{};
    QString explanation{};
    std::vector<StudyFigure> figures{};
    std::vector<ResultData> tables{};
    std::vector<ChartData> charts{};
    bool wideTables = false; ///< the charts go under the tables, not beside them
};

/// The frame of a long study: a row of settings, a button that runs it, progress, and the results.
class StudyPage : public QWidget {
    Q_OBJECT

public:
    StudyPage(const QString& title, const QString& hint, const QString& runText, QWidget* parent = nullptr);

    /// Those on show.
    [[nodiscard]] const std::vector<StudySection>& sections() const { return m_sections; }
    [[nodiscard]] bool busy() const { return m_runner.busy(); }
    /// What is on show: as PDF with its charts if the path ends so, and else its tables as XLSX or CSV.
    void save(const QString& path);

signals:
    void finished();

protected:
    /// Reads the settings and gives the work to runner(). An InputError that it throws is shown.
    virtual void start() = 0;
    void addSetting(const QString& caption, QWidget* control, const QString& help = {});
    /// `conditions` says what they were found under, since the settings may be changed afterwards.
    void showSections(std::vector<StudySection> sections, const QString& conditions);
    [[nodiscard]] TaskRunner& runner() { return m_runner; }

private:
    void run();
    void exportAll();

    QString m_title;
    std::vector<StudySection> m_sections;
    QHBoxLayout* m_settings;
    QPushButton* m_export;
    Banner* m_message;
    QStackedWidget* m_stack;
    QLabel* m_conditions;
    TaskRunner m_runner;
    TaskRunner m_saver{nullptr, TaskRunner::Overlap::Finish};
};

} // namespace hirka
