#pragma once

#include "core/base/fields.h"

namespace nodal {

class RuleSet;

enum class DelayProcess { Drafted, Adopted };
inline Codes<DelayProcess> codesOf(DelayProcess /*tag*/) {
    return {{DelayProcess::Drafted, "odi"}, {DelayProcess::Adopted, "osa"}};
}

enum class RankOrder { BucketLifo, Lifo };
inline Codes<RankOrder> codesOf(RankOrder /*tag*/) {
    return {{RankOrder::BucketLifo, "bucket-lifo"}, {RankOrder::Lifo, "lifo"}};
}
QString rankOrderName(RankOrder order);

// resources/rules/outage.json says what each means.
struct OutageRules {
    DelayProcess process = DelayProcess::Drafted;
    RankOrder order = RankOrder::BucketLifo;
    std::vector<double> bucketDays;
    double waitHours = 0;
    double waitBusinessHours = 0;
    int businessOpensHour = 0;
    int businessClosesHour = 0;
    bool earlyOutageSkipsBusinessWait = false;
    double growthNoticeHours = 0;
    double postingHours = 0;
    bool exemptionNeedsApproval = false;
    bool recallsWithConsent = false;
    int rescheduleWithinDays = 0;
    int rescheduleSearchDays = 0;
    double leastShiftFactor = 0;
    double leastReliefMw = 0;
    double loadError = 0;
    double windError = 0;
    double solarError = 0;
    double forcedOutageRate = 0;

    static constexpr const char* topic = "outage";
    static void fields(auto& s, auto& v) {
        constexpr Field hours = Field::required().between(0, 1000);
        constexpr Field share = Field::required().between(0, 1);
        v("process", s.process, Field::required());
        v("order", s.order, Field::required());
        v("bucket_days", s.bucketDays, Field::required().between(0.01, 1000));
        v("wait_hours", s.waitHours, hours);
        v("wait_business_hours", s.waitBusinessHours, hours);
        v("business_opens_hour", s.businessOpensHour, Field::required().between(0, 23));
        v("business_closes_hour", s.businessClosesHour, Field::required().between(1, 24));
        v("early_outage_skips_business_wait", s.earlyOutageSkipsBusinessWait, Field::required());
        v("growth_notice_hours", s.growthNoticeHours, hours);
        v("posting_hours", s.postingHours, hours);
        v("exemption_needs_approval", s.exemptionNeedsApproval, Field::required());
        v("recalls_with_consent", s.recallsWithConsent, Field::required());
        v("reschedule_within_days", s.rescheduleWithinDays, Field::required().between(0, 366));
        v("reschedule_search_days", s.rescheduleSearchDays, Field::required().between(1, 366));
        v("least_shift_factor", s.leastShiftFactor, share);
        v("least_relief_mw", s.leastReliefMw, Field::required().between(0.01, 1e4));
        v("load_error", s.loadError, share);
        v("wind_error", s.windError, share);
        v("solar_error", s.solarError, share);
        v("forced_outage_rate", s.forcedOutageRate, share);
    }
    QString problem() const;
    bool isAdopted() const { return process == DelayProcess::Adopted; }
};

// A rule set's own words. The abbreviations are the Protocols', in every language.
struct DeskTerms {
    explicit DeskTerms(const RuleSet& rules);

    bool isAdopted = false;
    QString study;       // ODE or OAE.
    QString instruction; // ODI or OSA.
    QString notice;      // "declaration" or AAN.
    QString studyTitle;
    QString instructionTitle;
    QString noticeTitle;

    // The adopted text numbers its paragraphs differently, so it is cited by section alone.
    QString section(const char* drafted, const char* adopted = "3.1.6.9") const {
        return QString::fromLatin1(isAdopted ? adopted : drafted);
    }
};

} // namespace nodal
