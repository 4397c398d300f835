#pragma once

#include "core/base/report.h"
#include "core/base/text.h"

// What documents and workbooks mark in the same way.
namespace nodal {

inline constexpr quint32 mutedRgb = 0x666666;

inline std::optional<quint32> toneFillRgb(Tone tone) {
    if (tone == Tone::Alarm)
        return 0xFAD4D0;
    return tone == Tone::Caution ? std::optional<quint32>(0xFFF0C2) : std::nullopt;
}

// Colour is never the only sign, and these survive any font and a black-and-white printer.
inline QString toneMark(Tone tone) {
    if (tone == Tone::Alarm)
        return QStringLiteral("!!");
    return tone == Tone::Caution ? QStringLiteral("!") : QString();
}

inline QString studyToolNotice() {
    return Text::tr("NodalDesk is a study and training tool, not affiliated with ERCOT. Times are Central.");
}

} // namespace nodal
