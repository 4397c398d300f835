#pragma once

#include "core/outage/evaluation/ode.h"

namespace nodal {

enum class DeskStep { Declare, Wait, Evaluate, Issue, Confirm, Reschedule, Finished };
inline Codes<DeskStep> codesOf(DeskStep /*tag*/) {
    using S = DeskStep;
    return {{S::Declare, "declare"},  {S::Wait, "wait"},       {S::Evaluate, "evaluate"},
            {S::Issue, "issue"},      {S::Confirm, "confirm"}, {S::Reschedule, "reschedule"},
            {S::Finished, "finished"}};
}

struct StepStatus {
    DeskStep step = DeskStep::Declare;
    QString title;
    QString detail;
    bool isDone = false;

    static void fields(auto& s, auto& v) {
        v("step", s.step);
        v("title", s.title);
        v("detail", s.detail);
        v("done", s.isDone);
    }
};

struct RunningClock {
    QString name;
    Time ends; // In the past where it is overdue.
    QString section;

    static void fields(auto& s, auto& v) {
        v("name", s.name);
        v("ends", s.ends);
        v("section", s.section);
    }
    // "Business Day wait: 3 h left".
    QString text(Time now) const;
};

// Where the operator stands, what is next and which clocks are running.
struct DeskStatus {
    Time now;
    std::vector<StepStatus> steps;
    DeskStep current = DeskStep::Declare;
    QString next;
    std::vector<RunningClock> clocks; // The first to end comes first.
    std::optional<Time> earliestStart;

    static void fields(auto& s, auto& v) {
        v("now", s.now);
        v("steps", s.steps);
        v("current", s.current);
        v("next", s.next);
        v("clocks", s.clocks);
        v("earliest_start", s.earliestStart);
    }
};

DeskStatus deskStatus(const Inputs& inputs, const std::optional<OdeResult>& ode);
ReportTable clocksTable(const DeskStatus& status);
Report deskStatusReport(const DeskStatus& status);

} // namespace nodal
