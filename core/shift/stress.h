#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/scenario/scenario.h"

namespace nodal {

// A what-if that is kept with the case.
struct SavedScenario {
    QString name;
    QString changes; // As a scenario file has them.

    static constexpr const char* tableName = "scenarios";
    static void fields(auto& s, auto& v) {
        v("scenario", s.name, Field::key());
        v("changes", s.changes, Field::required());
    }
    Outcome<Scenario> scenario() const;
};

// Keeps it under that name, in place of any other. With no changes, forgets the name.
Outcome<Change> keepScenario(const Inputs& inputs, const QString& name, const Scenario& scenario);

// "Load +3%; ASH_1 trips".
QString scenarioText(const Scenario& scenario);

// What is left of the emergency, or else the week ahead.
Horizon hoursOfConcern(const Case& grid);

struct StressOptions {
    bool runsStudies = false; // RUC and SCED, around each scenario's worst hour.
    Scenario draft;           // One that has not been kept.

    static void fields(auto& s, auto& v) {
        v("studies", s.runsStudies);
        v("draft", s.draft);
    }
};

// The instructions as they stand, under one scenario.
struct StressRow {
    QString name;
    Scenario changes;
    QString problem; // Why it could not be studied, or not wholly.
    std::optional<Time> worstHour;
    double marginMw = 0;
    QStringList moreDelays; // What the evaluation would pick, beyond what has been instructed.
    double moreMw = 0;
    double stillShortMw = 0; // With those delayed too.
    std::optional<double> rucShortfallMw;
    std::optional<double> rucOverloadMw;
    std::optional<double> unservedMw; // SCED's, in the worst hour, with RUC's commitments.
    std::optional<double> systemLambda;

    static void fields(auto& s, auto& v) {
        v("name", s.name);
        v("changes", s.changes);
        v("problem", s.problem);
        v("worst_hour", s.worstHour);
        v("margin_mw", s.marginMw);
        v("more_delays", s.moreDelays);
        v("more_mw", s.moreMw);
        v("still_short_mw", s.stillShortMw);
        v("ruc_shortfall_mw", s.rucShortfallMw);
        v("ruc_overload_mw", s.rucOverloadMw);
        v("unserved_mw", s.unservedMw);
        v("system_lambda", s.systemLambda);
    }
    // SCED has no say: its penalty curve leaves a little load unserved before it takes an offer at the cap.
    bool breaks() const;
};

struct StressResult {
    Time start;
    int hours = 0;
    std::vector<StressRow> rows; // The forecast itself, the standard scenarios, those that are kept, and the draft.

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("hours", s.hours);
        v("scenarios", s.rows);
    }
};

Outcome<StressResult> runStressTest(const Inputs& inputs, const StressOptions& options, const Progress& progress = {});
Report stressReport(const Inputs& inputs, const StressResult& result);

} // namespace nodal
