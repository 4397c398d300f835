#include "core/outage/evaluation/ranking.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/desk_tables.h"
#include "core/model/resource.h"

namespace nodal {
namespace {

class Eligibility {
public:
    Eligibility(const Case& grid, const Interval& window) : m_now(grid.settings.now), m_window(window) {
        for (const Resource& resource : grid.rows<Resource>())
            if (resource.category == Category::Nuclear)
                m_nuclear.insert(resource.name);
        const Fleet fleet(grid);
        for (int r = 0; r < fleet.size(); ++r)
            for (const CopEntry* entry : fleet.planOf(r))
                if (entry->status == CopStatus::Out && entry->interval().contains(m_now))
                    m_outNow.insert(entry->resource);
        for (const Exemption& exemption : grid.rows<Exemption>())
            if (exemption.state == ExemptionState::Granted && exemption.interval().overlaps(window))
                m_exempt[exemption.resource].push_back(exemption.interval());
    }

    std::optional<Exclusion> exclusionOf(const Outage& outage) const {
        if (outage.type != OutageType::Planned)
            return Exclusion::NotPlanned;
        if (!outage.isInForce())
            return Exclusion::NotApproved;
        if (m_nuclear.contains(outage.resource))
            return Exclusion::Nuclear;
        if (outage.isExempt || hasExemption(outage))
            return Exclusion::Exempt;
        if (!outage.interval().overlaps(m_window))
            return Exclusion::OutsideWindow;
        if (outage.start <= m_now || m_outNow.contains(outage.resource))
            return Exclusion::AlreadyOut;
        return std::nullopt;
    }

private:
    bool hasExemption(const Outage& outage) const {
        const std::vector<Interval> hours = m_exempt.value(outage.resource);
        return std::any_of(hours.begin(), hours.end(),
                           [&outage](const Interval& exempt) { return exempt.overlaps(outage.interval()); });
    }

    Time m_now;
    Interval m_window;
    QSet<QString> m_nuclear;
    QSet<QString> m_outNow;
    QHash<QString, std::vector<Interval>> m_exempt;
};

QStringList bucketNames(const std::vector<double>& upperDays) {
    QStringList names;
    double lower = 0;
    for (const double upper : upperDays)
        names << exactNumber(std::exchange(lower, upper)) + u'-' + exactNumber(upper);
    return names << exactNumber(lower) + u'+';
}

} // namespace

QString exclusionText(Exclusion reason) {
    switch (reason) {
    case Exclusion::NotPlanned:
        return Text::tr("Not a Planned Outage");
    case Exclusion::NotApproved:
        return Text::tr("Neither accepted nor approved");
    case Exclusion::Nuclear:
        return Text::tr("Nuclear Resource");
    case Exclusion::Exempt:
        return Text::tr("Exempt");
    case Exclusion::OutsideWindow:
        return Text::tr("Outside the emergency");
    case Exclusion::AlreadyOut:
        break;
    }
    return Text::tr("Already on outage");
}

QString exclusionSection(Exclusion reason, const DeskTerms& terms) {
    switch (reason) {
    case Exclusion::NotPlanned:
    case Exclusion::NotApproved:
        return terms.section("3.1.6.9(1)");
    case Exclusion::Nuclear:
        return terms.section("3.1.6.9(5)");
    case Exclusion::Exempt:
        return terms.section("3.1.6.9(6)");
    case Exclusion::OutsideWindow:
    case Exclusion::AlreadyOut:
        break;
    }
    return terms.section("3.1.6.9(2)(c)");
}

double outageDays(const Outage& outage) {
    return std::chrono::duration<double, std::chrono::days::period>(wallClockBetween(outage.start, outage.end)).count();
}

Ranking rankOutages(const Case& grid, const OutageRules& rules, RankOrder order, const Interval& window) {
    struct Candidate {
        const Outage* outage;
        qsizetype bucket;
        bool isRecall;
    };
    const Eligibility eligibility(grid, window);
    const QHash<QString, int> consents = indexBy(grid.rows<RecallConsent>(), &RecallConsent::outage);
    Ranking ranking;
    std::vector<Candidate> candidates;
    for (const Outage& outage : Fleet(grid).outages()) {
        if (outage.resource.isEmpty())
            continue;
        const std::optional<Exclusion> reason = eligibility.exclusionOf(outage);
        const bool isRecall =
            reason == Exclusion::AlreadyOut && rules.recallsWithConsent && consents.contains(outage.id);
        if (reason && !isRecall) {
            ranking.excluded.push_back({outage.id, *reason});
            continue;
        }
        const auto upper = std::lower_bound(rules.bucketDays.begin(), rules.bucketDays.end(), outageDays(outage));
        candidates.push_back({&outage, upper - rules.bucketDays.begin(), isRecall});
    }
    std::sort(candidates.begin(), candidates.end(), [order](const Candidate& a, const Candidate& b) {
        if (a.isRecall != b.isRecall)
            return b.isRecall;
        if (order == RankOrder::BucketLifo && a.bucket != b.bucket)
            return a.bucket < b.bucket;
        if (a.outage->submitted != b.outage->submitted)
            return a.outage->submitted > b.outage->submitted;
        return a.outage->id < b.outage->id;
    });
    const QStringList names = bucketNames(rules.bucketDays);
    for (const Candidate& candidate : candidates)
        ranking.ranked.push_back({candidate.outage->id, names[candidate.bucket], candidate.isRecall});
    return ranking;
}

QStringList outageIds(const std::vector<RankedOutage>& ranked) {
    QStringList ids;
    for (const RankedOutage& entry : ranked)
        ids << entry.outage;
    return ids;
}

QStringList selectOutages(const Case& grid, const std::vector<RankedOutage>& ranked, const Margins& margins) {
    const Fleet fleet(grid);
    std::vector<double> margin = margins.marginMw();
    QStringList selected;
    std::map<int, QStringList> takenOfPlant;
    std::map<int, QStringList> passedOfPlant;
    for (const RankedOutage& next : ranked) {
        if (worstShortfallMw(margin) == 0)
            break;
        const int plant = margins.plantOf(*fleet.outage(next.outage));
        const auto marginWith = [&](const QStringList& group) {
            std::vector<double> after = margin;
            QSet<QString> delayed = outageSet(takenOfPlant[plant]);
            for (const QString& id : group) {
                std::ranges::transform(after, margins.gainMw(*fleet.outage(id), delayed), after.begin(), std::plus());
                delayed.insert(id);
            }
            return after;
        };
        // Outages of the plant that were passed over may free MW together with this one.
        QStringList group = passedOfPlant[plant] << next.outage;
        const std::vector<double> best = marginWith(group);
        if (isNoShorter(margin, best))
            continue;
        std::vector<double> kept = best;
        for (qsizetype i = group.size() - 2; i >= 0; --i) {
            QStringList fewer = group;
            fewer.removeAt(i);
            if (std::vector<double> withFewer = marginWith(fewer); isNoShorter(withFewer, best)) {
                group = fewer;
                kept = std::move(withFewer);
            }
        }
        margin = std::move(kept);
        selected << group;
        takenOfPlant[plant] << group;
        passedOfPlant[plant].removeIf([&group](const QString& id) { return group.contains(id); });
    }
    return selected;
}

} // namespace nodal
