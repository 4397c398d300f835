#pragma once

#include "core/sced/model/sced_setting.h"

#include <limits>

namespace nodal {

// A Resource as one SCED run sees it. The inherited members are what the run reports.
struct ScedUnit : ResourceDispatch {
    Category category = Category::Other;
    std::optional<double> startMw; // None: anywhere between its limits, as in a first run.
    double rampMwPerMin = std::numeric_limits<double>::infinity();
    double rampHighMw = std::numeric_limits<double>::infinity(); // What its ramp alone would allow.
    double rampLowMw = -std::numeric_limits<double>::infinity();
    bool followsSced = false; // False while it is testing, starting, stopping or otherwise held where it is.
    bool isRmr = false;
    bool isOffLineReserve = false;
    bool isNonSpinDeployed = false;
    const Storage* storage = nullptr;
    double startSocMwh = 0;
    OfferCurve mitigatedCap;
    double mitigatedFloor = 0;
    ByService<OfferCurve> asOffers; // Up to what it can give.
    double nonSpinOrderedMw = 0;    // What a load must drop, or an Output Schedule rise by (6.5.7.6.2.3(10)).
    bool isRaised = false;          // Its own curve priced reserved capacity too low.
    bool hasMadeUpSchedule = false;
};

// What a Resource carries from one run to the next.
struct UnitMemory {
    std::optional<double> mw;
    std::optional<double> socMwh;
    bool wasInService = false;
    bool isMitigated = false; // For the rest of the hour (3.19.4).
};

struct UnitCircumstances {
    Time time;
    double rampMinutes = 0;
    bool smoothsForecasts = false;
    bool deploysAllNonSpin = false; // Ordered long enough ago that the units are on line.
};

// Statuses, limits (6.5.7.2), first-step curves and Ancillary Service offers, by row of the resources table.
std::vector<ScedUnit> scedUnits(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms,
                                const std::vector<UnitMemory>& memory, const UnitCircumstances& now);

// Sets the limits that ramps and state of charge allow, within these. An LDL never passes the HDL.
void setDispatchLimits(ScedUnit& unit, double lowestMw, double highestMw);

// The parts of scedUnits().
void addEnergyOffer(ScedUnit& unit, int resource, const ScedFleet& fleet, const ScedTerms& terms,
                    OfferSituation situation, std::optional<double> telemeteredMw, Time time);
void addAsOffers(ScedUnit& unit, const std::vector<const AsOffer*>& offers, const GridMoment& moment,
                 const ScedTerms& terms, Time time);

} // namespace nodal
