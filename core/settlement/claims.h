#pragma once

#include "core/base/report.h"
#include "core/settlement/money/money.h"
#include "core/study/inputs.h"

// Claims for the cost of an outage that an ODI or OSA moved (5.6.5).
namespace nodal {

enum class CostItem {
    Staff,
    Replanning,
    EquipmentRental,
    FacilityRental,
    Incidental,
    MovedOutage,
    Hedge,
    Materials,
    Other
};
inline Codes<CostItem> codesOf(CostItem /*tag*/) {
    using C = CostItem;
    return {{C::Staff, "staff"},
            {C::Replanning, "replanning"},
            {C::EquipmentRental, "equipment_rental"},
            {C::FacilityRental, "facility_rental"},
            {C::Incidental, "incidental"},
            {C::MovedOutage, "moved_outage"},
            {C::Hedge, "hedge"},
            {C::Materials, "materials"},
            {C::Other, "other"}};
}
QString costItemName(CostItem item);

struct ClaimItem {
    QString instruction;
    CostItem item = CostItem::Staff;
    double amount = 0;
    QString note;
    bool isDenied = false; // By ERCOT, for want of proof.

    static constexpr const char* tableName = "claim_items";
    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction, Field::required().refersTo("outage_delays"));
        v("item", s.item, Field::required());
        v("amount", s.amount, Field::required().between(0, 1e10));
        v("note", s.note);
        v("denied", s.isDenied);
    }
};

enum class ClaimStep {
    Returned,
    InitialStatement,
    Disputed,
    Attested,
    Documented,
    InformationAsked,
    InformationGiven,
    Rejected,
    BoardAsked,
    BoardApproved,
    Paid,
    TrueUp,
    Invoiced
};
Codes<ClaimStep> codesOf(ClaimStep);
QString claimStepName(ClaimStep step);
// Those that a claim has under these rules, in their usual order.
std::vector<ClaimStep> claimSteps(const RuleSet& rules);

// The day on which a step of a claim was taken.
struct ClaimEvent {
    QString instruction;
    ClaimStep step = ClaimStep::Returned;
    QDate date;

    static constexpr const char* tableName = "claim_events";
    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction, Field::key().refersTo("outage_delays"));
        v("step", s.step, Field::key());
        v("date", s.date, Field::required());
    }
};

enum class ItemVerdict { Allowed, AllowedByBoard, NeedsBoard, Denied, NotAllowed };
Codes<ItemVerdict> codesOf(ItemVerdict);

// Waiting: the step that starts the clock has not been taken.
enum class DeadlineState { Waiting, Open, Met, Late, Overdue, Lapsed };
Codes<DeadlineState> codesOf(DeadlineState);

struct ClaimDeadline {
    ClaimStep step = ClaimStep::Documented;
    ClaimStep after = ClaimStep::Returned;
    QString section;
    std::optional<QDate> due;
    std::optional<QDate> done;
    DeadlineState state = DeadlineState::Waiting;
    std::optional<QDate> from; // The day of `after`.

    static void fields(auto& s, auto& v) {
        v("step", s.step);
        v("after", s.after);
        v("section", s.section);
        v("from", s.from);
        v("due", s.due);
        v("done", s.done);
        v("state", s.state);
    }
};

struct JudgedItem : ClaimItem {
    ItemVerdict verdict = ItemVerdict::Allowed;

    static void fields(auto& s, auto& v) {
        ClaimItem::fields(s, v);
        v("verdict", s.verdict);
    }
};

struct DelayClaim {
    QString instruction;
    QString resource;
    bool isFiled = false; // Everything that the QSE must send came in time.
    Money claimed;
    Money approved; // The allowed items of a filed claim.
    std::vector<JudgedItem> items;
    std::vector<ClaimDeadline> deadlines;

    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction);
        v("resource", s.resource);
        v("filed", s.isFiled);
        v("claimed", s.claimed);
        v("approved", s.approved);
        v("items", s.items);
        v("deadlines", s.deadlines);
    }
};

struct OutageDelay;
// Deadlines are judged at the case's clock.
DelayClaim claimOn(const Inputs& inputs, const OutageDelay& delay);
// One for each instruction. None where the rules have no such instruction.
std::vector<DelayClaim> delayClaims(const Inputs& inputs);
struct ClaimTables {
    ReportTable summary;
    ReportTable items;
    ReportTable deadlines;
};
ClaimTables claimTables(const std::vector<DelayClaim>& claims);
Report claimsReport(const std::vector<DelayClaim>& claims);

Outcome<Change> addClaimItem(const Inputs& inputs, const ClaimItem& item);
// `index` counts the instruction's own costs from 0. With no item, that cost is removed.
Outcome<Change> editClaimItem(const Inputs& inputs, const QString& instruction, int index,
                              const std::optional<ClaimItem>& item);
// Adds the costs, and records on that day each step that a filing needs and that has no date yet.
Outcome<Change> fileClaim(const Inputs& inputs, const QString& instruction, const std::vector<ClaimItem>& items,
                          QDate date);
// The first day on which the step can be taken.
QDate earliestClaimDate(const Case& grid, const OutageDelay& delay, ClaimStep step);
// Replaces an earlier date for the same step.
Outcome<Change> recordClaimEvent(const Inputs& inputs, const ClaimEvent& event);

} // namespace nodal
