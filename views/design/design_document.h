#pragma once

#include "model/design/route_study.h"
#include "views/common/task_runner.h"
#include "views/design/design_draft.h"

#include <QTimer>

namespace hirka {

/// The yard that is being designed, with undo. It is kept between runs of the program.
class DesignDocument : public QObject {
    Q_OBJECT

public:
    explicit DesignDocument(QObject* parent = nullptr);
    ~DesignDocument() override;

    [[nodiscard]] const Equipment& equipment() const { return m_draft.equipment; }
    [[nodiscard]] const DesignBrief& brief() const { return m_brief; }
    [[nodiscard]] const RouteStudy& study() const { return *m_study; }
    [[nodiscard]] const Route& route() const { return *m_study->route; }
    /// Both crests of the route that is being edited.
    [[nodiscard]] const RoutePair& routePair() const;
    [[nodiscard]] RouteSlot slot() const { return m_draft.slot; }
    /// As in the plan's table. While they have faults, route() is the last sound one.
    [[nodiscard]] const std::vector<RouteRow>& rows() const;
    /// A fault's line is its row, from 1.
    [[nodiscard]] const std::vector<Fault>& rowFaults() const { return m_rowFaults; }
    /// The name of the file that the route came from, or a name to suggest.
    [[nodiscard]] QString fileName() const;
    /// A shift in this yard and weather, with all else as at the station or in the scenario that was opened.
    [[nodiscard]] Scenario scenario() const;

    void select(RouteSlot slot);
    void setBrief(const DesignBrief& brief);
    /// These emit refused() and change nothing if the change throws InputError. With `continues`, a
    /// change joins the one before it as one step of undo.
    bool editRoute(const std::function<Route(const Route&)>& change, bool continues = false);
    bool editYard(const std::function<void(Equipment&, RouteSlot&)>& change);
    void setRows(std::vector<RouteRow> rows);
    /// Puts a newly designed route in place, and derives the low hump beside it anew if it must.
    void adopt(const std::shared_ptr<const Route>& route, Hump hump);
    /// A route file takes the place of the route that is being edited, and a scenario that of the whole yard.
    void open(const QString& path);
    /// Starts again from the chosen station; undo goes back.
    void takeStation();
    /// Saves the route that is being edited; emits refused() if it cannot.
    bool save(const QString& path);
    /// Keeps the latest changes for the next run now, not after a rest. False if they cannot be kept.
    bool keep();

    [[nodiscard]] bool canUndo() const { return !m_undo.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_redo.empty(); }
    void undo() { travel(m_undo, m_redo); }
    void redo() { travel(m_redo, m_undo); }

signals:
    void changed();
    void refused(const QString& message);
    void noted(const QString& message);

private:
    bool attempt(const std::function<void(DesignDraft&)>& change, bool continues = false);
    void followStation();
    void enter(DesignDraft draft);
    void travel(std::vector<DesignDraft>& from, std::vector<DesignDraft>& to);
    [[nodiscard]] RouteSource source() const;

    DesignDraft m_draft;
    DesignBrief m_brief;
    std::unique_ptr<RouteStudy> m_study;
    std::vector<Fault> m_rowFaults;
    std::vector<DesignDraft> m_undo;
    std::vector<DesignDraft> m_redo;
    QByteArray
        m_stationHump; ///< tells when the station's hump is no longer the one that the design began from
    bool m_kept = true;
    QTimer m_rest;
    TaskRunner m_reader;
};

} // namespace hirka
