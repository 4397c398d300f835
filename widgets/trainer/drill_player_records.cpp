#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "widgets/trainer/drill_player.h"

#include <QSettings>

// How a run is begun, kept in the class's records, and taken up again.
namespace nodal {
namespace {

constexpr const char* classFolderKey = "trainer/class_folder";

SavedRun savedRunOf(const DrillHistory& history) {
    return {history.present().now(), history.present().actions()};
}

} // namespace

ClassRecords DrillPlayer::records() const {
    return ClassRecords(QSettings().value(classFolderKey, ClassRecords::usualFolder()).toString());
}

void DrillPlayer::setClassFolder(const QString& folder) {
    QSettings().setValue(classFolderKey, folder);
    emit recordsChanged();
}

void DrillPlayer::start(std::function<Outcome<Drill>(const Progress&)> load, quint32 seed, const QString& trainee,
                        Mode mode) {
    open([load = std::move(load), seed, trainee, mode, kept = records()](const Progress& progress) -> Outcome<Opening> {
        Outcome<Drill> drill = load(progress.part(0, 0));
        if (!drill)
            return drill.problems();
        const bool isScripted = mode == Mode::Demonstrate || mode == Mode::Review;
        if (isScripted && drill->reference.empty())
            return Problem::badInput(Text::tr("This drill has no reference actions to show."));
        const auto shared = std::make_shared<const Drill>(*std::move(drill));
        Outcome<Simulation> simulation = Simulation::begin(
            shared, seed, isScripted ? shared->reference : std::vector<DrillAction>(), progress.part(0, 0));
        if (!simulation)
            return simulation.problems();
        Opening opening{DrillHistory(*std::move(simulation)), {}, mode, isScripted ? QString() : trainee};
        if (mode != Mode::Train && mode != Mode::Assess)
            return opening;
        Outcome<Attempt> attempt = kept.begin(*shared, seed, trainee, currentTime());
        if (!attempt)
            return {opening,
                    {Problem::warning(Text::tr("This run will not be kept. %1").arg(describe(attempt.problems())))}};
        attempt->isAssessment = mode == Mode::Assess;
        opening.attempt = *std::move(attempt);
        return opening;
    });
}

void DrillPlayer::resume(const QString& id) {
    open([id, kept = records()](const Progress& progress) -> Outcome<Opening> {
        const Outcome<Attempt> attempt = kept.attempt(id);
        Outcome<Drill> drill = attempt ? kept.drillOf(*attempt, progress.part(0, 0)) : attempt.problems();
        const Outcome<Simulation> start =
            drill ? Simulation::begin(std::make_shared<const Drill>(*std::move(drill)), attempt->seed,
                                      attempt->script.value_or(std::vector<DrillAction>()), progress.part(0, 0))
                  : drill.problems();
        if (!start)
            return start.problems();
        std::vector<SavedRun> runs = attempt->branches;
        runs.push_back(attempt->script ? SavedRun{attempt->run.reached} : attempt->run);
        std::vector<DrillHistory> histories;
        for (const SavedRun& saved : runs) {
            Outcome<DrillHistory> history = DrillHistory::replayed(*start, saved.actions, saved.reached, progress);
            if (!history)
                return history.problems();
            histories.push_back(*std::move(history));
        }
        const Mode mode = attempt->ended || attempt->script ? Mode::Review
                          : attempt->isAssessment           ? Mode::Assess
                                                            : Mode::Train;
        return Opening{histories.back(), {histories.begin(), histories.end() - 1}, mode, attempt->trainee, *attempt};
    });
}

void DrillPlayer::replay(const QString& nameOrPath, const QString& actionsPath) {
    open([nameOrPath, actionsPath](const Progress& progress) -> Outcome<Opening> {
        Outcome<Drill> drill = readDrill(nameOrPath, progress.part(0, 0));
        const Outcome<RecordedActions> recorded = drill ? readActions(actionsPath, *drill) : drill.problems();
        drill = recorded ? drillAsPlayed(nameOrPath, recorded->actions, progress.part(0, 0)) : recorded.problems();
        Outcome<Simulation> simulation =
            drill ? Simulation::begin(std::make_shared<const Drill>(*std::move(drill)), recorded->seed.value_or(1),
                                      recorded->actions, progress.part(0, 0))
                  : drill.problems();
        if (!simulation)
            return simulation.problems();
        return Opening{DrillHistory(*std::move(simulation)), {}, Mode::Review};
    });
}

void DrillPlayer::open(std::function<Outcome<Opening>(const Progress&)> prepare) {
    dropWork();
    clearProblems();
    m_job.start(
        [prepare = std::move(prepare)](const Progress& progress) {
            progress.report(0, Text::tr("Preparing the drill"));
            return prepare(progress);
        },
        [this, kept = records(), request = m_request](Outcome<Opening> opening) {
            if (request != m_request)
                return;
            if (!opening)
                return report(opening.problems());
            m_history = std::move(opening->history);
            m_branches = std::move(opening->branches);
            m_trainee = opening->trainee;
            m_mode = opening->mode;
            m_attempt = std::move(opening->attempt);
            m_attemptFolder = kept.folder();
            m_isSaveFailing = false;
            openOnDesk();
            if (!m_history)
                return;
            emit begun();
            if (!opening.problems().empty())
                emit m_desk.problemsRaised(opening.problems());
            narrate(0);
            setPlaying(m_mode == Mode::Demonstrate);
            if (m_mode == Mode::Review || run()->isOver())
                finish();
        });
    emit changed();
}

void DrillPlayer::saveAttempt() {
    if (!m_attempt || m_attempt->ended || !m_history)
        return;
    m_attempt->run = savedRunOf(*m_history);
    m_attempt->branches.clear();
    for (const DrillHistory& branch : m_branches)
        m_attempt->branches.push_back(savedRunOf(branch));
    if (m_debrief)
        m_attempt->finish(*m_debrief, currentTime());
    const Outcome<Done> saved = ClassRecords(m_attemptFolder).save(*m_attempt);
    // Said once, and not at every tick.
    if (!std::exchange(m_isSaveFailing, !saved) && !saved)
        emit m_desk.problemsRaised(saved.problems());
    if (m_debrief)
        emit recordsChanged();
}

// A finished record is never rewritten, so to play on from its debrief is a new attempt, and practice.
void DrillPlayer::continueAsNewAttempt() {
    if (!m_attempt || !m_attempt->ended)
        return;
    Outcome<Attempt> attempt =
        ClassRecords(m_attemptFolder).begin(run()->drill(), run()->seed(), m_trainee, currentTime());
    m_attempt.reset();
    if (attempt)
        m_attempt = *std::move(attempt);
    else
        emit m_desk.problemsRaised(attempt.problems());
}

} // namespace nodal
