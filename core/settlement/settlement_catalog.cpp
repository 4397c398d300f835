#include "core/settlement/settlement_catalog.h"

#include "core/base/text.h"
#include "core/model/settlement_tables.h"
#include "core/settlement/claims.h"
#include "core/settlement/report/settlement_reports.h"
#include "core/settlement/settlement_rules.h"
#include "core/study/catalog.h"

namespace nodal {
namespace {

std::vector<Notice> overdueClaims(const Inputs& inputs) {
    std::vector<Notice> notices;
    for (const DelayClaim& claim : delayClaims(inputs))
        for (const ClaimDeadline& deadline : claim.deadlines)
            if (deadline.state == DeadlineState::Overdue)
                notices.push_back(
                    {Tone::Caution,
                     Text::tr("Claim on %1 is overdue: %2.").arg(claim.instruction, claimStepName(deadline.step)),
                     "settlement"});
    return notices;
}

} // namespace

void addSettlementParts(Catalog& catalog) {
    catalog.addTables<MeterReading, BasePointRecord, RealTimePrice, QseLoad, FuelPrice, LoadShare, LoadOutturn,
                      QseTrade, SettlementUnit, StatusRecord, SystemEvent, EmergencyBasePoint, ResourceAmounts,
                      ClaimItem, ClaimEvent>();
    catalog.addRules<SettlementRules>();
    catalog.notices.push_back(overdueClaims);
}

} // namespace nodal
