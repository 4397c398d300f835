#include "core/sced/studies/shadow_cap_study.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/model/security_tables.h"
#include "core/sced/pricing/active_constraint.h"
#include "core/sced/sced_day.h"

#include <numeric>
#include <set>

namespace nodal {
namespace {

Problem unknownConstraint(const QString& name) {
    return Problem::badInput(Text::tr("\"%1\" is neither a branch nor a generic constraint of the case.").arg(name));
}

Outcome<ActiveConstraint> namedConstraint(const Inputs& inputs, const ShadowCapOptions& options, const ScedTerms& terms,
                                          Time time, const Progress& progress) {
    const Outcome<std::shared_ptr<const GridMoment>> moment = gridMomentAt(inputs.grid, terms, time);
    if (!moment)
        return moment.problems();
    const HourlyNetwork& network = (*moment)->network;
    const LimitKind kind =
        network.network().branchIndex(options.constraint) >= 0 ? LimitKind::Branch : LimitKind::Generic;
    if (!network.limitNamed(0, kind, options.constraint, {}))
        return unknownConstraint(options.constraint);
    const std::optional<Limit> limit = network.limitNamed(0, kind, options.constraint, options.contingency);
    const std::vector<int>& splitting = network.topology(0).splittingContingencies();
    if (!limit || (kind == LimitKind::Generic && limit->contingency >= 0) ||
        std::count(splitting.begin(), splitting.end(), limit->contingency) > 0)
        return Problem::badInput(Text::tr("SCED does not watch %1 after a contingency named \"%2\".")
                                     .arg(options.constraint, options.contingency));
    if (options.isReversed || kind == LimitKind::Generic)
        return activeConstraint(**moment, terms, *limit, kind == LimitKind::Branch && *options.isReversed ? -1 : 1);
    const Outcome<ScedRun> run = Dispatcher(inputs).run(time, 0, progress);
    if (!run)
        return run.problems();
    const ActiveConstraint forward = activeConstraint(**moment, terms, *limit, 1);
    double flowMw = forward.constantMw;
    for (size_t r = 0; r < run->resources.size(); ++r)
        flowMw += forward.byResource[r] * run->resources[r].basePointMw;
    return flowMw < 0 ? activeConstraint(**moment, terms, *limit, -1) : forward;
}

std::vector<ConstraintResource> constraintResources(const Case& grid, const ScedTerms& terms,
                                                    const ActiveConstraint& constraint, Time time) {
    const FuelPrices fuel(grid, terms.offers);
    std::vector<ConstraintResource> resources;
    for (size_t r = 0; r < grid.rows<Resource>().size(); ++r) {
        const Resource& unit = grid.rows<Resource>()[r];
        if (unit.category != Category::ControllableLoad && constraint.byResource[r] != 0)
            resources.push_back({unit.name, constraint.byResource[r],
                                 mitigatedOfferCap(unit, grid, fuel.settingsAt(time), terms).points.back().price,
                                 mitigatedOfferFloor(unit, terms.offers), unit.hslMw - unit.lslMw,
                                 unit.category == Category::Storage});
    }
    std::stable_sort(resources.begin(), resources.end(),
                     [](const auto& a, const auto& b) { return a.shiftFactor < b.shiftFactor; });
    return resources;
}

// The trigger comes from the case's history and these runs together, and the net margin from the runs.
Outcome<Done> addRecord(ShadowCaps& caps, const Inputs& inputs, const ShadowCapOptions& options, const ScedTerms& terms,
                        Time time, const Progress& progress) {
    const Horizon loaded = loadHorizon(inputs.grid);
    const QDate firstDay = operatingDay(time);
    const Interval period{std::max(hoursOf(firstDay).start, loaded.start),
                          std::min(hoursOf(firstDay.addDays(options.days)).start, loaded.end())};
    SettlementMeter meter(period, terms.sced.settlementFloor);
    if (period.start < period.end)
        if (Outcome<Done> ran =
                forEachScedRun(inputs, period, {true}, progress,
                               [&meter](const ScedRun& run) { meter.add(run, run.time + scedInterval); });
            !ran)
            return ran;
    const ScedDay day = meter.finish();
    std::vector<ConstraintRecord> records = inputs.grid.rows<ConstraintRecord>();
    records.insert(records.end(), day.constraints.begin(), day.constraints.end());
    std::erase_if(records, [&](const ConstraintRecord& row) {
        return row.constraint != options.constraint || row.contingency != options.contingency;
    });
    for (const ConstraintMonth& month : summariseConstraints(records, terms.sced.caps)) {
        caps.violatedHours += month.violatedHours;
        caps.trigger = month.trigger;
    }
    const ResourceDay* node = caps.d ? findBy(day.resources, &ResourceDay::name, caps.d->name) : nullptr;
    if (!caps.d)
        return Done{};
    std::set<qint64> binding;
    for (const ConstraintRecord& row : records)
        if (node && period.contains(row.time) && row.shadowPrice > 0 &&
            (!caps.trigger || operatingDay(row.time) >= caps.trigger->day))
            binding.insert((row.time - period.start) / settlementInterval);
    std::vector<double> prices;
    prices.reserve(binding.size());
    for (const qint64 interval : binding)
        prices.push_back(node->price[interval]);
    caps.netMargin =
        options.earlierNetMargin +
        constraintNetMargin(prices, FuelPrices(inputs.grid, terms.offers).indexPriceAt(time), terms.sced.caps);
    return Done{};
}

ReportTable capStepsTable(const ShadowCaps& caps, const ScedTerms& terms) {
    const ShadowCapRules& rules = terms.sced.caps;
    ReportTable table{Text::tr("Caps"),
                      {{Text::tr("Step")},
                       {Text::tr("Result ($/MW)"), 2},
                       {Text::tr("Resource")},
                       {Text::tr("Shift factor"), 4},
                       {Text::tr("Section")}}};
    const auto add = [&table](const QString& step, std::optional<double> value,
                              const std::optional<ConstraintResource>& unit, const char* section, const QString& how) {
        table.rows.push_back({{step, value ? Cell(*value) : Cell(), unit ? Cell(unit->name) : Cell(),
                               unit ? Cell(unit->shiftFactor) : Cell(), QString(section)},
                              value ? Tone::Normal : Tone::Muted,
                              unit ? unit->name : QString(),
                              how});
    };
    const QString moc = caps.c ? formatDollars(caps.c->largestMoc) : QStringLiteral("-");
    add(Text::tr("Generic cap"), caps.genericCap, {}, "3.5",
        Text::tr("By voltage after a contingency, and one figure on the intact grid."));
    add(Text::tr("If irresolvable (Resource C)"), caps.irresolvableCap, caps.c, "3.6.2",
        Text::tr("Resource C's MOC of %1 over its shift factor, but at least %2 and at most the generic cap.")
            .arg(moc, formatDollars(rules.leastIrresolvableCap)));
    add(Text::tr("Net margin (Resource D)"), caps.netMargin, caps.d, "3.6.3",
        Text::tr("A quarter of what the price at Resource D is above %1 times the Fuel Index Price, summed over the "
                 "intervals in which the constraint binds.")
            .arg(exactNumber(rules.netMarginHeatRate)));
    add(Text::tr("Once the margin passes %1").arg(formatDollars(rules.netMarginLimit, 0)), caps.capAfterNetMargin,
        caps.c, "3.6.2",
        Text::tr("Resource C's MOC of %1 over its shift factor, but at least the LCAP of %2 and at most %3.")
            .arg(moc, formatDollars(rules.lowOfferCap), formatDollars(rules.leastIrresolvableCap)));
    add(Text::tr("As an IROL (Resource H)"), caps.irolCap, caps.h, "3.7",
        Text::tr("The power balance penalty of %1, less Resource H's mitigated offer floor, over its shift factor. It "
                 "needs the frequency bias.")
            .arg(formatDollars(terms.sced.topPenalty(terms.market))));
    return table;
}

} // namespace

Outcome<ShadowCaps> runShadowCaps(const Inputs& inputs, const ShadowCapOptions& options, const Progress& progress) {
    const ScedTerms terms(inputs.rules);
    const ShadowCapRules& rules = terms.sced.caps;
    const Time time = options.at.value_or(defaultScedTime(inputs.grid));
    const Outcome<ActiveConstraint> constraint = namedConstraint(inputs, options, terms, time, progress.part(0, 0.05));
    if (!constraint)
        return constraint.problems();
    const Network* network = inputs.grid.network.get();
    ShadowCaps caps{options.constraint,
                    describeLimit(network, constraint->kind, constraint->element, constraint->contingency),
                    constraint->direction < 0};
    caps.genericCap = genericShadowPriceCap(
        rules, constraint->contingency.isEmpty(),
        constraint->kind == LimitKind::Branch ? branchVoltageKv(*network, constraint->limit.element) : 0);
    caps.resources = constraintResources(inputs.grid, terms, *constraint, time);
    caps.c = resourceC(caps.resources, rules);
    caps.d = resourceD(caps.resources, rules);
    if (caps.c) {
        caps.irresolvableCap = irresolvableCap(caps.genericCap, *caps.c, rules);
        caps.capAfterNetMargin = capAfterNetMargin(*caps.c, rules);
    }
    if (options.biasMw != 0)
        caps.h = resourceH(caps.resources, options.biasMw, rules);
    if (caps.h)
        caps.irolCap = irolCap(terms.sced.topPenalty(terms.market), *caps.h);
    if (const Outcome<Done> added = addRecord(caps, inputs, options, terms, time, progress.part(0.05, 1)); !added)
        return added.problems();
    const std::optional<double> lowered =
        caps.netMargin > rules.netMarginLimit ? caps.capAfterNetMargin : caps.irresolvableCap;
    caps.capInForce = caps.trigger ? lowered.value_or(caps.genericCap) : caps.genericCap;
    return caps;
}

ReportTable capReachTable(const ShadowCapRules& rules, const std::vector<double>& shiftFactorGaps, double offerGap) {
    ReportTable table{Text::tr("What each cap pays for"), {{Text::tr("Cap ($/MW)")}}};
    for (const double gap : shiftFactorGaps)
        table.columns.push_back(
            {Text::tr("Offer gap at %1% ($/MWh)").arg(exactNumber(std::round(gap * 1e6) / 1e4)), 2});
    table.columns.push_back({Text::tr("Shift factor gap for %1 (%)").arg(formatDollars(offerGap, 0)), 2});
    for (const double cap : {rules.baseCase, rules.highVoltage, rules.middleVoltage, rules.lowVoltage}) {
        ReportRow row{{cap},
                      Tone::Normal,
                      {},
                      Text::tr("SCED moves one unit up and another down while the gap in their offers is at most the "
                               "cap times the gap in their shift factors (Attachment P, 3.5.1).")};
        for (const double gap : shiftFactorGaps)
            row.cells.emplace_back(offerGapWithin(cap, gap));
        row.cells.emplace_back(100 * shiftFactorGapFor(cap, offerGap));
        table.rows.push_back(std::move(row));
    }
    return table;
}

Report shadowCapReport(const Inputs& inputs, const ShadowCaps& caps) {
    const ScedTerms terms(inputs.rules);
    Report report{Text::tr("Shadow Price cap of %1").arg(caps.description),
                  {Text::tr("The cap of %1 is %2/MW.").arg(caps.description, formatDollars(caps.capInForce)),
                   caps.trigger ? describeTrigger(*caps.trigger, terms.sced.caps)
                                : Text::tr("It is violated for %1 hours, which does not make it irresolvable.")
                                      .arg(formatNumber(caps.violatedHours, 1))},
                  {capStepsTable(caps, terms),
                   {Text::tr("Shift factors"),
                    {{Text::tr("Resource")},
                     {Text::tr("Shift factor"), 4},
                     {Text::tr("MOC ($/MWh)"), 2},
                     {Text::tr("Floor ($/MWh)"), 2},
                     {Text::tr("Range (MW)")}},
                    {},
                    Text::tr("No Resource changes its flow.")},
                   capReachTable(terms.sced.caps, {0.01, 0.02, 0.6}, 150)}};
    if (caps.isReversed)
        report.paragraphs << Text::tr("The flow that is limited runs from the branch's second bus to its first.");
    for (const ConstraintResource& unit : caps.resources)
        report.tables[1].rows.push_back(
            {{unit.name, unit.shiftFactor, unit.largestMoc, unit.mitigatedFloor, unit.rangeMw},
             Tone::Normal,
             unit.name});
    return report;
}

Outcome<Change> setShadowPriceCap(const Inputs& inputs, const QString& constraint, std::optional<double> cap) {
    const Case& grid = inputs.grid;
    if (!(grid.network && grid.network->branchIndex(constraint) >= 0) &&
        !findBy(grid.rows<GenericConstraint>(), &GenericConstraint::name, constraint))
        return unknownConstraint(constraint);
    const TableSchema& schema = schemaOf<ConstraintSetting>();
    if (const QString fault =
            schema.columns[schema.columnIndex("shadow_price_cap")].field.rangeProblem(cap.value_or(1));
        !fault.isEmpty())
        return Problem::badInput(fault);
    std::vector<ConstraintSetting> rows = grid.rows<ConstraintSetting>();
    ConstraintSetting* row = findBy(rows, &ConstraintSetting::constraint, constraint);
    (row ? *row : rows.emplace_back(ConstraintSetting{constraint})).shadowPriceCap = cap;
    std::erase_if(rows, [](const ConstraintSetting& each) { return !each.shadowPriceCap && !each.isCompetitive; });
    Change change{
        grid,
        "set_shadow_price_cap",
        cap ? Text::tr("Set the Shadow Price cap of constraint %1 to %2/MW.").arg(constraint, formatDollars(*cap))
            : Text::tr("Gave constraint %1 its generic Shadow Price cap.").arg(constraint),
        {},
        true};
    change.after.set(std::move(rows));
    return change;
}

} // namespace nodal
