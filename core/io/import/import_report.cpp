#include "core/io/import/import_report.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/catalog/outlook.h"
#include "core/catalog/product_catalog.h"
#include "core/io/import/detail/row_changes.h"
#include "core/io/table_notes.h"
#include "core/model/resource.h"

namespace nodal {
namespace {

constexpr size_t mostRowsShown = 8; // Of each kind, from each table.

struct TableEffect {
    QString table;
    qint64 rowsBefore = 0;
    qint64 rowsAfter = 0;
    qint64 added = 0;
    qint64 changed = 0;
    qint64 removed = 0;

    static void fields(auto& s, auto& v) {
        v("table", s.table);
        v("rows_before", s.rowsBefore);
        v("rows_after", s.rowsAfter);
        v("added", s.added);
        v("changed", s.changed);
        v("removed", s.removed);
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
        // One network takes the place of another whole.
        effects.push_back({"network", buses(before), buses(after), buses(after), 0, buses(before)});
    for (const TableSchema* schema : catalog().tables) {
        const CaseTablePtr was = before.table(schema->name);
        const CaseTablePtr is = after.table(schema->name);
        if (was == is)
            continue;
        const RowChanges rows = rowChanges(was, is);
        if (rows.added.size() + rows.changed.size() + rows.removed.size() > 0)
            effects.push_back({schema->name, static_cast<qint64>(was ? was->size() : 0),
                               static_cast<qint64>(is ? is->size() : 0), std::ssize(rows.added),
                               std::ssize(rows.changed), std::ssize(rows.removed)});
    }
    return effects;
}

std::vector<TightestHour> tightestHours(const Case& grid) {
    if (grid.rows<Resource>().empty())
        return {};
    const Outlook ahead = outlook(grid);
    std::vector<TightestHour> days;
    for (int t = 0; t < ahead.horizon.hours; ++t) {
        if (!ahead.marginMw(t))
            continue;
        const TightestHour hour{ahead.horizon.at(t), *ahead.demandMw[t], ahead.availableMw[t], *ahead.marginMw(t)};
        if (days.empty() || operatingDay(days.back().start) != operatingDay(hour.start))
            days.push_back(hour);
        else if (hour.marginMw < days.back().marginMw)
            days.back() = hour;
    }
    return days;
}

std::vector<TightestHour> tightestHours(const ImportPlan& plan) {
    return plan.change ? tightestHours(plan.change->after) : std::vector<TightestHour>();
}

std::optional<TightestHour> worstHourOf(const Case& grid) {
    const std::vector<TightestHour> days = tightestHours(grid);
    return days.empty() ? std::nullopt : std::optional(std::ranges::min(days, {}, &TightestHour::marginMw));
}

QString filledCells(const TableSchema& schema, const Cells& cells) {
    QStringList parts;
    for (size_t c = 0; c < cells.size(); ++c)
        if (!isBlank(cells[c]) && !schema.columns[c].field.isKey && cells[c] != Cell(false))
            parts << schema.columns[c].name + u' ' + displayText(cells[c], -1);
    return parts.join("; ");
}

} // namespace

ReportTable importEffects(const Case& before, const ImportPlan& plan) {
    ReportTable table{Text::tr("Tables changed"),
                      {{Text::tr("Table")},
                       {Text::tr("Rows before")},
                       {Text::tr("Rows after")},
                       {Text::tr("Added")},
                       {Text::tr("Changed")},
                       {Text::tr("Removed")},
                       {Text::tr("Description")}},
                      {},
                      Text::tr("Nothing in the case changes.")};
    for (const TableEffect& effect : effectsOf(before, plan)) {
        Cells cells{effect.table};
        for (const qint64 count : {effect.rowsBefore, effect.rowsAfter, effect.added, effect.changed, effect.removed})
            cells.emplace_back(static_cast<double>(count));
        cells.emplace_back(tableNote(effect.table));
        table.rows.push_back({cells});
    }
    return table;
}

ReportTable importedRows(const Case& before, const ImportPlan& plan) {
    ReportTable table{Text::tr("The first rows that differ"),
                      {{Text::tr("Table")}, {Text::tr("Change")}, {Text::tr("Row")}, {Text::tr("Values")}},
                      {},
                      Text::tr("Nothing in the case changes.")};
    for (const TableSchema* schema : catalog().tables) {
        const CaseTablePtr was = before.table(schema->name);
        const CaseTablePtr is = plan.change ? plan.change->after.table(schema->name) : was;
        const RowChanges rows = was == is ? RowChanges() : rowChanges(was, is);
        const auto show = [&](const QString& change, const Cells& cells, const QString& values) {
            table.rows.push_back({{schema->name, change, rowLabel(*schema, cells), values}, Tone::Normal, {}, values});
        };
        for (size_t i = 0; i < std::min(mostRowsShown, rows.changed.size()); ++i)
            show(Text::tr("Changed"), is->cells(rows.changed[i].second),
                 changedCells(*schema, was->cells(rows.changed[i].first), is->cells(rows.changed[i].second)));
        for (size_t i = 0; i < std::min(mostRowsShown, rows.removed.size()); ++i)
            show(Text::tr("Removed"), was->cells(rows.removed[i]), filledCells(*schema, was->cells(rows.removed[i])));
        // A new table has nothing to be compared with, and its first row shows how it was read.
        for (size_t i = 0; i < std::min(was ? mostRowsShown : 1, rows.added.size()); ++i)
            show(Text::tr("Added"), is->cells(rows.added[i]), filledCells(*schema, is->cells(rows.added[i])));
    }
    return table;
}

QString importMarginText(const Case& before, const ImportPlan& plan) {
    const std::optional<TightestHour> was = worstHourOf(before);
    const std::optional<TightestHour> is = plan.change ? worstHourOf(plan.change->after) : was;
    const auto shown = [](const std::optional<TightestHour>& hour) {
        return hour ? formatMw(hour->marginMw) + " (" + displayTime(hour->start) + u')' : Text::tr("unknown");
    };
    return was || is ? Text::tr("Worst margin before: %1. After: %2.").arg(shown(was), shown(is)) : QString();
}

ReportTable importFiles(const ImportPlan& plan) {
    ReportTable table{Text::tr("Files"),
                      {{Text::tr("File")}, {Text::tr("Read as")}, {Text::tr("Not used")}},
                      {},
                      Text::tr("No file could be opened.")};
    for (const Recognised& file : plan.files)
        table.rows.push_back(
            {{file.source.name, file.title, listSome(file.unused, 4)}, Tone::Normal, {}, file.unused.join(", ")});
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
    if (const QString margin = importMarginText(before, plan); !margin.isEmpty())
        report.paragraphs << margin;
    report.tables = {importFiles(plan), importEffects(before, plan)};
    ReportTable names{Text::tr("Names that match no Resource"),
                      {{Text::tr("Name")}, {Text::tr("Rows left out")}, {Text::tr("Perhaps")}}};
    for (const UnmatchedName& entry : plan.unmatched)
        names.rows.push_back(
            {{entry.name, static_cast<double>(entry.rows), entry.suggestions.join(", ")}, Tone::Caution});
    for (const ReportTable& table : {importedRows(before, plan), names, importMargins(plan)})
        if (!table.rows.empty())
            report.tables.push_back(table);
    return report;
}

QJsonObject importJson(const Case& before, const ImportPlan& plan) {
    QJsonArray files;
    for (const Recognised& file : plan.files)
        files.append(QJsonObject{{"file", file.source.name}, {"kind", file.kind}, {"unused", toJson(file.unused)}});
    QJsonArray names;
    for (const UnmatchedName& entry : plan.unmatched)
        names.append(
            QJsonObject{{"name", entry.name}, {"rows", entry.rows}, {"suggestions", toJson(entry.suggestions)}});
    return {{"files", files},
            {"changed", toJson(effectsOf(before, plan))},
            {"unmatched", names},
            {"notes", toJson(plan.notes)},
            {"worst_before", toJson(worstHourOf(before))},
            {"worst_after", toJson(worstHourOf(plan.change ? plan.change->after : before))},
            {"tightest_hours", toJson(tightestHours(plan))}};
}

} // namespace nodal
