#include "core/ruc/ruc_options.h"

#include "core/base/text.h"
#include "core/model/load.h"

#include <algorithm>

namespace nodal {
namespace {

// A run that issued nothing leaves no record, so DRUC also counts as solved once its hour has passed.
bool isDrucSolved(const Case& grid, QDate day, const RucRules& rules) {
    const std::vector<RucSnapshot>& runs = grid.rows<RucSnapshot>();
    return grid.settings.now > dayAheadTime(day, rules.drucHour) ||
           std::any_of(runs.begin(), runs.end(), [&](const RucSnapshot& run) {
               return run.process == RucProcess::Druc && operatingDay(run.start) == day;
           });
}

Interval standardPeriod(const Case& grid, RucProcess process, const RucRules& rules) {
    const Time now = grid.settings.now;
    const QDate tomorrow = operatingDay(now).addDays(1);
    if (process == RucProcess::Druc)
        return hoursOf(tomorrow).interval();
    if (process == RucProcess::Hruc) {
        const Time start = ceilHour(now + fromHours(rules.hrucLeadH));
        const QDate last = isDrucSolved(grid, tomorrow, rules) ? tomorrow : operatingDay(start);
        return {start, hoursOf(std::max(last, operatingDay(start))).end()};
    }
    const QDate first = now < dayAheadTime(tomorrow, rules.wrucDeadlineHour) ? tomorrow : tomorrow.addDays(1);
    return {centralTime(first), centralTime(first.addDays(rules.wrucDays))};
}

RucProcess processForDay(QDate day, QDate today) {
    if (day <= today)
        return RucProcess::Hruc;
    return day == today.addDays(1) ? RucProcess::Druc : RucProcess::Wruc;
}

} // namespace

QJsonValue WatchList::toJsonValue() const {
    QJsonArray list;
    for (const WatchedLimit& each : limits)
        list.append(QJsonArray{each.hour, static_cast<int>(each.limit.kind), each.limit.element, each.limit.contingency,
                               each.direction});
    return list;
}

std::optional<WatchList> WatchList::fromJsonValue(const QJsonValue& json) {
    const auto rows = fromJson<std::vector<std::array<int, 5>>>(json);
    if (!rows)
        return std::nullopt;
    WatchList list;
    for (const std::array<int, 5>& row : *rows) {
        if (row[1] < 0 || row[1] > static_cast<int>(LimitKind::Island))
            return std::nullopt;
        list.limits.push_back({row[0], {static_cast<LimitKind>(row[1]), row[2], row[3]}, row[4] < 0 ? -1 : 1});
    }
    return list;
}

Outcome<RucPeriod> rucPeriod(const Inputs& inputs, const RucOptions& options) {
    const auto rules = inputs.rules.get<RucRules>();
    const Time now = inputs.grid.settings.now;
    if (options.start && *options.start != floorHour(*options.start))
        return Problem::badInput(
            Text::tr("A RUC study starts at the top of an hour, and %1 is not one.").arg(displayTime(*options.start)));
    if (options.hours && (*options.hours < 1 || *options.hours > mostRucHours))
        return Problem::badInput(Text::tr("A RUC study covers from 1 to %1 hours.").arg(mostRucHours));

    const RucProcess process = options.process.value_or(
        options.start ? processForDay(operatingDay(*options.start), operatingDay(now)) : RucProcess::Druc);
    Interval period = standardPeriod(inputs.grid, process, rules);
    if (options.start)
        period = {*options.start, hoursOf(operatingDay(*options.start)).end()};
    // The look-ahead processes stop where the forecast does.
    if (const Time forecastEnd = loadHorizon(inputs.grid).end();
        process != RucProcess::Druc && forecastEnd > period.start)
        period.end = std::min(period.end, forecastEnd);
    const Horizon horizon{period.start, options.hours.value_or(Horizon::covering(period).hours)};

    const Time drucTime = dayAheadTime(operatingDay(horizon.start), rules.drucHour);
    return RucPeriod{process, horizon, process == RucProcess::Druc ? std::min(now, drucTime) : now};
}

} // namespace nodal
