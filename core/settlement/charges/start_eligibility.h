#pragma once

#include "core/settlement/book/book.h"

// Whether a start is paid for. Hours are of the book's span.
namespace nodal {

// The stretches of `within` in which the plant's breaker was closed, in order. Telemetered status decides; where there
// is none, a meter above zero; and with no meter either, the COP. OFFQS is Off-Line.
std::vector<Interval> timesOnLine(const SettlementBook& book, const Plant& plant, const Interval& within);
bool wasOnLine(const SettlementBook& book, const Plant& plant, const Interval& within);
// How cold a start at the top of that hour was.
Warmth startWarmth(const SettlementBook& book, const Plant& plant, int hour);

// The hours around `hour` that are all RUC's: the first, and one past the last.
std::pair<int, int> rucBlockAround(const Plant& plant, int hour);
// When the first of a block's instructions was given, and its snapshot taken.
Time firstInstructed(const Plant& plant, const std::pair<int, int>& block);
// Why the start of a RUC block is not eligible (5.6.2(2)); nothing if it is.
std::optional<Remark> rucStartBar(const SettlementBook& book, const Plant& plant, const std::pair<int, int>& block);
// The same for the DAM's commitment of these hours (4.6.2.3).
std::optional<Remark> damStartBar(const SettlementBook& book, const Plant& plant, const std::pair<int, int>& block);
// The hours, in any day, that hold the QSE Clawback Intervals next to a RUC block (5.7.1.4).
std::vector<int> qseClawbackHours(const Plant& plant, const std::pair<int, int>& block);

} // namespace nodal
