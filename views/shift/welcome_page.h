#pragma once

#include "views/common/task_runner.h"
#include "views/common/workspace.h"

#include <QScrollArea>

class QLineEdit;
class QPushButton;
class QSpinBox;

namespace hirka {

class Banner;
class SegmentedChoice;
class SideView;
struct SessionInfo;

/// What the Shift screen shows while no shift is played: the ways to start one.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    /// It shows the progress of `opening`.
    WelcomePage(Workspace& workspace, TaskRunner& opening, QWidget* parent = nullptr);

    /// Orders a shift in the mode and variant that are chosen here, or a lesson in its own mode.
    void order(Scenario scenario);
    void showError(const QString& message);
    /// Offers the way back to the shift of this name, or else to resume one that was interrupted.
    void offerReturn(const std::optional<QString>& runningShift);

signals:
    void resumeWanted(qint64 session);
    void returnWanted();
    void fileWanted();

private:
    QWidget* makeHero();
    QLayout* makeOptions();
    QLayout* makeTiles();
    void showStation();
    void dismissOffer();
    void offerToResume(const SessionInfo& shift);

    Workspace& m_workspace;
    Banner* m_error;
    Banner* m_offer;
    QPushButton* m_takeOffer;
    QPushButton* m_dismiss;
    std::optional<qint64> m_interrupted;
    int m_offers = 0; ///< so that a late answer from the history replaces no newer offer
    QLineEdit* m_trainee = nullptr;
    SegmentedChoice* m_mode = nullptr;
    QSpinBox* m_variant = nullptr;
    QPushButton* m_station = nullptr;
    SideView* m_picture = nullptr;
    TaskRunner m_picturing;
};

} // namespace hirka
