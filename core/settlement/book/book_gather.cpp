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
    for (const OutageDelay& delay : grid.rows<OutageDelay>())
        if (delay.holdsDuring(period.interval()))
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
    addAll(grid.rows<DamAward>(), &DamAward::qse);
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
      m_resourceIndex(indexBy(given.grid.rows<Resource>(), &Resource::name)), m_cop(availability(given.grid, span)) {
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
    return row < 0 ? nullptr : &plants[m_plantOfResource[row]];
}

void SettlementBook::gatherPlants() {
    const std::vector<Resource>& resources = inputs.grid.rows<Resource>();
    m_units.resize(resources.size());
    for (const SettlementUnit& unit : inputs.grid.rows<SettlementUnit>())
        if (const int row = m_resourceIndex.value(unit.resource, -1); row >= 0)
            m_units[row] = unit;
    QHash<QString, int> trains;
    for (int row = 0; row < std::ssize(resources); ++row) {
        const Resource& each = resources[row];
        const int index = trains.value(each.train, static_cast<int>(plants.size()));
        if (index == std::ssize(plants)) {
            const QString& name = each.train.isEmpty() ? each.name : each.train;
            plants.push_back({name, {name}, partyOf(settlingQse(each))});
            plants.back().hours.resize(span.hours);
        }
        if (!each.train.isEmpty())
            trains.insert(each.train, index);
        Plant& plant = plants[index];
        plant.resources.push_back(row);
        plant.points << each.name;
        if (!m_units[row].point.isEmpty())
            plant.points.prepend(m_units[row].point);
        plant.isQuickStart = plant.isQuickStart || m_units[row].isQuickStart;
        m_plantOfResource.push_back(index);
    }
}

// From the COP's own rows: a unit that was forced out in an hour had still been committed for it.
void SettlementBook::gatherCommitments() {
    for (const CopEntry& entry : inputs.grid.rows<CopEntry>()) {
        const auto [first, last] = span.touched(entry.interval());
        Plant* plant = first < last ? findPlant(entry.resource) : nullptr;
        if (!plant)
            continue;
        plant->isQuickStart = plant->isQuickStart || entry.status == CopStatus::OffQuickStart;
        for (int t = first; t < last && isOnLine(entry.status); ++t) {
            PlantHour& hour = plant->hours[t];
            hour = {committerOf(entry.status), m_resourceIndex.value(entry.resource), -1,
                    entry.submitted.value_or(Time::min())};
            if (hour.by == CommittedBy::Qse)
                continue;
            // With no instruction on record, the hour is taken as DRUC's.
            hour.run.issued = centralTime(operatingDay(span.at(t)).addDays(-1)) + fromHours(rucRules.drucHour);
            if (delayDuring(inputs.grid.rows<OutageDelay>(), entry.resource, {span.at(t), span.at(t + 1)}))
                hour.reason = RucReason::OutageEmergency;
        }
    }
    for (const DayAheadCommitment& row : inputs.grid.rows<DayAheadCommitment>()) {
        const auto [first, last] = span.touched({row.start, row.end});
        Plant* plant = findPlant(row.resource);
        for (int t = first; t < last && plant; ++t)
            plant->hours[t] = {CommittedBy::Dam, m_resourceIndex.value(row.resource)};
    }
    for (const DamAward& award : inputs.grid.rows<DamAward>()) {
        Plant* plant = span.interval().contains(award.start) ? findPlant(award.resource) : nullptr;
        if (plant)
            plant->awards.push_back(&award);
        if (plant && award.kind == AwardKind::ThreePart)
            plant->hours[span.indexOf(award.start)] = {CommittedBy::Dam, m_resourceIndex.value(award.resource)};
    }
}

void SettlementBook::gatherInstructions() {
    for (const RucInstruction& instruction : inputs.grid.rows<RucInstruction>()) {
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
            const bool wasOwn = (hour.by == CommittedBy::Qse || hour.by == CommittedBy::Dam) && hour.resource != row;
            const int replaced = m_resourceIndex.value(instruction.fromConfiguration, wasOwn ? hour.resource : -1);
            const bool isBoughtBack = instruction.isOptedOut || hour.by == CommittedBy::BuyBack;
            hour = {isBoughtBack ? CommittedBy::BuyBack : CommittedBy::Ruc,
                    row,
                    replaced,
                    Time::min(),
                    {instruction.issued, instruction.process},
                    instruction.reason,
                    instruction.warmth};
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
    for (const FuelPrice& row : inputs.grid.rows<FuelPrice>()) {
        CaseSettings& settings = m_settingsFrom[hoursOf(row.day).start] = inputs.grid.settings;
        settings.fuelIndexPrice = row.indexPrice;
        if (row.oilPrice)
            settings.fuelOilPrice = row.oilPrice;
    }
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
        collect(grid.rows<OutageDelay>(), &Plant::delays);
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
