#include "core/sced/sced_catalog.h"

#include "core/base/text.h"
#include "core/model/security_tables.h"
#include "core/network/settlement_points.h"
#include "core/sced/calculated_limits.h"
#include "core/sced/report/sced_report.h"
#include "core/sced/studies/offer_review.h"
#include "core/sced/studies/rule_comparison.h"
#include "core/sced/studies/shadow_cap_study.h"
#include "core/study/catalog.h"

namespace nodal {
namespace {

void checkScedTables(const Case& grid, RowProblems& problems) {
    const std::vector<ConstraintSetting>& settings = grid.rows<ConstraintSetting>();
    for (size_t row = 0; row < settings.size(); ++row)
        if (const QString& name = settings[row].constraint;
            !(grid.network && grid.network->branchIndex(name) >= 0) &&
            !findBy(grid.rows<GenericConstraint>(), &GenericConstraint::name, name))
            problems.push_back(
                {ConstraintSetting::tableName, row, "constraint",
                 Text::tr("\"%1\" is neither a branch nor a generic constraint of the case.").arg(name)});
    const std::vector<SettlementPointBus>& buses = grid.rows<SettlementPointBus>();
    QHash<QString, PointKind> kinds;
    QSet<int> zoned;
    for (size_t row = 0; row < buses.size(); ++row) {
        const SettlementPointBus& member = buses[row];
        if (kinds.value(member.point, member.kind) != member.kind)
            problems.push_back({SettlementPointBus::tableName, row, "type",
                                Text::tr("%1 cannot be both a hub and a Load Zone.").arg(member.point)});
        else if (member.kind == PointKind::LoadZone && zoned.contains(member.bus))
            problems.push_back(
                {SettlementPointBus::tableName, row, "bus", Text::tr("Bus %1 is in two Load Zones.").arg(member.bus)});
        kinds.insert(member.point, member.kind);
        if (member.kind == PointKind::LoadZone)
            zoned.insert(member.bus);
    }
}

std::vector<Notice> rejectedOfferNotices(const Inputs& inputs) {
    const OfferBook book(inputs.grid, OfferTerms(inputs.rules));
    QStringList names;
    for (const SubmittedCurve& offer : book.curves())
        if (!offer.rejected.isEmpty())
            names << inputs.grid.rows<Resource>()[offer.resource].name;
    names.removeDuplicates();
    if (names.isEmpty())
        return {};
    return {{Tone::Caution, Text::tr("SCED passes over invalid curves of %1.").arg(listSome(names, 3)), "dispatch"}};
}

} // namespace

void addScedParts(Catalog& catalog) {
    catalog.addTables<Telemetry, Deployment, DispatchOverride, ConstraintSetting, ConstraintRecord, PublishedDispatch,
                      SettlementPointBus, DeadBusAssignment, CalculatedLimits>();
    catalog.checks.push_back(checkScedTables);
    catalog.notices.push_back(rejectedOfferNotices);
    catalog.addRules<ScedRules>();
    catalog.addStudy<ScedStudy>(Text::tr("SCED"), runSced, scedReport);
    catalog.addStudy<ScedDayStudy>(Text::tr("A day of SCED"), runScedDay, scedDayReport);
    catalog.addStudy<ScedRulesStudy>(Text::tr("SCED under each rule set"), compareRuleSets, ruleComparisonReport);
    catalog.addStudy<ConstraintStudy>(Text::tr("Monthly constraint summary"), runConstraintSummary,
                                      constraintSummaryReport);
    catalog.addStudy<ShadowCapStudy>(Text::tr("Shadow Price caps"), runShadowCaps, shadowCapReport);
    catalog.addStudy<OfferStudy>(Text::tr("Offer review"), reviewOffers, offerReviewReport);
}

} // namespace nodal
