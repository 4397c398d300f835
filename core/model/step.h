#pragma once

#include "core/model/case.h"

namespace nodal {

// What a Change does, wherever anything depends on that. The journal stores the code.
enum class Step {
    Declare,
    UpdateDeclaration,
    PostInputs,
    AdvanceClock,
    DelayVoluntarily,
    CancelVoluntarily,
    RequestExemption,
    GrantExemption,
    RefuseExemption,
    ConvertToForced,
    ConsentToRecall,
    IssueOdi,
    IssueLocal,
    ExtendOdi,
    WithdrawOdi,
    ReadBack,
    Reissue,
    Confirm,
    Reschedule,
    IssueRuc,
    WithdrawRuc,
    OptOut,
    ApproveDecommit,
    PublishDam,
    AddClaimItem,
    Import,
    Edit,
    EditSettings,
    EndEmergency,
    RetractMove,
    ApproveOutage,
    RejectOutage,
    KeepScenario,
    Note,
    HandOver,
    ReadBackRuc
};
Codes<Step> codesOf(Step);

// None for a code that nothing depends on, or that a later release wrote.
inline std::optional<Step> stepOf(const Change& change) {
    return fromCode<Step>(change.action);
}

// Taken by a QSE, and only recorded by the operator.
bool isQseStep(Step step);
bool isRucStep(Step step);

} // namespace nodal
