#include "core/model/step.h"

namespace nodal {

Codes<Step> codesOf(Step /*tag*/) {
    using S = Step;
    return {{S::Declare, "declare"},
            {S::UpdateDeclaration, "update_declaration"},
            {S::PostInputs, "post_inputs"},
            {S::AdvanceClock, "advance_clock"},
            {S::DelayVoluntarily, "delay_voluntarily"},
            {S::CancelVoluntarily, "cancel_voluntarily"},
            {S::RequestExemption, "request_exemption"},
            {S::GrantExemption, "grant_exemption"},
            {S::RefuseExemption, "refuse_exemption"},
            {S::ConvertToForced, "convert_to_forced"},
            {S::ConsentToRecall, "consent_to_recall"},
            {S::IssueOdi, "issue_odi"},
            {S::IssueLocal, "issue_local"},
            {S::ExtendOdi, "extend_odi"},
            {S::WithdrawOdi, "withdraw_odi"},
            {S::ReadBack, "read_back"},
            {S::Reissue, "reissue"},
            {S::Confirm, "confirm"},
            {S::Reschedule, "reschedule"},
            {S::IssueRuc, "issue_ruc"},
            {S::WithdrawRuc, "withdraw_ruc"},
            {S::OptOut, "opt_out"},
            {S::ApproveDecommit, "approve_decommit"},
            {S::PublishDam, "publish_dam"},
            {S::AddClaimItem, "add_claim_item"},
            {S::Import, "import"},
            {S::Edit, "edit"},
            {S::EditSettings, "edit_settings"},
            {S::EndEmergency, "end_emergency"},
            {S::RetractMove, "retract_move"},
            {S::ApproveOutage, "approve_outage"},
            {S::RejectOutage, "reject_outage"},
            {S::KeepScenario, "keep_scenario"},
            {S::Note, "note"},
            {S::HandOver, "hand_over"},
            {S::ReadBackRuc, "read_back_ruc"}};
}

bool isQseStep(Step step) {
    using S = Step;
    return step == S::DelayVoluntarily || step == S::CancelVoluntarily || step == S::RequestExemption ||
           step == S::ConvertToForced || step == S::ConsentToRecall || step == S::ReadBack || step == S::RetractMove;
}

bool isRucStep(Step step) {
    return step == Step::IssueRuc || step == Step::WithdrawRuc || step == Step::OptOut || step == Step::ApproveDecommit;
}

} // namespace nodal
