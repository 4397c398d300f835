#include "core/fleet/fleet.h"
#include "core/model/crr.h"
#include "core/model/dam_tables.h"
#include "core/model/offer_tables.h"
#include "core/model/real_time_tables.h"
#include "core/settlement/book/book.h"

#include <algorithm>

namespace nodal {
namespace {

// A delay that runs longer than this either side of the period is taken to end there.
constexpr Hours widestMargin{24 * 120};

Horizon hoursOfDays(QDate first, QDate last) {
    return Horizon::covering({hoursOf(first).start, hoursOf(last).end()});
}

Horizon spanAround(const Case& grid, const Horizon& period) {
    Interval span = period.interval();
    for (const OutageDelay& delay : Fleet(grid).delays())
        if (delay.period().overlaps(period.interval()))
            span = {std::min(span.start, delay.start), std::max(span.end, delay.end)};
    return Horizon::covering({std::max(span.start, period.start - widestMargin) - Hours(25),
                              std::min(span.end, period.end() + widestMargin) + Hours(25)});
}

void addKnown(double& sum, std::optional<double> more) {
    if (more)
        sum = std::isnan(sum) ? *more : sum + *more;
}

CommittedBy committerOf(CopStatus status) {
    if (status == CopStatus::OnRuc)
        return CommittedBy::Ruc;
    return status == CopStatus::OnOptOut ? CommittedBy::BuyBack : CommittedBy::Qse;
}

} // namespace

QStringList settlementParties(const Case& grid) {
    QSet<QString> names;
    const auto addAll = [&names](const auto& rows, auto member) {
        for (const auto& row : rows)
            names.insert(row.*member);
    };
    for (const Resource& resource : grid.rows<Resource>())
        names.insert(settlingQse(resource));
    addAll(grid.rows<QseLoad>(), &QseLoad::qse);
    addAll(grid.rows<QseTrade>(), &QseTrade::qse);
    addAll(Fleet(grid).awards(), &DamAward::qse);
    addAll(grid.rows<SelfArrangedAs>(), &SelfArrangedAs::qse);
    addAll(grid.rows<Crr>(), &Crr::holder);
    names.remove({});
    QStringList sorted(names.begin(), names.end());
    sorted.sort();
    return sorted;
}

SettlementBook::SettlementBook(const Inputs& given, const Settlement& heading)
    : inputs(given), rules(given.rules.get<SettlementRules>()), rucRules(given.rules.get<RucRules>()),
      offerTerms(given.rules), period(hoursOfDays(heading.firstDay, heading.lastDay)),
      span(spanAround(given.grid, period)), parties(settlementParties(given.grid)), ledger(parties, heading),
      m_resourceIndex(indexBy(given.grid.rows<Resource>(), &Resource::name)), m_cop(availability(inputs.grid, span)),
      m_fuel(inputs.grid, offerTerms.offers) {
    for (int party = 0; party < parties.size(); ++party)
        m_partyIndex.insert(parties[party], party);
    gatherPlants();
    gatherCommitments();
    gatherInstructions();
    gatherMeters();
    gatherPrices();
    gatherRecords();
    gatherLoads();
    for (Plant& plant : plants)
        applyBuyBacks(plant);
}

Plant* SettlementBook::findPlant(const QString& name) {
    const int row = m_resourceIndex.value(name, -1);
    return row < 0 ? nullptr : &plants[Fleet(inputs.grid).plantOf(row)];
}

void SettlementBook::gatherPlants() {
    const std::vector<Resource>& resources = inputs.grid.rows<Resource>();
    m_units.resize(resources.size());
    for (const SettlementUnit& unit : inputs.grid.rows<SettlementUnit>())
        if (const int row = m_resourceIndex.value(unit.resource, -1); row >= 0)
            m_units[row] = unit;
    const Fleet fleet(inputs.grid);
    for (const std::vector<int>& rows : fleet.plants()) {
        const QString& name = fleet.plantName(rows.front());
        Plant& plant = plants.emplace_back(Plant{name, {name}, partyOf(settlingQse(resources[rows.front()])), rows});
        plant.hours.resize(span.hours);
        for (const int row : rows) {
            plant.points << resources[row].name;
            if (!m_units[row].point.isEmpty())
                plant.points.prepend(m_units[row].point);
            plant.isQuickStart = plant.isQuickStart || m_units[row].isQuickStart;
        }
    }
}

// From the COP's own rows: a unit that was forced out in an hour had still been committed for it.
void SettlementBook::gatherPlan(Plant& plant, int row) const {
    const Fleet fleet(inputs.grid);
    // An instruction hides a quick start's status, and it is one all the same.
    for (const CopEntry* entry : fleet.filedPlanOf(row))
        if (entry->status == CopStatus::OffQuickStart && entry->interval().overlaps(span.interval()))
            plant.isQuickStart = true;
    for (const CopEntry* entry : fleet.planOf(row)) {
        const auto [first, last] = span.touched(entry->interval());
        for (int t = first; t < last && isOnLine(entry->status); ++t) {
            PlantHour& hour = plant.hours[t];
            if (hour.resource >= 0 && m_cop[hour.resource][t].hslMw > m_cop[row][t].hslMw)
                continue;
            hour = {committerOf(entry->status), row, -1, entry->submitted.value_or(Time::min())};
            if (hour.by == CommittedBy::Qse)
                continue;
            // With no instruction on record, the hour is taken as DRUC's.
            hour.run.issued = centralTime(operatingDay(span.at(t)).addDays(-1)) + fromHours(rucRules.drucHour);
            if (delayDuring(fleet.delays(), entry->resource, {span.at(t), span.at(t + 1)}))
                hour.reason = RucReason::OutageEmergency;
        }
    }
}

void SettlementBook::gatherCommitments() {
    for (Plant& plant : plants) {
        for (const int row : plant.resources)
            gatherPlan(plant, row);
        for (const int row : plant.resources) {
            for (const Interval& hours : Fleet(inputs.grid).damHoursOf(row)) {
                const auto [first, last] = span.touched(hours);
                for (int t = first; t < last; ++t)
                    plant.hours[t] = {CommittedBy::Dam, row};
            }
        }
    }
    for (const DamAward& award : Fleet(inputs.grid).awards()) {
        Plant* plant = span.interval().contains(award.start) ? findPlant(award.resource) : nullptr;
        if (plant)
            plant->awards.push_back(&award);
    }
}

int SettlementBook::selfCommittedBeside(const Plant& plant, int row, Time hour) const {
    int largest = -1;
    for (const int other : plant.resources) {
        const bool isOwn = std::ranges::any_of(Fleet(inputs.grid).filedPlanOf(other), [hour](const CopEntry* entry) {
            return isOnLine(entry->status) && committerOf(entry->status) == CommittedBy::Qse &&
                   entry->interval().overlaps({hour, hour + Hours(1)});
        });
        if (other != row && isOwn && (largest < 0 || resource(other).hslMw > resource(largest).hslMw))
            largest = other;
    }
    return largest;
}

void SettlementBook::gatherInstructions() {
    for (const RucInstruction& instruction : Fleet(inputs.grid).rucInstructions()) {
        Plant* plant = findPlant(instruction.resource);
        if (!plant || instruction.period().end == instruction.start)
            continue;
        if (instruction.action == RucAction::Decommit)
            plant->decommitments.push_back(&instruction);
        const int row = m_resourceIndex.value(instruction.resource);
        const auto [first, last] = span.touched(instruction.period());
        for (int t = first; t < last; ++t) {
            PlantHour& hour = plant->hours[t];
            // An hour that also cleared in the DAM settles there (5.6.2, 5.5.2(15)).
            if (!instruction.commitsAt(std::max(span.at(t), instruction.start)) ||
                (hour.by == CommittedBy::Dam && hour.resource == row))
                continue;
            const int own = hour.by == CommittedBy::Dam ? hour.resource : selfCommittedBeside(*plant, row, span.at(t));
            const int replaced = m_resourceIndex.value(instruction.fromConfiguration, own);
            const bool isBoughtBack = instruction.isOptedOut || hour.by == CommittedBy::BuyBack;
            hour = {isBoughtBack ? CommittedBy::BuyBack : CommittedBy::Ruc,
                    row,
                    replaced,
                    Time::min(),
                    {instruction.issued, instruction.process},
                    instruction.reason,
                    instruction.warmth,
                    snapshotOf({instruction.issued, instruction.process}, span.at(t))};
        }
    }
}

// Opting out takes the whole block within its day. It is barred to an RMR Unit, and under an ODI or OSA (5.5.2(12)).
void SettlementBook::applyBuyBacks(Plant& plant) const {
    const auto isInstructed = [&plant](int t) {
        return plant.hours[t].by == CommittedBy::Ruc || plant.hours[t].by == CommittedBy::BuyBack;
    };
    for (int first = 0, last = 1; first < span.hours; first = last++) {
        if (!isInstructed(first))
            continue;
        const int dayEnd = std::min(span.hours, span.indexOf(hoursOf(operatingDay(span.at(first))).end()));
        while (last < dayEnd && isInstructed(last))
            ++last;
        const std::span block(plant.hours.begin() + first, plant.hours.begin() + last);
        const Interval during{span.at(first), span.at(last)};
        const bool isBoughtBack =
            std::any_of(block.begin(), block.end(),
                        [](const PlantHour& hour) { return hour.by == CommittedBy::BuyBack; }) &&
            !registrationOf(plant).isRmr &&
            std::none_of(plant.delays.begin(), plant.delays.end(),
                         [&during](const OutageDelay* delay) { return delay->holdsDuring(during); });
        for (PlantHour& hour : block)
            hour.by = isBoughtBack ? CommittedBy::BuyBack : CommittedBy::Ruc;
    }
}

void SettlementBook::gatherMeters() {
    const Interval within = span.interval();
    for (const MeterReading& row : inputs.grid.rows<MeterReading>()) {
        Plant* plant = within.contains(row.start) ? findPlant(row.resource) : nullptr;
        if (!plant)
            continue;
        plant->readings.resize(4 * static_cast<size_t>(span.hours));
        PlantReading& reading = plant->readings[(row.start - span.start) / quarterHour];
        addKnown(reading.mwh, row.mwh);
        addKnown(reading.basePointMw, row.basePointMw);
        addKnown(reading.telemeteredMwh, row.telemeteredMwh);
        reading.isBelowHdl = reading.isBelowHdl || row.isBelowHdl;
    }
}

void SettlementBook::gatherPrices() {
    for (const RealTimePrice& row : inputs.grid.rows<RealTimePrice>())
        if (!row.isEnergyWeighted)
            m_realTimePrices.add(row.point, row.start, row.price);
    for (const DamPrice& row : inputs.grid.rows<DamPrice>())
        m_dayAheadPrices.add(row.point, row.start, row.price);
    for (const DamAsPrice& row : inputs.grid.rows<DamAsPrice>())
        m_dayAheadPrices.add("MCPC " + codeOf(row.service), row.start, row.price);
    m_realTimePrices.sort();
    m_dayAheadPrices.sort();
}

void SettlementBook::gatherRecords() {
    const auto collect = [this](const auto& rows, auto list) {
        for (const auto& row : rows)
            if (Plant* plant = findPlant(row.resource))
                (plant->*list).push_back(&row);
    };
    const Case& grid = inputs.grid;
    collect(grid.rows<StatusRecord>(), &Plant::statuses);
    collect(grid.rows<BasePointRecord>(), &Plant::basePoints);
    collect(grid.rows<EmergencyBasePoint>(), &Plant::emergencies);
    if (rules.settlesDelays)
        collect(Fleet(grid).delays(), &Plant::delays);
    for (const ThreePartOffer& offer : grid.rows<ThreePartOffer>())
        if (Plant* plant = findPlant(offer.resource))
            plant->offers.push_back(offer);
    for (const ResourceAmounts& row : grid.rows<ResourceAmounts>()) {
        if (Plant* plant = findPlant(row.resource)) {
            ResourceAmounts& sum = plant->amounts[row.start];
            sum = {{},
                   {},
                   sum.asRevenue + row.asRevenue,
                   sum.asOfferCost + row.asOfferCost,
                   sum.vssEnergy + row.vssEnergy,
                   sum.vssVar + row.vssVar};
        }
    }
    for (const SystemEvent& event : grid.rows<SystemEvent>())
        m_events[event.kind].push_back({event.start, event.end});
    for (const Deployment& deployment : grid.rows<Deployment>()) {
        if (deployment.kind == DeploymentKind::Reserve)
            m_events[SystemEventKind::RrsDeployed].push_back({deployment.start, deployment.end});
        if (deployment.kind == DeploymentKind::LoadShed) // Firm load is shed only in an EEA.
            m_events[SystemEventKind::Eea].push_back({deployment.start, deployment.end});
    }
}

void SettlementBook::gatherLoads() {
    std::vector<std::int64_t> blank(parties.size(), 0);
    for (const QseLoad& row : inputs.grid.rows<QseLoad>())
        if (period.interval().contains(row.start))
            blank[partyOf(row.qse)] = noLoad;
    m_loads.assign(4 * static_cast<size_t>(period.hours), blank);
    for (const QseLoad& row : inputs.grid.rows<QseLoad>())
        if (period.interval().contains(row.start))
            m_loads[(row.start - period.start) / quarterHour][partyOf(row.qse)] = weightOf(row.mwh);
    for (const std::vector<std::int64_t>& loads : m_loads)
        m_hasAllLoads.push_back(std::find(loads.begin(), loads.end(), noLoad) == loads.end() &&
                                std::any_of(loads.begin(), loads.end(), [](std::int64_t load) { return load > 0; }));
}

} // namespace nodal
