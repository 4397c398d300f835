#include "core/io/case_settings_reader.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/table_reader.h"
#include "core/io/table/text_stream.h"

namespace nodal {
namespace {

void flattenSettings(const QJsonObject& object, const QString& prefix, std::vector<Cells>& rows) {
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QJsonValue value = entry.value();
        if (value.isObject())
            flattenSettings(value.toObject(), prefix + entry.key() + u'.', rows);
        else if (!value.isNull())
            rows.push_back({prefix + entry.key(), value.isDouble() ? Cell(value.toDouble()) : Cell(value.toString())});
    }
}

// Every key, with the type of its value.
template <class Settings>
void listSettings(const QString& prefix, std::vector<ColumnSchema>& keys) {
    auto visit = [&](const char* name, const auto& member, const Field& = {}) {
        using Member = std::remove_cvref_t<decltype(member)>;
        if constexpr (std::is_same_v<Member, std::optional<Emergency>>)
            listSettings<Emergency>(prefix + name + u'.', keys);
        else if constexpr (std::is_same_v<Member, RucPenalties>)
            listSettings<RucPenalties>(prefix + name + u'.', keys);
        else
            keys.push_back({prefix + name, table_detail::columnOf<Member>(name, {}).type});
    };
    const Settings sample{};
    Settings::fields(sample, visit);
}

// Gathers values under their keys, however either was spelt.
class SettingsGatherer {
public:
    SettingsGatherer(QString file, Notation notation) : m_file(std::move(file)), m_notation(std::move(notation)) {
        listSettings<CaseSettings>({}, m_keys);
    }

    const ColumnSchema* known(const QString& key) const {
        for (const ColumnSchema& column : m_keys)
            if (headerKey(column.name) == headerKey(key))
                return &column;
        return nullptr;
    }

    void add(const QString& key, std::string_view text, qint64 line) {
        const ColumnSchema* column = known(key);
        if (!column) {
            m_problems.push_back(
                Problem::warning(Text::tr("A case has no such setting, so it is not used."), m_file, line, key));
            return;
        }
        const QString fault = line > 0 ? spreadsheetFault(text, 1, line) : QString();
        const Outcome<Cell> cell = fault.isEmpty() ? m_notation.cell(text, *column) : Problem::badInput(fault);
        if (m_lines.contains(column->name))
            m_problems.push_back(Problem::badInput(Text::tr("%1 is listed twice.").arg(key), m_file, line, key));
        m_lines.insert(column->name, line);
        if (!cell) {
            m_problems.push_back(Problem::badInput(cell.problems().front().cause, m_file, line, column->name));
            m_faulty << column->name;
        } else if (!isBlank(*cell)) {
            const double* number = std::get_if<double>(&*cell);
            set(column->name, number ? QJsonValue(*number) : QJsonValue(exactText(*cell)));
        }
    }

    void addObject(const QJsonObject& object, const QString& prefix) {
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            const QJsonValue value = entry.value();
            const QString key = prefix + entry.key();
            const ColumnSchema* column = known(key);
            if (value.isObject() && prefix.isEmpty() && !column)
                addObject(value.toObject(), key + u'.');
            else if (column && (!value.isString() || column->type == ColumnType::Text))
                set(column->name, value);
            else if (!value.isNull())
                add(key, trimmedBytes(value.toString().toStdString()), 0);
        }
    }

    Outcome<CaseSettings> finish() {
        Outcome<CaseSettings> settings = fromJson<CaseSettings>(m_json);
        for (Problem problem : settings.problems()) {
            problem.file = m_file;
            problem.line = m_lines.value(problem.column);
            if (!m_faulty.contains(problem.column))
                m_problems.push_back(problem);
        }
        if (m_notation.hasAssumedMonthFirst())
            m_problems.push_back(
                Problem::warning(Text::tr("Dates such as 03/04 are read with the month first."), m_file));
        return {settings ? *settings : CaseSettings(), m_problems};
    }

private:
    void set(const QString& path, const QJsonValue& value) {
        if (!path.contains(u'.')) {
            m_json.insert(path, value);
            return;
        }
        QJsonObject group = m_json.value(path.section(u'.', 0, 0)).toObject();
        group.insert(path.section(u'.', 1), value);
        m_json.insert(path.section(u'.', 0, 0), group);
    }

    QString m_file;
    Notation m_notation;
    std::vector<ColumnSchema> m_keys;
    QJsonObject m_json;
    QHash<QString, qint64> m_lines;
    QStringList m_faulty;
    Problems m_problems;
};

Outcome<CaseSettings> settingsFromJson(const Source& source) {
    const Outcome<QByteArray> text = source.text(limits::settingsBytes);
    if (!text)
        return text.problems();
    const QByteArray bytes = decodeText(text->toStdString()).toUtf8();
    const Outcome<QJsonObject> json = parseJsonObject(bytes, source.name);
    if (!json)
        return json.problems();
    // As in a table, one date that can be read only one way settles the others.
    std::vector<Cells> rows;
    flattenSettings(*json, {}, rows);
    QByteArray values = "sep=\t\n";
    for (const Cells& row : rows)
        values += exactText(row.back()).remove(u'"').toUtf8() + '\n';
    SettingsGatherer gatherer(source.name, {memorySource("values.txt", values), ','});
    gatherer.addObject(*json, {});
    const Outcome<CaseSettings> settings = gatherer.finish();
    return {settings ? *settings : CaseSettings(), locateJsonProblems(settings.problems(), bytes, source.name)};
}

Outcome<CaseSettings> settingsFromRows(const Source& source) {
    const auto opened = source.records();
    if (!opened)
        return opened.problems();
    Records& rows = **opened;
    SettingsGatherer gatherer(source.name, {source, rows.separator});
    std::vector<std::string> keysAcross;
    while (rows.line < limits::problems && rows.next()) {
        if (rows.fields.size() < 2)
            continue;
        const QString key = decodeText(rows.fields[0]);
        const QString second = decodeText(rows.fields[1]);
        if (!keysAcross.empty()) {
            for (size_t c = 0; c < std::min(keysAcross.size(), rows.fields.size()); ++c)
                gatherer.add(decodeText(keysAcross[c]), rows.fields[c], rows.line);
        } else if (rows.fields.size() > 2 && gatherer.known(key) && gatherer.known(second)) {
            keysAcross.assign(rows.fields.begin(), rows.fields.end());
        } else if (!key.isEmpty() && (gatherer.known(key) || headerKey(second) != u"value")) {
            gatherer.add(key, rows.fields[1], rows.line);
        }
    }
    if (!rows.fault.isEmpty())
        return Problem::badInput(rows.fault, source.name, rows.line);
    return gatherer.finish();
}

} // namespace

Outcome<CaseSettings> readCaseSettings(const Source& source) {
    return source.openBytes && source.suffix() == u"json" ? settingsFromJson(source) : settingsFromRows(source);
}

std::vector<Cells> settingsRows(const CaseSettings& settings) {
    std::vector<Cells> rows;
    flattenSettings(toJson(settings).toObject(), {}, rows);
    return rows;
}

} // namespace nodal
