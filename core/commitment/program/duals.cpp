#include "core/commitment/program/duals.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace nodal::engine {

CommitmentPrices pricesOf(const Model& model, const Duals& duals) {
    const auto slice = [&duals](int first, std::size_t count) {
        return std::vector<double>(duals.rows.begin() + first, duals.rows.begin() + first + static_cast<long>(count));
    };
    CommitmentPrices prices{slice(0, model.hours()), {}, slice(model.sideRow(0), model.problem.sideRows.size())};
    for (int product = 0; product < model.products(); ++product) {
        prices.reserve.push_back(slice(model.reserveRow(product, 0), model.hours()));
        for (double& price : prices.reserve.back())
            price = std::max(0.0, price);
    }
    for (const auto& [cut, price] : duals.cuts)
        for (const WatchedLimit& member : cut->members)
            prices.limits.push_back({member, price / static_cast<double>(cut->members.size())});
    std::sort(prices.limits.begin(), prices.limits.end(),
              [](const BindingLimit& a, const BindingLimit& b) { return a.watched < b.watched; });
    return prices;
}

PriceBook::PriceBook(const Model& model, Duals duals) : m_model(model), m_duals(std::move(duals)) {
    for (std::size_t i = 0; i < model.rows.size(); ++i) {
        const SharedRow& row = model.rows[i];
        m_duals.rows[i] = std::clamp(m_duals.rows[i], std::isfinite(row.upper) ? -row.abovePenalty : 0,
                                     std::isfinite(row.lower) ? row.belowPenalty : 0);
    }
    for (int hour = 0; hour < model.hours(); ++hour)
        m_energy.emplace_back(model.sites.size(), m_duals.rows[Model::balanceRow(hour)]);
    std::map<std::pair<int, std::pair<LimitKind, int>>, double> takenOfPenalty;
    for (auto& [cut, price] : m_duals.cuts) {
        double& taken = takenOfPenalty[{cut->hour(), cut->element()}];
        price = std::clamp(price, 0.0, std::max(0.0, cut->penalty - taken));
        taken += model.problem.chargesBranchOnce ? price : 0;
        ByHour& energy = m_energy[cut->hour()];
        for (std::size_t site = 0; site < energy.size(); ++site)
            energy[site] -= price * cut->factors[site];
    }
}

void PriceBook::fill(const Plant& plant, PlantPrices& prices) const {
    const int hours = m_model.hours();
    prices.resize(plant.modes.size());
    for (int m = 0; m < plant.modeCount(); ++m) {
        const int unit = plant.modes[m].index;
        ModePrices& paid = prices[m];
        paid.energy.resize(hours);
        for (int hour = 0; hour < hours; ++hour)
            paid.energy[hour] = m_energy[hour][m_model.siteOfUnit[unit]];
        paid.on.assign(hours, 0);
        paid.start.assign(hours, 0);
        paid.reserve.resize(m_model.products());
        for (int product = 0; product < m_model.products(); ++product) {
            const auto first = m_duals.rows.begin() + m_model.reserveRow(product, 0);
            paid.reserve[product].assign(first, first + hours);
        }
        for (const auto& [row, term] : m_model.termsOfUnit[unit]) {
            using Of = SideTerm::Of;
            ByHour& list = term.of == Of::On       ? paid.on
                           : term.of == Of::Start  ? paid.start
                           : term.of == Of::Output ? paid.energy
                                                   : paid.reserve[term.product];
            list[term.hour] += m_duals.rows[row] * term.value;
        }
    }
}

ModePrices PriceBook::storePrices(int store) const {
    ModePrices paid;
    for (int hour = 0; hour < m_model.hours(); ++hour)
        paid.energy.push_back(m_energy[hour][m_model.siteOfStore(store)]);
    for (int product = 0; product < m_model.products(); ++product) {
        const auto first = m_duals.rows.begin() + m_model.reserveRow(product, 0);
        paid.reserve.emplace_back(first, first + m_model.hours());
    }
    return paid;
}

double PriceBook::reducedCost(const SharedColumn& column) const {
    double cost = column.cost;
    for (const SharedColumn::Entry& entry : column.entries)
        cost -= m_duals.rows[entry.row] * entry.value;
    for (const SharedColumn::Injection& injection : column.injections)
        cost -= m_energy[injection.hour][injection.site] * injection.mw;
    return cost;
}

double PriceBook::boundWithoutPlants() const {
    double bound = 0;
    for (std::size_t i = 0; i < m_model.rows.size(); ++i)
        if (const double dual = m_duals.rows[i]; dual != 0)
            bound += dual * (dual > 0 ? m_model.rows[i].lower : m_model.rows[i].upper);
    for (const auto& [cut, price] : m_duals.cuts)
        bound -= price * cut->boundMw;
    for (const SharedColumn& column : m_model.columns) {
        const double cost = reducedCost(column);
        const double value = cost > 0 ? column.lower : column.upper;
        if (std::isfinite(value) || std::abs(cost) > 1e-6) // The solver's tolerance must not make it infinite.
            bound += cost * value;
    }
    return bound;
}

} // namespace nodal::engine
