#pragma once

#include "views/shift/shift_session.h"

#include <QListWidget>

namespace hirka {

/// What has happened, the latest first.
class EventList : public QListWidget {
    Q_OBJECT

public:
    explicit EventList(const Scenario& scenario, QWidget* parent = nullptr);

    /// Adds the entries that are new; `log` only grows.
    void follow(const std::vector<LogEntry>& log);

signals:
    /// Its index in the log.
    void entryChosen(int index);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::int64_t m_startClockS;
    Yard m_yard;
    int m_followed = 0;
};

} // namespace hirka
