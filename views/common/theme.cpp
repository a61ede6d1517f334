#include "views/common/theme.h"

#include "views/common/flat_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QSettings>
#include <QToolTip>

#include <array>

namespace hirka {
namespace {

const char* const kStyleSheet = R"(
hirka--Card, hirka--StatTile { background: @card; border: 1px solid @border; border-radius: 8px; }
hirka--Card hirka--StatTile { background: @inset; border-color: @inset; }
QLabel[role="muted"], QLabel[role="caption"] { color: @muted; }
QLabel[tone="accent"] { color: @accent; }
QLabel[tone="good"] { color: @good; }
QLabel[tone="warning"] { color: @warning; }
QLabel[tone="danger"] { color: @danger; }
QPushButton { background: @card; border: 1px solid @border; border-radius: 6px; padding: 5px 12px; outline: 0; }
QPushButton:hover { background: @inset; }
QPushButton:pressed, QPushButton:checked { background: @soft; border-color: @accent; }
QPushButton:focus { border: 2px solid @accent; padding: 4px 11px; }
QPushButton[role="primary"] { background: @accent; border-color: @accent; color: @onAccent; font-weight: 600; }
QPushButton[role="primary"]:hover { background: @hover; }
QPushButton[role="primary"]:focus { border-color: @text; }
QPushButton:disabled, QPushButton[role="primary"]:disabled { background: @inset; border-color: @grid; color: @faint; }
QPushButton[role="segment"] { background: transparent; border-color: transparent; color: @muted; padding: 3px 9px; border-radius: 5px; }
QPushButton[role="segment"]:hover { color: @text; }
QPushButton[role="segment"]:checked { background: @card; border-color: @accent; color: @text; }
QPushButton[role="segment"]:focus { border-color: @accent; padding: 2px 8px; }
QPushButton[role="segment"]:disabled { color: @faint; }
QPushButton[role="segment"]:checked:disabled { border-color: @border; }
hirka--SegmentedChoice { background: @inset; border: 1px solid @grid; border-radius: 7px; }
QToolButton { background: transparent; border: 1px solid transparent; border-radius: 6px; padding: 4px; }
QToolButton:hover { background: @grid; }
QToolButton:checked, QToolButton:pressed { background: @soft; }
QToolButton:focus { border-color: @accent; }
QToolButton::menu-indicator { image: none; }
QAbstractItemView { background: @card; border: 1px solid @grid; border-radius: 4px; gridline-color: @grid;
    selection-background-color: @soft; selection-color: @text; }
QAbstractItemView:focus { border-color: @accent; }
QHeaderView { border: none; border-radius: 0; }
QHeaderView::section, QTableCornerButton::section { background: @card; color: @muted; border: none;
    border-bottom: 1px solid @border; padding: 4px 6px; }
QTabWidget::pane { border: none; border-top: 1px solid @border; top: -1px; }
QTabBar { outline: 0; }
QTabBar::tab { background: transparent; color: @muted; padding: 7px 12px; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: @text; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:selected:focus { background: @soft; }
QTabBar QToolButton { background: @window; border-radius: 0; }
QGroupBox { border: none; margin-top: 22px; }
QGroupBox::title { subcontrol-origin: margin; top: 4px; color: @muted; }
QScrollArea, QScrollArea > #qt_scrollarea_viewport, QScrollArea > #qt_scrollarea_viewport > .QWidget
    { background: transparent; border: none; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 11px; }
QScrollBar:horizontal { height: 11px; }
QScrollBar::handle { background: @border; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: @muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QSplitter::handle { background: transparent; }
QSplitter::handle:hover { background: @soft; }
QProgressBar { background: @grid; border: none; border-radius: 3px; text-align: center; }
QProgressBar::chunk { background: @accent; border-radius: 3px; }
QMenuBar { background: @card; border-bottom: 1px solid @border; }
QMenuBar::item { padding: 4px 10px; background: transparent; }
QMenuBar::item:selected { background: @soft; }
QMenu { background: @card; border: 1px solid @border; padding: 4px; }
QMenu::item { padding: 5px 24px 5px 12px; border-radius: 4px; }
QMenu::item:selected { background: @soft; color: @text; }
QMenu::item:disabled { color: @faint; }
QMenu::separator { height: 1px; background: @grid; margin: 4px 6px; }
QToolTip { background: @card; color: @text; border: 1px solid @border; padding: 5px; }
)";

QColor faintText(const Colours& c)
{
    return blend(c.card, c.muted, 0.6);
}

QString styleSheetFor(const Colours& c)
{
    const std::pair<const char*, QColor> names[] = {
        {"@window", c.window},   {"@card", c.card},        {"@inset", c.inset},
        {"@border", c.border},   {"@grid", c.grid},        {"@text", c.text},
        {"@muted", c.muted},     {"@accent", c.accent},    {"@onAccent", c.onAccent},
        {"@soft", c.accentSoft}, {"@good", c.good},        {"@warning", c.warning},
        {"@danger", c.danger},   {"@faint", faintText(c)}, {"@hover", blend(c.accent, c.text, 0.18)}};
    QString sheet = kStyleSheet;
    for (const auto& [name, colour] : names)
        sheet.replace(name, colour.name());
    return sheet;
}

QPalette paletteFor(const Colours& c)
{
    QPalette palette(c.card, c.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, faintText(c));
    }
    palette.setColor(QPalette::Base, c.card);
    palette.setColor(QPalette::AlternateBase, blend(c.card, c.inset, 0.6));
    palette.setColor(QPalette::ToolTipBase, c.card);
    palette.setColor(QPalette::PlaceholderText, c.muted);
    palette.setColor(QPalette::Highlight, c.accent);
    palette.setColor(QPalette::HighlightedText, c.onAccent);
    palette.setColor(QPalette::Link, c.accent);
    palette.setColor(QPalette::LinkVisited, c.accent);
    palette.setColor(QPalette::Mid, c.border);
    return palette;
}

} // namespace

Theme& Theme::instance()
{
    static Theme theme;
    return theme;
}

ThemeMode Theme::preferred()
{
    // Read once, before our own palette replaces the system's.
    static const bool systemIsDark = QApplication::palette().window().color().lightness() < 128;
    const QString name = QSettings().value("theme", systemIsDark ? "dark" : "light").toString();
    return name == "dark" ? ThemeMode::Dark : ThemeMode::Light;
}

void Theme::apply(ThemeMode mode)
{
    m_mode = mode;
    if (!m_styled) {
        m_styled = true;
        QApplication::setStyle(new FlatStyle);
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily("Inter"))
            font.setFamily("Inter");
        font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
        QApplication::setFont(font);
    }
    // Widgets take a new palette only while no style sheet holds the old one.
    qApp->setStyleSheet({});
    QApplication::setPalette(paletteFor(colours()));
    QToolTip::setPalette(QApplication::palette());
    qApp->setStyleSheet(styleSheetFor(colours()));
    emit changed();
}

void Theme::choose(ThemeMode mode)
{
    QSettings().setValue("theme", mode == ThemeMode::Dark ? "dark" : "light");
    apply(mode);
}

const Colours& colours()
{
    return colours(Theme::instance().mode());
}

const Colours& colours(ThemeMode mode)
{
    static const Colours light{.window = 0xeef1f5,
                               .card = 0xffffff,
                               .inset = 0xf2f4f8,
                               .border = 0xd3d9e2,
                               .grid = 0xe6eaf0,
                               .text = 0x1b2430,
                               .muted = 0x5c6979,
                               .accent = 0x1f66d0,
                               .onAccent = 0xffffff,
                               .accentSoft = 0xe0ebfb,
                               .good = 0x1a7f4e,
                               .warning = 0xa86200,
                               .danger = 0xc5333a,
                               .rail = 0x9aa6b5,
                               .ground = 0xe5eae6,
                               .wagon = 0x66768a,
                               .mainHump = 0x1f66d0,
                               .lowHump = 0xd2701a};
    static const Colours dark{.window = 0x11161d,
                              .card = 0x1a212b,
                              .inset = 0x222b37,
                              .border = 0x344050,
                              .grid = 0x28323f,
                              .text = 0xe3e9f1,
                              .muted = 0x97a5b7,
                              .accent = 0x62a3f7,
                              .onAccent = 0x0c1522,
                              .accentSoft = 0x233a58,
                              .good = 0x55c690,
                              .warning = 0xeab04f,
                              .danger = 0xf47b7f,
                              .rail = 0x566579,
                              .ground = 0x232e34,
                              .wagon = 0x8d9db2,
                              .mainHump = 0x62a3f7,
                              .lowHump = 0xf0a05a};
    return mode == ThemeMode::Dark ? dark : light;
}

QColor toneColour(Tone tone)
{
    const Colours& c = colours();
    return std::array{c.text, c.accent, c.good, c.warning, c.danger}[static_cast<int>(tone)];
}

QColor seriesColour(int index)
{
    return seriesColour(index, Theme::instance().mode());
}

QColor seriesColour(int index, ThemeMode mode)
{
    constexpr std::array<QRgb, 8> light{0x1f66d0, 0xd2701a, 0x14917e, 0x8b55c9,
                                        0xc74a7e, 0x6f8f1f, 0x1b93bd, 0x96693f};
    constexpr std::array<QRgb, 8> dark{0x62a3f7, 0xf0a05a, 0x45c7b2, 0xb791ee,
                                       0xee86b0, 0xa9c75a, 0x5cc6ea, 0xc9a27c};
    return (mode == ThemeMode::Dark ? dark : light)[static_cast<unsigned>(index) % light.size()];
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QColor blend(const QColor& base, const QColor& over, double share)
{
    const auto mix = [share](int from, int to) { return qRound(from + (to - from) * share); };
    return {mix(base.red(), over.red()), mix(base.green(), over.green()), mix(base.blue(), over.blue())};
}

QFont scaledFont(double scale, QFont::Weight weight)
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

} // namespace hirka
