#include "core/fleet/detail/overlay.h"

#include "core/model/intervals.h"

namespace nodal {

template <class Row, class Use>
void Overlay::forEach(const std::vector<Row>& rows, const Use& use) {
    for (const Row& row : rows)
        if (const int r = rowOfResource.value(row.resource, -1); r >= 0)
            use(records[r], row);
}

Overlay::Overlay(const Case& grid)
    : rowOfResource(indexBy(grid.rows<Resource>(), &Resource::name)),
      rowOfOutage(indexBy(grid.filed<Outage>(), &Outage::id)), moves(movesOf(grid)), m_sources(grid.tables()) {
    groupPlants(grid.rows<Resource>());
    forEach(grid.filed<CopEntry>(), [](ResourceRecords& own, const CopEntry& row) { own.filed.push_back(&row); });
    layOutages(grid);
    gatherInstructions(grid);
    layResponsibilities(grid);
    for (ResourceRecords& own : records) {
        if (!own.changesCop()) {
            own.standing = own.filed;
            continue;
        }
        for (const CopEntry& row : m_changedPlans.emplace_back(standingPlan(own)))
            own.standing.push_back(&row);
    }
}

void Overlay::groupPlants(const std::vector<Resource>& resources) {
    QHash<QString, int> plantOfTrain;
    for (const Resource& resource : resources) {
        const int plant = plantOfTrain.value(resource.train, static_cast<int>(plants.size()));
        if (plant == std::ssize(plants))
            plants.emplace_back();
        if (!resource.train.isEmpty())
            plantOfTrain.insert(resource.train, plant);
        plants[plant].push_back(static_cast<int>(records.size()));
        plantOfResource.push_back(plant);
        records.push_back({&resource});
    }
}

void Overlay::layOutages(const Case& grid) {
    outages = grid.table(Outage::tableName);
    if (!outages)
        return;
    MovedOutages moved;
    if (!moves.empty()) {
        moved = movedOutages(grid, moves, rowOfOutage);
        outages = std::make_shared<TypedTable<Outage>>(std::move(moved.standing));
    }
    const std::vector<Outage>& rows = static_cast<const TypedTable<Outage>&>(*outages).rows();
    forEach(rows, [](ResourceRecords& own, const Outage& row) {
        if (row.isInForce())
            own.outages.push_back(&row);
    });
    for (const auto& [row, hours] : moved.lifted)
        if (const int r = rowOfResource.value(rows[row].resource, -1); r >= 0)
            records[r].lifted.push_back({hours, rows[row].mw});
    for (const int row : moved.onNewDates)
        if (const int r = rowOfResource.value(rows[row].resource, -1); r >= 0 && records[r].isWholeUnit(rows[row].mw))
            records[r].newOutageDates.push_back(rows[row].interval());
}

void Overlay::gatherInstructions(const Case& grid) {
    using Own = ResourceRecords;
    forEach(grid.rows<DamAward>(), [](Own& own, const DamAward& row) {
        if (row.kind == AwardKind::ThreePart)
            own.damHours.push_back({row.start, row.start + Hours(1)});
        else if (row.isHeld && row.service && row.service != Service::RegDown)
            own.heldAwards.push_back(&row);
    });
    forEach(grid.rows<DayAheadCommitment>(), [](Own& own, const DayAheadCommitment& row) {
        own.damHours.push_back({row.start, row.end});
    });
    forEach(grid.rows<ApprovedDecommit>(), [](Own& own, const auto& row) { own.decommits.push_back(&row); });
    forEach(grid.rows<DispatchOverride>(), [](Own& own, const auto& row) { own.overrides.push_back(&row); });
    const std::vector<OutageDelay>& delays = grid.rows<OutageDelay>();
    forEach(delays, [](Own& own, const OutageDelay& row) { own.delays.push_back(&row); });
    for (const ReplacedStatus& was : grid.rows<ReplacedStatus>()) {
        const OutageDelay* delay = isOnLine(was.status) ? findBy(delays, &OutageDelay::id, was.instruction) : nullptr;
        if (const int r = delay ? rowOfResource.value(delay->resource, -1) : -1; r >= 0)
            records[r].runningWhenDelayed.push_back({was.start, was.end});
    }
    forEach(grid.rows<RucInstruction>(), [this](const Own& own, const RucInstruction& row) {
        for (const int r : plants[plantOfResource[&own - records.data()]])
            records[r].instructions.push_back(&row);
    });
    for (Own& own : records) {
        own.damHours = joined(std::move(own.damHours));
        // Numbers rise in the order given, and the longer of two names has the higher number.
        std::ranges::sort(own.instructions, {},
                          [](const RucInstruction* row) { return std::tuple(row->issued, row->id.size(), row->id); });
    }
}

void Overlay::layResponsibilities(const Case& grid) {
    responsibilities = grid.table(AsResponsibility::tableName);
    if (std::vector<AsResponsibility> rows = instructedResponsibilities(grid); !rows.empty()) {
        const std::vector<AsResponsibility>& filed = grid.filed<AsResponsibility>();
        rows.insert(rows.begin(), filed.begin(), filed.end());
        responsibilities = std::make_shared<TypedTable<AsResponsibility>>(std::move(rows));
    }
    if (responsibilities)
        forEach(static_cast<const TypedTable<AsResponsibility>&>(*responsibilities).rows(),
                [](ResourceRecords& own, const AsResponsibility& row) { own.responsibilities.push_back(&row); });
}

CaseTablePtr Overlay::copTable() const {
    std::call_once(m_hasCop, [this] {
        if (const auto filed = m_sources.find(CopEntry::tableName); filed != m_sources.end())
            m_cop = filed->second;
        if (m_changedPlans.empty())
            return;
        std::vector<CopEntry> rows;
        if (m_cop)
            for (const CopEntry& row : static_cast<const TypedTable<CopEntry>&>(*m_cop).rows())
                if (const int r = rowOfResource.value(row.resource, -1); r < 0 || !records[r].changesCop())
                    rows.push_back(row);
        for (const std::vector<CopEntry>& plan : m_changedPlans)
            rows.insert(rows.end(), plan.begin(), plan.end());
        m_cop = std::make_shared<TypedTable<CopEntry>>(std::move(rows));
    });
    return m_cop;
}

std::vector<AsResponsibility> instructedResponsibilities(const Case& grid) {
    std::vector<AsResponsibility> rows;
    for (const DamAward& award : grid.rows<DamAward>())
        if (award.isHeld && award.service && !award.resource.isEmpty())
            rows.push_back(
                {award.resource, *award.service, award.start, award.start + Hours(1), award.mw, award.isOffLine});
    // A unit that RUC commits to give a service takes on that responsibility (5.5.2(10) and (11)).
    for (const RucInstruction& each : grid.rows<RucInstruction>())
        if (each.service && each.commitsAt(each.start))
            rows.push_back({each.resource, *each.service, each.start, each.period().end, each.mw});
    return rows;
}

const Overlay& Case::overlay() const {
    return m_overlay.get([this] { return std::make_shared<const Overlay>(*this); });
}

CaseTablePtr Case::standingTable(const QString& name) const {
    if (name == QLatin1String(CopEntry::tableName))
        return overlay().copTable();
    if (name == QLatin1String(Outage::tableName))
        return overlay().outages;
    return name == QLatin1String(AsResponsibility::tableName) ? overlay().responsibilities : table(name);
}

} // namespace nodal
