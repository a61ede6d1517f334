#pragma once

#include "views/charts/chart_data.h"

#include <QWidget>

#include <memory>

namespace hirka {

/// Shows ChartData, with a legend, values on hover, zoom and export. It follows the theme.
///
/// Drag or Ctrl+wheel zooms, a double click shows everything, and a click on the legend hides a
/// series. From the keyboard: + and - zoom, arrows read values or with Shift pan, 0 shows everything.
class Chart : public QWidget {
    Q_OBJECT

public:
    explicit Chart(QWidget* parent = nullptr);
    ~Chart() override;

    /// Cheap enough for every frame: drawing waits for the next paint. The user's zoom is kept.
    void setData(ChartData data);
    [[nodiscard]] const ChartData& data() const;
    /// A line at this value of x, such as the present moment. Moving it redraws no series.
    void setCursorX(std::optional<double> x);

    /// The values of x and y in view; top() is the least y.
    [[nodiscard]] QRectF shownRange() const;
    void resetZoom();
    /// PNG, SVG or PDF, by the ending of the name. Throws InputError.
    void savePicture(const QString& path) const;
    /// CSV or XLSX, by the ending of the name. Throws InputError.
    void saveData(const QString& path) const;

    [[nodiscard]] QSize sizeHint() const override { return {480, 260}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {220, 130}; }

signals:
    /// A click in the plot, or Enter on the value being read, in the units of the axes.
    void clicked(QPointF value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct State;

    void addButtons();
    void redraw();
    void zoomAbout(QPointF position, double factor);
    bool handleArrow(const QKeyEvent& event);

    std::unique_ptr<State> m_state;
};

/// Draws a chart in light colours into `target`, for print. It is laid out as on a screen
/// `layoutWidthPx` wide, whatever the resolution of the device. Interface thread only.
void paintChart(QPainter& painter, const QRectF& target, const ChartData& data, int layoutWidthPx = 720);

} // namespace hirka
