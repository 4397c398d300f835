#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/responses.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/desk.h"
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

// The planned and maintenance outages of Resources that are in force, or delayed, and not over.
QComboBox* addOutageChoice(FormDialog& form, const Desk& desk, bool hasBegun) {
    const Case& grid = desk.grid();
    QComboBox* choice = form.addChoice("outage", Text::tr("Outage"), {});
    for (const Outage& outage : Fleet(grid).outages()) {
        const bool isLive = outage.isInForce() || outage.status == OutageStatus::Delayed;
        if (outage.resource.isEmpty() || !isLive || outage.type == OutageType::Forced ||
            outage.end <= grid.settings.now || (outage.start <= grid.settings.now) != hasBegun)
            continue;
        choice->addItem(outageText(outage) + ", " + spanText(outage.interval()), outage.id);
        if (desk.selection() == outage.id || desk.selection() == outage.resource)
            choice->setCurrentIndex(choice->count() - 1);
    }
    return choice;
}

Interval emergencyOrTomorrow(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (emergency && emergency->end > grid.settings.now)
        return emergency->interval();
    return hoursOf(operatingDay(grid.settings.now).addDays(1)).interval();
}

} // namespace

void askToDeclare(Desk& desk, QWidget* parent) {
    const Inputs inputs = desk.inputs();
    const DeskTerms terms(inputs.rules);
    const bool updates = isDeclared(inputs.grid);
    const Declaration last = updates ? declarationVersions(inputs.grid).back() : Declaration{};
    const Interval window = emergencyOrTomorrow(inputs.grid);
    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    const double shortMw = margins ? std::ceil(worstShortfallMw(margins->marginMw())) : 0;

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
    const QDoubleSpinBox* mw = form.addNumber("mw", Text::tr("Sought (MW)"), last.soughtMw.value_or(shortMw), 0, 1e6);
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

void askToMoveVoluntarily(Desk& desk, QWidget* parent) {
    enum Move { Delay, DelayTo, Cancel };
    FormDialog form(parent, Text::tr("Voluntary move"),
                    Text::tr("A QSE delays or cancels an outage of its own accord, which takes it out of the ranking."),
                    Text::tr("Record"));
    const QComboBox* outage = addOutageChoice(form, desk, false);
    QComboBox* move = form.addChoice(
        "move", Text::tr("The QSE will"),
        {Text::tr("Delay it, with dates to be found"), Text::tr("Delay it to a new start"), Text::tr("Cancel it")});
    TimeEdit* start = form.addTime("start", Text::tr("New start"), emergencyOrTomorrow(desk.grid()).end + Hours(24));
    start->setEnabled(false);
    QObject::connect(move, &QComboBox::currentIndexChanged, start,
                     [start](int index) { start->setEnabled(index == DelayTo); });
    const QLineEdit* reason = form.addText("reason", Text::tr("Note"));
    form.execStep(desk, [&] {
        const QString id = outage->currentData().toString();
        if (move->currentIndex() == Cancel)
            return cancelVoluntarily(desk.inputs(), latestEvaluation(desk), id, reason->text());
        return delayVoluntarily(desk.inputs(), latestEvaluation(desk), id,
                                move->currentIndex() == DelayTo ? std::optional(start->time()) : std::nullopt,
                                reason->text());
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
    const QComboBox* resource = form.addChoice("resource", Text::tr("Resource"), resources,
                                               std::max(0, static_cast<int>(resources.indexOf(offered))));
    const TimeEdit* start = form.addTime("start", Text::tr("Start"), window.start);
    const TimeEdit* end = form.addTime("end", Text::tr("End"), window.end);
    const QLineEdit* reason = form.addText("reason", Text::tr("QSE's reason"));
    form.execStep(desk, [&] {
        return requestExemption(desk.inputs(), latestEvaluation(desk), resource->currentText(), reason->text(),
                                start->time(), end->time());
    });
}

void askToDecideExemption(Desk& desk, QWidget* parent, const QString& exemption) {
    const Exemption* request = findBy(desk.grid().rows<Exemption>(), &Exemption::id, exemption);
    if (!request)
        return;
    FormDialog form(parent, Text::tr("Decide exemption %1").arg(exemption), request->resource + ": " + request->reason,
                    Text::tr("Record"));
    const QComboBox* decision =
        form.addChoice("decision", Text::tr("Decision"), {Text::tr("Grant"), Text::tr("Refuse")});
    const QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    form.execStep(
        desk, [&] { return decideExemption(desk.inputs(), exemption, decision->currentIndex() == 0, reason->text()); });
}

void askToConvert(Desk& desk, QWidget* parent) {
    FormDialog form(parent, Text::tr("Convert to a Forced Outage"),
                    Text::tr("For a Resource that cannot stay in service. Any instruction on the outage is withdrawn."),
                    Text::tr("Convert"));
    const QComboBox* outage = addOutageChoice(form, desk, false);
    const QLineEdit* reason = form.addText("reason", Text::tr("QSE's reason"));
    form.execStep(desk,
                  [&] { return convertToForced(desk.inputs(), outage->currentData().toString(), reason->text()); });
}

void askForConsent(Desk& desk, QWidget* parent) {
    FormDialog form(
        parent, Text::tr("Consent to a recall"),
        Text::tr("The QSE agrees that a Resource already on outage could return. It then ranks after all others."),
        Text::tr("Record"));
    const QComboBox* outage = addOutageChoice(form, desk, true);
    const QLineEdit* note = form.addText("reason", Text::tr("Note"));
    form.execStep(desk, [&] { return consentToRecall(desk.inputs(), outage->currentData().toString(), note->text()); });
}

void askToIssueLocally(Desk& desk, QWidget* parent) {
    const DeskTerms terms(desk.inputs().rules);
    FormDialog form(
        parent, Text::tr("Localised %1").arg(terms.instruction),
        terms.isAdopted
            ? Text::tr(
                  "For a transmission problem that one QSE's outages at one site can fix. It needs no AAN and no OAE.")
            : Text::tr("For a localised problem that the delay of a single Resource outage resolves. It needs no ODE."),
        Text::tr("Issue"));
    const QComboBox* outage = addOutageChoice(form, desk, false);
    QLabel* cost = plainLabel();
    form.addWidget("cost", Text::tr("Est. cost ($)"), cost);
    const auto showCost = [&desk, outage, cost] {
        const QString id = outage->currentData().toString();
        cost->setText(id.isEmpty() ? QString() : delayCosts(desk.inputs(), {id}).value(id).explanation);
    };
    QObject::connect(outage, &QComboBox::currentIndexChanged, cost, showCost);
    showCost();
    const TimeEdit* until = form.addTime("until", Text::tr("RUC-only until"), emergencyOrTomorrow(desk.grid()).end);
    const QLineEdit* reason = form.addText("reason", Text::tr("Reliability problem"));
    form.execStep(desk, [&] {
        return issueLocalDelays(desk.inputs(), {{outage->currentData().toString()}, reason->text(), until->time()});
    });
}

} // namespace nodal
