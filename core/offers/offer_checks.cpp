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

std::vector<ReserveDuties> reserveDuties(const Case& grid, const OfferBook& book) {
    const Fleet fleet(grid);
    std::vector<ReserveDuties> duties(fleet.size());
    const auto addEdges = [&](const auto& row) {
        if (const int r = fleet.rowOf(row.resource); r >= 0)
            duties[r].edges.insert({row.start, row.end});
    };
    for (const AsResponsibility& row : fleet.responsibilities()) {
        if (const int r = fleet.rowOf(row.resource); r >= 0 && row.service != Service::RegDown)
            duties[r].responsibilities.push_back(&row);
        addEdges(row);
    }
    std::ranges::for_each(grid.rows<OutputSchedule>(), addEdges);
    for (int r = 0; r < fleet.size(); ++r) {
        duties[r].plan = fleet.planOf(r);
        for (const CopEntry* row : duties[r].plan)
            duties[r].edges.insert({row->start, row->end});
    }
    for (const SubmittedCurve& offer : book.curves())
        for (const std::optional<Time>& edge : {offer.start, offer.end})
            if (edge)
                duties[offer.resource].edges.insert(*edge);
    return duties;
}

// What an On-Line unit's COP holds for no stated service counts as RRS.
ReservedCapacity reservedAt(const ReserveDuties& duties, const CopEntry* onLine, Time time) {
    ReservedCapacity reserved;
    for (const AsResponsibility* row : duties.responsibilities) {
        double& nonSpinMw = row->isOffLine ? reserved.offLineNonSpinMw : reserved.onLineNonSpinMw;
        (row->service == Service::NonSpin ? nonSpinMw : reserved.atCapMw) +=
            row->start <= time && time < row->end ? row->mw : 0;
    }
    if (onLine)
        reserved.atCapMw =
            std::max(reserved.atCapMw, onLine->asMw - reserved.onLineNonSpinMw - reserved.offLineNonSpinMw);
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

// Without their times.
std::vector<OfferFinding> findingsAt(const Resource& resource, int r, const ReserveDuties& duties,
                                     const OfferBook& book, const OfferTerms& terms, Time time) {
    const auto row =
        std::ranges::find_if(duties.plan, [time](const CopEntry* each) { return each->interval().contains(time); });
    const CopEntry* plan = row == duties.plan.end() ? nullptr : *row;
    const CopEntry* onLine = plan && isOnLine(plan->status) ? plan : nullptr;
    const ReservedCapacity reserved =
        terms.offers.hasReserveFloors ? reservedAt(duties, onLine, time) : ReservedCapacity();
    std::vector<OfferFinding> found;
    if (const SubmittedCurve* offer = book.curveAt(r, time)) {
        const double hslMw = plan ? plan->hslMw.value_or(resource.hslMw) : resource.hslMw;
        for (const auto& [section, text] : reserveFaults(offer->curve, hslMw, reserved, terms))
            found.push_back({.resource = resource.name, .section = section, .text = text});
    } else if (book.outputScheduleAt(r, time)) {
        return found;
    } else if (reserved.atCapMw + reserved.onLineNonSpinMw + reserved.offLineNonSpinMw > 0) {
        found.push_back({.resource = resource.name,
                         .section = "6.4.3",
                         .text = Text::tr("It holds reserve, and has neither a valid curve nor an Output Schedule."),
                         .isMissing = true});
    } else if (onLine && onLine->status != CopStatus::OnTest && onLine->status != CopStatus::OnCondenser) {
        found.push_back({.resource = resource.name,
                         .section = "6.4.3(3)",
                         .text = Text::tr("It is On-Line, and has neither a valid curve nor an Output Schedule."),
                         .isMissing = true});
    }
    return found;
}

void addResourceFindings(std::vector<OfferFinding>& findings, const Resource& resource, int r,
                         const ReserveDuties& duties, const OfferBook& book, const OfferTerms& terms) {
    const auto firstOwn = std::ssize(findings);
    for (auto edge = duties.edges.begin(); edge != duties.edges.end() && std::next(edge) != duties.edges.end();
         ++edge) {
        for (OfferFinding& found : findingsAt(resource, r, duties, book, terms, *edge)) {
            const auto earlier =
                std::find_if(findings.begin() + firstOwn, findings.end(),
                             [&](const OfferFinding& each) { return each.end == *edge && each.text == found.text; });
            found.start = *edge;
            (earlier != findings.end() ? *earlier : findings.emplace_back(std::move(found))).end = *std::next(edge);
        }
    }
}

} // namespace

std::vector<OfferFinding> offerFindings(const Case& grid, const OfferTerms& terms) {
    const OfferBook book(grid, terms);
    const std::vector<Resource>& resources = grid.rows<Resource>();
    std::vector<OfferFinding> findings;
    for (const SubmittedCurve& offer : book.curves()) {
        const QString& name = resources[offer.resource].name;
        if (!offer.rejected.isEmpty())
            findings.push_back({name, offer.start, offer.end, true, "4.4.9.3.1", offer.rejected.join(u' ')});
        else if (offer.isClipped)
            findings.push_back(
                {name, offer.start, offer.end, false, "4.4.11",
                 Text::tr("It passes this rule set's cap of %1.").arg(formatDollars(terms.market.realTimeOfferCap, 0)),
                 true});
    }
    const std::vector<ReserveDuties> duties = book.isEmpty() ? std::vector<ReserveDuties>() : reserveDuties(grid, book);
    for (int r = 0; r < std::ssize(duties); ++r)
        if (resources[r].category != Category::ControllableLoad)
            addResourceFindings(findings, resources[r], r, duties[r], book, terms);
    return findings;
}

} // namespace nodal
