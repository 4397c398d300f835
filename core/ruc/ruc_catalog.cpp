#include "core/ruc/ruc_catalog.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/as_shortfall.h"
#include "core/model/transition.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/study/catalog.h"

namespace nodal {
namespace {

// A deselected unit is worth the operator's attention this long before it is too late to commit.
constexpr Hours lastChanceWarning{2};

std::vector<Notice> rucNotices(const Inputs& inputs) {
    const Time now = inputs.grid.settings.now;
    const std::vector<RucInstruction>& instructions = Fleet(inputs.grid).rucInstructions();
    std::vector<Notice> notices;
    QStringList missed;
    for (const RucDeselection& each : inputs.grid.rows<RucDeselection>()) {
        const bool isCommittedSince =
            std::any_of(instructions.begin(), instructions.end(), [&](const RucInstruction& later) {
                return later.resource == each.resource && later.commitsAt(each.start);
            });
        if (!isCommittedSince && each.instructBy < now && now < each.end)
            missed << each.resource;
        if (!isCommittedSince && now <= each.instructBy && each.instructBy - now <= lastChanceWarning)
            notices.push_back({Tone::Caution,
                               Text::tr("%1 was deselected. If it is still needed at %2, it must be instructed by %3.")
                                   .arg(each.resource, rucHourText(each.start), rucHourText(each.instructBy)),
                               "ruc"});
    }
    QStringList silent;
    for (const auto& [qse, ids] : awaitingRucReadBack(inputs.grid))
        silent << qse;
    if (!silent.isEmpty())
        notices.push_back(
            {Tone::Normal, Text::tr("RUC instructions not yet read back by: %1.").arg(listSome(silent, 3)), "ruc"});
    missed.removeDuplicates();
    if (!missed.isEmpty())
        notices.push_back(
            {Tone::Caution,
             Text::tr("Deselected, and now too late to start for the hours recommended: %1.").arg(listSome(missed, 3)),
             "ruc"});
    return notices;
}

} // namespace

void addRucParts(Catalog& catalog) {
    catalog.addTables<ThreePartOffer, Transition, AsShortfall, RucInstruction, RucSnapshot, RucDeselection,
                      ApprovedDecommit, RucReadBack>();
    catalog.addRules<RucRules>();
    catalog.checks.push_back(checkTransitions);
    catalog.notices.push_back(rucNotices);
    StudyKind& ruc = catalog.addStudy<RucStudy>(Text::tr("RUC"), runRuc, rucReport);
    ruc.unrepeatableKeys = {"first_schedule_seconds", "seconds"};
    ruc.headline = [](const QJsonObject& json) {
        QJsonObject brief = json;
        brief.remove("resources");
        return rucHeadline(*fromJson<RucResult>(brief));
    };
}

} // namespace nodal
