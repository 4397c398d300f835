#pragma once

#include "core/io/drills/class_records.h"
#include "core/training/drill_history.h"
#include "widgets/common/desk.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

namespace nodal {

// Runs a drill against the wall clock, off the GUI thread. It shows each new state on the desk, and takes the steps
// that the trainee makes in any workspace back into the simulation.
class DrillPlayer : public QObject {
    Q_OBJECT

public:
    // Review plays a script straight through to its debrief. Try is an author's run, and leaves no record.
    enum class Mode { Train, Demonstrate, Review, Assess, Try };
    static constexpr int slowSpeed = 30;

    DrillPlayer(Desk& desk, QObject* parent);

    // `load` gives the drill, on another thread.
    void start(std::function<Outcome<Drill>(const Progress&)> load, quint32 seed, const QString& trainee, Mode mode);
    // An attempt in the class's records: from where it was left, or at its debrief.
    void resume(const QString& id);
    // To the debrief of a file of recorded actions.
    void replay(const QString& nameOrPath, const QString& actionsPath);
    void stop();
    // Takes down the window's message about an earlier drill.
    void clearProblems() { emit m_desk.problemsRaised({}); }
    ClassRecords records() const;
    void setClassFolder(const QString& folder);

    // Null while no drill is open.
    const Simulation* run() const { return m_history ? &m_history->present() : nullptr; }
    bool isPlaying() const { return m_isPlaying; }
    bool isBusy() const { return m_job.isRunning(); }
    bool isDemonstrating() const { return m_mode == Mode::Demonstrate && run() && run()->isScripted(); }
    // Until its debrief.
    bool isAssessment() const { return m_mode == Mode::Assess && run(); }
    bool isRecorded() const { return m_attempt && !m_isSaveFailing; }
    // Simulated seconds in each real one.
    int speed() const { return m_speed; }
    bool slowsDown() const { return m_slowsDown; }
    // Whether something that waits for the trainee is holding the clock to slowSpeed.
    bool isSlowed() const;
    const QString& caption() const { return m_caption; }
    // The runs that were left by rewinding, oldest first.
    const std::vector<DrillHistory>& branches() const { return m_branches; }
    // Until the other runs have been played, it has only the trainee's.
    const std::optional<Debrief>& debrief() const { return m_debrief; }

    void setPlaying(bool isPlaying);
    void setSpeed(int speed);
    void setSlowsDown(bool slowsDown);
    void step();
    void jumpToNextEvent();
    // Stops early at a new alarm.
    void jumpTo(Time time);
    void rewindTo(Time time);
    void returnToBranch(size_t branch);
    // Ends a demonstration, and leaves the desk to whoever is at it.
    void takeOver();
    // The clock stands while this is decided. A refusal is returned, not shown.
    Problems act(const DrillAction& action);
    // Plays out the rest with no further action, and makes the debrief.
    void finish();

signals:
    void changed();
    void begun();
    void debriefChanged();
    void recordsChanged();
    void progressed(double fraction, const QString& activity);

private:
    using Stop = bool (*)(const Simulation& reached, size_t entriesBefore);

    struct Opening {
        DrillHistory history;
        std::vector<DrillHistory> branches;
        Mode mode = Mode::Train;
        QString trainee;
        std::optional<Attempt> attempt;
    };

    void open(std::function<Outcome<Opening>(const Progress&)> prepare);
    void saveAttempt();
    void continueAsNewAttempt();
    void advance(Time until, Stop stop);
    void keepPace();
    void arrive(DrillHistory history, const Problems& problems);
    void openOnDesk();
    void takeStep(const Change& change);
    void restoreDesk();
    void narrate(size_t entriesBefore);
    void compareRuns();
    void dropWork();
    void report(const Problems& problems);

    Desk& m_desk;
    Job m_job;
    QTimer m_pace;
    QElapsedTimer m_sinceLastPace;
    std::optional<DrillHistory> m_history;
    std::vector<DrillHistory> m_branches;
    std::optional<Debrief> m_debrief;
    std::optional<Attempt> m_attempt;
    QString m_attemptFolder;
    bool m_isSaveFailing = false;
    QSet<QString> m_studyKinds;
    QString m_trainee;
    QString m_caption;
    Mode m_mode = Mode::Train;
    int m_request = 0; // An answer to an earlier one is dropped.
    int m_speed = 300;
    double m_owedSeconds = 0;
    double m_readingSeconds = 0; // Left of the pause for a caption.
    bool m_isPlaying = false;
    bool m_slowsDown = true;
};

} // namespace nodal
