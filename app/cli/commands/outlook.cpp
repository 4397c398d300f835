#include "core/catalog/outlook.h"

#include "app/cli/invocation.h"

namespace nodal::cli {
namespace {

Outcome<Done> printOutlook(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const Outlook ahead = outlook(inputs->grid);
    std::vector<std::optional<double>> margins(ahead.horizon.hours);
    for (int t = 0; t < ahead.horizon.hours; ++t)
        margins[t] = ahead.marginMw(t);
    QStringList notices;
    for (const Notice& notice : whatNeedsAttention(*inputs, ahead))
        notices << notice.text;
    return call.print(QJsonObject{{"start", toJson(ahead.horizon.start)},
                                  {"hours", ahead.horizon.hours},
                                  {"load_mw", toJson(ahead.demandMw)},
                                  {"available_mw", toJson(ahead.availableMw)},
                                  {"margin_mw", toJson(margins)},
                                  {"notices", toJson(notices)}},
                      {inputs->grid.settings.name, notices, {outlookTable(ahead)}});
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
