#pragma once

#include "core/session/session.h"
#include "widgets/common/job.h"

namespace nodal {

// A stored study with its result read.
template <class Result>
struct StudyView {
    StudyRecord record;
    Result result;
    bool isStale = false;
};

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

    // Saves a step at once. If it is refused or cannot be saved, the window shows why and this gives false.
    bool apply(const Outcome<Change>& change);
    bool changeRules(const RuleSet& rules, const QString& why);
    bool undo();
    bool redo();

    // Runs a study of the catalog off this thread and stores its result. Runs that differ in `label` go side by side;
    // otherwise a new run replaces the one under way.
    void runStudy(const QString& kind, const QJsonValue& options, const QString& label = {});
    // Cancels every run of the kind. A study that has an answer by then still stores it.
    void cancelStudy(const QString& kind);
    bool isRunning(const QString& kind) const;
    // The result is parsed on each call, so keep it until record.id changes. Nothing if there is no such study.
    template <class Result>
    std::optional<StudyView<Result>> view(const StudyRecord* record) {
        const std::optional<QJsonObject> json = record ? resultOf(*record) : std::nullopt;
        if (!json)
            return std::nullopt;
        Outcome<Result> result = fromJson<Result>(*json);
        if (!succeeded(result.problems()))
            return std::nullopt;
        return StudyView<Result>{*record, *std::move(result), m_session.isStale(*record)};
    }
    template <class Result>
    std::optional<StudyView<Result>> latest(const QString& kind, const std::optional<QString>& label = std::nullopt) {
        return view<Result>(m_session.latest(kind, label));
    }
    // The inputs that a stored study ran on, which are what its Report needs.
    Inputs inputsOf(const StudyRecord& record);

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
    // Another session is open, or training began or ended: forget any study ids. changed() follows.
    void opened();
    // The inputs or the stored studies have changed.
    void changed();
    void applied(const nodal::Change& change);
    void studyStarted(const QString& kind);
    void studyProgressed(const QString& kind, double fraction, const QString& activity);
    // `problems` holds errors if no result was stored, and otherwise any warnings.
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
    bool succeeded(const Problems& problems);
    bool finishStep(const Outcome<Done>& step);
    void switchTo(Session session);
    void storeStudy(const Outcome<FinishedStudy>& study, const QString& kind, const QString& label,
                    const Inputs& inputs);
    std::optional<QJsonObject> resultOf(const StudyRecord& record);

    Session m_session;
    std::optional<Session> m_setAside;
    std::map<std::pair<QString, QString>, std::unique_ptr<Job>> m_runs; // By kind and label.
    std::vector<std::pair<QString, QJsonObject>> m_recentResults;       // By hash, the newest last.
    QString m_who;
    Time m_timeCursor;
    QString m_selection;
    QStringList m_whatIfDelays;
};

} // namespace nodal
