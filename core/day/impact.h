#pragma once

#include "core/day/operating_day.h"
#include "core/study/kinds.h"

#include <QJsonObject>

// What a decision costs and prevents: one Operating Day without it and with it.
namespace nodal {

struct ImpactOptions {
    QDate day; // None: dayOfInterest().
    // Outages. With none, and no other rules: those of the standing instructions, or else the verified selection.
    QStringList delay;
    QJsonObject withRules; // As RuleSet::toJsonObject() gives it.

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("delay", s.delay);
        v("with_rules", s.withRules);
    }
};

struct Impact {
    QStringList delayed;
    bool changesRules = false;
    OperatingDay without;
    OperatingDay with;

    static void fields(auto& s, auto& v) {
        v("delayed", s.delayed);
        v("changes_rules", s.changesRules);
        v("without", s.without, Field::required());
        v("with", s.with, Field::required());
    }
};

struct ImpactStudy : StudyTypes<ImpactOptions, Impact> {
    static constexpr const char* name = "impact";
};

// The study "impact". An outage that has no instruction yet is given one, as of the case's clock.
Outcome<Impact> runImpact(const Inputs& inputs, const ImpactOptions& options = {}, const Progress& progress = {});

// One sentence: what the decision prevents, and what it costs.
QString impactHeadline(const Impact& impact);
// Its tables are in the order of ImpactTable.
Report impactReport(const Inputs& inputs, const Impact& impact);
enum class ImpactTable { Figures, Qses, Hours, Shortages };

} // namespace nodal
