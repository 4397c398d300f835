#include "core/fleet/fleet.h"
#include "core/model/outage.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/solution/ruc_solution.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace nodal {
namespace {

constexpr size_t mostReliefsNamed = 5;
// Each costs a factorisation, for each overloaded element.
constexpr int mostBranchOutagesTried = 40;

// A transmission outage may be recalled at any time. A Resource's is bound by 3.1.6.9.
bool couldBeDelayed(const Case& grid, const Outage& outage) {
    const Resource* resource = findBy(grid.rows<Resource>(), &Resource::name, outage.resource);
    if (!resource)
        return outage.type != OutageType::Forced;
    return outage.type == OutageType::Planned && !outage.isExempt && outage.start > grid.settings.now &&
           resource->category != Category::Nuclear;
}

std::vector<const Outage*> outagesDuring(const Case& grid, const RucResult& result, int hour) {
    std::vector<const Outage*> found;
    const Interval during{result.horizon().at(hour), result.horizon().at(hour + 1)};
    for (const Outage& outage : Fleet(grid).outages())
        if (outage.isInForce() && outage.interval().overlaps(during) && couldBeDelayed(grid, outage) &&
            !result.delayedOutages.contains(outage.id))
            found.push_back(&outage);
    return found;
}

// `worth` is by Resource: the relief from each MW of it.
std::vector<RucRelief> absentUnits(const RucSolution& solution, const std::vector<const Outage*>& outages, int hour,
                                   const std::vector<double>& worth) {
    std::vector<RucRelief> relief;
    for (int r = 0; r < std::ssize(worth); ++r) {
        const Resource& resource = solution.resource(r);
        bool hasOutage = false;
        for (const Outage* outage : outages) {
            if (outage->resource != resource.name)
                continue;
            hasOutage = true;
            relief.push_back({resource.name,
                              {},
                              outage->id,
                              worth[r] * std::min(resource.hslMw, outage->mw.value_or(resource.hslMw))});
        }
        const Standing standing = solution.planned(r, hour).standing;
        const bool couldBeHad = standing == Standing::EmergencyOnly || standing == Standing::KeptOff ||
                                standing == Standing::Decommitted ||
                                (standing == Standing::Available && solution.model.plan.plantOf(r).size() == 1);
        if (!hasOutage && couldBeHad && !solution.isOn(r, hour))
            relief.push_back({resource.name, {}, {}, worth[r] * resource.hslMw});
    }
    return relief;
}

// The change in the overload, at the same dispatch, were each branch back in service.
void addAbsentBranches(const RucSolution& solution, const std::vector<const Outage*>& outages, const RucLimit& overload,
                       int& triesLeft, std::vector<RucRelief>& relief) {
    const HourlyNetwork& hourly = *solution.model.network;
    const Topology& topology = hourly.topology(overload.hour);
    const std::optional<Limit> limit =
        hourly.limitNamed(overload.hour, overload.kind, overload.branch, overload.contingency.value_or(QString()));
    if (!limit || limit->kind != LimitKind::Branch)
        return;
    const Contingency lost = limit->contingency < 0 ? Contingency{} : topology.contingencies()[limit->contingency];
    std::vector<double> outputMw = solution.outputMw(overload.hour);
    for (const Contingency::Unit& unit : lost.units)
        outputMw[unit.resource] = 0;
    const std::vector<double> injectionMw = hourly.injectionMw(overload.hour, outputMw);
    for (const Outage* outage : outages) {
        const int restored = hourly.network().branchIndex(outage->branch);
        if (restored < 0 || --triesLeft < 0)
            continue;
        std::vector<int> out = topology.branchesOut();
        std::erase(out, restored);
        out.insert(out.end(), lost.branches.begin(), lost.branches.end());
        if (const Outcome<DcModel> model = DcModel::make(hourly.network(), closedBranches(hourly.network(), out)))
            relief.push_back({{},
                              outage->branch,
                              outage->id,
                              std::abs(overload.flowMw) - std::abs(model->flowsMw(injectionMw)[limit->element])});
    }
}

// For a shortfall: the load of the islands that each branch would join up again.
void addRejoiningBranches(const RucSolution& solution, const std::vector<const Outage*>& outages,
                          const RucResult& result, int hour, std::vector<RucRelief>& relief) {
    const HourlyNetwork& hourly = *solution.model.network;
    const std::vector<int>& islandOf = hourly.topology(hour).model().islands().islandOfBus;
    for (const Outage* outage : outages) {
        const int k = hourly.network().branchIndex(outage->branch);
        if (k < 0)
            continue;
        const auto [inner, outer] =
            std::minmax(islandOf[hourly.network().branches[k].from], islandOf[hourly.network().branches[k].to]);
        for (const RucIsland& island : result.islands)
            if (inner == 0 && outer > 0 && island.hour == hour && island.name == hourly.islands(hour)[outer - 1].name)
                relief.push_back({{}, outage->branch, outage->id, island.unservedMw});
    }
}

std::vector<RucRelief> bestReliefs(std::vector<RucRelief> relief) {
    std::erase_if(relief, [](const RucRelief& each) { return each.mw < 10 * rucToleranceMw; });
    std::stable_sort(relief.begin(), relief.end(), [](const RucRelief& a, const RucRelief& b) { return a.mw > b.mw; });
    relief.resize(std::min(relief.size(), mostReliefsNamed));
    return relief;
}

// Capacity is left unused in a short hour where each MW of it would cost more on limits than the load is worth. This is
// the limit that holds back the most. A unit that is not even started shows only in the relaxation's prices.
std::optional<RucLimit> limitShedFor(const RucSolution& solution, int hour) {
    constexpr double leastShareOfPenalty = 0.05;
    const CommitmentProblem& problem = solution.model.problem;
    const HourlyNetwork& network = *solution.model.network;
    const std::vector<double> outputMw = solution.outputMw(hour);
    std::optional<RucLimit> worst;
    double mostHeldBack = 0;
    for (const auto* prices : {&solution.solved.prices, &solution.solved.relaxedPrices}) {
        for (size_t i = 0; *prices && !problem.ranksSecurityFirst && i < (*prices)->limits.size(); ++i) {
            const auto& [watched, price] = (*prices)->limits[i];
            if (watched.hour != hour || watched.limit.kind == LimitKind::Island)
                continue;
            const LimitRow row = network.row(hour, watched.limit);
            const std::vector<double> factors = network.resourceFactors(row);
            double heldBack = 0;
            for (size_t r = 0; r < problem.units.size(); ++r) {
                const UnitHour& unit = problem.units[r].hours[hour];
                const double cost = price * watched.direction * factors[r];
                if (unit.state != MustBe::Off && cost >= leastShareOfPenalty * problem.shortfallPenalty &&
                    unit.highMw - outputMw[r] >= rucToleranceMw)
                    heldBack += cost * (unit.highMw - outputMw[r]);
            }
            if (heldBack <= mostHeldBack)
                continue;
            mostHeldBack = heldBack;
            const double flowMw = std::inner_product(factors.begin(), factors.end(), outputMw.begin(), row.constantMw);
            worst = solution.named(hour, {watched.limit, flowMw, network.limitMw(hour, watched.limit)});
        }
    }
    return worst;
}

RucViolation shortfallViolation(const RucSolution& solution, const RucResult& result, int first, int last) {
    const int hour =
        static_cast<int>(std::max_element(result.shortfallMw.begin() + first, result.shortfallMw.begin() + last) -
                         result.shortfallMw.begin());
    const HourlyNetwork& network = *solution.model.network;
    const bool isMainShort = solution.solved.totals.shortfallMw[hour] >= rucToleranceMw;
    std::vector<double> worth;
    for (int r = 0; r < std::ssize(solution.model.problem.units); ++r) {
        const bool isInMain = network.topology(hour).model().islands().islandOfBus[network.busOf(r)] == 0;
        worth.push_back(isInMain == isMainShort && !network.isCutOff(hour, network.busOf(r)) ? 1 : 0);
    }
    const std::vector<const Outage*> outages = outagesDuring(solution.inputs.grid, result, hour);
    std::vector<RucRelief> relief = absentUnits(solution, outages, hour, worth);
    addRejoiningBranches(solution, outages, result, hour, relief);
    return {
        hour, last - first, result.shortfallMw[hour], {}, bestReliefs(std::move(relief)), limitShedFor(solution, hour)};
}

} // namespace

std::vector<RucViolation> violationsOf(const RucSolution& solution, const RucResult& result) {
    std::vector<RucViolation> violations;
    for (const auto& [first, last] :
         runsOfHours(result.hours, [&](int t) { return result.shortfallMw[t] >= rucToleranceMw; }))
        violations.push_back(shortfallViolation(solution, result, first, last));

    std::map<std::pair<LimitKind, QString>, std::pair<const RucLimit*, std::set<int>>> byElement;
    for (const RucLimit& overload : result.overloads) {
        if (overload.excessMw < rucToleranceMw)
            continue;
        auto& [worst, hours] = byElement[{overload.kind, overload.branch}];
        worst = worst && worst->excessMw >= overload.excessMw - 1e-6 ? worst : &overload;
        hours.insert(overload.hour);
    }
    const auto shortfalls = std::ssize(violations);
    for (const auto& [element, found] : byElement)
        violations.push_back(
            {found.first->hour, static_cast<int>(found.second.size()), found.first->excessMw, *found.first});
    std::stable_sort(violations.begin() + shortfalls, violations.end(),
                     [](const RucViolation& a, const RucViolation& b) { return a.mw > b.mw; });

    int triesLeft = mostBranchOutagesTried;
    for (RucViolation& violation : violations) {
        if (!violation.limit)
            continue;
        std::vector<double> worth =
            solution.againstOthers(violation.hour, pressureFactors(*solution.model.network, *violation.limit));
        for (double& each : worth)
            each = -each;
        const std::vector<const Outage*> outages = outagesDuring(solution.inputs.grid, result, violation.hour);
        violation.relief = absentUnits(solution, outages, violation.hour, worth);
        addAbsentBranches(solution, outages, *violation.limit, triesLeft, violation.relief);
        violation.relief = bestReliefs(std::move(violation.relief));
    }
    return violations;
}

} // namespace nodal
