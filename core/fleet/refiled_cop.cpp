#include "core/fleet/combined_form.h"
#include "core/model/cop_editing.h"
#include "core/model/intervals.h"

namespace nodal {
namespace {

// One Resource's rows in each of the three.
struct Versions {
    std::vector<CopEntry> filed;
    std::vector<CopEntry> shown;
    std::vector<CopEntry> edited;
};

CopEntry rowOver(const std::vector<CopEntry>& rows, const QString& resource, const Interval& stretch) {
    for (const CopEntry& row : rows)
        if (row.interval().contains(stretch.start))
            return partOf(row, stretch);
    return {resource, stretch.start, stretch.end};
}

std::vector<Interval> echoedStretches(const QString& resource, const Versions& plan) {
    std::set<Time> edges;
    for (const std::vector<CopEntry>* rows : {&plan.filed, &plan.shown, &plan.edited})
        for (const CopEntry& row : *rows)
            edges.insert({row.start, row.end});
    std::vector<Interval> echoed;
    for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge) {
        const Interval stretch{*edge, *std::next(edge)};
        const CopEntry shown = rowOver(plan.shown, resource, stretch);
        if (shown == rowOver(plan.edited, resource, stretch) && shown != rowOver(plan.filed, resource, stretch))
            echoed.push_back(stretch);
    }
    return joined(echoed);
}

} // namespace

std::vector<CopEntry> refiledCop(const std::vector<CopEntry>& filed, const std::vector<CopEntry>& shown,
                                 const std::vector<CopEntry>& edited) {
    if (edited == shown)
        return filed;
    std::map<QString, Versions> plans;
    for (const auto& [rows, version] :
         {std::pair(&filed, &Versions::filed), {&shown, &Versions::shown}, {&edited, &Versions::edited}})
        for (const CopEntry& row : *rows)
            (plans[row.resource].*version).push_back(row);
    std::vector<CopEntry> restored;
    std::set<QString> echoing;
    for (const auto& [resource, plan] : plans) {
        const std::vector<Interval> echoed =
            plan.shown == plan.filed ? std::vector<Interval>() : echoedStretches(resource, plan);
        if (echoed.empty())
            continue;
        echoing.insert(resource);
        if (std::ranges::is_permutation(plan.edited, plan.shown)) {
            restored.insert(restored.end(), plan.filed.begin(), plan.filed.end());
            continue;
        }
        for (const CopEntry& row : plan.edited)
            for (const Interval& part : partsOutside(row.interval(), echoed))
                restored.push_back(partOf(row, part));
        for (const CopEntry& row : plan.filed)
            for (const Interval& stretch : echoed)
                if (row.interval().overlaps(stretch))
                    restored.push_back(partOf(row, stretch));
    }
    std::vector<CopEntry> cop;
    std::ranges::copy_if(edited, std::back_inserter(cop),
                         [&](const CopEntry& row) { return !echoing.contains(row.resource); });
    cop.insert(cop.end(), restored.begin(), restored.end());
    return cop;
}

} // namespace nodal
