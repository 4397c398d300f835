#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

// One element of a contingency. Rows that share a name are lost together.
struct ContingencyElement {
    QString contingency;
    QString branch;
    QString resource;

    static constexpr const char* tableName = "contingencies";
    static void fields(auto& s, auto& v) {
        v("contingency", s.contingency, Field::key());
        v("branch", s.branch, Field::optionalKey().refersTo("branch"));
        v("resource", s.resource, Field::optionalKey().refersTo("resources"));
    }
    QString problem() const;
};

// A stability limit on the intact grid: the weighted flows of its branches may not sum to more than this
// (5.5.2(9)(b)(ii)). Where rows overlap the lowest holds, and in an hour with no row there is no limit.
struct GenericConstraint {
    QString name;
    std::optional<Time> start; // Blank at either end is open.
    std::optional<Time> end;
    double limitMw = 0;

    static constexpr const char* tableName = "generic_constraints";
    static void fields(auto& s, auto& v) {
        v("constraint", s.name, Field::key());
        v("start", s.start, Field::optionalKey());
        v("end", s.end);
        v("limit_mw", s.limitMw, Field::required().between(-1e7, 1e7));
    }
};

struct GenericTerm {
    QString constraint;
    QString branch;
    double weight = 1; // -1 counts the flow from the branch's "to" bus to its "from" bus.

    static constexpr const char* tableName = "generic_constraint_branches";
    static void fields(auto& s, auto& v) {
        v("constraint", s.constraint, Field::key().refersTo("generic_constraints"));
        v("branch", s.branch, Field::key().refersTo("branch"));
        v("weight", s.weight, Field::optional().between(-1e3, 1e3));
    }
};

} // namespace nodal
