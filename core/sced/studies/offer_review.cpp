#include "core/sced/studies/offer_review.h"

#include "core/base/text.h"
#include "core/sced/model/sced_units.h"
#include "core/sced/sced_day.h"

namespace nodal {
namespace {

// "100 at $20.00, 300 at $41.50".
QString curveInWords(const std::vector<OfferPoint>& points) {
    QStringList words;
    for (const OfferPoint& point : points)
        words << Text::tr("%1 at %2").arg(exactNumber(std::round(point.mw * 10) / 10), formatDollars(point.price));
    return words.join("; ");
}

std::pair<QString, QString> effectOf(const OfferFinding& finding) {
    if (finding.isRejected)
        return {Text::tr("Rejected"),
                Text::tr("SCED passes over this curve, and uses the Resource's last valid one if there is any.")};
    if (finding.isClipped)
        return {Text::tr("Clipped"), Text::tr("The case's own rule set allows it, so SCED uses it up to this cap.")};
    if (finding.isMissing)
        return {Text::tr("Replaced"),
                Text::tr("Its QSE must be told. SCED uses a proxy curve, or an estimate from costs.")};
    return {Text::tr("Raised"), Text::tr("SCED raises that part of the curve to the least price allowed.")};
}

} // namespace

Outcome<OfferReview> reviewOffers(const Inputs& inputs, const OfferReviewOptions& options,
                                  const Progress& /*progress*/) {
    const ScedTerms terms(inputs.rules);
    const ScedFleet fleet(inputs.grid, terms);
    if (!options.resource.isEmpty() && !fleet.index.contains(options.resource))
        return Problem::badInput(Text::tr("The case has no Resource named %1.").arg(options.resource));
    OfferReview review{options.at.value_or(defaultScedTime(inputs.grid)), offerFindings(inputs.grid, terms)};
    const Outcome<std::shared_ptr<const GridMoment>> moment = gridMomentAt(inputs.grid, terms, review.time);
    if (!moment)
        return moment.problems();
    const std::vector<UnitMemory> none(inputs.grid.rows<Resource>().size());
    for (const ScedUnit& unit :
         scedUnits(fleet, **moment, terms, none, {review.time, static_cast<double>(scedInterval.count())})) {
        ReviewedOffer offer{unit.name, unit.status, unit.proxy, unit.submitted, unit.stepOne, unit.mitigatedCap};
        for (const Service service : allServices)
            offer.asOffers[service] = unit.asOffers[service].points;
        if (unit.isInService || unit.asOffers != ByService<OfferCurve>())
            review.offers.push_back(std::move(offer));
    }
    const auto isAnothers = [&options](const auto& row) {
        return !options.resource.isEmpty() && row.resource != options.resource;
    };
    std::erase_if(review.findings, isAnothers);
    std::erase_if(review.offers, isAnothers);
    return review;
}

ReportTable offerFindingsTable(const std::vector<OfferFinding>& findings) {
    ReportTable table{Text::tr("Validation"),
                      {{Text::tr("Resource")},
                       {Text::tr("Effect")},
                       {Text::tr("Section")},
                       {Text::tr("Finding")},
                       {Text::tr("Start")},
                       {Text::tr("End")}},
                      {},
                      Text::tr("Every offer is valid.")};
    for (const OfferFinding& finding : findings) {
        const auto [effect, meaning] = effectOf(finding);
        table.rows.push_back(
            {{finding.resource, effect, finding.section, finding.text, finding.start ? Cell(*finding.start) : Cell(),
              finding.end ? Cell(*finding.end) : Cell()},
             Tone::Caution,
             finding.resource,
             finding.text + u'\n' + meaning});
    }
    return table;
}

Report offerReviewReport(const Inputs& /*inputs*/, const OfferReview& review) {
    ReportTable energy{
        Text::tr("Energy curves"),
        {{Text::tr("Resource")}, {Text::tr("Status")}, {Text::tr("Curve")}, {Text::tr("Used by SCED (MW at $/MWh)")}},
        {},
        Text::tr("No Resource is on line.")};
    ReportTable services{Text::tr("Ancillary Service Offers"),
                         {{Text::tr("Resource")}, {Text::tr("Service")}, {Text::tr("Used by SCED (MW at $/MWh)")}}};
    int proxies = 0;
    for (const ReviewedOffer& offer : review.offers) {
        proxies += offer.proxy == ProxyKind::None ? 0 : 1;
        if (!offer.used.isEmpty())
            energy.rows.push_back(
                {{offer.resource, codeOf(offer.status), proxyName(offer.proxy), curveInWords(offer.used.points)},
                 Tone::Normal,
                 offer.resource,
                 offer.submitted.isEmpty() ? Text::tr("Its QSE submitted no curve.")
                                           : Text::tr("Submitted: %1").arg(curveInWords(offer.submitted.points))});
        for (const Service service : allServices)
            if (!offer.asOffers[service].empty())
                services.rows.push_back(
                    {{offer.resource, serviceName(service), curveInWords(offer.asOffers[service])},
                     Tone::Normal,
                     offer.resource,
                     Text::tr("What it did not offer of its capability has a proxy price (6.5.7.3(5)).")});
    }
    Report report{Text::tr("Offers at %1").arg(displayTime(review.time)),
                  {Text::tr("Findings: %1. Curves that are proxies or estimates: %2 of %3.")
                       .arg(review.findings.size())
                       .arg(proxies)
                       .arg(energy.rows.size())},
                  {offerFindingsTable(review.findings), energy}};
    if (!services.rows.empty())
        report.tables.push_back(services);
    return report;
}

} // namespace nodal
