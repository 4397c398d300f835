#include "app/workstation/main_window.h"
#include "app/workstation/preferences.h"
#include "app/workstation/session_store.h"
#include "app/workstation/workspaces.h"
#include "core/base/installation.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/session/input_files.h"
#include "widgets/common/dialogs.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QIcon>
#include <QRegularExpression>
#include <QSettings>
#include <QTabWidget>
#include <QTimer>

#include <cstdio>

namespace nodal {
namespace {

constexpr int badUsage = 2;

int refuse(const Problems& problems) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(describe(problems)));
    return badUsage;
}

void describeOptions(QCommandLineParser& parser) {
    QStringList names;
    for (const WorkspaceEntry& entry : workspaceEntries())
        names << entry.name;
    parser.setApplicationDescription(Text::tr(
        "The NodalDesk workstation. With no argument it reopens the last session, or on a first start the sample."));
    parser.addPositionalArgument("CASE|SESSION", Text::tr("A case or a session to open."), "[CASE|SESSION]");
    parser.addOptions(
        {{"sample", Text::tr("Open the bundled sample in a new session.")},
         {"workspace", Text::tr("Start in this workspace: %1.").arg(names.join(", ")), "NAME"},
         {"tab", Text::tr("Start on this tab of the workspace, counted from 0."), "N"},
         {"lang", Text::tr("Language of messages: en or es."), "CODE"},
         {"theme", Text::tr("Colours: light or dark."), "NAME"},
         {"size", Text::tr("Size of the window, such as 1600x900."), "WxH"},
         {"force", Text::tr("Let the command replace a file that is already there.")},
         {"screenshot", Text::tr("Run the workspace's study, save the window as a picture, and exit."), "OUT.png"}});
    parser.addHelpOption();
    parser.addVersionOption();
}

QSize sizeOf(const QString& text) {
    const QRegularExpressionMatch match = QRegularExpression(R"(^(\d{3,4})x(\d{3,4})$)").match(text);
    return match.hasMatch() ? QSize(match.captured(1).toInt(), match.captured(2).toInt()) : QSize();
}

Problems checkOptions(const QCommandLineParser& parser) {
    Problems problems;
    const auto require = [&](const QString& option, bool isSound) {
        if (parser.isSet(option) && !isSound)
            problems.push_back(Problem::badInput(
                Text::tr("\"%1\" is not allowed here. See: nodaldesk --help").arg(parser.value(option)),
                "--" + option));
    };
    require("workspace", workspaceIndex(parser.value("workspace")) >= 0);
    require("size", sizeOf(parser.value("size")).isValid());
    require("theme", QStringList{"light", "dark"}.contains(parser.value("theme")));
    if (parser.positionalArguments().size() > 1)
        problems.push_back(
            Problem::badInput(Text::tr("\"%1\" is one argument too many.").arg(parser.positionalArguments()[1])));
    return problems;
}

// Until no work is running, and the screen has had a moment to follow.
void waitUntilQuiet() {
    constexpr int quietTicksNeeded = 6;
    QEventLoop loop;
    QTimer timer;
    int quietTicks = 0;
    QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
        quietTicks = Job::anyRunning() ? 0 : quietTicks + 1;
        if (quietTicks == quietTicksNeeded)
            loop.quit();
    });
    timer.start(25);
    loop.exec();
}

int takeScreenshot(MainWindow& window, const QString& path, IfExists ifExists) {
    if (ifExists == IfExists::Refuse && QFile::exists(path))
        return refuse({alreadyThere({path})});
    waitUntilQuiet();
    window.currentWorkspace().runMainStudy();
    waitUntilQuiet();
    const Outcome<Done> saved = savePicture(window.grab(), path, ifExists);
    if (saved)
        return 0;
    refuse(saved.problems());
    return 1;
}

int runWorkstation(const QCommandLineParser& parser) {
    prepareForWriting();
    const Preferences preferences = Preferences::load();
    const bool isScreenshot = parser.isSet("screenshot");
    applyTheme(parser.isSet("theme") ? Theme(parser.value("theme") == u"dark") : preferences.theme);
    const bool resumes = parser.positionalArguments().isEmpty() && !parser.isSet("sample") && !isScreenshot;
    const QString path =
        parser.positionalArguments().value(0, resumes ? recentSessions().value(0, samplePath()) : samplePath());
    Outcome<Session> session = openPath(path, isScreenshot, preferences.operatorName);
    const Problems problems = session.problems();
    // Someone who started from an icon has no terminal to read: they get the sample, with the problems above it.
    if (!session && !isScreenshot)
        session = openPath(samplePath(), false, preferences.operatorName);
    if (!session)
        return refuse(problems);

    MainWindow window(*std::move(session));
    emit window.desk().problemsRaised(problems);
    if (!isScreenshot)
        window.restoreLayout();
    if (parser.isSet("size")) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(sizeOf(parser.value("size")));
    }
    if (parser.isSet("workspace") || resumes)
        window.showWorkspace(parser.isSet("workspace") ? parser.value("workspace")
                                                       : QSettings().value("layout/workspace").toString());
    if (auto* tabs = window.currentWorkspace().findChild<QTabWidget*>(); tabs && parser.isSet("tab"))
        tabs->setCurrentIndex(parser.value("tab").toInt());
    window.show();
    const IfExists ifExists = parser.isSet("force") ? IfExists::Replace : IfExists::Refuse;
    return isScreenshot ? takeScreenshot(window, parser.value("screenshot"), ifExists) : QApplication::exec();
}

// These need no display, so they must work where there is none.
bool canRunHeadless(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](const char* word) {
        return QByteArray(word).startsWith("--screenshot") ||
               QByteArrayList{"--help", "-h", "--version", "-v"}.contains(word);
    });
}

} // namespace
} // namespace nodal

int main(int argc, char** argv) {
    using namespace nodal;
    if (canRunHeadless(argc, argv) && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    quietPlatformWarnings();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("NodalDesk");
    QApplication::setApplicationName("NodalDesk");
    QApplication::setApplicationVersion(programVersion());
    QApplication::setDesktopFileName("nodaldesk");
    QApplication::setWindowIcon(QIcon(dataPath("icons/nodaldesk.svg")));
    // Numbers are typed as they are shown, whatever the machine's locale.
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    QCommandLineParser parser;
    describeOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return refuse({Problem::badInput(parser.errorText())});
    parser.process(application);
    Problems problems =
        installLanguage(parser.isSet("lang") ? parser.value("lang") : Preferences::load().language).problems();
    append(problems, checkOptions(parser));
    const int status = problems.empty() ? runWorkstation(parser) : refuse(problems);
    Job::waitForAll();
    return status;
}
