#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/outage_moves.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/evaluation/ranking.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/responses.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/assessment.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/time_edit.h"
#include "widgets/outages/step_dialogs.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>

#include <cmath>

namespace nodal {
namespace {

Interval emergencyOrTomorrow(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (emergency && emergency->end > grid.settings.now)
        return emergency->interval();
    const std::optional<HoursAtRisk> risk = hoursAtRisk(grid);
    return risk ? risk->hours : hoursOf(operatingDay(grid.settings.now).addDays(1)).interval();
}

using OutageTest = std::function<bool(const Outage&)>;

// Nothing is chosen, unless the operator has selected one of them.
QComboBox* addOutageChoice(FormDialog& form, const Desk& desk, const OutageTest& isEligible) {
    const Case& grid = desk.grid();
    QComboBox* choice = form.addChoice("outage", Text::tr("Outage"), {});
    choice->setPlaceholderText(Text::tr("Choose an outage"));
    for (const Outage& outage : Fleet(grid).outages()) {
        if (outage.resource.isEmpty() || outage.type == OutageType::Forced || outage.end <= grid.settings.now ||
            !isEligible(outage))
            continue;
        choice->addItem(QStringList{outageText(outage), formatMw(outageMw(grid, outage)), qseOf(grid, outage.resource),
                                    spanText(outage.interval())}
                            .join(", "),
                        outage.id);
        if (desk.selection() == outage.id || desk.selection() == outage.resource)
            choice->setCurrentIndex(choice->count() - 1);
    }
    if (choice->count() == 0)
        choice->setPlaceholderText(Text::tr("No outage is eligible"));
    return choice;
}

template <class Take>
Outcome<Change> withChosen(const QComboBox* outage, const Take& take) {
    if (outage->currentIndex() < 0)
        return Problem::badInput(Text::tr("Choose an outage") + u'.');
    return take(outage->currentData().toString());
}

// A drill's clock runs on behind the form, and nothing in it is logged late.
std::optional<Time> receivedTime(const TimeEdit& received, const Desk& desk) {
    return desk.isTraining() ? std::nullopt : std::optional(received.time());
}

// The consequence is shown before any reason is typed.
void execWithConsequence(FormDialog& form, Desk& desk, const QLineEdit* reason,
                         const std::function<Outcome<Change>(const QString& why)>& step) {
    form.addConsequence(desk, [&step] { return step(QStringLiteral("-")); });
    form.execStep(desk, [&] { return step(reason->text()); });
}

} // namespace

void askToDeclare(Desk& desk, QWidget* parent) {
    const Inputs inputs = desk.inputs();
    const DeskTerms terms(inputs.rules);
    const bool updates = isDeclared(inputs.grid);
    const Declaration last = updates ? declarationVersions(inputs.grid).back() : Declaration{};
    const Interval window = emergencyOrTomorrow(inputs.grid);
    const Outcome<Margins> margins = Margins::forecast(withoutInstructions(inputs.grid), Horizon::covering(window));
    const double shortMw = margins && !isAssessing(desk) ? std::ceil(worstShortfallMw(margins->marginMw())) : 0;

    FormDialog form(
        parent, terms.noticeTitle,
        updates
            ? Text::tr("An update goes to all Market Participants alike. The %1 must then be run again.")
                  .arg(terms.study)
            : Text::tr("This starts the wait, at %1 by the case's clock.").arg(displayTime(inputs.grid.settings.now)),
        updates           ? Text::tr("Update")
        : terms.isAdopted ? Text::tr("Issue AAN")
                          : Text::tr("Declare"));
    const QLineEdit* problem = form.addText("problem", Text::tr("Reliability problem"), last.description);
    const TimeEdit* start = form.addTime("start", Text::tr("Start"), window.start);
    const TimeEdit* end = form.addTime("end", Text::tr("End"), window.end);
    const QLineEdit* actions =
        form.addText("actions", Text::tr("Actions that ERCOT may take"),
                     last.actions.isEmpty() ? Text::tr("Run an %1 and issue %2s.").arg(terms.study, terms.instruction)
                                            : last.actions);
    const QDoubleSpinBox* mw =
        form.addNumber("mw", Text::tr("Sought (MW)"), std::max(last.soughtMw.value_or(0), shortMw), 0, 1e6);
    form.execStep(desk, [&] {
        const DeclarationContent content{problem->text(), start->time(), end->time(), actions->text(),
                                         mw->value() > 0 || updates ? std::optional(mw->value()) : std::nullopt};
        return updates ? updateDeclaration(desk.inputs(), content) : declareEmergency(desk.inputs(), content);
    });
}

void askToAdvanceClock(Desk& desk, QWidget* parent) {
    const Time now = desk.grid().settings.now;
    const std::optional<WaitClocks> clocks = waitClocks(desk.inputs());
    FormDialog form(parent, Text::tr("Move the clock"),
                    Text::tr("The case's clock reads %1, and only moves forward.").arg(displayTime(now)),
                    Text::tr("Move"));
    const TimeEdit* to = form.addTime("to", Text::tr("New time"),
                                      clocks && clocks->earliest() > now ? clocks->earliest() : now + Hours(1));
    form.execStep(desk, [&] { return advanceClock(desk.inputs(), to->time()); });
}

void askToEnd(Desk& desk, QWidget* parent) {
    FormDialog form(parent, Text::tr("End the emergency"),
                    Text::tr("This gives notice that the emergency is over, or calls it off if it has not begun. "
                             "Instructions that still run are withdrawn."),
                    Text::tr("End it"));
    execWithConsequence(form, desk, form.addText("reason", Text::tr("Reason")),
                        [&desk](const QString& why) { return endEmergency(desk.inputs(), why); });
}

void askToMoveVoluntarily(Desk& desk, QWidget* parent) {
    enum Move { Delay, DelayTo, Cancel };
    const Interval window = emergencyOrTomorrow(desk.grid());
    FormDialog form(parent, Text::tr("Voluntary move"),
                    Text::tr("A QSE delays or cancels an outage of its own accord, which takes it out of the ranking."),
                    Text::tr("Record"));
    const QComboBox* outage = addOutageChoice(form, desk, [&](const Outage& one) {
        return one.isInForce() && one.start > desk.grid().settings.now && one.interval().overlaps(window);
    });
    QComboBox* move = form.addChoice(
        "move", Text::tr("The QSE will"),
        {Text::tr("Delay it, with dates to be found"), Text::tr("Delay it to a new start"), Text::tr("Cancel it")});
    TimeEdit* start = form.addTime("start", Text::tr("New start"), window.end + Hours(24));
    start->setEnabled(false);
    QObject::connect(move, &QComboBox::currentIndexChanged, start,
                     [start](int index) { start->setEnabled(index == DelayTo); });
    const TimeEdit* received = form.addTime("received", Text::tr("Received at"), desk.grid().settings.now);
    const std::optional<OdeResult> ode = latestEvaluation(desk);
    execWithConsequence(form, desk, form.addText("reason", Text::tr("Note")), [&](const QString& why) {
        return withChosen(outage, [&](const QString& id) {
            return asReceivedAt(desk.inputs(), receivedTime(*received, desk), [&](const Inputs& then) {
                if (move->currentIndex() == Cancel)
                    return cancelVoluntarily(then, ode, id, why);
                return delayVoluntarily(
                    then, ode, id, move->currentIndex() == DelayTo ? std::optional(start->time()) : std::nullopt, why);
            });
        });
    });
}

void askToRetract(Desk& desk, QWidget* parent) {
    FormDialog form(parent, Text::tr("Retract a move"),
                    Text::tr("The outage goes back on its dates, and into the ranking."), Text::tr("Retract"));
    const QComboBox* outage = addOutageChoice(form, desk, [&desk](const Outage& one) {
        return lastMove(desk.grid(), one.id) && retractMove(desk.inputs(), one.id, QStringLiteral("-"));
    });
    execWithConsequence(form, desk, form.addText("reason", Text::tr("Reason")), [&](const QString& why) {
        return withChosen(outage, [&](const QString& id) { return retractMove(desk.inputs(), id, why); });
    });
}

void askForExemption(Desk& desk, QWidget* parent) {
    const Interval window = emergencyOrTomorrow(desk.grid());
    QStringList resources;
    QString offered;
    for (const Outage& outage : Fleet(desk.grid()).outages()) {
        if (outage.resource.isEmpty() || !outage.isInForce() || !outage.interval().overlaps(window))
            continue;
        resources << outage.resource;
        if (desk.selection() == outage.id || desk.selection() == outage.resource)
            offered = outage.resource;
    }
    resources.removeDuplicates();
    resources.sort();
    FormDialog form(
        parent, Text::tr("Exemption request"),
        desk.inputs().rules.get<OutageRules>().exemptionNeedsApproval
            ? Text::tr("A QSE asks that a Resource take no instruction. You then grant or refuse it.")
            : Text::tr("A QSE names a Resource that cannot take an instruction. A timely notice is enough."),
        Text::tr("Record"));
    const QComboBox* resource =
        form.addChoice("resource", Text::tr("Resource"), resources, static_cast<int>(resources.indexOf(offered)));
    const TimeEdit* start = form.addTime("start", Text::tr("Start"), window.start);
    const TimeEdit* end = form.addTime("end", Text::tr("End"), window.end);
    const TimeEdit* received = form.addTime("received", Text::tr("Received at"), desk.grid().settings.now);
    const QLineEdit* reason = form.addText("reason", Text::tr("QSE's reason"));
    const std::optional<OdeResult> ode = latestEvaluation(desk);
    execWithConsequence(form, desk, reason, [&](const QString& why) -> Outcome<Change> {
        if (resource->currentIndex() < 0)
            return Problem::badInput(Text::tr("Choose a Resource."));
        return asReceivedAt(desk.inputs(), receivedTime(*received, desk), [&](const Inputs& then) {
            return requestExemption(then, ode, resource->currentText(), why, start->time(), end->time());
        });
    });
}

void askToDecideExemption(Desk& desk, QWidget* parent, const QString& exemption) {
    const Exemption* request = findBy(desk.grid().rows<Exemption>(), &Exemption::id, exemption);
    if (!request)
        return;
    FormDialog form(parent, Text::tr("Decide exemption %1").arg(exemption), request->resource + ": " + request->reason,
                    Text::tr("Record"));
    QComboBox* decision = form.addChoice("decision", Text::tr("Decision"), {Text::tr("Grant"), Text::tr("Refuse")});
    decision->setCurrentIndex(isAssessing(desk) ? -1 : 0);
    execWithConsequence(form, desk, form.addText("reason", Text::tr("Reason")),
                        [&](const QString& why) -> Outcome<Change> {
                            if (decision->currentIndex() < 0)
                                return Problem::badInput(Text::tr("Grant or refuse it."));
                            return decideExemption(desk.inputs(), exemption, decision->currentIndex() == 0, why);
                        });
}

void askToConvert(Desk& desk, QWidget* parent) {
    FormDialog form(parent, Text::tr("Convert to a Forced Outage"),
                    Text::tr("For a Resource that cannot stay in service. Any instruction on the outage is withdrawn."),
                    Text::tr("Convert"));
    const QComboBox* outage = addOutageChoice(form, desk, [&desk](const Outage& one) {
        return one.isInForce() ? one.start > desk.grid().settings.now : standingDelay(desk.grid(), one.id) != nullptr;
    });
    execWithConsequence(form, desk, form.addText("reason", Text::tr("QSE's reason")), [&](const QString& why) {
        return withChosen(outage, [&](const QString& id) { return convertToForced(desk.inputs(), id, why); });
    });
}

void askForConsent(Desk& desk, QWidget* parent) {
    FormDialog form(
        parent, Text::tr("Consent to a recall"),
        Text::tr("The QSE agrees that a Resource already on outage could return. It then ranks after all others."),
        Text::tr("Record"));
    const QComboBox* outage = addOutageChoice(
        form, desk, [&desk](const Outage& one) { return one.isInForce() && one.start <= desk.grid().settings.now; });
    execWithConsequence(form, desk, form.addText("reason", Text::tr("Note")), [&](const QString& why) {
        return withChosen(outage, [&](const QString& id) { return consentToRecall(desk.inputs(), id, why); });
    });
}

void askToIssueLocally(Desk& desk, QWidget* parent) {
    const DeskTerms terms(desk.inputs().rules);
    const auto rules = desk.inputs().rules.get<OutageRules>();
    const Time now = desk.grid().settings.now;
    const Interval window = emergencyOrTomorrow(desk.grid());
    FormDialog form(
        parent, Text::tr("Localised %1").arg(terms.instruction),
        terms.isAdopted
            ? Text::tr(
                  "For a transmission problem that one QSE's outages at one site can fix. It needs no AAN and no OAE.")
            : Text::tr("For a localised problem that the delay of a single Resource outage resolves. It needs no ODE."),
        Text::tr("Issue"));
    const Interval reach = terms.isAdopted ? Interval{now, now + Hours(24 * rules.rescheduleSearchDays)} : window;
    const QSet<QString> eligible = outageSet(outageIds(rankOutages(desk.grid(), rules, rules.order, reach).ranked));
    const QComboBox* outage =
        addOutageChoice(form, desk, [&eligible](const Outage& one) { return eligible.contains(one.id); });
    QLabel* cost = plainLabel();
    form.addWidget("cost", Text::tr("Est. cost ($)"), cost);
    const TimeEdit* until = form.addTime("until", Text::tr("RUC-only until"), window.end);
    const auto showCost = [&] {
        const QString id = outage->currentData().toString();
        Inputs asked = desk.inputs();
        asked.grid.settings.emergency = Emergency{{}, terms.isAdopted ? now : window.start, until->time()};
        cost->setText(id.isEmpty() ? QString() : delayCosts(asked, {id}).value(id).explanation);
    };
    QObject::connect(outage, &QComboBox::currentIndexChanged, cost, showCost);
    QObject::connect(until, &TimeEdit::timeEdited, cost, showCost);
    showCost();
    QLineEdit* reason = form.addText("reason", Text::tr("Reliability problem"));
    reason->setPlaceholderText(Text::tr("The limit or area at risk, and the study that shows it"));
    execWithConsequence(form, desk, reason, [&](const QString& why) {
        return withChosen(outage, [&](const QString& id) {
            return issueLocalDelays(desk.inputs(), {{id}, why, until->time()});
        });
    });
}

} // namespace nodal
