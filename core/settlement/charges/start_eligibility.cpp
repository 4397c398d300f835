#include "core/settlement/charges/start_eligibility.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

bool isBreakerClosed(const SettlementBook& book, const Plant& plant, Time time) {
    std::optional<bool> telemetered;
    for (const StatusRecord* record : plant.statuses)
        if (record->interval().contains(time))
            telemetered = telemetered.value_or(false) || isOnLine(record->status);
    if (telemetered)
        return *telemetered;
    if (const double mwh = book.readingAt(plant, floorQuarter(time)).mwh; !std::isnan(mwh))
        return mwh > 0;
    return book.span.interval().contains(time) && plant.hours[book.span.indexOf(time)].by != CommittedBy::Nobody;
}

// When the first long enough stretch Off-Line had lasted its least time.
std::optional<Time> provedOffLine(const SettlementBook& book, const Plant& plant, const Interval& within) {
    const Minutes least(book.rules.leastOffMinutes);
    Time offSince = within.start;
    for (const Interval& on : timesOnLine(book, plant, within)) {
        if (on.start - offSince >= least)
            break;
        offSince = on.end;
    }
    return within.end - offSince >= least ? std::optional(offSince + least) : std::nullopt;
}

bool hasHour(const Plant& plant, int hour) {
    return hour >= 0 && hour < std::ssize(plant.hours);
}

} // namespace

std::vector<Interval> timesOnLine(const SettlementBook& book, const Plant& plant, const Interval& within) {
    std::set<Time> edges{within.start};
    for (Time time = floorQuarter(within.start) + quarterHour; time < within.end; time += quarterHour)
        edges.insert(time);
    for (const StatusRecord* record : plant.statuses)
        for (const Time edge : {record->start, record->end})
            if (within.contains(edge))
                edges.insert(edge);
    std::vector<Interval> runs;
    bool wasClosed = false;
    for (const Time edge : edges) {
        const bool isClosed = isBreakerClosed(book, plant, edge);
        if (isClosed && !wasClosed)
            runs.push_back({edge, within.end});
        else if (wasClosed && !isClosed)
            runs.back().end = edge;
        wasClosed = isClosed;
    }
    return runs;
}

bool wasOnLine(const SettlementBook& book, const Plant& plant, const Interval& within) {
    const std::vector<Interval> runs = timesOnLine(book, plant, within);
    return std::any_of(runs.begin(), runs.end(), [&book](const Interval& run) {
        return run.end - run.start >= Minutes(book.rules.leastOnMinutes);
    });
}

Warmth startWarmth(const SettlementBook& book, const Plant& plant, int hour) {
    if (const std::optional<Warmth> instructed = plant.hours[hour].warmth)
        return *instructed;
    const Time start = book.span.at(hour);
    const Resource& resource = book.resource(book.configurationAt(plant, start));
    const double coldH = std::min(hoursOffUntil(resource, Warmth::Cold, book.rucRules), 24.0 * 14);
    std::vector<Interval> runs = timesOnLine(book, plant, {start - fromHours(coldH + 1), start});
    if (!runs.empty() && runs.back().end == start) // That is this start, made in good time.
        runs.pop_back();
    std::optional<Time> wentOff = runs.empty() ? std::nullopt : std::optional(runs.back().end);
    const Time clock = floorHour(book.inputs.grid.settings.now);
    if (!wentOff && resource.initialH && clock <= start)
        wentOff = clock + fromHours(std::min(0.0, *resource.initialH));
    return wentOff ? warmthAfter(resource, hoursBetween(*wentOff, start), book.rucRules) : Warmth::Cold;
}

std::pair<int, int> rucBlockAround(const Plant& plant, int hour) {
    const auto isRuc = [&plant](int t) { return hasHour(plant, t) && plant.hours[t].by == CommittedBy::Ruc; };
    std::pair block(hour, hour + 1);
    while (isRuc(block.first - 1))
        --block.first;
    while (isRuc(block.second))
        ++block.second;
    return block;
}

Time firstInstructed(const Plant& plant, const std::pair<int, int>& block) {
    Time issued = Time::max();
    for (int t = block.first; t < block.second; ++t)
        issued = std::min({issued, plant.hours[t].run.issued, plant.hours[t].snapshot});
    return issued;
}

std::optional<Remark> rucStartBar(const SettlementBook& book, const Plant& plant, const std::pair<int, int>& block) {
    if (hasHour(plant, block.first - 1) && plant.hours[block.first - 1].by == CommittedBy::BuyBack)
        return Remark::RunsOn;
    const Time snapshot = firstInstructed(plant, block);
    for (const int next : {block.first - 1, block.second})
        if (hasHour(plant, next) && plant.hours[next].wasSelfCommittedAt(snapshot))
            return Remark::AdjoinsSelfCommitment;
    for (const int step : {-1, 1})
        for (int t = block.first; hasHour(plant, t) && plant.hours[t].by != CommittedBy::Nobody; t += step)
            if (plant.hours[t].wasSelfCommittedAt(snapshot))
                return Remark::JoinsSelfCommitment;
    const Time start = book.span.at(block.first);
    const std::optional<Time> off = provedOffLine(book, plant, {start - Hours(book.rules.startLookbackH), start});
    if (!off)
        return Remark::NeverOffLine;
    return wasOnLine(book, plant, {*off, book.span.at(block.second)}) ? std::nullopt
                                                                      : std::optional(Remark::NeverOnLine);
}

std::optional<Remark> damStartBar(const SettlementBook& book, const Plant& plant, const std::pair<int, int>& block) {
    if (plant.hours[block.first - 1].by == CommittedBy::Dam)
        return Remark::RunsOn;
    // A commitment that the QSE added after the DAM had closed takes nothing away.
    const Time start = book.span.at(block.first);
    const Time opens = centralTime(operatingDay(start).addDays(-1), book.rules.adjustmentOpensHour);
    for (const int next : {block.first - 1, block.second})
        if (plant.hours[next].by == CommittedBy::Qse && plant.hours[next].known < opens)
            return Remark::AdjoinsSelfCommitment;
    if (!provedOffLine(book, plant, {opens, start - fromHours(book.rucRules.adjustmentLeadH)}))
        return Remark::NeverOffLine;
    // That time Off-Line may have earned an earlier commitment its start.
    int since = block.first;
    while (since > 0 && book.span.at(since) > opens && plant.hours[since - 1].by != CommittedBy::Dam)
        --since;
    if (book.span.at(since) > opens && !provedOffLine(book, plant, {book.span.at(since), start}))
        return Remark::AlreadyPaid;
    return wasOnLine(book, plant, {start, book.span.at(block.second)}) ? std::nullopt
                                                                       : std::optional(Remark::NeverOnLine);
}

std::vector<int> qseClawbackHours(const Plant& plant, const std::pair<int, int>& block) {
    const Time snapshot = firstInstructed(plant, block);
    std::vector<int> hours;
    for (const auto& [from, step] : {std::pair(block.first - 1, -1), std::pair(block.second, 1)}) {
        std::vector<int> run;
        bool counts = true;
        for (int t = from; hasHour(plant, t); t += step) {
            const PlantHour& hour = plant.hours[t];
            if (hour.by == CommittedBy::Nobody || hour.by == CommittedBy::Ruc)
                break;
            counts = counts && hour.by != CommittedBy::BuyBack && !hour.wasSelfCommittedAt(snapshot);
            run.push_back(t);
        }
        if (counts)
            hours.insert(hours.end(), run.begin(), run.end());
    }
    return hours;
}

} // namespace nodal
