#pragma once

#include "core/base/progress.h"
#include "core/model/resource.h"
#include "core/model/ruc_instruction.h"
#include "core/settlement/statement.h"
#include "core/study/inputs.h"

namespace nodal {

inline constexpr int mostSettledDays = 366;
// Every QSE's lines are kept for this many days. For longer, only those of a QSE that is named.
inline constexpr int mostDaysWithAllLines = 3;

// Settles whole Operating Days from the case's own meters, prices, awards and instructions. What is missing comes back
// in the result, and as a warning.
Outcome<Settlement> settleTables(const Inputs& inputs, QDate firstDay, QDate lastDay, const QString& qse = {},
                                 const Progress& progress = {});
// One day's totals, with no lines.
Outcome<Settlement> settleTotals(const Inputs& inputs, QDate day, const Progress& progress = {});

} // namespace nodal
