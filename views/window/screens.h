#pragma once

#include "views/common/workspace.h"

#include <QStackedWidget>

#include <array>

namespace hirka {

class ShiftScreen;

enum class Screen : std::uint8_t { Shift, Lab, Desk, Studies, History, Station, Plan };
constexpr int kScreens = 7;

/// Builds each screen when it is first shown, and hands it the work that the Workspace announces.
/// Windows that it opens belong to `owner`.
class Screens : public QStackedWidget {
    Q_OBJECT

public:
    Screens(Workspace& workspace, QWidget* owner);

    QWidget* open(Screen screen);
    [[nodiscard]] Screen current() const { return m_current; }
    [[nodiscard]] ShiftScreen* shift() const;
    /// At the page for the window or screen that is in use.
    void showManual();
    /// False if the user keeps one open, for its unsaved work.
    [[nodiscard]] bool closeWindows();
    /// Asks about unsaved work on each screen but the Shift screen, whose shift can be handed on.
    [[nodiscard]] bool mayDiscard();
    /// Whether a screen has been opened whose results are kept nowhere else.
    [[nodiscard]] bool holdResults() const;

signals:
    void opened(hirka::Screen screen);

private:
    QWidget* build(Screen screen);
    void wireScreens();
    void wireWindows();
    template <typename Window>
    Window* newWindow();
    template <typename Window>
    Window* onlyWindow();

    Workspace& m_workspace;
    QWidget* m_owner;
    Screen m_current = Screen::Shift;
    std::array<QWidget*, kScreens> m_built{};
};

} // namespace hirka
