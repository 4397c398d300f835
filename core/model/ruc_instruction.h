#pragma once

#include "core/model/ancillary.h"

namespace nodal {

enum class Warmth { Hot, Intermediate, Cold };
inline Codes<Warmth> codesOf(Warmth /*tag*/) {
    return {{Warmth::Hot, "hot"}, {Warmth::Intermediate, "intermediate"}, {Warmth::Cold, "cold"}};
}

enum class RucProcess { Druc, Hruc, Wruc };
inline Codes<RucProcess> codesOf(RucProcess /*tag*/) {
    return {{RucProcess::Druc, "druc"}, {RucProcess::Hruc, "hruc"}, {RucProcess::Wruc, "wruc"}};
}

enum class RucReason { Capacity, Constraint, AsShortage, ColdWeather, Inertia, OutageEmergency };
inline Codes<RucReason> codesOf(RucReason /*tag*/) {
    using R = RucReason;
    return {{R::Capacity, "capacity"},        {R::Constraint, "constraint"}, {R::AsShortage, "as_shortage"},
            {R::ColdWeather, "cold_weather"}, {R::Inertia, "inertia"},       {R::OutageEmergency, "outage_emergency"}};
}

enum class RucAction { Commit, Decommit, ReleaseAs };
inline Codes<RucAction> codesOf(RucAction /*tag*/) {
    return {{RucAction::Commit, "commit"}, {RucAction::Decommit, "decommit"}, {RucAction::ReleaseAs, "release_as"}};
}

// "DRUC", in every language.
inline QString processName(RucProcess process) {
    return codeOf(process).toUpper();
}
QString reasonName(RucReason reason);
QString actionName(RucAction action);

// An issued RUC instruction. Those that the product issues never span two Operating Days, since each day's block is
// opted out of by itself (5.5.2(12)).
struct RucInstruction {
    QString id; // "RUC-1".
    QString resource;
    RucAction action = RucAction::Commit;
    Time start;
    Time end;
    RucProcess process = RucProcess::Druc;
    Time issued; // With `process`, this tells one RUC run from another.
    RucReason reason = RucReason::Capacity;
    QString note;
    std::optional<Warmth> warmth;   // Of the start that it calls for. None: no start, or not recorded.
    std::optional<Service> service; // With `mw`: the Ancillary Service that it was committed to give (5.5.2(11)).
    double mw = 0;                  // Of that service, or of the capacity released.
    QString fromConfiguration;      // The On-Line configuration of its train that it replaces.
    bool isOptedOut = false;        // Its hours are RUC Buy-Back Hours.
    std::optional<Time> withdrawn;

    static constexpr const char* tableName = "ruc_instructions";
    static void fields(auto& s, auto& v) {
        v("instruction", s.id, Field::key());
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("action", s.action);
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("process", s.process);
        v("issued", s.issued, Field::required());
        v("reason", s.reason);
        v("note", s.note);
        v("warmth", s.warmth);
        v("service", s.service);
        v("mw", s.mw, Field::optional().between(0, 1e6));
        v("from_configuration", s.fromConfiguration, Field::optional().refersTo("resources"));
        v("opted_out", s.isOptedOut);
        v("withdrawn", s.withdrawn);
    }
    // The hours that it holds: a withdrawal leaves those already begun. Empty, with end == start, if there are none.
    Interval period() const { return {start, withdrawn ? std::clamp(ceilHour(*withdrawn), start, end) : end}; }
    // A RUC-Committed Hour. A WRUC instruction is only a warning, until DRUC commits what is left of it (5.1(14)).
    bool commitsAt(Time time) const {
        return action == RucAction::Commit && process != RucProcess::Wruc && period().contains(time);
    }
};

// A QSE's own request to take a self-committed Resource Off-Line, which the operator granted (5.5.2(2)).
struct ApprovedDecommit {
    QString resource;
    Time start;
    Time end;
    Time approved; // A COP row submitted later takes its place.

    static constexpr const char* tableName = "approved_decommits";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("approved", s.approved, Field::required());
    }
};

// A QSE's self-committed and RUC-committed capacity for an hour, as a RUC run's snapshot had it (5.3(2)).
struct RucSnapshot {
    RucProcess process = RucProcess::Druc;
    Time issued; // As on that run's instructions.
    QString qse;
    Time start;
    double haslMw = 0; // HSL less the capacity held for Ancillary Services.

    static constexpr const char* tableName = "ruc_snapshots";
    static void fields(auto& s, auto& v) {
        v("process", s.process, Field::key());
        v("issued", s.issued, Field::key());
        v("qse", s.qse, Field::optionalKey());
        v("start", s.start, Field::key());
        v("hasl_mw", s.haslMw, Field::required().between(0, 1e7));
    }
};

} // namespace nodal
