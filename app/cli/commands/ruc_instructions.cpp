#include "app/cli/invocation.h"
#include "core/fleet/fleet.h"
#include "core/ruc/report/ruc_postings.h"
#include "core/ruc/steps/opt_out.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/workflow/acting.h"
#include "core/workflow/ruc_runs.h"

namespace nodal::cli {
namespace {

using RucStep = Outcome<Change> (*)(Invocation&, const Session&);

// Commits the step, and adds the instructions that it made to the JSON.
auto takingRucStep(RucStep step) {
    return [step](Invocation& call) -> Outcome<Done> {
        const Outcome<Session*> session = call.session();
        if (!session)
            return session.problems();
        const Outcome<Change> change = step(call, **session);
        if (!change)
            return call.commit(change);
        const std::vector<RucInstruction>& all = Fleet(change->after).rucInstructions();
        const auto earlier = std::ssize(Fleet((*session)->inputs().grid).rucInstructions());
        return call.commit(change, {{"instructions", toJson(std::vector(all.begin() + earlier, all.end()))}});
    };
}

std::vector<int> blocksNamed(Invocation& call, const QString& option, const std::vector<RucRecommendation>& blocks) {
    std::vector<int> found;
    for (const QString& name : call.list(option)) {
        const size_t before = found.size();
        for (int i = 0; i < std::ssize(blocks); ++i)
            if (blocks[i].resource == name)
                found.push_back(i);
        if (found.size() == before)
            call.reject(option, Text::tr("The study has no such recommendation for %1.").arg(name));
    }
    return found;
}

Outcome<Change> issueStoredRuc(Invocation& call, const Session& session) {
    const StudyRecord* record =
        call.has("study") ? recordOf<RucStudy>(session, call.wholeNumber("study").value_or(0)) : mainRucStudy(session);
    if (!record)
        return Problem::badInput(
            Text::tr("The session has no such RUC study. Run one with: nodaldesk-cli ruc SESSION"));
    const Outcome<Stored<RucStudy>> study = loadStudy<RucStudy>(session, *record);
    if (!study)
        return study.problems();
    RucReview review;
    for (const int i : blocksNamed(call, "deselect", study->result.commitments))
        review.deselected[i] = call.text("why");
    for (const int i : blocksNamed(call, "accept", study->result.recommendations))
        review.accepted.insert(i);
    return issueStudy(session, *study, review);
}

Interval hoursAsked(Invocation& call) {
    return {call.time("from", Field::required()).value_or(Time()), call.time("to", Field::required()).value_or(Time())};
}

Outcome<Change> addCommitment(Invocation& call, const Session& session) {
    const Interval hours = hoursAsked(call);
    const RucAddition addition{call.argument(1), hours.start, hours.end,
                               call.choice<RucReason>("reason").value_or(RucReason::Capacity), call.text("why")};
    return issueRucAddition(session.inputs(), addition, call.choice<RucProcess>("process"));
}

Outcome<Done> listRucPostings(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    return call.print(QJsonObject{{"instructions", toJson(Fleet(inputs->grid).rucInstructions())},
                                  {"deselections", toJson(inputs->grid.rows<RucDeselection>())}},
                      rucPostings(*inputs));
}

std::vector<Command> rucInstructionCommands() {
    const Option from{"from", "TIME", Text::tr("The start of the first hour.")};
    const Option to{"to", "TIME", Text::tr("The end of the last hour.")};
    return {{"ruc issue",
             "SESSION",
             Text::tr("Issue the commitments of a stored RUC study."),
             "  nodaldesk-cli ruc issue demo.nodaldesk --deselect OAK_2 --why \"A later HRUC can start it\"",
             Role::Step,
             {{"study", "N", Text::tr("Its number in \"session list\"; by default the latest.")},
              {"deselect", "RESOURCE,...", Text::tr("Leave these out. --why must give the reason.")},
              {"accept", "RESOURCE,...",
               Text::tr("Also issue the releases of AS capacity and the decommitments recommended for these.")}},
             takingRucStep(issueStoredRuc)},
            {"ruc add",
             "SESSION RESOURCE",
             Text::tr("Commit a Resource that no study recommended."),
             "  nodaldesk-cli ruc add demo.nodaldesk OAK_2 --from 2026-04-15T05:00 --to 2026-04-15T13:00 --reason "
             "cold_weather --why Freeze",
             Role::Step,
             {from,
              to,
              {"reason", "CODE", codeList<RucReason>().join(", ")},
              {"process", "NAME", Text::tr("druc, hruc or wruc; by default the one that studies that day.")}},
             takingRucStep(addCommitment)},
            {"ruc withdraw",
             "SESSION INSTRUCTION",
             Text::tr("Withdraw the hours of a RUC instruction that have not begun."),
             {},
             Role::Step,
             {},
             takingRucStep([](Invocation& call, const Session& session) {
                 return withdrawRucInstruction(session.inputs(), call.argument(1), call.text("why"));
             })},
            {"ruc read-back",
             "SESSION QSE",
             Text::tr("Record that a QSE repeated all its RUC instructions."),
             {},
             Role::Step,
             {{"speaker", "NAME", Text::tr("Who spoke for the QSE.")}},
             takingRucStep([](Invocation& call, const Session& session) {
                 return recordRucReadBack(session.inputs(), call.argument(1), call.text("speaker"));
             })},
            {"ruc opt-out",
             "SESSION INSTRUCTION",
             Text::tr("Record that a QSE buys back the block of a RUC instruction."),
             {},
             Role::Step,
             {},
             takingRucStep([](Invocation& call, const Session& session) {
                 return optOutOfRuc(session.inputs(), call.argument(1));
             })},
            {"ruc approve",
             "SESSION RESOURCE",
             Text::tr("Approve a QSE's request to decommit a Resource."),
             Text::tr("Study the request first, with \"ruc without\"."),
             Role::Step,
             {from, to},
             takingRucStep([](Invocation& call, const Session& session) {
                 return approveDecommitRequest(session.inputs(), call.argument(1), hoursAsked(call), call.text("why"));
             })},
            {"ruc list",
             "CASE",
             Text::tr("List RUC instructions, deselected capacity, notices, buy-backs and start-up times."),
             {},
             Role::Report,
             {},
             listRucPostings}};
}

const Registration rucInstructionRegistration(rucInstructionCommands);

} // namespace
} // namespace nodal::cli
