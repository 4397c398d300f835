#pragma once

#include "core/workflow/stored_study.h"
#include "widgets/common/job.h"

#include <QPointer>
#include <QTimer>

namespace nodal {

// What every workspace works on: the open session, the studies running on it, and the cursor and selection that link
// the screens. GUI thread only.
class Desk : public QObject {
    Q_OBJECT

public:
    explicit Desk(Session session, QObject* parent = nullptr);

    const Session& session() const { return m_session; }
    // These change under any reference to them whenever a step is taken: copy them before opening a dialog.
    const Inputs& inputs() const { return m_session.inputs(); }
    const Case& grid() const { return inputs().grid; }
    // Ends any training, and stops the studies of the session before.
    void open(Session session);
    void setOperator(const QString& who);
    // Carries on in a copy of the session. Studies under way, and those that wait to be stored, go there.
    bool saveAs(const QString& path);
    // Opens a session of its own for a case, in the file that the placer names for it; with no placer, in memory.
    bool startSession(const Inputs& inputs, const QString& origin);
    void setSessionPlacer(std::function<QString(const QString& caseName)> placer) { m_placer = std::move(placer); }

    enum class Leaving { Session, Program };
    // What leaving would lose, a sentence each.
    QStringList unsavedWork(Leaving leaving) const;
    // `describe` gives such a sentence, or nothing. It is asked for as long as `owner` lives.
    void watchUnsavedWork(QObject* owner, Leaving lostBy, std::function<QString()> describe);
    // How often opened() and changed() have been emitted.
    int openCount() const { return m_openCount; }
    qint64 changeCount() const { return m_changeCount; }

    // Saves a step at once. If it is refused or cannot be saved, the window shows why and this gives false.
    bool apply(const Outcome<Change>& change);
    bool changeRules(const RuleSet& rules, const QString& why);
    bool undo();
    bool redo();

    // Runs a study of the catalog off this thread and stores its result. Runs that differ in `label` go side by side;
    // otherwise a new run replaces the one under way.
    template <class Study>
    void run(const typename Study::Options& options, const QString& label = {}) {
        start(Study::name, toJson(options).toObject(), label);
    }
    // The same study, on the case as it now stands.
    void runAgain(const StudyRecord& study);
    // Cancels every run of the kind. A study that has an answer by then still stores it.
    void cancelStudy(const QString& kind);
    bool isRunning(const QString& kind) const;
    // Null for no record, or with the problems raised for one that cannot be read. Pages use a StudyWatch.
    template <class Study>
    std::shared_ptr<const Stored<Study>> load(const StudyRecord* record) {
        if (!record || record->kind != Study::name)
            return nullptr;
        if (const std::shared_ptr<const void> held = m_loaded[record->id].lock())
            return std::static_pointer_cast<const Stored<Study>>(held);
        Outcome<Stored<Study>> read = loadStudy<Study>(m_session, *record, resultOf(*record));
        if (!succeeded(read.problems()))
            return nullptr;
        const auto study = std::make_shared<const Stored<Study>>(*std::move(read));
        m_loaded[study->record.id] = study;
        return study;
    }
    template <class Study>
    std::shared_ptr<const Stored<Study>> latest() {
        return load<Study>(latestOf<Study>(m_session));
    }

    // Training puts the study's session aside, untouched, and works on one in memory until endTraining().
    bool isTraining() const { return m_setAside.has_value(); }
    void beginTraining(const Inputs& inputs, const QString& drillName);
    // What the trainee now sees. Steps taken on it come back through applied().
    void showTrainingState(const Inputs& inputs);
    void endTraining();

    Time timeCursor() const { return m_timeCursor; }
    void setTimeCursor(Time time);
    // A Resource, outage or branch, as ReportRow::key names it.
    const QString& selection() const { return m_selection; }
    void select(const QString& key);
    // The outages ticked on the outage desk and not yet delayed, for "what if" studies.
    const QStringList& whatIfDelays() const { return m_whatIfDelays; }
    void setWhatIfDelays(const QStringList& outages);

signals:
    // Another session is open, or training began or ended. changed() follows.
    void opened();
    // The same session is now kept in another file.
    void moved();
    // The inputs or the stored studies have changed.
    void changed();
    void applied(const nodal::Change& change);
    void studyStarted(const QString& kind);
    void studyProgressed(const QString& kind, double fraction, const QString& activity);
    // `problems` holds errors if there is no result, and otherwise any warnings. A result that cannot be stored yet is
    // kept and tried again, and this comes once more when it is stored.
    void studyEnded(const QString& kind, const QString& label, const nodal::Problems& problems);
    void timeCursorMoved(nodal::Time time);
    void selectionChanged(const QString& key);
    void whatIfDelaysChanged();

    // Requests to the main window, which any widget may emit.
    void problemsRaised(const nodal::Problems& problems);
    void explanationRequested(const QString& title, const QString& text);
    void workspaceRequested(const QString& name);
    // Puts a panel in the shared alarm dock, which then owns it, and raises the dock.
    void alarmPanelOffered(QWidget* panel);

private:
    struct WaitingStudy {
        FinishedStudy study;
        Inputs inputs;
        Problems warnings;
    };
    struct WorkWatch {
        QPointer<QObject> owner;
        Leaving lostBy;
        std::function<QString()> describe;
    };

    void storeWaiting();
    bool succeeded(const Problems& problems);
    bool finishStep(const Outcome<Done>& step);
    void switchTo(Session session);
    void storeStudy(const Outcome<FinishedStudy>& study, const QString& kind, const QString& label,
                    const Inputs& inputs);
    void start(const QString& kind, const QJsonObject& options, const QString& label);
    void announceChange();
    Outcome<QJsonObject> resultOf(const StudyRecord& record);

    Session m_session;
    std::optional<Session> m_setAside;
    std::vector<WaitingStudy> m_waiting; // For the study's session, never for training's.
    QTimer m_retry;
    std::vector<WorkWatch> m_workWatches;
    std::function<QString(const QString&)> m_placer;
    std::map<std::pair<QString, QString>, std::unique_ptr<Job>> m_runs; // By kind and label.
    std::vector<std::pair<QString, QJsonObject>> m_recentResults;       // By hash, the newest last.
    std::map<int, std::weak_ptr<const void>> m_loaded;                  // Each Stored<Study> that is in use, by id.
    int m_openCount = 0;
    qint64 m_changeCount = 0;
    QString m_who;
    Time m_timeCursor;
    QString m_selection;
    QStringList m_whatIfDelays;
};

} // namespace nodal
