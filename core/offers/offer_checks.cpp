#include "core/offers/offer_checks.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/cop.h"
#include "core/offers/proxy_offers.h"

#include <set>

namespace nodal {
namespace {

// One Resource's rows of the tables that decide what its curve must look like.
struct ReserveDuties {
    std::vector<const AsResponsibility*> responsibilities;
    std::vector<const CopEntry*> plan;
    std::set<Time> edges; // Every time at which any of them, or its curve, changes.
};

std::map<int, ReserveDuties> reserveDuties(const Case& grid, const OfferBook& book) {
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    std::map<int, ReserveDuties> duties;
    for (const AsResponsibility& row : Fleet(grid).responsibilities()) {
        const int r = index.value(row.resource, -1);
        if (r < 0 || row.service == Service::RegDown || grid.rows<Resource>()[r].category == Category::ControllableLoad)
            continue;
        duties[r].responsibilities.push_back(&row);
        duties[r].edges.insert({row.start, row.end});
    }
    for (auto& [r, own] : duties) {
        own.plan = Fleet(grid).planOf(r);
        for (const CopEntry* row : own.plan)
            own.edges.insert({row->start, row->end});
    }
    for (const SubmittedCurve& offer : book.curves())
        for (const std::optional<Time>& edge : {offer.start, offer.end})
            if (edge && duties.contains(offer.resource))
                duties[offer.resource].edges.insert(*edge);
    return duties;
}

ReservedCapacity reservedAt(const ReserveDuties& duties, Time time) {
    ReservedCapacity reserved;
    for (const AsResponsibility* row : duties.responsibilities) {
        double& nonSpinMw = row->isOffLine ? reserved.offLineNonSpinMw : reserved.onLineNonSpinMw;
        (row->service == Service::NonSpin ? nonSpinMw : reserved.atCapMw) +=
            row->start <= time && time < row->end ? row->mw : 0;
    }
    return reserved;
}

// The section and the fault, for each band of reserved capacity that is offered too cheaply.
std::vector<std::pair<QString, QString>> reserveFaults(const OfferCurve& curve, double hslMw,
                                                       const ReservedCapacity& reserved, const OfferTerms& terms) {
    std::vector<std::pair<QString, QString>> faults;
    double fromMw = hslMw;
    const auto check = [&](double mw, double least, const char* section, const QString& held) {
        fromMw -= mw;
        if (mw > 0 && curve.priceAbove(fromMw) < least)
            faults.emplace_back(section, Text::tr("The %1 held for %2 is offered from %3, and may not be below %4.")
                                             .arg(formatMw(mw, 1), held, formatDollars(curve.priceAbove(fromMw)),
                                                  formatDollars(least)));
    };
    check(reserved.atCapMw, terms.market.realTimeOfferCap, "6.4.3.2(a)", Text::tr("Reg-Up and RRS"));
    check(reserved.offLineNonSpinMw, terms.offers.offLineNonSpinFloor, "6.4.3.1(a)(ii)", Text::tr("Off-Line Non-Spin"));
    check(reserved.onLineNonSpinMw, terms.offers.onLineNonSpinFloor, "6.4.3.1(a)(i)", Text::tr("On-Line Non-Spin"));
    return faults;
}

void addReserveFindings(std::vector<OfferFinding>& findings, const Resource& resource, int r,
                        const ReserveDuties& duties, const OfferBook& book, const OfferTerms& terms) {
    const auto firstOwn = static_cast<std::ptrdiff_t>(findings.size());
    for (auto edge = duties.edges.begin(); std::next(edge) != duties.edges.end(); ++edge) {
        const Time time = *edge;
        const ReservedCapacity reserved = reservedAt(duties, time);
        if (reserved.atCapMw + reserved.onLineNonSpinMw + reserved.offLineNonSpinMw <= 0)
            continue;
        double hslMw = resource.hslMw;
        for (const CopEntry* row : duties.plan)
            hslMw = row->interval().contains(time) ? row->hslMw.value_or(resource.hslMw) : hslMw;
        std::vector<std::pair<QString, QString>> faults;
        if (const SubmittedCurve* offer = book.curveAt(r, time))
            faults = reserveFaults(offer->curve, hslMw, reserved, terms);
        else if (!book.outputScheduleAt(r, time))
            faults = {{"6.4.3", Text::tr("It holds reserve, and has neither a valid curve nor an Output Schedule.")}};
        for (const std::pair<QString, QString>& fault : faults) {
            const auto earlier =
                std::find_if(findings.begin() + firstOwn, findings.end(), [&](const OfferFinding& finding) {
                    return finding.end == time && finding.text == fault.second;
                });
            if (earlier != findings.end())
                earlier->end = *std::next(edge);
            else
                findings.push_back({resource.name, time, *std::next(edge), false, fault.first, fault.second});
        }
    }
}

} // namespace

std::vector<OfferFinding> offerFindings(const Case& grid, const OfferTerms& terms) {
    const OfferBook book(grid, terms);
    const std::vector<Resource>& resources = grid.rows<Resource>();
    std::vector<OfferFinding> findings;
    for (const SubmittedCurve& offer : book.curves())
        if (!offer.rejected.isEmpty())
            findings.push_back(
                {resources[offer.resource].name, offer.start, offer.end, true, "4.4.9.3.1", offer.rejected.join(u' ')});
    if (terms.offers.hasReserveFloors && !book.isEmpty())
        for (const auto& [r, duties] : reserveDuties(grid, book))
            addReserveFindings(findings, resources[r], r, duties, book, terms);
    return findings;
}

} // namespace nodal
