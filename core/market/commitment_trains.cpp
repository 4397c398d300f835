#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/market/commitment_model.h"
#include "core/model/transition.h"

#include <algorithm>

namespace nodal {
namespace {

using MoveCosts = std::map<std::pair<int, int>, double>;

// A move is priced as a start of its target would be: at the same multiple of cost.
MoveCosts movesOf(const Case& grid, const RucPlan& plan, const std::vector<int>& train,
                  const CommitmentPricer& pricer) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const auto costsOf = [&](int r) { return pricer.at(r, plan.period.horizon.start); };
    const auto costOf = [&](int from, int to, std::optional<double> stated) {
        if (to == Train::off)
            return stated.value_or(0);
        const RucCosts target = costsOf(to);
        const double scale = pricer.scaleOf(target.basis);
        if (stated || from == Train::off)
            return scale * stated.value_or(0);
        return std::max(0.0, target.costs.startup(Warmth::Cold) - costsOf(from).costs.startup(Warmth::Cold));
    };
    QHash<QString, int> states{{QString(), Train::off}};
    for (const int r : train)
        states.insert(resources[r].name, r);

    MoveCosts moves;
    for (const Transition& row : grid.rows<Transition>())
        if (states.contains(row.from) && states.contains(row.to) && row.from != row.to)
            moves[{states[row.from], states[row.to]}] = costOf(states[row.from], states[row.to], row.cost);
    if (moves.empty())
        for (const int from : states)
            for (const int to : states)
                if (from != to)
                    moves[{from, to}] = costOf(from, to, {});
    return moves;
}

// The QSE's own moves are allowed whatever the graph says. Gives what they cost, which is not RUC's to pay.
double allowPlannedMoves(const RucPlan& plan, const std::vector<int>& train, MoveCosts& moves) {
    int before = Train::off;
    for (const int r : train)
        before = plan.resources[r].initialH > 0 ? r : before;
    double plannedCost = 0;
    for (int t = 0; t < plan.hours(); ++t) {
        int state = Train::off;
        for (const int r : train)
            state = mustBeOn(plan.resources[r].hours[t].standing) ? r : state;
        if (state != before) {
            const double cost = moves[{before, state}];
            plannedCost += state == plan.plannedIn(train, t) ? cost : 0;
        }
        before = state;
    }
    return plannedCost;
}

// In an hour that the train is already committed, RUC may put a larger configuration in its place, for the extra cost.
void allowGrowth(const Case& grid, const std::vector<int>& train, int t, const CommitmentPricer& pricer,
                 RucModel& model) {
    const int planned = model.plan.plannedIn(train, t);
    if (planned < 0)
        return;
    const CommitmentCosts sunk = pricer.at(planned, model.plan.period.horizon.at(t)).costs;
    UnitHour& plannedHour = model.problem.units[planned].hours[t];
    SideRow staysOn{Text::tr("The commitment of train %1").arg(Fleet(grid).plantName(planned)),
                    1,
                    unbounded,
                    {{SideTerm::Of::On, planned, t}}};
    for (const int r : train) {
        UnitHour& hour = model.problem.units[r].hours[t];
        if (hour.state != MustBe::Free)
            continue;
        hour.onCost = std::max(0.0, hour.onCost - plannedHour.lowMw * sunk.minEnergy);
        for (double& cost : hour.startCosts)
            cost = std::max(0.0, cost - sunk.startup(Warmth::Cold));
        staysOn.terms.push_back({SideTerm::Of::On, r, t});
    }
    if (staysOn.terms.size() == 1)
        return;
    plannedHour.state = MustBe::Free;
    // Finite, so that a COP which breaks a minimum time leaves an answer.
    staysOn.penalty = 10 * std::max(model.problem.shortfallPenalty, model.problem.overloadPenalty) *
                      std::max(1.0, plannedHour.highMw);
    model.problem.sideRows.push_back(std::move(staysOn));
}

} // namespace

void addTrains(const Case& grid, const CommitmentPricer& pricer, RucModel& model) {
    for (const std::vector<int>& configurations : model.plan.trains) {
        MoveCosts moves = movesOf(grid, model.plan, configurations, pricer);
        if (const double plannedCost = allowPlannedMoves(model.plan, configurations, moves); plannedCost > 0)
            model.problem.sideColumns.push_back({-plannedCost, 1, 1});
        Train& train = model.problem.trains.emplace_back(Train{configurations});
        for (const auto& [ends, cost] : moves)
            train.moves.push_back({ends.first, ends.second, cost});
        for (int t = 0; t < model.plan.hours(); ++t)
            allowGrowth(grid, configurations, t, pricer, model);
    }
}

} // namespace nodal
