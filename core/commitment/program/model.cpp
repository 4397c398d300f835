#include "core/commitment/program/model.h"

#include "core/network/hourly_network.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace nodal::engine {

namespace {

class ModelBuilder {
public:
    explicit ModelBuilder(Model& model) : m_model(model), m_problem(model.problem) {}

    void build() {
        for (const Unit& unit : m_problem.units)
            m_model.siteOfUnit.push_back(siteOf(unit.site));
        for (const double mw : m_problem.demandMw)
            addRow({mw, mw, m_problem.shortfallPenalty, m_problem.surplusPenalty});
        addSideColumns();
        addReserveDemand();
        addSideRows();
        for (const Store& store : m_problem.stores) {
            m_model.storeColumns.emplace_back();
            for (int hour = 0; hour < m_model.hours(); ++hour)
                addStoreHour(store, hour);
        }
    }

private:
    int siteOf(const Site& site) {
        const int key = !m_model.hasNetwork() ? 0 : (site.resource >= 0 ? site.resource : -1 - site.bus);
        const auto [found, isNew] = m_siteByKey.try_emplace(key, static_cast<int>(m_model.sites.size()));
        if (isNew)
            m_model.sites.push_back(site);
        return found->second;
    }
    int addRow(const SharedRow& row, const std::vector<std::pair<int, double>>& terms = {}) {
        const int index = static_cast<int>(m_model.rows.size());
        m_model.rows.push_back(row);
        for (const auto& [column, value] : terms)
            m_model.columns[column].entries.push_back({index, value});
        return index;
    }
    int addColumn(SharedColumn column) {
        m_model.columns.push_back(std::move(column));
        return static_cast<int>(m_model.columns.size()) - 1;
    }

    void addSideColumns() {
        for (const SideColumn& side : m_problem.sideColumns) {
            SharedColumn column{side.cost, side.lower, side.upper, side.isInteger};
            for (const SideColumn::Injection& each : side.injections)
                column.injections.push_back({each.hour, siteOf({-1, each.bus}), each.mw});
            for (const SideColumn::Award& each : side.awards)
                column.entries.push_back({m_model.reserveRow(each.product, each.hour), each.mw});
            addColumn(std::move(column));
        }
    }

    void addReserveDemand() {
        for (const ReserveProduct& product : m_problem.reserves) {
            for (const ReserveProduct::Hour& demand : product.hours) {
                const int row = addRow({demand.requiredMw});
                for (const PriceStep& step : demand.curve) {
                    m_model.rows[row].lower += step.mw;
                    addColumn({std::max(0.0, step.price), 0, step.mw, false, {{row, 1}}});
                }
            }
        }
    }

    void addSideRows() {
        m_model.termsOfUnit.resize(m_problem.units.size());
        std::vector<bool> isAbsorbed(m_problem.sideRows.size());
        for (const Plant& plant : m_model.plants)
            for (const int index : plant.absorbedRows)
                isAbsorbed[index] = true;
        for (std::size_t index = 0; index < isAbsorbed.size(); ++index) {
            const SideRow& side = m_problem.sideRows[index];
            if (isAbsorbed[index]) {
                addRow({});
                continue;
            }
            const int row = addRow({side.lower, side.upper, side.penalty, side.penalty});
            for (const SideTerm& term : side.terms) {
                if (term.of == SideTerm::Of::Column)
                    m_model.columns[term.index].entries.push_back({row, term.value});
                else
                    m_model.termsOfUnit[term.index].push_back({row, term});
            }
        }
    }

    void addStoreHour(const Store& store, int hour) {
        const Store::Hour& now = store.hours[hour];
        const int site = siteOf(store.site);
        StoreColumns is{addColumn({-now.chargeValue, 0, now.chargeMw, false, {}, {{hour, site, -1}}}),
                        addColumn({now.dischargeCost, 0, now.dischargeMw, false, {}, {{hour, site, 1}}}),
                        addColumn({0, now.leastMwh, now.mostMwh}), std::vector<int>(m_model.products(), -1)};
        const double givenMwh = hour == 0 ? store.initialMwh : 0;
        const int energy = is.firstRow = addRow(
            {givenMwh, givenMwh},
            {{is.stored, 1}, {is.charge, -store.chargeEfficiency}, {is.discharge, 1 / store.dischargeEfficiency}});
        if (hour > 0)
            m_model.columns[m_model.storeColumns.back().back().stored].entries.push_back({energy, -1});
        if (now.belowTargetCost > 0 || now.aboveTargetCost > 0)
            addRow({now.targetMwh, now.targetMwh, now.belowTargetCost, now.aboveTargetCost}, {{is.stored, 1}});
        addStoreReserves(store, hour, true, is);
        addStoreReserves(store, hour, false, is);
        is.endRow = static_cast<int>(m_model.rows.size());
        is.endColumn = static_cast<int>(m_model.columns.size());
        m_model.storeColumns.back().push_back(std::move(is));
    }

    // Awards need room both in power and in energy. Downward ones are the mirror image of upward ones.
    void addStoreReserves(const Store& store, int hour, bool isUp, StoreColumns& is) {
        const Store::Hour& now = store.hours[hour];
        const double sign = isUp ? 1 : -1;
        std::vector<std::pair<int, double>> power{{is.discharge, sign}, {is.charge, -sign}};
        std::vector<std::pair<int, double>> energy{{is.stored, -sign}};
        for (const ReserveBid& bid : now.reserves) {
            const ReserveProduct& product = m_problem.reserves[bid.product];
            if (product.isUp != isUp)
                continue;
            const double mostMw = std::min(bid.onlineMw, now.chargeMw + now.dischargeMw);
            const int column = addColumn({bid.price, 0, mostMw, false, {{m_model.reserveRow(bid.product, hour), 1}}});
            is.reserves[bid.product] = column;
            power.emplace_back(column, 1);
            energy.emplace_back(column,
                                product.sustainHours * (isUp ? 1 / store.dischargeEfficiency : store.chargeEfficiency));
        }
        if (energy.size() == 1)
            return;
        addRow({-unbounded, isUp ? now.dischargeMw : now.chargeMw}, power);
        addRow({-unbounded, isUp ? -now.leastMwh : now.mostMwh}, energy);
    }

    Model& m_model;
    const CommitmentProblem& m_problem;
    std::map<int, int> m_siteByKey;
};

} // namespace

Model::Model(const CommitmentProblem& stated) : problem(stated), plants(plantsOf(stated)) {
    ModelBuilder(*this).build();
}

bool Model::hasNetwork() const {
    return problem.network && problem.network->network().buses.size() > 1;
}

bool Model::hasIntegerColumns() const {
    return std::any_of(columns.begin(), columns.end(),
                       [](const SharedColumn& column) { return column.isInteger && column.lower < column.upper; });
}

bool Model::isLarge() const {
    constexpr std::size_t leastPlantHours = 6000;
    return hasNetwork() && (plants.size() + storeColumns.size()) * hours() >= leastPlantHours;
}

double Model::scaleOf(double objective, double penaltyPaid) const {
    constexpr double aboveRounding = 1e-7;
    const double leftOut = problem.ranksSecurityFirst ? penaltyPaid : 0;
    return std::max({1.0, std::abs(objective - leftOut), aboveRounding * leftOut});
}

Schedule Model::emptySchedule() const {
    const ByHour zeros(hours());
    const std::vector<ByHour> reserves(products(), zeros);
    return {{problem.units.size(), {OnByHour(hours()), zeros, reserves}},
            {problem.stores.size(), {zeros, zeros, zeros, reserves}},
            std::vector<double>(problem.sideColumns.size())};
}

std::vector<Pattern> Model::patternsOf(const Schedule& schedule) const {
    std::vector<Pattern> patterns;
    patterns.reserve(plants.size());
    for (const Plant& plant : plants)
        patterns.push_back(plant.patternOf([&](int unit) -> const OnByHour& { return schedule.units[unit].on; }));
    return patterns;
}

std::vector<OnByHour> onOf(const Schedule& schedule) {
    std::vector<OnByHour> on;
    on.reserve(schedule.units.size());
    for (const UnitSchedule& unit : schedule.units)
        on.push_back(unit.on);
    return on;
}

} // namespace nodal::engine
