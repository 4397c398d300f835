#include "core/training/run_log.h"

#include "core/base/text.h"

namespace nodal {

ReportTable timelineTable(const std::vector<TimelineEntry>& timeline, bool showsHidden) {
    const QStringList kinds{Text::tr("Event"),   Text::tr("Unseen"), Text::tr("Action"),
                            Text::tr("Refused"), Text::tr("Alarm"),  Text::tr("System")};
    constexpr std::array tones{Tone::Normal, Tone::Normal, Tone::Strong, Tone::Caution, Tone::Normal, Tone::Muted};
    ReportTable table{Text::tr("Timeline"),
                      {{Text::tr("Time")}, {Text::tr("Kind")}, {Text::tr("What happened")}},
                      {},
                      Text::tr("Nothing has happened yet.")};
    for (const TimelineEntry& entry : timeline)
        if (const auto kind = static_cast<int>(entry.kind);
            entry.kind != EntryKind::Caption && (showsHidden || entry.kind != EntryKind::Hidden))
            table.rows.push_back({{entry.time, kinds.at(kind), entry.text}, tones.at(kind), {}, entry.text});
    return table;
}

} // namespace nodal
