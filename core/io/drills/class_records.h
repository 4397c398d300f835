#pragma once

#include "core/training/debrief.h"

// A class's records: a folder with a file for each attempt, rewritten whole as the drill is played.
namespace nodal {

// A run, as far as it has come.
struct SavedRun {
    Time reached;
    std::vector<DrillAction> actions;

    static void fields(auto& s, auto& v) {
        v("reached", s.reached, Field::required());
        v("actions", s.actions);
    }
    bool operator==(const SavedRun&) const = default;
};

// The instructor's part of a record.
struct AttemptReview {
    QString comment;
    QString signedBy;
    std::optional<Time> signedAt;

    static void fields(auto& s, auto& v) {
        v("comment", s.comment);
        v("signed_by", s.signedBy);
        v("signed_at", s.signedAt);
    }
};

struct Attempt {
    QString id; // Of its file.
    QString trainee;
    QString drill;
    QString title;
    QStringList tasks;
    quint32 seed = 1;
    bool isAssessment = false;
    Time began; // By the machine's clock, as `ended` is.
    std::optional<Time> ended;
    std::optional<double> score;
    bool hasPassed = false;
    AttemptReview review;
    SavedRun run;
    std::vector<SavedRun> branches;
    std::optional<std::vector<DrillAction>> script; // Of a run with no window.

    static void fields(auto& s, auto& v) {
        v("attempt", s.id);
        v("trainee", s.trainee);
        v("drill", s.drill, Field::required());
        v("title", s.title);
        v("tasks", s.tasks);
        v("seed", s.seed, Field::required());
        v("assessment", s.isAssessment);
        v("began", s.began, Field::required());
        v("ended", s.ended);
        v("score", s.score, Field::optional().between(0, 100));
        v("passed", s.hasPassed);
        v("review", s.review);
        v("run", s.run, Field::required());
        v("branches", s.branches);
        v("script", s.script);
    }
    void finish(const Debrief& debrief, Time at);
};

class ClassRecords {
public:
    // In the user's own data folder.
    static QString usualFolder();
    explicit ClassRecords(QString folder) : m_folder(std::move(folder)) {}
    const QString& folder() const { return m_folder; }

    // Numbers a new attempt, and keeps a copy of the drill beside it, so that no later edit can change the replay.
    Outcome<Attempt> begin(const Drill& drill, quint32 seed, const QString& trainee, Time at) const;
    Outcome<Done> save(const Attempt& attempt) const;
    Outcome<Attempt> attempt(const QString& id) const;
    Outcome<Drill> drillOf(const Attempt& attempt, const Progress& progress = {}) const;
    // Oldest first. A file that cannot be read is left out, with a warning.
    Outcome<std::vector<Attempt>> attempts() const;
    // With no `instructor` only the comment changes. Only a pass can be signed off.
    Outcome<Attempt> review(const QString& id, const std::optional<QString>& comment, const QString& instructor,
                            Time at) const;

private:
    QString pathOf(const QString& id, const char* suffix) const;

    QString m_folder;
};

// One trainee's standing in one task: the signed pass if there is one, or else the first pass, or else the best try.
struct RosterEntry {
    QString trainee;
    QString task;
    int attempts = 0;
    QString attempt;
    std::optional<double> score;
    std::optional<Time> passedAt;
    bool isAssessment = false;
    AttemptReview review;

    static void fields(auto& s, auto& v) {
        v("trainee", s.trainee);
        v("task", s.task);
        v("attempts", s.attempts);
        v("attempt", s.attempt);
        v("score", s.score);
        v("passed_at", s.passedAt);
        v("assessment", s.isAssessment);
        AttemptReview::fields(s.review, v);
    }
};

std::vector<RosterEntry> rosterOf(const std::vector<Attempt>& attempts);
// Its tables are the roster, and every attempt with the newest first. Each row's key is its attempt.
Report classReport(const std::vector<Attempt>& attempts);

} // namespace nodal
