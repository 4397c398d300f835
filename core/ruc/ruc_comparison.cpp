#include "core/ruc/ruc_comparison.h"

#include "core/base/text.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

using Studies = std::array<const RucResult*, 2>;

// For a Resource that the study does not have, off.
std::pair<bool, double> stateIn(const RucResult& study, const QString& resource, Time time) {
    const auto found = study.resources.find(resource);
    const int hour = study.horizon().indexOf(time);
    return found == study.resources.end() ? std::pair(false, 0.0)
                                          : std::pair(found->second.on.at(hour) != 0, found->second.mw.at(hour));
}

std::vector<ResourceChange> resourceChanges(const Studies& studies, const Horizon& shared) {
    std::set<QString> names;
    for (const RucResult* study : studies)
        for (const auto& [name, schedule] : study->resources)
            names.insert(name);
    std::vector<ResourceChange> changes;
    for (const QString& name : names) {
        ResourceChange change{name};
        for (int t = 0; t < shared.hours; ++t) {
            const auto [wasOn, beforeMw] = stateIn(*studies[0], name, shared.at(t));
            const auto [isOn, afterMw] = stateIn(*studies[1], name, shared.at(t));
            if (isOn != wasOn)
                (isOn ? change.hoursAdded : change.hoursDropped).push_back(t);
            change.energyChangeMwh += afterMw - beforeMw;
        }
        if (!change.hoursAdded.empty() || !change.hoursDropped.empty())
            changes.push_back(std::move(change));
    }
    return changes;
}

void compareLimits(const Studies& studies, const Horizon& shared, RucComparison& comparison) {
    std::map<std::pair<LimitKind, QString>, LimitChange> limits;
    const auto entry = [&](const RucLimit& limit) -> LimitChange& {
        return limits.try_emplace({limit.kind, limit.branch}, LimitChange{limit.kind, limit.branch}).first->second;
    };
    for (size_t i = 0; i < studies.size(); ++i) {
        const int skipped = studies[i]->horizon().indexOf(shared.start);
        const auto isShared = [&](const RucLimit& limit) {
            return limit.hour >= skipped && limit.hour < skipped + shared.hours;
        };
        comparison.overloadMw[i].assign(shared.hours, 0.0);
        for (const RucLimit& limit : studies[i]->overloads) {
            if (!isShared(limit))
                continue;
            entry(limit).overloadMw[i] = std::max(entry(limit).overloadMw[i], limit.excessMw);
            double& worstMw = comparison.overloadMw[i][limit.hour - skipped];
            worstMw = std::max(worstMw, limit.excessMw);
        }
        std::set<std::tuple<int, LimitKind, QString>> counted;
        for (const RucLimit& limit : studies[i]->binding)
            if (isShared(limit) && counted.emplace(limit.hour, limit.kind, limit.branch).second)
                ++entry(limit).bindingHours[i];
    }
    for (const auto& [key, change] : limits)
        if (change.bindingHours[0] != change.bindingHours[1] ||
            std::abs(change.overloadMw[0] - change.overloadMw[1]) >= rucToleranceMw)
            comparison.limits.push_back(change);
}

QStringList comparisonSummary(const RucComparison& comparison) {
    const auto worst = [](const std::vector<double>& mw) {
        return formatMw(*std::max_element(mw.begin(), mw.end()), 1);
    };
    QStringList lines;
    if (!comparison.without.isEmpty()) {
        const bool needsOthers = std::any_of(comparison.resources.begin(), comparison.resources.end(),
                                             [](const ResourceChange& each) { return !each.hoursAdded.empty(); });
        const QString names = listSome(comparison.without);
        lines << (comparison.isLessSecure
                      ? Text::tr("The system cannot do without %1: shortfall or overload grows.").arg(names)
                  : needsOthers ? Text::tr("The system can do without %1, but only by other commitments.").arg(names)
                                : Text::tr("The system can do without %1, with no other commitment.").arg(names));
    }
    lines << Text::tr("The worst shortfall goes from %1 to %2, and the worst overload from %3 to %4.")
                 .arg(worst(comparison.shortfallMw[0]), worst(comparison.shortfallMw[1]),
                      worst(comparison.overloadMw[0]), worst(comparison.overloadMw[1]));
    const double change = comparison.objective[1] - comparison.objective[0];
    if (!comparison.hasSamePeriod)
        lines << Text::tr("The studies cover different hours, so their costs cannot be compared. They share %1 h.")
                     .arg(comparison.hours);
    else
        lines << Text::tr("Cost changes by %1, and with penalties by %2.")
                     .arg(formatDollars(comparison.cost[1] - comparison.cost[0]), formatDollars(change));
    if (comparison.hasSamePeriod && comparison.uncertainty >= 0.01 && std::abs(change) < comparison.uncertainty)
        lines << Text::tr("That is less than the studies' own gaps, so it may be no real change.");
    return lines;
}

} // namespace

Outcome<RucComparison> compareRuc(const RucResult& first, const RucResult& second) {
    const Interval both{std::max(first.start, second.start), std::min(first.horizon().end(), second.horizon().end())};
    if (both.start >= both.end)
        return Problem::badInput(Text::tr("The two studies have no hour in common."));
    const Horizon shared = Horizon::covering(both);
    const Studies studies{&first, &second};
    RucComparison comparison{shared.start,
                             shared.hours,
                             first.horizon() == second.horizon(),
                             {first.cost, second.cost},
                             {first.objective, second.objective}};
    comparison.uncertainty = std::max(first.gap * std::abs(first.objective), second.gap * std::abs(second.objective));
    for (size_t i = 0; i < studies.size(); ++i) {
        const int skipped = studies[i]->horizon().indexOf(shared.start);
        const auto sharedPart = [&](const std::vector<double>& mw) {
            return std::vector(mw.begin() + skipped, mw.begin() + skipped + shared.hours);
        };
        comparison.shortfallMw[i] = sharedPart(studies[i]->shortfallMw);
        comparison.recommendedMw[i] = sharedPart(studies[i]->recommendedMw);
    }
    comparison.resources = resourceChanges(studies, shared);
    compareLimits(studies, shared, comparison);
    for (int t = 0; t < shared.hours; ++t)
        for (const auto* mw : {&comparison.shortfallMw, &comparison.overloadMw})
            comparison.isLessSecure = comparison.isLessSecure || (*mw)[1][t] >= (*mw)[0][t] + rucToleranceMw;
    for (const ResourcePeriod& period : second.options.keepOff)
        if (std::find(first.options.keepOff.begin(), first.options.keepOff.end(), period) ==
            first.options.keepOff.end())
            comparison.without << period.resource;
    return comparison;
}

Report comparisonReport(const Case& grid, const RucComparison& comparison) {
    ReportTable resources{Text::tr("Changed commitments"),
                          {{Text::tr("Resource")},
                           {Text::tr("Hours added")},
                           {Text::tr("Hours dropped")},
                           {Text::tr("Energy change (MWh)")}},
                          {},
                          Text::tr("The same Resources are on in the same hours.")};
    for (const ResourceChange& each : comparison.resources)
        resources.rows.push_back({{each.resource, static_cast<double>(each.hoursAdded.size()),
                                   static_cast<double>(each.hoursDropped.size()), each.energyChangeMwh},
                                  Tone::Normal,
                                  each.resource});

    ReportTable hours{Text::tr("By hour"),
                      {{Text::tr("Hour")},
                       {Text::tr("Shortfall before (MW)"), 1},
                       {Text::tr("Shortfall after (MW)"), 1},
                       {Text::tr("Overload before (MW)"), 1},
                       {Text::tr("Overload after (MW)"), 1},
                       {Text::tr("Recommended before (MW)")},
                       {Text::tr("Recommended after (MW)")}}};
    for (int t = 0; t < comparison.hours; ++t) {
        ReportRow row{{comparison.start + Hours(t)}};
        for (const auto* mw : {&comparison.shortfallMw, &comparison.overloadMw, &comparison.recommendedMw})
            row.cells.insert(row.cells.end(), {(*mw)[0][t], (*mw)[1][t]});
        row.tone = std::max(comparison.shortfallMw[1][t], comparison.overloadMw[1][t]) >= rucToleranceMw ? Tone::Alarm
                                                                                                         : Tone::Normal;
        hours.rows.push_back(std::move(row));
    }

    ReportTable limits{Text::tr("Changed limits"),
                       {{Text::tr("Limit")},
                        {Text::tr("Hours binding before")},
                        {Text::tr("Hours binding after")},
                        {Text::tr("Overload before (MW)"), 1},
                        {Text::tr("Overload after (MW)"), 1}},
                       {},
                       Text::tr("The same limits bind.")};
    for (const LimitChange& each : comparison.limits)
        limits.rows.push_back(
            {{describeLimit(grid.network.get(), each.kind, each.branch, {}), 1.0 * each.bindingHours[0],
              1.0 * each.bindingHours[1], each.overloadMw[0], each.overloadMw[1]},
             each.overloadMw[1] >= rucToleranceMw ? Tone::Alarm : Tone::Normal,
             each.branch});
    return {Text::tr("Difference between two RUC studies"), comparisonSummary(comparison), {resources, hours, limits}};
}

RucOptions optionsToRepeat(const RucResult& result) {
    RucOptions options = result.options;
    options.process = result.process;
    options.start = result.start;
    options.hours = result.hours;
    options.warmStart = result.warmStart();
    return options;
}

RucOptions optionsWithout(const RucResult& result, const ResourcePeriod& period) {
    RucOptions options = optionsToRepeat(result);
    options.keepOff.push_back(period);
    return options;
}

} // namespace nodal
