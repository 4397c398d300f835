#pragma once

#include "core/base/progress.h"
#include "core/network/dc_model.h"
#include "core/network/limit.h"

namespace nodal {

using Contingencies = std::shared_ptr<const std::vector<Contingency>>;

// Contingency k is the loss of branch k, and has its name.
Contingencies everySingleBranch(const Network& network);

// A network with some branches out, and its contingencies, at the level of buses. Any thread may use it.
class Topology {
public:
    // The most recent topologies are kept, so that a second study of a grid does not factor it again.
    static Outcome<std::shared_ptr<const Topology>>
    of(const std::shared_ptr<const Network>& network, std::vector<int> branchesOut, const Contingencies& contingencies);
    ~Topology();

    const Network& network() const { return *m_network; }
    const std::vector<Contingency>& contingencies() const { return *m_contingencies; }
    const DcModel& model() const { return m_model; }
    const std::vector<int>& branchesOut() const { return m_branchesOut; }
    bool isClosed(int branch) const { return m_closed[branch]; }
    // Infinite where the branch has no rating.
    double ratingMw(int branch, bool afterContingency) const;

    // Contingencies that split the grid are not screened. These are they, and the buses that one would cut off.
    const std::vector<int>& splittingContingencies() const;
    std::vector<int> busesCutOffBy(int contingency) const;
    // It loses something that is in service, and does not split the grid.
    bool isScreened(int contingency) const;

    // Every branch limit that these flows (from model().flowsMw) pass, exactly, in order of branch. `resourceMw` is by
    // row of the resources table, and matters only to contingencies that lose a unit.
    std::vector<LimitFlow> screen(std::span<const double> flowsMw, std::span<const double> resourceMw = {},
                                  const ScreenOptions& options = {}) const;
    // Against each island's reference bus. It costs a few sparse solves.
    LimitRow row(int branch, int contingency = -1) const;
    // The sum of the rows for these contingencies, at the cost of one.
    LimitRow row(int branch, std::span<const int> contingencies) const;
    // Does now, and cancellably, the work that the first screen() would do. False if cancelled.
    bool prepare(const Progress& progress, int threads = 1) const;

private:
    class Screener;

    Topology(std::shared_ptr<const Network> network, std::vector<int> branchesOut, Contingencies contingencies,
             DcModel model);

    std::shared_ptr<const Network> m_network;
    std::vector<int> m_branchesOut;
    Contingencies m_contingencies;
    std::vector<bool> m_closed;
    DcModel m_model;
    std::unique_ptr<Screener> m_screener;
};

} // namespace nodal
