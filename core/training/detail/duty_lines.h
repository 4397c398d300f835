#pragma once

#include "core/training/score.h"

// The measures for what a trainee hears, judges and orders. Each is out of its weight, until the score is scaled to
// 100.
namespace nodal {

ScoreLine scoreLine(const char* code, const QString& name, double outOf, double share, const QString& reason,
                    std::vector<Lapse> lapses = {});
ScoreLine readBackLine(const Simulation& run);
ScoreLine acknowledgementLine(const Simulation& run);
// `isNeedUnmet`: the emergency began well short of what could have been found for it.
ScoreLine judgementLine(const Simulation& run, bool isNeedUnmet);
Outcome<ScoreLine> newDatesLine(const Simulation& run, const Progress& progress);
ScoreLine emergencyLine(const EmergencyDesk& desk);

} // namespace nodal
