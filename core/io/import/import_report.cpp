#include "core/io/import/import_report.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/table_notes.h"
#include "core/model/availability.h"
#include "core/model/load.h"
#include "core/model/resource.h"

namespace nodal {
namespace {

constexpr int marginHours = 14 * 24;

struct TableEffect {
    QString table;
    qint64 rowsBefore = 0;
    qint64 rowsAfter = 0;

    static void fields(auto& s, auto& v) {
        v("table", s.table);
        v("rows_before", s.rowsBefore);
        v("rows_after", s.rowsAfter);
    }
};

struct TightestHour {
    Time start;
    double loadMw = 0;
    double availableMw = 0;
    double marginMw = 0;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("load_mw", s.loadMw);
        v("available_mw", s.availableMw);
        v("margin_mw", s.marginMw);
    }
};

std::vector<TableEffect> effectsOf(const Case& before, const ImportPlan& plan) {
    std::vector<TableEffect> effects;
    if (!plan.change)
        return effects;
    const Case& after = plan.change->after;
    const auto buses = [](const Case& grid) { return grid.network ? std::ssize(grid.network->buses) : 0; };
    if (before.network != after.network)
        effects.push_back({"network", buses(before), buses(after)});
    for (const TableSchema* schema : catalog().tables) {
        const CaseTablePtr was = before.table(schema->name);
        const CaseTablePtr is = after.table(schema->name);
        if (was != is)
            effects.push_back(
                {schema->name, static_cast<qint64>(was ? was->size() : 0), static_cast<qint64>(is ? is->size() : 0)});
    }
    return effects;
}

std::vector<TightestHour> tightestHours(const ImportPlan& plan) {
    if (!plan.change || plan.change->after.rows<Resource>().empty())
        return {};
    const Case& grid = plan.change->after;
    const Horizon horizon{floorHour(grid.settings.now), marginHours};
    const std::vector<std::optional<double>> load = systemLoadMw(grid, horizon);
    const std::vector<double> imports = tieImportMw(grid, horizon);
    const std::vector<double> available = availableMw(grid, availability(grid, horizon), horizon.hours);
    std::vector<TightestHour> days;
    for (int t = 0; t < horizon.hours; ++t) {
        if (!load[t])
            continue;
        const double loadMw = *load[t] - imports[t];
        const TightestHour hour{horizon.at(t), loadMw, available[t],
                                available[t] - loadMw - grid.settings.reserveTargetMw};
        if (days.empty() || operatingDay(days.back().start) != operatingDay(hour.start))
            days.push_back(hour);
        else if (hour.marginMw < days.back().marginMw)
            days.back() = hour;
    }
    return days;
}

} // namespace

ReportTable importEffects(const Case& before, const ImportPlan& plan) {
    ReportTable table{
        Text::tr("Tables changed"),
        {{Text::tr("Table")}, {Text::tr("Rows before")}, {Text::tr("Rows after")}, {Text::tr("Description")}},
        {},
        Text::tr("Nothing in the case changes.")};
    for (const TableEffect& effect : effectsOf(before, plan))
        table.rows.push_back({{effect.table, static_cast<double>(effect.rowsBefore),
                               static_cast<double>(effect.rowsAfter), tableNote(effect.table)}});
    return table;
}

ReportTable importMargins(const ImportPlan& plan) {
    ReportTable margins{
        Text::tr("Tightest hour of each day, after the reserve target"),
        {{Text::tr("Hour")}, {Text::tr("Load (MW)")}, {Text::tr("Available (MW)")}, {Text::tr("Margin (MW)")}}};
    for (const TightestHour& hour : tightestHours(plan))
        margins.rows.push_back({{hour.start, hour.loadMw, hour.availableMw, hour.marginMw},
                                hour.marginMw < 0 ? Tone::Alarm : Tone::Normal});
    return margins;
}

Report importReport(const Case& before, const ImportPlan& plan) {
    Report report{Text::tr("Import"), plan.notes};
    ReportTable files{Text::tr("Files"), {{Text::tr("File")}, {Text::tr("Read as")}}};
    for (const Recognised& file : plan.files)
        files.rows.push_back({{file.source.name, file.title}});
    report.tables = {files, importEffects(before, plan)};

    ReportTable names{Text::tr("Names that match no Resource"),
                      {{Text::tr("Name")}, {Text::tr("Rows left out")}, {Text::tr("Perhaps")}}};
    for (const UnmatchedName& entry : plan.unmatched)
        names.rows.push_back(
            {{entry.name, static_cast<double>(entry.rows), entry.suggestions.join(", ")}, Tone::Caution});
    for (const ReportTable& table : {names, importMargins(plan)})
        if (!table.rows.empty())
            report.tables.push_back(table);
    return report;
}

QJsonObject importJson(const Case& before, const ImportPlan& plan) {
    QJsonArray files;
    for (const Recognised& file : plan.files)
        files.append(QJsonObject{{"file", file.source.name}, {"kind", file.kind}});
    QJsonArray names;
    for (const UnmatchedName& entry : plan.unmatched)
        names.append(
            QJsonObject{{"name", entry.name}, {"rows", entry.rows}, {"suggestions", toJson(entry.suggestions)}});
    return {{"files", files},
            {"changed", toJson(effectsOf(before, plan))},
            {"unmatched", names},
            {"notes", toJson(plan.notes)},
            {"tightest_hours", toJson(tightestHours(plan))}};
}

} // namespace nodal
