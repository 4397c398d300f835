#pragma once

#include "core/commitment/plant/plant.h"

namespace nodal::engine {

// A row that ties plants, or other columns, together. An unbounded penalty makes that side hard.
struct SharedRow {
    double lower = -unbounded;
    double upper = unbounded;
    double belowPenalty = unbounded;
    double abovePenalty = unbounded;
};

// A decision that is no plant's: a side column, storage, or unmet reserve demand.
struct SharedColumn {
    struct Entry {
        int row;
        double value;
    };
    struct Injection {
        int hour;
        int site;
        double mw;
    };

    double cost = 0;
    double lower = 0;
    double upper = unbounded;
    bool isInteger = false;
    std::vector<Entry> entries;
    std::vector<Injection> injections; // These enter the balance rows too.
};

struct UnitTerm {
    int row;
    SideTerm term;
};

// The shared columns of a store in one hour; -1 where there is none.
struct StoreColumns {
    int charge = -1;
    int discharge = -1;
    int stored = -1;
    std::vector<int> reserves; // By product.
    int firstRow = 0;          // Its own rows are [firstRow, endRow).
    int endRow = 0;
    int endColumn = 0; // Its columns are [charge, endColumn).
};

// A problem as plants, joined by shared rows. It never changes, so any thread may read it.
struct Model {
    explicit Model(const CommitmentProblem& stated);

    int hours() const { return problem.hours(); }
    int products() const { return static_cast<int>(problem.reserves.size()); }
    int plantCount() const { return static_cast<int>(plants.size()); }
    static int balanceRow(int hour) { return hour; }
    int reserveRow(int product, int hour) const { return (1 + product) * hours() + hour; }
    int sideRow(int index) const { return (1 + products()) * hours() + index; }
    bool hasNetwork() const;
    bool hasIntegerColumns() const;
    // So large that its linear programs should leave most dispatch frozen.
    bool isLarge() const;
    int siteOfStore(int store) const { return columns[storeColumns[store][0].charge].injections[0].site; }
    // What gaps and tolerances are shares of. Where security comes first its penalties are left out, as they dwarf
    // cost.
    double scaleOf(double objective, double penaltyPaid) const;

    // With everything off and at zero.
    Schedule emptySchedule() const;
    std::vector<Pattern> patternsOf(const Schedule& schedule) const;

    const CommitmentProblem& problem;
    std::vector<Plant> plants;
    std::vector<Site> sites;
    std::vector<int> siteOfUnit;
    std::vector<SharedRow> rows;
    std::vector<SharedColumn> columns; // The side columns come first.
    std::vector<std::vector<UnitTerm>> termsOfUnit;
    std::vector<std::vector<StoreColumns>> storeColumns;
};

std::vector<OnByHour> onOf(const Schedule& schedule);

} // namespace nodal::engine
