#include "core/outage/evaluation/verification.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/resource.h"
#include "core/outage/evaluation/ruc_trial.h"

#include <numeric>

namespace nodal {
namespace {

// The hours of the emergency that still lie ahead.
Horizon hoursAhead(const Horizon& emergency, Time now) {
    return Horizon::covering({std::max(emergency.start, floorHour(now)), emergency.end()});
}

class Verifier {
public:
    Verifier(const Inputs& inputs, const Margins& margins, Progress progress)
        : m_grid(inputs.grid), m_rules(inputs.rules.get<OutageRules>()), m_margins(margins),
          m_horizon(hoursAhead(margins.horizon(), inputs.grid.settings.now)), m_trials(inputs, m_horizon),
          m_progress(std::move(progress)), m_outages(indexBy(Fleet(m_grid).outages(), &Outage::id)),
          m_resources(indexBy(m_grid.rows<Resource>(), &Resource::name)) {}

    Outcome<Verification> run(const std::vector<RankedOutage>& ranked, const QStringList& plain) {
        if (m_horizon.hours == 0)
            return Problem::badInput(
                Text::tr("The emergency is over by the case's clock, so there is nothing for RUC to verify."));
        const QStringList all = outageIds(ranked);
        Outcome<std::vector<std::vector<bool>>> reachable = m_trials.reachableHours(all);
        if (!reachable)
            return reachable.problems();
        m_reachable = *std::move(reachable);
        m_result.plain = m_selected = plain;
        for (const QString& id : plain)
            if (isTooLate(id))
                m_result.tooLate << id;

        Outcome<RucTrial> first = trial(plain, nullptr, 0, Text::tr("RUC with the plain selection"));
        if (!first)
            return first.problems();
        m_current = *std::move(first);
        m_result.withPlain = m_current.evidence;
        const Outcome<RucTrial> before =
            plain.isEmpty() ? m_current : trial({}, &m_current, 0.3, Text::tr("RUC with no delay"));
        if (!before)
            return before.problems();
        m_result.before = before->evidence;
        if (const Outcome<Done> walked = walkOn(all); !walked)
            return walked.problems();
        m_result.after = m_current.evidence;
        if (const Outcome<Done> marked = markUnnecessary(); !marked)
            return marked.problems();
        m_result.rucRuns = m_trials.count();
        return m_result;
    }

private:
    const Outage& outage(const QString& id) const { return Fleet(m_grid).outages()[m_outages[id]]; }
    int resourceOf(const QString& id) const { return m_resources[outage(id).resource]; }

    Outcome<RucTrial> trial(const QStringList& delayed, const RucTrial* near, double fraction,
                            const QString& activity) {
        m_progress.report(fraction, activity);
        return m_trials.run(delayed, near, m_progress.part(fraction, fraction));
    }

    bool isTooLate(const QString& id) const {
        const auto [first, last] = m_horizon.touched(outage(id).interval());
        const std::vector<bool>& hours = m_reachable[resourceOf(id)];
        return std::none_of(hours.begin() + first, hours.begin() + last, [](bool isReachable) { return isReachable; });
    }

    // The last trial's prices rule out most outages with no run of their own.
    bool mayRelieve(const QString& id) const {
        if (!m_trials.links().followersOf(id).isEmpty())
            return true;
        const std::vector<double> gain = m_margins.gainMw(outage(id), outageSet(m_selected));
        const int offset = m_margins.horizon().indexOf(m_horizon.start);
        const int r = resourceOf(id);
        for (int t = 0; t < m_horizon.hours; ++t)
            if (gain[offset + t] > negligibleMw && m_reachable[r][t] &&
                m_current.reliefPerMw[t][r] >= m_rules.leastShiftFactor)
                return true;
        return false;
    }

    Outcome<Done> walkOn(const QStringList& ranked) {
        for (qsizetype i = 0; i < ranked.size() && !m_current.evidence.isClear(); ++i) {
            const QString& id = ranked[i];
            if (m_selected.contains(id))
                continue;
            if (isTooLate(id) && m_trials.links().followersOf(id).isEmpty()) {
                m_result.tooLate << id;
                continue;
            }
            if (mayRelieve(id)) {
                const double fraction = 0.45 + 0.35 * static_cast<double>(i) / static_cast<double>(ranked.size());
                Outcome<RucTrial> next =
                    trial(m_selected + QStringList{id}, &m_current, fraction, Text::tr("RUC with %1 as well").arg(id));
                if (!next)
                    return next.problems();
                if (next->evidence.isClear() || m_current.unmetMwh() - next->unmetMwh() >= m_rules.leastReliefMw) {
                    m_current = *std::move(next);
                    m_selected << id;
                    m_result.added << id;
                    continue;
                }
            }
            m_result.noRelief << id;
        }
        return Done{};
    }

    // Whether the selection does as well without these, for the reserve target and for RUC.
    Outcome<bool> holdsWithout(const QStringList& left) {
        QStringList rest = m_selected;
        rest.removeIf([&left](const QString& id) { return left.contains(id); });
        const std::vector<double> full = m_margins.marginMw(outageSet(m_selected));
        const std::vector<double> margin = m_margins.marginMw(outageSet(rest));
        for (size_t t = 0; t < margin.size(); ++t)
            if (margin[t] < std::min(full[t], 0.0) - negligibleMw)
                return false;
        // A schedule that never ran them is its own proof.
        if (std::all_of(left.begin(), left.end(), [this](const QString& id) { return isIdle(id); }))
            return true;
        const Outcome<RucTrial> without =
            trial(rest, &m_current, 0.85, Text::tr("RUC without %1").arg(listSome(left, 3)));
        if (!without)
            return without.problems();
        return m_current.evidence.isClear() ? without->evidence.isClear()
                                            : without->unmetMwh() - m_current.unmetMwh() < m_rules.leastReliefMw;
    }

    bool isIdle(const QString& id) const {
        const int r = resourceOf(id);
        const OnByHour& on = m_current.warmStart.on[r];
        return m_grid.rows<Resource>()[r].category != Category::Storage && m_trials.links().followersOf(id).isEmpty() &&
               std::none_of(on.begin(), on.end(), [](bool isOn) { return isOn; });
    }

    Outcome<Done> markUnnecessary() {
        // From the last pick back, so that of two that stand in for each other the better ranked stays.
        for (auto id = m_selected.crbegin(); id != m_selected.crend(); ++id) {
            const bool wasJustProved = id == m_selected.crbegin() && !m_result.added.isEmpty();
            const Outcome<bool> alone = wasJustProved ? false : holdsWithout({*id});
            if (!alone)
                return alone.problems();
            if (!*alone)
                continue;
            m_result.unnecessary.prepend(*id);
            const Outcome<bool> together =
                m_result.droppable.isEmpty() ? true : holdsWithout(m_result.droppable + QStringList{*id});
            if (!together)
                return together.problems();
            if (*together)
                m_result.droppable.prepend(*id);
        }
        return Done{};
    }

    const Case& m_grid;
    OutageRules m_rules;
    const Margins& m_margins;
    Horizon m_horizon;
    RucTrials m_trials;
    Progress m_progress;
    QHash<QString, int> m_outages;
    QHash<QString, int> m_resources;
    std::vector<std::vector<bool>> m_reachable;
    QStringList m_selected;
    RucTrial m_current;
    Verification m_result;
};

} // namespace

double RucEvidence::shortfallMwh() const {
    return std::accumulate(shortfallMw.begin(), shortfallMw.end(), 0.0);
}

double RucEvidence::overloadMwh() const {
    return std::accumulate(overloads.begin(), overloads.end(), 0.0,
                           [](double sum, const EvidenceOverload& one) { return sum + one.excessMw; });
}

bool RucEvidence::isClear() const {
    return overloads.empty() && shortfallMwh() == 0;
}

Outcome<Verification> verifySelection(const Inputs& inputs, const std::vector<RankedOutage>& ranked,
                                      const QStringList& plain, const Margins& margins, const Progress& progress) {
    return Verifier(inputs, margins, progress).run(ranked, plain);
}

} // namespace nodal
