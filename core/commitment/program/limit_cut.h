#pragma once

#include "core/commitment/program/model.h"

#include <set>

namespace nodal::engine {

// A limit as a row over the sites: the sum of factor times injection may not pass boundMw.
//
// A branch that cannot be relieved is over its limit under nearly every contingency. Where each of those pays, they are
// held as one cut, their average, which never overstates their penalty.
struct LimitCut {
    std::vector<WatchedLimit> members;
    std::vector<double> factors;
    double boundMw = 0;
    double penalty = 0;      // Of all its members together.
    double commonFactor = 0; // The median: taking it from every site, by way of the balance, leaves most near zero.

    int hour() const { return members.front().hour; }
    // In an hour, the cuts of one element share one penalty where a branch pays once.
    std::pair<LimitKind, int> element() const { return {members.front().limit.kind, members.front().limit.element}; }
    double excessMw(const std::vector<double>& siteMw) const;
};
using Cut = std::shared_ptr<const LimitCut>;
using Cuts = std::vector<Cut>;

// Members share their hour, element and direction.
Cut makeCut(const Model& model, std::vector<WatchedLimit> members);
// False for a limit that this problem does not have, as one from an earlier study may be.
bool isLimitOf(const Model& model, const WatchedLimit& watched);
// For the worst few limits that these injections pass, and that are not among `known`. Unless it is thorough,
// it passes over a branch whose worst limit is known.
Cuts findCuts(const Model& model, int hour, const std::vector<double>& siteMw, const std::set<WatchedLimit>& known,
              bool isThorough);

} // namespace nodal::engine
