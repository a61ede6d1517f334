#pragma once

#include "model/files/file_io.h"

#include <optional>

namespace hirka {

/// One breakup whose fuel was measured.
struct MeasuredTrain {
    std::string train{};
    double measuredFuelKg = 0;
    std::optional<double> workTkm{}; ///< tractive work, tonne-force·km
    std::optional<double> meanSpeedMps{};
    std::optional<double> grossT{};
    std::optional<double> measuredS{};
};

/// What one model gives for the same trains.
struct FuelColumn {
    std::string name{};       ///< its header, such as "method4_k085_kg"
    std::vector<double> kg{}; ///< by train
};

/// There is at least one train, and either a model's column or the work of every train. Each
/// optional value is given for every train or for none.
struct FuelMeasurements {
    std::vector<MeasuredTrain> trains{};
    std::vector<FuelColumn> models{}; ///< in the file's order
};

/// From CSV, TSV, XLSX or XLS. Throws InputError with every fault, by file and line.
FuelMeasurements parseFuelMeasurements(const InputFile& file);
FuelMeasurements readFuelMeasurements(const QString& path);
/// The 17 trains of table 3.5 of the thesis.
const FuelMeasurements& publishedFuelMeasurements();

} // namespace hirka
