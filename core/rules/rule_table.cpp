#include "core/rules/rule_table.h"

#include "core/base/text.h"

#include <QJsonDocument>

namespace nodal {

ReportTable ruleTable(const RuleSet& rules) {
    constexpr int mostValueCharacters = 36;
    ReportTable table{Text::tr("Parameters"),
                      {{Text::tr("Parameter")}, {Text::tr("Value")}, {Text::tr("Section")}, {Text::tr("Meaning")}}};
    for (const RuleParameter& parameter : rules.parameters()) {
        const QString name = parameter.topic + u'.' + parameter.key;
        const QString value = ruleValueText(parameter.value);
        const QString shown =
            value.size() > mostValueCharacters ? value.left(mostValueCharacters) + QStringLiteral("…") : value;
        const QString about = QCoreApplication::translate("nodal::Text", parameter.about.toUtf8().constData());
        table.rows.push_back({{name, shown, parameter.section, about},
                              parameter.isChanged ? Tone::Strong : Tone::Normal,
                              name,
                              about + u'\n' + name + " = " + value});
    }
    return table;
}

QString ruleValueText(const QJsonValue& value) {
    if (value.isString())
        return value.toString();
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1));
}

QJsonValue parseRuleValue(const QString& text) {
    const QJsonArray wrapped = QJsonDocument::fromJson('[' + text.toUtf8() + ']').array();
    return wrapped.size() == 1 ? wrapped.first() : QJsonValue(text.trimmed());
}

} // namespace nodal
