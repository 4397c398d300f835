#include "core/base/outcome.h"

#include "core/base/printable.h"
#include "core/base/text.h"

#include <algorithm>

namespace nodal {

Problem Problem::badInput(QString cause, QString file, qint64 line, QString column) {
    return {Kind::BadInput, std::move(cause), std::move(file), line, std::move(column)};
}

Problem Problem::warning(QString cause, QString file, qint64 line, QString column) {
    return {Kind::Warning, std::move(cause), std::move(file), line, std::move(column)};
}

Problem Problem::refused(const QString& cause, const QString& section) {
    return {Kind::Refused, section.isEmpty() ? cause : Text::tr("%1 (Section %2)").arg(cause, section)};
}

Problem Problem::failure(QString cause) {
    return {Kind::Failure, std::move(cause)};
}

Problem Problem::cancelled() {
    return {Kind::Cancelled, Text::tr("Cancelled before there was an answer.")};
}

QString Problem::text() const {
    QString place = file;
    if (line > 0)
        place = Text::tr("%1 line %2").arg(place, QString::number(line)).trimmed();
    if (!column.isEmpty())
        place += (place.isEmpty() ? "" : ", ") + Text::tr("column %1").arg(column);
    return (place.isEmpty() ? place : printable(place) + QStringLiteral(": ")) + printable(cause, true);
}

bool hasErrors(const Problems& problems) {
    return std::any_of(problems.begin(), problems.end(),
                       [](const Problem& problem) { return problem.kind != Problem::Kind::Warning; });
}

QString describe(const Problems& problems) {
    QStringList lines;
    for (const Problem& problem : problems)
        lines << problem.text();
    return lines.join(u'\n');
}

void append(Problems& problems, const Problems& more) {
    problems.insert(problems.end(), more.begin(), more.end());
}

} // namespace nodal
