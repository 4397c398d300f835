#include "core/model/cop.h"

#include <algorithm>

namespace nodal {

Codes<CopStatus> codesOf(CopStatus /*tag*/) {
    using S = CopStatus;
    return {{S::On, "ON"},
            {S::Off, "OFF"},
            {S::Out, "OUT"},
            {S::OnRuc, "ONRUC"},
            {S::OnOptOut, "ONOPTOUT"},
            {S::OnOutputSchedule, "ONOS"},
            {S::OnDynamicSchedule, "ONDSR"},
            {S::OnTest, "ONTEST"},
            {S::OnEmergency, "ONEMR"},
            {S::OnCondenser, "ONSC"},
            {S::OnHold, "ONHOLD"},
            {S::StartUp, "STARTUP"},
            {S::ShutDown, "SHUTDOWN"},
            {S::OffQuickStart, "OFFQS"},
            {S::OffNonSpin, "OFFNS"},
            {S::Emergency, "EMR"},
            {S::EmergencySwitchable, "EMRSWGR"},
            {S::OnLoad, "ONL"},
            {S::OutLoad, "OUTL"},
            {S::On, "ONREG"},
            {S::On, "ONFFRRRS"},
            {S::OnOutputSchedule, "ONOSREG"},
            {S::OnDynamicSchedule, "ONDSRREG"},
            {S::OnCondenser, "ONRR"},
            {S::OnCondenser, "ONECRS"},
            {S::OnLoad, "ONRGL"},
            {S::OnLoad, "ONCLR"},
            {S::OnLoad, "ONRL"},
            {S::OnLoad, "ONECL"}};
}

bool givesCapacity(CopStatus status) {
    using S = CopStatus;
    return status != S::Out && status != S::Emergency && status != S::EmergencySwitchable && status != S::OnLoad &&
           status != S::OutLoad;
}

bool isOnLine(CopStatus status) {
    using S = CopStatus;
    return givesCapacity(status) && status != S::Off && status != S::OffQuickStart && status != S::OffNonSpin;
}

} // namespace nodal
