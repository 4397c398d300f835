#include "core/outage/outage_rules.h"

#include "core/base/text.h"
#include "core/rules/rule_set.h"

#include <algorithm>
#include <functional>

namespace nodal {

QString rankOrderName(RankOrder order) {
    return order == RankOrder::Lifo ? Text::tr("Plain LIFO") : Text::tr("Bucket, then LIFO");
}

QString OutageRules::problem() const {
    if (bucketDays.empty() ||
        std::adjacent_find(bucketDays.begin(), bucketDays.end(), std::greater_equal()) != bucketDays.end())
        return Text::tr("bucket_days must list one or more durations, each longer than the last.");
    if (businessClosesHour <= businessOpensHour)
        return Text::tr("business_closes_hour must come after business_opens_hour.");
    return {};
}

DeskTerms::DeskTerms(const RuleSet& rules)
    : isAdopted(rules.get<OutageRules>().isAdopted()), study(isAdopted ? "OAE" : "ODE"),
      instruction(isAdopted ? "OSA" : "ODI"), notice(isAdopted ? QStringLiteral("AAN") : Text::tr("declaration")),
      studyTitle(isAdopted ? Text::tr("Outage Adjustment Evaluation (OAE)")
                           : Text::tr("Outage Delay Evaluation (ODE)")),
      instructionTitle(isAdopted ? Text::tr("Outage Schedule Adjustment (OSA)")
                                 : Text::tr("Outage Delay Instruction (ODI)")),
      noticeTitle(isAdopted ? Text::tr("Advance Action Notice (AAN)")
                            : Text::tr("Declaration of an Emergency Condition")) {}

} // namespace nodal
