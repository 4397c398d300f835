#include "app/cli/terminal.h"

#include "core/base/report.h"
#include "core/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <csignal>
#include <cstdio>
#include <map>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace nodal::cli {
namespace {

constexpr const char* eraseLine = "\r\033[K";
std::atomic<bool> progressShown{false};
std::atomic<bool> answerWritten{false};

void eraseProgress() {
    if (progressShown.exchange(false))
        std::fputs(eraseLine, stderr);
}

// A thousand warnings of one kind would hide the one of another.
Problems withRepeatsCounted(const Problems& problems) {
    constexpr int mostShown = 5;
    static const QRegularExpression digits(R"(\d+)");
    Problems shown;
    std::map<QString, std::pair<int, size_t>> kinds; // How many, and the place of the last one shown.
    for (const Problem& problem : problems) {
        if (problem.kind == Problem::Kind::Warning && problem.line > 0) {
            auto& [count, last] = kinds[problem.file + problem.column + QString(problem.cause).remove(digits)];
            if (++count > mostShown)
                continue;
            last = shown.size();
        }
        shown.push_back(problem);
    }
    for (const auto& kind : kinds)
        if (const auto [count, last] = kind.second; count > mostShown)
            shown[last].cause += u' ' + Text::tr("More like this: %1.").arg(count - mostShown);
    return shown;
}

} // namespace

void writeOut(const QByteArray& bytes) {
    eraseProgress();
    answerWritten = true;
    std::fwrite(bytes.constData(), 1, static_cast<size_t>(bytes.size()), stdout);
    std::fflush(stdout);
}

void printProblems(const Problems& problems) {
    eraseProgress();
    for (const Problem& problem : withRepeatsCounted(problems)) {
        const QString label = problem.kind == Problem::Kind::Warning ? Text::tr("warning") : Text::tr("error");
        std::fputs(plainText(Report{{}, {label + ": " + problem.text()}}).toUtf8().constData(), stderr);
    }
}

void printErrorsAsJson(const Problems& problems) {
    const std::array kinds{"bad_input", "refused", "failure", "cancelled"};
    QJsonArray errors;
    for (const Problem& problem : problems)
        if (problem.kind != Problem::Kind::Warning)
            errors.append(QJsonObject{{"kind", kinds.at(static_cast<size_t>(problem.kind))},
                                      {"cause", problem.cause},
                                      {"file", problem.file.isEmpty() ? QJsonValue() : problem.file},
                                      {"line", problem.line == 0 ? QJsonValue() : problem.line},
                                      {"column", problem.column.isEmpty() ? QJsonValue() : problem.column}});
    if (!answerWritten)
        writeOut(QJsonDocument(QJsonObject{{"errors", errors}}).toJson(QJsonDocument::Compact) + '\n');
}

Progress terminalProgress() {
    static const Progress progress(
        [isTerminal = isatty(fileno(stderr)) != 0](double fraction, const QString& activity) {
            if (!isTerminal)
                return;
            progressShown = true;
            std::fprintf(stderr, "%s%3.0f%% %s", eraseLine, 100 * fraction, activity.left(72).toUtf8().constData());
        });
    std::signal(SIGINT, [](int) {
        progress.cancel();
        std::signal(SIGINT, SIG_DFL);
    });
    return progress;
}

} // namespace nodal::cli
