#include "app/cli/invocation.h"
#include "core/sced/studies/shadow_cap_study.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

Outcome<Done> workOutShadowCap(Invocation& call) {
    if (call.has("forward") && call.has("reversed"))
        call.reject("reversed", Text::tr("Give one direction, not both."));
    const ShadowCapOptions options{call.argument(1),
                                   call.text("contingency"),
                                   call.time("at"),
                                   call.has("forward") || call.has("reversed") ? std::optional(call.has("reversed"))
                                                                               : std::nullopt,
                                   call.number("bias", Field::optional().between(-1e6, 1e6)).value_or(0),
                                   call.wholeNumber("days", Field::optional().between(0, 31)).value_or(1),
                                   call.number("net-margin", Field::optional().between(0, 1e9)).value_or(0)};
    return call.run<ShadowCapStudy>(options);
}

Outcome<Done> printCapReach(Invocation& call) {
    const std::optional<double> gap = call.number("shift-factor", Field::optional().between(0, 2));
    const double offerGap = call.number("offer", Field::optional().between(0, 1e6)).value_or(150);
    const Outcome<RuleSet> rules = loadRules(call.has("rules") ? call.text("rules") : CaseSettings().rules);
    if (!rules)
        return rules.problems();
    const std::vector<double> gaps = gap ? std::vector{*gap} : std::vector{0.01, 0.02, 0.6};
    const ReportTable table = capReachTable(rules->get<ScedRules>().caps, gaps, offerGap);
    QJsonArray caps;
    for (const ReportRow& row : table.rows) {
        const double cap = std::get<double>(row.cells.front());
        QJsonArray offerGaps;
        for (const double each : gaps)
            offerGaps.append(offerGapWithin(cap, each));
        caps.append(QJsonObject{
            {"cap", cap}, {"offer_gaps", offerGaps}, {"shift_factor_gap", shiftFactorGapFor(cap, offerGap)}});
    }
    return call.print(QJsonObject{{"shift_factor_gaps", toJson(gaps)}, {"offer_gap", offerGap}, {"caps", caps}},
                      {{}, {}, {table}});
}

Outcome<Done> storeShadowCap(Invocation& call) {
    const std::optional<double> cap = call.number("cap");
    if (call.has("cap") == call.has("generic"))
        call.reject("cap", Text::tr("Give either --cap or --generic."));
    const Outcome<Session*> session = call.session();
    return session ? call.commit(setShadowPriceCap((*session)->inputs(), call.argument(1), cap)) : session.problems();
}

std::vector<Command> shadowCapCommands() {
    return {
        {"shadow-cap study",
         "CASE CONSTRAINT",
         Text::tr("Work out a constraint's caps under Attachment P: irresolvable, net margin and IROL."),
         Text::tr("CONSTRAINT is a branch or a generic constraint.") +
             "\n  nodaldesk-cli shadow-cap study demo 12 --contingency 14 --bias 900",
         Role::Study,
         {{"contingency", "NAME", Text::tr("By default the intact grid.")},
          {"at", "TIME", Text::tr("The time whose topology and load give the shift factors.")},
          {"forward", {}, Text::tr("Limit the flow from the branch's first bus. By default, the way that it flows.")},
          {"reversed", {}, Text::tr("Limit the flow from its second bus.")},
          {"bias", "MW", Text::tr("The frequency bias, in MW for 0.1 Hz, for the IROL cap.")},
          {"days", "N", Text::tr("Days of SCED runs for the trigger and the net margin. By default 1.")},
          {"net-margin", "DOLLARS", Text::tr("The net margin so far this year, in $/MW.")}},
         workOutShadowCap},
        {"shadow-cap reach",
         {},
         Text::tr("Show the gap in offers that each generic Shadow Price cap will pay for."),
         "  nodaldesk-cli shadow-cap reach --shift-factor 0.02",
         Role::Report,
         {{"shift-factor", "GAP", Text::tr("The gap between two units' shift factors, such as 0.02.")},
          {"offer", "DOLLARS", Text::tr("The gap between their offers. By default 150.")},
          {"rules", "NAME", Text::tr("A rule set or a rule file.")}},
         printCapReach},
        {"shadow-cap set",
         "SESSION CONSTRAINT",
         Text::tr("Give a constraint its own Shadow Price cap in SCED."),
         "  nodaldesk-cli shadow-cap set desk.nodal 12 --cap 2000",
         Role::Step,
         {{"cap", "DOLLARS", Text::tr("The cap, in $/MW.")}, {"generic", {}, Text::tr("Put the generic cap back.")}},
         storeShadowCap}};
}

const Registration shadowCapRegistration(shadowCapCommands);

} // namespace
} // namespace nodal::cli
