#include "core/outage/evaluation/risk.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/outage/evaluation/ranking.h"
#include "core/outage/steps/scheduler.h"

#include <boost/math/distributions/normal.hpp>

namespace nodal {
namespace {

// What fails as one: a Resource, or the largest available configuration of a train.
struct RiskUnit {
    double mw = 0;
    double outageRate = 0;
    Category category = Category::Other;
    bool operator==(const RiskUnit&) const = default;
};
using RiskUnits = std::vector<RiskUnit>;

// By hour; a train stands in the place of its first configuration.
std::vector<RiskUnits> fleetsOf(const Case& grid, const OutageRules& rules, const Horizon& horizon,
                                const QSet<QString>& delayed) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const Availability plan = availability(grid, horizon, delayed);
    std::vector<RiskUnits> fleets(horizon.hours, RiskUnits(resources.size()));
    const Fleet fleet(grid);
    for (size_t r = 0; r < resources.size(); ++r) {
        const Resource& resource = resources[r];
        const size_t place = fleet.plants()[fleet.plantOf(static_cast<int>(r))].front();
        const double rate = resource.forcedOutageRate.value_or(isIrr(resource.category) ? 0 : rules.forcedOutageRate);
        for (int t = 0; t < horizon.hours; ++t)
            if (generationMw(plan[r][t]) > fleets[t][place].mw)
                fleets[t][place] = {plan[r][t].hslMw, rate, resource.category};
    }
    return fleets;
}

// Gives every step its figures for one hour. Units that no step changes are convolved once.
void addHourRisk(std::vector<RiskStep>& steps, const std::vector<const RiskUnits*>& fleets, double demandMw,
                 double loadMw, const OutageRules& rules) {
    const RiskUnits& first = *fleets.front();
    LossDistribution fixed;
    std::vector<size_t> changing;
    for (size_t u = 0; u < first.size(); ++u) {
        if (std::all_of(fleets.begin(), fleets.end(), [&](const RiskUnits* fleet) { return (*fleet)[u] == first[u]; }))
            fixed.addUnit(first[u].mw, first[u].outageRate);
        else
            changing.push_back(u);
    }
    for (size_t s = 0; s < steps.size(); ++s) {
        const RiskUnits& fleet = *fleets[s];
        LossDistribution loss = fixed;
        for (const size_t u : changing)
            loss.addUnit(fleet[u].mw, fleet[u].outageRate);
        double totalMw = 0;
        double windMw = 0;
        double solarMw = 0;
        for (const RiskUnit& unit : fleet) {
            totalMw += unit.mw;
            windMw += unit.category == Category::Wind ? unit.mw : 0;
            solarMw += unit.category == Category::Solar ? unit.mw : 0;
        }
        const double errorMw =
            std::hypot(loadMw * rules.loadError, windMw * rules.windError, solarMw * rules.solarError);
        const LossDistribution::Risk risk = loss.beyond(totalMw - demandMw, errorMw);
        steps[s].lolp.push_back(risk.probability);
        steps[s].eueMwh.push_back(risk.unservedMw);
        steps[s].worstLolp = std::max(steps[s].worstLolp, risk.probability);
        steps[s].totalEueMwh += risk.unservedMw;
    }
}

} // namespace

void LossDistribution::addUnit(double mw, double outageRate) {
    if (mw <= 0 || outageRate <= 0)
        return;
    const auto whole = static_cast<size_t>(mw);
    const double upper = outageRate * (mw - static_cast<double>(whole));
    const size_t size = m_probability.size();
    m_probability.resize(size + whole + 1, 0.0);
    double* p = m_probability.data();
    for (size_t lost = size; lost-- > 0;) {
        const double was = p[lost];
        p[lost] = was * (1 - outageRate);
        p[lost + whole] += was * (outageRate - upper);
        p[lost + whole + 1] += was * upper;
    }
    // The far tail is most of the grid and none of the answer.
    constexpr double negligibleChance = 1e-18;
    while (m_probability.size() > 1 && m_probability.back() < negligibleChance)
        m_probability.pop_back();
}

LossDistribution::Risk LossDistribution::beyond(double headroomMw, double errorMw) const {
    using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    constexpr double certainDeviations = 9;
    const boost::math::normal_distribution<double, Policy> normal;
    Risk risk;
    for (size_t lost = 0; lost < m_probability.size(); ++lost) {
        const double p = m_probability[lost];
        const double deficitMw = static_cast<double>(lost) - headroomMw;
        if (deficitMw > certainDeviations * errorMw + negligibleMw) {
            risk.probability += p;
            risk.unservedMw += p * deficitMw;
        } else if (p > 0 && errorMw > 0 && deficitMw > -certainDeviations * errorMw) {
            const double z = deficitMw / errorMw;
            const double chance = cdf(normal, z);
            risk.probability += p * chance;
            risk.unservedMw += p * errorMw * (z * chance + pdf(normal, z));
        }
    }
    risk.probability = std::min(risk.probability, 1.0);
    return risk;
}

Outcome<RiskResult> runOutageRisk(const Inputs& inputs, const RiskOptions& options, const Progress& progress) {
    const auto rules = inputs.rules.get<OutageRules>();
    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    if (!margins)
        return margins.problems();
    const Horizon& horizon = margins->horizon();
    const QStringList issued = instructedOutages(inputs.grid);
    const Ranking ranking = rankOutages(inputs.grid, rules, rules.order, inputs.grid.settings.emergency->interval());
    QStringList outages =
        issued + (options.outages ? *options.outages : selectOutages(inputs.grid, ranking.ranked, *margins));
    outages.removeDuplicates();

    const Case grid = withoutInstructions(inputs.grid);
    RiskResult result{horizon.start, {RiskStep{}}};
    std::vector<std::vector<RiskUnits>> fleets{fleetsOf(grid, rules, horizon, {})};
    QSet<QString> delayed;
    for (const QString& id : outages) {
        const Outcome<Outage> outage = resourceOutage(grid, id);
        if (!outage)
            return outage.problems();
        delayed.insert(id);
        fleets.push_back(fleetsOf(grid, rules, horizon, delayed));
        result.steps.push_back({id, issued.contains(id), result.steps.back().delayedMw + outageMw(grid, *outage)});
    }
    const std::vector<std::optional<double>> loadMw = systemLoadMw(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        if (progress.cancelled())
            return Problem::cancelled();
        progress.report(static_cast<double>(t) / horizon.hours, Text::tr("Risk at %1").arg(displayTime(horizon.at(t))));
        std::vector<const RiskUnits*> hour(fleets.size());
        std::transform(fleets.begin(), fleets.end(), hour.begin(),
                       [t](const std::vector<RiskUnits>& step) { return &step[t]; });
        addHourRisk(result.steps, hour, margins->demandMw()[t], loadMw[t].value_or(0), rules);
    }
    return result;
}

Report outageRiskReport(const Inputs& inputs, const RiskResult& result) {
    const DeskTerms terms(inputs.rules);
    const auto rules = inputs.rules.get<OutageRules>();
    const QString method = Text::tr(
        "LOLP is the chance that load exceeds the capacity left after forced outages. EUE is the energy expected to go "
        "unserved. Units fail independently; forecast errors are normal; the network is left out.");
    ReportTable steps{Text::tr("After each %1").arg(terms.instruction),
                      {{Text::tr("Outage")},
                       {Text::tr("State")},
                       {Text::tr("Delayed (MW)")},
                       {Text::tr("Worst LOLP (%)"), 3},
                       {Text::tr("EUE (MWh)"), 1},
                       {Text::tr("EUE avoided (MWh)"), 1}}};
    const RiskStep* previous = nullptr;
    for (const RiskStep& step : result.steps) {
        steps.rows.push_back({{previous ? step.outage : Text::tr("No delay"),
                               previous ? Cell(step.isIssued ? Text::tr("Issued") : Text::tr("What-if")) : Cell(),
                               step.delayedMw, 100 * step.worstLolp, step.totalEueMwh,
                               previous ? Cell(previous->totalEueMwh - step.totalEueMwh) : Cell()},
                              Tone::Normal,
                              step.outage,
                              method});
        previous = &step;
    }
    const RiskStep& before = result.steps.at(0);
    const RiskStep& after = result.steps.back();
    ReportTable hours{Text::tr("By hour"),
                      {{Text::tr("Hour from")},
                       {Text::tr("LOLP before (%)"), 3},
                       {Text::tr("LOLP after (%)"), 3},
                       {Text::tr("EUE before (MWh)"), 1},
                       {Text::tr("EUE after (MWh)"), 1}}};
    for (size_t t = 0; t < before.lolp.size(); ++t)
        hours.rows.push_back({{Time(result.start + Hours(t)), 100 * before.lolp[t], 100 * after.lolp.at(t),
                               before.eueMwh.at(t), after.eueMwh.at(t)},
                              Tone::Normal,
                              {},
                              method});
    const auto percent = [](double share, int decimals) { return formatNumber(100 * share, decimals) + u'%'; };
    return {Text::tr("Risk of losing load"),
            {Text::tr("Delaying %1 takes the worst hour's loss-of-load probability from %2 to %3, and expected "
                      "unserved energy from %4 to %5 MWh.")
                 .arg(formatMw(after.delayedMw), percent(before.worstLolp, 2), percent(after.worstLolp, 2),
                      formatNumber(before.totalEueMwh, 1), formatNumber(after.totalEueMwh, 1)),
             Text::tr(
                 "Assumed forecast errors: load %1, wind %2, solar %3. Forced-outage rate where a unit gives none: %4.")
                 .arg(percent(rules.loadError, 1), percent(rules.windError, 1), percent(rules.solarError, 1),
                      percent(rules.forcedOutageRate, 1))},
            {steps, hours}};
}

} // namespace nodal
