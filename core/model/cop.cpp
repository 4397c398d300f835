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

std::vector<CopEntry> withStatus(const std::vector<CopEntry>& cop, const QString& resource, const Interval& during,
                                 CopStatus status, bool (*applies)(CopStatus)) {
    std::vector<CopEntry> result;
    const auto keep = [&result](CopEntry entry, Time start, Time end, CopStatus given) {
        entry.start = start;
        entry.end = end;
        entry.status = given;
        if (start < end)
            result.push_back(std::move(entry));
    };
    std::vector<Interval> covered;
    for (const CopEntry& entry : cop) {
        const bool touched = entry.resource == resource && entry.interval().overlaps(during);
        if (touched)
            covered.push_back(entry.interval());
        if (!touched || entry.status == status || (applies && !applies(entry.status))) {
            result.push_back(entry);
            continue;
        }
        keep(entry, entry.start, during.start, entry.status);
        keep(entry, std::max(entry.start, during.start), std::min(entry.end, during.end), status);
        keep(entry, during.end, entry.end, entry.status);
    }
    if (status == CopStatus::Off || (applies && !applies(CopStatus::Off)))
        return result;

    std::sort(covered.begin(), covered.end(), [](const Interval& a, const Interval& b) { return a.start < b.start; });
    Time reached = during.start;
    for (const Interval& next : covered) {
        keep({resource}, reached, next.start, status);
        reached = std::max(reached, next.end);
    }
    keep({resource}, reached, during.end, status);
    return result;
}

} // namespace nodal
