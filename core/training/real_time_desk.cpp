#include "core/training/real_time_desk.h"

#include "core/rules/sced_rules.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr Hours openEnded{24 * 366};

bool isStanding(const Deployment& measure) {
    return measure.end - measure.start == openEnded;
}

// Whether `holds` has been true for long enough, counting from `since`, which this keeps.
bool hasLasted(bool holds, std::optional<Time>& since, Time now, int minutes) {
    since = holds ? std::optional(since.value_or(now)) : std::nullopt;
    return since && now - *since >= Minutes(minutes);
}

} // namespace

Outcome<ScedRun> RealTimeDesk::runWithResponse(Time time, double extraLoadMw, const Progress& progress) {
    Outcome<ScedRun> run = m_dispatcher.run(time, extraLoadMw, progress);
    if (!run)
        return run;
    // SCED leaves the headroom on the few dearest units, of which only a share is responsive. An operator would spread
    // it over the fleet before declaring an EEA, so PRC is what that would give.
    double responsiveMw = 0;
    for (size_t r = 0; r < run->resources.size(); ++r)
        if (const Category category = m_truth.rows<Resource>()[r].category;
            category != Category::Nuclear && !isIrr(category) && run->resources[r].basePointMw > 0)
            responsiveMw += m_responsiveShare * run->resources[r].hslMw;
    run->prcMw = std::max(run->prcMw, std::min(run->onLineReserveMw, responsiveMw));
    // SCED leaves a little load unmet where that is cheaper than the next offer, or where ramps are slow. Governors
    // make that up out of PRC, so it is unserved only once PRC has run out.
    const double coveredMw = std::min(std::clamp(run->shortfallMw, 0.0, run->unservedMw), run->prcMw);
    run->prcMw -= coveredMw;
    run->unservedMw -= coveredMw;
    return run;
}

RealTimeDesk::RealTimeDesk(const Inputs& truth)
    : m_rules(trainingRules(truth)), m_responsiveShare(truth.rules.get<ScedRules>().responsiveShare),
      m_truth(truth.grid), m_dispatcher(truth, {.smoothsLoad = true}) {}

void RealTimeDesk::setCase(const Case& truth) {
    m_truth = truth;
    std::vector<Deployment> deployments = truth.rows<Deployment>();
    deployments.insert(deployments.end(), m_measures.begin(), m_measures.end());
    Case measured = truth;
    measured.set(std::move(deployments));
    m_dispatcher.setCase(measured);
}

double RealTimeDesk::deployedMw(DeploymentKind kind) const {
    for (const Deployment& measure : m_measures)
        if (measure.kind == kind && isStanding(measure))
            return measure.mw;
    return 0;
}

// Ends any standing measure of the kind, and starts a new one if `mw` is given.
void RealTimeDesk::deploy(DeploymentKind kind, std::optional<double> mw, Time time) {
    for (Deployment& measure : m_measures)
        if (measure.kind == kind && isStanding(measure))
            measure.end = time;
    std::erase_if(m_measures, [](const Deployment& measure) { return measure.end == measure.start; });
    if (mw)
        m_measures.push_back({kind, time, time + openEnded, *mw, {}});
}

void RealTimeDesk::enter(int level, Time time) {
    const auto follow = [&](int from, DeploymentKind kind, double mw) {
        if ((level >= from) != (m_level >= from))
            deploy(kind, level >= from ? std::optional(mw) : std::nullopt, time);
    };
    follow(1, DeploymentKind::Reserve, 0);
    follow(1, DeploymentKind::Ers, m_rules.ersMw);
    follow(2, DeploymentKind::LoadResource, m_rules.loadResourceMw);
    m_level = level;
    m_worseSince = m_betterSince = std::nullopt;
}

bool RealTimeDesk::relax(const ScedRun& run) {
    if (shedMw() > 0) {
        const double spareMw = run.prcMw - m_rules.eea3PrcMw - m_rules.deadbandMw;
        const double leftMw = shedMw() - std::ceil(spareMw / m_rules.shedBlockMw) * m_rules.shedBlockMw;
        if (spareMw > 0)
            deploy(DeploymentKind::LoadShed, leftMw > m_rules.shedBlockMw / 2 ? std::optional(leftMw) : std::nullopt,
                   run.time);
        return spareMw > 0;
    }
    // Leaving EEA2 gives the Load Resources their load back, and PRC must have room for that.
    const double returningMw = m_level == 2 ? m_rules.loadResourceMw : 0;
    const bool isBetter = m_level > 0 && run.prcMw - returningMw > m_rules.eeaPrcMw(m_level) + m_rules.deadbandMw;
    if (!hasLasted(isBetter, m_betterSince, run.time, m_rules.eeaDelayMinutes))
        return false;
    enter(m_level - 1, run.time);
    return true;
}

bool RealTimeDesk::tighten(const ScedRun& run) {
    // Load that an outage has cut off is unserved too, but shedding more would not bring it back.
    const double deficitMw = std::max(0.0, m_rules.eea3PrcMw - run.prcMw) +
                             (run.prcMw > 0 ? 0 : std::clamp(run.shortfallMw, 0.0, run.unservedMw));
    if (deficitMw > 0 && m_level >= 2) {
        const double moreMw = std::ceil(deficitMw / m_rules.shedBlockMw) * m_rules.shedBlockMw;
        enter(3, run.time);
        deploy(DeploymentKind::LoadShed, shedMw() + std::min(moreMw, std::max(0.0, run.demandMw)), run.time);
        return true;
    }
    const int level = deficitMw > 0 || run.prcMw < m_rules.eea2PrcMw ? 2 : run.prcMw < m_rules.eea1PrcMw ? 1 : 0;
    if (!hasLasted(level > m_level, m_worseSince, run.time, deficitMw > 0 ? 0 : m_rules.eeaDelayMinutes))
        return false;
    enter(level, run.time);
    return true;
}

Outcome<ScedRun> RealTimeDesk::dispatch(Time time, double extraLoadMw, const Progress& progress) {
    constexpr int mostReruns = 6;
    const Dispatcher before = m_dispatcher;
    Outcome<ScedRun> run = runWithResponse(time, extraLoadMw, progress);
    for (int rerun = 0; run && rerun < mostReruns && (tighten(*run) || (rerun == 0 && relax(*run))); ++rerun) {
        m_dispatcher = before;
        setCase(m_truth);
        run = runWithResponse(time, extraLoadMw, progress);
    }
    return run;
}

Outcome<ScedRun> RealTimeDesk::dispatch(const EmergencyDesk& orders, Time time, double extraLoadMw,
                                        const Progress& progress) {
    bool isChanged = false;
    const auto follow = [&](EmergencyMeasure measure, DeploymentKind kind, double mwEach) {
        const double amount = orders.amount(measure);
        const bool stands = std::any_of(m_measures.begin(), m_measures.end(), [kind](const Deployment& each) {
            return each.kind == kind && isStanding(each);
        });
        if (stands == (amount > 0) && deployedMw(kind) == amount * mwEach)
            return;
        deploy(kind, amount > 0 ? std::optional(amount * mwEach) : std::nullopt, time);
        isChanged = true;
    };
    follow(EmergencyMeasure::Reserve, DeploymentKind::Reserve, 0);
    follow(EmergencyMeasure::Ers, DeploymentKind::Ers, m_rules.ersMw);
    follow(EmergencyMeasure::LoadResources, DeploymentKind::LoadResource, m_rules.loadResourceMw);
    follow(EmergencyMeasure::Shed, DeploymentKind::LoadShed, 1);
    m_level = orders.level();
    if (isChanged)
        setCase(m_truth);
    return runWithResponse(time, extraLoadMw, progress);
}

} // namespace nodal
