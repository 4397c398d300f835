#pragma once

#include "core/model/case.h"
#include "core/model/cop.h"

#include <QSet>

#include <functional>

namespace nodal {

// The part of a row. A planned state of charge belongs to the row's start, and so stays only with that.
CopEntry partOf(CopEntry entry, const Interval& during);

// Passes `edit` each part of the Resource's plan within `during`, a stretch with no row as an OFF one. Rows are split,
// and added, only where it changes something.
void editPlan(std::vector<CopEntry>& cop, const QString& resource, const Interval& during,
              const std::function<void(CopEntry&)>& edit);

// Runs `edit` while the case's COP holds only these Resources' rows, which then come last. Each change of status copies
// the COP, so this is the way to make many.
void editCopOf(Case& grid, const QSet<QString>& resources, const std::function<void()>& edit);

} // namespace nodal
