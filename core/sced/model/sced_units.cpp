#include "core/sced/model/sced_units.h"

#include "core/model/outage_delay.h"
#include "core/model/ruc_instruction.h"

#include <algorithm>

namespace nodal {
namespace {

// The rows of other tables that bear on one Resource at the time of a run.
struct UnitFacts {
    const Telemetry* telemetry = nullptr;
    const RucInstruction* instruction = nullptr;
    const DispatchOverride* limits = nullptr;
    ByService<double> responsibilityMw;
    double offLineNonSpinMw = 0;
    double releasedByRucMw = 0;
    bool hasDayAheadAward = false;
    bool hasDelayedOutage = false;
    bool isNonSpinOrdered = false;
    bool isReserveReleased = false;
    bool isDisplaced = false; // A larger configuration of its train is on line.
    std::optional<double> trainMw;
};

class UnitBuilder {
public:
    UnitBuilder(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms,
                const std::vector<UnitMemory>& memory, const UnitCircumstances& now)
        : m_fleet(fleet), m_moment(moment), m_terms(terms), m_memory(memory), m_now(now),
          m_resources(fleet.grid.rows<Resource>()), m_facts(m_resources.size()) {
        gatherSchedules();
        gatherInstructions();
        gatherTrains();
    }
    ScedUnit build(int r) const;

private:
    template <class Row, class Use>
    void forRowsInForce(Use use) {
        for (const Row& row : m_fleet.grid.rows<Row>())
            if (const int r =
                    row.start <= m_now.time && m_now.time < row.end ? m_fleet.index.value(row.resource, -1) : -1;
                r >= 0)
                use(row, m_facts[r]);
    }
    void gatherSchedules();
    void gatherInstructions();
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
    std::vector<UnitFacts> m_facts;
    bool m_isAnyOutageDelayed = false;
};

void UnitBuilder::gatherSchedules() {
    for (const Telemetry& row : m_fleet.grid.rows<Telemetry>()) {
        const bool isFresh = m_now.time - scedInterval < row.time && row.time <= m_now.time;
        if (const int r = isFresh ? m_fleet.index.value(row.resource, -1) : -1;
            r >= 0 && (!m_facts[r].telemetry || m_facts[r].telemetry->time < row.time))
            m_facts[r].telemetry = &row;
    }
    forRowsInForce<AsResponsibility>([](const AsResponsibility& row, UnitFacts& facts) {
        facts.responsibilityMw[row.service] += row.mw;
        facts.offLineNonSpinMw += row.isOffLine && row.service == Service::NonSpin ? row.mw : 0;
    });
    forRowsInForce<DayAheadCommitment>(
        [](const DayAheadCommitment&, UnitFacts& facts) { facts.hasDayAheadAward = true; });
}

void UnitBuilder::gatherInstructions() {
    forRowsInForce<DispatchOverride>([](const DispatchOverride& row, UnitFacts& facts) { facts.limits = &row; });
    forRowsInForce<RucInstruction>([this](const RucInstruction& row, UnitFacts& facts) {
        if (row.commitsAt(m_now.time))
            facts.instruction = &row;
        if (row.action == RucAction::ReleaseAs && row.period().contains(m_now.time))
            facts.releasedByRucMw += row.mw;
    });
    const std::optional<Emergency>& notice = m_fleet.grid.settings.emergency;
    for (const OutageDelay& delay : m_fleet.grid.rows<OutageDelay>()) {
        const bool holds = delay.holdsDuring({m_now.time, m_now.time + Seconds(1)});
        m_isAnyOutageDelayed =
            m_isAnyOutageDelayed || (notice ? delay.stands() && notice->interval().contains(m_now.time) : holds);
        if (const int r = m_fleet.index.value(delay.resource, -1); holds && r >= 0)
            m_facts[r].hasDelayedOutage = true;
    }
    for (const Deployment& row : m_fleet.grid.rows<Deployment>()) {
        const bool isNonSpin = row.kind == DeploymentKind::NonSpin;
        const Time from = row.start + Minutes(isNonSpin ? m_terms.sced.nonSpinStartMinutes : 0);
        if ((!isNonSpin && row.kind != DeploymentKind::Reserve) || m_now.time < from || m_now.time >= row.end)
            continue;
        for (size_t r = 0; r < m_facts.size(); ++r)
            if (row.resource.isEmpty() || row.resource == m_resources[r].name)
                (isNonSpin ? m_facts[r].isNonSpinOrdered : m_facts[r].isReserveReleased) = true;
    }
}

void UnitBuilder::gatherTrains() {
    std::map<QString, std::vector<int>> trains;
    for (int r = 0; r < std::ssize(m_resources); ++r)
        if (!m_resources[r].train.isEmpty())
            trains[m_resources[r].train].push_back(r);
    const auto rank = [this](int r) {
        const ResourceHour& hour = m_moment.resources[r];
        return std::tuple(isOnLine(hour.status), hour.status != CopStatus::Off, hour.hslMw);
    };
    for (const auto& [name, members] : trains) {
        const int running =
            *std::max_element(members.begin(), members.end(), [&](int a, int b) { return rank(a) < rank(b); });
        for (const int r : members) {
            m_facts[r].isDisplaced = r != running;
            if (m_memory[r].wasInService)
                m_facts[running].trainMw = m_memory[r].mw;
        }
    }
}

void UnitBuilder::setStatus(ScedUnit& unit, int r) const {
    const UnitFacts& facts = m_facts[r];
    const Resource& resource = m_resources[r];
    ResourceHour hour = m_moment.resources[r];
    if (hour.status == CopStatus::EmergencySwitchable && facts.instruction)
        hour = {CopStatus::OnRuc, resource.hslMw, resource.lslMw};
    const bool isAvailable = !facts.isDisplaced && !m_moment.network.isCutOff(0, m_moment.network.busOf(r));
    const bool isOnCall =
        hour.status == CopStatus::OffNonSpin || (hour.status == CopStatus::Off && facts.offLineNonSpinMw > 0);
    const bool isOrdered = facts.isNonSpinOrdered || m_now.deploysAllNonSpin;
    unit.isNonSpinDeployed =
        isAvailable && isOrdered && (isOnCall || (isOnLine(hour.status) && facts.offLineNonSpinMw > 0));
    unit.status = isOnCall && unit.isNonSpinDeployed ? CopStatus::On : hour.status;
    if (unit.status == CopStatus::OnRuc &&
        (facts.hasDayAheadAward || (facts.instruction && facts.instruction->isOptedOut)))
        unit.status = CopStatus::OnOptOut;
    unit.isInService = isAvailable && (isOnLine(unit.status) || unit.status == CopStatus::OffQuickStart ||
                                       unit.status == CopStatus::OnLoad);
    unit.isRucCommitted = unit.isInService && unit.status == CopStatus::OnRuc;
    const bool startsQuickly =
        resource.hotStartH.value_or(resource.coldStartH) * 60 <= m_terms.sced.offLineReserveMinutes &&
        !isIrr(resource.category) && resource.category != Category::Storage;
    unit.isOffLineReserve =
        isAvailable && !unit.isInService && (isOnCall || (hour.status == CopStatus::Off && startsQuickly));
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

// On-Line Non-Spin is always released to SCED (6.5.7.6.2.3(5)). What the COP holds for no stated service is RRS.
ReservedCapacity UnitBuilder::holdReserves(ScedUnit& unit, int r) const {
    const UnitFacts& facts = m_facts[r];
    if (m_moment.coOptimises || !(unit.isInService || unit.isOffLineReserve))
        return {};
    ByService<double>& mw = unit.awardsMw;
    mw = facts.responsibilityMw;
    if (m_moment.resources[r].status == CopStatus::OffNonSpin && mw[Service::NonSpin] == 0)
        mw[Service::NonSpin] = unit.hslMw;
    if (!unit.isInService)
        return {};
    const double statedMw = mw[Service::RegUp] + mw[Service::Rrs] + mw[Service::Ecrs] + mw[Service::NonSpin];
    mw[Service::Rrs] += std::max(0.0, m_moment.resources[r].asMw - statedMw);
    const bool wasOffLine = !isOnLine(m_moment.resources[r].status) && unit.status != CopStatus::OnLoad;
    const double offLineMw = wasOffLine ? mw[Service::NonSpin] : facts.offLineNonSpinMw;
    const double releasableMw = mw[Service::Rrs] + mw[Service::Ecrs];
    // Off-Line Non-Spin on a running unit is power augmentation, unless it is the whole unit that has been started.
    const bool holdsNonSpin = !unit.isNonSpinDeployed && !wasOffLine && offLineMw < unit.hslMw - unit.lslMw;
    // A RUC release lowers the COP's figure, and leaves the responsibilities as they were.
    const double releasedMw = std::clamp(statedMw - m_moment.resources[r].asMw, 0.0, facts.releasedByRucMw);
    const double heldMw =
        mw[Service::RegUp] + (facts.isReserveReleased ? 0 : releasableMw) + (holdsNonSpin ? offLineMw : 0);
    unit.heldMw = std::clamp(heldMw - releasedMw, 0.0, unit.hslMw - unit.lslMw);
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
    if (const DispatchOverride* limits = m_facts[r].limits) {
        unit.hdlMw = limits->hdlMw.value_or(std::max(unit.hdlMw, limits->ldlMw.value_or(unit.hdlMw)));
        unit.ldlMw = limits->ldlMw.value_or(std::min(unit.ldlMw, unit.hdlMw));
        unit.followsSced = false;
    }
}

OfferSituation UnitBuilder::situationOf(const ScedUnit& unit, int r) const {
    const UnitFacts& facts = m_facts[r];
    const bool isLoad = unit.category == Category::ControllableLoad;
    OfferSituation situation{unit.category, isLoad ? -unit.hslMw : unit.lslMw, isLoad ? -unit.lslMw : unit.hslMw};
    situation.isRucCommitted = unit.isRucCommitted;
    situation.hasDelayedOutage = facts.hasDelayedOutage;
    situation.isAnyOutageDelayed = m_isAnyOutageDelayed;
    situation.isSwitchable = m_moment.resources[r].status == CopStatus::EmergencySwitchable;
    if (const int from = facts.instruction ? m_fleet.index.value(facts.instruction->fromConfiguration, -1) : -1;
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
        if (unit.category != Category::ControllableLoad)
            unit.stepOne = withReserveFloors(unit.stepOne, unit.hslMw, reserved, m_terms);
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
