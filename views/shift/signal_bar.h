#pragma once

#include <QWidget>

namespace hirka {

class SegmentedChoice;
class ShiftSession;

/// The dispatcher's hand on the hump signal while a train is being broken up.
class SignalBar : public QWidget {
    Q_OBJECT

public:
    explicit SignalBar(ShiftSession& session, QWidget* parent = nullptr);

    /// `live` is false while an earlier moment is shown.
    void follow(bool live);

signals:
    void failed(const QString& message);

private:
    void give(int index);
    [[nodiscard]] int orderInForce() const;

    ShiftSession& m_session;
    std::vector<std::optional<double>> m_speedsMps; ///< of each choice, as a SignalChange takes it
    SegmentedChoice* m_choice;
};

} // namespace hirka
