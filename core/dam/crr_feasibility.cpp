#include "core/dam/crr_feasibility.h"

#include "core/model/crr.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

// Options on different paths can hide each other from one screen, so limits are looked for in several: with no option,
// with all, and with each of this many groups. Those loaded this far are then worked out exactly.
constexpr size_t optionGroups = 8;
constexpr double candidateLoading = 0.5;

// The rights of one kind on one path, net of sales.
struct CrrPath {
    CrrKind kind = CrrKind::Obligation;
    std::vector<std::pair<int, double>> factors; // Source positive and sink negative.
    int branch = -1;                             // Of a flowgate, with its direction.
    int direction = 1;
    double mw = 0;
    std::vector<const Crr*> rights;

    // The MW that each MW of it puts on that side of the limit.
    double impact(const Limit& limit, const LimitRow& row, int side) const {
        if (kind == CrrKind::Flowgate)
            return limit.kind == LimitKind::Branch && limit.element == branch && side == direction ? 1 : 0;
        double factor = 0;
        for (const auto& [bus, share] : factors)
            factor += side * share * row.byBus[bus];
        return kind == CrrKind::Option ? std::max(0.0, factor) : factor;
    }
};

// False where the case has no such point or branch.
bool locate(const Crr& crr, const Network& network, const PointFactors& points, CrrPath& path) {
    path.kind = crr.kind;
    if (crr.kind == CrrKind::Flowgate) {
        path.direction = crr.flowgate.startsWith(u'-') ? -1 : 1;
        path.branch = network.branchIndex(crr.flowgate.mid(path.direction < 0 ? 1 : 0));
        return path.branch >= 0;
    }
    const SettlementPoint* source = points.find(crr.source);
    const SettlementPoint* sink = points.find(crr.sink);
    if (!source || !sink)
        return false;
    path.factors = points.liveFactors(*source);
    const std::vector<std::pair<int, double>> withdrawn = points.liveFactors(*sink);
    if (withdrawn.empty() || path.factors.empty()) // A dead end carries nothing.
        path.factors.clear();
    else
        for (const auto& [bus, share] : withdrawn)
            path.factors.emplace_back(bus, -share);
    return true;
}

std::set<Limit> candidateLimits(const HourlyNetwork& network, int hour, size_t resourceCount,
                                const std::vector<CrrPath>& paths) {
    std::vector byScreen(2 + optionGroups, std::vector<double>(network.network().buses.size(), 0.0));
    std::set<Limit> limits;
    size_t options = 0;
    for (const CrrPath& path : paths) {
        if (path.kind == CrrKind::Flowgate)
            limits.insert({LimitKind::Branch, path.branch});
        const size_t group = path.kind == CrrKind::Option ? 2 + options++ % optionGroups : 0;
        for (size_t screen = 0; screen < byScreen.size(); ++screen)
            if (group == 0 || screen == 1 || screen == group)
                for (const auto& [bus, share] : path.factors)
                    byScreen[screen][bus] += share * path.mw;
    }
    byScreen.resize(options == 0 ? 1 : options == 1 ? 2 : 2 + std::min(options, optionGroups));
    for (const std::vector<double>& injectedMw : byScreen)
        for (const LimitFlow& flow : network.screen(hour, std::vector<double>(resourceCount, 0.0),
                                                    {options == 0 ? 1 : candidateLoading, 1e-3, true}, injectedMw))
            if (flow.limit.kind != LimitKind::Island)
                limits.insert(flow.limit);
    return limits;
}

void testHour(const HourlyNetwork& network, int hour, size_t resourceCount, const std::vector<CrrPath>& paths,
              CrrFeasibility& test) {
    std::map<std::tuple<LimitKind, int, int>, LimitFlow> worst;
    std::vector<double> oversoldShare(paths.size(), 0.0);
    for (const Limit& limit : candidateLimits(network, hour, resourceCount, paths)) {
        const LimitRow row = network.row(hour, limit);
        for (const int side : {1, -1}) {
            double flowMw = 0;
            double pressingMw = 0;
            std::vector<double> impacts;
            for (const CrrPath& path : paths) {
                impacts.push_back(path.impact(limit, row, side) * path.mw);
                flowMw += impacts.back();
                pressingMw += std::max(0.0, impacts.back());
            }
            const LimitFlow flow{limit, side * flowMw, network.limitMw(hour, limit)};
            if (flowMw < flow.limitMw + rucToleranceMw || (side < 0 && limit.kind == LimitKind::Generic))
                continue;
            if (auto [known, isNew] = worst.try_emplace({limit.kind, limit.element, side}, flow);
                !isNew && flow.excessMw() > known->second.excessMw())
                known->second = flow;
            for (size_t p = 0; p < paths.size(); ++p)
                if (impacts[p] > 1e-6)
                    oversoldShare[p] = std::max(oversoldShare[p], flow.excessMw() / pressingMw);
        }
    }
    for (const auto& [key, flow] : worst)
        test.oversold.push_back(namedLimit(network, hour, flow));
    for (size_t p = 0; p < paths.size(); ++p)
        for (const Crr* crr : paths[p].rights)
            if (oversoldShare[p] > 0)
                test.crrs.push_back(
                    {hour, crr->id, crr->heldMw(), std::round(crr->heldMw() * oversoldShare[p] * 1e3) / 1e3});
}

} // namespace

RucLimit namedLimit(const HourlyNetwork& network, int hour, const LimitFlow& flow) {
    const auto tidy = [](double mw) { return std::round(mw * 1e3) / 1e3; };
    RucLimit limit{hour,
                   flow.limit.kind,
                   network.elementName(hour, flow.limit),
                   {},
                   tidy(flow.flowMw),
                   flow.limitMw,
                   tidy(std::max(0.0, flow.excessMw()))};
    if (flow.limit.contingency >= 0)
        limit.contingency = network.contingencyName(flow.limit);
    return limit;
}

Outcome<CrrFeasibility> testCrrs(const Case& grid, const Horizon& horizon, const HourlyNetwork& network,
                                 std::span<const PointFactors> points, const Progress& progress) {
    CrrFeasibility test;
    std::set<const Crr*> tested;
    std::set<QString> untested;
    for (int t = 0; t < horizon.hours && !grid.rows<Crr>().empty(); ++t) {
        if (progress.cancelled())
            return Problem::cancelled();
        std::map<std::pair<CrrKind, QString>, CrrPath> byPath;
        for (const Crr& crr : grid.rows<Crr>()) {
            if (crr.mw == 0 || !crr.holdsAt(horizon.at(t)))
                continue;
            CrrPath& path = byPath[{crr.kind, crr.path()}];
            if (path.rights.empty() && !locate(crr, network.network(), points[t], path)) {
                untested.insert(crr.id);
                continue;
            }
            path.mw += crr.heldMw();
            path.rights.push_back(&crr);
            tested.insert(&crr);
        }
        std::vector<CrrPath> paths;
        for (auto& [key, path] : byPath)
            if (!path.rights.empty())
                paths.push_back(std::move(path));
        if (grid.network && !paths.empty())
            testHour(network, t, grid.rows<Resource>().size(), paths, test);
    }
    test.tested = static_cast<int>(tested.size());
    test.untested = QStringList(untested.begin(), untested.end());
    return test;
}

} // namespace nodal
