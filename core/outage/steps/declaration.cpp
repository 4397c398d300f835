#include "core/outage/steps/declaration.h"

#include "core/base/text.h"
#include "core/fleet/outage_moves.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/margins.h"
#include "core/outage/outage_rules.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"

#include <cmath>

namespace nodal {
namespace {

int nextDeclarationNumber(const Case& grid) {
    int number = 0;
    for (const Declaration& version : grid.rows<Declaration>())
        number = std::max(number, version.number);
    return number + 1;
}

Problems checkContent(const Declaration& version, const DeskTerms& terms) {
    const QString section = terms.section("3.1.4.6(1)(a)");
    Problems problems;
    if (version.description.isEmpty())
        problems.push_back(
            Problem::refused(Text::tr("The %1 must describe the reliability problem.").arg(terms.notice), section));
    if (version.actions.isEmpty())
        problems.push_back(
            Problem::refused(Text::tr("The %1 must say what actions ERCOT may take.").arg(terms.notice), section));
    if (version.end <= version.start)
        problems.push_back(Problem::badInput(Text::tr("The emergency must end after it starts.")));
    else if (version.end <= version.at)
        problems.push_back(Problem::refused(
            Text::tr("The emergency would be over by %1, the case's present time.").arg(displayTime(version.at)),
            section));
    if (version.soughtMw && !(*version.soughtMw >= 0))
        problems.push_back(Problem::badInput(Text::tr("The MW sought cannot be negative.")));
    return problems;
}

// Records a version, and warns where the wait leaves no time to act.
Outcome<Change> publishVersion(Inputs inputs, Declaration version, Time declared, const QString& action,
                               const QString& opening) {
    const DeskTerms terms(inputs.rules);
    Problems problems = checkContent(version, terms);
    if (!problems.empty())
        return problems;
    inputs.grid.settings.emergency = Emergency{declared, version.start, version.end};
    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    if (!margins)
        return margins.problems();
    if (!version.soughtMw)
        version.soughtMw = std::ceil(std::max(0.0, worstShortfallMw(margins->marginMw()) - negligibleMw));
    inputs.grid.add(version);

    const Time earliest = waitClocks(inputs)->earliest();
    if (earliest > std::max(version.start, version.at))
        problems.push_back(
            Problem::warning(Text::tr("The wait ends at %1, after the emergency begins.").arg(displayTime(earliest))));
    if (const QString advice = extensionAdvice(inputs); !advice.isEmpty())
        problems.push_back(Problem::warning(advice));
    const QString what = Text::tr("%1 It covers %2 and seeks %3. The earliest %4 is at %5.")
                             .arg(opening, spanText({version.start, version.end}), formatMw(*version.soughtMw),
                                  terms.isAdopted ? terms.instruction : terms.study, displayTime(earliest));
    return {Change{inputs.grid, action, what, version.description}, problems};
}

} // namespace

bool isDeclared(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    return emergency && emergency->declared && grid.settings.now < emergency->end;
}

Outcome<Change> declareEmergency(const Inputs& inputs, const DeclarationContent& content) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    std::optional<Emergency> foreseen = grid.settings.emergency;
    if (isDeclared(grid))
        return Problem::refused(Text::tr("The %1 of %2 still stands. Update it instead.")
                                    .arg(terms.notice, displayTime(*foreseen->declared)),
                                terms.section("3.1.4.6(1)(c)"));
    if (!foreseen || foreseen->end <= grid.settings.now)
        if (const std::optional<HoursAtRisk> risk = hoursAtRisk(grid))
            foreseen = Emergency{{}, risk->hours.start, risk->hours.end};
    if (!foreseen && !(content.start && content.end))
        return Problem::refused(Text::tr("The %1 must give the emergency's start and end.").arg(terms.notice),
                                terms.section("3.1.4.6(1)(a)"));
    const Declaration version{nextDeclarationNumber(grid),
                              grid.settings.now,
                              content.description.trimmed(),
                              content.start ? *content.start : foreseen->start,
                              content.end ? *content.end : foreseen->end,
                              content.actions.trimmed(),
                              content.soughtMw};
    return publishVersion(inputs, version, version.at, codeOf(Step::Declare),
                          terms.isAdopted ? Text::tr("Issued an Advance Action Notice.")
                                          : Text::tr("Declared an Emergency Condition."));
}

Outcome<Change> updateDeclaration(const Inputs& inputs, const DeclarationContent& content) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    if (!isDeclared(grid))
        return Problem::refused(Text::tr("There is no %1 to update.").arg(terms.notice),
                                terms.section("3.1.4.6(1)(c)"));
    const Declaration last = declarationVersions(grid).back();
    const Emergency& emergency = *grid.settings.emergency;
    const auto orElse = [](const QString& given, const QString& kept) {
        return given.trimmed().isEmpty() ? kept : given.trimmed();
    };
    Declaration version{nextDeclarationNumber(grid),
                        grid.settings.now,
                        orElse(content.description, last.description),
                        content.start.value_or(emergency.start),
                        content.end.value_or(emergency.end),
                        orElse(content.actions, last.actions),
                        content.soughtMw ? content.soughtMw : last.soughtMw};
    version.seeksMore = version.start < emergency.start || version.end > emergency.end ||
                        (last.soughtMw && version.soughtMw > last.soughtMw);
    return publishVersion(inputs, version, *emergency.declared, codeOf(Step::UpdateDeclaration),
                          Text::tr("Updated the %1.").arg(terms.notice));
}

Outcome<Change> postInputs(const Inputs& inputs) {
    const DeskTerms terms(inputs.rules);
    const std::optional<WaitClocks> clocks = waitClocks(inputs);
    if (!clocks || !clocks->postingDue)
        return Problem::refused(Text::tr("No posting of %1 inputs is due.").arg(terms.study),
                                inputs.rules.section("outage", "posting_hours"));
    Case after = inputs.grid;
    const int number = declarationVersions(after).back().number;
    std::vector<Declaration> versions = after.rows<Declaration>();
    for (Declaration& version : versions)
        if (version.number == number)
            version.inputsPosted = after.settings.now;
    after.set(std::move(versions));
    QString what = Text::tr("Posted the %1 inputs.").arg(terms.study);
    if (after.settings.now > *clocks->postingDue)
        what += u' ' + Text::tr("The posting was %1 late.").arg(durationText(after.settings.now - *clocks->postingDue));
    return Change{after, codeOf(Step::PostInputs), what};
}

const Declaration* endingNotice(const Case& grid) {
    const std::vector<Declaration>& rows = grid.rows<Declaration>();
    const auto last = std::ranges::max_element(rows, {}, &Declaration::number);
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    return last != rows.end() && last->isEnding && !(emergency && emergency->declared > last->at) ? &*last : nullptr;
}

Outcome<Change> endEmergency(const Inputs& inputs, const QString& why) {
    const DeskTerms terms(inputs.rules);
    const Time now = inputs.grid.settings.now;
    const std::optional<Emergency> emergency = inputs.grid.settings.emergency;
    if (!emergency || !emergency->declared || endingNotice(inputs.grid))
        return Problem::refused(Text::tr("There is no %1 to end.").arg(terms.notice), terms.section("3.1.4.6(1)(c)"));
    if (why.trimmed().isEmpty())
        return Problem::badInput(Text::tr("Say why the emergency ends."));

    const bool hasBegun = now > emergency->start;
    Change change{inputs.grid, codeOf(Step::EndEmergency),
                  hasBegun ? Text::tr("Gave notice that the emergency is over.")
                           : Text::tr("Called off the emergency."),
                  why.trimmed()};
    QStringList running = instructedOutages(inputs.grid);
    running.removeIf([&](const QString& id) { return standingDelay(inputs.grid, id)->end <= now; });
    if (!running.isEmpty()) {
        const Outcome<Change> withdrawn = withdrawDelays(inputs, running, why);
        if (!withdrawn)
            return withdrawn.problems();
        change.after = withdrawn->after;
        change.what += u' ' + withdrawn->what;
    }
    const Time end = hasBegun ? std::min(now, emergency->end) : emergency->end;
    change.after.add(Declaration{.number = nextDeclarationNumber(inputs.grid),
                                 .at = now,
                                 .description = change.why,
                                 .start = emergency->start,
                                 .end = end,
                                 .inputsPosted = now,
                                 .isEnding = true});
    change.after.settings.emergency =
        hasBegun ? std::optional(Emergency{emergency->declared, emergency->start, end}) : std::nullopt;
    return change;
}

QString updateAdvice(const Inputs& inputs) {
    const Case& grid = inputs.grid;
    const std::optional<double> soughtMw = isDeclared(grid) ? declarationVersions(grid).back().soughtMw : std::nullopt;
    const Outcome<Margins> margins = soughtMw ? emergencyMargins(withoutInstructions(grid)) : Problems();
    if (!margins)
        return {};
    // Outages come whole, so the last one may overshoot.
    double delayedMw = 0;
    double largestMw = 0;
    for (const QString& id : instructedOutages(grid)) {
        const Outcome<Outage> outage = resourceOutage(grid, id);
        const double mw = outage ? outageMw(grid, *outage) : 0;
        delayedMw += mw;
        largestMw = std::max(largestMw, mw);
    }
    const double needMw = worstShortfallMw(margins->marginMw());
    if (std::max(needMw - 1, delayedMw - largestMw) <= *soughtMw)
        return {};
    return Text::tr("The %1 seeks %2, but the need is %3, and %4 has been delayed. Update it.")
        .arg(DeskTerms(inputs.rules).notice, formatMw(*soughtMw), formatMw(needMw), formatMw(delayedMw));
}

} // namespace nodal
