#include "core/session/parts.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/combined_form.h"
#include "core/session/detail/filed_history.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace nodal {
namespace {

constexpr const char* settingsPart = "@settings";
constexpr const char* networkPart = "@network";
constexpr const char* rulesPart = "@rules";

// Times are seconds since 1970, which read back far faster than text.
QJsonValue encodeCell(const Cell& cell) {
    return std::visit(
        []<class T>(const T& value) -> QJsonValue {
            if constexpr (std::is_same_v<T, std::monostate>)
                return {};
            else if constexpr (std::is_same_v<T, Time>)
                return static_cast<qint64>(value.time_since_epoch().count());
            else
                return toJson(value);
        },
        cell);
}

std::optional<Cell> decodeCell(const QJsonValue& json, const ColumnSchema& column) {
    if (json.isNull())
        return Cell();
    switch (column.type) {
    case ColumnType::Flag:
        return json.toBool();
    case ColumnType::Instant:
        return Time(Seconds(json.toInteger()));
    case ColumnType::Date:
        return QDate::fromString(json.toString(), Qt::ISODate);
    case ColumnType::Number:
    case ColumnType::WholeNumber:
        return json.toDouble();
    case ColumnType::Choice:
        if (!column.choices.contains(json.toString()))
            return std::nullopt;
        break;
    case ColumnType::Text:
        break;
    }
    return json.toString();
}

QJsonObject encodeTable(const CaseTable& table) {
    QJsonArray columns;
    for (const ColumnSchema& column : table.schema().columns)
        columns.append(column.name);
    QJsonArray rows;
    for (size_t row = 0; row < table.size(); ++row) {
        QJsonArray cells;
        for (const Cell& cell : table.cells(row))
            cells.append(encodeCell(cell));
        rows.append(cells);
    }
    return {{"columns", columns}, {"rows", rows}};
}

Problem fromNewerProgram(const QString& unknown) {
    return Problem::badInput(Text::tr("The session holds \"%1\", which only a newer NodalDesk can read.").arg(unknown));
}

Outcome<CaseTablePtr> decodeTable(const QString& name, const QJsonObject& json) {
    const TableSchema* schema = catalog().table(name);
    if (!schema)
        return fromNewerProgram(name);
    std::vector<int> places;
    for (const QJsonValueRef column : json["columns"].toArray()) {
        places.push_back(schema->columnIndex(column.toString()));
        if (places.back() < 0)
            return fromNewerProgram(name + u'.' + column.toString());
    }
    const std::unique_ptr<TableBuilder> builder = schema->builder();
    const QJsonArray rows = json["rows"].toArray();
    Cells cells(schema->columns.size());
    for (const auto& row : rows) {
        const QJsonArray stored = row.toArray();
        for (size_t c = 0; c < places.size(); ++c) {
            const QJsonValue value = stored[static_cast<qsizetype>(c)];
            std::optional<Cell> cell = decodeCell(value, schema->columns[places[c]]);
            if (!cell)
                return fromNewerProgram(value.toString());
            cells[places[c]] = std::move(*cell);
        }
        builder->add(cells);
    }
    return builder->finish();
}

template <class T, class Use>
Problems use(Outcome<T> outcome, const Use& keep) {
    if (outcome)
        keep(std::move(*outcome));
    return outcome.problems();
}

Problems decodePart(const QString& name, const QJsonObject& json, Inputs& inputs) {
    if (name == settingsPart)
        return use(fromJson<CaseSettings>(json),
                   [&](CaseSettings settings) { inputs.grid.settings = std::move(settings); });
    if (name == rulesPart)
        return use(RuleSet::fromJsonObject(json), [&](RuleSet rules) { inputs.rules = std::move(rules); });
    if (name == networkPart)
        return use(fromJson<Network>(json),
                   [&](Network network) { inputs.grid.network = std::make_shared<Network>(std::move(network)); });
    return use(decodeTable(name, json), [&](const CaseTablePtr& table) { inputs.grid.setTable(table); });
}

} // namespace

QString hashOf(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

Snapshot encodeInputs(const Inputs& inputs, const Snapshot& known, Parts& parts) {
    Manifest manifest;
    const auto put = [&](const QString& name, bool isShared, const auto& encode) {
        if (isShared && known.manifest.contains(name)) {
            manifest[name] = known.manifest.at(name);
            return;
        }
        const QByteArray bytes = QJsonDocument(encode()).toJson(QJsonDocument::Compact);
        manifest[name] = hashOf(bytes);
        parts[manifest[name]] = bytes;
    };
    const Case& grid = inputs.grid;
    put(settingsPart, grid.settings == known.inputs.grid.settings, [&] { return toJson(grid.settings).toObject(); });
    put(rulesPart, inputs.rules == known.inputs.rules, [&] { return inputs.rules.toJsonObject(); });
    if (grid.network)
        put(networkPart, grid.network == known.inputs.grid.network, [&] { return toJson(*grid.network).toObject(); });
    const auto isShared = [&](const QString& name) { return grid.table(name) == known.inputs.grid.table(name); };
    // Combined parts serve until one of their tables changes, and then all are stored afresh.
    const bool staysCombined = known.isStoredCombined && std::ranges::all_of(combinedTables(), isShared);
    for (const auto& entry : grid.tables())
        if (const bool wasCombined = known.isStoredCombined && combinedTables().contains(entry.first);
            !(wasCombined && staysCombined))
            put(entry.first, isShared(entry.first) && !wasCombined, [&] { return encodeTable(*entry.second); });
    for (const auto& [name, hash] : known.manifest)
        if (staysCombined && combinedTables().contains(name))
            manifest[name] = hash;
    if (!staysCombined && hasInstructions(grid))
        put(filedApartMark, true, [] { return QJsonObject(); });
    return {inputs, manifest, staysCombined};
}

Outcome<Snapshot> decodeInputs(const Manifest& manifest, const Snapshot& known, const PartSource& source) {
    if (!manifest.contains(settingsPart) || !manifest.contains(rulesPart))
        return Problem::badInput(Text::tr("The session has lost its case."));
    Inputs inputs;
    for (const auto& [name, hash] : manifest) {
        const auto same = known.manifest.find(name);
        const bool isShared = same != known.manifest.end() && same->second == hash &&
                              !(known.isStoredCombined && combinedTables().contains(name));
        if (name == QLatin1String(filedApartMark))
            continue;
        if (isShared && name == networkPart) {
            inputs.grid.network = known.inputs.grid.network;
        } else if (isShared && known.inputs.grid.table(name)) {
            inputs.grid.setTable(known.inputs.grid.table(name));
        } else {
            const Outcome<QByteArray> bytes = source(hash);
            if (!bytes)
                return bytes.problems();
            if (Problems problems = decodePart(name, QJsonDocument::fromJson(*bytes).object(), inputs);
                hasErrors(problems))
                return problems;
        }
    }
    return Snapshot{inputs, manifest};
}

} // namespace nodal
