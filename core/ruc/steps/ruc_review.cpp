#include "core/ruc/steps/ruc_review.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/market/lead_times.h"
#include "core/model/cop.h"
#include "core/model/outage.h"
#include "core/model/step.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/scenario/scenario.h"

#include <algorithm>

namespace nodal {
namespace {

QString blockText(const QString& resource, Time start, Time end) {
    return Text::tr("%1 from %2 to %3").arg(resource, rucHourText(start), rucHourText(end));
}

// Gathers the instructions of one run, judging each against the present case and those before it.
class Issuer {
public:
    Issuer(const Inputs& inputs, RucPlan plan)
        : m_inputs(inputs), m_rules(inputs.rules.get<RucRules>()), m_plan(std::move(plan)),
          m_index(indexBy(inputs.grid.rows<Resource>(), &Resource::name)),
          m_instructions(Fleet(inputs.grid).rucInstructions()), m_deselections(inputs.grid.rows<RucDeselection>()),
          m_snapshots(withSnapshot()) {}

    void instruct(const RucRecommendation& block, const QString& note);
    void add(const RucAddition& addition);
    void deselect(const RucRecommendation& block, const QString& why);
    void warnIfBeforeDam();
    Outcome<Change> finish();

private:
    std::vector<RucSnapshot> withSnapshot() const;
    std::optional<Problem> objection(const RucRecommendation& block, int r) const;
    void changePlan(const RucRecommendation& block, int r);
    Time now() const { return m_inputs.grid.settings.now; }

    const Inputs& m_inputs;
    RucRules m_rules;
    RucPlan m_plan;
    QHash<QString, int> m_index;
    std::vector<RucInstruction> m_instructions;
    std::vector<RucDeselection> m_deselections;
    std::vector<RucSnapshot> m_snapshots;
    std::map<RucAction, QStringList> m_done;
    QStringList m_deselected;
    std::multimap<Time, QString> m_stillNeeded; // Deselected, by when each must be instructed after all.
    QStringList m_reasons;
    Problems m_problems;
};

std::vector<RucSnapshot> Issuer::withSnapshot() const {
    std::vector<RucSnapshot> rows = m_inputs.grid.rows<RucSnapshot>();
    if (m_plan.period.process == RucProcess::Wruc)
        return rows;
    std::map<std::pair<QString, Time>, double> haslMw;
    for (size_t r = 0; r < m_plan.resources.size(); ++r) {
        for (int t = 0; t < m_plan.hours(); ++t) {
            const RucHour& hour = m_plan.resources[r].hours[t];
            const bool counts = isCommitted(hour.standing) || hour.standing == Standing::Storage;
            haslMw[{m_inputs.grid.rows<Resource>()[r].qse, m_plan.period.horizon.at(t)}] += counts ? hour.highMw : 0;
        }
    }
    // More instructions at the same moment belong to the same run, whose snapshot stands.
    for (const RucSnapshot& row : rows)
        if (row.process == m_plan.period.process && row.issued == now())
            haslMw.erase({row.qse, row.start});
    for (const auto& [key, mw] : haslMw)
        rows.push_back({m_plan.period.process, now(), key.first, key.second, mw});
    return rows;
}

std::optional<Problem> Issuer::objection(const RucRecommendation& block, int r) const {
    const Horizon& horizon = m_plan.period.horizon;
    const bool commits = block.action == RucAction::Commit;
    const bool isWruc = m_plan.period.process == RucProcess::Wruc;
    if (block.start < floorHour(now()))
        return Problem::refused(
            Text::tr("%1: those hours have begun to pass.").arg(blockText(block.resource, block.start, block.end)));
    if (const Time deadline = dayAheadTime(operatingDay(block.start), m_rules.wrucDeadlineHour);
        isWruc && now() >= deadline)
        return Problem::refused(Text::tr("A WRUC instruction for %1 was due by %2. Use DRUC or HRUC.")
                                    .arg(blockText(block.resource, block.start, block.end), rucHourText(deadline)),
                                "5.1(14)");
    if (isWruc && !commits)
        return Problem::refused(
            Text::tr("WRUC can only commit. Leave the recommendation on %1 for DRUC or HRUC.").arg(block.resource),
            "5.1(14)");
    const auto [first, last] = horizon.touched({block.start, block.end});
    for (int t = first; t < last; ++t) {
        const RucHour& hour = m_plan.resources[r].hours[t];
        const bool isLate = t == first && !hour.canStart && plannedHoursOff(m_plan, r, t) > 0 &&
                            m_plan.plannedIn(m_plan.plantOf(r), t) < 0;
        // An operator may commit a quick start that SCED would not manage (5.5.2(1)).
        const bool isOpen = hour.standing == Standing::Available || hour.standing == Standing::QuickStart ||
                            (hour.standing == Standing::WrucInstructed && !isWruc);
        if (commits ? isOpen && !isLate : isCommitted(hour.standing))
            continue;
        return Problem::refused(Text::tr("%1 cannot be instructed for %2. It now stands as: %3.")
                                    .arg(block.resource, rucHourText(horizon.at(t)),
                                         standingName(commits && isOpen ? Standing::TooLate : hour.standing)),
                                "5.5.2(3)");
    }
    return std::nullopt;
}

void Issuer::changePlan(const RucRecommendation& block, int r) {
    const Interval during{block.start, block.end};
    const bool isWruc = m_plan.period.process == RucProcess::Wruc;
    const auto [first, last] = m_plan.period.horizon.touched(during);
    const Standing committed = isWruc ? Standing::WrucInstructed : Standing::RucCommitted;
    for (const int each : m_plan.plantOf(r)) {
        const bool runs = each == r && block.action == RucAction::Commit;
        for (int t = first; t < last; ++t)
            m_plan.resources[each].hours[t].standing = runs        ? committed
                                                       : each == r ? Standing::Decommitted
                                                                   : Standing::OtherConfiguration;
    }
}

void Issuer::instruct(const RucRecommendation& block, const QString& note) {
    const int r = m_index.value(block.resource, -1);
    if (r < 0)
        return m_problems.push_back(Problem::badInput(Text::tr("There is no Resource %1.").arg(block.resource)));
    if (const std::optional<Problem> problem = objection(block, r))
        return m_problems.push_back(*problem);
    RucInstruction instruction{{},    block.resource, block.action, block.start, block.end, m_plan.period.process,
                               now(), block.reason,   note,         block.warmth};
    instruction.fromConfiguration = block.fromConfiguration;
    if (block.action == RucAction::ReleaseAs) {
        instruction.mw = block.mw;
    } else {
        changePlan(block, r);
        if (block.serviceMw >= rucToleranceMw && !m_plan.coOptimises.at(m_plan.period.horizon.indexOf(block.start))) {
            instruction.service = block.service;
            instruction.mw = block.serviceMw;
        }
    }
    addByOperatingDay(m_instructions, instruction);
    m_done[block.action] << blockText(block.resource, block.start, block.end);
}

void Issuer::add(const RucAddition& addition) {
    RucRecommendation block{addition.resource, RucAction::Commit, addition.start, addition.end, addition.reason};
    if (addition.why.trimmed().isEmpty())
        return m_problems.push_back(
            Problem::refused(Text::tr("Say why %1 is added.").arg(addition.resource), "5.5.2(3)"));
    if (const int r = m_index.value(addition.resource, -1); r >= 0) {
        const Resource& resource = m_inputs.grid.rows<Resource>()[r];
        const int first = m_plan.period.horizon.indexOf(addition.start);
        const int replaced = m_plan.plannedIn(m_plan.plantOf(r), first);
        const double offH = plannedHoursOff(m_plan, r, first);
        if (replaced >= 0 && replaced != r)
            block.fromConfiguration = m_inputs.grid.rows<Resource>()[replaced].name;
        if (offH > 0)
            block.warmth = warmthAfter(resource, offH, m_rules);
        if (offH > 0 && offH < resource.minDownH)
            m_problems.push_back(
                Problem::warning(Text::tr("%1 would start after %2 h off, and its minimum down time is %3 h.")
                                     .arg(resource.name, exactNumber(offH), exactNumber(resource.minDownH))));
        if (const double runH = hoursBetween(addition.start, addition.end); offH > 0 && runH < resource.minUpH)
            m_problems.push_back(
                Problem::warning(Text::tr("%1 is committed for %2 h, and its minimum up time is %3 h.")
                                     .arg(resource.name, exactNumber(runH), exactNumber(resource.minUpH))));
    }
    instruct(block, addition.why);
    m_reasons << QStringLiteral("%1: %2").arg(addition.resource, addition.why);
}

void Issuer::deselect(const RucRecommendation& block, const QString& why) {
    if (why.trimmed().isEmpty())
        return m_problems.push_back(
            Problem::refused(Text::tr("Say why %1 is deselected.").arg(block.resource), "5.5.2(3)"));
    if (block.isFromWruc && m_plan.period.process != RucProcess::Wruc)
        return m_problems.push_back(Problem::refused(
            Text::tr("%1 has a WRUC instruction, which DRUC must commit. Withdraw that instruction first.")
                .arg(block.resource),
            "5.1(14)(b)"));
    if (const std::optional<Problem> warning = deselectionWarning(m_inputs, block))
        m_problems.push_back(*warning);
    else if (block.needMw >= rucToleranceMw)
        m_stillNeeded.emplace(lastTimeToInstruct(m_inputs, block), block.resource);
    m_deselections.push_back({block.resource, block.start, block.end, m_plan.period.process, now(), block.mw,
                              block.instructBy, m_rules.notifiesDeselected, why});
    m_deselected << block.resource;
    m_reasons << QStringLiteral("%1: %2").arg(block.resource, why);
}

void Issuer::warnIfBeforeDam() {
    const Interval hours = m_plan.period.horizon.interval();
    const QDate day = operatingDay(hours.start);
    if (m_plan.period.process == RucProcess::Druc && now() < dayAheadTime(day, m_rules.drucHour) &&
        std::ranges::none_of(Fleet(m_inputs.grid).awards(),
                             [&](const DamAward& award) { return hours.contains(award.start); }))
        m_problems.push_back(
            Problem::warning(Text::tr("DRUC follows the DAM (5.1(3)), which has not been published for this day. QSEs "
                                      "may yet commit these Resources themselves.")));
}

Outcome<Change> Issuer::finish() {
    Change change{m_inputs.grid, codeOf(Step::IssueRuc)};
    change.after.set(std::move(m_instructions));
    change.after.set(std::move(m_deselections));
    change.after.set(std::move(m_snapshots));
    QStringList parts;
    for (const auto& [action, blocks] : m_done)
        parts << QStringLiteral("%1: %2.").arg(actionName(action), blocks.join("; "));
    if (parts.isEmpty())
        parts << Text::tr("No instruction.");
    if (!m_deselected.isEmpty())
        parts << Text::tr("Deselected: %1.").arg(m_deselected.join(", "));
    change.what = Text::tr("%1 issued. %2").arg(processName(m_plan.period.process), parts.join(u' '));
    if (m_plan.period.process == RucProcess::Wruc && !m_done.empty())
        change.what +=
            u' ' + Text::tr("A WRUC only gives notice: nothing is committed until a DRUC or HRUC is issued.");
    change.why = m_reasons.join("; ");
    QStringList needed;
    for (const auto& [by, resource] : m_stillNeeded)
        needed << QStringLiteral("%1 (%2)").arg(resource, rucHourText(by));
    if (!needed.isEmpty())
        m_problems.push_back(Problem::warning(
            Text::tr("The study needs these, so a later RUC must commit them, each by the time shown: %1.")
                .arg(listSome(needed))));
    return {std::move(change), m_problems};
}

Problems problemsWithHours(const RucAddition& addition) {
    if (addition.start != floorHour(addition.start) || addition.end != floorHour(addition.end) ||
        addition.end <= addition.start || hoursBetween(addition.start, addition.end) > mostRucHours)
        return {Problem::badInput(Text::tr("%1 must be committed for whole hours, from 1 to %2 of them.")
                                      .arg(addition.resource, QString::number(mostRucHours)))};
    return {};
}

} // namespace

QStringList addByOperatingDay(std::vector<RucInstruction>& instructions, RucInstruction instruction) {
    qint64 number = 0;
    for (const RucInstruction& each : instructions)
        number = std::max<qint64>(number, each.id.startsWith("RUC-") ? each.id.mid(4).toInt() : 0);
    QStringList ids;
    for (const Time end = instruction.end; instruction.start < end; instruction.start = instruction.end) {
        instruction.id = QStringLiteral("RUC-%1").arg(++number);
        instruction.end = std::min(end, hoursOf(operatingDay(instruction.start)).end());
        instructions.push_back(instruction);
        ids << instruction.id;
        instruction.warmth.reset(); // It runs on through midnight.
    }
    return ids;
}

Time lastTimeToInstruct(const Inputs& inputs, const RucRecommendation& commitment) {
    return std::min(commitment.instructBy, commitment.start - fromHours(inputs.rules.get<RucRules>().hrucLeadH));
}

std::optional<Problem> deselectionWarning(const Inputs& inputs, const RucRecommendation& commitment) {
    const Time nextRun = floorHour(inputs.grid.settings.now) + Hours(1);
    const Time lastChance = lastTimeToInstruct(inputs, commitment);
    if (lastChance >= nextRun)
        return std::nullopt;
    return Problem::warning(
        Text::tr("%1 must be instructed by %2 to be On-Line at %3. The next HRUC, at %4, will be too late.")
            .arg(commitment.resource, rucHourText(lastChance), rucHourText(commitment.start), rucHourText(nextRun)));
}

Outcome<Change> issueRuc(const Inputs& inputs, const RucResult& result, const RucReview& review) {
    if (const std::optional<Problem> refusal = whyOnlyAWhatIf(inputs))
        return *refusal;
    Problems problems;
    QStringList stillTaken;
    for (const Outage& outage : Fleet(inputs.grid).outages())
        if (outage.isInForce() && result.delayedOutages.contains(outage.id))
            stillTaken << outage.id;
    if (!stillTaken.isEmpty())
        problems.push_back(Problem::refused(Text::tr("This study supposes that outages are delayed which are not: %1. "
                                                     "Delay them, or study the case as it is.")
                                                .arg(listSome(stillTaken))));
    if (result.options.commitsAhead)
        problems.push_back(Problem::refused(
            Text::tr("This study supposes commitments before its own hours. Study the case as it is.")));
    if (result.options.undoesDelays)
        problems.push_back(
            Problem::refused(Text::tr("This study supposes that no outage was delayed. Study the case as it is.")));
    if (!result.options.keepOff.empty() || !result.options.keepOn.empty())
        problems.push_back(Problem::refused(
            Text::tr("This study is a what-if: it keeps a Resource on or off. Study the case as it is.")));
    for (const RucAddition& addition : review.added) {
        append(problems, problemsWithHours(addition));
        if (addition.start < result.start || addition.end > result.horizon().end())
            problems.push_back(
                Problem::badInput(Text::tr("The hours given for %1 lie outside the study.").arg(addition.resource)));
    }
    const Outcome<RucPlan> plan =
        problems.empty() ? rucPlan(inputs, {result.process, result.horizon(), result.snapshot}) : problems;
    if (!plan)
        return plan.problems();

    Issuer issuer(inputs, *plan);
    issuer.warnIfBeforeDam();
    // In order of time, so that a train's second configuration finds the first one running.
    std::multimap<Time, int> order;
    for (int i = 0; i < std::ssize(result.commitments); ++i)
        order.emplace(result.commitments[i].start, i);
    for (const auto& [start, i] : order) {
        if (const auto found = review.deselected.find(i); found != review.deselected.end())
            issuer.deselect(result.commitments[i], found->second);
        else
            issuer.instruct(result.commitments[i], whyRecommended(inputs.grid, result, result.commitments[i]));
    }
    for (const int i : review.accepted)
        issuer.instruct(result.recommendations.at(i),
                        whyRecommended(inputs.grid, result, result.recommendations.at(i)));
    for (const RucAddition& addition : review.added)
        issuer.add(addition);
    return issuer.finish();
}

Outcome<Change> issueRucAddition(const Inputs& inputs, const RucAddition& addition, std::optional<RucProcess> process) {
    if (const std::optional<Problem> refusal = whyOnlyAWhatIf(inputs))
        return *refusal;
    if (Problems problems = problemsWithHours(addition); !problems.empty())
        return problems;
    const Outcome<RucPeriod> period =
        rucPeriod(inputs, {.process = process,
                           .start = addition.start,
                           .hours = Horizon::covering({addition.start, addition.end}).hours});
    const Outcome<RucPlan> plan = period ? rucPlan(inputs, *period) : period.problems();
    if (!plan)
        return plan.problems();
    Issuer issuer(inputs, *plan);
    issuer.add(addition);
    return issuer.finish();
}

} // namespace nodal
