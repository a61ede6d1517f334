#pragma once

#include "views/common/task_runner.h"
#include "views/debrief/work_drawing.h"

#include <QAbstractScrollArea>

namespace hirka {

/// The graph of work done. Ctrl+wheel, + and - zoom, 0 shows everything, and a click or
/// Ctrl+Left and Ctrl+Right pick out a train.
class WorkGraph : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit WorkGraph(std::shared_ptr<const ShownShift> shift, QWidget* parent = nullptr);

    explicit WorkGraph(WorkDrawing drawing, QWidget* parent = nullptr);

    /// Above 1 it looks closer, around the middle of the view.
    void zoom(double factor);
    void showAll();
    [[nodiscard]] double shownS() const { return m_shownS; }
    [[nodiscard]] int rowCount() const;
    /// The ordinal of the train that is picked out, or -1.
    [[nodiscard]] int followedTrain() const { return m_train; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void zoomAround(double factor, double timeS);
    void fitScrollBars();
    void follow(int train);

    std::optional<WorkDrawing> m_drawing;
    double m_shownS = 1;
    int m_train = -1;
    TaskRunner m_runner;
};

} // namespace hirka
