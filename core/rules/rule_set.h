#pragma once

#include "core/base/json.h"

#include <stdexcept>

// Rule sets are data. resources/rules/<topic>.json lists a topic's parameters:
//
//     "wait_hours": {"value": 24, "section": "3.1.4.6(1)(b)", "about": "Least wait between ...",
//                    "rtc": {"value": 12, "section": "3.1.6.9(3)"}}
//
// `value` holds in every built-in set that has no entry of its own. Code reads a topic as a struct with
// `static constexpr const char* topic` and fields().
namespace nodal {

struct RuleParameter {
    QString topic;
    QString key;
    QJsonValue value;
    QString section;
    QString about;
    bool isChanged = false; // From the built-in set that this one was copied from.
};

class RuleSet {
public:
    // "2012", "nprr930", "2025" and "rtc".
    static QStringList builtInNames();
    // The name of the built-in set that is nearest to the rules of that Operating Day.
    static QString inForceOn(QDate day);
    static Outcome<RuleSet> builtIn(const QString& name);
    // Reads {"name": ..., "base": ..., "<topic>": {"<key>": value}}. What it leaves out comes from the base.
    static Outcome<RuleSet> fromJsonObject(const QJsonObject& json);
    // Every value, in that form.
    QJsonObject toJsonObject() const;

    const QString& name() const { return m_name; }
    const QString& base() const { return m_base; }
    RuleSet renamed(const QString& name) const;
    // Refuses an unknown parameter. The catalog's checkRules() judges the value.
    Outcome<RuleSet> with(const QString& topic, const QString& key, const QJsonValue& value) const;

    std::vector<RuleParameter> parameters() const;
    // The Protocol section behind a parameter, in this set.
    QString section(const QString& topic, const QString& key) const;

    template <class Rules>
    Outcome<Rules> tryGet() const {
        return fromJson<Rules>(m_values.value(QLatin1String(Rules::topic)));
    }
    // Parses the topic on every call, so keep it out of loops. Rule sets are checked when they are loaded.
    template <class Rules>
    Rules get() const {
        Outcome<Rules> rules = tryGet<Rules>();
        if (!rules)
            throw std::logic_error(Rules::topic + (" rules: " + describe(rules.problems()).toStdString()));
        return *std::move(rules);
    }

    bool operator==(const RuleSet&) const = default;

private:
    QString m_name;
    QString m_base;
    QJsonObject m_values;
};

} // namespace nodal
