#pragma once

#include "core/lp/linear_program.h"
#include "core/network/limit.h"

#include <functional>
#include <optional>

// What the commitment engine solves. It knows no market's rules. Hours count from 0, money is in dollars, and units,
// storage, products and columns are referred to by their index in the problem.
namespace nodal {

class HourlyNetwork;

// A block of a curve: `mw` is its width.
struct PriceStep {
    double mw = 0;
    double price = 0;
};

// Where power enters the grid: at a row of the network's resources table, or else at a bus. Unused without a network.
struct Site {
    int resource = -1;
    int bus = 0; // An index into Network::buses.
    bool operator==(const Site&) const = default;
};

enum class MustBe : unsigned char { Free, On, Off };

// At most one for each product. On-line awards share the room between output and the limit on their side. Off-line
// awards are made in hours that the unit is off, forced or not, and share its highMw.
struct ReserveBid {
    int product = 0;
    double price = 0;
    double onlineMw = 0;
    double offlineMw = 0;
};

struct UnitHour {
    MustBe state = MustBe::Free;
    double lowMw = 0;
    double highMw = 0;
    double onCost = 0; // For the hour at lowMw.
    // Energy above lowMw, in rising order of price. The last step is stretched or cut to end at highMw; none is free.
    std::vector<PriceStep> steps;
    // One for each of Unit::startAfterHours, or none for a free start. A start never costs more than a colder one.
    std::vector<double> startCosts;
    std::vector<ReserveBid> reserves;
    // Its owner plans to run it. A run or a rest of that plan that is too short is not lengthened, and the unit is
    // named in easedUnits.
    bool isPlanned = false;
};

struct Unit {
    QString name;
    Site site;
    std::vector<UnitHour> hours;
    int minUpHours = 1;
    int minDownHours = 1;
    // Rising: the hours off from which each start cost applies. The first also covers any shorter time.
    std::vector<int> startAfterHours{0};
    int initialHours = -1000;        // On for this long before hour 0, or off if negative.
    std::optional<double> initialMw; // Where it is on and this is known, hour 0 ramps from it.
    // In an hour, on the output above lowMw, which counts as 0 while off.
    double rampUpMw = unbounded;
    double rampDownMw = unbounded;
    // The most output in the first and in the last hour of a run.
    std::optional<double> startLimitMw;
    std::optional<double> stopLimitMw;
    bool limitsReplaceRamps = true; // False: the ramp from and to lowMw binds in those hours as well.
    bool givesSpin = false;         // It offers all its room, for nothing, to a product that shares the ramp.
};

// Units that are the configurations of one plant: at most one is on. Each keeps its own limits, costs and minimum up
// time. Time off is the train's, and its minimum is the longest of theirs. Off-line reserve is the first one's.
struct Train {
    static constexpr int off = -1;
    // Between units, or `off`. No other change may happen. One from `off` also pays the unit's start cost.
    struct Move {
        int from = off;
        int to = off;
        double cost = 0;
    };

    std::vector<int> units;
    std::vector<Move> moves;
};

// Output is discharge less charge. Nothing forbids both in one hour, which pays only where energy has to be burnt.
struct Store {
    struct Hour {
        double chargeMw = 0;
        double dischargeMw = 0;
        double chargeValue = 0;   // $/MWh that it would pay.
        double dischargeCost = 0; // $/MWh.
        double leastMwh = 0;      // At the end of the hour.
        double mostMwh = 0;
        std::vector<ReserveBid> reserves; // On-line only.
        double targetMwh = 0;             // At the end of the hour,
        double belowTargetCost = 0;       // and the $/MWh of missing it on each side.
        double aboveTargetCost = 0;
    };

    QString name;
    Site site;
    std::vector<Hour> hours;
    double initialMwh = 0;
    double chargeEfficiency = 1;
    double dischargeEfficiency = 1;
};

struct ReserveProduct {
    struct Hour {
        double requiredMw = 0;        // Must be met.
        std::vector<PriceStep> curve; // Wanted beyond that. Each MW left unmet adds its price to the objective.
    };

    QString name;
    std::vector<Hour> hours;
    bool isUp = true;
    double sustainHours = 1; // Storage must hold the energy, or the room, to deliver an award for this long.
    // PGLib-UC's spinning reserve, which also fits within the ramp and the start and stop limits. It must be the only
    // product, and units' bids for it are ignored.
    bool sharesRamp = false;
};

// Anything else to decide: a bid, a block, a point-to-point obligation. A benefit is a negative cost.
struct SideColumn {
    struct Injection {
        int hour = 0;
        int bus = 0;
        double mw = 0; // For each unit of the column; negative withdraws.
    };
    struct Award {
        int hour = 0;
        int product = 0;
        double mw = 0;
    };

    double cost = 0;
    double lower = 0;
    double upper = 1;
    bool isInteger = false;
    std::vector<Injection> injections;
    std::vector<Award> awards;
    bool shedsLoad = false; // Each unit is a MWh not served, and its cost is the shortfall penalty.
};

struct SideTerm {
    enum class Of { Column, On, Start, Output, Reserve }; // All but the first are of a unit in an hour.
    Of of = Of::Column;
    int index = 0;
    int hour = 0;
    double value = 1;
    int product = 0;
};

struct SideRow {
    QString name;
    double lower = -unbounded;
    double upper = unbounded;
    std::vector<SideTerm> terms;
    double penalty = unbounded; // For each unit outside its bounds.
    // A row that only says that a train runs in an hour is kept whatever its penalty, unless the train cannot keep it.
    bool isFirm = false;
};

struct CommitmentProblem {
    // By hour: what units, storage and side columns must inject in all. Its length is the study's.
    std::vector<double> demandMw;
    // $/MWh; unbounded forbids it. On a network, what is injected is withdrawn in proportion to the loads.
    double shortfallPenalty = unbounded;
    double surplusPenalty = unbounded;

    std::vector<Unit> units;
    std::vector<Train> trains;
    std::vector<Store> stores;
    std::vector<ReserveProduct> reserves;
    std::vector<SideColumn> sideColumns;
    std::vector<SideRow> sideRows;

    std::shared_ptr<const HourlyNetwork> network; // None is one bus.
    bool securesContingencies = true;
    // $/MWh over each limit, every contingency counting. It must be finite. An island's balance costs shortfallPenalty.
    double overloadPenalty = 4500;
    std::function<double(int hour, const Limit&)> limitPenalty; // If set, it replaces both of those.
    // A branch pays once an hour, on its worst excess, at the penalty of its intact limit. Only that excess is listed.
    bool chargesBranchOnce = false;
    // Balance comes first, limits second and cost last. The penalties then only value what is left unmet, and the bound
    // holds for every schedule that leaves no more unmet.
    bool ranksSecurityFirst = false;

    int hours() const { return static_cast<int>(demandMw.size()); }
    double penaltyFor(int hour, const Limit& limit) const;
};

// Why the problem makes no sense: lengths that differ, limits that cross, falling offers. Empty if it does.
Problems problemsIn(const CommitmentProblem& problem);

} // namespace nodal
