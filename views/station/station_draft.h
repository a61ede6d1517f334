#pragma once

#include "model/station/scenario.h"

#include <QObject>
#include <QTimer>

#include <functional>

namespace hirka {

/// The station in the editor, with undo. While it differs from the chosen one it is kept between runs, faults
/// and all.
class StationDraft : public QObject {
    Q_OBJECT

public:
    explicit StationDraft(QObject* parent = nullptr);
    ~StationDraft() override;

    [[nodiscard]] const Scenario& station() const { return m_station; }
    /// For controls that write straight into it, and then call noteEdit().
    [[nodiscard]] Scenario& writable() { return m_station; }
    [[nodiscard]] bool modified() const;
    /// It has not been saved yet.
    [[nodiscard]] bool isNew() const { return m_noted.source.isEmpty(); }

    /// Emits refused() and changes nothing if `change` throws InputError.
    bool edit(const std::function<void(Scenario&)>& change);
    void noteEdit();
    void beginNew(const Scenario& station);
    /// Goes back to the chosen station.
    void discard();
    /// Saves it, to `path` if one is given, and makes it the chosen one. Emits refused() if it cannot.
    bool save(const QString& path = {});
    /// Keeps the draft for the next run now, not after a rest. False if it cannot be kept.
    bool keep();

    [[nodiscard]] bool canUndo() const { return !m_undo.empty(); }
    void undo();

signals:
    void changed();
    void refused(const QString& message);

private:
    struct Step {
        Scenario station{};
        QString source{}; ///< where it came from; empty for a new one
    };

    void enter(Step step);
    void recall();
    void followChosen();

    Scenario m_station;
    Step m_noted;
    Step m_chosen; ///< as it was when the draft last saw it
    std::vector<Step> m_undo;
    QTimer m_rest;
};

} // namespace hirka
