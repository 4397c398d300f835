#pragma once

#include "core/commitment/schedule.h"
#include "core/market/commitment_costs.h"
#include "core/market/commitment_plan.h"
#include "core/model/ruc_instruction.h"
#include "core/study/inputs.h"

namespace nodal {

// The limits that a study had to watch. In JSON each is [hour, kind, element, contingency, direction].
struct WatchList {
    std::vector<WatchedLimit> limits;

    QJsonValue toJsonValue() const;
    static std::optional<WatchList> fromJsonValue(const QJsonValue& json);
};

// An earlier answer to start from. It changes how soon a study ends, and may belong to other hours or another case.
struct RucWarmStart {
    Time start;
    std::map<QString, QString> on; // A "0" or "1" an hour.
    WatchList watched;

    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::required());
        v("on", s.on);
        v("watched", s.watched);
    }
};

inline constexpr int mostRucHours = 24 * 31;

struct RucOptions {
    std::optional<RucProcess> process; // None: DRUC, or with `start` the process that would study that day.
    std::optional<Time> start;
    std::optional<int> hours;
    double gap = 0.001;
    double timeLimitSeconds = 60;
    int threads = 0;                     // 0 is one for each core.
    QStringList delay;                   // What if these outages, of Resources or branches, were not taken?
    std::vector<ResourcePeriod> keepOff; // What if these could not run, self-committed or not?
    std::vector<ResourcePeriod> keepOn;  // What if these were committed?
    bool undoesDelays = false;           // What if the outage delay instructions had not been issued?
    bool isQuick = false;                // Stop at the first good schedule.
    bool seeksRemedies = true;           // Where overloads remain, look at releasing AS capacity and at decommitting.
    std::optional<RucWarmStart> warmStart;
    bool commitsAhead = false;     // What if units were kept on, or started, between the case's clock and `start`?
    bool ignoresPenalties = false; // Security comes first, whatever penalties the case gives.

    static void fields(auto& s, auto& v) {
        v("process", s.process);
        v("start", s.start);
        v("hours", s.hours, Field::optional().between(1, mostRucHours));
        v("gap", s.gap, Field::optional().between(0, 1));
        v("time_limit", s.timeLimitSeconds, Field::optional().between(0, 1e7));
        v("threads", s.threads, Field::optional().between(0, 1024));
        v("delay", s.delay);
        v("keep_off", s.keepOff);
        v("keep_on", s.keepOn);
        v("undo_delays", s.undoesDelays);
        v("quick", s.isQuick);
        v("remedies", s.seeksRemedies);
        v("warm_start", s.warmStart);
        v("commit_ahead", s.commitsAhead);
        v("ignore_penalties", s.ignoresPenalties);
    }
};

// The RUC Study Period (5.1(6)) at the case's clock, unless the options give another.
Outcome<RucPeriod> rucPeriod(const Inputs& inputs, const RucOptions& options);
} // namespace nodal
