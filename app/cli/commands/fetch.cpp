#include "core/io/fetch/fetch.h"

#include "app/cli/invocation.h"

namespace nodal::cli {
namespace {

Outcome<Done> fetchFiles(Invocation& call) {
    FetchOptions options{.report = call.argument(0),
                         .day = call.date("date", Field::required()).value_or(QDate()),
                         .folder = call.argument(1),
                         .ifExists = call.ifExists()};
    options.address =
        call.has("address") ? call.text("address") : qEnvironmentVariable("NODALDESK_ERCOT_ADDRESS", options.address);
    options.timeoutSeconds =
        call.wholeNumber("timeout", Field::optional().between(1, 3600)).value_or(options.timeoutSeconds);
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    const Outcome<FetchedFiles> files = fetchReport(options, call.progress());
    if (!files)
        return files.problems();
    return call.print(
        QJsonObject{{"saved", QJsonArray::fromStringList(files->saved)},
                    {"kept", QJsonArray::fromStringList(files->kept)}},
        {{},
         {Text::tr("Files saved in %1: %2. Already there: %3.")
              .arg(options.folder, QString::number(files->saved.size()), QString::number(files->kept.size()))}});
}

Command fetchCommand() {
    QStringList names;
    for (const PublicReport& report : publicReports())
        names << report.name;
    return {"fetch",
            "REPORT OUT",
            Text::tr("Download a day of one of ERCOT's public reports into a folder."),
            Text::tr("REPORT is one of: %1.").arg(names.join(", ")) +
                "\n  nodaldesk-cli fetch sced --date 2026-07-08 july8",
            Role::Plain,
            {{"date", "DATE", Text::tr("The Operating Day. For a forecast or a plan, the day that it was posted.")},
             {"address", "URL", Text::tr("The server, if not ERCOT's own.")},
             {"timeout", "SECONDS", Text::tr("How long the server may be silent. By default 60.")},
             {"force", {}, Text::tr("Download the files that are already there again.")}},
            fetchFiles};
}

const Registration fetchRegistration(fetchCommand);

} // namespace
} // namespace nodal::cli
