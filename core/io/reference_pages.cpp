#include "core/io/reference_pages.h"

#include "core/base/text.h"
#include "core/catalog/glossary.h"
#include "core/catalog/product_catalog.h"
#include "core/io/table_notes.h"
#include "core/rules/rule_set.h"
#include "core/rules/rule_table.h"

namespace nodal {
namespace {

QString markdownRow(QStringList cells) {
    return "| " + cells.replaceInStrings("|", "\\|").replaceInStrings("*", "\\*").join(" | ") + " |\n";
}

QString markdownHeader(const QStringList& titles) {
    return markdownRow(titles) + QStringLiteral("|---").repeated(titles.size()) + "|\n";
}

QString whatColumnHolds(const ColumnSchema& column) {
    static const QStringList kinds{"Text", "Number", "Whole number", "Yes or no", "Time", "Date"};
    const Field& field = column.field;
    if (column.type == ColumnType::Choice)
        return column.choices.join(", ");
    if (field.target)
        return QStringLiteral("Names one of: %1").arg(field.target);
    QString text = kinds.at(static_cast<int>(column.type));
    if (std::isfinite(field.minimum))
        text += " from " + exactNumber(field.minimum);
    if (std::isfinite(field.maximum))
        text += " to " + exactNumber(field.maximum);
    return text;
}

} // namespace

QString tablesReference() {
    std::vector<const TableSchema*> tables = catalog().tables;
    std::ranges::sort(tables, {}, &TableSchema::name);
    QString text;
    for (const TableSchema* table : tables) {
        text += QStringLiteral("\n## %1\n\n%2\n\n").arg(table->name, tableNote(table->name)) +
                markdownHeader({"Column", "Holds", "Needed"});
        for (const ColumnSchema& column : table->columns)
            text += markdownRow({u'`' + column.name + u'`', whatColumnHolds(column),
                                 column.field.isKey        ? (column.field.isRequired ? "Key" : "Key, may be blank")
                                 : column.field.isRequired ? "Yes"
                                                           : ""});
    }
    return text.mid(1);
}

QString parametersReference() {
    const RuleSet usual = *RuleSet::builtIn(CaseSettings().rules);
    std::map<QString, QStringList> departures;
    const std::vector<RuleParameter> parameters = usual.parameters();
    for (const QString& name : RuleSet::builtInNames()) {
        const std::vector<RuleParameter> others = RuleSet::builtIn(name)->parameters();
        for (size_t i = 0; i < parameters.size(); ++i)
            if (others.at(i).value != parameters[i].value)
                departures[others[i].topic + u'.' + others[i].key] << name + ": " + ruleValueText(others[i].value);
    }
    const auto brief = [](const QString& value) {
        constexpr int mostCharacters = 60;
        return value.size() > mostCharacters ? value.left(mostCharacters) + u'…' : value;
    };
    QString text;
    QString topic;
    for (const RuleParameter& parameter : parameters) {
        if (std::exchange(topic, parameter.topic) != parameter.topic)
            text += QStringLiteral("\n## %1\n\n").arg(topic) +
                    markdownHeader({"Parameter", "Meaning", "Section", usual.name(), "Other sets"});
        QStringList others = departures[topic + u'.' + parameter.key];
        std::ranges::transform(others, others.begin(), brief);
        text += markdownRow({u'`' + parameter.key + u'`', parameter.about, parameter.section,
                             brief(ruleValueText(parameter.value)), others.join("; ")});
    }
    return text.mid(1);
}

QString glossaryReference() {
    QString text = markdownHeader({"Term", "Stands for", "Meaning"});
    for (const Term& term : glossary())
        text += markdownRow({term.acronym, term.name, term.meaning});
    return text;
}

} // namespace nodal
