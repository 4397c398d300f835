#pragma once

#include "core/base/json.h"
#include "core/study/inputs.h"

namespace nodal {

enum class ChangeKind { Load, Wind, Solar, Trip, MoveOutage, Limit, FuelPrice, Rule };
Codes<ChangeKind> codesOf(ChangeKind);

// One way in which the grid might differ. It lasts from the case's clock on, unless it has a start or an end.
struct GridChange {
    ChangeKind kind = ChangeKind::Load;
    std::optional<Time> start; // Of a moved outage: its new start. With none, it is not taken.
    std::optional<Time> end;
    std::optional<double> percent; // More load, wind, solar, rating or fuel price; less if negative.
    std::optional<double> mw;      // More load; the size of a trip that is only a derate; or a branch's new rating.
    QString resource;              // A trip takes a Resource, every configuration of a train, or a branch.
    QString branch;
    QString outage;
    std::optional<double> price; // Of gas, $/MMBtu.
    QString rule;                // As "topic.key".
    QJsonValue value;

    static void fields(auto& s, auto& v) {
        v("change", s.kind, Field::required());
        v("start", s.start);
        v("end", s.end);
        v("percent", s.percent, Field::optional().between(-100, 1e4));
        v("mw", s.mw, Field::optional().between(-1e6, 1e6));
        v("resource", s.resource);
        v("branch", s.branch);
        v("outage", s.outage);
        v("price", s.price, Field::optional().between(-1e4, 1e4));
        v("rule", s.rule);
        v("value", s.value);
    }
};

using Scenario = std::vector<GridChange>;

// The inputs with each change made in turn, marked as a what-if. A problem's `column` names the change, as "[2]".
Outcome<Inputs> withScenario(const Inputs& inputs, const Scenario& scenario);
// The refusal of any step on inputs that a Scenario has changed.
std::optional<Problem> whyOnlyAWhatIf(const Inputs& inputs);
// The same changes when they really happen, as a drill's events do.
Outcome<Inputs> afterChanges(const Inputs& inputs, const Scenario& changes);

} // namespace nodal
