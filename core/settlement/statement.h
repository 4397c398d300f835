#pragma once

#include "core/model/resource.h"
#include "core/model/ruc_instruction.h"
#include "core/settlement/money/figure.h"

// What settlement gives. Paid to a QSE is negative, and charged is positive.
namespace nodal {

enum class Determinant {
    DamMakeWhole,
    DamMakeWholeCharge,
    RucMakeWhole,
    RucCapacityShort,
    RucUplift,
    RucClawback,
    RucClawbackPayment,
    RucDecommitment,
    RucDecommitmentCharge,
    Deviation,
    DeviationPayment,
    EmergencyEnergy,
    EmergencyEnergyCharge,
    RmrAdjustment,
    ObligationSale,
    OptionSale,
    FlowgateSale,
    ObligationPurchase,
    OptionPurchase,
    FlowgatePurchase,
    PcrrObligation,
    PcrrOption
};
inline constexpr size_t determinantCount = static_cast<size_t>(Determinant::PcrrOption) + 1;
Codes<Determinant> codesOf(Determinant);
QString determinantName(Determinant determinant);
// The payment or charge that this one recovers or hands back; itself where it is not an allocation.
Determinant allocatedFrom(Determinant determinant);

// One determinant's total for a QSE or a CRR Account Holder.
struct Charge {
    Determinant determinant = Determinant::RucMakeWhole;
    QString qse;
    Money amount;

    static void fields(auto& s, auto& v) {
        v("determinant", s.determinant);
        v("qse", s.qse);
        v("amount", s.amount);
    }
};

struct StatementLine : Charge {
    QString item; // The Resource, RUC run or CRR.
    Time start;
    Figure workings;
    std::optional<int> basis; // Into Settlement::bases: the day's amount of which this is one hour's part.

    static void fields(auto& s, auto& v) {
        Charge::fields(s, v);
        v("item", s.item);
        v("start", s.start);
        v("workings", s.workings);
        v("basis", s.basis);
    }
};

enum class GapKind { Meter, RealTimePrice, DayAheadPrice, ServicePrice, Load, BasePoint, FuelPrice, DamBuyer };
inline Codes<GapKind> codesOf(GapKind /*tag*/) {
    using K = GapKind;
    return {{K::Meter, "meter"},
            {K::RealTimePrice, "rt_price"},
            {K::DayAheadPrice, "dam_price"},
            {K::ServicePrice, "mcpc"},
            {K::Load, "load"},
            {K::BasePoint, "base_point"},
            {K::FuelPrice, "fuel_price"},
            {K::DamBuyer, "dam_buyer"}};
}

// A value that a formula needed and the case lacks. Every amount that rests on it is held back.
struct DataGap {
    GapKind kind = GapKind::Meter;
    QString name;
    Time start;
    Time end;

    static void fields(auto& s, auto& v) {
        v("kind", s.kind);
        v("name", s.name);
        v("start", s.start);
        v("end", s.end);
    }
    QString text() const;
};

// Consecutive hours of one Resource for one reason, within a day.
struct SettledBlock {
    QString resource;
    QString qse;
    Time start;
    int hours = 0;
    RucReason reason = RucReason::Capacity;
    bool isBoughtBack = false;
    double hslMwh = 0;
    Money makeWhole;
    Money clawback;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("qse", s.qse);
        v("start", s.start);
        v("hours", s.hours);
        v("reason", s.reason);
        v("bought_back", s.isBoughtBack);
        v("hsl_mwh", s.hslMwh);
        v("make_whole", s.makeWhole);
        v("clawback", s.clawback);
    }
};

// The RUC totals of a Settlement Interval.
struct RucIntervalTotals {
    Time start;
    Money makeWhole;
    Money capacityShort;
    Money uplift;
    Money clawbackPayment;
    double shortfallMw = 0;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("make_whole", s.makeWhole);
        v("capacity_short", s.capacityShort);
        v("uplift", s.uplift);
        v("clawback_payment", s.clawbackPayment);
        v("shortfall_mw", s.shortfallMw);
    }
};

struct RucRunTotals {
    RucProcess process = RucProcess::Druc;
    Time issued;
    Money makeWhole;
    Money capacityShort;
    double shortfallMwh = 0;

    static void fields(auto& s, auto& v) {
        v("process", s.process);
        v("issued", s.issued);
        v("make_whole", s.makeWhole);
        v("capacity_short", s.capacityShort);
        v("shortfall_mwh", s.shortfallMwh);
    }
};

// What the studies did on a day whose meters and prices they made.
struct StudiedDay {
    QDate day;
    bool ranDam = false; // False: the case already had its awards.
    int damCommitments = 0;
    int rucCommitments = 0;
    double meanDayAheadPrice = 0;
    double meanRealTimePrice = 0;
    double unservedMwh = 0;

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("ran_dam", s.ranDam);
        v("dam_commitments", s.damCommitments);
        v("ruc_commitments", s.rucCommitments);
        v("mean_dam_price", s.meanDayAheadPrice);
        v("mean_rt_price", s.meanRealTimePrice);
        v("unserved_mwh", s.unservedMwh);
    }
};

// What the approved claims of one Resource came to on one day.
struct SettledClaim {
    QString instruction; // Or several, with commas.
    QString resource;
    QDate day;
    Money approved; // The day's part, which joins the RUC Guarantee.
    Money paid;     // By a larger make-whole payment or a smaller clawback.
    Money guarantee;
    Money revenue;

    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction);
        v("resource", s.resource);
        v("day", s.day);
        v("approved", s.approved);
        v("paid", s.paid);
        v("guarantee", s.guarantee);
        v("revenue", s.revenue);
    }
    QString text() const;
};

struct Settlement {
    QDate firstDay;
    QDate lastDay;
    QString rules;
    int intervals = 0;
    std::vector<Charge> charges; // By QSE, then determinant.
    QString qse;                 // The only one whose lines are kept; blank for all.
    bool hasLines = false;
    std::vector<StatementLine> lines;
    std::vector<Figure> bases;
    std::vector<DataGap> missing;
    Money unallocated; // Could not be shared out, for want of something in `missing`.
    std::vector<SettledBlock> rucBlocks;
    std::vector<RucIntervalTotals> rucIntervals;
    std::vector<RucRunTotals> rucRuns;
    std::vector<StudiedDay> studies;
    std::vector<SettledClaim> claims;

    static void fields(auto& s, auto& v) {
        v("first_day", s.firstDay, Field::required());
        v("last_day", s.lastDay, Field::required());
        v("rules", s.rules);
        v("intervals", s.intervals);
        v("charges", s.charges);
        v("qse", s.qse);
        v("has_lines", s.hasLines);
        v("lines", s.lines);
        v("bases", s.bases);
        v("missing", s.missing);
        v("unallocated", s.unallocated);
        v("ruc_blocks", s.rucBlocks);
        v("ruc_intervals", s.rucIntervals);
        v("ruc_runs", s.rucRuns);
        v("studies", s.studies);
        v("claims", s.claims);
    }
    bool hasLinesOf(const QString& party) const { return hasLines && (qse.isEmpty() || qse == party); }
    // Over every QSE, unless one is named.
    Money total(Determinant determinant, const QString& party = {}) const;
    // The payments that are shared out, plus the charges that recover them: zero where settlement is revenue neutral.
    Money imbalance() const;
    // The line's workings, with the day's amount that it is a part of.
    Figure workingsOf(const StatementLine& line) const;
};

} // namespace nodal
