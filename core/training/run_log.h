#pragma once

#include "core/base/fields.h"
#include "core/base/report.h"
#include "core/training/drill.h"

// What a drill leaves on record.
namespace nodal {

// Hidden: only the instructor knows of it until the debrief. System: the simulated desks' own work.
enum class EntryKind { Event, Hidden, Action, Refused, Alarm, System, Caption };
inline Codes<EntryKind> codesOf(EntryKind /*tag*/) {
    using K = EntryKind;
    return {{K::Event, "event"}, {K::Hidden, "hidden"}, {K::Action, "action"},  {K::Refused, "refused"},
            {K::Alarm, "alarm"}, {K::System, "system"}, {K::Caption, "caption"}};
}

struct TimelineEntry {
    Time time;
    EntryKind kind = EntryKind::Event;
    QString code; // The same in every language.
    QString text;
    QString workspace; // Where it can be seen.

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("kind", s.kind);
        v("code", s.code);
        v("text", s.text);
    }
    bool operator==(const TimelineEntry&) const = default;
};

// One SCED run, which stands until the next.
struct DrillSample {
    Time time;
    double loadMw = 0; // Before any is shed or deployed.
    double forecastMw = 0;
    double windShortMw = 0; // Below its forecast.
    double prcMw = 0;
    double price = 0; // System lambda and the adders.
    double adder = 0;
    double highestMcpc = 0;
    double asShortMw = 0;
    double storageMwh = 0;
    double overloadMw = 0; // The worst.
    double shedMw = 0;     // With any that an outage has cut off.
    int eeaLevel = 0;
    int undeclaredEea = 0; // The level that PRC was at, where the trainee had declared less.

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("load_mw", s.loadMw);
        v("forecast_mw", s.forecastMw);
        v("wind_short_mw", s.windShortMw);
        v("prc_mw", s.prcMw);
        v("price", s.price);
        v("adder", s.adder);
        v("highest_mcpc", s.highestMcpc);
        v("as_short_mw", s.asShortMw);
        v("storage_mwh", s.storageMwh);
        v("overload_mw", s.overloadMw);
        v("shed_mw", s.shedMw);
        v("eea", s.eeaLevel);
        v("undeclared_eea", s.undeclaredEea);
    }
    bool operator==(const DrillSample&) const = default;
};

// Instructions issued together, with what the trainee could see at the time.
struct IssueRecord {
    Inputs before;
    QStringList outages;
    bool isLocal = false;
    QStringList unfit; // Outages of units that the trainee had been warned not to count on.
};

// A step that cost points, as a debrief tells it.
struct Lapse {
    Time time;
    QString measure;
    QString seen;
    QString done;
    QString better;
    bool harmsGrid = false;
};

struct ReadBackSlip {
    QString instruction;
    Time heard;
    QString words;
    bool takesOutage = false; // The QSE believes that it may go ahead.
    std::optional<Time> corrected;
};

// A warning, or an exemption with a right answer.
struct JudgementCall {
    DrillEvent event;
    Time raised;
    QString subject;             // The exemption, or the Resource.
    std::optional<Time> settled; // When it was too late to decide otherwise.
    bool isMisjudged = false;
    double spareMw = 0;
};

// A violation smaller than this is not worth an alarm or a mark.
inline constexpr double notableOverloadMw = 5;

// With `showsHidden` false, the trainee's own view of it. Captions are left out of both.
ReportTable timelineTable(const std::vector<TimelineEntry>& timeline, bool showsHidden);

} // namespace nodal
