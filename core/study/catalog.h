#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/model/validation.h"
#include "core/study/inputs.h"
#include "core/study/kinds.h"

namespace nodal {

// A kind of study seen through JSON, which is how the command line, the window and the session all run and keep it.
struct StudyKind {
    QString name; // As in the session, such as "ruc".
    QString title;
    std::function<Outcome<QJsonObject>(const Inputs&, const QJsonObject& options, const Progress&)> run;
    // `inputs` are those that the result was made from.
    std::function<Outcome<Report>(const Inputs& inputs, const QJsonObject& result)> report;
    // For a result of release 1.0: the tables whose change makes it stale; empty means all.
    QStringList reads;
    // Top-level result keys, such as timings, that may differ when the study is run again.
    QStringList unrepeatableKeys;
    // Its finding in a sentence or two, for the journal. May be empty.
    std::function<QString(const QJsonObject& result)> headline;
};

// Something on the Overview that the operator should look at.
struct Notice {
    Tone tone = Tone::Normal;
    QString text;
    QString workspace; // Where to deal with it, as --workspace names it.
};

// What the areas of core offer. Each adds its part in its own <area>_catalog.cpp; core/catalog gathers them.
struct Catalog {
    std::vector<const TableSchema*> tables;
    std::vector<CaseCheck> checks;
    std::vector<StudyKind> studies;
    std::map<QString, Problems (*)(const RuleSet&)> ruleTopics;
    // Called on the GUI thread after every change, so they must take only milliseconds.
    std::vector<std::vector<Notice> (*)(const Inputs&)> notices;

    template <class... Rows>
    void addTables() {
        (tables.push_back(&schemaOf<Rows>()), ...);
    }

    // The struct may add `QString problem() const` for rules that tie its parameters together.
    template <class Rules>
    void addRules() {
        ruleTopics[Rules::topic] = [](const RuleSet& set) -> Problems {
            const Outcome<Rules> rules = set.tryGet<Rules>();
            if constexpr (requires { rules->problem(); })
                if (rules && !rules->problem().isEmpty())
                    return {Problem::badInput(rules->problem())};
            return rules.problems();
        };
    }

    template <class Options, class Result>
    StudyKind& addStudy(const QString& name, const QString& title,
                        Outcome<Result> (*run)(const Inputs&, const Options&, const Progress&),
                        Report (*report)(const Inputs&, const Result&)) {
        const auto runJson = [run](const Inputs& inputs, const QJsonObject& json,
                                   const Progress& progress) -> Outcome<QJsonObject> {
            const Outcome<Options> options = fromJson<Options>(json);
            if (!options)
                return options.problems();
            const Outcome<Result> result = run(inputs, *options, progress);
            if (!result)
                return result.problems();
            return {toJson(*result).toObject(), result.problems()};
        };
        const auto reportJson = [report](const Inputs& inputs, const QJsonObject& json) -> Outcome<Report> {
            const Outcome<Result> result = fromJson<Result>(json);
            if (!result)
                return result.problems();
            return report(inputs, *result);
        };
        return studies.emplace_back(StudyKind{name, title, runJson, reportJson});
    }

    template <class Study>
    StudyKind& addStudy(const QString& title,
                        Outcome<typename Study::Result> (*run)(const Inputs&, const typename Study::Options&,
                                                               const Progress&),
                        Report (*report)(const Inputs&, const typename Study::Result&)) {
        return addStudy(Study::name, title, run, report);
    }

    // Null where there is none.
    const TableSchema* table(const QString& name) const;
    const StudyKind* study(const QString& name) const;
    // Its name, where the kind is from a later release.
    QString studyTitle(const QString& name) const { return study(name) ? study(name)->title : name; }
    // Every problem of a case, in table and row order. Giving the `sound` case that it came from saves time.
    RowProblems checkCase(const Case& grid, const Case& sound = {}) const;
    // Each problem's `column` is "topic.key".
    Problems checkRules(const RuleSet& rules) const;
};

} // namespace nodal
