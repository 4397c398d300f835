#include "core/shift/consequence.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/evaluation/ranking.h"
#include "core/outage/steps/scheduler.h"
#include "core/shift/stress.h"

namespace nodal {
namespace {

bool falls(const std::optional<double>& beforeMw, const std::optional<double>& afterMw) {
    return beforeMw && afterMw && *afterMw < std::min(0.0, *beforeMw) - negligibleMw;
}

QString signedMw(double mw) {
    return (mw >= 0.5 ? QStringLiteral("+") : QString()) + formatMw(mw);
}

} // namespace

bool Consequence::doesHarm() const {
    return falls(marginBeforeMw, marginAfterMw) || falls(bestBeforeMw, bestAfterMw);
}

QString Consequence::text() const {
    QStringList sentences;
    if (marginBeforeMw && std::abs(*marginAfterMw - *marginBeforeMw) < 0.5)
        sentences << Text::tr("The worst margin stays at %1.").arg(signedMw(*marginBeforeMw));
    else if (marginBeforeMw)
        sentences << Text::tr("The worst margin goes from %1 to %2.")
                         .arg(signedMw(*marginBeforeMw), signedMw(*marginAfterMw));
    if (bestBeforeMw && std::abs(*bestAfterMw - *bestBeforeMw) >= 0.5)
        sentences << Text::tr("With every eligible outage delayed, it would be %1 in place of %2.")
                         .arg(signedMw(*bestAfterMw), signedMw(*bestBeforeMw));
    if (!qses.isEmpty())
        sentences << Text::tr("It touches %1.").arg(listSome(qses));
    return sentences.join(u' ');
}

Consequence consequenceOf(const Inputs& before, const Case& after) {
    const Horizon horizon = hoursOfConcern(before.grid);
    const auto rules = before.rules.get<OutageRules>();
    Consequence found;
    std::array<QSet<QString>, 2> eligible;
    const auto weigh = [&](const Case& grid, QSet<QString>& ranked, std::optional<double>& marginMw,
                           std::optional<double>& bestMw) {
        const Outcome<Margins> margins = horizon.hours > 0 ? Margins::forecast(grid, horizon) : Problems();
        if (!margins)
            return;
        ranked = outageSet(outageIds(rankOutages(grid, rules, rules.order, horizon.interval()).ranked));
        marginMw = std::ranges::min(margins->marginMw());
        bestMw = std::ranges::min(margins->marginMw(ranked));
    };
    weigh(before.grid, eligible[0], found.marginBeforeMw, found.bestBeforeMw);
    weigh(after, eligible[1], found.marginAfterMw, found.bestAfterMw);
    if (!found.marginBeforeMw || !found.marginAfterMw)
        found = {};
    for (const Outage& outage : Fleet(after).outages()) {
        const Outage* was = Fleet(before.grid).outage(outage.id);
        if (!was || was->status != outage.status || was->interval() != outage.interval() ||
            eligible[0].contains(outage.id) != eligible[1].contains(outage.id))
            found.qses << qseOf(after, outage.resource);
    }
    found.qses.removeAll(QString());
    found.qses.removeDuplicates();
    found.qses.sort();
    return found;
}

} // namespace nodal
