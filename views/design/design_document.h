#pragma once

#include "model/design/checklist.h"
#include "model/design/elements.h"
#include "model/design/runners.h"

#include <QObject>

namespace hirka {

/// One of the routes of a yard.
struct RouteSlot {
    int track = 0; ///< 0 for the route that all tracks share
    Hump hump = Hump::Main;

    bool operator==(const RouteSlot&) const = default;
};

/// All that is shown of a route.
struct RouteStudy {
    /// Throws InputError if the profile does not fall from the crest.
    RouteStudy(std::shared_ptr<const Route> studied, const DesignBrief& brief);

    std::shared_ptr<const Route> route;
    std::vector<ProfileElement> elements;
    std::vector<RuleCheck> checks;
    std::vector<RunnerInterval> intervals;
    std::vector<Roll> rolls; ///< by Runner
};

/// The yard that is being designed, with undo. It is kept between runs of the program.
class DesignDocument : public QObject {
    Q_OBJECT

public:
    explicit DesignDocument(QObject* parent = nullptr);
    ~DesignDocument() override;

    [[nodiscard]] const Equipment& equipment() const { return m_state.equipment; }
    [[nodiscard]] const DesignBrief& brief() const { return m_brief; }
    [[nodiscard]] const RouteStudy& study() const { return *m_study; }
    [[nodiscard]] const Route& route() const { return *m_study->route; }
    /// Both crests of the route that is being edited.
    [[nodiscard]] const RoutePair& routePair() const;
    [[nodiscard]] RouteSlot slot() const { return m_state.slot; }
    [[nodiscard]] std::vector<RouteSlot> routeSlots() const;
    /// As in the plan's table. While they have faults, route() is the last sound one.
    [[nodiscard]] const std::vector<RouteRow>& rows() const;
    /// A fault's line is its row, from 1.
    [[nodiscard]] const std::vector<Fault>& rowFaults() const { return m_state.rowFaults; }
    /// The name of the file that the route came from, or a name to suggest.
    [[nodiscard]] QString fileName() const;
    /// A shift in this yard and weather.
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
    void open(const QString& path);
    void save(const QString& path);

    [[nodiscard]] bool canUndo() const { return !m_undo.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_redo.empty(); }
    void undo() { travel(m_undo, m_redo); }
    void redo() { travel(m_redo, m_undo); }

signals:
    void changed();
    void refused(const QString& message);
    void noted(const QString& message);

private:
    /// The file behind a route, whose comments and layout a save keeps.
    struct Source {
        QString name{};
        QByteArray bytes{};
    };
    struct State {
        Equipment equipment{};
        RouteSlot slot{};
        std::vector<RouteRow> unsoundRows{};
        std::vector<Fault> rowFaults{};
        std::map<std::pair<int, Hump>, Source> sources{};
    };

    bool attempt(const std::function<void(State&)>& change, bool continues = false);
    void enter(State state);
    void travel(std::vector<State>& from, std::vector<State>& to);
    [[nodiscard]] Source source() const;
    void restore();
    void remember() const;

    State m_state;
    DesignBrief m_brief;
    std::unique_ptr<RouteStudy> m_study;
    std::vector<State> m_undo;
    std::vector<State> m_redo;
};

QString slotName(RouteSlot slot);
RoutePair& routesOf(Yard& yard, int track);

} // namespace hirka
