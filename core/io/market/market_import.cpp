#include "core/io/market/market_import.h"

#include "core/base/text.h"
#include "core/curves/asdc.h"
#include "core/io/ercot/detail/service_columns.h"
#include "core/model/crr.h"
#include "core/model/dam_tables.h"
#include "core/model/settlement_tables.h"
#include "core/model/three_part_offer.h"

#include <span>

namespace nodal {
namespace {

// A year of prices repeats a few hundred names millions of times, and they can share their text.
class NamePool {
public:
    QString shared(const QString& name) { return *m_names.insert(name); }

private:
    QSet<QString> m_names;
};

template <class Enum>
std::optional<Enum> codeIn(TableReader& table, int column) {
    const QString text = table.requiredText(column);
    const std::optional<Enum> value = fromCode<Enum>(text);
    if (!value && !text.isEmpty())
        table.fail(column, notOneOf(text, codeList<Enum>()));
    return value;
}

bool isDayAhead(const QString& marketKey) {
    return marketKey == u"dam" || marketKey.startsWith(u"dayahead");
}

// A blank price is left out, so that settlement reports it as missing.
void readPointPrices(ErcotReport& report, std::vector<RealTimePrice>& realTime, std::vector<DamPrice>& dayAhead) {
    const int point = report.requiredColumn({"SettlementPointName", "SettlementPoint", "Location"});
    const int type = report.column({"SettlementPointType", "LocationType"});
    const int price = report.requiredColumn({"SPPCorrected", "SettlementPointPrice", "SPP"});
    const int market = report.kind() == u"point_prices" ? report.column({"Market"}) : -1;
    NamePool names;
    while (report.next()) {
        QString name = report.requiredText(point);
        const std::optional<double> value = report.number(price);
        const QString stated = market < 0 ? QString() : headerKey(report.text(market));
        const bool isRealTime = report.kind() == u"rt_prices" || stated == u"realtime15min";
        if (market >= 0 && !isRealTime && !isDayAhead(stated))
            report.fail(market, notOneOf(report.text(market), {"DAY_AHEAD_HOURLY", "REAL_TIME_15_MIN"}));
        const bool isWeighted =
            report.text(type).endsWith(u"EW", Qt::CaseInsensitive) || report.text(type).endsWith(u"Weighted");
        name.chop(isWeighted && market >= 0 && name.endsWith(u"_EW") ? 3 : 0);
        if (value && isRealTime)
            realTime.push_back({names.shared(name), report.start(), *value, isWeighted});
        else if (value)
            dayAhead.push_back({names.shared(name), report.start(), *value});
    }
}

void readServicePrices(ErcotReport& report, std::vector<DamAsPrice>& prices) {
    const ServiceColumns services(report, {"MCPCCorrected", "MCPC"});
    const int market = report.column({"Market"});
    const size_t before = prices.size();
    while (report.next()) {
        if (market >= 0 && !isDayAhead(headerKey(report.text(market))))
            report.fail(market, notOneOf(report.text(market), {"DAM"}));
        for (const auto& [service, column] : services.ofRow(report))
            if (const std::optional<double> value = report.number(column))
                prices.push_back({service, report.start(), *value});
    }
    // With a column for each service, a plan has the same headers as prices have.
    const auto isLikeMw = [](const DamAsPrice& row) { return row.price >= 100 && row.price == std::floor(row.price); };
    if (!services.hasRowForEach() && market < 0 && prices.size() > before &&
        std::ranges::all_of(std::span(prices).subspan(before), isLikeMw))
        report.fail(-1, Text::tr("These figures could be prices or an AS Plan's MW. Add a column Market that says DAM, "
                                 "or a column Publish Time for a plan."));
}

void readCrrs(ErcotReport& report, std::vector<Crr>& crrs, qint64& earlierAwards) {
    const int id = report.requiredColumn({"CRR_ID"});
    const int holder = report.requiredColumn({"AccountHolder"});
    const int hedge = report.requiredColumn({"HedgeType"});
    const int side = report.requiredColumn({"BidType"});
    const int type = report.column({"CRRType"});
    const int source = report.requiredColumn({"Source"});
    const int sink = report.requiredColumn({"Sink"});
    const int first = report.requiredColumn({"StartDate"});
    const int last = report.requiredColumn({"EndDate"});
    const int block = report.requiredColumn({"TimeOfUse"});
    const int mw = report.requiredColumn({"MW"});
    const int price = report.requiredColumn({"ShadowPricePerMWH", "ShadowPrice"});
    while (report.next()) {
        const int errors = report.errorCount();
        const auto dateIn = [&report](int column) {
            return report.require(column) ? report.date(column).value_or(QDate()) : QDate();
        };
        Crr crr{report.requiredText(id),
                {},
                report.requiredText(holder),
                codeIn<CrrKind>(report, hedge).value_or(CrrKind::Obligation),
                codeIn<CrrSide>(report, side).value_or(CrrSide::Buy),
                report.text(source),
                report.text(sink),
                {},
                dateIn(first),
                dateIn(last),
                codeIn<TimeOfUse>(report, block).value_or(TimeOfUse::OffPeak),
                report.requiredNumber(mw).value_or(0),
                report.requiredNumber(price).value_or(0)};
        if (crr.kind == CrrKind::Flowgate)
            crr.flowgate = crr.source;
        if (const QString cause = crr.mw < 0 ? Field().atLeast(0).rangeProblem(crr.mw) : crr.problem();
            report.errorCount() == errors && !cause.isEmpty())
            report.fail(crr.mw < 0 ? mw : id, cause);
        earlierAwards += report.text(type).compare("PREAWARD", Qt::CaseInsensitive) == 0 ? 1 : 0;
        crrs.push_back(std::move(crr));
    }
}

struct DamResourceRows {
    std::map<QString, QString> points;
    std::vector<ThreePartOffer> offers;
    std::vector<DamAward> awards;
};

struct AwardColumns {
    std::vector<int> mw;
    int price = -1;
};

ByService<AwardColumns> serviceAwardColumns(ErcotReport& report) {
    const ByService<QStringList> prefixes{{QStringList{"RegUp"},
                                           {"RegDown"},
                                           {"RRS", "RRSPFR", "RRSFFR", "RRSUFR"},
                                           {"ECRS", "ECRSSD", "ECRSMD"},
                                           {"NonSpin"}}};
    ByService<AwardColumns> columns;
    for (const Service service : allServices) {
        for (const QString& prefix : prefixes[service])
            columns[service].mw.push_back(report.column({prefix + " Awarded"}));
        columns[service].price = report.column({prefixes[service].front() + " MCPC"});
    }
    return columns;
}

void readDamResources(ImportJob& job, ErcotReport& report, DamResourceRows& rows) {
    const int name = report.requiredColumn({"Resource Name", "Load Resource Name"});
    const int point = report.column({"Settlement Point Name"});
    const int awarded = report.column({"Awarded Quantity"});
    const int price = report.column({"Energy Settlement Point Price"});
    const std::array starts{report.column({"Start Up Cold"}), report.column({"Start Up Inter"}),
                            report.column({"Start Up Hot"})};
    const int minEnergy = report.column({"Min Gen Cost"});
    const ByService<AwardColumns> services = serviceAwardColumns(report);
    while (report.next()) {
        const std::optional<QString> resource = job.resourceIn(report, name);
        if (!resource)
            continue;
        const Time hour = report.start();
        if (!report.isBlank(point))
            rows.points[*resource] = report.text(point);
        const std::optional<double> cold = report.number(starts[0]);
        const std::optional<double> atLsl = report.number(minEnergy);
        if (cold && atLsl)
            rows.offers.push_back(
                {*resource, hour, hour + Hours(1), *cold, report.number(starts[1]), report.number(starts[2]), *atLsl});
        if (const double mw = report.number(awarded).value_or(0); mw != 0)
            rows.awards.push_back({hour,
                                   cold && atLsl && mw > 0 ? AwardKind::ThreePart : AwardKind::ResourceCurve,
                                   {},
                                   *resource,
                                   {},
                                   report.text(point),
                                   {},
                                   {},
                                   false,
                                   mw,
                                   report.number(price)});
        for (const Service service : allServices) {
            double mw = 0;
            for (const int column : services[service].mw)
                mw += report.number(column).value_or(0);
            if (mw > 0)
                rows.awards.push_back({hour,
                                       AwardKind::Ancillary,
                                       {},
                                       *resource,
                                       {},
                                       {},
                                       {},
                                       service,
                                       false,
                                       mw,
                                       report.number(services[service].price)});
        }
    }
}

} // namespace

void importMarketPrices(ImportJob& job) {
    std::vector<RealTimePrice> realTime;
    std::vector<DamPrice> dayAhead;
    std::vector<DamAsPrice> services;
    job.eachReport([&](ErcotReport& report) {
        if (report.kind() == "dam_as_prices")
            readServicePrices(report, services);
        else
            readPointPrices(report, realTime, dayAhead);
    });
    job.merge(std::move(realTime));
    job.merge(std::move(dayAhead));
    job.merge(std::move(services));
}

void importCrrResults(ImportJob& job) {
    std::vector<Crr> crrs;
    qint64 earlierAwards = 0;
    job.eachReport([&](ErcotReport& report) { readCrrs(report, crrs, earlierAwards); });
    if (earlierAwards > 0)
        job.note(Text::tr("Rows marked PREAWARD: %1. They are settled as purchases or sales at the price in the file.")
                     .arg(earlierAwards));
    job.merge(std::move(crrs));
}

void importDamAwards(ImportJob& job) {
    DamResourceRows rows;
    job.eachReport([&](ErcotReport& report) { readDamResources(job, report, rows); });
    std::vector<SettlementUnit> units;
    for (const auto& [resource, point] : rows.points) {
        const SettlementUnit* known = findBy(job.grid.rows<SettlementUnit>(), &SettlementUnit::resource, resource);
        units.push_back(known ? *known : SettlementUnit{resource});
        units.back().point = point;
    }
    job.merge(std::move(units));
    job.merge(std::move(rows.offers));
    job.merge(std::move(rows.awards));
}

} // namespace nodal
