#include "core/commitment/program/limit_cut.h"

#include "core/network/hourly_network.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr std::size_t mostNewCutsInHour = 8;
constexpr std::size_t mostSingleCutsOfBranch = 24;
constexpr double groupExcessRatio = 1.2;

std::vector<LimitFlow> screenSites(const Model& model, int hour, const std::vector<double>& siteMw, bool worstOnly) {
    const HourlyNetwork& network = *model.problem.network;
    std::vector<double> resourceMw;
    std::vector<double> busMw(network.network().buses.size());
    for (std::size_t i = 0; i < siteMw.size(); ++i) {
        const Site& site = model.sites[i];
        if (site.resource >= std::ssize(resourceMw))
            resourceMw.resize(site.resource + 1);
        (site.resource >= 0 ? resourceMw[site.resource] : busMw[site.bus]) += siteMw[i];
    }
    std::vector<LimitFlow> flows = network.screen(
        hour, resourceMw, {.worstOnly = worstOnly, .intactOnly = !model.problem.securesContingencies}, busMw);
    std::stable_sort(flows.begin(), flows.end(),
                     [](const LimitFlow& a, const LimitFlow& b) { return a.excessMw() > b.excessMw(); });
    return flows;
}

WatchedLimit watchedOf(int hour, const LimitFlow& flow) {
    return {hour, flow.limit, flow.direction()};
}

// For a branch that is over a limit already held. Its cuts double each time, and past a point they are grouped.
void addFurtherCuts(const Model& model, int hour, const std::vector<LimitFlow>& flows,
                    const std::set<WatchedLimit>& known, Cuts& cuts) {
    std::vector<LimitFlow> fresh;
    std::copy_if(flows.begin(), flows.end(), std::back_inserter(fresh),
                 [&](const LimitFlow& flow) { return !known.contains(watchedOf(hour, flow)); });
    const std::size_t held = flows.size() - fresh.size();
    if (held < mostSingleCutsOfBranch) {
        for (std::size_t i = 0; i < std::min(fresh.size(), held + 1); ++i)
            cuts.push_back(makeCut(model, {watchedOf(hour, fresh[i])}));
        return;
    }
    for (std::size_t first = 0, end = 0; first < fresh.size(); first = end) {
        std::vector<WatchedLimit> members;
        for (; end < fresh.size() && fresh[end].excessMw() * groupExcessRatio >= fresh[first].excessMw(); ++end)
            members.push_back(watchedOf(hour, fresh[end]));
        cuts.push_back(makeCut(model, std::move(members)));
    }
}

} // namespace

double LimitCut::excessMw(const std::vector<double>& siteMw) const {
    return std::transform_reduce(factors.begin(), factors.end(), siteMw.begin(), -boundMw);
}

Cut makeCut(const Model& model, std::vector<WatchedLimit> members) {
    const HourlyNetwork& network = *model.problem.network;
    LimitCut cut{std::move(members), std::vector<double>(model.sites.size())};
    const double count = static_cast<double>(cut.members.size());
    const auto [hour, first, direction] = cut.members.front();
    double leastPenalty = unbounded;
    std::vector<int> contingencies;
    for (const WatchedLimit& member : cut.members) {
        contingencies.push_back(member.limit.contingency);
        cut.boundMw += network.limitMw(hour, member.limit) / count;
        leastPenalty = std::min(leastPenalty, model.problem.penaltyFor(hour, member.limit));
    }
    const LimitRow row = count > 1 ? network.row(hour, first.element, contingencies) : network.row(hour, first);
    const std::vector<double> byResource = network.resourceFactors(row);
    for (std::size_t i = 0; i < model.sites.size(); ++i) {
        const Site& site = model.sites[i];
        cut.factors[i] = direction * (site.resource >= 0 ? byResource[site.resource] : row.byBus[site.bus]) / count;
    }
    cut.boundMw -= direction * row.constantMw / count;
    cut.penalty = leastPenalty * count;
    if (std::vector<double> sorted = cut.factors; !sorted.empty()) {
        std::nth_element(sorted.begin(), sorted.begin() + std::ssize(sorted) / 2, sorted.end());
        cut.commonFactor = sorted[sorted.size() / 2];
    }
    return std::make_shared<const LimitCut>(std::move(cut));
}

bool isLimitOf(const Model& model, const WatchedLimit& watched) {
    const auto& [hour, limit, direction] = watched;
    return model.hasNetwork() && hour >= 0 && hour < model.hours() && std::abs(direction) == 1 &&
           (direction == 1 || limit.kind != LimitKind::Generic) &&
           (limit.contingency < 0 || model.problem.securesContingencies) &&
           model.problem.network->isMonitored(hour, limit);
}

Cuts findCuts(const Model& model, int hour, const std::vector<double>& siteMw, const std::set<WatchedLimit>& known,
              bool isThorough) {

    Cuts cuts;
    std::set<std::pair<LimitKind, int>> seen;
    std::map<std::pair<int, int>, std::vector<LimitFlow>> stillOver; // By branch and direction.
    for (const LimitFlow& flow : screenSites(model, hour, siteMw, true)) {
        if (!known.contains(watchedOf(hour, flow))) {
            if (cuts.size() < mostNewCutsInHour && seen.emplace(flow.limit.kind, flow.limit.element).second)
                cuts.push_back(makeCut(model, {watchedOf(hour, flow)}));
        } else if (flow.limit.kind == LimitKind::Branch) {
            stillOver[{flow.limit.element, 1}];
            stillOver[{flow.limit.element, -1}];
        }
    }
    if (!isThorough || model.problem.chargesBranchOnce || stillOver.empty() || !cuts.empty())
        return cuts;
    for (const LimitFlow& flow : screenSites(model, hour, siteMw, false))
        if (const auto found = stillOver.find({flow.limit.element, flow.direction()});
            flow.limit.kind == LimitKind::Branch && found != stillOver.end())
            found->second.push_back(flow);
    for (const auto& [side, flows] : stillOver)
        addFurtherCuts(model, hour, flows, known, cuts);
    return cuts;
}

} // namespace nodal::engine
