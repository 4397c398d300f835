#include "app/cli/invocation.h"
#include "core/dam/dam_study.h"
#include "core/workflow/acting.h"

namespace nodal::cli {
namespace {

Outcome<Done> clearDayAhead(Invocation& call) {
    DamOptions options{call.date("day").value_or(QDate())};
    options.gap = call.number("gap", Field::optional().between(0, 1)).value_or(options.gap);
    options.timeLimitSeconds =
        call.number("time-limit", Field::optional().between(0, 1e7)).value_or(options.timeLimitSeconds);
    options.threads = call.wholeNumber("threads", Field::optional().between(0, 1024)).value_or(0);
    return call.run<DamStudy>(options);
}

Outcome<Change> publishStoredDam(const Session& session) {
    const StudyRecord* record = latestOf<DamStudy>(session);
    if (!record)
        return Problem::badInput(Text::tr("The session has no DAM study. Run one with: nodaldesk-cli dam SESSION"));
    const Outcome<Stored<DamStudy>> study = loadStudy<DamStudy>(session, *record);
    return study ? publishStudy(session, *study) : study.problems();
}

std::vector<Command> damCommands() {
    return {
        {"dam",
         "CASE",
         Text::tr("Clear the Day-Ahead Market."),
         Text::tr("A case with no bids or no Three-Part Supply Offers is cleared on its load forecast and its costs.") +
             "\n  nodaldesk-cli dam demo --day 2026-04-16 --export dam.xlsx",
         Role::Study,
         {{"day", "DATE", Text::tr("The Operating Day; by default the next.")},
          {"gap", "SHARE", Text::tr("Stop at this proved gap; by default 0.005.")},
          {"time-limit", "SECONDS", Text::tr("For the choice of commitments; by default 60.")},
          {"threads", "N", Text::tr("By default one for each core.")}},
         clearDayAhead},
        {"dam publish",
         "SESSION",
         Text::tr("Put the latest DAM's awards into the COP, for RUC, SCED and settlement."),
         {},
         Role::Step,
         {},
         [](Invocation& call) -> Outcome<Done> {
             const Outcome<Session*> session = call.session();
             return session ? call.commit(publishStoredDam(**session)) : session.problems();
         }}};
}

const Registration damRegistration(damCommands);

} // namespace
} // namespace nodal::cli
