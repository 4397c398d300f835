#include "core/backtest/disclosure.h"

#include "core/curves/ordc_presets.h"
#include "core/model/load.h"
#include "core/model/offer_tables.h"
#include "core/model/resource.h"
#include "core/rules/market_rules.h"
#include "core/rules/sced_rules.h"
#include "core/sced/calculated_limits.h"

#include <algorithm>

namespace nodal {
namespace {

// Since co-optimisation the published limits are shared with the awards (6.5.7.3). The report has no Ancillary Service
// offers to make those from again, so they are taken as given, and energy has what they leave.
class EnergyLimits {
public:
    explicit EnergyLimits(Time time) {
        const RuleSet rules = *RuleSet::builtIn(RuleSet::inForceOn(operatingDay(time)));
        m_sharesWithAwards = rules.get<MarketRules>().coOptimisesRealTime;
        m_rampShare = rules.get<ScedRules>().regulationHeadroomShare;
    }
    std::pair<double, double> of(const DisclosedDispatch& row) const {
        const ByService<double>& mw = row.servicesMw;
        const double ldlMw = std::min(row.ldlMw, row.hdlMw);
        if (!m_sharesWithAwards)
            return {ldlMw, row.hdlMw};
        const double upMw = mw[Service::RegUp] + mw[Service::Rrs] + mw[Service::Ecrs] + mw[Service::NonSpin];
        const double downMw = mw[Service::RegDown];
        const double highMw = std::max(
            ldlMw, std::min(row.hdlMw - m_rampShare * mw[Service::RegUp], upMw > 0 ? row.hslMw - upMw : row.hdlMw));
        return {std::min(highMw, std::max(ldlMw + m_rampShare * downMw, downMw > 0 ? row.lslMw + downMw : ldlMw)),
                highMw};
    }

private:
    bool m_sharesWithAwards = false;
    double m_rampShare = 0;
};

struct RunTables {
    std::vector<CopEntry> plans;
    std::vector<Telemetry> telemetry;
    std::vector<CalculatedLimits> limits;
    std::vector<AsResponsibility> responsibilities;
    std::vector<OutputSchedule> schedules;
    std::vector<EnergyOfferPoint> offers;

    void add(const DisclosedDispatch& row, Resource& resource, std::pair<double, double> limitsMw, Time at) {
        const QString& name = row.resource;
        const Time start = floorHour(at);
        const Time end = start + Hours(1);
        // A unit that is ramping down may be held above its HSL.
        const double hslMw = std::max({0.0, row.hslMw, row.hdlMw});
        const double lslMw = std::clamp(row.lslMw, resource.category == Category::Storage ? -1e6 : 0, hslMw);
        resource.hslMw = std::max(resource.hslMw, hslMw);
        plans.push_back({name, start, end, row.status, hslMw, 0, lslMw});
        for (const Service service : allServices)
            if (row.servicesMw[service] > 0)
                responsibilities.push_back({name, service, start, end, row.servicesMw[service],
                                            service == Service::NonSpin && !isOnLine(row.status)});
        if (!isOnLine(row.status) && row.status != CopStatus::OffQuickStart)
            return;
        telemetry.push_back({name, at, row.outputMw.value_or(row.basePointMw)});
        // Only the weather holds these back, so a what-if on it must move them.
        const bool isAtWeather = isIrr(resource.category) && limitsMw.second >= row.hslMw && limitsMw.first < row.hslMw;
        limits.push_back({name, at, limitsMw.first, isAtWeather ? std::nullopt : std::optional(limitsMw.second)});
        const OfferCurve offer = row.submittedCurve().value_or(OfferCurve());
        for (const OfferPoint& point : offer.points)
            offers.push_back({name, start, end, point.mw, point.price});
        if (row.scheduleMw && (offer.isEmpty() || row.status == CopStatus::OnOutputSchedule))
            schedules.push_back({name, start, end, *row.scheduleMw});
    }
};

} // namespace

std::optional<OfferCurve> DisclosedDispatch::submittedCurve() const {
    return PublishedDispatch{.curve = offer}.offerCurve();
}

QString DisclosedDispatch::problem() const {
    const QString cause = PublishedDispatch::problem();
    return cause.isEmpty() ? PublishedDispatch{.resource = resource, .curve = offer}.problem() : cause;
}

std::vector<DisclosedRun> disclosedRuns(const std::vector<DisclosedDispatch>& rows) {
    std::map<Time, std::vector<const DisclosedDispatch*>> byTime;
    for (const DisclosedDispatch& row : rows)
        byTime[row.time].push_back(&row);
    std::vector<DisclosedRun> runs;
    runs.reserve(byTime.size());
    for (auto& [time, ofRun] : byTime)
        runs.push_back({time, std::move(ofRun)});
    return runs;
}

RuleSet rulesOfTheTime(Time time) {
    RuleSet rules = *RuleSet::builtIn(RuleSet::inForceOn(operatingDay(time)));
    const std::optional<OrdcParameters> ordc = historicalOrdc(time);
    if (!ordc)
        return rules;
    for (const auto& [key, value] :
         std::initializer_list<std::pair<const char*, QJsonValue>>{{"ordc_mcl_mw", ordc->mclMw},
                                                                   {"ordc_mu_mw", ordc->muMw},
                                                                   {"ordc_sigma_mw", ordc->sigmaMw},
                                                                   {"ordc_eea1_prc_mw", ordc->eea1PrcMw},
                                                                   {"ordc_floors", toJson(ordc->floors)}})
        rules = *rules.with("curves", key, value);
    return *rules.with("market", "voll", ordc->voll);
}

Case caseOfRun(const Case& registered, const DisclosedRun& run, Time at) {
    std::vector<Resource> resources = registered.rows<Resource>();
    QHash<QString, int> index = indexBy(resources, &Resource::name);
    const EnergyLimits limits(run.time);
    RunTables tables;
    double demandMw = 0;
    for (const DisclosedDispatch* row : run.rows) {
        if (!index.contains(row->resource)) {
            index.insert(row->resource, static_cast<int>(resources.size()));
            resources.push_back({row->resource});
        }
        tables.add(*row, resources[index[row->resource]], limits.of(*row), at);
        demandMw += row->basePointMw;
    }
    for (Resource& resource : resources) {
        resource.bus.reset();
        // The report gives no start times, so only its status shows a unit to be Off-Line reserve.
        resource.coldStartH = std::max(resource.coldStartH, 1.0);
    }
    Case grid;
    grid.settings = registered.settings;
    grid.settings.now = floorHour(at);
    grid.settings.rules = RuleSet::inForceOn(operatingDay(run.time));
    grid.set(std::move(resources));
    grid.set(std::move(tables.plans));
    grid.set(std::move(tables.telemetry));
    grid.set(std::move(tables.limits));
    grid.set(std::move(tables.responsibilities));
    grid.set(std::move(tables.schedules));
    grid.set(std::move(tables.offers));
    grid.add(ZoneLoad{floorHour(at), disclosedZone.toString(), std::round(demandMw * 1e6) / 1e6});
    return grid;
}

Case caseOfClearedCurves(const DisclosedRun& run) {
    const EnergyLimits limits(run.time);
    std::vector<PublishedDispatch> rows;
    rows.reserve(run.rows.size());
    for (const DisclosedDispatch* row : run.rows) {
        PublishedDispatch& cleared = rows.emplace_back(static_cast<const PublishedDispatch&>(*row));
        std::tie(cleared.ldlMw, cleared.hdlMw) = limits.of(*row);
    }
    Case grid;
    grid.set(std::move(rows));
    return grid;
}

} // namespace nodal
