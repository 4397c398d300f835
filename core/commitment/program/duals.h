#pragma once

#include "core/commitment/plant/priced_mode.h"
#include "core/commitment/program/limit_cut.h"

namespace nodal::engine {

// A price on everything that ties plants together.
struct Duals {
    struct OfCut {
        Cut cut;
        double price; // Not negative.
    };

    std::vector<double> rows; // By shared row.
    std::vector<OfCut> cuts;
};

CommitmentPrices pricesOf(const Model& model, const Duals& duals);

// What those duals pay at each site.
class PriceBook {
public:
    // Duals beyond a row's penalties, or of the wrong sign, are brought back within them.
    PriceBook(const Model& model, Duals duals);

    // Reuses the storage of `prices`.
    void fill(const Plant& plant, PlantPrices& prices) const;
    ModePrices storePrices(int store) const;
    double energyPrice(int hour, int site) const { return m_energy[hour][site]; }
    double reducedCost(const SharedColumn& column) const;
    // This, plus the least net cost of every plant, is a lower bound on the objective, whatever the duals.
    double boundWithoutPlants() const;

private:
    const Model& m_model;
    Duals m_duals;
    std::vector<ByHour> m_energy; // By hour, then site.
};

} // namespace nodal::engine
