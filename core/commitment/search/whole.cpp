#include "core/commitment/search/whole.h"

#include "core/commitment/program/compact_program.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

bool searchWhole(const Context& context, Incumbent& incumbent, int nodeLimit, bool isExact) {
    CompactProgram program(context, everyState(context.model), incumbent.cuts());
    SystemProgram& system = program.system();
    const LpSolution relaxed = program.relax();
    if (!relaxed.hasValues())
        return false;
    incumbent.raiseBound(relaxed.objective);
    incumbent.setRelaxed(system.duals(relaxed), system.limits().held());
    while (!incumbent.isProved()) {
        MilpOptions options{.relativeGap = isExact ? 0 : 0.99 * incumbent.gapWanted(), .nodeLimit = nodeLimit};
        if (incumbent.exists()) {
            options.start = program.startFrom(incumbent.schedule());
            options.relativeGap *= std::min(1.0, incumbent.scale() / std::max(1.0, std::abs(incumbent.objective())));
        } else if (context.model.problem.ranksSecurityFirst) {
            options.relativeGap = 0;
        }
        const LpSolution found = system.solveMilp(options);
        if (!found.hasValues())
            return found.status != LpStatus::Infeasible;
        incumbent.raiseBound(found.bound);
        const Schedule schedule = program.schedule(found);
        incumbent.offer(schedule);
        const bool passesNewLimits = system.limits().holdViolated(found) > 0;
        incumbent.addCuts(system.limits().known());
        if (!passesNewLimits)
            break;
        offerPatterns(context, incumbent, context.model.patternsOf(schedule));
        system.limits().hold(incumbent.cuts());
    }
    return true;
}

bool offerPatterns(const Context& context, Incumbent& incumbent, const std::vector<Pattern>& patterns) {
    constexpr int sideNodeLimit = 500;
    CompactProgram program(context, exactly(patterns), incumbent.tightCuts());
    program.system().limits().remember(incumbent.cuts());
    LpSolution solution = program.relax();
    if (solution.hasValues() && context.model.hasIntegerColumns()) {
        solution = program.system().solveMilp({.relativeGap = incumbent.gapWanted() / 10, .nodeLimit = sideNodeLimit});
        if (solution.hasValues()) {
            program.fixIntegerColumns(program.schedule(solution).sideValues);
            solution = program.relax();
        }
    }
    incumbent.addCuts(program.system().limits().known());
    return solution.hasValues() && incumbent.offer(program.schedule(solution));
}

bool priceSchedule(const Context& context, Incumbent& incumbent, const Schedule& fixed) {
    CompactProgram program(context, exactly(context.model.patternsOf(fixed)), incumbent.tightCuts());
    program.system().limits().remember(incumbent.cuts());
    program.fixIntegerColumns(fixed.sideValues);
    program.discourageSpareReserve();
    const LpSolution solution = program.relax();
    if (!solution.hasValues())
        return false;
    incumbent.addCuts(program.system().limits().known());
    incumbent.replaceWithPriced(program.schedule(solution), program.system().duals(solution));
    return true;
}

} // namespace nodal::engine
