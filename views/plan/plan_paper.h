#pragma once

#include "model/plan/plan.h"

#include <QString>

class QPagedPaintDevice;

/// A plan on paper. Any thread may call these, and they throw InputError.
namespace hirka {

/// As PDF, XLSX or CSV, by the end of `path`.
void savePlan(const QString& path, const Plan& plan, const std::vector<Fault>& startWarnings,
              Progress& progress);
void printPlan(QPagedPaintDevice& printer, const Plan& plan, const std::vector<Fault>& startWarnings);

} // namespace hirka
