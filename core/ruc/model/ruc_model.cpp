#include "core/ruc/model/ruc_model.h"

#include "core/base/warnings.h"
#include "core/network/hourly_network.h"

#include <algorithm>

namespace nodal {
namespace {

// An island that is short sheds its own load, and not a share of everyone's.
void addIslandShedding(RucModel& model) {
    for (int t = 0; t < model.plan.hours(); ++t) {
        const std::vector<Island>& islands = model.network->islands(t);
        for (int i = 0; i < std::ssize(islands); ++i) {
            if (!islands[i].isEnergised)
                continue;
            SideColumn shed{model.problem.shortfallPenalty, 0, islands[i].loadMw};
            double total = 0;
            for (const int bus : islands[i].buses)
                total += model.network->loadShare(t)[bus];
            for (const int bus : islands[i].buses)
                if (const double share = model.network->loadShare(t)[bus]; share != 0)
                    shed.injections.push_back({t, bus, share / total});
            model.unservedColumns.push_back({static_cast<int>(model.problem.sideColumns.size()), t, i});
            model.problem.sideColumns.push_back(std::move(shed));
        }
    }
    if (model.unservedColumns.empty())
        return;
    model.problem.limitPenalty = [island = 10 * model.problem.shortfallPenalty,
                                  other = model.problem.overloadPenalty](int, const Limit& limit) {
        return limit.kind == LimitKind::Island ? island : other;
    };
}

} // namespace

Outcome<RucModel> rucModel(const Inputs& inputs, const RucOptions& options) {
    const Case& grid = inputs.grid;
    const Outcome<RucPeriod> period = rucPeriod(inputs, options);
    if (!period)
        return period.problems();
    Warnings said;
    const CommitmentPricer pricer = CommitmentPricer::ofRuc(inputs, period->process);
    Outcome<RucModel> built = commitmentModel(inputs, rucPlanTerms(inputs, *period, options), pricer);
    if (!said.take(built))
        return said.all();

    const auto rules = inputs.rules.get<RucRules>();
    RucModel& model = *built;
    CommitmentProblem& problem = model.problem;
    problem.shortfallPenalty = problem.surplusPenalty =
        grid.settings.rucPenalties.balance.value_or(rules.balancePenalty);
    problem.overloadPenalty = grid.settings.rucPenalties.overload.value_or(rules.overloadPenalty);
    addTrains(grid, pricer, model);
    addIslandShedding(model);
    addStorage(inputs, rules, model);
    said.take(addReserves(inputs, rules, model));
    statePriorities(options.ignoresPenalties ? RucPenalties() : grid.settings.rucPenalties, model);
    return said.with(std::move(model));
}

void addTrains(const Inputs& inputs, const RucRules& /*rules*/, RucModel& model) {
    addTrains(inputs.grid, CommitmentPricer::ofRuc(inputs, model.plan.period.process), model);
}

} // namespace nodal
