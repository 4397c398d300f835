#include "core/training/drill.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/outage.h"

namespace nodal {
namespace {

Problem faultAt(const QString& place, const QString& cause) {
    return Problem::badInput(cause, {}, 0, place);
}

void appendUnder(Problems& problems, const QString& list, size_t index, const Problems& found) {
    for (Problem problem : found) {
        problem.column = QStringLiteral("%1[%2].%3").arg(list, QString::number(index), problem.column);
        problems.push_back(std::move(problem));
    }
}

Problems triggerProblems(const Trigger& trigger, const Interval& hours) {
    if (trigger.at && (*trigger.at < hours.start || *trigger.at > hours.end))
        return {faultAt("at", Text::tr("%1 is outside the drill, which runs from %2 to %3.")
                                  .arg(displayTime(*trigger.at), displayTime(hours.start), displayTime(hours.end)))};
    return {};
}

Problems spanProblemsOf(const Drill& drill) {
    Problems problems;
    for (const auto& [key, time] : {std::pair("start", drill.start), {"end", drill.end}})
        if (time.time_since_epoch() % drillTick != Seconds(0))
            problems.push_back(faultAt(
                key, Text::tr("The clock moves five minutes at a time, and this is not on a five-minute mark.")));
    if (drill.end <= drill.start || drill.end - drill.start > std::chrono::days(longestDrillDays))
        problems.push_back(
            faultAt("end", Text::tr("A drill ends after it starts, and lasts %1 days at most.").arg(longestDrillDays)));
    if (drill.title.trimmed().isEmpty())
        problems.push_back(faultAt("title", Text::tr("A drill needs a title.")));
    return problems;
}

} // namespace

Codes<Condition> codesOf(Condition /*tag*/) {
    using C = Condition;
    return {{C::Always, "always"},
            {C::Declared, "declared"},
            {C::PostingDue, "posting_due"},
            {C::WaitOver, "wait_over"},
            {C::Instructed, "instructed"},
            {C::Shortfall, "shortfall"},
            {C::ExemptionRequested, "exemption_requested"},
            {C::ReadBackWrong, "read_back_wrong"},
            {C::ReadBackWaiting, "read_back_waiting"},
            {C::Alarm, "alarm"},
            {C::PrcBelow, "prc_below"},
            {C::PriceAbove, "price_above"},
            {C::Eea, "eea"},
            {C::DatesAwaited, "dates_awaited"},
            {C::InstructionsSpare, "instructions_spare"},
            {C::OrderDue, "order_due"}};
}

Codes<EventKind> codesOf(EventKind /*tag*/) {
    using K = EventKind;
    return {{K::Trip, "trip"},
            {K::FailedStart, "failed_start"},
            {K::Derate, "derate"},
            {K::LineTrip, "line_trip"},
            {K::LoadMiss, "load_miss"},
            {K::WindDrop, "wind_drop"},
            {K::Exemption, "exemption"},
            {K::VoluntaryDelay, "voluntary_delay"},
            {K::ForcedOutage, "forced_outage"},
            {K::WrongReadBack, "wrong_read_back"},
            {K::Message, "message"}};
}

Codes<ActionKind> codesOf(ActionKind /*tag*/) {
    using K = ActionKind;
    return {{K::Declare, "declare"},
            {K::Update, "update"},
            {K::PostInputs, "post_inputs"},
            {K::Grant, "grant"},
            {K::Refuse, "refuse"},
            {K::Issue, "issue"},
            {K::IssueLocal, "issue_local"},
            {K::Reissue, "reissue"},
            {K::Confirm, "confirm"},
            {K::Withdraw, "withdraw"},
            {K::Ruc, "ruc"},
            {K::Acknowledge, "acknowledge"},
            {K::Shelve, "shelve"},
            {K::Unshelve, "unshelve"},
            {K::Change, "change"},
            {K::Inject, "inject"},
            {K::Leave, "leave"},
            {K::Caption, "caption"},
            {K::Reschedule, "reschedule"},
            {K::Order, "order"}};
}

Codes<EmergencyMeasure> codesOf(EmergencyMeasure /*tag*/) {
    using M = EmergencyMeasure;
    return {{M::Watch, "watch"},
            {M::Eea, "eea"},
            {M::Reserve, "reserve"},
            {M::Ers, "ers"},
            {M::LoadResources, "load_resources"},
            {M::Shed, "shed"}};
}

Problems eventProblems(const DrillEvent& event, const Case& grid) {
    using K = EventKind;
    Problems problems;
    const auto check = [&problems](bool isWrong, const char* key, const QString& cause) {
        if (isWrong)
            problems.push_back(faultAt(key, cause));
    };
    const Outage* outage = Fleet(grid).outage(event.outage);
    check(!event.resource.isEmpty() && !findBy(grid.rows<Resource>(), &Resource::name, event.resource), "resource",
          Text::tr("The case has no Resource named %1.").arg(event.resource));
    check(!event.outage.isEmpty() && (!outage || outage->resource.isEmpty()), "outage",
          Text::tr("The case has no Resource outage named %1.").arg(event.outage));
    check((event.kind == K::LineTrip || !event.branch.isEmpty()) &&
              (!grid.network || grid.network->branchIndex(event.branch) < 0),
          "branch", Text::tr("Name a branch of the case's network, by its row number."));
    check(event.kind == K::Trip && event.resource.isEmpty() && event.mw <= 0, "mw",
          Text::tr("A trip needs a Resource, or the MW to be lost."));
    check(event.kind == K::Derate && event.mw <= 0, "mw", Text::tr("A derate needs the MW to be lost."));
    check((event.kind == K::LoadMiss || event.kind == K::WindDrop) && event.percent == 0, "percent",
          Text::tr("Say by what percentage the forecast is wrong."));
    const bool isWeather = event.kind == K::LoadMiss || event.kind == K::WindDrop;
    const bool isUnit = (event.kind == K::Trip || event.kind == K::FailedStart) && !event.resource.isEmpty();
    check(event.isWarned && !isWeather && !(isUnit && !event.isForecast), "warned",
          Text::tr("A warning is of load, of wind, or of a named Resource's trip or failed start."));
    check(event.isFounded && event.kind != K::Exemption, "founded", Text::tr("Only an exemption is founded or not."));
    check((event.kind == K::Message || event.isWarned || event.isFounded) && event.text.trimmed().isEmpty(), "text",
          Text::tr("A message needs its text."));
    return problems;
}

Problems actionProblems(const std::vector<DrillAction>& actions, const Case& grid, const Interval& drillHours,
                        const QString& listName) {
    Problems problems;
    for (size_t i = 0; i < actions.size(); ++i) {
        const DrillAction& action = actions[i];
        Problems found = triggerProblems(action.trigger, drillHours);
        if (action.repeats && action.trigger.when == Condition::Always && action.trigger.afterMinutes == 0)
            found.push_back(faultAt("repeats", Text::tr("An action that repeats needs a condition or a delay.")));
        if (action.kind == ActionKind::Inject && !action.event)
            found.push_back(faultAt("inject", Text::tr("Give the event to inject.")));
        for (const Problem& problem : action.event ? eventProblems(*action.event, grid) : Problems())
            found.push_back(faultAt("inject." + problem.column, problem.cause));
        for (const QString& name : action.names)
            if ((action.kind == ActionKind::Issue || action.kind == ActionKind::IssueLocal) &&
                !Fleet(grid).outage(name))
                found.push_back(faultAt("names", Text::tr("The case has no Resource outage named %1.").arg(name)));
        appendUnder(problems, listName, i, found);
    }
    return problems;
}

Problems drillProblems(const Drill& drill, const Case& grid) {
    Problems problems = spanProblemsOf(drill);
    if (!problems.empty())
        return problems;
    const Interval hours{drill.start, drill.end};
    if (drill.start < grid.settings.now)
        problems.push_back(faultAt(
            "start", Text::tr("A drill cannot start before its case's time, %1.").arg(displayTime(grid.settings.now))));
    const Outcome<std::vector<double>> demand = demandMw(grid, Horizon::covering(hours));
    for (const Problem& problem : demand.problems())
        problems.push_back(faultAt("end", problem.cause));
    for (size_t i = 0; i < drill.events.size(); ++i) {
        appendUnder(problems, "events", i, triggerProblems(drill.events[i].trigger, hours));
        appendUnder(problems, "events", i, eventProblems(drill.events[i], grid));
    }
    append(problems, actionProblems(drill.reference, grid, hours, "reference"));
    return problems;
}

Outcome<Inputs> checkedDrillInputs(const Drill& drill) {
    Outcome<Inputs> inputs = drillInputs(drill);
    if (!inputs)
        return inputs;
    return {*inputs, drillProblems(drill, inputs->grid)};
}

} // namespace nodal
