#pragma once

#include "core/base/report.h"

#include <QColor>

// Normal is grey and still. Amber and red mean "abnormal" and nothing else, and never stand alone.
namespace nodal {

enum class Theme { Light, Dark };
void applyTheme(Theme theme);

// A colour by its meaning, so that whatever is drawn with it follows the theme.
enum class Ink { Text, Muted, Blue, Teal, Violet, Green, Sky, Plum, Slate, Caution, Alarm };
QColor colorOf(Ink ink);
// The calm colours in turn, for any number of series.
Ink seriesInk(int index);

Ink inkOf(Tone tone);
// The faint ground behind a row or a banner of this tone.
QColor washOf(Tone tone);
// "▲ " for caution and "■ " for alarm; otherwise empty.
QString symbolOf(Tone tone);

} // namespace nodal
