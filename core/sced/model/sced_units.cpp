#include "core/sced/model/sced_units.h"

#include "core/fleet/fleet.h"
#include "core/model/outage_delay.h"
#include "core/model/ruc_instruction.h"
#include "core/sced/calculated_limits.h"

#include <algorithm>

namespace nodal {
namespace {

// What bears on one Resource at the time of a run, beyond its state in the Fleet.
struct UnitFacts {
    const Telemetry* telemetry = nullptr;
    const CalculatedLimits* calculated = nullptr;
    bool isNonSpinOrdered = false;
    double statedNonSpinMw = 0; // By instructions that name it.
    bool isReserveReleased = false;
    std::optional<double> trainMw;
};

// Whether the period in which delays raise other Resources' prices has begun: the notice's, or with no notice any
// instruction's own.
bool isDelayPeriod(const Case& grid, Time time) {
    const std::optional<Emergency>& notice = grid.settings.emergency;
    if (notice && !notice->interval().contains(time))
        return false;
    return std::ranges::any_of(Fleet(grid).delays(), [&](const OutageDelay& delay) {
        return notice ? delay.stands() : delay.holdsDuring({time, time + Seconds(1)});
    });
}

// A load that is told to deploy Non-Spin consumes that much less, whatever it bids (6.5.7.6.2.3(4)).
void interruptLoad(ScedUnit& unit) {
    if (unit.nonSpinOrderedMw <= 0)
        return;
    unit.isNonSpinDeployed = true;
    unit.nonSpinOrderedMw = std::min(unit.nonSpinOrderedMw, unit.hslMw - unit.lslMw);
    unit.lslMw += unit.nonSpinOrderedMw;
    unit.heldMw = std::min(unit.heldMw, unit.hslMw - unit.lslMw);
    unit.ldlMw = std::max(unit.ldlMw, unit.lslMw);
    unit.hdlMw = std::max(unit.hdlMw, unit.ldlMw);
}

void raiseReservedCapacity(ScedUnit& unit, const ReservedCapacity& reserved, const ScedTerms& terms) {
    OfferCurve raised = withReserveFloors(unit.stepOne, unit.hslMw, reserved, terms);
    unit.isRaised = !unit.submitted.isEmpty() && raised != unit.stepOne;
    if (unit.isRaised && unit.proxy == ProxyKind::None)
        unit.proxy = ProxyKind::Raised;
    unit.stepOne = std::move(raised);
}

class UnitBuilder {
public:
    UnitBuilder(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms,
                const std::vector<UnitMemory>& memory, const UnitCircumstances& now)
        : m_fleet(fleet), m_moment(moment), m_terms(terms), m_memory(memory), m_now(now),
          m_resources(fleet.grid.rows<Resource>()), m_states(Fleet(fleet.grid).at(now.time)),
          m_facts(m_resources.size()), m_isAnyOutageDelayed(isDelayPeriod(fleet.grid, now.time)) {
        gatherFreshest(&UnitFacts::telemetry);
        gatherFreshest(&UnitFacts::calculated);
        gatherDeployments();
        gatherTrains();
    }
    ScedUnit build(int r) const;

private:
    template <class Row>
    void gatherFreshest(const Row* UnitFacts::*reading);
    void gatherDeployments();
    void gatherTrains();
    void setStatus(ScedUnit& unit, int r) const;
    void setStart(ScedUnit& unit, int r) const;
    ReservedCapacity holdReserves(ScedUnit& unit, int r) const;
    void setLimits(ScedUnit& unit, int r) const;
    OfferSituation situationOf(const ScedUnit& unit, int r) const;

    const ScedFleet& m_fleet;
    const GridMoment& m_moment;
    const ScedTerms& m_terms;
    const std::vector<UnitMemory>& m_memory;
    const UnitCircumstances& m_now;
    const std::vector<Resource>& m_resources;
    std::vector<UnitState> m_states;
    std::vector<UnitFacts> m_facts;
    bool m_isAnyOutageDelayed;
};

template <class Row>
void UnitBuilder::gatherFreshest(const Row* UnitFacts::*reading) {
    for (const Row& row : m_fleet.grid.rows<Row>()) {
        const bool isFresh = m_now.time - scedInterval < row.time && row.time <= m_now.time;
        if (const int r = isFresh ? m_fleet.index.value(row.resource, -1) : -1;
            r >= 0 && (!(m_facts[r].*reading) || (m_facts[r].*reading)->time < row.time))
            m_facts[r].*reading = &row;
    }
}

void UnitBuilder::gatherDeployments() {
    for (const Deployment& row : m_fleet.grid.rows<Deployment>()) {
        const bool isNonSpin = row.kind == DeploymentKind::NonSpin;
        const Time from = row.start + Minutes(isNonSpin ? m_terms.sced.nonSpinStartMinutes : 0);
        if ((!isNonSpin && row.kind != DeploymentKind::Reserve) || m_now.time < from || m_now.time >= row.end)
            continue;
        if (const int r = m_fleet.index.value(row.resource, -1); isNonSpin && r >= 0)
            m_facts[r].statedNonSpinMw += row.mw;
        for (size_t r = 0; r < m_facts.size(); ++r)
            if (row.resource.isEmpty() || row.resource == m_resources[r].name)
                (isNonSpin ? m_facts[r].isNonSpinOrdered : m_facts[r].isReserveReleased) = true;
    }
}

void UnitBuilder::gatherTrains() {
    for (const std::vector<int>& plant : Fleet(m_fleet.grid).plants()) {
        const int running = *std::ranges::find_if(plant, [this](int r) { return !m_states[r].isDisplaced; });
        for (const int r : plant)
            if (plant.size() > 1 && m_memory[r].wasInService)
                m_facts[running].trainMw = m_memory[r].mw;
    }
}

void UnitBuilder::setStatus(ScedUnit& unit, int r) const {
    const Resource& resource = m_resources[r];
    const UnitState& hour = m_states[r];
    const bool isAvailable = !hour.isDisplaced && !m_moment.network.isCutOff(0, m_moment.network.busOf(r));
    const bool isOrdered = m_facts[r].isNonSpinOrdered || m_now.deploysAllNonSpin;
    unit.isNonSpinDeployed =
        isAvailable && isOrdered && (hour.isOnCall() || (isOnLine(hour.status) && hour.offLineNonSpinMw > 0));
    if (isOrdered)
        unit.nonSpinOrderedMw =
            m_facts[r].statedNonSpinMw > 0 ? m_facts[r].statedNonSpinMw : hour.responsibilityMw[Service::NonSpin];
    unit.status = hour.isOnCall() && unit.isNonSpinDeployed ? CopStatus::On : hour.status;
    if (unit.status == CopStatus::OnRuc && hour.isDamCommitted) // 5.5.2(15).
        unit.status = CopStatus::OnOptOut;
    unit.isInService = isAvailable && (isOnLine(unit.status) || unit.status == CopStatus::OffQuickStart ||
                                       unit.status == CopStatus::OnLoad);
    unit.isRucCommitted = unit.isInService && unit.status == CopStatus::OnRuc;
    const bool startsQuickly =
        resource.hotStartH.value_or(resource.coldStartH) * 60 <= m_terms.sced.offLineReserveMinutes &&
        !isIrr(resource.category) && resource.category != Category::Storage;
    unit.isOffLineReserve =
        isAvailable && !unit.isInService && (hour.isOnCall() || (hour.status == CopStatus::Off && startsQuickly));

    const double changeMw = m_now.smoothsForecasts ? m_moment.smoothing(m_moment.forecastChangeMw[r], m_now.time) : 0;
    unit.hslMw = isAvailable ? std::max(0.0, hour.hslMw + changeMw) : 0;
    unit.lslMw = std::min(unit.status == CopStatus::OffQuickStart ? 0 : hour.lslMw, unit.hslMw);
    if (resource.category == Category::ControllableLoad)
        std::tie(unit.lslMw, unit.hslMw) = std::pair(-unit.hslMw, -unit.lslMw);
}

void UnitBuilder::setStart(ScedUnit& unit, int r) const {
    const UnitFacts& facts = m_facts[r];
    const UnitMemory& memory = m_memory[r];
    unit.startMw = facts.trainMw ? facts.trainMw : memory.mw;
    // A unit that has just come on line is at its LSL.
    if (unit.startMw && !memory.wasInService && !facts.trainMw && unit.status != CopStatus::StartUp)
        unit.startMw = std::clamp(0.0, unit.lslMw, unit.hslMw);
    if (facts.telemetry)
        unit.startMw = facts.telemetry->mw;
    unit.storage = m_fleet.storage[r];
    if (!unit.storage)
        return;
    const std::optional<double> read = facts.telemetry ? facts.telemetry->socMwh : std::nullopt;
    unit.startSocMwh = std::clamp(read.value_or(memory.socMwh.value_or(unit.storage->initialSocMwh)),
                                  unit.storage->minSocMwh, std::max(unit.storage->minSocMwh, unit.storage->maxSocMwh));
}

// On-Line Non-Spin is always released to SCED (6.5.7.6.2.3(5)).
ReservedCapacity UnitBuilder::holdReserves(ScedUnit& unit, int r) const {
    const UnitState& state = m_states[r];
    if (m_moment.coOptimises || !(unit.isInService || unit.isOffLineReserve))
        return {};
    ByService<double>& mw = unit.awardsMw;
    mw = state.responsibilityMw;
    if (state.status == CopStatus::OffNonSpin && mw[Service::NonSpin] == 0) {
        mw[Service::Rrs] = 0; // What its COP holds is that Non-Spin.
        mw[Service::NonSpin] = unit.hslMw;
    }
    if (!unit.isInService)
        return {};
    const bool wasOffLine = !isOnLine(state.status) && unit.status != CopStatus::OnLoad;
    const double offLineMw = wasOffLine ? mw[Service::NonSpin] : state.offLineNonSpinMw;
    const double releasableMw = mw[Service::Rrs] + mw[Service::Ecrs];
    // Off-Line Non-Spin on a running unit is power augmentation, unless it is the whole unit that has been started.
    const bool holdsNonSpin = !unit.isNonSpinDeployed && !wasOffLine && offLineMw < unit.hslMw - unit.lslMw;
    const double heldMw =
        mw[Service::RegUp] + (m_facts[r].isReserveReleased ? 0 : releasableMw) + (holdsNonSpin ? offLineMw : 0);
    unit.heldMw = std::clamp(heldMw - state.releasedMw, 0.0, unit.hslMw - unit.lslMw);
    return {mw[Service::NonSpin] - offLineMw, offLineMw, mw[Service::RegUp] + releasableMw};
}

void UnitBuilder::setLimits(ScedUnit& unit, int r) const {
    using S = CopStatus;
    const double reachMw = m_now.rampMinutes * unit.rampMwPerMin;
    if (unit.startMw) {
        const double share = m_terms.sced.regulationRampShare;
        unit.rampHighMw = *unit.startMw + std::max(0.0, reachMw - share * unit.awardsMw[Service::RegUp]);
        unit.rampLowMw = *unit.startMw - std::max(0.0, reachMw - share * unit.awardsMw[Service::RegDown]);
    }
    const double restMw =
        unit.status == S::OnCondenser ? 0 : unit.startMw.value_or(std::clamp(0.0, unit.lslMw, unit.hslMw));
    if (unit.status == S::OnTest || unit.status == S::OnCondenser || unit.status == S::OnHold) {
        const double mw =
            unit.status == S::OnHold && unit.category == Category::Storage ? 0 : std::min(restMw, unit.hslMw);
        setDispatchLimits(unit, mw, mw);
    } else if (unit.status == S::StartUp) {
        unit.ldlMw = unit.hdlMw = std::min(restMw + reachMw, std::min(std::max(restMw, unit.lslMw), unit.hslMw));
    } else if (unit.status == S::ShutDown) {
        unit.ldlMw = unit.hdlMw = std::clamp(restMw - reachMw, 0.0, std::max(0.0, unit.hslMw));
    } else {
        const double laslMw = std::min(unit.lslMw + unit.awardsMw[Service::RegDown], unit.hslMw);
        setDispatchLimits(unit, laslMw, std::max(laslMw, unit.hslMw - unit.heldMw));
        unit.followsSced = true;
    }
    if (const CalculatedLimits* given = m_facts[r].calculated) {
        unit.rampHighMw = unit.hdlMw = std::min(given->hdlMw.value_or(unit.hslMw), unit.hslMw);
        unit.rampLowMw = unit.ldlMw = std::min(given->ldlMw, unit.hdlMw);
    }
    if (const UnitState& limits = m_states[r]; limits.ldlMw || limits.hdlMw) {
        unit.hdlMw = limits.hdlMw.value_or(std::max(unit.hdlMw, limits.ldlMw.value_or(unit.hdlMw)));
        unit.ldlMw = limits.ldlMw.value_or(std::min(unit.ldlMw, unit.hdlMw));
        unit.followsSced = false;
    }
}

OfferSituation UnitBuilder::situationOf(const ScedUnit& unit, int r) const {
    const UnitState& state = m_states[r];
    const bool isLoad = unit.category == Category::ControllableLoad;
    OfferSituation situation{unit.category, isLoad ? -unit.hslMw : unit.lslMw, isLoad ? -unit.lslMw : unit.hslMw};
    situation.isRucCommitted = unit.isRucCommitted;
    situation.hasDelayedOutage = state.delay != nullptr;
    situation.isAnyOutageDelayed = m_isAnyOutageDelayed;
    situation.isSwitchable = state.isSwitchable;
    if (const int from = state.commitment ? m_fleet.index.value(state.commitment->fromConfiguration, -1) : -1;
        from >= 0)
        situation.qseConfigurationHslMw = m_resources[from].hslMw;
    return situation;
}

ScedUnit UnitBuilder::build(int r) const {
    const Resource& resource = m_resources[r];
    ScedUnit unit;
    unit.name = resource.name;
    unit.category = resource.category;
    unit.isRmr = resource.isRmr;
    unit.rampMwPerMin = resource.rampMwPerMin.value_or(unit.rampMwPerMin);
    setStatus(unit, r);
    setStart(unit, r);
    const ReservedCapacity reserved = holdReserves(unit, r);
    if (unit.isInService) {
        setLimits(unit, r);
        const Telemetry* telemetry = m_facts[r].telemetry;
        addEnergyOffer(unit, r, m_fleet, m_terms, situationOf(unit, r),
                       telemetry ? std::optional(telemetry->mw) : std::nullopt, m_now.time);
        if (unit.category == Category::ControllableLoad)
            interruptLoad(unit);
        else
            raiseReservedCapacity(unit, reserved, m_terms);
    }
    if (m_moment.coOptimises)
        addAsOffers(unit, m_fleet.asOffers[r], m_moment, m_terms, m_now.time);
    return unit;
}

} // namespace

void setDispatchLimits(ScedUnit& unit, double lowestMw, double highestMw) {
    unit.hdlMw = std::clamp(unit.rampHighMw, lowestMw, highestMw);
    unit.ldlMw = std::clamp(unit.rampLowMw, lowestMw, highestMw);
    if (!unit.storage)
        return;
    const double hours = hoursBetween({}, Time(scedInterval));
    const double mostOutMw = (unit.startSocMwh - unit.storage->minSocMwh) / hours;
    const double mostInMw =
        std::max(0.0, unit.storage->maxSocMwh - unit.startSocMwh) / (hours * unit.storage->roundTripEfficiency);
    unit.hdlMw = std::clamp(unit.hdlMw, -mostInMw, mostOutMw);
    unit.ldlMw = std::clamp(unit.ldlMw, -mostInMw, mostOutMw);
}

std::vector<ScedUnit> scedUnits(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms,
                                const std::vector<UnitMemory>& memory, const UnitCircumstances& now) {
    const UnitBuilder builder(fleet, moment, terms, memory, now);
    std::vector<ScedUnit> units;
    units.reserve(memory.size());
    for (int r = 0; r < std::ssize(memory); ++r)
        units.push_back(builder.build(r));
    return units;
}

} // namespace nodal
