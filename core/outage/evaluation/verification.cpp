#include "core/outage/evaluation/verification.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/fleet/fleet.h"
#include "core/model/resource.h"
#include "core/outage/evaluation/detail/relaxation.h"
#include "core/outage/evaluation/detail/smallest_set.h"
#include "core/outage/evaluation/ruc_trial.h"

#include <QThread>
#include <numeric>

namespace nodal {
namespace {

// Less than this, over the whole emergency, is a solver's tolerance.
constexpr double leastUnmetMwh = 0.01;
// The search gives up after so many RUC studies: as many as make this many unit-hours, and never fewer than the least.
// A count, unlike a time limit, gives the same answer on every machine.
constexpr int mostRucWork = 40'000;
constexpr int leastRucRuns = 24;
constexpr size_t mostTopologiesKept = 4;

// The hours of the emergency that still lie ahead.
Horizon hoursAhead(const Horizon& emergency, Time now) {
    return Horizon::covering({std::max(emergency.start, floorHour(now)), emergency.end()});
}

Unmet unmetOf(const RucEvidence& evidence) {
    return {evidence.shortfallMwh(), evidence.overloadMwh()};
}

// The search puts each set to the relaxation, whose refusals are proofs. RUC then need only confirm the answer, for any
// set that holds a sufficient one is sufficient too. Where it does not, the first set on the way that RUC refuses is
// found by halving, and the search is made again knowing that.
class Verifier {
public:
    Verifier(const Inputs& inputs, const QStringList& ranking, const Margins& margins, Progress progress)
        : m_grid(inputs.grid), m_ranking(ranking), m_margins(margins), m_progress(std::move(progress)),
          m_horizon(hoursAhead(margins.horizon(), inputs.grid.settings.now)), m_ruc(inputs, m_horizon),
          m_supply(inputs, m_ruc.options()), m_slackMwh(inputs.rules.get<OutageRules>().leastReliefMw),
          m_mostRucRuns(std::max(leastRucRuns, mostRucWork / (1 + Fleet(m_grid).size() * m_horizon.hours))) {}

    Outcome<Verification> run(const QStringList& plain);

private:
    Outcome<std::vector<double>> marginMw(const QStringList& delayed);
    Outcome<Unmet> relaxed(const QStringList& delayed, const std::function<bool(const Unmet&)>& isTooMuch);
    Outcome<const RucTrial*> studied(const QStringList& delayed);
    bool exceeds(const Unmet& unmet, const Unmet& target) const;
    Outcome<bool> maySuffice(const QStringList& delayed);
    Outcome<bool> suffices(const QStringList& delayed);
    Outcome<Done> setTargets();
    Outcome<Done> aimAtEverything();
    Outcome<bool> narrow();
    Outcome<Done> describe(Verification& result);

    const Case& m_grid;
    const QStringList& m_ranking;
    const Margins& m_margins;
    Progress m_progress;
    Horizon m_horizon;
    RucTrials m_ruc;
    Supply m_supply;
    double m_slackMwh;
    int m_mostRucRuns;
    std::vector<double> m_bestMarginMw;
    Unmet m_relaxedTarget;
    std::optional<Unmet> m_target; // What RUC leaves with everything delayed. None while that may be nothing.
    std::map<QStringList, DispatchRelaxation> m_relaxations; // By the transmission outages that are delayed.
    std::map<QStringList, bool> m_verdicts;
    std::map<QStringList, RucTrial> m_studies;
    std::vector<QSet<QString>> m_refused;
    std::optional<QStringList> m_confirmed;
    RucTrial m_near;
    Warnings m_said;
    int m_relaxedCount = 0;
};

Outcome<std::vector<double>> Verifier::marginMw(const QStringList& delayed) {
    const Outcome<PlantRanges> ranges = m_supply.with(delayed);
    if (!ranges)
        return ranges.problems();
    std::vector<double> margin(m_margins.demandMw().end() - m_horizon.hours, m_margins.demandMw().end());
    for (int t = 0; t < m_horizon.hours; ++t) {
        margin[t] = -margin[t] - m_grid.settings.reserveTargetMw;
        for (const std::vector<PlantRange>* plant : *ranges)
            margin[t] += (*plant)[t].hslMw;
    }
    return margin;
}

Outcome<Unmet> Verifier::relaxed(const QStringList& delayed, const std::function<bool(const Unmet&)>& isTooMuch) {
    const Fleet fleet(m_grid);
    QStringList lines = m_ruc.links().withFollowers(delayed).mid(delayed.size());
    lines.removeIf([&](const QString& id) { return !fleet.outage(id)->interval().overlaps(m_horizon.interval()); });
    lines.sort();
    if (!m_relaxations.contains(lines)) {
        Outcome<HourlyNetwork> network = HourlyNetwork::of(m_grid, m_horizon, outageSet(lines));
        if (!network)
            return network.problems();
        if (!network->prepare(m_progress.part(0, 0), QThread::idealThreadCount()))
            return Problem::cancelled();
        std::vector<double> preference(fleet.plants().size(), 0.0);
        for (qsizetype i = 0; i < m_ranking.size(); ++i)
            preference[m_margins.plantOf(*fleet.outage(m_ranking[i]))] = static_cast<double>(i + 1) / m_ranking.size();
        if (m_relaxations.size() >= mostTopologiesKept)
            m_relaxations.clear();
        m_relaxations.try_emplace(lines, m_grid, *std::move(network), preference, m_progress);
    }
    ++m_relaxedCount;
    const Outcome<PlantRanges> ranges = m_supply.with(delayed);
    DispatchRelaxation& relaxation = m_relaxations.at(lines);
    Outcome<Unmet> unmet = ranges ? relaxation.leastUnmet(*ranges, isTooMuch) : ranges.problems();
    if (m_studies.empty())
        m_near.warmStart.limits = relaxation.bindingLimits();
    return unmet;
}

Outcome<const RucTrial*> Verifier::studied(const QStringList& delayed) {
    if (!m_studies.contains(delayed)) {
        const double done = 1 - std::pow(0.6, m_ruc.count() + 1);
        m_progress.report(done, Text::tr("RUC with %1 outages delayed").arg(delayed.size()));
        Outcome<RucTrial> trial = m_ruc.run(delayed, &m_near, m_progress.part(done, done));
        if (!trial)
            return trial.problems();
        m_said.take(trial);
        m_near = m_studies[delayed] = *std::move(trial);
    }
    return &m_studies[delayed];
}

// Load comes first: more overload is no worse where less load is shed.
bool Verifier::exceeds(const Unmet& unmet, const Unmet& target) const {
    const auto slack = [this](double targetMwh) { return targetMwh < leastUnmetMwh ? leastUnmetMwh : m_slackMwh; };
    if (std::abs(unmet.shortfallMwh - target.shortfallMwh) >= slack(target.shortfallMwh))
        return unmet.shortfallMwh > target.shortfallMwh;
    return unmet.overloadMwh - target.overloadMwh >= slack(target.overloadMwh);
}

Outcome<bool> Verifier::maySuffice(const QStringList& delayed) {
    const QSet<QString> set = outageSet(delayed);
    if (std::ranges::any_of(m_refused, [&set](const QSet<QString>& refused) { return refused.contains(set); }))
        return false;
    if (const auto known = m_verdicts.find(delayed); known != m_verdicts.end())
        return known->second;
    const Outcome<std::vector<double>> margin = marginMw(delayed);
    if (!margin || !isNoShorter(*margin, m_bestMarginMw))
        return {false, margin.problems()};
    const auto isTooMuch = [this](const Unmet& unmet) { return exceeds(unmet, m_relaxedTarget); };
    const Outcome<Unmet> unmet = relaxed(delayed, isTooMuch);
    if (!unmet)
        return unmet.problems();
    return m_verdicts[delayed] = !isTooMuch(*unmet);
}

Outcome<bool> Verifier::suffices(const QStringList& delayed) {
    const Outcome<const RucTrial*> trial = studied(delayed);
    if (!trial)
        return trial.problems();
    const bool holds = !exceeds(unmetOf((*trial)->evidence), m_target.value_or(m_relaxedTarget));
    if (holds && (!m_confirmed || delayed.size() < m_confirmed->size()))
        m_confirmed = delayed;
    return holds;
}

Outcome<Done> Verifier::setTargets() {
    m_progress.report(0.05, Text::tr("Seeking the shortest selection"));
    const Outcome<std::vector<double>> margin = marginMw(m_ranking);
    const Outcome<Unmet> least = margin ? relaxed(m_ranking, [](const Unmet&) { return false; }) : margin.problems();
    if (!least)
        return least.problems();
    m_bestMarginMw = *margin;
    m_relaxedTarget = *least;
    return Done{};
}

// RUC may leave more than the relaxation does. On a small case every set that might then do as well is studied. On a
// large one that would be nearly all of them, so a set must still match the relaxation's best.
Outcome<Done> Verifier::aimAtEverything() {
    const Outcome<const RucTrial*> trial = studied(m_ranking);
    if (!trial)
        return trial.problems();
    m_target = unmetOf((*trial)->evidence);
    m_confirmed = m_ranking;
    if (m_mostRucRuns > leastRucRuns && exceeds(*m_target, m_relaxedTarget)) {
        m_relaxedTarget = *m_target;
        m_verdicts.clear();
    }
    return Done{};
}

// One search. True once RUC confirms its answer.
Outcome<bool> Verifier::narrow() {
    const Outcome<std::vector<QStringList>> sets =
        narrowDown(m_ranking, [this](const QStringList& delayed) { return maySuffice(delayed); });
    const Outcome<bool> holds = sets ? suffices(sets->back()) : sets.problems();
    if (holds && *holds)
        m_confirmed = sets->back();
    if (!holds || *holds)
        return holds;
    if (!m_target)
        return {false, aimAtEverything().problems()};
    size_t passing = 0;
    size_t failing = sets->size() - 1;
    for (size_t i = 0; i < failing; ++i)
        passing = outageSet((*sets)[i]).contains(outageSet(m_confirmed.value_or(m_ranking))) ? i : passing;
    while (failing - passing > 1) {
        const size_t middle = (passing + failing) / 2;
        const Outcome<bool> middleHolds = suffices((*sets)[middle]);
        if (!middleHolds)
            return middleHolds.problems();
        (*middleHolds ? passing : failing) = middle;
    }
    m_refused.push_back(outageSet((*sets)[failing]));
    return false;
}

Outcome<Done> Verifier::describe(Verification& result) {
    const Fleet fleet(m_grid);
    const Outcome<std::vector<double>> margin = marginMw(result.selected);
    const Outcome<std::vector<std::vector<bool>>> reachable =
        margin ? m_ruc.reachableHours(m_ranking) : margin.problems();
    if (!reachable)
        return reachable.problems();
    const std::vector<double> onPaperMw = m_margins.marginMw(outageSet(result.selected));
    const int offset = m_margins.horizon().indexOf(m_horizon.start);
    result.lateMw.assign(onPaperMw.size(), 0.0);
    for (int t = 0; t < m_horizon.hours; ++t)
        result.lateMw[offset + t] = std::round(std::max(0.0, onPaperMw[offset + t] - (*margin)[t]) * 1e3) / 1e3;
    const bool isCured = result.after.isClear() && worstShortfallMw(*margin) == 0;
    qsizetype ahead = result.selected.size();
    for (const QString& id : m_ranking) {
        const bool isPlain = result.plain.contains(id);
        if (result.selected.contains(id)) {
            --ahead;
            if (!isPlain)
                result.added << id;
            continue;
        }
        if (isPlain)
            result.dropped << id;
        else if (ahead == 0 && isCured)
            continue;
        const auto [first, last] = m_horizon.touched(fleet.outage(id)->interval());
        const std::vector<bool>& hours = (*reachable)[fleet.rowOf(fleet.outage(id)->resource)];
        if (first < last && std::none_of(hours.begin() + first, hours.begin() + last, std::identity()))
            result.tooLate << id;
        else if (!isPlain)
            result.noRelief << id;
    }
    return Done{};
}

Outcome<Verification> Verifier::run(const QStringList& plain) {
    if (m_horizon.hours == 0)
        return Problem::badInput(
            Text::tr("The emergency is over by the case's clock, so there is nothing for RUC to verify."));
    Outcome<bool> isDone = {false, setTargets().problems()};
    while (isDone && !*isDone && m_ruc.count() < m_mostRucRuns)
        isDone = narrow();
    if (!m_confirmed || (!isDone && !m_progress.cancelled()))
        return isDone.problems();

    Verification result{.plain = plain, .after = m_studies.at(*m_confirmed).evidence, .selected = *m_confirmed};
    result.isShortest = isDone && *isDone && std::ranges::none_of(m_studies, [](const auto& study) {
                            return study.second.isCutShort && !study.second.evidence.isClear();
                        });
    if (!result.isShortest)
        m_said.add({Problem::warning(Text::tr(
            "The search stopped early. RUC has confirmed this selection, and some of it may not be needed."))});
    QStringList plainInOrder = m_ranking;
    plainInOrder.removeIf([&plain](const QString& id) { return !plain.contains(id); });
    for (const auto& [delayed, evidence] : {std::pair(plainInOrder, &result.withPlain), {{}, &result.before}}) {
        const Outcome<const RucTrial*> trial = studied(delayed);
        if (!trial && !m_progress.cancelled())
            return trial.problems();
        *evidence = trial ? (*trial)->evidence : RucEvidence();
    }
    result.rucRuns = m_ruc.count();
    result.trials = m_ruc.count() + m_relaxedCount;
    m_said.take(describe(result));
    return m_said.with(std::move(result));
}

} // namespace

double RucEvidence::shortfallMwh() const {
    return std::accumulate(shortfallMw.begin(), shortfallMw.end(), 0.0);
}

double RucEvidence::overloadMwh() const {
    return std::accumulate(overloads.begin(), overloads.end(), 0.0,
                           [](double sum, const EvidenceOverload& one) { return sum + one.excessMw; });
}

bool RucEvidence::isClear() const {
    return overloads.empty() && shortfallMwh() == 0;
}

Outcome<Verification> verifySelection(const Inputs& inputs, const std::vector<RankedOutage>& ranked,
                                      const QStringList& plain, const Margins& margins, const Progress& progress) {
    const QStringList ranking = outageIds(ranked);
    return Verifier(inputs, ranking, margins, progress).run(plain);
}

} // namespace nodal
