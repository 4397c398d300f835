#pragma once

#include "core/base/fields.h"

#include <QHash>
#include <QString>

#include <vector>

namespace nodal {

struct Bus {
    int number = 0;
    QString name;
    int area = 1; // The zone of load.csv that it belongs to.
    double loadMw = 0;
    double shuntMw = 0; // Drawn by shunt conductance at 1 per unit.
    double baseKv = 0;
    bool isReference = false;
    bool isIsolated = false;

    static void fields(auto& s, auto& v) {
        v("number", s.number);
        v("name", s.name);
        v("area", s.area);
        v("load_mw", s.loadMw);
        v("shunt_mw", s.shuntMw);
        v("base_kv", s.baseKv);
        v("reference", s.isReference);
        v("isolated", s.isIsolated);
    }
    bool operator==(const Bus&) const = default;
};

// Flow is positive from the "from" bus to the "to" bus. A branch's name is its index plus one.
struct Branch {
    int from = 0; // Indices into Network::buses, not bus numbers.
    int to = 0;
    double reactancePu = 0;
    double tapRatio = 1;
    double shiftDegrees = 0;
    double normalMw = 0;    // 0 is no limit.
    double emergencyMw = 0; // 0 falls back on the normal rating.
    bool inService = true;

    static void fields(auto& s, auto& v) {
        v("from", s.from);
        v("to", s.to);
        v("reactance_pu", s.reactancePu);
        v("tap_ratio", s.tapRatio);
        v("shift_degrees", s.shiftDegrees);
        v("normal_mw", s.normalMw);
        v("emergency_mw", s.emergencyMw);
        v("in_service", s.inService);
    }
    bool operator==(const Branch&) const = default;
};

// A row of the network file's own generator table.
struct NetworkGenerator {
    int bus = 0; // An index into Network::buses.
    double outputMw = 0;
    double minMw = 0;
    double maxMw = 0;
    bool inService = true;
    double startupCost = 0;
    std::vector<double> costPolynomial; // $/h, the constant first. Empty where the cost is piecewise.
    std::vector<double> costPointsMw;
    std::vector<double> costPointsDollarsPerHour;

    double dollarsPerHourAt(double mw) const;

    static void fields(auto& s, auto& v) {
        v("bus", s.bus);
        v("output_mw", s.outputMw);
        v("min_mw", s.minMw);
        v("max_mw", s.maxMw);
        v("in_service", s.inService);
        v("startup_cost", s.startupCost);
        v("cost_polynomial", s.costPolynomial);
        v("cost_points_mw", s.costPointsMw);
        v("cost_points_dollars_per_hour", s.costPointsDollarsPerHour);
    }
    bool operator==(const NetworkGenerator&) const = default;
};

// What a DC study needs of a MATPOWER or PSS/E file.
struct Network {
    double baseMva = 100;
    std::vector<Bus> buses;
    std::vector<Branch> branches;
    std::vector<NetworkGenerator> generators;

    static void fields(auto& s, auto& v) {
        v("base_mva", s.baseMva);
        v("buses", s.buses);
        v("branches", s.branches);
        v("generators", s.generators);
    }
    bool operator==(const Network&) const = default;

    QHash<int, int> busIndexByNumber() const;
    // The index of the branch with this name, or -1.
    int branchIndex(const QString& name) const;
    // "OAK 345 to ELM 345", or the bus numbers where they have no names.
    QString branchEnds(int branch) const;
};

inline QString branchName(int branch) {
    return QString::number(branch + 1);
}

} // namespace nodal
