#include "core/day/detail/commitment_steps.h"

#include "core/base/warnings.h"
#include "core/dam/dam_publishing.h"
#include "core/dam/dam_rules.h"
#include "core/dam/dam_study.h"
#include "core/fleet/fleet.h"
#include "core/fleet/known_at.h"
#include "core/outage/clocks.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_review.h"

#include <numeric>

namespace nodal {
namespace {

// The day's studies stop where the DAM does by default.
const double dayGap = DamOptions().gap;

int resourcesAmong(const auto& rows, const auto& counts) {
    QSet<QString> names;
    for (const auto& row : rows)
        if (counts(row))
            names.insert(row.resource);
    return static_cast<int>(names.size());
}

class DayCommitter {
public:
    DayCommitter(const Inputs& inputs, const Horizon& hours)
        : m_rules(inputs.rules), m_hours(hours), m_day{inputs.grid} {}

    bool clearDam(Time time, const Progress& progress);
    bool commit(RucProcess process, Time time, Time start, const Progress& progress);
    Outcome<CommittedDay> finish() { return m_said.with(std::move(m_day)); }

private:
    // The clock never goes back.
    Inputs seenAt(Time time) const;

    RuleSet m_rules;
    Horizon m_hours;
    CommittedDay m_day;
    Warnings m_said;
};

Inputs DayCommitter::seenAt(Time time) const {
    Inputs seen{knownAt(m_day.grid, time), m_rules};
    if (const Outcome<Change> moved = advanceClock(seen, time))
        seen.grid = moved->after;
    return seen;
}

// The DAM comes before DRUC (5.1(3)), even in a case whose DRUC has been issued.
bool DayCommitter::clearDam(Time time, const Progress& progress) {
    Inputs seen = seenAt(time);
    std::vector<RucInstruction> instructions = Fleet(seen.grid).rucInstructions();
    std::erase_if(instructions, [this](const RucInstruction& each) {
        return each.process != RucProcess::Wruc && each.start >= hoursOf(operatingDay(m_hours.start)).start;
    });
    seen.grid.set(std::move(instructions));
    const Outcome<DamResult> dam = runDam(seen, {operatingDay(m_hours.start)}, progress);
    if (dam && progress.cancelled())
        return m_said.take(Outcome<Done>(Problem::cancelled()));
    Outcome<Change> published = m_said.take(dam) ? publishDam({m_day.grid, m_rules}, *dam) : dam.problems();
    if (!m_said.take(published))
        return false;
    m_day.grid = std::move(published->after);
    // A snapshot that was taken before these awards lacks them, so settlement must rebuild it.
    std::vector<RucSnapshot> snapshots = m_day.grid.rows<RucSnapshot>();
    std::erase_if(snapshots, [this](const RucSnapshot& row) { return m_hours.interval().contains(row.start); });
    m_day.grid.set(std::move(snapshots));
    m_day.ranDam = true;
    m_day.steps.push_back({"DAM", time, resourcesAmong(dam->awards, [](const DamAward& each) {
                               return each.kind == AwardKind::ThreePart;
                           })});
    return true;
}

bool DayCommitter::commit(RucProcess process, Time time, Time start, const Progress& progress) {
    const Inputs seen = seenAt(time);
    RucOptions options{
        .process = process, .start = start, .hours = m_hours.hours - m_hours.indexOf(start), .gap = dayGap};
    options.seeksRemedies = false;
    if (!m_day.rucs.empty())
        options.warmStart = m_day.rucs.back().warmStart();
    Outcome<RucResult> ruc = runRuc(seen, options, progress);
    if (ruc && progress.cancelled())
        return m_said.take(Outcome<Done>(Problem::cancelled()));
    const Outcome<Change> issued = m_said.take(ruc) ? issueRuc(seen, *ruc) : ruc.problems();
    if (!m_said.take(issued))
        return false;
    std::vector<RucInstruction> instructions = Fleet(m_day.grid).rucInstructions();
    const std::vector<RucInstruction>& after = Fleet(issued->after).rucInstructions();
    for (size_t i = Fleet(seen.grid).rucInstructions().size(); i < after.size(); ++i)
        addByOperatingDay(instructions, after[i]);
    m_day.grid.set(std::move(instructions));
    m_day.grid.set(issued->after.rows<RucSnapshot>());
    m_day.steps.push_back({processName(process), time,
                           resourcesAmong(ruc->commitments, [](const RucRecommendation&) { return true; }),
                           std::reduce(ruc->shortfallMw.begin(), ruc->shortfallMw.end())});
    m_day.rucs.push_back(*std::move(ruc));
    return true;
}

} // namespace

Outcome<CommittedDay> commitDay(const Inputs& inputs, const Horizon& hours, const Progress& progress) {
    const QDate day = operatingDay(hours.start);
    const Time now = inputs.grid.settings.now;
    const auto rules = inputs.rules.get<RucRules>();
    const bool isAhead = now <= hoursOf(day).start;
    const Time first = std::max(now, dayAheadTime(day, rules.drucHour));
    std::vector<Time> hrucs;
    if (!isAhead)
        hrucs.push_back(now);
    for (const Time news : newsTimes(inputs.grid, hours.interval()))
        if (news > first && (hrucs.empty() || news > hrucs.back()))
            hrucs.push_back(ceilHour(news));
    const auto startOf = [&](Time time) { return std::max(hours.start, ceilHour(time + fromHours(rules.hrucLeadH))); };
    std::erase_if(hrucs, [&](Time time) { return startOf(time) >= hours.end(); });

    DayCommitter committer(inputs, hours);
    const double share = 1.0 / static_cast<double>(hrucs.size() + 2);
    bool isSound =
        !isAhead || hasDamAwards(inputs.grid, hours.interval()) ||
        committer.clearDam(dayAheadTime(day, inputs.rules.get<DamRules>().closingHour), progress.part(0, share));
    if (isSound && isAhead)
        isSound = committer.commit(RucProcess::Druc, first, hours.start, progress.part(share, 2 * share));
    for (int i = 0; i < std::ssize(hrucs) && isSound; ++i)
        isSound = committer.commit(RucProcess::Hruc, hrucs[i], startOf(hrucs[i]),
                                   progress.part((i + 2) * share, (i + 3) * share));
    return committer.finish();
}

} // namespace nodal
