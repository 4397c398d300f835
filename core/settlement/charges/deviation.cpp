#include "core/settlement/book/base_point_track.h"
#include "core/settlement/charges/calculations.h"

#include <algorithm>

namespace nodal {
namespace {

// Base Point Deviation (6.6.5) for one plant.
class DeviationJudge {
public:
    DeviationJudge(SettlementBook& book, const Plant& plant)
        : m_book(book), m_plant(plant), m_rules(book.rules), m_track(plant.basePoints, book.rules.hasNprr377),
          m_isIrr(isIrr(book.registrationOf(plant).category)),
          m_isStorage(book.registrationOf(plant).category == Category::Storage) {
        if (m_isStorage) {
            m_rules.overShare = m_rules.underShare = m_rules.storageShare;
            m_rules.overMw = m_rules.underMw = m_rules.storageMw;
        }
    }

    // The meter row's own figures, and else those of the SCED intervals.
    PlantReading readingAt(Time start) const;
    // Nearly every interval is well inside its tolerance, and this spares those the exact arithmetic.
    bool mayDeviate(const PlantReading& reading) const;
    Money settle(Time start, const PlantReading& reading);

private:
    std::optional<Remark> exemption(Time start, const PlantReading& reading, bool isOver);
    std::optional<Remark> systemExemption(Time start, bool isOver) const;
    bool hasStatus(Time start, std::initializer_list<CopStatus> statuses) const;
    bool wasJustDeployed(Time start) const;

    SettlementBook& m_book;
    const Plant& m_plant;
    SettlementRules m_rules; // With this plant's tolerances.
    BasePointTrack m_track;
    bool m_isIrr;
    bool m_isStorage;
};

PlantReading DeviationJudge::readingAt(Time start) const {
    PlantReading reading = m_book.readingAt(m_plant, start);
    if (!m_plant.basePoints.empty()) {
        const PlantReading tracked = m_track.over(start);
        if (std::isnan(reading.basePointMw)) {
            reading.basePointMw = tracked.basePointMw;
            reading.isBelowHdl = tracked.isBelowHdl;
        }
        if (std::isnan(reading.telemeteredMwh))
            reading.telemeteredMwh = tracked.telemeteredMwh;
    }
    if (std::isnan(reading.telemeteredMwh))
        reading.telemeteredMwh = reading.mwh;
    return reading;
}

bool DeviationJudge::mayDeviate(const PlantReading& reading) const {
    constexpr double marginMw = 1e-4;
    const double mw = reading.basePointMw;
    const double aboveMw = 4 * reading.telemeteredMwh - mw;
    if (m_isIrr)
        return aboveMw > m_rules.irrShare * mw - marginMw;
    return aboveMw > std::max(m_rules.overShare * std::abs(mw), m_rules.overMw) - marginMw ||
           -aboveMw > std::max(m_rules.underShare * std::abs(mw), m_rules.underMw) - marginMw;
}

bool DeviationJudge::hasStatus(Time start, std::initializer_list<CopStatus> statuses) const {
    const auto isListed = [&statuses](CopStatus status) {
        return std::find(statuses.begin(), statuses.end(), status) != statuses.end();
    };
    bool isTelemetered = false;
    for (const StatusRecord* record : m_plant.statuses) {
        if (!record->interval().overlaps(quarterFrom(start)))
            continue;
        if (isListed(record->status))
            return true;
        isTelemetered = true;
    }
    return !isTelemetered && isListed(m_book.copAt(m_book.configurationAt(m_plant, start), start).status);
}

bool DeviationJudge::wasJustDeployed(Time start) const {
    std::vector<Time> deployed = m_track.deployments({start - Hours(1), start + quarterHour});
    if (m_plant.basePoints.empty())
        for (Time each = start - Hours(1); each <= start; each += quarterHour)
            if (readingAt(each).basePointMw > 0 && readingAt(each - quarterHour).basePointMw <= 0)
                deployed.push_back(each);
    return std::any_of(deployed.begin(), deployed.end(), [&](Time time) {
        return m_rules.hasNprr377 ? time <= start && start < time + quarterHour
                                  : quarterFrom(start).overlaps({time, time + Minutes(m_rules.quickStartMinutes)});
    });
}

// 6.6.5.1(2) to (4), which IRRs do not have.
std::optional<Remark> DeviationJudge::systemExemption(Time start, bool isOver) const {
    const Interval quarter = quarterFrom(start);
    for (const SystemEvent& event : m_book.inputs.grid.rows<SystemEvent>())
        if (event.kind == SystemEventKind::Frequency && quarter.overlaps({event.start, event.end}) &&
            (60 - Exact::of(event.hz.value_or(60))) * (isOver ? 1 : -1) > Exact::of(m_rules.frequencyBandHz))
            return Remark::HelpsFrequency;
    if (m_book.hasEvent(SystemEventKind::RrsDeployed, quarter))
        return Remark::RrsDeployed;
    if (!m_rules.hasNprr377 && (m_book.hasEvent(SystemEventKind::ShortSced, quarter) ||
                                m_track.hasIntervalUnder(Minutes(m_rules.shortScedMinutes), start)))
        return Remark::ShortSced;
    return std::nullopt;
}

std::optional<Remark> DeviationJudge::exemption(Time start, const PlantReading& reading, bool isOver) {
    const int row = m_book.configurationAt(m_plant, start);
    const Resource& resource = m_book.resource(row);
    if (std::ranges::any_of(m_plant.emergencies, [start](const EmergencyBasePoint* point) {
            return quarterFrom(start).overlaps({point->start, point->end});
        }))
        return Remark::EmergencyBasePoint;
    if (resource.isRmr)
        return Remark::RmrUnit;
    if (hasStatus(start, {CopStatus::OnDynamicSchedule}))
        return Remark::DynamicSchedule;
    if (resource.isQualifyingFacility && !m_book.offers(OfferMarket::RealTime).curveAt(row, start))
        return Remark::QualifyingFacility;
    if (m_plant.isQuickStart && wasJustDeployed(start))
        return Remark::QuickStart;
    if (hasStatus(start, {CopStatus::OnTest, CopStatus::StartUp}))
        return Remark::TestingOrStarting;
    if (Exact::of(reading.basePointMw) < Exact::of(m_book.copAt(row, start).lslMw))
        return Remark::BelowLsl;
    if (m_isIrr)
        return reading.isBelowHdl ? std::nullopt : std::optional(Remark::NotCurtailed);
    return systemExemption(start, isOver);
}

Money DeviationJudge::settle(Time start, const PlantReading& reading) {
    const Exact mw = Exact::of(reading.basePointMw);
    const Exact mwh = Exact::of(reading.telemeteredMwh);
    const auto tolerance = [size = std::max(mw, -mw)](double share, double leastMw) {
        return std::max(size * Exact::of(share), Exact::of(leastMw));
    };
    const Exact highMw = mw + (m_isIrr ? tolerance(m_rules.irrShare, 0) : tolerance(m_rules.overShare, m_rules.overMw));
    const bool isOver = 4 * mwh > highMw;
    Exact volume = mwh - highMw / 4;
    if (!isOver && !m_isIrr)
        volume = (mw - tolerance(m_rules.underShare, m_rules.underMw)) / 4 - mwh;
    if (volume <= 0)
        return {};
    const std::optional<Remark> exempt = exemption(start, reading, isOver);
    const std::optional<Exact> price = exempt ? Exact() : m_book.realTimePrice(m_plant, start);
    if (!price)
        return {};
    const Exact rate =
        isOver ? std::max(Exact::of(m_rules.overPrice), *price)
               : -std::min(Exact::of(m_rules.underPrice), *price) * Exact::of(std::min(1.0, m_rules.underCoefficient));
    const Money amount = exempt ? Money() : Money::of(rate * volume);
    m_book.ledger.post(Determinant::Deviation, m_plant.party, m_plant.name, start, amount, [&] {
        Figure excess{"UGEN",
                      volume.toDouble(),
                      "Min((1 − K2) × AABP, AABP − Q2)/4 − TWTG",
                      {},
                      {{"K2", m_rules.underShare}, {"Q2", m_rules.underMw}}};
        Figure workings = workedAs("−Min(PR2, RTSPP) × Min(1, KP) × UGEN", "6.6.5.1.2",
                                   {{"PR2", m_rules.underPrice}, {"KP", m_rules.underCoefficient}});
        if (m_isIrr) {
            excess = {"OGENIRR", excess.value, "TWTG − (1 + KIRR) × AABP/4", {}, {{"KIRR", m_rules.irrShare}}};
            workings = workedAs("Max(PR1, RTSPP) × OGENIRR", "6.6.5.2", {{"PR1", m_rules.overPrice}});
        } else if (isOver) {
            excess = {"OGEN",
                      excess.value,
                      "TWTG − Max((1 + K1) × AABP, AABP + Q1)/4",
                      {},
                      {{"K1", m_rules.overShare}, {"Q1", m_rules.overMw}}};
            workings = workedAs("Max(PR1, RTSPP) × OGEN", "6.6.5.1.1", {{"PR1", m_rules.overPrice}});
        }
        if (m_isStorage) {
            excess.formula =
                isOver ? "TWTG − (AABP + Max(K1 × |AABP|, Q1))/4" : "(AABP − Max(K2 × |AABP|, Q2))/4 − TWTG";
            workings.section = "6.6.5.5";
        }
        excess.parts.insert(excess.parts.begin(), {figureOf("TWTG", mwh), figureOf("AABP", mw)});
        if (exempt)
            return workedAs("0", "6.6.5", {excess}, exempt);
        workings.parts.insert(workings.parts.begin(), {excess, figureOf("RTSPP", *price)});
        return workings;
    });
    return amount;
}

} // namespace

void settleDeviations(SettlementBook& book, const Plant& plant, bool caseHasBasePoints, SettlementPools& pools) {
    const Category category = book.registrationOf(plant).category;
    if ((category == Category::Storage && !book.rules.settlesStorageDeviation) ||
        category == Category::ControllableLoad)
        return;
    DeviationJudge judge(book, plant);
    for (Time start = book.period.start; start < book.period.end(); start += quarterHour) {
        const PlantReading reading = judge.readingAt(start);
        if (!std::isnan(reading.basePointMw) && !std::isnan(reading.telemeteredMwh)) {
            if (const Money amount = judge.mayDeviate(reading) ? judge.settle(start, reading) : Money();
                !amount.isZero())
                pools.deviations[start] += amount;
            continue;
        }
        const bool shouldRun = isOnLine(book.copAt(book.configurationAt(plant, start), start).status);
        if (std::isnan(reading.telemeteredMwh) && (shouldRun || reading.basePointMw > 0))
            book.ledger.noteMissing(GapKind::Meter, plant.name, quarterFrom(start));
        else if (caseHasBasePoints && std::isnan(reading.basePointMw) && (shouldRun || reading.telemeteredMwh > 0))
            book.ledger.noteMissing(GapKind::BasePoint, plant.name, quarterFrom(start));
    }
}

} // namespace nodal
