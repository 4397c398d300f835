#pragma once

#include "core/base/report.h"
#include "core/rules/rule_set.h"

namespace nodal {

// A row for each parameter, keyed "topic.key". Values changed from the built-in set stand out.
ReportTable ruleTable(const RuleSet& rules);

// A parameter's value as a person types it: JSON, with no quotes round plain text.
QString ruleValueText(const QJsonValue& value);
QJsonValue parseRuleValue(const QString& text);

} // namespace nodal
