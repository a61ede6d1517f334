#pragma once

#include "model/hump/placing.h"
#include "model/station/scenario.h"

#include <QWidget>

#include <functional>

class QVBoxLayout;

namespace hirka {

class Banner;
class Card;
class Chart;
class ResultTable;
class StatTile;

/// Times the placing of a no-hump cut by locomotive. It opens on the published example.
class PlacingPage : public QWidget {
    Q_OBJECT

public:
    explicit PlacingPage(QWidget* parent = nullptr);

    /// Takes its norms and its operator's choices.
    void setScenario(const Scenario& scenario);

private:
    /// What the form holds. Each control writes to one field.
    struct Form {
        PlacingTask task{};
        Shunting shunting{};
        int wagonType = static_cast<int>(WagonType::Covered);
        double meetingPointM = 0;
        bool fenced = false;
        QString groups = QStringLiteral("1");
        QString gapsM{};
    };

    Card* makeTaskCard();
    Card* makeChoiceCard();
    void addCount(QVBoxLayout* form, const char* name, const QString& caption, int& field, int low);
    void addNumber(QVBoxLayout* form, const char* name, const QString& caption, double& field, double low,
                   double high);
    void addTick(QVBoxLayout* form, const char* name, const QString& caption, bool& field,
                 const QString& help);
    void addLine(QVBoxLayout* form, const char* name, const QString& caption, QString& field,
                 const QString& help);
    /// Throws InputError.
    [[nodiscard]] PlacingTask task() const;
    void calculate();
    void showPlacing(const Placing& placing);

    Form m_form;
    Stock m_stock;
    std::vector<std::function<void()>> m_refreshers; ///< each shows its field in its control
    Banner* m_error;
    std::array<StatTile*, 4> m_tiles;
    ResultTable* m_operations;
    Chart* m_chart;
};

} // namespace hirka
