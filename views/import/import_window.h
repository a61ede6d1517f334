#pragma once

#include "views/common/task_runner.h"
#include "views/import/chosen_traffic.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPushButton;
class QStackedWidget;
class QTabWidget;

namespace hirka {

class Banner;
class LazyPage;
class NewDestinationsPage;
class PeriodPicker;
class PreviewPage;
class ProgressStrip;
class SpeedsPage;
class Workspace;

/// Takes a station's recorded traffic: shows how the file was understood and what is wrong with it,
/// gives the flow's statistics, and starts a shift on it or on traffic like it.
class ImportWindow : public QDialog {
    Q_OBJECT

public:
    explicit ImportWindow(Workspace& workspace, QWidget* parent = nullptr);

    void load(const QString& path);

signals:
    /// A file has been read, or read again after a correction.
    void loaded();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// All that decides how a file is read.
    struct Source {
        QString path{};
        TrafficOptions options{};
        Scenario station{};
        std::vector<std::string> headers{}; ///< as they read with no corrections, which are kept under them
        bool recalled = false;              ///< the corrections were made for an earlier file
        std::vector<UnplannedDestination>
            given{}; ///< tracks that the user chose, and that the station lacks yet

        [[nodiscard]] Scenario planned() const;
    };
    /// What becomes of the corrections to files with the same header.
    enum class Corrections : std::uint8_t { Leave, Recall, Keep };

    QWidget* makeWelcome();
    QLayout* makeHeader();
    QWidget* makeTabs();
    QLayout* makeFooter();

    void chooseFile();
    void chooseStation();
    void useStation(Scenario station);
    void useChosenStation();
    void keepDestinations();
    void beginWork(const QString& caption, Banner* failures);
    void read(const Source& source, Corrections corrections = Corrections::Leave);
    void showTraffic();
    void showStatus();
    void showPeriod();
    void enableActions();
    [[nodiscard]] std::span<const RecordedTrain> chosenTrains() const;
    [[nodiscard]] ChosenTraffic chosenTraffic() const;
    void startShift(TrafficUse use);
    void saveScenario(TrafficUse use);

    Workspace& m_workspace;
    TaskRunner m_runner;
    Source m_source;
    bool m_atChosenStation = true;
    std::shared_ptr<const RecordedTraffic> m_traffic;

    Banner* m_banner = nullptr;   ///< above the file's name: a file that cannot be opened
    Banner* m_outcome = nullptr;  ///< above the period and the buttons: what comes of them
    Banner* m_failures = nullptr; ///< whichever of the two stands by the work that is running
    ProgressStrip* m_progress = nullptr;
    QStackedWidget* m_pages = nullptr;
    QLabel* m_fileName = nullptr;
    QPushButton* m_stationButton = nullptr;
    QTabWidget* m_tabs = nullptr;
    PreviewPage* m_preview = nullptr;
    LazyPage* m_flow = nullptr;
    SpeedsPage* m_speeds = nullptr;
    NewDestinationsPage* m_destinations = nullptr;
    Banner* m_status = nullptr;
    QCheckBox* m_leaveOut = nullptr;
    PeriodPicker* m_period = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_generate = nullptr;
    QPushButton* m_train = nullptr;
};

} // namespace hirka
