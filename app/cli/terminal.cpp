#include "app/cli/terminal.h"

#include "core/base/report.h"
#include "core/base/text.h"

#include <csignal>
#include <cstdio>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace nodal::cli {
namespace {

constexpr const char* eraseLine = "\r\033[K";
std::atomic<bool> progressShown{false};

void eraseProgress() {
    if (progressShown.exchange(false))
        std::fputs(eraseLine, stderr);
}

} // namespace

void writeOut(const QByteArray& bytes) {
    eraseProgress();
    std::fwrite(bytes.constData(), 1, static_cast<size_t>(bytes.size()), stdout);
    std::fflush(stdout);
}

void printProblems(const Problems& problems) {
    eraseProgress();
    for (const Problem& problem : problems) {
        const QString label = problem.kind == Problem::Kind::Warning ? Text::tr("warning") : Text::tr("error");
        std::fputs(plainText(Report{{}, {label + ": " + problem.text()}}).toUtf8().constData(), stderr);
    }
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
