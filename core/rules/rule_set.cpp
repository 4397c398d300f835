#include "core/rules/rule_set.h"

#include "core/base/installation.h"
#include "core/base/text.h"

#include <QDir>
#include <QFile>

#include <algorithm>
#include <array>

namespace nodal {
namespace {

// Every topic file by its name, read once.
const Outcome<QJsonObject>& definitions() {
    static const Outcome<QJsonObject> all = []() -> Outcome<QJsonObject> {
        QJsonObject topics;
        for (const QFileInfo& info : QDir(dataPath("rules")).entryInfoList({"*.json"}, QDir::Files)) {
            QFile file(info.filePath());
            const Outcome<QJsonObject> topic =
                parseJsonObject(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray(), info.filePath());
            if (!topic)
                return topic.problems();
            topics.insert(info.baseName(), *topic);
        }
        if (topics.isEmpty())
            return Problem::failure(Text::tr("The rule sets are missing from %1.").arg(dataPath("rules")));
        return topics;
    }();
    return all;
}

// One attribute of a parameter, from the set's own entry where it has one.
QJsonValue attribute(const QString& topic, const QString& key, const QString& set, const char* name) {
    const QJsonValue parameter = definitions()->value(topic)[key];
    const QJsonValue own = parameter[set][QLatin1String(name)];
    return own.isUndefined() ? parameter[QLatin1String(name)] : own;
}

} // namespace

QStringList RuleSet::builtInNames() {
    return {"2012", "nprr930", "2025", "rtc"};
}

// The ORDC, the $5,000 cap and co-optimisation began on these days.
QString RuleSet::inForceOn(QDate day) {
    const std::array firstDays{QDate(2014, 6, 1), QDate(2022, 1, 1), QDate(2025, 12, 5)};
    return builtInNames().at(std::ranges::upper_bound(firstDays, day) - firstDays.begin());
}

Outcome<RuleSet> RuleSet::builtIn(const QString& name) {
    RuleSet rules;
    rules.m_name = rules.m_base = name.trimmed().toLower();
    if (!builtInNames().contains(rules.m_base))
        return Problem::badInput(notOneOf(name, builtInNames()), {}, 0, "rules");
    if (!definitions())
        return definitions().problems();
    for (const QString& topic : definitions()->keys()) {
        QJsonObject values;
        for (const QString& key : definitions()->value(topic).toObject().keys())
            values.insert(key, attribute(topic, key, rules.m_base, "value"));
        rules.m_values.insert(topic, values);
    }
    return rules;
}

Outcome<RuleSet> RuleSet::fromJsonObject(const QJsonObject& json) {
    const QString base = json.value("base").toVariant().toString();
    if (!builtInNames().contains(base, Qt::CaseInsensitive))
        return Problem::badInput(notOneOf(base, builtInNames()), {}, 0, "base");
    Outcome<RuleSet> built = builtIn(base);
    if (!built)
        return built;
    RuleSet rules = built->renamed(json.value("name").toString(QStringLiteral("custom")));
    Problems problems;
    for (auto topic = json.begin(); topic != json.end(); ++topic) {
        if (topic.key() == u"name" || topic.key() == u"base")
            continue;
        if (!topic->isObject())
            problems.push_back(Problem::badInput(Text::tr("Expected an object in { }."), {}, 0, topic.key()));
        const QJsonObject values = topic->toObject();
        for (auto entry = values.begin(); entry != values.end(); ++entry) {
            if (Outcome<RuleSet> changed = rules.with(topic.key(), entry.key(), entry.value()))
                rules = *std::move(changed);
            else
                append(problems, changed.problems());
        }
    }
    return {rules, problems};
}

QJsonObject RuleSet::toJsonObject() const {
    QJsonObject json = m_values;
    json.insert("name", m_name);
    json.insert("base", m_base);
    return json;
}

RuleSet RuleSet::renamed(const QString& name) const {
    RuleSet copy = *this;
    copy.m_name = name;
    return copy;
}

Outcome<RuleSet> RuleSet::with(const QString& topic, const QString& key, const QJsonValue& value) const {
    QJsonObject values = m_values.value(topic).toObject();
    if (!values.contains(key))
        return Problem::badInput(Text::tr("There is no such rule parameter."), {}, 0, topic + u'.' + key);
    values.insert(key, value);
    RuleSet copy = *this;
    copy.m_values.insert(topic, values);
    return copy;
}

std::vector<RuleParameter> RuleSet::parameters() const {
    std::vector<RuleParameter> all;
    for (const QString& topic : m_values.keys()) {
        const QJsonObject values = m_values.value(topic).toObject();
        for (const QString& key : values.keys())
            all.push_back({topic, key, values.value(key), section(topic, key),
                           attribute(topic, key, m_base, "about").toString(),
                           values.value(key) != attribute(topic, key, m_base, "value")});
    }
    return all;
}

QString RuleSet::section(const QString& topic, const QString& key) const {
    return attribute(topic, key, m_base, "section").toString();
}

} // namespace nodal
