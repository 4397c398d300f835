#include "core/outage/outage_catalog.h"

#include "core/base/text.h"
#include "core/fleet/contradictions.h"
#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/compare.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/report/ode_report.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"
#include "core/study/catalog.h"

namespace nodal {
namespace {

void checkDelaysMatchOutages(const Case& grid, RowProblems& problems) {
    const std::vector<OutageDelay>& delays = Fleet(grid).delays();
    for (size_t row = 0; row < delays.size(); ++row)
        if (const Outage* outage = findBy(Fleet(grid).outages(), &Outage::id, delays[row].outage);
            outage && outage->resource != delays[row].resource)
            problems.push_back({OutageDelay::tableName, row, "resource",
                                Text::tr("%1 instructs %2, but the outage is %3.")
                                    .arg(delays[row].id, delays[row].resource, outageText(*outage))});
}

void checkLinkCycles(const Case& grid, RowProblems& problems) {
    const OutageLinks links(grid);
    const std::vector<Outage>& outages = Fleet(grid).outages();
    for (const QStringList& cycle : links.cycles())
        problems.push_back({Outage::tableName,
                            static_cast<size_t>(findBy(outages, &Outage::id, cycle.first()) - outages.data()),
                            "linked_outage", linkCycleText(cycle), true});
}

void addEmergencyNotices(const Inputs& inputs, const DeskTerms& terms, std::vector<Notice>& notices) {
    const Case& grid = inputs.grid;
    const Outcome<Margins> margins = emergencyMargins(grid);
    if (!margins || grid.settings.now >= grid.settings.emergency->end)
        return;
    const std::optional<WaitClocks> clocks = waitClocks(inputs);
    if (const double shortMw = worstShortfallMw(margins->marginMw()); shortMw > 0) {
        QString advice = Text::tr("Run the %1 and issue %2s.").arg(terms.study, terms.instruction);
        if (!clocks)
            advice = Text::tr("There is no %1 yet.").arg(terms.notice);
        else if (grid.settings.now < clocks->earliest())
            advice = Text::tr("Outages can be delayed from %1.").arg(displayTime(clocks->earliest()));
        notices.push_back(
            {Tone::Alarm,
             Text::tr("The emergency's worst hour is %1 short of load plus reserve.").arg(formatMw(shortMw)) + u' ' +
                 advice,
             "outages"});
    }
    if (clocks && clocks->postingDue)
        notices.push_back(
            {Tone::Caution,
             Text::tr("The %1 inputs are due to be posted by %2.").arg(terms.study, displayTime(*clocks->postingDue)),
             "outages"});
}

std::vector<Notice> outageNotices(const Inputs& inputs) {
    const Case& grid = inputs.grid;
    std::vector<Notice> notices;
    addEmergencyNotices(inputs, DeskTerms(inputs.rules), notices);
    for (const QString& advice : {extensionAdvice(inputs), updateAdvice(inputs)})
        if (!advice.isEmpty())
            notices.push_back({Tone::Caution, advice, "outages"});
    QStringList undecided;
    QStringList unconfirmed;
    for (const Exemption& exemption : grid.rows<Exemption>())
        if (exemption.state == ExemptionState::Requested)
            undecided << exemption.resource;
    for (const OutageDelay& delay : Fleet(grid).delays())
        if (delay.stands() && delay.state != DelayState::Confirmed && delay.end > grid.settings.now)
            unconfirmed << delay.id;
    const auto add = [&notices](Tone tone, const QString& text, const QStringList& names) {
        if (!names.isEmpty())
            notices.push_back({tone, text.arg(listSome(names, 3)), "outages"});
    };
    add(Tone::Caution, Text::tr("Exemption requests to decide: %1."), undecided);
    add(Tone::Caution, Text::tr("Instructions not yet confirmed: %1."), unconfirmed);
    add(Tone::Caution, Text::tr("Withdrawals not yet read back: %1."), unrepeatedWithdrawals(grid));
    add(Tone::Normal, Text::tr("Delayed outages that need new dates: %1."), awaitingDates(grid));
    return notices;
}

} // namespace

void addOutageParts(Catalog& catalog) {
    catalog.addTables<OutageDelay, Declaration, Exemption, RecallConsent, OutageMove, ReplacedStatus,
                      InstructionMessage, SparedOutage>();
    catalog.addRules<OutageRules>();
    catalog.checks.push_back(checkNoSelfCommitment);
    catalog.checks.push_back(checkDelaysMatchOutages);
    catalog.checks.push_back(checkLinkCycles);
    catalog.notices.push_back(outageNotices);
    catalog.addStudy<OdeStudy>(Text::tr("Outage evaluation"), runOde, odeReport).headline =
        [](const QJsonObject& result) {
            return Text::tr("Selected %1. The worst hour is %2 short before the delays, and %3 after.")
                .arg(QString::number(result["selected"].toArray().size()),
                     formatMw(result["shortfall_before_mw"].toDouble()),
                     formatMw(result["shortfall_after_mw"].toDouble()));
        };
    catalog.addStudy<RiskStudy>(Text::tr("Outage risk"), runOutageRisk, outageRiskReport);
    catalog.addStudy<OrdersStudy>(Text::tr("Outage orders compared"), compareOrders, orderComparisonReport);
    catalog.addStudy<RescheduleStudy>(Text::tr("New outage dates"), proposeDates, proposalReport);
}

} // namespace nodal
