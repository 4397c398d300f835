#include "core/training/case_patch.h"

#include "core/base/text.h"
#include "core/fleet/combined_form.h"
#include "core/fleet/fleet.h"
#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"
#include "core/model/step.h"
#include "core/outage/outage_catalog.h"
#include "core/ruc/ruc_catalog.h"
#include "core/sced/sced_tables.h"
#include "core/study/catalog.h"

#include <QCryptographicHash>

namespace nodal {
namespace {

// The tables that an operator's instructions write to.
const Catalog& operatorTables() {
    static const Catalog catalog = [] {
        Catalog parts;
        parts.addTables<CopEntry, Outage, OutageDelay, Deployment, DispatchOverride>();
        addOutageParts(parts);
        addRucParts(parts);
        return parts;
    }();
    return catalog;
}

// Blank or unset columns that were added since release 1.0 are no part of a row's key, so that its digests still match.
size_t columnsKept(const TableSchema& schema) {
    if (&schema == &schemaOf<Declaration>())
        return schema.columnIndex("ends");
    return &schema == &schemaOf<OutageMove>() ? schema.columnIndex("becomes") : schema.columns.size();
}

// Times as numbers, since this is asked of every row of the COP.
QString rowKey(Cells cells, size_t leastColumns) {
    while (cells.size() > leastColumns && (isBlank(cells.back()) || cells.back() == Cell(false)))
        cells.pop_back();
    QString key;
    for (const Cell& cell : cells) {
        const Time* time = std::get_if<Time>(&cell);
        key += (time ? QString::number(time->time_since_epoch().count()) : exactText(cell)) + QChar(0x1f);
    }
    return key;
}

QStringList rowKeys(const CaseTablePtr& table) {
    QStringList keys;
    for (size_t row = 0; table && row < table->size(); ++row)
        keys << rowKey(table->cells(row), columnsKept(table->schema()));
    return keys;
}

QString keysDigest(const QStringList& keys) {
    return QString::fromLatin1(
        QCryptographicHash::hash(keys.join(u'\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(16));
}

QJsonObject rowJson(const TableSchema& schema, const Cells& cells) {
    QJsonObject json;
    for (size_t c = 0; c < cells.size(); ++c)
        std::visit(
            [&]<class T>(const T& value) {
                if constexpr (!std::is_same_v<T, std::monostate>)
                    json.insert(schema.columns[c].name, toJson(value));
            },
            cells[c]);
    return json;
}

template <class T>
std::optional<Cell> cellAs(const QJsonValue& json) {
    const Outcome<T> value = fromJson<T>(json);
    return value ? std::optional<Cell>(*value) : std::nullopt;
}

std::optional<Cell> cellFromJson(const ColumnSchema& column, const QJsonValue& json) {
    if (json.isUndefined())
        return column.field.isRequired ? std::nullopt : std::optional(Cell());
    switch (column.type) {
    case ColumnType::Flag:
        return cellAs<bool>(json);
    case ColumnType::Instant:
        return cellAs<Time>(json);
    case ColumnType::Date:
        return cellAs<QDate>(json);
    case ColumnType::Number:
    case ColumnType::WholeNumber:
        return column.field.rangeProblem(json.toDouble()).isEmpty() ? cellAs<double>(json) : std::nullopt;
    default:
        return column.type == ColumnType::Text || column.choices.contains(json.toString()) ? cellAs<QString>(json)
                                                                                           : std::nullopt;
    }
}

QJsonObject tablePatch(const CaseTablePtr& before, const CaseTablePtr& after) {
    const QStringList oldKeys = rowKeys(before);
    const QStringList newKeys = rowKeys(after);
    QHash<QString, int> oldRow;
    for (auto row = static_cast<int>(oldKeys.size()) - 1; row >= 0; --row)
        oldRow.insert(oldKeys[row], row);
    QJsonArray pieces;
    for (int row = 0; row < newKeys.size();) {
        const int first = oldRow.value(newKeys[row], -1);
        int count = 0;
        while (first >= 0 && first + count < oldKeys.size() && row + count < newKeys.size() &&
               oldKeys[first + count] == newKeys[row + count])
            ++count;
        pieces.append(count > 0 ? QJsonObject{{"keep", QJsonArray{first, count}}}
                                : rowJson(after->schema(), after->cells(row)));
        row += std::max(1, count);
    }
    return {{"before", keysDigest(oldKeys)}, {"rows", pieces}};
}

CaseTablePtr patchedTable(const TableSchema& schema, const CaseTablePtr& before, const QJsonValue& patch) {
    const QStringList oldKeys = rowKeys(before);
    if (patch["before"].toString() != keysDigest(oldKeys))
        return nullptr;
    std::vector<Cells> rows;
    int keptRows = 0;
    for (const QJsonValue piece : patch["rows"].toArray()) {
        if (piece["keep"].isArray()) {
            const int first = piece["keep"][0].toInt(-1);
            const int count = piece["keep"][1].toInt(-1);
            if (first < 0 || count < 0 || count > oldKeys.size() - first || (keptRows += count) > 2 * oldKeys.size())
                return nullptr;
            for (int row = first; row < first + count; ++row)
                rows.push_back(before->cells(row));
            continue;
        }
        Cells& cells = rows.emplace_back();
        for (const ColumnSchema& column : schema.columns) {
            const std::optional<Cell> cell = cellFromJson(column, piece[column.name]);
            if (!cell)
                return nullptr;
            cells.push_back(*cell);
        }
    }
    return schema.build(rows);
}

// Release 1.0 wrote each instruction over the COP and the outage list, and its patches say so. Their records are
// enough.
bool isOverwriting(const QJsonObject& tables) {
    return tables.contains(CopEntry::tableName) || tables.contains(Outage::tableName);
}

// The outages and their moves as that release kept them.
void overwriteOutages(Case& grid) {
    std::vector<OutageMove> moves = Fleet(grid).moves();
    for (OutageMove& move : moves) {
        move.becomes.reset();
        move.newStart = move.newEnd = std::nullopt;
    }
    grid.set(Fleet(grid).outages());
    grid.set(std::move(moves));
}

Case withOutagesApart(const Case& before, Case after) {
    const Case apart = separatedCase(after);
    for (const char* name : {Outage::tableName, OutageMove::tableName})
        if (const CaseTablePtr table = apart.table(name) ? apart.table(name) : before.table(name))
            after.setTable(table);
    return after;
}

std::optional<Problem> whyNotTheTrainees(const Change& change) {
    if (const std::optional<Step> step = stepOf(change); step && isQseStep(*step))
        return Problem::refused(
            Text::tr("In a drill the simulation plays the QSEs, so that step has been taken back."));
    return std::nullopt;
}

} // namespace

Outcome<QJsonObject> patchOf(const Case& before, const Change& change) {
    const Case& after = change.after;
    if (const std::optional<Problem> refusal = whyNotTheTrainees(change))
        return *refusal;
    CaseSettings settings = before.settings;
    settings.emergency = after.settings.emergency;
    bool isEdit = change.isUndoable || settings != after.settings || before.network != after.network;
    std::map<QString, CaseTablePtr> named = before.tables();
    named.insert(after.tables().begin(), after.tables().end());
    QJsonObject tables;
    for (const auto& entry : named) {
        const QString& name = entry.first;
        if (before.table(name) == after.table(name))
            continue;
        isEdit = isEdit || !operatorTables().table(name);
        tables.insert(name, tablePatch(before.table(name), after.table(name)));
    }
    if (isEdit)
        return Problem::refused(
            Text::tr("A drill's case cannot be edited while it runs, so that change has been taken back."));
    return QJsonObject{{"step", change.action},
                       {"what", change.what},
                       {"emergency", toJson(settings.emergency)},
                       {"tables", tables},
                       {"format", 2}};
}

bool isFromFirstRelease(const std::vector<DrillAction>& actions) {
    return std::any_of(actions.begin(), actions.end(), [](const DrillAction& action) {
        return action.kind == ActionKind::Change && !action.patch.contains("format");
    });
}

Outcome<Change> patched(const Case& before, const QJsonObject& patch) {
    const Problem misfit = Problem::badInput(Text::tr(
        "This recorded step does not fit the case as it now stands. It was made with another drill, seed or version."));
    Change change{before, patch["step"].toString(), patch["what"].toString()};
    if (const std::optional<Problem> refusal = whyNotTheTrainees(change))
        return *refusal;
    const Outcome<std::optional<Emergency>> emergency = fromJson<std::optional<Emergency>>(patch["emergency"]);
    if (!emergency)
        return misfit;
    change.after.settings.emergency = *emergency;
    const QJsonObject tables = patch["tables"].toObject();
    if (isOverwriting(tables))
        overwriteOutages(change.after);
    for (const QString& name : tables.keys()) {
        if (name == QLatin1String(CopEntry::tableName))
            continue;
        const TableSchema* schema = operatorTables().table(name);
        const CaseTablePtr table = schema ? patchedTable(*schema, change.after.table(name), tables[name]) : nullptr;
        if (!table)
            return misfit;
        change.after.setTable(table);
    }
    if (isOverwriting(tables))
        change.after = withOutagesApart(before, change.after);
    if (hasErrors(asProblems(operatorTables().checkCase(change.after))))
        return misfit;
    return change;
}

} // namespace nodal
