#pragma once

#include "core/commitment/plant/priced_mode.h"
#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

#include <algorithm>

namespace nodal::engine {

// The prices of energy, reserves and limits while an opening is sought. Each is its anchor plus its stiffness times
// what is missing, and between sweeps the anchors follow. Other shared rows keep a price of 0.
class MovingPrices {
public:
    // A change in what is supplied: energy at a site, or else a reserve product.
    struct Change {
        int hour;
        int site;
        int product;
        double mw;
    };

    MovingPrices(const Context& context, const Cuts& known);

    double typicalPrice() const { return m_typicalPrice; }
    double priceOf(const Change& change) const;
    void fill(const Plant& plant, PlantPrices& prices) const;
    void fill(int site, ModePrices& prices) const;

    // The share of these changes that is best, if all of them would add `cost` to the offers taken.
    double bestShare(const std::vector<Change>& changes, double cost);
    void apply(const std::vector<Change>& changes, double share);

    void setStiffness(double stiffness);
    // The mean of the anchors moves that share of the way toward them.
    void moveAnchors(double shareOfMean);
    void screen();

    // The means.
    Duals duals() const;
    void sortCuts(Cuts& tight, Cuts& slack) const;

private:
    struct Price {
        double missingMw = 0;
        double anchor = 0;
        double perMw = 0; // At a stiffness of 1.
        double lowest = 0;
        double highest = 0;
        double now = 0;
        double mean = 0;
    };
    struct CutPrice {
        Cut cut;
        Price price;
    };
    struct Hour {
        std::vector<Price> rows; // Energy, then each product.
        std::vector<CutPrice> cuts;
        std::vector<float> reliefs; // By site, then cut: what a MW takes off it. Laid out so for speed.
        std::vector<double> siteMw;
        std::set<WatchedLimit> known;
    };

    double priceAfter(const Price& price, double suppliedMw) const {
        return std::clamp(price.anchor + m_stiffness * price.perMw * (price.missingMw - suppliedMw), price.lowest,
                          price.highest);
    }
    void add(const Cut& cut);
    void layOut(Hour& hour) const;
    // Calls visit(price, mw) for each price that the change supplies.
    static void visit(auto& hour, const Change& change, auto&& visit);
    void forEachPrice(const std::function<void(Price&)>& visit);

    Context m_context;
    std::vector<Hour> m_hours;
    std::vector<double> m_siteSizeMw;
    double m_typicalPrice = 1;
    double m_stiffness = 1;
};

} // namespace nodal::engine
