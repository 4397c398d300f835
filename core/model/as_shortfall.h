#pragma once

#include "core/model/ancillary.h"

namespace nodal {

// The part of the AS Plan that the DAM's offers could not meet. Before co-optimisation it is the only Ancillary Service
// that RUC may buy (5.1(11)).
struct AsShortfall {
    Time start;
    Service service = Service::RegUp;
    double mw = 0;

    static constexpr const char* tableName = "as_shortfalls";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("service", s.service, Field::key());
        v("mw", s.mw, Field::required().between(0, 1e6));
    }
};

} // namespace nodal
