#include "core/commitment/search/moving_prices.h"

#include <cmath>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr double reserveStiffness = 6; // Against energy: far fewer MW answer to the price of a reserve.
constexpr double tightWithinMw = 5;

// Its size and its average cost at full output.
PriceStep fullLoadOf(const Mode& mode, int hour) {
    const ModeHour& now = mode.hours[hour];
    double cost = now.onCost;
    for (const PriceStep& step : mode.steps(hour))
        cost += step.mw * step.price;
    const double mw = now.lowMw + now.spanMw;
    return mw > 0 ? PriceStep{mw, cost / mw} : PriceStep{};
}

std::vector<PriceStep> supplyIn(const Model& model, int hour) {
    std::vector<PriceStep> supply;
    for (const Plant& plant : model.plants)
        if (const int mode = plant.modeCount() - 1; plant.allowed[hour].has(mode))
            supply.push_back(fullLoadOf(plant.modes[mode], hour));
    std::sort(supply.begin(), supply.end(), [](PriceStep a, PriceStep b) { return a.price < b.price; });
    return supply;
}

double priceAt(const std::vector<PriceStep>& supply, double wantedMw) {
    double price = 0;
    for (std::size_t i = 0; i < supply.size() && wantedMw > 0; ++i) {
        price = supply[i].price;
        wantedMw -= supply[i].mw;
    }
    return price;
}

// With bids for energy taken in full.
ByHour wantedMwOf(const Model& model) {
    ByHour wantedMw = model.problem.demandMw;
    for (const SharedColumn& column : model.columns)
        if (column.injections.size() == 1 && column.entries.empty() && std::isfinite(column.upper))
            wantedMw[column.injections[0].hour] -= std::min(0.0, column.injections[0].mw * column.upper);
    return wantedMw;
}

} // namespace

MovingPrices::MovingPrices(const Context& context, const Cuts& known)
    : m_context(context), m_hours(context.model.hours()), m_siteSizeMw(context.model.sites.size()) {
    const Model& model = context.model;
    const ByHour wantedMw = wantedMwOf(model);
    for (const Plant& plant : model.plants) {
        double sizeMw = 0;
        for (const ModeHour& hour : plant.modes.back().hours)
            sizeMw = std::max(sizeMw, hour.lowMw + hour.spanMw);
        m_siteSizeMw[model.siteOfUnit[plant.modes.back().index]] += sizeMw;
    }
    const double sizeMw = std::max(1.0, std::accumulate(m_siteSizeMw.begin(), m_siteSizeMw.end(), 0.0));
    ByHour meritPrices;
    double sum = 0;
    for (int hour = 0; hour < model.hours(); ++hour) {
        const std::vector<PriceStep> supply = supplyIn(model, hour);
        meritPrices.push_back(priceAt(supply, wantedMw[hour]));
        sum += std::abs(priceAt(supply, std::max(wantedMw[hour], 0.6 * sizeMw)));
    }
    m_typicalPrice = sum > 0 ? sum / model.hours() : 1;
    for (int hour = 0; hour < model.hours(); ++hour) {
        for (int product = -1; product < model.products(); ++product) {
            const SharedRow& row = model.rows[model.reserveRow(product, hour)];
            m_hours[hour].rows.push_back({row.lower, product < 0 ? meritPrices[hour] : 0,
                                          m_typicalPrice / sizeMw * (product < 0 ? 1 : reserveStiffness),
                                          product < 0 ? -row.abovePenalty : 0, row.belowPenalty});
        }
        m_hours[hour].siteMw.resize(model.sites.size());
    }
    for (const Cut& cut : known)
        add(cut);
    for (Hour& hour : m_hours)
        layOut(hour);
    setStiffness(1);
}

// A cut is priced with its common factor taken out, so that it and the balance move different sites' prices.
void MovingPrices::add(const Cut& cut) {
    Hour& hour = m_hours[cut->hour()];
    hour.known.insert(cut->members.begin(), cut->members.end());
    double reachMw = 1e-3;
    for (std::size_t site = 0; site < m_siteSizeMw.size(); ++site)
        reachMw += std::pow(cut->factors[site] - cut->commonFactor, 2) * m_siteSizeMw[site];
    Price price{cut->excessMw(hour.siteMw) + cut->commonFactor * hour.rows[0].missingMw, 0, m_typicalPrice / reachMw, 0,
                cut->penalty};
    price.now = priceAfter(price, 0);
    hour.cuts.push_back({cut, price});
}

void MovingPrices::layOut(Hour& hour) const {
    hour.reliefs.clear();
    for (std::size_t site = 0; site < m_siteSizeMw.size(); ++site)
        for (const auto& [cut, price] : hour.cuts)
            hour.reliefs.push_back(static_cast<float>(cut->commonFactor - cut->factors[site]));
}

void MovingPrices::visit(auto& hour, const Change& change, auto&& visit) {
    visit(hour.rows[1 + change.product], change.mw);
    const float* relief = hour.reliefs.data() + change.site * hour.cuts.size();
    if (change.product < 0)
        for (auto& [cut, price] : hour.cuts)
            visit(price, *relief++ * change.mw);
}

double MovingPrices::priceOf(const Change& change) const {
    double sum = 0;
    visit(m_hours[change.hour], change, [&sum](const Price& price, double mw) { sum += price.now * mw; });
    return sum;
}

void MovingPrices::fill(int site, ModePrices& prices) const {
    for (int hour = 0; hour < std::ssize(m_hours); ++hour) {
        prices.energy[hour] = priceOf({hour, site, -1, 1});
        for (std::size_t product = 0; product < prices.reserve.size(); ++product)
            prices.reserve[product][hour] = m_hours[hour].rows[1 + product].now;
    }
}

void MovingPrices::fill(const Plant& plant, PlantPrices& prices) const {
    const Model& model = m_context.model;
    if (prices.size() != plant.modes.size())
        prices = freePrices(model.problem, plant);
    for (int mode = 0; mode < plant.modeCount(); ++mode)
        fill(model.siteOfUnit[plant.modes[mode].index], prices[mode]);
}

// The net cost of a further step rises from its start to its end; taken as linear, it crosses zero at the answer.
double MovingPrices::bestShare(const std::vector<Change>& changes, double cost) {
    const auto slopeAt = [&](double share) {
        double slope = cost;
        for (const Change& change : changes)
            visit(m_hours[change.hour], change,
                  [&](const Price& price, double mw) { slope -= mw * priceAfter(price, share * mw); });
        return slope;
    };
    double atStart = cost;
    for (const Change& change : changes)
        atStart -= priceOf(change);
    if (atStart >= -1e-9)
        return 0;
    const double atEnd = slopeAt(1);
    return atEnd <= 0 ? 1 : atStart / (atStart - atEnd);
}

void MovingPrices::apply(const std::vector<Change>& changes, double share) {
    for (const Change& change : changes) {
        visit(m_hours[change.hour], change, [&](Price& price, double mw) {
            price.missingMw -= share * mw;
            price.now = priceAfter(price, 0);
        });
        if (change.product < 0)
            m_hours[change.hour].siteMw[change.site] += share * change.mw;
    }
}

void MovingPrices::forEachPrice(const std::function<void(Price&)>& visit) {
    for (Hour& hour : m_hours) {
        for (Price& price : hour.rows)
            visit(price);
        for (CutPrice& each : hour.cuts)
            visit(each.price);
    }
}

void MovingPrices::setStiffness(double stiffness) {
    m_stiffness = stiffness;
    forEachPrice([this](Price& price) { price.now = priceAfter(price, 0); });
}

void MovingPrices::moveAnchors(double shareOfMean) {
    forEachPrice([&](Price& price) {
        price.anchor = price.now;
        price.mean += shareOfMean * (price.anchor - price.mean);
        price.now = priceAfter(price, 0);
    });
}

void MovingPrices::screen() {
    if (!m_context.model.hasNetwork())
        return;
    m_context.forEach(static_cast<int>(m_hours.size()), [&](int hour, int) {
        const Cuts found = findCuts(m_context.model, hour, m_hours[hour].siteMw, m_hours[hour].known, false);
        for (const Cut& cut : found)
            add(cut);
        if (!found.empty())
            layOut(m_hours[hour]);
    });
}

Duals MovingPrices::duals() const {
    const Model& model = m_context.model;
    Duals duals{std::vector<double>(model.rows.size())};
    for (int hour = 0; hour < model.hours(); ++hour) {
        for (int product = -1; product < model.products(); ++product)
            duals.rows[model.reserveRow(product, hour)] = m_hours[hour].rows[1 + product].mean;
        for (const auto& [cut, price] : m_hours[hour].cuts) {
            duals.cuts.push_back({cut, price.mean});
            duals.rows[Model::balanceRow(hour)] += price.mean * cut->commonFactor;
        }
    }
    return duals;
}

void MovingPrices::sortCuts(Cuts& tight, Cuts& slack) const {
    for (const Hour& hour : m_hours)
        for (const auto& [cut, price] : hour.cuts)
            (price.now > 0 || price.missingMw > -tightWithinMw ? tight : slack).push_back(cut);
}

} // namespace nodal::engine
