#include "core/commitment/problem.h"

#include "core/base/text.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <cmath>

namespace nodal {

namespace {

constexpr int mostConfigurations = 60;

bool isAmount(double value) {
    return std::abs(value) <= 1e12;
}

bool isSize(double value) {
    return value >= 0 && isAmount(value);
}

class ProblemReview {
public:
    explicit ProblemReview(const CommitmentProblem& problem) : m_problem(problem) {}

    Problems run() {
        reviewSystem();
        for (const Unit& unit : m_problem.units)
            reviewUnit(unit);
        std::vector<bool> isInTrain(m_problem.units.size());
        for (std::size_t i = 0; m_found.empty() && i < m_problem.trains.size(); ++i)
            reviewTrain(m_problem.trains[i], isInTrain);
        for (const Store& store : m_problem.stores)
            reviewStore(store);
        for (const SideColumn& column : m_problem.sideColumns)
            reviewColumn(column);
        for (const SideRow& row : m_problem.sideRows)
            reviewRow(row);
        return m_found;
    }

private:
    static bool isIn(int index, const auto& list) { return index >= 0 && index < std::ssize(list); }
    bool isHour(int hour) const { return isIn(hour, m_problem.demandMw); }
    bool isBus(int bus) const { return !m_problem.network || isIn(bus, m_problem.network->network().buses); }
    bool spansStudy(const auto& hours) const { return std::ssize(hours) == m_problem.hours(); }
    bool areBids(const std::vector<ReserveBid>& bids) const {
        return std::all_of(bids.begin(), bids.end(), [&](const ReserveBid& bid) {
            const auto isSame = [&bid](const ReserveBid& other) { return other.product == bid.product; };
            return isIn(bid.product, m_problem.reserves) && isAmount(bid.price) && bid.onlineMw >= 0 &&
                   bid.offlineMw >= 0 && std::count_if(bids.begin(), bids.end(), isSame) == 1;
        });
    }
    static bool areSteps(const std::vector<PriceStep>& steps) {
        return std::all_of(steps.begin(), steps.end(),
                           [](const PriceStep& step) { return step.mw >= 0 && isAmount(step.price); });
    }
    void refuse(const QString& cause) { m_found.push_back(Problem::badInput(cause)); }
    void refuseMalformed(const QString& name) {
        refuse(Text::tr("%1 has a missing, negative or out-of-range value.").arg(name));
    }

    void reviewSystem() {
        const CommitmentProblem& p = m_problem;
        if (p.demandMw.empty())
            refuse(Text::tr("The study has no hours."));
        if (!std::all_of(p.demandMw.begin(), p.demandMw.end(), isAmount) || !(p.shortfallPenalty >= 0) ||
            !(p.surplusPenalty >= 0) || !isSize(p.overloadPenalty) || (p.network && p.network->hours() < p.hours()))
            refuseMalformed(Text::tr("The load or a penalty"));
        for (const ReserveProduct& product : p.reserves) {
            const auto isDemand = [](const ReserveProduct::Hour& hour) {
                return isSize(hour.requiredMw) && areSteps(hour.curve) &&
                       std::all_of(hour.curve.begin(), hour.curve.end(), [](PriceStep s) { return isSize(s.mw); });
            };
            if (!spansStudy(product.hours) || !std::all_of(product.hours.begin(), product.hours.end(), isDemand) ||
                !isSize(product.sustainHours) || (product.sharesRamp && (p.reserves.size() > 1 || !product.isUp)))
                refuseMalformed(product.name);
        }
    }

    void reviewUnit(const Unit& unit) {
        const auto isHourOf = [&](const UnitHour& hour) {
            return isAmount(hour.lowMw) && isAmount(hour.highMw) && isAmount(hour.onCost) && areSteps(hour.steps) &&
                   areBids(hour.reserves) && std::all_of(hour.startCosts.begin(), hour.startCosts.end(), isAmount) &&
                   (hour.startCosts.empty() || hour.startCosts.size() == unit.startAfterHours.size());
        };
        if (!spansStudy(unit.hours) || !std::all_of(unit.hours.begin(), unit.hours.end(), isHourOf) ||
            !(unit.rampUpMw >= 0) || !(unit.rampDownMw >= 0) || !isBus(unit.site.bus) ||
            !isAmount(unit.initialMw.value_or(0)) || unit.startAfterHours.empty() ||
            !std::is_sorted(unit.startAfterHours.begin(), unit.startAfterHours.end()))
            return refuseMalformed(unit.name);
        for (const UnitHour& hour : unit.hours) {
            if (hour.lowMw > hour.highMw + 1e-9)
                return refuse(Text::tr("%1 has a minimum output above its maximum.").arg(unit.name));
            for (std::size_t i = 1; i < hour.steps.size(); ++i)
                if (hour.steps[i].price < hour.steps[i - 1].price - 1e-6)
                    return refuse(Text::tr("%1 has an energy price that falls as output rises.").arg(unit.name));
        }
    }

    void reviewTrain(const Train& train, std::vector<bool>& isInTrain) {
        const auto isState = [&train](int unit) {
            return unit == Train::off || std::count(train.units.begin(), train.units.end(), unit) > 0;
        };
        bool isSound = !train.units.empty() && std::ssize(train.units) <= mostConfigurations;
        for (const int unit : train.units) {
            isSound = isSound && isIn(unit, m_problem.units) && !isInTrain[unit];
            if (isSound)
                isInTrain[unit] = true;
        }
        for (const Train::Move& move : train.moves)
            isSound = isSound && isState(move.from) && isState(move.to) && move.from != move.to && isAmount(move.cost);
        if (!isSound)
            return refuseMalformed(Text::tr("A combined-cycle train"));
        for (int hour = -1; hour < m_problem.hours(); ++hour) {
            QStringList on;
            for (const int index : train.units)
                if (const Unit& unit = m_problem.units[index];
                    hour < 0 ? unit.initialHours > 0 : unit.hours[hour].state == MustBe::On)
                    on << unit.name;
            if (on.size() > 1)
                return refuse(Text::tr("%1 are configurations of one train, and cannot be on together.")
                                  .arg(on.join(QStringLiteral(", "))));
        }
    }

    void reviewStore(const Store& store) {
        const auto isHourOf = [this](const Store::Hour& hour) {
            return isSize(hour.chargeMw) && isSize(hour.dischargeMw) && isAmount(hour.chargeValue) &&
                   isAmount(hour.dischargeCost) && isSize(hour.leastMwh) && isSize(hour.mostMwh - hour.leastMwh) &&
                   areBids(hour.reserves) && isSize(hour.targetMwh) && isSize(hour.belowTargetCost) &&
                   isSize(hour.aboveTargetCost);
        };
        if (!spansStudy(store.hours) || !std::all_of(store.hours.begin(), store.hours.end(), isHourOf) ||
            !isSize(store.initialMwh) || !(store.chargeEfficiency > 0) || !(store.dischargeEfficiency > 0) ||
            !isBus(store.site.bus))
            refuseMalformed(store.name);
    }

    void reviewColumn(const SideColumn& column) {
        bool isSound = isAmount(column.cost) && column.lower <= column.upper;
        for (const SideColumn::Injection& each : column.injections)
            isSound = isSound && isHour(each.hour) && isBus(each.bus) && isAmount(each.mw);
        for (const SideColumn::Award& each : column.awards)
            isSound = isSound && isHour(each.hour) && isIn(each.product, m_problem.reserves) && isAmount(each.mw);
        if (!isSound)
            refuseMalformed(Text::tr("A bid or offer"));
    }

    void reviewRow(const SideRow& row) {
        const auto isTerm = [this](const SideTerm& term) {
            if (term.of == SideTerm::Of::Column)
                return isIn(term.index, m_problem.sideColumns) && isAmount(term.value);
            return isIn(term.index, m_problem.units) && isHour(term.hour) && isAmount(term.value) &&
                   (term.of != SideTerm::Of::Reserve || isIn(term.product, m_problem.reserves));
        };
        if (!(row.lower <= row.upper) || !(row.penalty >= 0) ||
            !std::all_of(row.terms.begin(), row.terms.end(), isTerm))
            refuseMalformed(row.name);
    }

    const CommitmentProblem& m_problem;
    Problems m_found;
};

} // namespace

double CommitmentProblem::penaltyFor(int hour, const Limit& limit) const {
    if (limitPenalty)
        return limitPenalty(hour, chargesBranchOnce ? Limit{limit.kind, limit.element} : limit);
    return limit.kind == LimitKind::Island && std::isfinite(shortfallPenalty) ? shortfallPenalty : overloadPenalty;
}

Problems problemsIn(const CommitmentProblem& problem) {
    return ProblemReview(problem).run();
}

} // namespace nodal
