#include "core/base/text.h"
#include "core/network/hourly_network.h"
#include "core/sced/report/sced_report.h"

#include <algorithm>

namespace nodal {
namespace {

QString constraintLabel(const Inputs& inputs, const BindingConstraint& constraint) {
    return describeLimit(inputs.grid.network.get(), constraint.kind, constraint.element, constraint.contingency);
}

QString pricedBusName(const Inputs& inputs, size_t bus) {
    if (!inputs.grid.network)
        return QStringLiteral("1");
    const Bus& found = inputs.grid.network->buses.at(bus);
    return found.name.isEmpty() ? QString::number(found.number)
                                : QStringLiteral("%1 %2").arg(QString::number(found.number), found.name);
}

double congestionTerm(const BindingConstraint& constraint, size_t bus) {
    return 0.0 - constraint.shadowPrice * constraint.byBus.at(bus);
}

} // namespace

ReportTable bindingConstraintTable(const Inputs& inputs, const ScedResult& result) {
    ReportTable table{Text::tr("Constraints"),
                      {{Text::tr("Constraint")},
                       {Text::tr("Shadow Price ($/MW)"), 2},
                       {Text::tr("Cap ($/MW)")},
                       {Text::tr("Flow (MW)"), 1},
                       {Text::tr("Limit (MW)"), 1},
                       {Text::tr("Violation (MW)"), 1},
                       {Text::tr("Competitive")}},
                      {},
                      Text::tr("No constraint binds, so every bus has the same LMP.")};
    for (const BindingConstraint& constraint : result.constraints) {
        const bool isViolated = constraint.violationMw() > 0;
        const QString meaning =
            isViolated
                ? Text::tr("Relieving it further would cost more than its cap, so SCED leaves it violated (Attachment "
                           "P, 3.5).")
                : Text::tr("One more MW of limit would save %1 an hour.").arg(formatDollars(constraint.shadowPrice));
        const QString step = constraint.isCompetitive ? Text::tr("It is competitive, so both steps observe it.")
                                                      : Text::tr("It is not competitive: Step 1 ignores it, and offers "
                                                                 "that could profit from it are mitigated (3.19).");
        table.rows.push_back(
            {{constraintLabel(inputs, constraint), constraint.shadowPrice, constraint.shadowPriceCap, constraint.flowMw,
              constraint.limitMw, isViolated ? Cell(constraint.violationMw()) : Cell(), constraint.isCompetitive},
             isViolated ? Tone::Caution : Tone::Normal,
             constraint.element,
             meaning + u'\n' + step});
    }
    return table;
}

ReportTable lmpSplitTable(const Inputs& inputs, const ScedResult& result, size_t bus) {
    ReportTable table{Text::tr("LMP at bus %1").arg(pricedBusName(inputs, bus)),
                      {{Text::tr("Part")},
                       {Text::tr("Term ($/MWh)"), 2},
                       {Text::tr("Shift factor"), 4},
                       {Text::tr("Shadow Price ($/MW)"), 2}}};
    const QString formula =
        Text::tr("LMP = System Lambda - the sum of each shift factor times its Shadow Price (Attachment P, 3.1).");
    double rest = result.busLmp.at(bus) - result.systemLambda;
    for (const BindingConstraint& constraint : result.constraints) {
        rest -= congestionTerm(constraint, bus);
        if (constraint.byBus[bus] != 0)
            table.rows.push_back({{constraintLabel(inputs, constraint), congestionTerm(constraint, bus),
                                   constraint.byBus[bus], constraint.shadowPrice},
                                  Tone::Normal,
                                  constraint.element,
                                  formula});
    }
    std::stable_sort(table.rows.begin(), table.rows.end(), [](const ReportRow& a, const ReportRow& b) {
        return std::abs(std::get<double>(a.cells[1])) > std::abs(std::get<double>(b.cells[1]));
    });
    table.rows.insert(table.rows.begin(),
                      {{Text::tr("System Lambda"), result.systemLambda, Cell(), Cell()}, Tone::Normal, {}, formula});
    if (std::abs(rest) >= 0.005)
        table.rows.push_back({{Text::tr("Price cap or dead-bus rule"), rest, Cell(), Cell()},
                              Tone::Normal,
                              {},
                              Text::tr("An LMP above VOLL is lowered as System Lambda is (6.5.7.3(15)(d)), and a dead "
                                       "bus takes its neighbours' price (6.6.1).")});
    table.rows.push_back({{QStringLiteral("LMP"), result.busLmp[bus], Cell(), Cell()}, Tone::Strong, {}, formula});
    return table;
}

ReportTable priceSplitTable(const Inputs& inputs, const ScedResult& result, size_t bus) {
    ReportTable table = lmpSplitTable(inputs, result, bus);
    if (result.energyAdder() < 0.005)
        return table;
    const QString adders = Text::tr("Settlement adds the same adders to every LMP (6.6.1).");
    table.rows.push_back(
        {{Text::tr("Reserve adder (RTORPA)"), result.rtorpa, Cell(), Cell()}, Tone::Normal, {}, adders});
    table.rows.push_back(
        {{Text::tr("Deployment adder (RTRDPA)"), result.rtrdpa, Cell(), Cell()}, Tone::Normal, {}, adders});
    table.rows.push_back({{Text::tr("Price with adders"), result.busLmp[bus] + result.energyAdder(), Cell(), Cell()},
                          Tone::Strong,
                          {},
                          adders});
    return table;
}

ReportTable busPriceTable(const Inputs& inputs, const ScedResult& result) {
    ReportTable table{Text::tr("LMPs"),
                      {{Text::tr("Bus")},
                       {Text::tr("LMP ($/MWh)"), 2},
                       {Text::tr("Congestion ($/MWh)"), 2},
                       {Text::tr("Largest term")}}};
    for (size_t bus = 0; bus < result.busLmp.size(); ++bus) {
        const auto largest =
            std::max_element(result.constraints.begin(), result.constraints.end(), [bus](const auto& a, const auto& b) {
                return std::abs(congestionTerm(a, bus)) < std::abs(congestionTerm(b, bus));
            });
        const bool hasTerm = largest != result.constraints.end() && std::abs(congestionTerm(*largest, bus)) >= 0.005;
        table.rows.push_back({{pricedBusName(inputs, bus), result.busLmp[bus], result.busLmp[bus] - result.systemLambda,
                               hasTerm ? Cell(constraintLabel(inputs, *largest)) : Cell()}});
    }
    return table;
}

ReportTable pointPriceTable(const ScedResult& result) {
    ReportTable table{Text::tr("Hubs and zones"),
                      {{Text::tr("Settlement Point")},
                       {Text::tr("LMP ($/MWh)"), 2},
                       {Text::tr("With adders ($/MWh)"), 2},
                       {Text::tr("Load (MW)")}},
                      {},
                      Text::tr("A file that is dispatched as it stands has no hubs or zones.")};
    for (const PointLmp& point : result.points) {
        const bool isZone = point.kind == PointKind::LoadZone;
        table.rows.push_back(
            {{point.name, point.lmp, point.lmp + result.energyAdder(), isZone ? Cell(point.loadMw) : Cell()},
             Tone::Normal,
             {},
             isZone ? Text::tr("The mean of its buses' LMPs, weighted by their load (6.6.1).")
                    : Text::tr("The plain mean of the LMPs of its energised Hub Buses.")});
    }
    return table;
}

} // namespace nodal
