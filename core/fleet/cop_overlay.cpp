#include "core/fleet/detail/overlay.h"
#include "core/model/cop_editing.h"
#include "core/model/intervals.h"

namespace nodal {
namespace {

// Lays each kind of record over a Resource's filed rows, in the order in which the Protocols let one outrank another.
class PlanBuilder {
public:
    explicit PlanBuilder(const ResourceRecords& records) : m_records(records), m_resource(*records.resource) {
        for (const CopEntry* row : records.filed)
            m_rows.push_back(*row);
    }

    std::vector<CopEntry> build() && {
        moveOutages();
        releaseWithdrawnHours();
        addAwards();
        leaveToRuc();
        followRuc();
        return std::move(m_rows);
    }

private:
    void edit(const Interval& during, const std::function<void(CopEntry&)>& change) {
        editPlan(m_rows, m_resource.name, during, change);
    }
    void replace(const Interval& during, const std::function<bool(CopStatus)>& applies, CopStatus status) {
        edit(during, [&](CopEntry& row) { row.status = applies(row.status) ? status : row.status; });
    }
    void returnMw(const Interval& during);
    void moveOutages();
    void releaseWithdrawnHours();
    void addAwards();
    void leaveToRuc();
    void followRuc();

    const ResourceRecords& m_records;
    const Resource& m_resource;
    std::vector<CopEntry> m_rows;
};

// A row shows an outage where its HSL is down by as much. For wind and solar a lower HSL still is the forecast.
void PlanBuilder::returnMw(const Interval& during) {
    constexpr double roundingMw = 0.05;
    edit(during, [&](CopEntry& row) {
        if (!row.hslMw)
            return;
        double returnedMw = 0;
        for (const LiftedOutage& outage : m_records.lifted) {
            const double mw = std::min(outage.mw.value_or(m_resource.hslMw), m_resource.hslMw);
            const double beyondMw = m_resource.hslMw - mw - *row.hslMw;
            const bool isShown = beyondMw >= -roundingMw && (!isIrr(m_resource.category) || beyondMw <= roundingMw) &&
                                 (!m_records.isWholeUnit(outage.mw) || row.status == CopStatus::Out);
            returnedMw += isShown && outage.hours.overlaps(during) ? mw : 0;
        }
        if (returnedMw > 0)
            row.hslMw = std::min(m_resource.hslMw, *row.hslMw + returnedMw);
    });
}

void PlanBuilder::moveOutages() {
    std::set<Time> edges;
    for (const LiftedOutage& outage : m_records.lifted)
        edges.insert({outage.hours.start, outage.hours.end});
    for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge)
        returnMw({*edge, *std::next(edge)});

    std::vector<Interval> stillOut;
    for (const Outage* outage : m_records.outages)
        if (m_records.isWholeUnit(outage->mw))
            stillOut.push_back(outage->interval());
    for (const LiftedOutage& outage : m_records.lifted)
        for (const Interval& part : partsOutside(outage.hours, stillOut))
            replace(
                part, [](CopStatus status) { return status == CopStatus::Out; }, CopStatus::Off);
    for (const Interval& dates : m_records.newOutageDates)
        edit(dates, [](CopEntry& row) { row.status = CopStatus::Out; });
}

// A QSE files ONRUC because it was told to, so that ends with the instruction.
void PlanBuilder::releaseWithdrawnHours() {
    for (const RucInstruction* each : m_records.instructions)
        if (each->resource == m_resource.name && each->action == RucAction::Commit)
            replace(
                {each->period().end, each->end},
                [](CopStatus status) { return status == CopStatus::OnRuc || status == CopStatus::OnOptOut; },
                CopStatus::Off);
}

void PlanBuilder::addAwards() {
    for (const Interval& hours : m_records.damHours)
        edit(hours, [](CopEntry& row) {
            if (!givesCapacity(row.status))
                return;
            row.status = isOnLine(row.status) ? row.status : CopStatus::On;
            row.submitted.reset(); // DRUC's snapshot always sees the DAM's commitments.
        });
    for (const DamAward* award : m_records.heldAwards)
        edit({award->start, award->start + Hours(1)},
             [award](CopEntry& row) { row.asMw = std::round((row.asMw + award->mw) * 1e6) / 1e6; });
    for (const ApprovedDecommit* granted : m_records.decommits)
        edit({granted->start, granted->end}, [granted](CopEntry& row) {
            if (isOnLine(row.status) && row.submitted <= granted->approved)
                row.status = CopStatus::Off;
        });
}

// Under an ODI only RUC may commit the Resource (3.1.6.9(7)): neither its QSE, nor SCED as a quick start, nor a call
// for Non-Spin. One that was to run anyway, such as a derated unit, runs on under RUC.
void PlanBuilder::leaveToRuc() {
    for (const OutageDelay* delay : m_records.delays) {
        for (const Interval& running : m_records.runningWhenDelayed)
            replace(overlapOf(running, heldPeriod(*delay)), isOnLine, CopStatus::OnRuc);
        replace(
            heldPeriod(*delay), [](CopStatus status) { return givesCapacity(status) && status != CopStatus::OnRuc; },
            CopStatus::Off);
    }
}

void PlanBuilder::followRuc() {
    for (const RucInstruction* each : m_records.instructions) {
        if (each->action == RucAction::ReleaseAs || each->process == RucProcess::Wruc)
            continue;
        if (each->action == RucAction::Decommit || each->resource != m_resource.name) {
            replace(each->period(), givesCapacity, CopStatus::Off);
            continue;
        }
        edit(each->period(), [each](CopEntry& row) {
            const bool hasOptedOut = each->isOptedOut || row.status == CopStatus::OnOptOut;
            if (givesCapacity(row.status) || row.status == CopStatus::EmergencySwitchable)
                row.status = hasOptedOut ? CopStatus::OnOptOut : CopStatus::OnRuc;
        });
    }
}

} // namespace

std::vector<CopEntry> standingPlan(const ResourceRecords& records) {
    return PlanBuilder(records).build();
}

} // namespace nodal
