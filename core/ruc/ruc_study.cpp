#include "core/ruc/ruc_study.h"

#include "core/base/text.h"
#include "core/commitment/checker.h"
#include "core/fleet/outage_moves.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/model/security_tables.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/solution/ruc_solution.h"

#include <QElapsedTimer>
#include <QThread>

#include <algorithm>

namespace nodal {
namespace {

// Of the time limit. The rest is for remedies, explanations and output.
constexpr double searchShareOfLimit = 0.92;
// Of the search, where a second stage follows to choose among ODI Resources.
constexpr double firstStageShare = 0.8;

double secondsSince(const QElapsedTimer& timer) {
    return static_cast<double>(timer.elapsed()) / 1000;
}

Case caseStudied(const Case& grid, const RucOptions& options) {
    return options.undoesDelays ? withoutInstructions(grid) : grid;
}

WarmStart warmStartFor(const RucModel& model, const RucWarmStart& earlier) {
    const int shift = model.plan.period.horizon.indexOf(earlier.start);
    WarmStart warm;
    for (const Unit& unit : model.problem.units) {
        OnByHour& on = warm.on.emplace_back();
        const auto found = earlier.on.find(unit.name);
        for (int t = 0; t < model.plan.hours() && found != earlier.on.end(); ++t) {
            const MustBe state = unit.hours[t].state;
            const bool wasOn = t >= shift && t - shift < found->second.size() && found->second[t - shift] == u'1';
            on.push_back(state == MustBe::Free ? wasOn : state == MustBe::On);
        }
    }
    for (WatchedLimit each : earlier.watched.limits) {
        const qint64 hour = qint64{each.hour} + shift;
        if (hour < 0 || hour >= model.plan.hours() || !model.problem.network)
            continue;
        each.hour = static_cast<int>(hour);
        if (model.network->isMonitored(each.hour, each.limit))
            warm.limits.push_back(each);
    }
    return warm;
}

bool isDelayedChoice(const RucHour& hour) {
    return hour.hasDelay && hour.standing == Standing::Available;
}

std::vector<bool> unitsWithPriority(const RucPlan& plan) {
    std::vector<bool> hasPriority(plan.resources.size(), false);
    for (int r = 0; r < std::ssize(hasPriority); ++r)
        if (std::any_of(plan.resources[r].hours.begin(), plan.resources[r].hours.end(), isDelayedChoice))
            for (const int each : plan.plantOf(r))
                hasPriority[each] = true;
    return hasPriority;
}

CommitmentProblem withDelayedFree(const RucModel& model) {
    CommitmentProblem problem = model.problem;
    for (size_t r = 0; r < problem.units.size(); ++r) {
        for (int t = 0; t < problem.hours(); ++t) {
            if (!isDelayedChoice(model.plan.resources[r].hours[t]))
                continue;
            problem.units[r].hours[t].onCost = std::min(0.0, problem.units[r].hours[t].onCost);
            problem.units[r].hours[t].startCosts.clear();
        }
    }
    return problem;
}

CommitmentProblem withOthersFixed(CommitmentProblem problem, const std::vector<bool>& hasPriority,
                                  const Schedule& schedule) {
    for (size_t r = 0; r < problem.units.size(); ++r)
        for (int t = 0; t < problem.hours() && !hasPriority[r]; ++t)
            problem.units[r].hours[t].state = schedule.units[r].on[t] ? MustBe::On : MustBe::Off;
    return problem;
}

} // namespace

// Priority is exact, and no weighting: the others' commitments are first made as cheap as they can be with the ODI
// Resources free of charge, and then as few of those are kept as will do, at their real prices.
Outcome<RucAnswer> solveRuc(const RucModel& model, const RucRules& rules, const CommitmentOptions& options,
                            const Progress& progress) {
    const std::vector<bool> hasPriority = unitsWithPriority(model.plan);
    if (!rules.prioritisesDelayed || std::count(hasPriority.begin(), hasPriority.end(), true) == 0) {
        Outcome<CommitmentResult> solved = solveCommitment(model.problem, options, progress);
        return solved ? Outcome<RucAnswer>({std::move(*solved)}, solved.problems()) : solved.problems();
    }

    CommitmentOptions stage = options;
    stage.timeLimitSeconds = firstStageShare * options.timeLimitSeconds;
    Outcome<CommitmentResult> first = solveCommitment(withDelayedFree(model), stage, progress.part(0, firstStageShare));
    if (!first)
        return first.problems();
    stage.fillsUnsearchedHours = false;
    stage.timeLimitSeconds =
        std::max(options.timeLimitSeconds - first->seconds, (1 - firstStageShare) * options.timeLimitSeconds);
    stage.warmStart = first->warmStart();
    const Deadline timer(progress, stage.timeLimitSeconds * 0.9);
    Outcome<CommitmentResult> second =
        progress.cancelled() || first->unsearchedHours > 0
            ? Problem::cancelled()
            : solveCommitment(withOthersFixed(model.problem, hasPriority, first->schedule), stage,
                              progress.part(firstStageShare, 1));
    if (!second && !progress.cancelled() && first->unsearchedHours == 0 && timer.secondsLeft() > 0)
        return second.problems();
    if (!second) {
        first->totals = checkSchedule(model.problem, first->schedule).totals;
        first->end = progress.cancelled() ? CommitmentEnd::Cancelled : CommitmentEnd::TimeLimit;
        return {RucAnswer{*first},
                {Problem::warning(Text::tr("The study stopped before it had trimmed the commitments of ODI Resources, "
                                           "so some may not be needed."))}};
    }
    const double gap = std::max(first->gap(), second->gap());
    // Only the first stage's bound holds for every schedule.
    second->lowerBound = first->lowerBound;
    second->end = std::max(first->end, second->end);
    second->firstScheduleSeconds = first->firstScheduleSeconds;
    second->easedUnits = first->easedUnits;
    if (first->relaxedPrices && second->relaxedPrices)
        second->relaxedPrices->limits.insert(second->relaxedPrices->limits.end(), first->relaxedPrices->limits.begin(),
                                             first->relaxedPrices->limits.end());
    Problems warnings = first.problems().empty() ? second.problems() : first.problems();
    return {RucAnswer{*std::move(second), gap}, std::move(warnings)};
}

Outcome<RucResult> runRuc(const Inputs& given, const RucOptions& options, const Progress& progress) {
    const Inputs inputs{caseStudied(given.grid, options), given.rules};
    QElapsedTimer timer;
    timer.start();
    const Outcome<RucModel> model = rucModel(inputs, options);
    if (!model)
        return model.problems();
    Problems problems = model.problems();
    if (model->plan.period.horizon.start < floorHour(inputs.grid.settings.now))
        problems.push_back(Problem::warning(
            Text::tr(
                "The study begins before the case's clock, %1. Nothing can be committed in hours that have passed.")
                .arg(displayTime(inputs.grid.settings.now))));
    if (!model->network->prepare(progress.part(0, 0.03),
                                 options.threads > 0 ? options.threads : QThread::idealThreadCount()))
        return Problem::cancelled();

    CommitmentOptions search{.gap = options.gap,
                             .threads = options.threads,
                             .polishes = !options.isQuick,
                             .fillsUnsearchedHours = true,
                             .pricesExactly = false};
    const double preparedSeconds = secondsSince(timer);
    search.timeLimitSeconds =
        std::max(searchShareOfLimit * options.timeLimitSeconds - preparedSeconds, options.timeLimitSeconds / 2);
    if (options.warmStart)
        search.warmStart = warmStartFor(*model, *options.warmStart);
    const Outcome<RucAnswer> answer = solveRuc(*model, inputs.rules.get<RucRules>(), search, progress.part(0.03, 0.95));
    if (!answer)
        return answer.problems();
    append(problems, answer.problems());

    const RucSolution solution{inputs, *model, answer->solved};
    RucResult result = basicResult(solution);
    result.hasPriority = answer->gapUnderPriority.has_value();
    result.gap = std::min(result.gap, answer->gapUnderPriority.value_or(1));
    if (!result.easedResources.isEmpty())
        problems.push_back(Problem::warning(
            Text::tr("The plans of these Resources break their own minimum times or ramps, which gave way: %1.")
                .arg(listSome(result.easedResources))));
    if (result.unsearchedHours > 0)
        problems.push_back(Problem::warning(rucUnsearchedText(result)));
    result.options = options;
    result.options.warmStart.reset();
    result.delayedOutages = options.delay;
    for (int t = 0; t < result.hours && !inputs.grid.rows<ContingencyElement>().empty(); ++t)
        result.unscreenedContingencies =
            std::max(result.unscreenedContingencies,
                     static_cast<int>(model->network->topology(t).splittingContingencies().size()));
    explainChoices(solution, result);
    result.violations = violationsOf(solution, result);
    if (options.seeksRemedies && result.unsearchedHours == 0 && result.worstOverloadMw() >= rucToleranceMw) {
        search.timeLimitSeconds = options.timeLimitSeconds - secondsSince(timer);
        search.fillsUnsearchedHours = false;
        if (const auto remedies = remediesFor(solution, search, progress.part(0.95, 1)))
            result.recommendations = *remedies;
        else
            problems.push_back(Problem::warning(Text::tr("The study stopped before it could tell whether releasing AS "
                                                         "capacity or decommitting would relieve the overloads.")));
    }
    result.firstScheduleSeconds = preparedSeconds + answer->solved.firstScheduleSeconds;
    result.seconds = secondsSince(timer);
    return {std::move(result), std::move(problems)};
}

Outcome<HourlyNetwork> networkOf(const Case& grid, const RucResult& result) {
    return HourlyNetwork::of(caseStudied(grid, result.options), result.horizon(),
                             {result.delayedOutages.begin(), result.delayedOutages.end()});
}

std::vector<double> pressureFactors(const HourlyNetwork& network, const RucLimit& limit) {
    const std::optional<Limit> found =
        network.limitNamed(limit.hour, limit.kind, limit.branch, limit.contingency.value_or(QString()));
    if (!found)
        return {};
    std::vector<double> factors = network.resourceFactors(network.row(limit.hour, *found));
    for (double& factor : factors)
        factor *= limit.direction();
    return factors;
}

} // namespace nodal
