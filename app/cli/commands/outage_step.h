#pragma once

#include "app/cli/invocation.h"
#include "core/model/step.h"
#include "core/session/outage_records.h"
#include "core/shift/consequence.h"

// What the commands of the `outage` group share.
namespace nodal::cli {

struct OutageCall {
    Invocation& call;
    Inputs inputs;
    std::optional<OdeResult> ode;

    QString subject() const { return call.argument(1); }
    // The arguments after the session, which may also be joined by commas.
    QStringList subjects() const { return call.arguments().mid(1).join(u',').split(u',', Qt::SkipEmptyParts); }
    QString why() const { return call.text("why"); }
};

// A command that makes one Change and commits it to the session.
inline Command outageStep(const QString& name, const QString& arguments, const QString& summary, const QString& details,
                          std::vector<Option> options, Outcome<Change> (*step)(const OutageCall&)) {
    const auto run = [step](Invocation& call) -> Outcome<Done> {
        const Outcome<Session*> session = call.session();
        if (!session)
            return session.problems();
        const Outcome<std::optional<OdeResult>> ode = latestOde(**session);
        if (!ode)
            return ode.problems();
        const Outcome<Change> change = step({call, (*session)->inputs(), *ode});
        if (!change || stepOf(*change) == Step::AdvanceClock)
            return call.commit(change);
        Problems warnings = change.problems();
        if (const Consequence consequence = consequenceOf((*session)->inputs(), change->after); consequence.doesHarm())
            warnings.push_back(Problem::warning(consequence.text()));
        return call.commit({*change, warnings});
    };
    return {
        "outage " + name, ("SESSION " + arguments).trimmed(), summary, details, Role::Step, std::move(options), run};
}

} // namespace nodal::cli
