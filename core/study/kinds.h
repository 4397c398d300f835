#pragma once

// Every kind of study, as a type that ties its name in a session to its options and its result. Catalog::addStudy()
// holds each to the function that runs it. To use one, also include the header that defines those two.
namespace nodal {

template <class OptionsOfStudy, class ResultOfStudy>
struct StudyTypes {
    using Options = OptionsOfStudy;
    using Result = ResultOfStudy;
};

struct OrdcStudy : StudyTypes<struct OrdcOptions, struct OrdcResult> {
    static constexpr const char* name = "ordc";
};
struct AsdcStudy : StudyTypes<struct AsdcOptions, struct AsdcResult> {
    static constexpr const char* name = "asdc";
};
struct AsdcHoursStudy : StudyTypes<struct HourlyAsdcOptions, struct PlanByHour> {
    static constexpr const char* name = "asdc_hours";
};
struct PostedAsdcStudy : StudyTypes<struct HourlyAsdcOptions, struct PostedComparison> {
    static constexpr const char* name = "asdc_comparison";
};
struct AordcFitStudy : StudyTypes<struct AordcFitOptions, struct AordcFit> {
    static constexpr const char* name = "aordc_fit";
};
struct OrdcReplayStudy : StudyTypes<struct ReplayOptions, struct OrdcReplay> {
    static constexpr const char* name = "ordc_replay";
};
struct FlowsStudy : StudyTypes<struct FlowsOptions, struct FlowsResult> {
    static constexpr const char* name = "flows";
};
struct RucStudy : StudyTypes<struct RucOptions, struct RucResult> {
    static constexpr const char* name = "ruc";
};
struct ScedStudy : StudyTypes<struct ScedOptions, struct ScedResult> {
    static constexpr const char* name = "sced";
};
struct ScedDayStudy : StudyTypes<struct ScedDayOptions, struct ScedDay> {
    static constexpr const char* name = "sced_day";
};
struct ScedRulesStudy : StudyTypes<struct RuleComparisonOptions, struct RuleComparison> {
    static constexpr const char* name = "sced_compare";
};
struct ConstraintStudy : StudyTypes<struct ConstraintSummaryOptions, struct ConstraintSummary> {
    static constexpr const char* name = "sced_constraints";
};
struct ShadowCapStudy : StudyTypes<struct ShadowCapOptions, struct ShadowCaps> {
    static constexpr const char* name = "shadow_cap";
};
struct OfferStudy : StudyTypes<struct OfferReviewOptions, struct OfferReview> {
    static constexpr const char* name = "offers";
};
struct DamStudy : StudyTypes<struct DamOptions, struct DamResult> {
    static constexpr const char* name = "dam";
};
struct SettleStudy : StudyTypes<struct SettleOptions, struct Settlement> {
    static constexpr const char* name = "settle";
};
struct SettleRulesStudy : StudyTypes<struct SettlementComparisonOptions, struct SettlementComparison> {
    static constexpr const char* name = "settle_compare";
};
struct OdeStudy : StudyTypes<struct OdeOptions, struct OdeResult> {
    static constexpr const char* name = "ode";
};
struct RiskStudy : StudyTypes<struct RiskOptions, struct RiskResult> {
    static constexpr const char* name = "risk";
};
struct OrdersStudy : StudyTypes<struct OrderComparisonOptions, struct OrderComparison> {
    static constexpr const char* name = "orders";
};
struct RescheduleStudy : StudyTypes<struct ProposalOptions, struct Proposal> {
    static constexpr const char* name = "reschedule";
};

struct StressStudy : StudyTypes<struct StressOptions, struct StressResult> {
    static constexpr const char* name = "stress";
};

struct RequestsStudy : StudyTypes<struct RequestOptions, struct RequestReview> {
    static constexpr const char* name = "requests";
};

} // namespace nodal
