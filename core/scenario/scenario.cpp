#include "core/scenario/scenario.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/fuel_prices.h"
#include "core/fleet/outage_moves.h"
#include "core/model/load.h"
#include "core/model/settlement_tables.h"
#include "core/scenario/case_changes.h"

namespace nodal {
namespace {

using Refusal = std::optional<Problem>;

Problem needs(const GridChange& change, const QString& keys) {
    return Problem::badInput(
        Text::tr("A change of the kind \"%1\" needs exactly one of: %2.").arg(codeOf(change.kind), keys));
}

double factorOf(const GridChange& change) {
    return 1 + change.percent.value_or(0) / 100;
}

Refusal changeLoad(Case& grid, const GridChange& change, const Interval& during) {
    if (change.percent.has_value() == change.mw.has_value())
        return needs(change, "percent, mw");
    const Horizon hours = Horizon::covering(during);
    if (change.percent)
        scaleLoad(grid, during, factorOf(change));
    else
        addLoad(grid, hours, std::vector<double>(hours.hours, *change.mw));
    return std::nullopt;
}

Refusal trip(Case& grid, const GridChange& change, const Interval& during) {
    if (change.resource.isEmpty() == change.branch.isEmpty())
        return needs(change, "resource, branch");
    if (change.mw.value_or(0) < 0)
        return Problem::badInput(Field().atLeast(0).rangeProblem(*change.mw));
    const Fleet fleet(grid);
    QStringList lost;
    for (int r = 0; r < fleet.size(); ++r)
        if (const QString& name = grid.rows<Resource>()[r].name;
            name == change.resource || fleet.plantName(r) == change.resource)
            lost << name;
    if (lost.isEmpty() && change.branch.isEmpty())
        return Problem::badInput(Text::tr("The case has no Resource named %1.").arg(change.resource));
    int number = 0;
    for (const QString& resource : lost.isEmpty() ? QStringList{QString()} : lost) {
        Outage outage{.resource = resource,
                      .branch = change.branch,
                      .type = OutageType::Forced,
                      .status = OutageStatus::Accepted,
                      .submitted = grid.settings.now,
                      .start = during.start,
                      .end = during.end,
                      .mw = resource.isEmpty() ? std::nullopt : change.mw};
        while (outage.id.isEmpty() || fleet.outage(outage.id))
            outage.id = "FO-" + QString::number(++number);
        grid.add(outage);
    }
    return std::nullopt;
}

Refusal moveOutage(Case& grid, const GridChange& change) {
    const Outage* found = Fleet(grid).outage(change.outage);
    if (!found)
        return Problem::badInput(Text::tr("The case has no outage named %1.").arg(change.outage));
    const Outage outage = *found;
    if (outage.type == OutageType::Forced)
        return Problem::badInput(Text::tr("%1 is a Forced Outage, which cannot be moved.").arg(outage.id));
    if (change.start)
        placeOutage(grid, outage, {*change.start, change.end.value_or(*change.start + (outage.end - outage.start))});
    else if (outage.isInForce())
        liftOutage(grid, outage, OutageStatus::Delayed, {});
    return std::nullopt;
}

Refusal changeLimit(Case& grid, const GridChange& change) {
    if (change.branch.isEmpty())
        return needs(change, "branch");
    if (change.percent.has_value() == change.mw.has_value())
        return needs(change, "percent, mw");
    if (change.mw.value_or(factorOf(change)) <= 0)
        return Problem::badInput(Text::tr("A limit must stay above 0 MW. Trip the branch instead."));
    auto network = std::make_shared<Network>(*grid.network);
    Branch& branch = network->branches[network->branchIndex(change.branch)];
    for (double* ratingMw : {&branch.normalMw, &branch.emergencyMw})
        *ratingMw = change.mw.value_or(*ratingMw * factorOf(change));
    grid.network = std::move(network);
    return std::nullopt;
}

// Fuel is priced by the day, so the change takes each day that it touches.
Refusal changeFuel(Inputs& inputs, const GridChange& change, const Interval& during) {
    if (change.percent.has_value() == change.price.has_value())
        return needs(change, "percent, price");
    const FuelPrices before(inputs.grid, inputs.rules.get<OfferRules>());
    const QDate first = operatingDay(during.start);
    const QDate after = operatingDay(during.end - Seconds(1)).addDays(1);
    std::vector<FuelPrice> rows = inputs.grid.rows<FuelPrice>();
    for (const QDate day : {first, after})
        if (std::ranges::find(rows, day, &FuelPrice::day) == rows.end())
            rows.push_back(
                {day, before.indexPriceAt(centralTime(day)), before.settingsAt(centralTime(day)).fuelOilPrice});
    for (FuelPrice& row : rows)
        if (first <= row.day && row.day < after)
            row.indexPrice = change.price.value_or(row.indexPrice * factorOf(change));
    inputs.grid.set(std::move(rows));
    return std::nullopt;
}

Refusal changeRule(Inputs& inputs, const GridChange& change) {
    Outcome<RuleSet> rules =
        inputs.rules.with(change.rule.section(u'.', 0, 0), change.rule.section(u'.', 1), change.value);
    if (!rules)
        return rules.problems().front();
    inputs.rules = *std::move(rules);
    return std::nullopt;
}

Refusal makeChange(Inputs& inputs, const GridChange& change) {
    Case& grid = inputs.grid;
    const Time start = change.start.value_or(grid.settings.now);
    const Interval during{start, change.end.value_or(std::max(start, loadHorizon(grid).end()) + Hours(24))};
    if (during.end <= during.start || during.end - during.start > std::chrono::years(10))
        return Problem::badInput(Text::tr("A change must end after it starts, and within ten years."));
    if ((change.kind == ChangeKind::Limit || change.kind == ChangeKind::Rule) && (change.start || change.end))
        return Problem::badInput(Text::tr("A limit or a rule changes for the whole study, and takes no start or end."));
    if (!change.branch.isEmpty() && !(grid.network && grid.network->branchIndex(change.branch) >= 0))
        return Problem::badInput(
            Text::tr("The network has no branch %1. A branch is named by its row, from 1.").arg(change.branch));
    switch (change.kind) {
    case ChangeKind::Load:
        return changeLoad(grid, change, during);
    case ChangeKind::Wind:
    case ChangeKind::Solar:
        if (!change.percent)
            return needs(change, "percent");
        scaleOutput(grid, change.kind == ChangeKind::Wind ? Category::Wind : Category::Solar, during, factorOf(change));
        return std::nullopt;
    case ChangeKind::Trip:
        return trip(grid, change, during);
    case ChangeKind::MoveOutage:
        return moveOutage(grid, change);
    case ChangeKind::Limit:
        return changeLimit(grid, change);
    case ChangeKind::FuelPrice:
        return changeFuel(inputs, change, during);
    case ChangeKind::Rule:
        break;
    }
    return changeRule(inputs, change);
}

} // namespace

Codes<ChangeKind> codesOf(ChangeKind /*tag*/) {
    using K = ChangeKind;
    return {{K::Load, "load"},
            {K::Wind, "wind"},
            {K::Solar, "solar"},
            {K::Trip, "trip"},
            {K::MoveOutage, "move_outage"},
            {K::Limit, "limit"},
            {K::FuelPrice, "fuel_price"},
            {K::Rule, "rule"}};
}

Outcome<Inputs> afterChanges(const Inputs& inputs, const Scenario& changes) {
    Inputs changed = inputs;
    for (size_t i = 0; i < changes.size(); ++i) {
        if (Refusal refusal = makeChange(changed, changes[i])) {
            refusal->column = QStringLiteral("[%1]").arg(i);
            return *refusal;
        }
    }
    return changed;
}

std::optional<Problem> whyOnlyAWhatIf(const Inputs& inputs) {
    if (inputs.isWhatIf)
        return Problem::refused(Text::tr("This is a what-if, from which nothing can be issued."));
    return std::nullopt;
}

Outcome<Inputs> withScenario(const Inputs& inputs, const Scenario& scenario) {
    Outcome<Inputs> changed = afterChanges(inputs, scenario);
    if (changed)
        changed->isWhatIf = true;
    return changed;
}

} // namespace nodal
