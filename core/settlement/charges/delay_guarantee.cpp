#include "core/settlement/charges/delay_guarantee.h"

#include "core/fleet/fleet.h"
#include "core/model/outage.h"
#include "core/settlement/claims.h"

#include <algorithm>

namespace nodal {
namespace {

// The outage desk's own parameter.
struct ReschedulingLimit {
    int days = 0;

    static constexpr const char* topic = "outage";
    static void fields(auto& s, auto& v) { v("reschedule_within_days", s.days, Field::required()); }
};

// By how many days the outage's first day moved. None unless it has new dates that end in time.
std::optional<qint64> daysMoved(const SettlementBook& book, const OutageDelay& delay) {
    const Outage* outage = Fleet(book.inputs.grid).outage(delay.outage);
    const int limitDays = book.inputs.rules.get<ReschedulingLimit>().days;
    if (!outage || !outage->isInForce() || outage->start < delay.end ||
        (limitDays > 0 && wallClockBetween(delay.end, outage->end) > Hours(24) * limitDays))
        return std::nullopt;
    return operatingDay(delay.start).daysTo(operatingDay(outage->start));
}

// The margin that the Resource lost in the hour of the moved outage that matches `hour`.
void addLostMargin(SettlementBook& book, const Plant& plant, Time hour, qint64 days, DelayGuarantee& guarantee,
                   WorkedSum& sum) {
    const WallClock clock = wallClock(hour);
    const Time matching = centralTime(clock.date.addDays(days), static_cast<int>(clock.sinceMidnight / Hours(1)));
    const int row = book.configurationAt(plant, hour);
    const double hslMw = book.limitsAt(row, hour).hslMw;
    const std::optional<Exact> cap = book.mitigatedCap(row, matching, hslMw);
    for (const Time start : quartersOf(matching)) {
        const std::optional<Exact> price = book.realTimePrice(plant, start);
        guarantee.isComplete = guarantee.isComplete && price && cap;
        if (!price || !cap || *price <= *cap)
            continue;
        const Exact margin = (*price - *cap) * Exact::of(hslMw) / 4;
        sum.value += margin;
        sum.parts.push_back({"OSAMW96",
                             margin.toDouble(),
                             "(RTSPP − MOC) × HSL/4",
                             {},
                             {figureOf("RTSPP", *price), figureOf("MOC", *cap), {"HSL", hslMw}},
                             {},
                             start});
    }
}

// This day's part of an amount that is spread evenly over the hours.
void addDayShare(const SettlementBook& book, const Horizon& day, const std::vector<int>& hours, Money total,
                 Figure figure, WorkedSum& sum) {
    const std::vector<Money> shares = splitEvenly(total, hours.size());
    Money share;
    int count = 0;
    for (size_t i = 0; i < hours.size(); ++i) {
        if (day.interval().contains(book.span.at(hours[i]))) {
            share += shares[i];
            ++count;
        }
    }
    figure.value = share.dollars();
    figure.formula = "TOTAL × HOURS_day / HOURS";
    figure.parts = {Figure{"TOTAL", total.dollars(), {}, {}, std::move(figure.parts)},
                    figureOf("HOURS_day", Exact(count)), figureOf("HOURS", Exact(static_cast<int>(hours.size())))};
    sum.value += share.exact();
    sum.parts.push_back(std::move(figure));
}

// A day of the instruction that has no paid hour gives its margin to the others.
void addOsaMargin(SettlementBook& book, const Plant& plant, const OutageDelay& delay, const Horizon& day,
                  const std::vector<int>& held, const std::vector<int>& paid, DelayGuarantee& guarantee) {
    const std::optional<qint64> days = daysMoved(book, delay);
    if (!days)
        return guarantee.lostMargin.parts.push_back({delay.id, 0, {}, {}, {}, Remark::NotRescheduled});
    WorkedSum otherDays;
    for (const int hour : held) {
        const QDate date = operatingDay(book.span.at(hour));
        if (day.interval().contains(book.span.at(hour)))
            addLostMargin(book, plant, book.span.at(hour), *days, guarantee, guarantee.lostMargin);
        else if (std::none_of(paid.begin(), paid.end(), [&](int t) { return operatingDay(book.span.at(t)) == date; }))
            addLostMargin(book, plant, book.span.at(hour), *days, guarantee, otherDays);
    }
    if (otherDays.value > 0)
        addDayShare(book, day, paid, Money::of(otherDays.value), {delay.id, 0, {}, {}, otherDays.parts},
                    guarantee.lostMargin);
}

} // namespace

DelayGuarantee delayGuarantee(SettlementBook& book, const Plant& plant, const Horizon& day) {
    DelayGuarantee guarantee;
    for (const OutageDelay* delay : plant.delays) {
        // An instruction that was withdrawn before it began may still have cost its QSE something (5.1(15)(a)).
        const bool hasHeld = delay->holdsDuring(delay->period());
        const auto covers = [&](const Interval& during) {
            return hasHeld ? delay->holdsDuring(during) : delay->period().overlaps(during);
        };
        if (!covers(day.interval()))
            continue;
        std::vector<int> held;
        std::vector<int> committed;
        for (int t = 0; t < book.span.hours; ++t)
            if (covers({book.span.at(t), book.span.at(t + 1)}))
                held.push_back(t);
        std::copy_if(held.begin(), held.end(), std::back_inserter(committed),
                     [&plant](int t) { return plant.hours[t].by == CommittedBy::Ruc; });
        const DelayClaim claim = claimOn(book.inputs, *delay);
        const std::vector<int>& paid = committed.empty() && claim.isFiled ? held : committed;
        const auto isToday = [&](int t) { return day.interval().contains(book.span.at(t)); };
        if (std::none_of(paid.begin(), paid.end(), isToday) || (!hasHeld && claim.approved.isZero()))
            continue;
        guarantee.isDelayed = true;
        if (hasHeld && (claim.isFiled || !book.rules.hasAdoptedClaims))
            guarantee.adder = Exact::of(book.rules.delayAdder);
        if (!claim.isFiled)
            continue;
        if (committed.empty())
            std::copy_if(held.begin(), held.end(), std::back_inserter(guarantee.settlementOnlyHours), isToday);
        addDayShare(book, day, paid, claim.approved, {delay->id}, guarantee.loss);
        if (book.rules.hasAdoptedClaims && hasHeld)
            addOsaMargin(book, plant, *delay, day, held, paid, guarantee);
    }
    return guarantee;
}

} // namespace nodal
