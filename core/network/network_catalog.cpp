#include "core/network/network_catalog.h"

#include "core/base/text.h"
#include "core/model/security_tables.h"
#include "core/network/flows_study.h"
#include "core/study/catalog.h"

namespace nodal {
namespace {

void checkGenericConstraints(const Case& grid, RowProblems& problems) {
    const QHash<QString, int> defined = indexBy(grid.rows<GenericTerm>(), &GenericTerm::constraint);
    const std::vector<GenericConstraint>& rows = grid.rows<GenericConstraint>();
    for (size_t i = 0; i < rows.size(); ++i)
        if (!defined.contains(rows[i].name))
            problems.push_back(
                {GenericConstraint::tableName, i, "constraint",
                 Text::tr("%1 has no rows in generic_constraint_branches.csv, so it limits nothing.").arg(rows[i].name),
                 true});
}

} // namespace

void addNetworkParts(Catalog& catalog) {
    catalog.addTables<ContingencyElement, GenericConstraint, GenericTerm>();
    catalog.checks.push_back(checkGenericConstraints);
    catalog.addStudy<FlowsStudy>(Text::tr("Power flow"), runFlows, flowsReport).reads = {ContingencyElement::tableName};
}

} // namespace nodal
