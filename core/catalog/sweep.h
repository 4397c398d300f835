#pragma once

#include "core/day/operating_day.h"
#include "core/study/kinds.h"

// One Operating Day at each of a range of values of one rule parameter.
namespace nodal {

struct SweepOptions {
    QString parameter; // As "topic.key", or the key alone where only one topic has it.
    double from = 0;
    double to = 0;
    int steps = 5; // How many values, both ends included.
    QDate day;     // None: dayOfInterest().

    static constexpr int mostSteps = 200;
    static void fields(auto& s, auto& v) {
        v("parameter", s.parameter, Field::required());
        v("from", s.from, Field::required());
        v("to", s.to, Field::required());
        v("steps", s.steps, Field::required().between(1, mostSteps));
        v("day", s.day);
    }
};

struct SweepPoint : OperatingDay {
    double value = 0;

    static void fields(auto& s, auto& v) {
        v("value", s.value);
        OperatingDay::fields(s, v);
    }
};

struct Sweep {
    QString parameter; // As "topic.key".
    std::vector<SweepPoint> points;

    static void fields(auto& s, auto& v) {
        v("parameter", s.parameter);
        v("points", s.points);
    }
};

struct SweepStudy : StudyTypes<SweepOptions, Sweep> {
    static constexpr const char* name = "sweep";
};

// Those whose value is a number, or may be.
std::vector<RuleParameter> sweepableParameters(const RuleSet& rules);

// Runs the days side by side, one on each core.
Outcome<Sweep> runSweep(const Inputs& inputs, const SweepOptions& options, const Progress& progress);
Report sweepReport(const Inputs& inputs, const Sweep& sweep);

} // namespace nodal
