#pragma once

#include "core/base/report.h"
#include "core/training/drill.h"

// A drill's parts in words.
namespace nodal {

QString eventName(EventKind kind);
QString conditionName(Condition condition);
// What will happen, as a sentence.
QString eventText(const DrillEvent& event);
// "2026-04-16 14:00 CDT", or "10 min after: Instructions have been issued".
QString triggerText(const Trigger& trigger);
// The briefing, the objectives and the hours: all that the trainee is told beforehand.
QStringList briefingParagraphs(const Drill& drill);

} // namespace nodal
