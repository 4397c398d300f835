#include "core/workflow/situation.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/sced/sced_day.h"
#include "core/sced/sced_study.h"
#include "core/shift/stress.h"
#include "core/workflow/ruc_runs.h"

namespace nodal {
namespace {

void noteLateCapacity(Situation& now) {
    std::optional<double> worstMw;
    std::optional<int> worstLate;
    const auto marginMw = [&now](int t) { return *now.ahead.marginMw(t) - now.capacity.lateMw[t]; };
    for (int t = 0; t < now.ahead.horizon.hours; ++t) {
        if (!now.ahead.marginMw(t))
            continue;
        if (!worstMw || marginMw(t) < *worstMw) {
            worstMw = marginMw(t);
            now.worstHour = t;
        }
        if (now.capacity.lateMw[t] >= 0.5 && marginMw(t) < (worstLate ? marginMw(*worstLate) : -0.5))
            worstLate = t;
    }
    if (worstLate)
        now.notices.push_back(
            {marginMw(*worstLate) < -now.ahead.reserveTargetMw ? Tone::Alarm : Tone::Caution,
             Text::tr("At %1, %2 cannot start in time, which leaves the hour %3 short of load plus reserve.")
                 .arg(displayTime(now.ahead.horizon.at(*worstLate)), formatMw(now.capacity.lateMw[*worstLate]),
                      formatMw(-marginMw(*worstLate))),
             "ruc"});
}

bool isWhatIf(const StudyRecord& record) {
    return (!record.label.isEmpty() && record.label != afterDelaysLabel) || record.options["undo_delays"].toBool() ||
           std::ranges::any_of(std::array{"delay", "keep_off", "keep_on"},
                               [&record](const char* key) { return !record.options[key].toArray().isEmpty(); }) ||
           record.options["extra_load_mw"].toDouble() != 0;
}

// The newest of the kind for each value of one option, the newest first.
template <class Study>
std::vector<std::pair<const StudyRecord*, typename Study::Result>> newestStudies(const Session& session,
                                                                                 const char* option) {
    constexpr size_t mostRead = 3;
    std::vector<std::pair<const StudyRecord*, typename Study::Result>> found;
    QSet<QString> seen;
    const std::vector<StudyRecord>& records = session.records().studies;
    for (auto record = records.rbegin(); record != records.rend() && found.size() < mostRead; ++record) {
        const QString key = record->options[option].toString();
        if (record->kind != Study::name || isWhatIf(*record) || seen.contains(key))
            continue;
        seen.insert(key);
        const Outcome<QJsonObject> json = session.resultOf(*record);
        if (Outcome<typename Study::Result> result = json ? readResult<typename Study::Result>(*json) : json.problems())
            found.emplace_back(&*record, *std::move(result));
    }
    return found;
}

class StudyNotices {
public:
    StudyNotices(const Session& session, Situation& situation)
        : m_session(session), m_situation(situation), m_thisHour(floorHour(session.inputs().grid.settings.now)) {}

    // An hour that a newer study covers is that study's to judge.
    void addRuc(const StudyRecord& record, const RucResult& result) {
        const auto counts = [&](int t) {
            const Time hour = result.horizon().at(t);
            return hour >= m_thisHour &&
                   std::ranges::none_of(m_judged, [hour](const Interval& hours) { return hours.contains(hour); });
        };
        std::optional<int> worst;
        for (int t = 0; t < result.hours; ++t)
            if (counts(t) && result.shortfallMw[t] >= (worst ? result.shortfallMw[*worst] : rucToleranceMw))
                worst = t;
        const RucLimit* overload = nullptr;
        QSet<QString> overloaded;
        for (const RucLimit& each : result.overloads) {
            if (!counts(each.hour) || each.excessMw < rucToleranceMw)
                continue;
            overloaded.insert(each.branch);
            overload = overload && overload->excessMw >= each.excessMw ? overload : &each;
        }
        noteIfStale(record, result.hours > 0 && counts(result.hours - 1));
        m_judged.push_back(result.horizon().interval());
        const QString name = processName(result.process);
        if (worst)
            add(record,
                Text::tr("%1 leaves %2 of load unserved at %3.")
                    .arg(name, formatMw(result.shortfallMw[*worst], result.shortfallMw[*worst] < 10 ? 1 : 0),
                         displayTime(result.horizon().at(*worst))),
                "ruc");
        if (overload)
            add(record,
                Text::tr("%1 leaves overloads (%2). The worst is %3 on %4, at %5.")
                    .arg(name, QString::number(overloaded.size()), formatMw(overload->excessMw, 1),
                         rucLimitText(m_session.inputs().grid, *overload),
                         displayTime(result.horizon().at(overload->hour))),
                "ruc");
    }

    void addSced(const StudyRecord& record, const std::vector<ScedSummary>& runs) {
        noteIfStale(record, !runs.empty() && runs.back().time >= m_thisHour);
        const ScedSummary* worst = nullptr;
        for (const ScedSummary& run : runs)
            if (run.time >= m_thisHour && run.unservedMw >= (worst ? worst->unservedMw : rucToleranceMw))
                worst = &run;
        if (worst)
            add(record,
                Text::tr("%1 leaves %2 of load unserved at %3.")
                    .arg("SCED", formatMw(worst->unservedMw, worst->unservedMw < 10 ? 1 : 0), displayTime(worst->time)),
                "dispatch");
    }

    void noteIfStale(const StudyRecord& record, bool stillMatters = true) {
        if (stillMatters && m_session.isStale(record))
            m_situation.staleStudies.push_back(record.id);
    }

private:
    void add(const StudyRecord& record, const QString& text, const char* workspace) {
        const bool isStale = m_session.isStale(record);
        m_situation.notices.push_back(
            {Tone::Alarm, isStale ? text + u' ' + Text::tr("The case has changed since.") : text, workspace});
    }

    const Session& m_session;
    Situation& m_situation;
    Time m_thisHour;
    std::vector<Interval> m_judged;
};

void noteDeadlines(Time now, Situation& situation) {
    QStringList due;
    for (const ActBy& each : situation.deadlines)
        if (!each.key.isEmpty() && each.by >= now && each.by - now <= Hours(1))
            due << each.key;
    if (!due.isEmpty())
        situation.notices.push_back(
            {Tone::Caution, Text::tr("Within the hour it will be too late for %1.").arg(listSome(due, 3))});
}

} // namespace

Situation situationOf(const Inputs& inputs, const Session* session) {
    Situation now{outlook(inputs.grid)};
    now.capacity = capacityStack(inputs, now.ahead.horizon);
    now.notices = whatNeedsAttention(inputs, now.ahead);
    noteLateCapacity(now);
    if (now.worstHour)
        now.causes = marginCauses(inputs.grid, now.capacity, *now.worstHour, *now.ahead.demandMw[*now.worstHour]);

    std::vector<std::pair<const StudyRecord*, RucResult>> rucs;
    std::vector<const RucResult*> results;
    std::optional<OdeResult> currentOde;
    if (session) {
        StudyNotices studies(*session, now);
        rucs = newestStudies<RucStudy>(*session, "process");
        for (const auto& [record, result] : rucs) {
            studies.addRuc(*record, result);
            results.push_back(&result);
        }
        for (const auto& [record, day] : newestStudies<ScedDayStudy>(*session, "day"))
            studies.addSced(*record, day.runs);
        for (const auto& [record, run] : newestStudies<ScedStudy>(*session, ""))
            studies.addSced(*record, {run});
        for (const auto& [record, ode] : newestStudies<OdeStudy>(*session, "")) {
            if (isOdeCurrent(inputs, ode))
                currentOde = ode;
            else
                studies.noteIfStale(*record, inputs.grid.settings.emergency &&
                                                 inputs.grid.settings.now < inputs.grid.settings.emergency->end);
        }
        if (const StudyRecord* stress = latestOf<StressStudy>(*session))
            studies.noteIfStale(*stress);
    }
    now.deadlines = deadlines(inputs, results, currentOde ? &*currentOde : nullptr);
    noteDeadlines(inputs.grid.settings.now, now);
    std::ranges::stable_sort(now.notices, std::greater(), &Notice::tone);
    return now;
}

QString whatDiffers(const Session& session, int study) {
    const auto wordsOf = [&session](int id) {
        return std::ranges::find(session.records().journal, id, &JournalEntry::study)->what;
    };
    const StudyRecord& old = *session.study(study);
    const StudyRecord& newer = *session.latest(old.kind, old.label);
    if (newer.id == old.id)
        return {};
    return wordsOf(old.id) == wordsOf(newer.id)
               ? Text::tr("The same finding. %1").arg(wordsOf(old.id))
               : Text::tr("Before: %1\nNow: %2").arg(wordsOf(old.id), wordsOf(newer.id));
}

} // namespace nodal
