#include "core/base/text.h"
#include "core/model/ancillary.h"
#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/outage/evaluation/margins.h"
#include "core/scenario/case_changes.h"
#include "core/training/drill.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// To the same reading of the clock.
Time daysLater(Time time, int days) {
    const WallClock clock = wallClock(time);
    const auto minutes = static_cast<int>(clock.sinceMidnight / Minutes(1));
    return centralTime(clock.date.addDays(days), minutes / 60, minutes % 60) + clock.sinceMidnight % Minutes(1);
}

// `edit` gets each row, and may add rows of its own.
template <class Edit>
void editEveryRow(Case& grid, Edit edit) {
    for (const auto& [name, table] : std::map(grid.tables())) {
        std::vector<Cells> rows;
        for (size_t row = 0; row < table->size(); ++row) {
            Cells cells = table->cells(row);
            edit(table->schema(), cells, rows);
            rows.push_back(std::move(cells));
        }
        grid.setTable(table->schema().build(rows));
    }
}

void shiftCase(Case& grid, int days) {
    std::map<Time, Time> moved;
    const auto shift = [&](Time& time) {
        const auto [known, isNew] = moved.try_emplace(time);
        time = known->second = isNew ? daysLater(time, days) : known->second;
    };
    editEveryRow(grid, [&](const TableSchema&, Cells& cells, std::vector<Cells>&) {
        for (Cell& cell : cells) {
            if (Time* time = std::get_if<Time>(&cell))
                shift(*time);
            else if (QDate* date = std::get_if<QDate>(&cell))
                *date = date->addDays(days);
        }
    });
    shift(grid.settings.now);
    if (std::optional<Emergency>& emergency = grid.settings.emergency) {
        shift(emergency->start);
        shift(emergency->end);
        if (emergency->declared)
            shift(*emergency->declared);
    }
}

// The case's first day happens `days` more times before it. Whatever had happened by then happened that much earlier.
void repeatFirstDay(Case& grid, int days) {
    const Interval first{loadHorizon(grid).start, loadHorizon(grid).start + Hours(24)};
    const QStringList hourly{ZoneLoad::tableName, CopEntry::tableName, AsPlanEntry::tableName};
    const auto moveBack = [](Cells& cells, int back, Time upTo) {
        for (Cell& cell : cells)
            if (Time* time = std::get_if<Time>(&cell); time && *time <= upTo)
                *time -= Hours(24 * back);
    };
    editEveryRow(grid, [&](const TableSchema& schema, Cells& cells, std::vector<Cells>& added) {
        if (!hourly.contains(schema.name))
            return moveBack(cells, days, first.start);
        const Time start = std::get<Time>(cells[schema.columnIndex("start")]);
        const int endColumn = schema.columnIndex("end");
        const Time end = endColumn < 0 ? start + Hours(1) : std::get<Time>(cells[endColumn]);
        if (start < first.start || (start == first.start && end >= first.end))
            return moveBack(cells, days, first.start);
        for (int back = 1; back <= days && start < first.end; ++back) {
            Cells& copy = added.emplace_back(cells);
            if (endColumn >= 0)
                copy[endColumn] = std::min(end, first.end);
            moveBack(copy, back, first.end);
        }
    });
    grid.settings.now -= Hours(24 * days);
}

// Each zone keeps its peak of each day.
void reshapeLoad(Case& grid, const std::vector<double>& shape) {
    std::vector<ZoneLoad> loads = grid.rows<ZoneLoad>();
    std::map<std::pair<QString, QDate>, double> peakMw;
    for (const ZoneLoad& load : loads) {
        double& peak = peakMw[{load.zone, operatingDay(load.start)}];
        peak = std::max(peak, load.mw);
    }
    for (ZoneLoad& load : loads)
        load.mw = std::round(peakMw[{load.zone, operatingDay(load.start)}] *
                             shape.at(wallClock(load.start).sinceMidnight / Hours(1)));
    grid.set(std::move(loads));
}

void scaleStorage(Case& grid, double factor) {
    std::vector<Resource> resources = grid.rows<Resource>();
    for (Resource& resource : resources) {
        if (resource.category != Category::Storage)
            continue;
        resource.hslMw *= factor;
        resource.lslMw *= factor;
        if (resource.rampMwPerMin)
            *resource.rampMwPerMin *= factor;
    }
    std::vector<Storage> stores = grid.rows<Storage>();
    for (Storage& store : stores)
        for (double* mwh : {&store.minSocMwh, &store.maxSocMwh, &store.initialSocMwh})
            *mwh *= factor;
    grid.set(std::move(resources));
    grid.set(std::move(stores));
}

QString scaleToShortfall(Case& grid, double shortfallMw) {
    const Outcome<Margins> margins = emergencyMargins(grid);
    if (!margins)
        return describe(margins.problems());
    double factor = HUGE_VAL;
    for (int hour = 0; hour < margins->horizon().hours; ++hour)
        factor = std::min(factor, 1 + (margins->marginMw()[hour] + shortfallMw) / margins->demandMw()[hour]);
    if (!(factor > 0.1 && factor < 10))
        return Text::tr("No load within a tenth and ten times the case's gives that shortfall.");
    scaleLoad(grid, loadHorizon(grid).interval(), factor);
    return {};
}

QString rateBranches(Case& grid, const std::map<QString, double>& ratingsMw) {
    Network network = grid.network ? *grid.network : Network();
    for (const auto& [name, mw] : ratingsMw) {
        const int branch = network.branchIndex(name);
        if (branch < 0)
            return Text::tr("The case has no branch %1.").arg(name);
        network.branches[branch].normalMw = network.branches[branch].emergencyMw = mw;
    }
    grid.network = std::make_shared<const Network>(std::move(network));
    return {};
}

} // namespace

Outcome<Inputs> drillInputs(const Drill& drill) {
    const DrillSetup& setup = drill.setup;
    Inputs inputs = drill.base;
    Case& grid = inputs.grid;
    Problems problems;
    const auto note = [&problems](const char* key, const QString& cause) {
        if (!cause.isEmpty())
            problems.push_back(Problem::badInput(cause, {}, 0, QStringLiteral("setup.") + key));
    };
    if (setup.leadDays > 0)
        repeatFirstDay(grid, setup.leadDays);
    if (setup.shiftDays != 0)
        shiftCase(grid, setup.shiftDays);
    if (!setup.rules.isEmpty()) {
        const Outcome<RuleSet> rules = RuleSet::builtIn(setup.rules);
        note("rules", rules ? QString() : rules.problems().front().cause);
        inputs.rules = rules ? *rules : inputs.rules;
    }
    grid.settings.name = drill.title;
    grid.settings.rules = inputs.rules.base();
    grid.settings.reserveTargetMw = setup.reserveTargetMw.value_or(grid.settings.reserveTargetMw);
    if (setup.emergency && (setup.emergency->end <= setup.emergency->start || setup.emergency->declared > drill.start))
        note("emergency",
             Text::tr("An emergency ends after it starts, and any declaration comes before the drill does."));
    else if (setup.emergency)
        grid.settings.emergency = setup.emergency;
    if (setup.loadShape.size() == 24)
        reshapeLoad(grid, setup.loadShape);
    else if (!setup.loadShape.empty())
        note("load_shape", Text::tr("A load shape has 24 numbers, one for each hour from midnight."));
    for (const auto& [category, factor] :
         {std::pair(Category::Wind, setup.windScale), {Category::Solar, setup.solarScale}})
        if (factor != 1)
            scaleOutput(grid, category, loadHorizon(grid).interval(), factor);
    if (setup.storageScale != 1)
        scaleStorage(grid, setup.storageScale);
    if (setup.shortfallMw)
        note("shortfall_mw", scaleToShortfall(grid, *setup.shortfallMw));
    if (!setup.ratingsMw.empty())
        note("ratings_mw", rateBranches(grid, setup.ratingsMw));
    return {std::move(inputs), problems};
}

} // namespace nodal
