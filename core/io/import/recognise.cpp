#include "core/io/import/recognise.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/ercot/layouts.h"
#include "core/io/grid/change_table.h"
#include "core/io/grid/network_reader.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr size_t previewRows = 20;

struct SchemaFit {
    const TableSchema* schema = nullptr;
    bool isNamed = false;
    int matched = 0;
    int missing = 0; // Of its required columns.

    bool isSure(qsizetype headers) const {
        return missing == 0 && (isNamed || (matched >= 2 && 2 * matched > headers));
    }
};

SchemaFit fitOf(const TableSchema& schema, const TableReader& table, const Source& source) {
    SchemaFit fit{&schema, headerKey(source.stem()) == headerKey(schema.name) ||
                               (source.isOnlySheet && headerKey(source.bookName) == headerKey(schema.name))};
    for (const ColumnSchema& column : schema.columns) {
        const QStringList names = spellingsOf(column, schema);
        if (std::any_of(names.begin(), names.end(), [&table](const QString& name) { return table.has(name); }))
            ++fit.matched;
        else if (column.field.isRequired)
            ++fit.missing;
    }
    return fit;
}

// The best fit, and whether it is good enough to act on. Two tables that fit equally leave the choice to the user.
std::pair<SchemaFit, bool> bestFit(const TableReader& table, const Source& source) {
    const auto rank = [](const SchemaFit& fit) {
        const bool hasAll = std::cmp_equal(fit.matched, fit.schema->columns.size());
        const bool isEveryday = QStringList{"resources", "cop", "outages", "load"}.contains(fit.schema->name);
        return std::tuple(fit.isNamed, fit.missing == 0 && fit.matched > 0, fit.matched, isEveryday, hasAll);
    };
    std::vector<SchemaFit> fits;
    for (const TableSchema* schema : catalog().tables)
        fits.push_back(fitOf(*schema, table, source));
    std::stable_sort(fits.begin(), fits.end(), [&rank](const auto& a, const auto& b) { return rank(a) > rank(b); });
    return {fits[0], fits[0].isSure(table.headers().size()) && rank(fits[0]) != rank(fits[1])};
}

QStringList everyKnownHeader(const Mappings& mappings, const std::optional<TableMapping>& chosen) {
    static const QStringList builtIn = [] {
        QStringList all = ercotHeaders();
        for (const TableSchema* schema : catalog().tables)
            all << spellingsOf(*schema);
        all.removeDuplicates();
        return all;
    }();
    QStringList names = builtIn;
    for (const auto& entry : mappings.layouts)
        names << entry.first.split(u',');
    for (const auto& entry : chosen.value_or(TableMapping()).columns)
        names << entry.second;
    return names;
}

void takeAsTable(Recognised& file, const TableMapping& mapping) {
    file.form = Recognised::Form::Table;
    file.kind = mapping.table;
    file.title = Text::tr("Case table \"%1\"").arg(mapping.table);
    file.mapping = mapping;
}

} // namespace

Recognised recognise(const Source& source, const Mappings& mappings, const std::optional<TableMapping>& chosen) {
    using Form = Recognised::Form;
    if (isChangeTable(source))
        return {source, Form::ChangeTable, "change_table", Text::tr("MATPOWER change table")};
    if (isNetworkFile(source))
        return {source, Form::Network, "network", Text::tr("Network model")};
    Recognised file{source, Form::Unreadable, "unreadable", Text::tr("Not a table")};
    Outcome<TableReader> table = TableReader::open(source, everyKnownHeader(mappings, chosen));
    file.problems = table.problems();
    if (table && (table->headers().size() < 2 || table->headers().front().startsWith(u'{')) &&
        !catalog().table(source.stem()))
        file.problems = {
            Problem::badInput(Text::tr("No table was found here: no row names two or more columns."), source.name)};
    if (!file.problems.empty())
        return file;
    file.headers = table->headers();
    while (file.firstRows.size() < previewRows && table->next()) {
        QStringList& row = file.firstRows.emplace_back();
        for (int c = 0; c < file.headers.size(); ++c)
            row << table->text(c).left(200);
    }

    const ErcotLayout layout = layoutOf(*table);
    const auto [fit, isSure] = bestFit(*table, source);
    const auto remembered = mappings.layouts.find(layoutKey(file.headers));
    file.mapping.table = fit.matched > 0 ? fit.schema->name : QString();
    file.kind = layout.kind;
    file.title = layout.title;
    file.isRemembered = !chosen && remembered != mappings.layouts.end() && catalog().table(remembered->second.table);
    if (chosen)
        takeAsTable(file, *chosen);
    else if (file.isRemembered)
        takeAsTable(file, remembered->second);
    else if (layout.kind == u"table" ? isSure || fit.isNamed : isSure && fit.isNamed)
        takeAsTable(file, {fit.schema->name});
    else
        file.form = layout.kind == u"table" ? Form::Unknown : Form::Report;
    return file;
}

bool isLostTable(const Recognised& file) {
    const Source& source = file.source;
    if (file.form != Recognised::Form::Unreadable)
        return false;
    if (source.openBytes)
        return QStringList{"csv", "tsv", "xls", "xlsb", "xlsx", "ods", "zip", "gz"}.contains(source.suffix()) ||
               catalog().table(source.stem()) || !source.openBytes();
    const auto rows = source.records();
    while (rows && (*rows)->next()) {
    }
    return !rows || !(*rows)->fault.isEmpty();
}

} // namespace nodal
