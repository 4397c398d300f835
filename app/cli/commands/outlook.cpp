
#include "app/cli/invocation.h"
#include "core/session/input_files.h"
#include "core/workflow/situation.h"

namespace nodal::cli {
namespace {

Outcome<Done> printOutlook(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const Situation now =
        situationOf(*inputs, namesSession(call.argument(0)) && !inputs->isWhatIf ? *call.session() : nullptr);
    const Outlook& ahead = now.ahead;
    std::vector<std::optional<double>> margins(ahead.horizon.hours);
    for (int t = 0; t < ahead.horizon.hours; ++t)
        margins[t] = ahead.marginMw(t);
    QStringList notices;
    for (const Notice& notice : now.notices)
        notices << notice.text;
    return call.print(QJsonObject{{"start", toJson(ahead.horizon.start)},
                                  {"hours", ahead.horizon.hours},
                                  {"load_mw", toJson(ahead.demandMw)},
                                  {"available_mw", toJson(ahead.availableMw)},
                                  {"margin_mw", toJson(margins)},
                                  {"too_late_mw", toJson(now.capacity.lateMw)},
                                  {"deadlines", toJson(now.deadlines)},
                                  {"notices", toJson(notices)}},
                      {inputs->grid.settings.name,
                       notices,
                       {outlookTable(ahead), deadlinesTable(now.deadlines, inputs->grid.settings.now)}});
}

Command outlookCommand() {
    return {"outlook",
            "CASE",
            Text::tr("Print load, available capacity and margin by hour, and what needs attention."),
            "  nodaldesk-cli outlook demo",
            Role::Report,
            {},
            printOutlook};
}

const Registration outlookRegistration(outlookCommand);

} // namespace
} // namespace nodal::cli
