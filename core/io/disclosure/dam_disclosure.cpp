#include "core/base/text.h"
#include "core/io/disclosure/disclosure_import.h"
#include "core/io/ercot/curve_columns.h"
#include "core/io/import/hourly_plans.h"
#include "core/model/dam_tables.h"
#include "core/model/resource.h"
#include "core/model/settlement_point_tables.h"

#include <algorithm>

namespace nodal {
namespace {

// The steps of a bid or offer. The points of a curve give MW in all, and a slope is priced at its middle.
CurvePoints stepsOf(CurvePoints points, bool isCurve) {
    for (size_t i = points.size(); isCurve && i-- > 1;)
        points[i] = {points[i].first - points[i - 1].first, (points[i].second + points[i - 1].second) / 2};
    std::erase_if(points, [](const auto& step) { return step.first <= 0; });
    return points;
}

class DamGatherer {
public:
    explicit DamGatherer(ImportJob& job) : m_job(job) {}

    void read(ErcotReport& report) {
        const QString& kind = report.kind();
        m_kinds << kind;
        if (kind == u"dam_energy_bids" || kind == u"dam_energy_offers")
            readBids(report, kind == u"dam_energy_bids");
        else if (kind == u"dam_bid_awards" || kind == u"dam_offer_awards")
            readAwards(report, kind == u"dam_bid_awards");
        else if (kind == u"dam_as_offers")
            readServiceOffers(report);
    }

    void finish() {
        std::vector<DamAward> awards;
        awards.reserve(m_awards.size());
        for (auto& entry : m_awards)
            awards.push_back(std::move(entry.second));
        placeBidPoints();
        mergeAny(joinedBids());
        mergeAny(std::move(awards));
        mergeAny(std::move(m_prices));
        if (!m_serviceOffers.empty())
            m_job.note(Text::tr("A block that is offered for several Ancillary Services becomes an offer for each."));
        mergeAny(std::move(m_serviceOffers));
        QStringList missing;
        for (const ErcotLayout& layout : ercotLayouts())
            if (damDisclosureKinds().contains(layout.kind) && !m_kinds.contains(layout.kind))
                missing << layout.title;
        if (!missing.isEmpty())
            m_job.note(Text::tr("Of the DAM's files, these were not given: %1.").arg(missing.join("; ")));
    }

private:
    template <class Row>
    void mergeAny(std::vector<Row> rows) {
        if (!rows.empty())
            m_job.merge(std::move(rows));
    }

    void readBids(ErcotReport& report, bool isBid) {
        const QString name = isBid ? "Energy Only Bid" : "Energy Only Offer";
        const int point = report.requiredColumn({"Settlement Point"});
        const int qse = report.requiredColumn({"QSE Name", "QSE"});
        const int id = report.requiredColumn({name + " ID"});
        const int multiHour = report.column({"Multi-Hour Block Indicator"});
        const int form = report.column({"Block/Curve indicator"});
        const CurveColumns curve(report, {name});
        while (report.next()) {
            DamBid bid{.qse = report.requiredText(qse),
                       .kind = isBid ? BidKind::EnergyBid : BidKind::EnergyOffer,
                       .start = report.start(),
                       .end = report.start() + Hours(1),
                       .point = report.requiredText(point),
                       .isFixed = report.text(form) == u"F",
                       .isMultiHour = report.flag(multiHour).value_or(false)};
            bid.id = QStringList{bid.qse, bid.point, report.requiredText(id), isBid ? "bid" : "offer"}.join(u'/');
            for (const auto& [mw, price] : stepsOf(curve.read(report), report.text(form) == u"C")) {
                bid.mw = mw;
                bid.price = price;
                m_bids.push_back(bid);
            }
        }
    }

    // With no network every Settlement Point is the one bus, and the DAM must know each by name.
    void placeBidPoints() {
        if (m_job.grid.network)
            return;
        QSet<QString> known;
        for (const SettlementPointBus& row : m_job.grid.rows<SettlementPointBus>())
            known << row.point;
        std::vector<SettlementPointBus> points;
        for (const DamBid& bid : m_bids) {
            if (!known.contains(bid.point))
                points.push_back({bid.point, PointKind::Hub, 1});
            known << bid.point;
        }
        mergeAny(std::move(points));
    }

    // A time block has a row for each of its hours. ERCOT's IDs repeat, so ours add the hour and a count.
    std::vector<DamBid> joinedBids() {
        const auto terms = [](const DamBid& bid) {
            return std::tie(bid.id, bid.isMultiHour, bid.isFixed, bid.price, bid.mw);
        };
        std::ranges::stable_sort(m_bids, {}, [&](const DamBid& bid) { return std::pair(terms(bid), bid.start); });
        std::vector<DamBid> bids;
        for (const DamBid& bid : m_bids) {
            if (bid.isMultiHour && !bids.empty() && terms(bids.back()) == terms(bid) && bids.back().end == bid.start)
                bids.back().end = bid.end;
            else
                bids.push_back(bid);
        }
        QHash<QString, int> counts;
        for (DamBid& bid : bids) {
            bid.id += u'/' + isoTime(bid.start);
            bid.id += u'/' + QString::number(++counts[bid.id]);
        }
        return bids;
    }

    void readAwards(ErcotReport& report, bool isBid) {
        const int point = report.requiredColumn({"Settlement Point"});
        const int qse = report.requiredColumn({"QSE Name", "QSE"});
        const int id = report.requiredColumn({"Bid ID", "Offer ID"});
        const int awarded = report.requiredColumn({"Energy Only Bid Award in MW", "Energy Only Offer Award in MW"});
        const int price = report.column({"Settlement Point Price"});
        while (report.next()) {
            const DamAward row{.start = report.start(),
                               .kind = isBid ? AwardKind::EnergyBid : AwardKind::EnergyOffer,
                               .qse = report.requiredText(qse),
                               .bid = report.requiredText(id),
                               .point = report.requiredText(point),
                               .price = report.number(price)};
            // ERCOT writes what a bid bought as negative.
            m_awards.try_emplace({row.start, isBid, row.qse, row.point, row.bid}, row).first->second.mw +=
                std::abs(report.requiredNumber(awarded).value_or(0));
            if (row.price)
                m_prices.push_back({row.point, row.start, *row.price});
        }
    }

    struct OfferedService {
        Service service;
        bool isOffLine;
        QStringList names; // Of these, the cheapest counts.
    };

    void readServiceOffers(ErcotReport& report) {
        const std::vector<OfferedService> offered{{Service::RegUp, false, {"REGUP"}},
                                                  {Service::RegDown, false, {"REGDOWN", "REGDN"}},
                                                  {Service::Rrs, false, {"RRS", "RRSPFR", "RRSFFR", "RRSUFR"}},
                                                  {Service::Ecrs, false, {"ECRS"}},
                                                  {Service::Ecrs, true, {"OFFEC"}},
                                                  {Service::NonSpin, false, {"ONLINE NONSPIN"}},
                                                  {Service::NonSpin, true, {"OFFLINE NONSPIN"}}};
        std::vector<std::tuple<const OfferedService*, int, std::vector<int>>> columns; // With those of MW and prices.
        for (int block = 1; report.has(QStringLiteral("QUANTITY MW%1").arg(block)); ++block) {
            for (const OfferedService& each : offered) {
                std::vector<int> prices;
                for (const QString& name : each.names)
                    prices.push_back(report.column({QStringLiteral("PRICE%1 %2").arg(block).arg(name)}));
                columns.emplace_back(&each, report.column({QStringLiteral("QUANTITY MW%1").arg(block)}), prices);
            }
        }
        const int name = report.requiredColumn({"Generation Resource Name", "Load Resource Name", "Resource Name"});
        while (report.next()) {
            const std::optional<QString> resource = m_job.resourceIn(report, name);
            for (const auto& [each, quantity, prices] : columns) {
                std::optional<double> least;
                for (const int column : prices)
                    if (const std::optional<double> price = report.number(column))
                        least = std::min(*price, least.value_or(*price));
                if (const double mw = least ? report.number(quantity).value_or(0) : 0; resource && mw > 0)
                    m_serviceOffers.push_back({*resource, each->service, report.start(), report.start() + Hours(1), mw,
                                               least.value_or(0), each->isOffLine});
            }
        }
    }

    ImportJob& m_job;
    QStringList m_kinds;
    std::vector<DamBid> m_bids;
    std::map<std::tuple<Time, bool, QString, QString, QString>, DamAward> m_awards;
    std::vector<DamPrice> m_prices;
    std::vector<AsOffer> m_serviceOffers;
};

} // namespace

QStringList damDisclosureKinds() {
    return {"dam_gen_resource", "dam_load_resource", "dam_as_offers",   "dam_energy_bids",
            "dam_bid_awards",   "dam_energy_offers", "dam_offer_awards"};
}

void importDamDisclosure(ImportJob& job) {
    DamGatherer gatherer(job);
    job.eachReport([&gatherer](ErcotReport& report) { gatherer.read(report); });
    gatherer.finish();
}

void importLoadResources(ImportJob& job) {
    std::vector<Resource> resources = job.grid.rows<Resource>();
    const auto known = static_cast<int>(resources.size());
    QHash<QString, int> index;
    for (int r = 0; r < known; ++r)
        index.insert(resources[r].name.toCaseFolded(), r);
    HourlyPlans plans;
    job.eachReport([&](ErcotReport& report) {
        const int name = report.requiredColumn({"Load Resource Name"});
        const int most = report.requiredColumn({"Max Power Consumption for Load Resource"});
        const int least = report.column({"Low Power Consumption for Load Resource"});
        while (report.next()) {
            // On a network a Resource needs a bus, which the report does not give.
            const QString named = job.grid.network ? job.resourceIn(report, name).value_or(QString())
                                                   : job.mappedName(report.requiredText(name));
            if (named.isEmpty())
                continue;
            const int r = index.value(named.toCaseFolded(), static_cast<int>(resources.size()));
            if (r == std::ssize(resources)) {
                index.insert(named.toCaseFolded(), r);
                resources.push_back({.name = named, .category = Category::ControllableLoad});
            }
            const double mostMw = std::max(0.0, report.number(most).value_or(0));
            if (r >= known)
                resources[r].hslMw = std::max(resources[r].hslMw, mostMw);
            plans.set({resources[r].name,
                       report.start(),
                       {},
                       mostMw > 0 ? CopStatus::OnLoad : CopStatus::OutLoad,
                       mostMw,
                       0,
                       std::clamp(report.number(least).value_or(0), 0.0, mostMw)});
        }
    });
    job.grid.set(std::move(resources));
    job.merge(plans.rows());
}

} // namespace nodal
