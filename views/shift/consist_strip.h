#pragma once

#include "views/shift/release_plan.h"

#include <QWidget>

namespace hirka {

/// The sorting list as a picture, with the train's head to the right: marks over the cuts that are hard to
/// part, each wagon as tall as it is heavy, its track, and the speeds. Stretches are selected in it.
class ConsistStrip : public QWidget {
    Q_OBJECT

public:
    explicit ConsistStrip(ReleasePlan& plan, QWidget* parent = nullptr);

    /// The whole height of one cut.
    [[nodiscard]] QRectF column(int cut) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    [[nodiscard]] QRectF slot(int cut, int wagon) const;
    [[nodiscard]] int cutNear(double x) const;
    void selectUpTo(int cut, bool extends);
    void paintCuts(QPainter& painter) const;
    void paintMark(QPainter& painter, int cut) const;
    void paintSpeeds(QPainter& painter) const;

    ReleasePlan& m_plan;
    int m_anchor = 0;
};

} // namespace hirka
