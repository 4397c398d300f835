#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

// Resource Status (3.9.1). The older codes that only name the service carried, such as ONREG, read as ON.
enum class CopStatus {
    Off,
    On,
    OnOutputSchedule,
    OnDynamicSchedule,
    OnRuc,
    OnOptOut,
    OnTest,
    OnEmergency,
    OnCondenser,
    OnHold,
    StartUp,
    ShutDown,
    OffQuickStart,
    OffNonSpin,
    Out,
    Emergency,
    EmergencySwitchable,
    OnLoad,
    OutLoad
};
Codes<CopStatus> codesOf(CopStatus);

// A generator with its breaker closed. OFFQS is not, though RUC and SCED can dispatch it.
bool isOnLine(CopStatus status);
// False for OUT, the EMR statuses and Load Resources: they add nothing to available generation.
bool givesCapacity(CopStatus status);

// A stretch of a Resource's Current Operating Plan. An hour with no row is OFF.
struct CopEntry {
    QString resource;
    Time start;
    Time end;
    CopStatus status = CopStatus::Off;
    std::optional<double> hslMw; // None: as registered.
    double asMw = 0;             // Held for Ancillary Services.
    std::optional<double> lslMw;
    std::optional<Time> submitted; // None: before any RUC snapshot.
    std::optional<double> socMwh;  // Storage's planned state of charge at `start`.

    static constexpr const char* tableName = "cop";
    static constexpr bool takesInstructions = true;
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("status", s.status, Field::required());
        v("hsl_mw", s.hslMw, Field::optional().between(0, 1e6));
        v("as_mw", s.asMw, Field::optional().between(0, 1e6));
        v("lsl_mw", s.lslMw, Field::optional().between(-1e6, 1e6));
        v("submitted", s.submitted);
        v("soc_mwh", s.socMwh, Field::optional().between(0, 1e7));
    }
    Interval interval() const { return {start, end}; }
    bool operator==(const CopEntry&) const = default;
};

// Gives `resource` a new status throughout `during`, wherever `applies` accepts its present one, splitting rows as
// needed and keeping their limits. Stretches with no row count as OFF.
std::vector<CopEntry> withStatus(const std::vector<CopEntry>& cop, const QString& resource, const Interval& during,
                                 CopStatus status, bool (*applies)(CopStatus) = nullptr);

} // namespace nodal
