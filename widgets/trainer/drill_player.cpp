#include "widgets/trainer/drill_player.h"

#include "core/base/text.h"
#include "core/model/step.h"
#include "core/outage/evaluation/ode.h"
#include "core/outage/steps/declaration.h"
#include "core/training/case_patch.h"
#include "widgets/common/assessment.h"

#include <QApplication>

namespace nodal {
namespace {

constexpr int demonstrationSpeed = 3600;
constexpr double lettersReadASecond = 15;

template <class Test>
bool anyNewEntry(const Simulation& run, size_t entriesBefore, Test test) {
    return std::any_of(run.timeline().begin() + static_cast<ptrdiff_t>(entriesBefore), run.timeline().end(), test);
}

bool hasNews(const Simulation& run, size_t entriesBefore) {
    return anyNewEntry(run, entriesBefore, [](const TimelineEntry& entry) {
        return entry.kind == EntryKind::Alarm || entry.kind == EntryKind::Event;
    });
}

// A drill with no captions of its own is told by what happens in it.
bool isTold(const Drill& drill, const TimelineEntry& entry) {
    const bool hasCaptions = std::any_of(drill.reference.begin(), drill.reference.end(),
                                         [](const DrillAction& action) { return action.kind == ActionKind::Caption; });
    return hasCaptions ? entry.kind == EntryKind::Caption
                       : entry.kind == EntryKind::Event ||
                             (entry.kind == EntryKind::Action && entry.code != codeOf(ActionKind::Acknowledge));
}

bool hasCaption(const Simulation& run, size_t entriesBefore) {
    return anyNewEntry(run, entriesBefore, [&run](const TimelineEntry& entry) { return isTold(run.drill(), entry); });
}

} // namespace

DrillPlayer::DrillPlayer(Desk& desk, QObject* parent) : QObject(parent), m_desk(desk) {
    desk.watchUnsavedWork(this, Desk::Leaving::Session, [this] {
        return run() && !isDemonstrating() && m_mode != Mode::Review
                   ? Text::tr("A drill is open: %1.").arg(run()->drill().title)
                   : QString();
    });
    m_pace.setInterval(200);
    connect(&m_pace, &QTimer::timeout, this, &DrillPlayer::keepPace);
    connect(&m_job, &Job::progressed, this, &DrillPlayer::progressed);
    connect(&m_job, &Job::failed, this, [this](const QString& cause) { report({Problem::failure(cause)}); });
    connect(&desk, &Desk::applied, this, &DrillPlayer::takeStep);
    connect(&desk, &Desk::studyStarted, this, [this](const QString& kind) { m_studyKinds.insert(kind); });
    // Queued, since a step is announced only after the change that it makes.
    connect(&desk, &Desk::changed, this, &DrillPlayer::restoreDesk, Qt::QueuedConnection);
    connect(&desk, &Desk::opened, this, [this] {
        if (m_history && !m_desk.isTraining())
            stop();
    });
}

// A fresh session, so that no study made later in the drill is left on screen.
void DrillPlayer::openOnDesk() {
    m_debrief.reset();
    m_caption.clear();
    setAssessing(m_desk, isAssessment());
    m_desk.beginTraining(run()->seen(), run()->drill().title);
    if (!m_desk.isTraining())
        return stop();
    saveAttempt();
    emit recordsChanged();
    emit debriefChanged();
    setPlaying(false);
}

void DrillPlayer::stop() {
    dropWork();
    m_history.reset();
    m_branches.clear();
    m_debrief.reset();
    m_attempt.reset();
    m_desk.endTraining();
    emit recordsChanged();
    emit debriefChanged();
    setPlaying(false);
}

void DrillPlayer::dropWork() {
    ++m_request;
    m_job.cancel();
}

void DrillPlayer::report(const Problems& problems) {
    setPlaying(false);
    if (problems.front().kind != Problem::Kind::Cancelled)
        emit m_desk.problemsRaised(problems);
}

void DrillPlayer::setPlaying(bool isPlaying) {
    m_isPlaying = isPlaying && run() && !run()->isOver();
    m_owedSeconds = 0;
    m_sinceLastPace.start();
    if (m_isPlaying)
        m_pace.start();
    else
        m_pace.stop();
    emit changed();
}

void DrillPlayer::setSpeed(int speed) {
    m_speed = speed;
    emit changed();
}

void DrillPlayer::setSlowsDown(bool slowsDown) {
    m_slowsDown = slowsDown;
    emit changed();
}

bool DrillPlayer::isSlowed() const {
    const auto waitsForTrainee = [](const Alarm& alarm) {
        const QString& key = alarm.notice.key;
        return alarm.awaitsAcknowledgement() ||
               (alarm.state == AlarmState::Acknowledged &&
                (key == u"read_back" || key == u"wait_over" || key == u"exemption" || key == u"posting"));
    };
    return m_slowsDown && m_speed > slowSpeed && run() && !run()->isScripted() &&
           run()->alarms().count(waitsForTrainee) > 0;
}

void DrillPlayer::keepPace() {
    const double seconds = static_cast<double>(m_sinceLastPace.restart()) / 1000;
    const auto isRunning = [this](const QString& kind) { return m_desk.isRunning(kind); };
    m_readingSeconds = std::max(0.0, m_readingSeconds - seconds);
    if (m_readingSeconds > 0 || QApplication::activeModalWidget() ||
        std::any_of(m_studyKinds.begin(), m_studyKinds.end(), isRunning))
        return;
    const double speed = isDemonstrating() ? demonstrationSpeed : isSlowed() ? slowSpeed : m_speed;
    const auto tickSeconds = static_cast<double>(Seconds(drillTick).count());
    // Time that the engines could not keep up with is forgiven, and not made up in a rush.
    m_owedSeconds = std::min(m_owedSeconds + seconds * speed, tickSeconds + speed / 2);
    const int ticks = static_cast<int>(m_owedSeconds / tickSeconds);
    if (ticks == 0 || isBusy())
        return;
    m_owedSeconds -= ticks * tickSeconds;
    advance(run()->now() + ticks * drillTick, isDemonstrating() ? hasCaption : hasNews);
}

void DrillPlayer::step() {
    if (run() && !isBusy())
        advance(run()->now() + drillTick, nullptr);
}

void DrillPlayer::jumpToNextEvent() {
    if (run())
        jumpTo(run()->drill().end);
}

void DrillPlayer::jumpTo(Time time) {
    if (run())
        advance(time, isDemonstrating() ? hasCaption : hasNews);
}

void DrillPlayer::advance(Time until, Stop stop) {
    if (run()->isOver())
        return;
    m_job.start(
        [history = *m_history, until, stop](const Progress& progress) mutable {
            const size_t entries = history.present().timeline().size();
            const Problems problems =
                history
                    .runUntil(until, progress,
                              [stop, entries](const Simulation& reached) { return stop && stop(reached, entries); })
                    .problems();
            return std::pair(std::move(history), problems);
        },
        [this, request = ++m_request](std::pair<DrillHistory, Problems> answer) {
            if (request == m_request)
                arrive(std::move(answer.first), answer.second);
        });
}

void DrillPlayer::arrive(DrillHistory history, const Problems& problems) {
    const size_t entries = run()->timeline().size();
    m_history = std::move(history);
    saveAttempt();
    m_desk.showTrainingState(run()->seen());
    narrate(entries);
    if (!problems.empty()) {
        report(problems);
    } else if (run()->isOver()) {
        finish();
    }
    emit changed();
}

void DrillPlayer::narrate(size_t entriesBefore) {
    QStringList told;
    QString workspace;
    for (size_t i = entriesBefore; isDemonstrating() && i < run()->timeline().size(); ++i) {
        if (const TimelineEntry& entry = run()->timeline()[i]; isTold(run()->drill(), entry)) {
            told << entry.text;
            workspace = entry.workspace;
        }
    }
    if (told.isEmpty())
        return;
    m_caption = told.join(u' ');
    m_readingSeconds = std::clamp(static_cast<double>(m_caption.size()) / lettersReadASecond, 4.0, 15.0);
    if (workspace == u"outages" && isDeclared(run()->seen().grid))
        m_desk.run<OdeStudy>({});
    if (!workspace.isEmpty())
        emit m_desk.workspaceRequested(workspace);
}

void DrillPlayer::rewindTo(Time time) {
    if (isAssessment())
        return;
    m_job.start([history = *m_history, time](const Progress& progress) { return history.rewoundTo(time, progress); },
                [this, request = ++m_request](Outcome<DrillHistory> earlier) {
                    if (request != m_request)
                        return;
                    if (!earlier)
                        return report(earlier.problems());
                    // A run in which nothing has been done since is not worth keeping: playing on gives it again.
                    if (run()->actions().size() > earlier->present().actions().size())
                        m_branches.push_back(*m_history);
                    m_history = *std::move(earlier);
                    continueAsNewAttempt();
                    openOnDesk();
                });
    setPlaying(false);
}

void DrillPlayer::returnToBranch(size_t branch) {
    dropWork();
    std::swap(*m_history, m_branches.at(branch));
    continueAsNewAttempt();
    openOnDesk();
}

void DrillPlayer::takeOver() {
    dropWork();
    m_history->dropScript();
    m_readingSeconds = 0;
    setPlaying(false);
}

Problems DrillPlayer::act(const DrillAction& action) {
    if (run()->isOver())
        return {Problem::refused(Text::tr("The drill is over. Rewind it to try something else."))};
    if (isDemonstrating() && action.kind != ActionKind::Inject)
        takeOver();
    dropWork();
    Problems problems = m_history->act(action).problems();
    saveAttempt();
    m_desk.showTrainingState(run()->seen());
    emit changed();
    return problems;
}

void DrillPlayer::takeStep(const Change& change) {
    if (!run() || !m_desk.isTraining())
        return;
    if (stepOf(change) == Step::AdvanceClock)
        return jumpTo(change.after.settings.now);
    const Outcome<QJsonObject> patch = patchOf(run()->seen().grid, change);
    const Problems problems =
        patch ? act({.kind = ActionKind::Change, .text = change.why, .patch = *patch}) : patch.problems();
    if (!problems.empty())
        emit m_desk.problemsRaised(problems);
}

// Undoes anything on the desk that the simulation did not take: an edit, an undo or a change of rules.
void DrillPlayer::restoreDesk() {
    if (!run() || !m_desk.isTraining())
        return;
    const Inputs& seen = run()->seen();
    const Case& shown = m_desk.grid();
    if (shown.settings != seen.grid.settings || shown.network != seen.grid.network ||
        shown.tables() != seen.grid.tables() || m_desk.inputs().rules != seen.rules)
        m_desk.showTrainingState(seen);
}

void DrillPlayer::finish() {
    m_job.start(
        [history = *m_history](const Progress& progress) mutable {
            const Simulation& run = history.present();
            Outcome<Done> played = run.isOver() || run.isScripted() ? Done{} : history.act({ActionKind::Leave});
            if (played)
                played = history.runUntil(history.present().drill().end, progress);
            const Outcome<Debrief> debrief =
                played ? debriefOf(history.present(), {}, progress.part(1, 1)) : played.problems();
            return std::pair(std::move(history), debrief);
        },
        [this, request = ++m_request](std::pair<DrillHistory, Outcome<Debrief>> answer) {
            if (request != m_request)
                return;
            if (!answer.second)
                return report(answer.second.problems());
            m_history = std::move(answer.first);
            m_debrief = *std::move(answer.second);
            m_debrief->trainee = m_trainee;
            m_mode = Mode::Train;
            setAssessing(m_desk, false);
            saveAttempt();
            m_debrief->takenAt = m_attempt ? m_attempt->ended : currentTime();
            m_desk.showTrainingState(run()->seen());
            compareRuns();
            emit debriefChanged();
            emit changed();
        });
    setPlaying(false);
}

void DrillPlayer::compareRuns() {
    m_job.start(
        [last = *run(), branches = m_branches](const Progress& progress) -> Outcome<std::vector<ScoredRun>> {
            const double share = 1.0 / static_cast<double>(branches.size() + 2);
            Outcome<std::vector<ScoredRun>> others = yardsticksFor(last, progress.part(0, 2 * share));
            for (size_t i = 0; others && i < branches.size(); ++i) {
                Simulation branch = branches[i].present();
                const double from = static_cast<double>(i + 2) * share;
                const Outcome<ScoredRun> scored =
                    scoredRun(Text::tr("Branch %1").arg(i + 1), branch, progress.part(from, from + share));
                if (!scored)
                    return scored.problems();
                others->push_back(*scored);
            }
            return others;
        },
        [this, request = ++m_request](Outcome<std::vector<ScoredRun>> others) {
            if (request != m_request)
                return;
            if (others)
                m_debrief->others = *std::move(others);
            else
                report(others.problems());
            emit debriefChanged();
            emit changed();
        });
}

} // namespace nodal
