#include "core/outage/clocks.h"

#include "core/base/text.h"
#include "core/fleet/availability.h"
#include "core/model/calendar.h"
#include "core/model/resource.h"
#include "core/model/step.h"
#include "core/outage/outage_rules.h"

namespace nodal {

std::vector<Declaration> declarationVersions(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (!emergency || !emergency->declared)
        return {};
    std::vector<Declaration> versions;
    for (const Declaration& version : grid.rows<Declaration>())
        if (version.at >= *emergency->declared)
            versions.push_back(version);
    std::sort(versions.begin(), versions.end(), [](const auto& a, const auto& b) { return a.number < b.number; });
    // An emergency may be declared in the same minute in which the last one ended.
    if (const auto ended = std::find_if(versions.rbegin() + (versions.empty() ? 0 : 1), versions.rend(),
                                        [](const Declaration& version) { return version.isEnding; });
        ended != versions.rend())
        versions.erase(versions.begin(), ended.base());
    if (versions.empty() || versions.front().at > *emergency->declared) {
        Declaration original{0, *emergency->declared, {}, emergency->start, emergency->end};
        // Whoever declared it outside the product also did the posting.
        original.inputsPosted = original.at;
        versions.insert(versions.begin(), original);
    }
    return versions;
}

Time WaitClocks::earliestFor(const Outage& outage) const {
    const bool skips = earlyOutageSkipsBusinessWait && outage.start < business;
    return skips ? std::max(elapsed, notice.value_or(elapsed)) : earliest();
}

std::optional<WaitClocks> waitClocks(const Inputs& inputs) {
    const std::vector<Declaration> versions = declarationVersions(inputs.grid);
    if (versions.empty())
        return std::nullopt;
    const auto rules = inputs.rules.get<OutageRules>();
    const Time declared = versions.front().at;
    WaitClocks clocks;
    clocks.elapsed = declared + fromHours(rules.waitHours);
    clocks.business = BusinessCalendar(inputs.grid.rows<Holiday>())
                          .afterBusinessTime(declared, fromHours(rules.waitBusinessHours), rules.businessOpensHour,
                                             rules.businessClosesHour);
    clocks.earlyOutageSkipsBusinessWait = rules.earlyOutageSkipsBusinessWait;
    for (const Declaration& version : versions)
        if (version.seeksMore && rules.growthNoticeHours > 0)
            clocks.notice = version.at + fromHours(rules.growthNoticeHours);
    if (rules.postingHours > 0 && !versions.back().inputsPosted)
        clocks.postingDue = versions.back().at + fromHours(rules.postingHours);
    return clocks;
}

WaitClocks waitClocksIfDeclared(const Inputs& inputs, Time at) {
    if (const std::optional<Emergency>& emergency = inputs.grid.settings.emergency;
        emergency && emergency->declared && inputs.grid.settings.now < emergency->end)
        return *waitClocks(inputs);
    Inputs declared = inputs;
    declared.grid.set<Declaration>({});
    declared.grid.settings.emergency = Emergency{at, at, at + Hours(1)};
    return *waitClocks(declared);
}

Outcome<Change> advanceClock(const Inputs& inputs, Time to) {
    constexpr std::chrono::days longestStep{366};
    const Time from = inputs.grid.settings.now;
    if (to <= from)
        return Problem::badInput(Text::tr("The case's clock reads %1, and only moves forward.").arg(displayTime(from)));
    if (to - from > longestStep)
        return Problem::badInput(Text::tr("The clock moves by a year at most in one step."));

    const Horizon passed = Horizon::covering({floorHour(from), floorHour(to)});
    const Availability plan = availability(inputs.grid, passed);
    std::vector<Resource> resources = inputs.grid.rows<Resource>();
    for (size_t r = 0; r < resources.size(); ++r) {
        std::optional<double>& hours = resources[r].initialH;
        for (int t = 0; hours && t < passed.hours; ++t)
            hours = isOnLine(plan[r][t].status) ? std::max(*hours, 0.0) + 1 : std::min(*hours, 0.0) - 1;
    }
    Case after = inputs.grid;
    after.set(std::move(resources));
    after.settings.now = to;
    return Change{after,
                  codeOf(Step::AdvanceClock),
                  Text::tr("Moved the case's clock from %1 to %2.").arg(displayTime(from), displayTime(to)),
                  {},
                  true};
}

QString durationText(Seconds duration) {
    const qint64 minutes = std::chrono::ceil<Minutes>(duration).count();
    QStringList parts;
    for (const auto& [count, unit] :
         {std::pair(minutes / 1440, " d"), {minutes / 60 % 24, " h"}, {minutes % 60, " min"}})
        if (count > 0)
            parts << QString::number(count) + unit;
    return parts.isEmpty() ? QStringLiteral("0 min") : parts.join(u' ');
}

QString spanText(const Interval& interval) {
    return Text::tr("%1 to %2").arg(displayTime(interval.start), displayTime(interval.end));
}

} // namespace nodal
