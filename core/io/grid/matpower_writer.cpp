#include "core/io/grid/matpower.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

using MatrixRows = std::vector<std::vector<double>>;

QString matrixText(const char* name, const char* columns, const MatrixRows& rows) {
    size_t width = 0;
    for (const std::vector<double>& row : rows)
        width = std::max(width, row.size());
    QString text = QStringLiteral("\n%\t%1\nmpc.%2 = [\n").arg(QString(columns).replace(u' ', u'\t'), name);
    for (const std::vector<double>& row : rows) {
        for (size_t c = 0; c < width; ++c)
            text += u'\t' + exactNumber(c < row.size() ? row[c] : 0);
        text += u";\n";
    }
    return text + "];\n";
}

std::vector<double> costRow(const NetworkGenerator& generator) {
    const size_t points = generator.costPointsMw.size();
    std::vector<double> row{points > 0 ? 1.0 : 2.0, generator.startupCost, 0,
                            static_cast<double>(points > 0 ? points : generator.costPolynomial.size())};
    for (size_t i = 0; i < points; ++i)
        row.insert(row.end(), {generator.costPointsMw[i], generator.costPointsDollarsPerHour[i]});
    if (points == 0)
        row.insert(row.end(), generator.costPolynomial.rbegin(), generator.costPolynomial.rend());
    return row;
}

} // namespace

QByteArray matpowerText(const Network& network) {
    const auto numberOf = [&network](int bus) { return static_cast<double>(network.buses.at(bus).number); };
    MatrixRows generators;
    MatrixRows costs;
    std::vector<bool> generates(network.buses.size(), false);
    for (const NetworkGenerator& unit : network.generators) {
        generates.at(unit.bus) = true;
        generators.push_back({numberOf(unit.bus), unit.outputMw, 0, 0, 0, 1, network.baseMva,
                              unit.inService ? 1.0 : 0.0, unit.maxMw, unit.minMw});
        generators.back().resize(21);
        costs.push_back(costRow(unit));
    }
    MatrixRows buses;
    QString names;
    for (const Bus& bus : network.buses) {
        const double ordinaryType = generates[buses.size()] ? 2 : 1;
        const double liveType = bus.isReference ? 3 : ordinaryType;
        buses.push_back({static_cast<double>(bus.number), bus.isIsolated ? 4 : liveType, bus.loadMw, 0, bus.shuntMw, 0,
                         static_cast<double>(bus.area), 1, 0, bus.baseKv, 1, 1.1, 0.9});
        names += "\t'" + QString(bus.name).replace(u'\'', "''") + "';\n";
    }
    MatrixRows branches;
    for (const Branch& branch : network.branches)
        branches.push_back({numberOf(branch.from), numberOf(branch.to), 0, branch.reactancePu, 0, branch.normalMw,
                            branch.emergencyMw, 0, branch.tapRatio == 1 ? 0 : branch.tapRatio, branch.shiftDegrees,
                            branch.inService ? 1.0 : 0.0, -360, 360});

    QString text = "function mpc = network\n% A DC model: resistance, reactive power and voltage are not kept.\n"
                   "mpc.version = '2';\nmpc.baseMVA = " +
                   exactNumber(network.baseMva) + ";\n";
    text += matrixText("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", buses);
    text += matrixText("gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin", generators);
    text += matrixText("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax", branches);
    text += matrixText("gencost", "model startup shutdown n cost", costs);
    return (text + "\nmpc.bus_name = {\n" + names + "};\n").toUtf8();
}

} // namespace nodal
