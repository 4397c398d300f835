#pragma once

#include "core/base/progress.h"
#include "core/model/resource.h"
#include "core/model/ruc_instruction.h"
#include "core/settlement/statement.h"
#include "core/study/inputs.h"

#include <QJsonObject>

namespace nodal {

struct SettleOptions {
    // With neither: the days that the meters cover; with no meters, the day that the studies run; and in a case of CRRs
    // alone, their term.
    QDate firstDay;
    QDate lastDay;
    QString qse;              // Keep only this one's lines.
    bool runsStudies = false; // Even where the case has meters or prices for those days.

    static void fields(auto& s, auto& v) {
        v("first_day", s.firstDay);
        v("last_day", s.lastDay);
        v("qse", s.qse);
        v("run_studies", s.runsStudies);
    }
};

// A case that has all that settlement reads, and the days to settle.
struct SettlementSource {
    Inputs inputs;
    QDate firstDay;
    QDate lastDay;
    std::vector<StudiedDay> studies;
};
// Runs each day's studies where the case has neither meters nor real-time prices for those days.
Outcome<SettlementSource> settlementSource(const Inputs& inputs, const SettleOptions& options,
                                           const Progress& progress = {});

// The study "settle".
Outcome<Settlement> runSettlement(const Inputs& inputs, const SettleOptions& options = {},
                                  const Progress& progress = {});

struct SettlementComparisonOptions : SettleOptions {
    QJsonObject otherRules; // As RuleSet::toJsonObject() gives it.

    static void fields(auto& s, auto& v) {
        SettleOptions::fields(s, v);
        v("other_rules", s.otherRules, Field::required());
    }
};

// Both without their lines.
struct SettlementComparison {
    Settlement first;
    Settlement second;

    static void fields(auto& s, auto& v) {
        v("first", s.first, Field::required());
        v("second", s.second, Field::required());
    }
};

// The study "settle_compare". Where the studies make the meters, each rule set runs its own.
Outcome<SettlementComparison> compareSettlements(const Inputs& inputs, const SettlementComparisonOptions& options,
                                                 const Progress& progress = {});

} // namespace nodal
