#include "core/io/curves/asdc_export.h"

#include "core/base/text.h"
#include "core/io/export/save_file.h"

#include <cmath>

namespace nodal {
namespace {

// In ERCOT's order, and by its names.
constexpr std::array<std::pair<Service, const char*>, 5> ercotServices{{{Service::Ecrs, "ECRS"},
                                                                        {Service::NonSpin, "NSPIN"},
                                                                        {Service::RegDown, "REGDN"},
                                                                        {Service::RegUp, "REGUP"},
                                                                        {Service::Rrs, "RRS"}}};

} // namespace

Outcome<double> exportErcotAsdcs(const AsdcVariant& variant, const std::map<Time, AsPlanMw>& plans,
                                 std::optional<int> maxPoints, const QString& path) {
    if (plans.empty())
        return Problem::badInput(Text::tr("There is no AS Plan for the hours to be written."));
    QByteArray csv = "DeliveryDate,HourEnding,ASType,DemandCurvePoint,Quantity,Price,RepeatedHourFlag";
    csv += maxPoints ? ",MaxPriceError\r\n" : "\r\n";
    const AsdcBuilder builder(variant.parameters);
    AsdcVariant hourly = variant;
    double largestError = 0;
    for (const auto& [start, plan] : plans) {
        hourly.plan = plan;
        const Outcome<Asdcs> asdcs = hourly.build(builder);
        if (!asdcs)
            return Problem::badInput(displayTime(start) + ": " + describe(asdcs.problems()));
        const WallClock clock = wallClock(start);
        const QByteArray hour = clock.date.toString("MM/dd/yyyy,").toLatin1() +
                                QByteArray::number(clock.sinceMidnight / Hours(1) + 1).rightJustified(2, '0') + ":00,";
        const QByteArray flag = instantsAt(clock.date, clock.sinceMidnight).front() == start ? ",N" : ",Y";
        for (const auto& [service, name] : ercotServices) {
            const ReducedCurve curve = maxPoints ? reduceToPoints(asdcs->curves[service], *maxPoints)
                                                 : ReducedCurve{asdcs->curves[service], 0};
            const double error = std::max(0.0, std::ceil(curve.maxPriceError * 100 - 1e-6) / 100);
            const QByteArray ending = flag + (maxPoints ? ',' + exactNumber(error).toLatin1() : QByteArray()) + "\r\n";
            largestError = std::max(largestError, error);
            int number = 0;
            for (const DemandPoint& point : curve.points)
                csv += hour + name + ',' + QByteArray::number(++number) + ',' + exactNumber(point.mw).toLatin1() + ',' +
                       exactNumber(point.price).toLatin1() + ending;
        }
    }
    if (const Outcome<Done> saved = saveFile(path, csv); !saved)
        return saved.problems();
    return largestError;
}

} // namespace nodal
