#include "core/base/text.h"
#include "core/io/pglib/pglib.h"
#include "core/model/outage.h"
#include "core/ruc/ruc_study.h"
#include "core/session/input_files.h"
#include "tests/benchmarks/commitment_bench/meter.h"
#include "tests/benchmarks/commitment_bench/peer.h"
#include "tests/benchmarks/commitment_bench/scaled.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QCommandLineParser>
#include <QDir>
#include <QProcess>

#include <cstdio>
#include <future>
#include <numeric>

// The commitment engine's speed targets. Each row runs in a process of its own, so that its memory is its own.
namespace {

using namespace nodal;
using namespace nodal::bench;
using test::valueOf;

constexpr double quickGap = 0.005;
constexpr double fineGap = 0.001;
constexpr double mostSeconds = 600;

struct Settings {
    int threads = 1;
    double cbcCap = 0; // As a multiple of the engine's time. 0 leaves Cbc out.
    QString fullCase;  // Blank is texas7k-summer.
    QString rtcCase;
};

void printRow(const QString& what, const Stopwatch& watch, const char* target, const QString& answer) {
    std::printf("| %s | %.2f | %.2f | %.0f | %s | %s |\n", qPrintable(what), watch.cpu(), watch.wall(), peakMegabytes(),
                target, qPrintable(answer));
    std::fflush(stdout);
}

QString answerOf(double objective, double gap) {
    return QString("%1, gap %2%").arg(formatNumber(objective), formatNumber(100 * gap, 3));
}

QString referencePath(const QString& relative) {
    const QString path = test::sharedPath(relative);
    if (path.isEmpty())
        throw std::runtime_error("Reference data is absent: " + relative.toStdString());
    return path;
}

CommitmentProblem pglibNamed(const QString& name) {
    return valueOf(readPglib(referencePath("data/pglib-uc/" + name + ".json")));
}

void solveAndPrint(const QString& what, const CommitmentProblem& problem, double gap, const char* target,
                   const Settings& settings, const Stopwatch& watch = {}) {
    const CommitmentResult result = valueOf(solveCommitment(
        problem, {.gap = gap, .timeLimitSeconds = mostSeconds, .threads = settings.threads, .pricesSchedule = false}));
    printRow(QString("%1 to %2%").arg(what).arg(100 * gap), watch, target,
             answerOf(result.totals.objective, result.gap()) + (result.gap() > gap ? ", NOT PROVED" : ""));
}

void pglibRow(const QString& name, const Settings& settings) {
    const bool isSmall = name.startsWith("rts");
    const Stopwatch watch;
    const CommitmentProblem problem = pglibNamed(name);
    solveAndPrint(name + ", reading included,", problem, quickGap, isSmall ? "8 s" : "Cbc / 500", settings, watch);
    const double seconds = watch.wall();
    if (!isSmall)
        solveAndPrint(name, problem, fineGap, "5 s", settings);
    if (settings.cbcCap <= 0)
        return;
    const PeerRun peer = runCbc(problem, quickGap, settings.cbcCap * seconds);
    std::printf("| %s by Cbc | %.0f | | | | %s%.0f times as long; %s |\n", qPrintable(name), peer.cpuSeconds,
                peer.isProved ? "" : "stopped: at least ", peer.cpuSeconds / seconds,
                peer.objective ? qPrintable(formatNumber(*peer.objective)) : "gap not proved");
}

Inputs texasSummer() {
    return valueOf(loadInputs(referencePath("cases/texas-summer")));
}

RucResult studyAndPrint(const QString& what, const Inputs& inputs, RucOptions options, const char* target,
                        const Settings& settings) {
    options.threads = settings.threads;
    options.timeLimitSeconds = mostSeconds;
    const Stopwatch watch;
    RucResult result = valueOf(runRuc(inputs, options));
    printRow(what, watch, target, answerOf(result.objective, result.gap));
    return result;
}

void warmRows(const QString& name, const Inputs& inputs, const char* target, const Settings& settings) {
    const RucResult first = studyAndPrint(name + ", quick study", inputs, {.isQuick = true}, "", settings);
    const auto energyOf = [&first](const RucRecommendation& commitment) {
        const std::vector<double>& mw = first.resources.at(commitment.resource).mw;
        return std::accumulate(mw.begin(), mw.end(), 0.0);
    };
    const QString largest = std::ranges::max(first.commitments, {}, energyOf).resource;
    studyAndPrint("The same, warm, without " + largest, inputs,
                  {.keepOff = {{largest}}, .isQuick = true, .warmStart = first.warmStart()}, target, settings);
    const QString outage = inputs.grid.rows<Outage>().front().id;
    studyAndPrint("The same, warm, with " + outage + " delayed", inputs,
                  {.delay = {outage}, .isQuick = true, .warmStart = first.warmStart()}, target, settings);
}

void warmRow(const Settings& settings) {
    warmRows("texas-summer", texasSummer(), "2 s", settings);
}

QString fullCasePath(const Settings& settings) {
    return settings.fullCase.isEmpty() ? referencePath("cases/texas7k-summer") : settings.fullCase;
}

struct Targets {
    const char* firstSchedule;
    const char* end;
    double gap;
    double seconds; // The study's time limit.
    int days = 1;
};

// As the operator waits for it: from the files to the explained result.
void wholeStudyRows(const QString& path, const Targets& targets, const Settings& settings) {
    const Stopwatch watch;
    Inputs inputs = valueOf(loadInputs(path));
    RucOptions options{.gap = targets.gap, .timeLimitSeconds = targets.seconds, .threads = settings.threads};
    if (targets.days > 1) {
        options.start = valueOf(rucPeriod(inputs, {})).horizon.start;
        options.hours = 24 * targets.days;
        inputs.grid = withDayRepeated(inputs.grid, *options.start, targets.days);
    }
    const double readSeconds = watch.wall();
    const RucResult result = valueOf(runRuc(inputs, options));
    const QString name = QString("%1, %2 h").arg(QDir(path).dirName()).arg(result.hours);
    std::printf("| %s, first checked schedule | | %.2f | | %s | %d h unsearched |\n", qPrintable(name),
                readSeconds + result.firstScheduleSeconds, targets.firstSchedule, result.unsearchedHours);
    printRow(name + ", to the end", watch, targets.end,
             answerOf(result.objective, result.gap) + (result.isSecure() ? "" : ", not secure"));
}

void fullDayRow(const Settings& settings) {
    wholeStudyRows(fullCasePath(settings), {"4 s", "1% in 30 s; 1,024 MB", 0.01, 30}, settings);
}

void fullWarmRow(const Settings& settings) {
    warmRows(QDir(fullCasePath(settings)).dirName(), valueOf(loadInputs(fullCasePath(settings))), "3 s", settings);
}

void fullRtcRow(const Settings& settings) {
    if (settings.rtcCase.isEmpty())
        std::puts("| Full size under rtc | | | | | Skipped: name a case with --rtc |");
    else
        wholeStudyRows(settings.rtcCase, {"10 s", "2% in 60 s", 0.02, 60}, settings);
}

void fullWeekRow(const Settings& settings) {
    wholeStudyRows(fullCasePath(settings), {"60 s", "", 0.01, 60, 7}, settings);
}

void texasGapRow(const Settings& settings) {
    wholeStudyRows(referencePath("cases/texas-summer"), {"3 s", "0.5% in 15 s", quickGap, 15}, settings);
}

void scaledRow(bool scalesUnits, const Settings& settings) {
    const CommitmentProblem problem = pglibNamed("ca_2014-09-01_reserves_3");
    solveAndPrint("ca, 610 units, 48 h,", problem, quickGap, "", settings);
    if (scalesUnits)
        solveAndPrint("ca, 6,100 units,", withUnitsTimes(problem, 10), quickGap, "About 10 times", settings);
    else
        solveAndPrint("ca, 336 h,", withHoursTimes(problem, 7), quickGap, "About 7 times", settings);
}

void weekRow(const Settings& settings) {
    Inputs inputs = texasSummer();
    const Time start = studyAndPrint("texas-summer, quick, 24 h", inputs, {.isQuick = true}, "", settings).start;
    inputs.grid = withDayRepeated(inputs.grid, start, 7);
    studyAndPrint("texas-summer, quick, 168 h", inputs, {.start = start, .hours = 168, .isQuick = true},
                  "About 7 times", settings);
}

void busesRow(const Settings& settings) {
    Inputs inputs = texasSummer();
    inputs.grid = withGridTimes(inputs.grid, 5);
    studyAndPrint("10,000 buses, 2,720 units, quick, 24 h", inputs, {.isQuick = true}, "4,096 MB", settings);
}

void sampleRow(const Settings& settings) {
    for (const QString rules : {"nprr930", "rtc"}) {
        const Inputs inputs = valueOf(loadInputs(samplePath(), rules));
        studyAndPrint("Sample, DRUC, " + rules, inputs, {}, "", settings);
        const Time start = inputs.grid.settings.emergency.value().start;
        studyAndPrint("Sample, 48 h of the emergency, " + rules, inputs, {.start = start, .hours = 48}, "", settings);
    }
}

// Wall time, which is what the operator waits.
void cancelRow(const Settings& settings) {
    const Inputs inputs = texasSummer();
    const CommitmentProblem ferc = pglibNamed("ferc_2015-01-01_lw");
    const auto measure = [](const char* name, const std::function<bool(const Progress&)>& study) {
        double worst = 0;
        int schedules = 0;
        for (const int afterMs : {50, 200, 500, 1000, 2000, 4000}) {
            const Progress progress;
            auto running = std::async(std::launch::async, study, progress);
            running.wait_for(std::chrono::milliseconds(afterMs));
            const Deadline since;
            progress.cancel();
            schedules += running.get() ? 1 : 0;
            worst = std::max(worst, since.elapsedSeconds());
        }
        std::printf("| %s, slowest of 6 Cancels | | %.2f | | 0.5 s | %d gave a schedule |\n", name, worst, schedules);
    };
    measure("texas-summer", [&](const Progress& progress) {
        return static_cast<bool>(runRuc(inputs, {.threads = settings.threads}, progress));
    });
    measure("ferc to a gap of 0", [&](const Progress& progress) {
        return static_cast<bool>(solveCommitment(ferc, {.gap = 0, .threads = settings.threads}, progress));
    });
}

using Rows = std::vector<std::pair<QString, std::function<void(const Settings&)>>>;

Rows everyRow() {
    Rows rows;
    for (const QString name : {"ca_2014-09-01_reserves_3", "ca_Scenario400_reserves_5", "ferc_2015-01-01_lw",
                               "ferc_2015-07-01_hw", "rts_gmlc_2020-01-27", "rts_gmlc_2020-07-06"})
        rows.emplace_back(name, std::bind_front(pglibRow, name));
    rows.insert(rows.end(), {{"full-day", fullDayRow},
                             {"full-warm", fullWarmRow},
                             {"full-rtc", fullRtcRow},
                             {"full-week", fullWeekRow},
                             {"texas", texasGapRow},
                             {"warm", warmRow},
                             {"units", std::bind_front(scaledRow, true)},
                             {"hours", std::bind_front(scaledRow, false)},
                             {"week", weekRow},
                             {"buses", busesRow},
                             {"sample", sampleRow},
                             {"cancel", cancelRow}});
    return rows;
}

int run(const QCoreApplication& application) {
    const Rows rows = everyRow();
    QStringList names;
    for (const auto& [name, work] : rows)
        names << name;
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("ROW", "The start of any of these; all by default: " + names.join(", "), "[ROW...]");
    parser.addOptions({{"threads", "For the engine; 1 by default. Cbc always has one.", "N", "1"},
                       {"cbc", "Run cbc on the PGLib-UC rows, for at most this many times the engine's time.", "CAP"},
                       {"full", "The full-size case; texas7k-summer by default.", "CASE"},
                       {"rtc", "A full-size case with storage, trains and Ancillary Services.", "CASE"},
                       {"alone", "Run this one row in this process, with no heading.", "ROW"}});
    parser.process(application);
    const Settings settings{parser.value("threads").toInt(), parser.value("cbc").toDouble(), parser.value("full"),
                            parser.value("rtc")};
    if (parser.isSet("alone")) {
        rows.at(names.indexOf(parser.value("alone"))).second(settings);
        return 0;
    }
    std::puts("| Case | CPU (s) | Wall (s) | Peak (MB) | Target | Answer |\n|---|---|---|---|---|---|");
    std::fflush(stdout);
    const QStringList wanted = parser.positionalArguments();
    int failures = 0;
    for (const QString& name : names)
        if (wanted.empty() || std::ranges::any_of(wanted, [&](const QString& each) { return name.startsWith(each); }))
            failures += QProcess::execute(QCoreApplication::applicationFilePath(), QCoreApplication::arguments().mid(1)
                                                                                       << "--alone" << name) != 0;
    return failures > 0 ? 1 : 0;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        return run(application);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
