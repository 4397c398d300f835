#include "core/curves/replay.h"

#include "core/base/text.h"
#include "core/curves/curve_rules.h"
#include "core/curves/ordc_presets.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr Minutes usualRun{5};
constexpr Minutes settlementInterval{15};

// Imports store their rows in order, so only a table edited by hand is copied, into `spare`.
template <class Row>
const std::vector<Row>& inTimeOrder(const std::vector<Row>& rows, std::vector<Row>& spare) {
    const auto earlier = [](const Row& one, const Row& other) { return one.time < other.time; };
    if (std::is_sorted(rows.begin(), rows.end(), earlier))
        return rows;
    spare = rows;
    std::sort(spare.begin(), spare.end(), earlier);
    return spare;
}

// The price nearest in time, if that is less than one run away.
std::optional<double> lambdaNear(const std::vector<LambdaSample>& prices, Time time) {
    auto found = std::partition_point(prices.begin(), prices.end(),
                                      [time](const LambdaSample& price) { return price.time < time; });
    if (found != prices.begin() && (found == prices.end() || time - std::prev(found)->time < found->time - time))
        --found;
    return found != prices.end() && std::chrono::abs(found->time - time) < usualRun ? std::optional(found->price)
                                                                                    : std::nullopt;
}

// A run's price holds until the next. A longer gap than a Settlement Interval is missing data.
template <class Row>
Time endOfRun(const std::vector<Row>& runs, size_t i) {
    const bool isFollowed = i + 1 < runs.size() && runs[i + 1].time - runs[i].time <= settlementInterval;
    return isFollowed ? runs[i + 1].time : runs[i].time + usualRun;
}

// None unless runs cover the whole interval.
std::optional<double> timeWeightedAdder(const std::vector<ReplayedAdder>& runs, Time start) {
    const Time end = start + settlementInterval;
    const auto after =
        std::partition_point(runs.begin(), runs.end(), [start](const ReplayedAdder& run) { return run.time <= start; });
    double hours = 0;
    double dollars = 0;
    for (size_t i = static_cast<size_t>(std::max<ptrdiff_t>(after - runs.begin(), 1) - 1);
         i < runs.size() && runs[i].time < end; ++i) {
        const double held =
            std::max(0.0, hoursBetween(std::max(start, runs[i].time), std::min(end, endOfRun(runs, i))));
        hours += held;
        dollars += held * runs[i].rtorpa;
    }
    return hours > 0.9 * hoursBetween(start, end) ? std::optional(dollars / hours) : std::nullopt;
}

// Leaves out observed adders under `least`, of which a share would be mostly rounding.
ReplayError errorOver(const std::vector<ReplayedAdder>& adders, double least) {
    ReplayError error;
    std::vector<double> percents;
    for (const ReplayedAdder& adder : adders) {
        const double observed = adder.observed.value_or(0);
        if (std::abs(observed) < least)
            continue;
        percents.push_back(100 * std::abs(adder.rtorpa / observed - 1));
        error.largestDollars = std::max(error.largestDollars, std::abs(adder.rtorpa - observed));
    }
    std::sort(percents.begin(), percents.end());
    error.compared = static_cast<int>(percents.size());
    if (!percents.empty())
        error.medianPercent = (percents[percents.size() / 2] + percents[(percents.size() - 1) / 2]) / 2;
    return error;
}

void compareWithImplied(const std::vector<ImpliedAdder>& implied, Seconds slotDelay, OrdcReplay& replay) {
    // A history by five-minute slot has lost the seconds after the mark at which each run's price took effect.
    const bool isBySlot = std::all_of(replay.runs.begin(), replay.runs.end(), [](const ReplayedAdder& run) {
        return run.time.time_since_epoch() % usualRun == Seconds(0);
    });
    const Seconds delay = isBySlot ? slotDelay : Seconds(0);
    std::vector<ReplayedAdder> calm;
    for (const ImpliedAdder& interval : implied) {
        const std::optional<double> adder = timeWeightedAdder(replay.runs, interval.start - delay);
        if (adder)
            replay.intervals.push_back({interval.start, *adder, interval.rtorpa});
        if (adder && interval.isCalm)
            calm.push_back(replay.intervals.back());
    }
    replay.implied = errorOver(calm, 0.01);
}

} // namespace

Outcome<OrdcReplay> runOrdcReplay(const Inputs& inputs, const ReplayOptions& options, const Progress& progress) {
    std::vector<ReserveSample> sortedSamples;
    std::vector<LambdaSample> sortedPrices;
    const std::vector<ReserveSample>& samples = inTimeOrder(inputs.grid.rows<ReserveSample>(), sortedSamples);
    const std::vector<LambdaSample>& prices = inTimeOrder(inputs.grid.rows<LambdaSample>(), sortedPrices);
    if (samples.empty())
        return Problem::badInput(Text::tr("There is no reserve history. Import one first."));
    OrdcReplay replay;
    replay.ordc = options.ordc;
    replay.runCount = static_cast<int>(samples.size());
    replay.runs.reserve(samples.size());
    OrdcParameters curve;
    OrdcParameters dated;
    bool isOutsideYears = false;
    for (size_t i = 0; i < samples.size(); ++i) {
        const ReserveSample& sample = samples[i];
        if (i == 0 || floorHour(sample.time) != floorHour(samples[i - 1].time)) {
            if (progress.cancelled())
                return Problem::cancelled();
            const std::optional<OrdcParameters> chosen = options.ordc ? options.ordc : historicalOrdc(sample.time);
            isOutsideYears = !chosen;
            dated = nearestHistoricalOrdc(sample.time);
            curve = chosen.value_or(dated);
            if (const QDate day = operatingDay(sample.time); replay.days.empty() || replay.days.back().day != day)
                replay.days.push_back({day, sample.onLineMw, 0, 0});
        }
        const std::optional<double> lambda =
            sample.systemLambda ? sample.systemLambda : lambdaNear(prices, sample.time);
        const double rtorpa = ordcAdders(curve, lambda.value_or(0), sample.reserves()).rtorpa;
        const double hours = hoursBetween(sample.time, endOfRun(samples, i));
        const double dollars = rtorpa * hours;
        // The offer cap moved with VOLL, so a market with a lower one could not have had that lambda.
        const bool isCapped = curve.voll < dated.voll && lambda > curve.voll;
        replay.runsAboveVoll += isCapped ? 1 : 0;
        replay.priceDollarsPerMw += (isCapped ? curve.voll : lambda.value_or(0)) * hours + dollars;
        replay.datedPriceDollarsPerMw +=
            (lambda.value_or(0) + ordcAdders(dated, lambda.value_or(0), sample.reserves()).rtorpa) * hours;
        ReplayDay& day = replay.days.back();
        day = {day.day, std::min(day.leastOnLineMw, sample.onLineMw), std::max(day.peakRtorpa, rtorpa),
               day.dollarsPerMw + dollars};
        replay.dollarsPerMw += dollars;
        replay.runsWithoutLambda += lambda ? 0 : 1;
        replay.runsOutsideOrdcYears += isOutsideYears ? 1 : 0;
        replay.runs.push_back({sample.time, rtorpa, sample.rtorpa});
    }
    replay.published = errorOver(replay.runs, 1);
    compareWithImplied(inputs.grid.rows<ImpliedAdder>(), Seconds(curveRules(inputs.rules).slotDelaySeconds), replay);
    if (!options.listsRuns)
        replay.runs = {};
    return replay;
}

Report ordcReplayReport(const Inputs& /*inputs*/, const OrdcReplay& replay) {
    Report report{Text::tr("ORDC replay")};
    const QString under = replay.ordc
                              ? Text::tr("Under the chosen ORDC, the adder over %1 SCED runs pays %2 a MW.")
                              : Text::tr("Under the ORDC of each date, the adder over %1 SCED runs pays %2 a MW.");
    report.paragraphs << under.arg(formatNumber(replay.runCount), formatDollars(replay.dollarsPerMw));
    if (replay.ordc && replay.runsWithoutLambda < replay.runCount && replay.priceDollarsPerMw != 0)
        report.paragraphs.back() +=
            u' ' +
            Text::tr("With lambda, a MW costs %1, against %2 under the ORDC of each date.")
                .arg(formatDollars(replay.priceDollarsPerMw, 0), formatDollars(replay.datedPriceDollarsPerMw, 0));
    if (replay.ordc && replay.runsAboveVoll > 0)
        report.paragraphs.back() +=
            u' ' + Text::tr("Runs whose lambda is capped at its VOLL of %1: %2.")
                       .arg(formatDollars(replay.ordc->voll, 0), formatNumber(replay.runsAboveVoll));
    const auto tell = [&report](const QString& sentence, const ReplayError& error) {
        if (error.compared > 0)
            report.paragraphs << sentence.arg(formatNumber(error.compared), formatNumber(error.medianPercent, 2) + u'%',
                                              formatDollars(error.largestDollars));
    };
    tell(Text::tr("Against %1 published adders of $1 or more, the median difference is %2 and the largest %3."),
         replay.published);
    tell(Text::tr("Against %1 implied adders of calm intervals, the median difference is %2 and the largest %3."),
         replay.implied);
    if (replay.runsWithoutLambda > 0)
        report.paragraphs
            << Text::tr("%1 runs have no system lambda and are priced as if it were 0. Import prices to correct that.")
                   .arg(formatNumber(replay.runsWithoutLambda));
    if (replay.runsOutsideOrdcYears > 0)
        report.paragraphs << Text::tr("%1 runs lie outside the years of the ORDC and use its nearest curve.")
                                 .arg(formatNumber(replay.runsOutsideOrdcYears));
    ReportTable days{Text::tr("By Operating Day"),
                     {{Text::tr("Day")},
                      {Text::tr("Least On-Line reserve (MW)")},
                      {Text::tr("Peak RTORPA ($/MWh)"), 2},
                      {Text::tr("Adder paid ($/MW)"), 2}}};
    for (const ReplayDay& day : replay.days)
        days.rows.push_back({{day.day, day.leastOnLineMw, day.peakRtorpa, day.dollarsPerMw}});
    report.tables.push_back(std::move(days));
    if (!replay.runs.empty()) {
        ReportTable runs{Text::tr("By SCED run"),
                         {{Text::tr("Time")}, {Text::tr("RTORPA ($/MWh)"), 2}, {Text::tr("Published ($/MWh)"), 2}}};
        for (const ReplayedAdder& run : replay.runs)
            runs.rows.push_back({{run.time, run.rtorpa, run.observed ? Cell(*run.observed) : Cell()}});
        report.tables.push_back(std::move(runs));
    }
    return report;
}

} // namespace nodal
