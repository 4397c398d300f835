#include "core/study/catalog.h"

#include <algorithm>

namespace nodal {

const TableSchema* Catalog::table(const QString& name) const {
    const auto found =
        std::find_if(tables.begin(), tables.end(), [&name](const TableSchema* schema) { return schema->name == name; });
    return found == tables.end() ? nullptr : *found;
}

const StudyKind* Catalog::study(const QString& name) const {
    return findBy(studies, &StudyKind::name, name);
}

RowProblems Catalog::checkCase(const Case& grid, const Case& sound) const {
    RowProblems problems;
    checkTables(grid, problems, sound);
    for (const CaseCheck check : checks)
        check(grid, problems);
    std::stable_sort(problems.begin(), problems.end(), [](const RowProblem& a, const RowProblem& b) {
        return std::tie(a.table, a.row) < std::tie(b.table, b.row);
    });
    return problems;
}

Problems Catalog::checkRules(const RuleSet& rules) const {
    Problems problems;
    for (const auto& [topic, check] : ruleTopics) {
        for (Problem problem : check(rules)) {
            problem.column = problem.column.isEmpty() ? topic : topic + u'.' + problem.column;
            problems.push_back(problem);
        }
    }
    return problems;
}

} // namespace nodal
