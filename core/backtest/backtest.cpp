#include "core/backtest/backtest.h"

#include "core/backtest/disclosure.h"
#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/curves/curve_rules.h"
#include "core/curves/history.h"
#include "core/model/resource.h"
#include "core/rules/market_rules.h"
#include "core/sced/dispatcher.h"
#include "core/sced/studies/file_runs.h"
#include "core/study/catalog.h"

#include <QtConcurrentMap>

#include <algorithm>

namespace nodal {
namespace {

// Two reports may stamp one run some seconds apart, and some drop the seconds.
constexpr Seconds stampSlack{59};

// One of ERCOT's histories, by time.
template <class Row>
class ByRun {
public:
    explicit ByRun(const Case& grid, bool (*isWanted)(const Row&) = nullptr) {
        for (const Row& row : grid.rows<Row>())
            if (!isWanted || isWanted(row))
                m_rows[row.time].push_back(&row);
    }
    std::vector<const Row*> near(Time time) const {
        auto best = m_rows.end();
        for (auto at = m_rows.lower_bound(time - stampSlack); at != m_rows.end() && at->first <= time + stampSlack;
             ++at)
            if (best == m_rows.end() || std::chrono::abs(at->first - time) < std::chrono::abs(best->first - time))
                best = at;
        return best == m_rows.end() ? std::vector<const Row*>() : best->second;
    }
    const Row* firstNear(Time time) const {
        const std::vector<const Row*> rows = near(time);
        return rows.empty() ? nullptr : rows.front();
    }
    bool hasDayOf(Time time) const {
        const auto first = m_rows.lower_bound(centralTime(operatingDay(time)));
        return first != m_rows.end() && operatingDay(first->first) == operatingDay(time);
    }

private:
    std::map<Time, std::vector<const Row*>> m_rows;
};

struct RunAnswer {
    BacktestRun run;
    std::optional<BacktestMiss> miss;
    Problems problems;
};

// A run's case is one hour long, so a change either holds throughout it or is left out.
Scenario changesAt(Scenario changes, Time time) {
    std::erase_if(changes, [time](const GridChange& change) {
        return time < change.start.value_or(time) || (change.end && *change.end <= time);
    });
    for (GridChange& change : changes)
        change.start = change.end = std::nullopt;
    return changes;
}

RunPrice priceOf(const ScedRun& run, const RuleSet& rules, double hours) {
    return {.rules = rules.name(),
            .demandMw = run.demandMw,
            .systemLambda = run.systemLambda,
            .rtorpa = run.rtorpa,
            .rtrdpa = run.rtrdpa,
            .price = run.systemPrice(),
            .loadPayment = run.systemPrice() * (run.demandMw - run.unservedMw) * hours,
            .shortfallMw = run.shortfallMw};
}

class Backtester {
public:
    Backtester(const Case& grid, const BacktestOptions& options, std::optional<RuleSet> otherRules)
        : m_options(options), m_otherRules(std::move(otherRules)),
          m_lambdas(grid, [](const LambdaSample& row) { return !row.isHub; }),
          m_hubs(grid, [](const LambdaSample& row) { return row.isHub; }), m_reserves(grid), m_mcpcs(grid),
          m_constraints(grid) {
        m_registered.settings = grid.settings;
        m_registered.set(grid.rows<Resource>());
    }

    RunAnswer answer(const DisclosedRun& run, double hours) const {
        const Inputs actual{caseOfRun(m_registered, run, run.time), rulesOfTheTime(run.time)};
        const bool hasOffers = std::ranges::all_of(run.rows, &DisclosedDispatch::showsOffers);
        if (!hasOffers && m_options.isWhatIf())
            return {.problems = {Problem::badInput(
                        Text::tr("A what-if needs the offers as submitted, and the report has no column for them."))}};
        Outcome<ScedRun> ours = hasOffers ? dispatch(actual, run.time) : clearedCurves(run, actual.rules);
        if (!ours)
            return {.problems = ours.problems()};
        const Reserves reserves{ours->onLineReserveMw, ours->offLineReserveMw, ours->prcMw};
        priceReserves(*ours, actual.rules, reserves);
        RunAnswer answer{{priceOf(*ours, actual.rules, hours), run.time, hours}};
        if (!hasOffers)
            answer.problems.push_back(Problem::warning(
                Text::tr("The report has no column for the offers as submitted, so ERCOT's own curves are cleared.")));
        addPublished(answer.run);
        compareBasePoints(answer.run, run, *ours);
        if (const std::optional<double> published = answer.run.publishedPrice();
            published && std::abs(ours->systemLambda - *published) > m_options.tolerance)
            explain(answer, run, actual, *published);
        if (m_options.isWhatIf())
            addWhatIf(answer, actual, reserves);
        return answer;
    }

private:
    // The statuses already show what Non-Spin was deployed.
    static Outcome<ScedRun> dispatch(const Inputs& inputs, Time time) {
        return Dispatcher(inputs, {.deploysNonSpin = false}).run(time);
    }
    static Outcome<ScedRun> clearedCurves(const DisclosedRun& run, const RuleSet& rules) {
        return dispatchPublishedRun({caseOfClearedCurves(run), rules}, std::nullopt);
    }

    // ERCOT's reserves count Load Resources, which the report leaves out. So where they are given, the ORDC reads
    // them, moved by as much as a what-if moves ours.
    void priceReserves(ScedRun& run, const RuleSet& rules, const Reserves& oursAsItWas) const {
        const ReserveSample* published = m_reserves.firstNear(run.time);
        const std::optional<OrdcParameters> ordc = published ? ordcFor(rules, run.time) : std::nullopt;
        if (!ordc)
            return;
        Reserves reserves = published->reserves();
        reserves.onLineMw += run.onLineReserveMw - oursAsItWas.onLineMw;
        if (reserves.prcMw)
            *reserves.prcMw += run.prcMw - oursAsItWas.prcMw.value_or(0);
        run.rtorpa = ordcAdders(*ordc, run.systemLambda, reserves).rtorpa;
        run.rtrdpa = std::min(run.rtrdpa, std::max(0.0, ordc->voll - run.systemLambda - run.rtorpa));
    }

    void addPublished(BacktestRun& run) const {
        if (const ReserveSample* row = m_reserves.firstNear(run.time)) {
            run.publishedLambda = row->systemLambda;
            run.publishedRtorpa = row->rtorpa;
        }
        if (const LambdaSample* row = m_lambdas.firstNear(run.time))
            run.publishedLambda = row->price;
        if (const LambdaSample* row = m_hubs.firstNear(run.time))
            run.publishedHubPrice = row->price;
        for (const PublishedMcpc* row : m_mcpcs.near(run.time))
            run.publishedMcpc[row->service] = row->price;
    }

    static void compareBasePoints(BacktestRun& shown, const DisclosedRun& run, const ScedRun& ours) {
        const QHash<QString, int> index = indexBy(ours.resources, &ResourceDispatch::name);
        for (const DisclosedDispatch* row : run.rows) {
            const double errorMw = ours.resources[index[row->resource]].basePointMw - row->basePointMw;
            shown.basePointErrorMw += std::abs(errorMw);
            if (std::abs(errorMw) > std::max(0.005, std::abs(shown.worstErrorMw))) {
                shown.worstResource = row->resource;
                shown.worstErrorMw = errorMw;
            }
        }
    }

    // If ERCOT's own curves give its price, the fault lies in how we made curves of the offers.
    void explain(RunAnswer& answer, const DisclosedRun& run, const Inputs& actual, double published) const {
        const Outcome<ScedRun> cleared = clearedCurves(run, actual.rules);
        if (!cleared)
            return append(answer.problems, cleared.problems());
        BacktestMiss miss{run.time, answer.run.systemLambda - published, cleared->systemLambda};
        std::vector<const ConstraintRecord*> records = m_constraints.near(run.time);
        std::ranges::stable_sort(records, std::greater(), &ConstraintRecord::shadowPrice);
        for (const ConstraintRecord* record : records)
            if (record->shadowPrice > 0 && !miss.constraints.contains(record->constraint))
                miss.constraints << record->constraint;
        miss.lacksConstraints = !m_constraints.hasDayOf(run.time);
        miss.lacksStorage = actual.rules.get<MarketRules>().coOptimisesRealTime &&
                            std::ranges::none_of(run.rows, [](const DisclosedDispatch* row) { return row->lslMw < 0; });
        if (std::abs(cleared->systemLambda - published) > m_options.tolerance)
            miss.cause = miss.constraints.isEmpty() ? MissCause::MissingInput : MissCause::Congestion;
        answer.miss = std::move(miss);
    }

    void addWhatIf(RunAnswer& answer, const Inputs& actual, const Reserves& reserves) const {
        BacktestRun& run = answer.run;
        const Outcome<Inputs> changed =
            withScenario({actual.grid, m_otherRules.value_or(actual.rules)}, changesAt(m_options.scenario, run.time));
        Outcome<ScedRun> other = changed ? dispatch(*changed, run.time) : changed.problems();
        if (!other)
            return append(answer.problems, other.problems());
        priceReserves(*other, changed->rules, reserves);
        run.asItWas = std::exchange(static_cast<RunPrice&>(run), priceOf(*other, changed->rules, run.hours));
        if (changed->rules.get<MarketRules>().coOptimisesRealTime)
            answer.problems.push_back(Problem::warning(
                Text::tr("The report has no Ancillary Service offers, so each Resource keeps the reserve "
                         "that it had, and no ASDC bears on the price.")));
    }

    const BacktestOptions& m_options;
    std::optional<RuleSet> m_otherRules;
    Case m_registered;
    ByRun<LambdaSample> m_lambdas;
    ByRun<LambdaSample> m_hubs;
    ByRun<ReserveSample> m_reserves;
    ByRun<PublishedMcpc> m_mcpcs;
    ByRun<ConstraintRecord> m_constraints;
};

// A run's price holds until the next. A longer gap than a Settlement Interval is missing data.
double hoursHeld(const std::vector<DisclosedRun>& runs, size_t i) {
    const bool isFollowed = i + 1 < runs.size() && runs[i + 1].time - runs[i].time <= settlementInterval + stampSlack;
    return hoursBetween(runs[i].time, isFollowed ? runs[i + 1].time : runs[i].time + scedInterval);
}

// The mean price, weighted by load, and the dollars paid.
template <class PriceOfRun>
std::pair<double, double> totalsOver(const std::vector<BacktestRun>& runs, PriceOfRun priceOfRun) {
    double mwh = 0;
    double weighted = 0;
    double dollars = 0;
    for (const BacktestRun& run : runs) {
        const RunPrice& price = priceOfRun(run);
        mwh += price.demandMw * run.hours;
        weighted += price.demandMw * run.hours * price.price;
        dollars += price.loadPayment;
    }
    return {mwh > 0 ? weighted / mwh : 0, dollars};
}

} // namespace

Outcome<Backtest> runBacktest(const Inputs& inputs, const BacktestOptions& options, const Progress& progress) {
    const std::vector<DisclosedRun> runs = disclosedRuns(inputs.grid.rows<DisclosedDispatch>());
    if (runs.empty())
        return Problem::badInput(Text::tr("There are no SCED runs. Give a 60-day SCED Generation Resource report."));
    std::optional<RuleSet> otherRules;
    if (!options.rules.isEmpty()) {
        const Outcome<RuleSet> read = RuleSet::fromJsonObject(options.rules);
        if (!read)
            return read.problems();
        otherRules = *read;
    }
    const Backtester tester(inputs.grid, options, otherRules);
    std::vector<RunAnswer> answers(runs.size());
    std::atomic<int> done = 0;
    QtConcurrent::blockingMap(answers, [&](RunAnswer& answer) {
        const auto i = static_cast<size_t>(&answer - answers.data());
        if (progress.cancelled())
            return;
        answer = tester.answer(runs[i], hoursHeld(runs, i));
        progress.report(++done / static_cast<double>(runs.size()),
                        Text::tr("Running SCED for %1").arg(displayTime(runs[i].time)));
    });
    if (progress.cancelled())
        return Problem::cancelled();

    Backtest result{.tolerance = options.tolerance};
    Warnings said;
    for (RunAnswer& answer : answers) {
        if (hasErrors(answer.problems))
            return answer.problems;
        said.add(answer.problems);
        result.compared += answer.run.publishedPrice() ? 1 : 0;
        result.runs.push_back(std::move(answer.run));
        if (answer.miss)
            result.misses.push_back(*std::move(answer.miss));
    }
    std::ranges::stable_sort(result.misses, std::greater(),
                             [](const BacktestMiss& miss) { return std::abs(miss.dollars); });
    std::tie(result.meanPrice, result.loadPayment) = totalsOver(result.runs, std::identity());
    if (options.isWhatIf()) {
        const auto [meanPrice, loadPayment] = totalsOver(result.runs, std::mem_fn(&BacktestRun::actual));
        result.meanPriceChange = result.meanPrice - meanPrice;
        result.loadPaymentChange = result.loadPayment - loadPayment;
    }
    return said.with(std::move(result));
}

void addBacktestParts(Catalog& catalog) {
    catalog.addTables<DisclosedDispatch, PublishedMcpc>();
    catalog.addStudy<BacktestStudy>(Text::tr("Backtest"), runBacktest, backtestReport);
}

} // namespace nodal
