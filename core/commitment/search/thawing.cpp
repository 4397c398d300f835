#include "core/commitment/search/thawing.h"

#include "core/commitment/plant/store_planner.h"

#include <algorithm>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr std::size_t mostThawedInHour = 25;
constexpr std::size_t storesThawedAtOnce = 8;
constexpr double penaltyGainPerMw = 500;

// The indices of the greatest gains above `least`.
std::vector<int> greatestGains(const std::vector<double>& gains, double least, std::size_t most) {
    std::vector<int> order;
    for (int i = 0; i < std::ssize(gains); ++i)
        if (gains[i] > least)
            order.push_back(i);
    std::ranges::stable_sort(order, std::greater(), [&gains](int i) { return gains[i]; });
    order.resize(std::min(order.size(), most));
    return order;
}

} // namespace

Thawing::Thawing(const Context& context, int mostStores)
    : m_context(context), m_plantGains(context.model.plants.size(), ByHour(context.model.hours())),
      m_storeGains(context.model.storeColumns.size()), m_storesLeft(mostStores) {}

void Thawing::notePlant(int plant, PlantMix& mix, const Planner& planner, const PlantPrices& prices) {
    const Model& model = m_context.model;
    for (int hour = 0; hour < model.hours(); ++hour) {
        const UnitSchedule* kept = mix.dispatch()->frozenIn(hour);
        m_plantGains[plant][hour] = 0;
        if (!kept)
            continue;
        const int state = mix.allowed()[hour].first();
        const Mode& mode = model.plants[plant].modes[state];
        const ModePrices& paid = prices[state];
        double netCost = mode.costAt(hour, kept->mw[hour] - mode.hours[hour].lowMw) - paid.on[hour] -
                         paid.energy[hour] * kept->mw[hour];
        for (const ReserveBid& bid : mode.unit->hours[hour].reserves)
            netCost += (bid.price - paid.reserve[bid.product][hour]) * kept->reserveMw[bid.product][hour];
        m_plantGains[plant][hour] = std::max(0.0, netCost - planner.leastCostIn(state, hour));
    }
}

void Thawing::noteStores(const SystemProgram& system, const PriceBook& book) {
    const CommitmentProblem& problem = m_context.model.problem;
    m_context.forEach(static_cast<int>(m_storeGains.size()), [&](int index, int) {
        m_storeGains[index] = 0;
        const StoreSchedule* kept = system.frozenStore(index);
        if (!kept)
            return;
        const Store& store = problem.stores[index];
        const ModePrices prices = book.storePrices(index);
        const std::optional<StoreSchedule> best = planStore(problem, store, prices);
        const double gain = best ? netCostOf(store, *kept, prices) - netCostOf(store, *best, prices) : 0;
        const double sizeMw = std::ranges::max(store.hours, {}, &Store::Hour::dischargeMw).dischargeMw;
        if (gain > (m_storesLeft > 0 ? 0 : penaltyGainPerMw * sizeMw))
            m_storeGains[index] = gain;
    });
}

double Thawing::gain() const {
    double sum = std::accumulate(m_storeGains.begin(), m_storeGains.end(), 0.0);
    for (const ByHour& gains : m_plantGains)
        sum = std::accumulate(gains.begin(), gains.end(), sum);
    return sum;
}

void Thawing::thaw(SystemProgram& system, std::vector<PlantMix>& mixes) {
    const double total = gain();
    // What gains far less than the mean is not worth its columns.
    const double leastGain =
        total / static_cast<double>(mixes.size() * m_context.model.hours() + m_storeGains.size()) / 10;
    std::vector<double> gains(mixes.size());
    double unitGain = 0;
    for (int hour = 0; hour < m_context.model.hours(); ++hour) {
        for (std::size_t plant = 0; plant < mixes.size(); ++plant) {
            gains[plant] = m_plantGains[plant][hour];
            unitGain += gains[plant];
        }
        for (const int plant : greatestGains(gains, leastGain, mostThawedInHour))
            mixes[plant].dispatch()->thaw(hour);
    }
    // Units are far cheaper to hold, so they go first.
    if (unitGain > total / (m_storesLeft > 0 ? 4 : 9))
        return;
    for (const int store : greatestGains(m_storeGains, leastGain, m_storesLeft > 0 ? storesThawedAtOnce : 2)) {
        system.thawStore(store);
        --m_storesLeft;
    }
}

} // namespace nodal::engine
