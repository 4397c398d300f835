#pragma once

#include "core/base/outcome.h"

#include <QStringList>

#include <functional>

namespace nodal {

using SetTest = std::function<Outcome<bool>(const QStringList& outages)>;

// The shortest prefix of the ranking that passes, less each outage that can then be dropped, trying the last first. The
// whole ranking is taken to pass, and so is any set that holds one that does. So the prefix is found by halving, and
// outages are dropped in groups: the tests number about the picks times the logarithm of the candidates.
//
// Gives each set that passed on the way, from the whole ranking down to the answer.
Outcome<std::vector<QStringList>> narrowDown(const QStringList& ranking, const SetTest& passes);

} // namespace nodal
