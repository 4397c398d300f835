#pragma once

#include "core/session/session.h"
#include "core/study/kinds.h"

// A session's studies, by type.
namespace nodal {

template <class Study>
struct Stored {
    StudyRecord record;
    typename Study::Result result;
    Inputs inputs; // What it ran on, which may no longer be the session's.
};

// With no label, the latest of any label. Null where there is none.
template <class Study>
const StudyRecord* latestOf(const Session& session, const std::optional<QString>& label = std::nullopt) {
    return session.latest(Study::name, label);
}

// Null where the study of that number is of another kind, or there is none.
template <class Study>
const StudyRecord* recordOf(const Session& session, int id) {
    const StudyRecord* record = session.study(id);
    return record && record->kind == Study::name ? record : nullptr;
}

template <class Result>
Outcome<Result> readResult(const QJsonObject& json) {
    return fromJson<Result>(json);
}
// Also checks its lists against its hours.
template <>
Outcome<RucResult> readResult<RucResult>(const QJsonObject& json);

// `json` is the study's stored result.
template <class Study>
Outcome<Stored<Study>> loadStudy(const Session& session, const StudyRecord& record, const Outcome<QJsonObject>& json) {
    Outcome<typename Study::Result> result = json ? readResult<typename Study::Result>(*json) : json.problems();
    Outcome<Inputs> inputs = result ? session.inputsOf(record) : result.problems();
    if (!inputs)
        return inputs.problems();
    return Stored<Study>{record, *std::move(result), *std::move(inputs)};
}

template <class Study>
Outcome<Stored<Study>> loadStudy(const Session& session, const StudyRecord& record) {
    return loadStudy<Study>(session, record, session.resultOf(record));
}

} // namespace nodal
