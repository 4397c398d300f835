#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/settlement/statement.h"
#include "core/study/inputs.h"

// An Operating Day in Protocol order. The JSON of these is what `nodaldesk-cli day --json` prints.
namespace nodal {

// The DAM, or a RUC run.
struct DayStep {
    QString study; // "DAM", "DRUC" or "HRUC".
    Time time;
    int commitments = 0;
    double shortfallMwh = 0; // That it foresaw.

    static void fields(auto& s, auto& v) {
        v("study", s.study);
        v("time", s.time);
        v("commitments", s.commitments);
        v("shortfall_mwh", s.shortfallMwh);
    }
};

struct DayHour {
    Time start;
    double loadMwh = 0; // Served.
    std::optional<double> dayAheadPrice;
    double price = 0; // In real time, with adders, weighted by load.
    double unservedMwh = 0;
    double leastPrcMw = 0;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("load_mwh", s.loadMwh);
        v("dam_price", s.dayAheadPrice);
        v("price", s.price);
        v("unserved_mwh", s.unservedMwh);
        v("least_prc_mw", s.leastPrcMw);
    }
};

enum class ShortageCause {
    Foreseen,
    Outturn,
    WithinHour,
    LostCapacity,
    Ramp,
    Storage,
    Transmission,
    Reserve,
    Ordered,
    DearOffers
};
inline Codes<ShortageCause> codesOf(ShortageCause /*tag*/) {
    using C = ShortageCause;
    return {{C::Foreseen, "foreseen"},
            {C::Outturn, "load_above_forecast"},
            {C::WithinHour, "load_within_hour"},
            {C::LostCapacity, "lost_capacity"},
            {C::Ramp, "ramp"},
            {C::Storage, "storage"},
            {C::Transmission, "transmission"},
            {C::Reserve, "reserve"},
            {C::Ordered, "ordered"},
            {C::DearOffers, "offers_above_penalty"}};
}

// Consecutive SCED runs that leave load unserved, and how the worst of them differs from the last RUC's schedule.
struct DayShortage {
    Time start;
    Time end;
    double mwh = 0;
    Time worst;
    double worstMw = 0;
    std::map<ShortageCause, double> causesMw;
    QStringList lostResources;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("end", s.end);
        v("mwh", s.mwh);
        v("worst", s.worst);
        v("worst_mw", s.worstMw);
        v("causes_mw", s.causesMw);
        v("lost_resources", s.lostResources);
    }
};

// Energy is valued at real-time prices, and fuel is left out.
struct QseDay {
    QString qse;
    double energyRevenue = 0;
    double loadPayment = 0;
    double charges = 0; // Paid to it is negative.

    static void fields(auto& s, auto& v) {
        v("qse", s.qse);
        v("energy_revenue", s.energyRevenue);
        v("load_payment", s.loadPayment);
        v("charges", s.charges);
    }
    double net() const { return energyRevenue - loadPayment - charges; }
};

struct OperatingDay {
    QDate day;
    QString rules;
    double unservedMwh = 0;
    double meanPrice = 0;
    double loadPayment = 0;
    double leastPrcMw = 0;
    double eeaHours = 0;
    double makeWhole = 0; // Of the DAM and RUC, as a positive amount.
    double delayCost = 0; // RUC make-whole less clawback, claims included, of the Resources whose outages are delayed.
    std::vector<Charge> charges;
    std::vector<SettledClaim> claims;
    std::vector<DayStep> steps;
    std::vector<DayHour> hours;
    std::vector<DayShortage> shortages;
    std::vector<QseDay> qses;

    static void fields(auto& s, auto& v) {
        v("day", s.day, Field::required());
        v("rules", s.rules);
        v("unserved_mwh", s.unservedMwh);
        v("mean_price", s.meanPrice);
        v("load_payment", s.loadPayment);
        v("least_prc_mw", s.leastPrcMw);
        v("eea_hours", s.eeaHours);
        v("make_whole", s.makeWhole);
        v("delay_cost", s.delayCost);
        v("charges", s.charges);
        v("claims", s.claims);
        v("steps", s.steps);
        v("hours", s.hours);
        v("shortages", s.shortages);
        v("qses", s.qses);
    }
};

struct DayOptions {
    QDate day; // None: dayOfInterest().

    static void fields(auto& s, auto& v) { v("day", s.day); }
};

// The emergency's first day that is not over; else the next day with a load forecast; else the clock's own.
QDate dayOfInterest(const Case& grid);

// The study "day". Of a day that has begun, it runs the hours that are left. It changes nothing in the case.
Outcome<OperatingDay> runOperatingDay(const Inputs& inputs, const DayOptions& options = {},
                                      const Progress& progress = {});

Report operatingDayReport(const Inputs& inputs, const OperatingDay& day);
// When load was not served, and why.
QString shortageText(const DayShortage& shortage);

} // namespace nodal
