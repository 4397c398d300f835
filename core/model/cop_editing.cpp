#include "core/model/cop_editing.h"

#include "core/model/cop.h"

namespace nodal {

CopEntry partOf(CopEntry entry, const Interval& during) {
    if (during.start > entry.start)
        entry.socMwh.reset();
    entry.start = std::max(entry.start, during.start);
    entry.end = std::min(entry.end, during.end);
    return entry;
}

void editPlan(std::vector<CopEntry>& cop, const QString& resource, const Interval& during,
              const std::function<void(CopEntry&)>& edit) {
    if (during.end <= during.start)
        return;
    const auto changes = [&edit](CopEntry& part) {
        const CopEntry before = part;
        edit(part);
        return part != before;
    };
    std::vector<Interval> covered{{during.end, during.end}};
    for (auto row = cop.begin(); row != cop.end(); ++row) {
        if (!row->interval().overlaps(during) || row->resource != resource)
            continue;
        covered.push_back(row->interval());
        CopEntry part = partOf(*row, during);
        if (!changes(part))
            continue;
        const CopEntry whole = std::exchange(*row, part);
        if (whole.start < during.start)
            row = cop.insert(row, partOf(whole, {whole.start, during.start})) + 1;
        if (whole.end > during.end)
            row = cop.insert(row + 1, partOf(whole, {during.end, whole.end}));
    }
    std::ranges::sort(covered, {}, &Interval::start);
    Time reached = during.start;
    for (const Interval& next : covered) {
        if (CopEntry gap{resource, reached, next.start}; gap.start < gap.end && changes(gap))
            cop.push_back(std::move(gap));
        reached = std::max(reached, next.end);
    }
}

std::vector<CopEntry> withStatus(const std::vector<CopEntry>& cop, const QString& resource, const Interval& during,
                                 CopStatus status, bool (*applies)(CopStatus)) {
    std::vector<CopEntry> edited = cop;
    editPlan(edited, resource, during, [&](CopEntry& part) {
        if (!applies || applies(part.status))
            part.status = status;
    });
    return edited;
}

void editCopOf(Case& grid, const QSet<QString>& resources, const std::function<void()>& edit) {
    if (resources.isEmpty())
        return edit();
    std::vector<CopEntry> own;
    std::vector<CopEntry> others;
    others.reserve(grid.filed<CopEntry>().size());
    for (const CopEntry& entry : grid.filed<CopEntry>())
        (resources.contains(entry.resource) ? own : others).push_back(entry);
    grid.set(std::move(own));
    edit();
    others.insert(others.end(), grid.filed<CopEntry>().begin(), grid.filed<CopEntry>().end());
    grid.set(std::move(others));
}

} // namespace nodal
