#include "core/workflow/settings_step.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/model/step.h"

namespace nodal {

Outcome<Change> editSettings(const Case& grid, const SettingsEdit& edit) {
    Case after = grid;
    after.settings.name = edit.name.trimmed();
    after.settings.reserveTargetMw = edit.reserveTargetMw;
    after.settings.fuelIndexPrice = edit.fuelIndexPrice;
    std::optional<Emergency>& emergency = after.settings.emergency;
    if (!emergency || !emergency->declared)
        emergency =
            edit.emergency ? std::optional(Emergency{{}, edit.emergency->start, edit.emergency->end}) : std::nullopt;
    else if (edit.emergency != emergency->interval())
        return Problem::refused(
            Text::tr("The emergency has been declared. Change it by updating the declaration, on the outage desk."));
    if (Problems problems = asProblems(catalog().checkCase(after)); hasErrors(problems))
        return problems;
    return Change{.after = after,
                  .action = codeOf(Step::EditSettings),
                  .what = Text::tr("Edited the case settings."),
                  .isUndoable = true};
}

Interval emergencyToOffer(const CaseSettings& settings) {
    const Time soon = ceilHour(settings.now) + Hours(48);
    return settings.emergency ? settings.emergency->interval() : Interval{soon, soon + Hours(6)};
}

} // namespace nodal
