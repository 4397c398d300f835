#pragma once

#include "core/model/dam_award.h"
#include "core/model/outage_delay.h"
#include "core/model/ruc_instruction.h"
#include "core/model/settlement_tables.h"
#include "core/model/three_part_offer.h"

#include <cmath>
#include <map>

namespace nodal {

// One RUC process. They sort in the order that they ran.
struct RucRunId {
    Time issued;
    RucProcess process = RucProcess::Druc;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in a defaulted comparison.
    friend auto operator<=>(const RucRunId&, const RucRunId&) = default;
};

// Who put a plant On-Line for an hour.
enum class CommittedBy : unsigned char { Nobody, Qse, Dam, Ruc, BuyBack };

struct PlantHour {
    CommittedBy by = CommittedBy::Nobody;
    int resource = -1;        // The configuration, as a row of the resources table.
    int replaced = -1;        // The QSE's own configuration, where RUC added capacity to it.
    Time known = Time::min(); // When the COP first showed the QSE's commitment.
    RucRunId run;             // This and the next two are of a RUC or Buy-Back Hour.
    RucReason reason = RucReason::Capacity;
    std::optional<Warmth> warmth;
    Time snapshot = Time::max(); // Of that run, where it was taken before the instruction.

    // Whether the QSE's own commitment was in a snapshot taken at that time.
    bool wasSelfCommittedAt(Time snapshot) const {
        return (by == CommittedBy::Qse || by == CommittedBy::Dam || replaced >= 0) && known <= snapshot;
    }
};

// A Settlement Interval's figures. What is missing is not a number.
struct PlantReading {
    double mwh = NAN;
    double basePointMw = NAN;
    double telemeteredMwh = NAN;
    bool isBelowHdl = false;
};

// What is settled as one: a Resource, or a Combined Cycle Train with all of its configurations.
struct Plant {
    QString name;
    QStringList points; // The names that its Resource Node may have, the likeliest first.
    int party = 0;
    std::vector<int> resources;
    bool isQuickStart = false;
    std::vector<PlantHour> hours;       // Over the book's span.
    std::vector<PlantReading> readings; // Likewise; empty where it has no meter.
    std::vector<ThreePartOffer> offers;
    std::vector<const DamAward*> awards;
    std::vector<const RucInstruction*> decommitments;
    std::vector<const OutageDelay*> delays;
    std::vector<const StatusRecord*> statuses;
    std::vector<const BasePointRecord*> basePoints;
    std::vector<const EmergencyBasePoint*> emergencies;
    std::map<Time, ResourceAmounts> amounts;

    ResourceAmounts amountsAt(Time interval) const {
        const auto found = amounts.find(interval);
        return found == amounts.end() ? ResourceAmounts() : found->second;
    }
};

inline Interval quarterFrom(Time start) {
    return {start, start + quarterHour};
}

inline std::array<Time, 4> quartersOf(Time hour) {
    return {hour, hour + quarterHour, hour + 2 * quarterHour, hour + 3 * quarterHour};
}

inline Time floorQuarter(Time time) {
    return time - time.time_since_epoch() % quarterHour;
}

} // namespace nodal
