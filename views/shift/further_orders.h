#pragma once

#include "model/station/observation.h"

#include <QWidget>

#include <functional>

class QLabel;
class QMenu;
class QPushButton;

namespace hirka {

/// Why an order cannot be carried out; nothing if it can.
using OrderCheck = std::function<std::optional<Text>(const Decision&)>;

/// The orders that a newcomer can do without: pulling down, lending a track, the order of humping and the
/// reserve locomotive. Under each button stands what it would do, or why it cannot.
class FurtherOrders : public QWidget {
    Q_OBJECT

public:
    FurtherOrders(const Scenario& station, OrderCheck check);

    /// `observation` must live until the next call.
    void follow(const Observation& observation, int track);

signals:
    void ordered(const hirka::Decision& decision);

private:
    struct Lever {
        QPushButton* button = nullptr;
        QLabel* note = nullptr;

        void offer(bool enabled, const QString& words) const;
    };

    Lever addLever(const char* name, const QString& text, const QString& help, bool present);
    [[nodiscard]] std::vector<std::pair<QString, Decision>> loans() const;
    [[nodiscard]] Decision reserveOrder() const;
    void showPullDown();
    void showLoan();
    void showTrains();
    void showReserve();
    void chooseLoan();
    void chooseTrain();
    static void pickFrom(QMenu* menu, const QPushButton& button);

    OrderCheck m_check;
    const Observation* m_observation = nullptr;
    int m_track = 1;
    Lever m_pullDown;
    Lever m_loan;
    Lever m_train;
    Lever m_reserve;
};

} // namespace hirka
