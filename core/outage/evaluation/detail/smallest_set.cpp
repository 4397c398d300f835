#include "core/outage/evaluation/detail/smallest_set.h"

namespace nodal {
namespace {

// Of the last set's outages from `first` up to `last`.
Outcome<Done> dropFrom(std::vector<QStringList>& sets, qsizetype first, qsizetype last, const SetTest& passes) {
    if (first >= last)
        return Done{};
    QStringList rest = sets.back();
    rest.remove(first, last - first);
    const Outcome<bool> holds = passes(rest);
    if (holds && *holds)
        sets.push_back(rest);
    if (!holds || *holds || last - first == 1)
        return {Done{}, holds.problems()};
    const qsizetype middle = (first + last) / 2;
    const Outcome<Done> later = dropFrom(sets, middle, last, passes);
    return later ? dropFrom(sets, first, middle, passes) : later;
}

} // namespace

Outcome<std::vector<QStringList>> narrowDown(const QStringList& ranking, const SetTest& passes) {
    std::vector<QStringList> sets{ranking};
    for (qsizetype failing = -1; sets.back().size() - failing > 1;) {
        const qsizetype length = (failing + sets.back().size()) / 2;
        const Outcome<bool> holds = passes(ranking.first(length));
        if (!holds)
            return holds.problems();
        if (*holds)
            sets.push_back(ranking.first(length));
        else
            failing = length;
    }
    // The prefix's own last outage is needed, or a shorter prefix would have passed.
    const Outcome<Done> dropped = dropFrom(sets, 0, sets.back().size() - 1, passes);
    return {std::move(sets), dropped.problems()};
}

} // namespace nodal
