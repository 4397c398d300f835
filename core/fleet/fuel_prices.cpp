#include "core/fleet/fuel_prices.h"

#include "core/base/text.h"
#include "core/model/resource.h"
#include "core/model/settlement_tables.h"

namespace nodal {

FuelPrices::FuelPrices(const Case& grid, const OfferRules& rules) {
    m_settingsFrom[Time::min()] = grid.settings;
    m_settingsFrom[Time::min()].fuelIndexPrice = grid.settings.fuelIndexPrice.value_or(rules.estimateFuelPrice);
    for (const FuelPrice& row : grid.rows<FuelPrice>()) {
        CaseSettings& settings = m_settingsFrom[hoursOf(row.day).start] = grid.settings;
        settings.fuelIndexPrice = row.indexPrice;
        if (row.oilPrice)
            settings.fuelOilPrice = row.oilPrice;
    }
    const auto needsPrice = [&rules](const Resource& resource) {
        return !resource.moc || (!resource.minEnergyCost && rules.costCapHeatRates.contains(resource.category));
    };
    if (!grid.settings.fuelIndexPrice && std::ranges::any_of(grid.rows<Resource>(), needsPrice))
        m_estimatedUntil = m_settingsFrom.size() > 1 ? std::next(m_settingsFrom.begin())->first : Time::max();
}

const CaseSettings& FuelPrices::settingsAt(Time time) const {
    return std::prev(m_settingsFrom.upper_bound(time))->second;
}

Problems FuelPrices::warningsFrom(Time time) const {
    if (time >= m_estimatedUntil)
        return {};
    return {Problem::warning(Text::tr("The case has no fuel price, so gas is taken to cost %1/MMBtu. Give "
                                      "fuel_index_price in case.json, or a fuel_prices table.")
                                 .arg(formatDollars(indexPriceAt(time))))};
}

} // namespace nodal
