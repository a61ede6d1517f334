#pragma once

#include "model/base/fault.h"

#include <optional>

/// The risk model of Bantiukova, "Managing the safety of breaking up trains on humps".
namespace hirka {

/// What was seen over some period. Incidents count the cuts that had one.
struct RiskRecord {
    double cuts = 0;
    double operatorIncidents = 0;
    double otherIncidents = 0;
    double incidentCost = 10000; ///< UAH; the published mean for 2013

    [[nodiscard]] std::vector<Fault> faults() const;
};

/// In hryvnias for each cut.
struct Risk {
    double byOperator = 0;
    double byOtherCauses = 0;

    [[nodiscard]] double total() const { return byOperator + byOtherCauses; }
};

/// Formula 1. Throws InputError.
Risk riskOf(const RiskRecord& record);

/// Something that the station's management can do.
struct ManagementAction {
    Text name{};
    double cost = 0;           ///< UAH
    double avoidedPercent = 0; ///< of the incidents of its kind

    [[nodiscard]] double incidentsLeft(double incidents) const;
    /// For a station that knows the count, not the share.
    void setIncidentsLeft(double left, double incidents);
    [[nodiscard]] std::vector<Fault> faults() const;
};

struct ActionTables {
    std::vector<ManagementAction> operators{};
    std::vector<ManagementAction> services{}; ///< track, signalling, wagon and power maintenance
};

constexpr double kMaxRiskAmount = 1e12;

/// Assumed figures that show the form of the tables; the paper prints none.
ActionTables exampleActions();

/// At most one action from each table, by its row.
struct ActionPair {
    std::optional<int> forOperators{};
    std::optional<int> forServices{};
    double cost = 0;
    double risk = 0;
};

struct ActionChoice {
    bool meetsAllowedRisk = false;
    ActionPair pair{}; ///< the cheapest that meets it; when none does, the one with the least risk
    Text verdict{};
};

/// Doing nothing is always among the choices. Throws InputError.
ActionChoice chooseActions(const RiskRecord& record, const ActionTables& tables, double allowedRisk);

} // namespace hirka
