#pragma once

#include "views/common/task_runner.h"
#include "views/common/unsaved_work.h"
#include "views/station/station_draft.h"

#include <QStackedWidget>

class QAbstractButton;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace hirka {

class Banner;
class GuidedStart;

/// The one place where a station is chosen, made and edited.
class StationScreen : public QStackedWidget, public UnsavedWork {
    Q_OBJECT

public:
    explicit StationScreen(QWidget* parent = nullptr);
    ~StationScreen() override;

    [[nodiscard]] const Scenario& station() const { return m_draft.station(); }
    /// Chooses a built-in station by its key, or the station of a scenario file.
    void choose(const QString& source);
    /// Puts the hump of `designed` into the draft.
    void takeDesign(const Scenario& designed);
    /// The draft is kept for the next run, so this asks only where that fails.
    [[nodiscard]] bool mayDiscard() override;

private:
    QLayout* buildBar();
    QWidget* buildSide();
    void addPages();
    void startNew();
    void saveAs();
    bool save(const QString& path = {});
    bool mayReplaceDraft();
    void listStations();
    void showDraft();

    StationDraft m_draft;
    TaskRunner m_reader;
    QWidget* m_editor;
    GuidedStart* m_guide = nullptr;
    QComboBox* m_stations = nullptr;
    QLabel* m_state = nullptr;
    QAbstractButton* m_undo = nullptr;
    QPushButton* m_discard = nullptr;
    QPushButton* m_save = nullptr;
    QLineEdit* m_name = nullptr;
    QListWidget* m_list = nullptr;
    QStackedWidget* m_pages;
    Banner* m_banner;
};

} // namespace hirka
