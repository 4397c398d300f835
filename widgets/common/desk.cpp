#include "widgets/common/desk.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/outage/evaluation/margins.h"

namespace nodal {
namespace {

constexpr size_t resultsKept = 12;
// Long enough for another program's own step, and too short to be felt as a freeze.
constexpr std::chrono::milliseconds lockPatience{150};

Time openingCursor(const Case& grid) {
    const CaseSettings& settings = grid.settings;
    if (settings.emergency && settings.now < settings.emergency->end)
        return floorHour(settings.emergency->start);
    const std::optional<HoursAtRisk> risk = hoursAtRisk(grid);
    return risk ? risk->hours.start : floorHour(settings.emergency ? settings.emergency->start : settings.now);
}

} // namespace

Desk::Desk(Session session, QObject* parent)
    : QObject(parent), m_session(std::move(session)), m_timeCursor(openingCursor(grid())) {
    m_session.setPatience(lockPatience);
    m_retry.setSingleShot(true);
    m_retry.setInterval(std::chrono::seconds(2));
    connect(&m_retry, &QTimer::timeout, this, &Desk::storeWaiting);
}

void Desk::open(Session session) {
    m_waiting.clear();
    m_setAside.reset();
    switchTo(std::move(session));
}

bool Desk::saveAs(const QString& path) {
    Outcome<Session> saved = m_session.saveAs(path);
    if (saved) {
        m_session = std::move(*saved);
        emit moved();
        announceChange();
        storeWaiting();
    }
    return succeeded(saved.problems());
}

bool Desk::startSession(const Inputs& inputs, const QString& origin) {
    Outcome<Session> made =
        Session::create(m_placer ? m_placer(inputs.grid.settings.name) : QString(), inputs, origin, m_who);
    if (made)
        open(std::move(*made));
    return succeeded(made.problems());
}

QStringList Desk::unsavedWork(Leaving leaving) const {
    QStringList work;
    for (const auto& [key, job] : m_runs)
        if (job->isRunning() && !isTraining())
            work << Text::tr("A study is running: %1.").arg(catalog().studyTitle(key.first));
    for (const WaitingStudy& waiting : m_waiting)
        work << Text::tr("A finished study has not been stored: %1.").arg(catalog().studyTitle(waiting.study.kind));
    if (const Session& kept = m_setAside ? *m_setAside : m_session;
        kept.path().isEmpty() && kept.records().journal.size() > 1)
        work << Text::tr("The session is in memory only.");
    for (const WorkWatch& watch : m_workWatches)
        if (watch.owner && watch.lostBy <= leaving)
            work << watch.describe();
    work.removeAll(QString());
    return work;
}

void Desk::watchUnsavedWork(QObject* owner, Leaving lostBy, std::function<QString()> describe) {
    m_workWatches.push_back({owner, lostBy, std::move(describe)});
}

void Desk::switchTo(Session session) {
    for (const auto& [key, job] : std::exchange(m_runs, {}))
        if (job->isRunning())
            emit studyEnded(key.first, key.second, {});
    m_session = std::move(session);
    m_session.setPatience(lockPatience);
    m_session.setOperator(m_who);
    m_timeCursor = openingCursor(grid());
    m_selection.clear();
    m_whatIfDelays.clear();
    m_loaded.clear();
    ++m_openCount;
    emit opened();
    announceChange();
    emit timeCursorMoved(m_timeCursor);
}

void Desk::announceChange() {
    ++m_changeCount;
    emit changed();
}

void Desk::setOperator(const QString& who) {
    m_who = who;
    m_session.setOperator(who);
}

bool Desk::succeeded(const Problems& problems) {
    if (!problems.empty())
        emit problemsRaised(problems);
    return !hasErrors(problems);
}

bool Desk::finishStep(const Outcome<Done>& step) {
    // Even a refused step may have brought in another program's changes.
    announceChange();
    return succeeded(step.problems());
}

bool Desk::apply(const Outcome<Change>& change) {
    if (!change)
        return succeeded(change.problems());
    if (!finishStep(m_session.commit(*change)))
        return false;
    emit applied(*change);
    return succeeded(change.problems());
}

bool Desk::changeRules(const RuleSet& rules, const QString& why) {
    return finishStep(m_session.changeRules(rules, why));
}

bool Desk::undo() {
    return finishStep(m_session.undo());
}

bool Desk::redo() {
    return finishStep(m_session.redo());
}

void Desk::start(const QString& kind, const QJsonObject& options, const QString& label) {
    std::unique_ptr<Job>& job = m_runs[{kind, label}];
    if (!job) {
        job = std::make_unique<Job>();
        connect(job.get(), &Job::progressed, this, [this, kind](double fraction, const QString& activity) {
            emit studyProgressed(kind, fraction, activity);
        });
    }
    job->start([kind, options,
                given = inputs()](const Progress& progress) { return runStudy(kind, given, options, progress); },
               [this, kind, label, given = inputs()](const Outcome<FinishedStudy>& study) {
                   storeStudy(study, kind, label, given);
               });
    emit studyStarted(kind);
}

void Desk::storeStudy(const Outcome<FinishedStudy>& study, const QString& kind, const QString& label,
                      const Inputs& inputs) {
    Problems problems = study.problems();
    if (study) {
        FinishedStudy labelled = *study;
        labelled.label = label;
        m_recentResults.emplace_back(labelled.hash, labelled.result);
        if (const Outcome<Done> stored = m_session.record(labelled, inputs); !stored) {
            m_waiting.push_back({labelled, inputs, problems});
            m_retry.start();
            problems.insert(problems.begin(),
                            Problem::warning(
                                Text::tr("The result is kept, and will be shown once it can be stored. Save session as "
                                         "stores it elsewhere. %1")
                                    .arg(stored.problems().front().cause)));
        }
        announceChange();
    }
    emit studyEnded(kind, label, problems);
}

void Desk::runAgain(const StudyRecord& study) {
    QJsonObject options = study.options;
    options.remove(tablesReadKey);
    options.remove("warm_start");
    // Hours that have passed are left out.
    const Outcome<Time> first = parseIsoTime(options["start"].toString());
    if (const Time hour = ceilHour(grid().settings.now); first && options["hours"].isDouble() && *first < hour) {
        options["start"] = toJson(hour);
        options["hours"] = std::max(1, options["hours"].toInt() - static_cast<int>(hoursBetween(*first, hour)));
    }
    start(study.kind, options, study.label);
}

void Desk::storeWaiting() {
    while (!m_waiting.empty()) {
        const WaitingStudy next = m_waiting.front();
        if (!(m_setAside ? *m_setAside : m_session).record(next.study, next.inputs))
            return m_retry.start();
        m_waiting.erase(m_waiting.begin());
        if (isTraining())
            continue;
        announceChange();
        if (!isRunning(next.study.kind))
            emit studyEnded(next.study.kind, next.study.label, next.warnings);
    }
}

void Desk::cancelStudy(const QString& kind) {
    for (const auto& [key, job] : m_runs)
        if (key.first == kind)
            job->cancel();
}

bool Desk::isRunning(const QString& kind) const {
    return std::any_of(m_runs.begin(), m_runs.end(),
                       [&kind](const auto& run) { return run.first.first == kind && run.second->isRunning(); });
}

Outcome<QJsonObject> Desk::resultOf(const StudyRecord& record) {
    if (m_recentResults.size() > resultsKept)
        m_recentResults.erase(m_recentResults.begin(), m_recentResults.end() - resultsKept);
    for (const auto& [hash, result] : m_recentResults)
        if (hash == record.resultHash)
            return result;
    const Outcome<QJsonObject> stored = m_session.resultOf(record);
    if (!stored)
        return stored.problems();
    return m_recentResults.emplace_back(record.resultHash, *stored).second;
}

void Desk::beginTraining(const Inputs& inputs, const QString& drillName) {
    Outcome<Session> scratch = Session::create({}, inputs, drillName, m_who);
    if (!succeeded(scratch.problems()))
        return;
    if (!m_setAside)
        m_setAside = m_session;
    switchTo(*std::move(scratch));
}

void Desk::showTrainingState(const Inputs& inputs) {
    if (!isTraining())
        return;
    m_session.showState(inputs);
    announceChange();
}

void Desk::endTraining() {
    if (m_setAside)
        switchTo(*std::exchange(m_setAside, std::nullopt));
}

void Desk::setTimeCursor(Time time) {
    if (std::exchange(m_timeCursor, time) != time)
        emit timeCursorMoved(time);
}

void Desk::select(const QString& key) {
    if (std::exchange(m_selection, key) != key)
        emit selectionChanged(key);
}

void Desk::setWhatIfDelays(const QStringList& outages) {
    if (std::exchange(m_whatIfDelays, outages) != outages)
        emit whatIfDelaysChanged();
}

} // namespace nodal
