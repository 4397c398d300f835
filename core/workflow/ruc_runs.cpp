#include "core/workflow/ruc_runs.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/outage_delay.h"
#include "core/ruc/report/ruc_sentences.h"

namespace nodal {
namespace {

Outcome<RucPeriod> emergencyDays(const Inputs& inputs) {
    const CaseSettings& settings = inputs.grid.settings;
    if (!settings.emergency)
        return Problem::badInput(Text::tr("The case has no emergency. Choose another period."));
    const Horizon forecast = loadHorizon(inputs.grid);
    const Time start =
        std::max({centralTime(operatingDay(settings.emergency->start)), forecast.start, floorHour(settings.now)});
    const Time end = std::min(hoursOf(operatingDay(settings.emergency->end - Seconds(1))).end(), forecast.end());
    if (end <= start)
        return Problem::badInput(Text::tr("The emergency is over, or has no load forecast. Choose another period."));
    return rucPeriod(inputs, {.start = start, .hours = Horizon::covering({start, end}).hours});
}

bool isDelayingOutages(const Case& grid, const QStringList& ticked) {
    return !ticked.isEmpty() || !Fleet(grid).delays().empty();
}

// The newest first.
std::vector<const StudyRecord*> rucRecords(const Session& session) {
    std::vector<const StudyRecord*> found;
    for (const StudyRecord& record : session.records().studies)
        if (record.kind == RucStudy::name)
            found.push_back(&record);
    std::reverse(found.begin(), found.end());
    return found;
}

QString whatWasSupposed(const StudyRecord& record) {
    const auto lastOf = [&](const char* key) {
        return record.options[key].toArray().last().toObject()["resource"].toString();
    };
    if (record.label == beforeDelaysLabel)
        return Text::tr("before the delays");
    if (record.label == afterDelaysLabel)
        return Text::tr("after the delays");
    if (!record.options["keep_off"].toArray().isEmpty())
        return Text::tr("without %1").arg(lastOf("keep_off"));
    if (!record.options["keep_on"].toArray().isEmpty())
        return Text::tr("with %1").arg(lastOf("keep_on"));
    return record.options["delay"].toArray().isEmpty() ? QString() : Text::tr("with outages delayed");
}

} // namespace

RucOptions rucDefaults(Pace pace) {
    return pace == Pace::Batch ? RucOptions() : RucOptions{.gap = 0.005, .timeLimitSeconds = 20};
}

Outcome<RucPeriod> rucPeriodOf(const Inputs& inputs, RucHours hours) {
    if (hours == RucHours::EmergencyDays)
        return emergencyDays(inputs);
    constexpr std::array processes{RucProcess::Druc, RucProcess::Hruc, RucProcess::Wruc};
    return rucPeriod(inputs, {.process = processes.at(static_cast<size_t>(hours))});
}

RucHours suggestedRucHours(const Inputs& inputs, const QStringList& ticked, bool isTraining) {
    using enum RucHours;
    const RucHours preferred = isTraining ? Hruc : isDelayingOutages(inputs.grid, ticked) ? EmergencyDays : Druc;
    for (const RucHours hours : {preferred, Druc, EmergencyDays, Hruc})
        if (const Outcome<RucPeriod> period = rucPeriodOf(inputs, hours);
            period && demandMw(inputs.grid, period->horizon))
            return hours;
    return Druc;
}

RucOptions inPeriod(RucOptions options, const RucPeriod& period) {
    options.process = period.process;
    options.start = period.horizon.start;
    options.hours = period.horizon.hours;
    return options;
}

Outcome<std::vector<PlannedRuc>> planRucRuns(const Session& session, const RucRequest& request,
                                             const Stored<RucStudy>* shown) {
    if (request.wantsBeforeAndAfter && !isDelayingOutages(session.inputs().grid, request.ticked))
        return Problem::badInput(
            Text::tr("No outage is ticked or delayed yet. Choose some on the Outages screen first."));
    RucOptions after = request.options;
    if (shown && session.isStale(shown->record) && shown->result.start == after.start)
        after.warmStart = shown->result.warmStart();
    const bool hasTicks = !request.ticked.isEmpty();
    if (!hasTicks && !request.wantsBeforeAndAfter)
        return std::vector<PlannedRuc>{{after, {}}};
    // Delays that are only supposed cannot be issued from, and ask about security more than about cost.
    after.isQuick = after.isQuick || hasTicks;
    RucOptions before = after;
    before.undoesDelays = !hasTicks;
    after.delay = request.ticked;
    return std::vector<PlannedRuc>{{before, beforeDelaysLabel}, {after, afterDelaysLabel}};
}

const StudyRecord* mainRucStudy(const Session& session) {
    for (const StudyRecord* record : rucRecords(session))
        if (record->label != beforeDelaysLabel && record->label != whatIfLabel)
            return record;
    return latestOf<RucStudy>(session);
}

const StudyRecord* studyBeforeDelays(const Session& session, const StudyRecord& after) {
    const StudyRecord* before = latestOf<RucStudy>(session, beforeDelaysLabel);
    return before && after.label == afterDelaysLabel && before->revision == after.revision ? before : nullptr;
}

std::array<int, 2> newestRucPair(const Session& session) {
    const std::vector<const StudyRecord*> records = rucRecords(session);
    if (records.empty())
        return {};
    const int other = records.size() > 1 ? records[1]->id : 0;
    // Runs that go side by side may end in either order.
    return records[0]->label == beforeDelaysLabel ? std::array{records[0]->id, other}
                                                  : std::array{other, records[0]->id};
}

std::vector<std::pair<int, QString>> rucStudyChoices(const Session& session) {
    std::vector<std::pair<int, QString>> choices;
    for (const StudyRecord* record : rucRecords(session)) {
        const Outcome<Time> start = parseIsoTime(record->options["start"].toString());
        QStringList parts{record->options["process"].toString("RUC").toUpper() +
                              (start ? u' ' + rucHourText(*start).left(5) : QString()),
                          whatWasSupposed(*record)};
        parts.removeAll(QString());
        choices.emplace_back(record->id, QStringLiteral("%1: %2").arg(record->id).arg(parts.join(", ")));
    }
    return choices;
}

} // namespace nodal
