#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

// One zone's forecast load for one hour. With a network, a zone is a bus area.
struct ZoneLoad {
    Time start;
    QString zone;
    double mw = 0;

    static constexpr const char* tableName = "load";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("zone", s.zone, Field::optionalKey());
        v("mw", s.mw, Field::required().between(0, 1e7));
    }
    QString problem() const;
};

// A DC Tie Schedule. Imports are positive; an export adds to the load.
struct TieSchedule {
    QString tie;
    std::optional<int> bus; // Blank: spread as the load is.
    Time start;
    Time end;
    double importMw = 0;

    static constexpr const char* tableName = "dc_ties";
    static void fields(auto& s, auto& v) {
        v("tie", s.tie, Field::key());
        v("bus", s.bus, Field::optional().refersTo("bus"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("import_mw", s.importMw, Field::required().between(-1e6, 1e6));
    }
};

class Case;

// The sum over zones, DC Ties apart. An hour with no rows has no value: it is unknown, not zero.
std::vector<std::optional<double>> systemLoadMw(const Case& grid, const Horizon& horizon);
// Net DC Tie imports by hour; a schedule counts for the part of an hour that it covers.
std::vector<double> tieImportMw(const Case& grid, const Horizon& horizon);
// System load less DC Tie imports, or a problem that names the hours with no load.
Outcome<std::vector<double>> demandMw(const Case& grid, const Horizon& horizon);
// [hour][bus index]: each zone spread by its buses' own load, DC Ties apart. One bus where there is no network.
std::vector<std::vector<double>> busLoadMw(const Case& grid, const Horizon& horizon);
// From the first hour with load to the last; no hours if there is none.
Horizon loadHorizon(const Case& grid);

} // namespace nodal
