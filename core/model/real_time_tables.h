#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

// Where a Resource stood. A reading from the five minutes up to a run takes the place of the last Base Point.
struct Telemetry {
    QString resource;
    Time time;
    double mw = 0; // Net injection: negative for a load, and for storage that is charging.
    std::optional<double> socMwh;

    static constexpr const char* tableName = "telemetry";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("time", s.time, Field::key());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("soc_mwh", s.socMwh, Field::optional().between(0, 1e7));
    }
};

// NonSpin starts Off-Line Non-Spin, and Reserve releases to SCED what is held for RRS and ECRS: of one Resource, or
// with none named of all. The others take `mw` off the Generation To Be Dispatched.
enum class DeploymentKind { NonSpin, Reserve, LoadResource, Ers, TieImport, LoadShed };
inline Codes<DeploymentKind> codesOf(DeploymentKind /*tag*/) {
    using K = DeploymentKind;
    return {{K::NonSpin, "nonspin"}, {K::Reserve, "rrs"},          {K::LoadResource, "load_resource"},
            {K::Ers, "ers"},         {K::TieImport, "tie_import"}, {K::LoadShed, "load_shed"}};
}

// An operator's deployment of reserve, or an emergency measure.
struct Deployment {
    DeploymentKind kind = DeploymentKind::NonSpin;
    Time start;
    Time end;
    double mw = 0;
    QString resource;

    static constexpr const char* tableName = "deployments";
    static void fields(auto& s, auto& v) {
        v("kind", s.kind, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::optional().between(0, 1e6));
        v("resource", s.resource, Field::optional().refersTo("resources"));
    }
};

// An operator's own dispatch limit, in place of the calculated one (6.5.7.1.10).
struct DispatchOverride {
    QString resource;
    Time start;
    Time end;
    std::optional<double> ldlMw;
    std::optional<double> hdlMw;
    QString reason;

    static constexpr const char* tableName = "dispatch_overrides";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("ldl_mw", s.ldlMw, Field::optional().between(-1e6, 1e6));
        v("hdl_mw", s.hdlMw, Field::optional().between(-1e6, 1e6));
        v("reason", s.reason);
    }
    QString problem() const;
};

} // namespace nodal
