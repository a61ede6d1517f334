#pragma once

#include "views/common/task_runner.h"
#include "views/design/design_document.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace hirka {

class Banner;
class Chart;
class NumberSlider;
class ResultTable;
struct CrestSearch;

/// The best place for the crest of the main hump, and a low hump beside it.
class CrestsPage : public QWidget {
    Q_OBJECT

public:
    explicit CrestsPage(DesignDocument& document, QWidget* parent = nullptr);

signals:
    void adopted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* buildCrest();
    QWidget* buildLowHump();
    void start();
    void showSearch(const CrestSearch& search);
    void showLowHump();

    DesignDocument& m_document;
    TaskRunner m_searcher;
    std::shared_ptr<const Route> m_bestCrest;
    std::shared_ptr<const Route> m_lowHump;
    Banner* m_crestBanner;
    QLabel* m_crestWords;
    Chart* m_crestChart;
    ResultTable* m_crestTable;
    QPushButton* m_moveCrest;
    Banner* m_lowBanner;
    QLabel* m_lowWords;
    NumberSlider* m_gradient;
    Chart* m_lowChart;
    QPushButton* m_useLow;
};

} // namespace hirka
