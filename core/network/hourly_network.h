#pragma once

#include "core/model/case.h"
#include "core/network/topology.h"

#include <QSet>

namespace nodal {

// Buses that outages have parted from the main grid.
struct Island {
    int index = 0; // The element of its Limit.
    QString name;  // After the bus with the most load.
    std::vector<int> buses;
    double loadMw = 0;
    bool isEnergised = false; // It has both load and a Resource, and must balance by itself.
};

// The shadow price of a limit, in $/MWh: positive where the flow presses on its upper side, negative on its lower.
struct LimitPrice {
    Limit limit;
    double price = 0;
};

// A case's grid, hour by hour: planned topology, loads, DC Ties, contingencies and generic constraints. A case with no
// network is one bus with no limits. Any thread may use it.
//
// What is injected is withdrawn in proportion to the hour's bus loads. So a shortfall scales all loads alike, and every
// shift factor here is against the load-weighted reference. `resourceMw` is by row of the resources table.
class HourlyNetwork {
public:
    // The branch outages named in `delayed` take nothing out. An hour with no load forecast is weighted by Pd.
    static Outcome<HourlyNetwork> of(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed = {});

    int hours() const { return static_cast<int>(m_hours.size()); }
    // These hours alone, counted from 0.
    HourlyNetwork during(int first, int count) const;
    const Network& network() const { return *m_network; }
    const Topology& topology(int hour) const { return *m_hours[hour].topology; }
    // Does now, and cancellably, the work that the first screen() of each topology would do. False if cancelled.
    bool prepare(const Progress& progress, int threads = 1) const;

    int busOf(int resource) const { return m_busOfResource[resource]; }
    // The load that can be reached, less DC Tie imports: what the Resources must give.
    double demandMw(int hour) const { return m_hours[hour].demandMw; }
    // By bus, summing to 1.
    const std::vector<double>& loadShare(int hour) const { return m_hours[hour].loadShare; }
    const std::vector<Island>& islands(int hour) const { return m_hours[hour].islands; }
    // The load of islands that are not energised, which demandMw() leaves out.
    double unservedMw(int hour) const;
    // In an island that is not energised. A Resource there can give nothing.
    bool isCutOff(int hour, int bus) const;

    // Net of load, by bus. `otherMw` is by bus, for injections that are not Resources; it may be empty.
    std::vector<double> injectionMw(int hour, std::span<const double> resourceMw,
                                    std::span<const double> otherMw = {}) const;
    // By branch.
    std::vector<double> flowsMw(int hour, std::span<const double> resourceMw,
                                std::span<const double> otherMw = {}) const;
    // Every limit passed: branches, then generic constraints, then the balance of energised islands.
    std::vector<LimitFlow> screen(int hour, std::span<const double> resourceMw, const ScreenOptions& options = {},
                                  std::span<const double> otherMw = {}) const;
    // The signed flow is constantMw plus each injection times its factor. The constant holds DC Ties and phase shifts.
    LimitRow row(int hour, const Limit& limit) const;
    // The sum of a branch's rows under these contingencies (-1 is the intact grid), at the cost of one.
    LimitRow row(int hour, int branch, std::span<const int> contingencies) const;
    std::vector<double> resourceFactors(const LimitRow& row) const;
    // Whether screen() could find it in that hour: for limits kept from a study of another case.
    bool isMonitored(int hour, const Limit& limit) const;
    // Infinite where there is no limit in that hour.
    double limitMw(int hour, const Limit& limit) const;
    // By bus: `systemPrice`, less each shadow price times the bus's shift factor.
    std::vector<double> busPrices(int hour, double systemPrice, std::span<const LimitPrice> prices) const;

    // The branch's, generic constraint's or island's name, and the contingency's, which is empty for the intact grid.
    QString elementName(int hour, const Limit& limit) const;
    QString contingencyName(const Limit& limit) const;
    // The reverse of those two, with `kind`. None where the case has no such limit in that hour.
    std::optional<Limit> limitNamed(int hour, LimitKind kind, const QString& element, const QString& contingency) const;
    // "branch 12 (OAK to ELM) after the loss of 14".
    QString describe(int hour, const Limit& limit) const;

private:
    struct Interface {
        QString name;
        std::vector<WeightedBranch> flows;
    };
    struct Hour {
        std::shared_ptr<const Topology> topology;
        std::vector<double> loadShare;
        std::vector<std::pair<int, double>> tieMw; // By bus.
        std::vector<Island> islands;
        std::vector<double> genericLimitMw;
        double demandMw = 0;
    };

    void addGenericConstraints(const Case& grid, const Horizon& horizon);
    void addLoads(const Case& grid, const Horizon& horizon);
    LimitRow againstLoad(int hour, LimitRow row) const;

    std::shared_ptr<const Network> m_network;
    std::vector<int> m_busOfResource;
    std::vector<Interface> m_interfaces;
    std::vector<Hour> m_hours;
};

// As HourlyNetwork::describe(), from the names that a result keeps.
QString describeLimit(const Network* network, LimitKind kind, const QString& element, const QString& contingency);

} // namespace nodal
