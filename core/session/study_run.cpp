#include "core/session/study_run.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/session/parts.h"

#include <QElapsedTimer>
#include <QJsonDocument>

namespace nodal {
namespace {

template <class Work>
auto withKind(const QString& kind, const Work& work) -> decltype(work(StudyKind{})) {
    const StudyKind* study = catalog().study(kind);
    if (!study)
        return Problem::badInput(Text::tr("This NodalDesk has no study named \"%1\".").arg(kind));
    try {
        return work(*study);
    } catch (const std::exception& error) {
        return Problem::failure(Text::tr("The study stopped on an internal fault: %1").arg(error.what()));
    }
}

} // namespace

Outcome<FinishedStudy> runStudy(const QString& kind, const Inputs& inputs, const QJsonObject& options,
                                const Progress& progress) {
    return withKind(kind, [&](const StudyKind& study) -> Outcome<FinishedStudy> {
        QElapsedTimer timer;
        timer.start();
        Inputs watched = inputs;
        const std::shared_ptr<const ReadLog> reads = watched.grid.logReads();
        const Outcome<QJsonObject> result = study.run(watched, options, progress);
        if (!result)
            return result.problems();
        const qint64 milliseconds = timer.elapsed();
        const QByteArray encoded = QJsonDocument(*result).toJson(QJsonDocument::Compact);
        QJsonObject kept = options;
        kept[tablesReadKey] = QJsonArray::fromStringList(reads->tables());
        const QString headline = study.headline ? study.headline(*result) : QString();
        return {FinishedStudy{kind, {}, kept, *result, encoded, hashOf(encoded), milliseconds, headline},
                result.problems()};
    });
}

Outcome<Report> studyReport(const QString& kind, const Inputs& inputs, const QJsonObject& result) {
    return withKind(kind, [&](const StudyKind& study) { return study.report(inputs, result); });
}

} // namespace nodal
