#include "core/ruc/model/ruc_model.h"

namespace nodal {

void statePriorities(const RucPenalties& penalties, RucModel& model) {
    CommitmentProblem& problem = model.problem;
    problem.chargesBranchOnce = true;
    problem.ranksSecurityFirst = !penalties.balance && !penalties.overload;
    for (const RucModel::UnservedColumn& shed : model.unservedColumns)
        problem.sideColumns[shed.column].shedsLoad = true;
    // A committed train stays on, whatever its going off would relieve.
    for (SideRow& row : problem.sideRows)
        row.isFirm = !row.terms.empty() && row.terms.front().of == SideTerm::Of::On;
    for (size_t r = 0; r < problem.units.size(); ++r)
        for (int t = 0; t < problem.hours(); ++t)
            problem.units[r].hours[t].isPlanned = isCommitted(model.plan.resources[r].hours[t].standing);
}

} // namespace nodal
