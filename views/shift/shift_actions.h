#pragma once

#include <QObject>
#include <QPointer>

#include <array>

class QAction;
class QMenu;

namespace hirka {

class ShiftSession;

/// The commands of a running shift, shared by the top bar and the window's menu.
class ShiftActions : public QObject {
    Q_OBJECT

public:
    /// In rising order; the last one is ShiftSession::kAutomaticFactor.
    static constexpr std::array<double, 4> kTimeFactors{1, 10, 60, 0};

    explicit ShiftActions(QWidget* screen);

    /// With null, the commands are off.
    void setSession(ShiftSession* session);
    [[nodiscard]] static int factorIndex(const ShiftSession& session);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    [[nodiscard]] QMenu* policyMenu() const { return m_policies; }
    [[nodiscard]] QAction* pause() const { return m_pause; }
    [[nodiscard]] QAction* next() const { return m_next; }
    [[nodiscard]] QAction* park() const { return m_park; }
    [[nodiscard]] QAction* autopilot() const { return m_autopilot; }
    /// Outside lessons, the dialogs show advice without being asked.
    [[nodiscard]] bool adviceAtOnce() const;

signals:
    /// The person asks to see the decision, or the summary, that is waiting.
    void sheetWanted();
    void parkWanted();
    void failed(const QString& message);

private:
    void refresh();
    void fillPolicyMenu();
    void loadPolicy(const QString& path);

    QPointer<ShiftSession> m_session;
    QWidget* m_screen;
    QMenu* m_menu;
    QMenu* m_policies;
    QAction* m_pause;
    QAction* m_next;
    QAction* m_park;
    QAction* m_factor;
    QAction* m_autopilot;
    QAction* m_rush;
    QAction* m_advice;
};

} // namespace hirka
