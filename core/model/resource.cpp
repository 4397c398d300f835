#include "core/model/resource.h"

#include "core/base/text.h"

namespace nodal {

Codes<Category> codesOf(Category /*tag*/) {
    return {{Category::Nuclear, "NUC"},
            {Category::Coal, "CLLIG"},
            {Category::CombinedCycleLarge, "CCGT90"},
            {Category::CombinedCycleSmall, "CCLE90"},
            {Category::GasSteamSupercritical, "GSSUP"},
            {Category::GasSteamReheat, "GSREH"},
            {Category::GasSteamNonReheat, "GSNONR"},
            {Category::SimpleCycleLarge, "SCGT90"},
            {Category::SimpleCycleSmall, "SCLE90"},
            {Category::Reciprocating, "DSL"},
            {Category::Reciprocating, "RECIP"},
            {Category::Hydro, "HYDRO"},
            {Category::Wind, "WIND"},
            {Category::Solar, "PVGR"},
            {Category::OtherRenewable, "RENEW"},
            {Category::Storage, "PWRSTR"},
            {Category::Storage, "ESR"},
            {Category::ControllableLoad, "CLR"},
            {Category::Other, "OTHER"}};
}

QString Resource::problem() const {
    if (lslMw > hslMw)
        return Text::tr("%1 has an LSL of %2, above its HSL of %3.").arg(name, formatMw(lslMw, 1), formatMw(hslMw, 1));
    if (lslMw < 0 && category != Category::Storage)
        return Text::tr("%1 has a negative LSL, which only storage may have.").arg(name);
    if (startupLimitMw.value_or(lslMw) < lslMw || shutdownLimitMw.value_or(lslMw) < lslMw)
        return Text::tr("%1 has a start-up or shut-down limit below its LSL.").arg(name);
    return {};
}

} // namespace nodal
