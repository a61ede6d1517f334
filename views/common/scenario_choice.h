#pragma once

#include "model/station/scenario.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QComboBox;

namespace hirka {

class Banner;

/// The source of a yard and its rates on one screen. It follows the chosen station, and also offers the
/// working yard, the published one and a scenario from a file.
class ScenarioChoice : public QWidget {
    Q_OBJECT

public:
    /// The first entries of the list.
    enum BuiltIn : std::uint8_t { WorkingYard, PublishedYard, BuiltInCount };

    explicit ScenarioChoice(QWidget* parent = nullptr) : ScenarioChoice(WorkingYard, parent) {}
    explicit ScenarioChoice(BuiltIn first, QWidget* parent = nullptr);

    [[nodiscard]] const Scenario& scenario() const { return m_scenarios[m_chosen]; }
    /// As the list names it.
    [[nodiscard]] QString title() const;
    [[nodiscard]] bool fromFile() const { return m_chosen >= BuiltInCount; }
    /// Shows what is wrong with a bad file, and keeps the present scenario.
    void open(const QString& path);

signals:
    void changed();

private:
    void choose(int index);
    void followStation();

    std::vector<Scenario> m_scenarios;
    BuiltIn m_first;    ///< while the station is the working yard
    int m_station = -1; ///< its entry, unless it is one of the built-in ones
    int m_chosen;
    QComboBox* m_list;
    Banner* m_error;
    TaskRunner m_reader;
};

} // namespace hirka
