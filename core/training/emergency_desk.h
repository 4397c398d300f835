#pragma once

#include "core/training/drill.h"
#include "core/training/run_log.h"
#include "core/training/training_rules.h"

namespace nodal {

// The real-time desk when it is the trainee's: the orders that stand, and whether each came when PRC called for it.
// An order sets a measure to an amount: 1 or 0 for on or off, the EEA level, or all the MW that are shed.
class EmergencyDesk {
public:
    EmergencyDesk(const TrainingRules& rules, Seconds allowed) : m_rules(rules), m_allowed(allowed) {}

    double amount(EmergencyMeasure measure) const { return m_amounts.at(static_cast<size_t>(measure)); }
    int level() const { return static_cast<int>(amount(EmergencyMeasure::Eea)); }
    // The level that the grid is in, whatever has been declared.
    int levelByPrc() const;
    // The first order that PRC now calls for.
    std::optional<std::pair<EmergencyMeasure, double>> dueOrder() const;
    int timelyOrders() const { return m_timelyOrders; }
    const std::vector<Lapse>& lapses() const { return m_lapses; }

    // Gives what was done, in words. One that is early or needless is carried out, and noted.
    Outcome<QString> order(EmergencyMeasure measure, double wanted, Time now);
    // After each SCED run. `prcMw` is negative by any load that could not be met. Gives what then happened unasked.
    QStringList observe(double prcMw, double loadMw, Time now);

private:
    static constexpr size_t measures = 6;

    double reliefMw(EmergencyMeasure measure, double atAmount) const;
    double dueAmount(EmergencyMeasure measure) const;
    bool isWarranted(EmergencyMeasure measure, double wanted) const;
    std::optional<Problem> whyNot(EmergencyMeasure measure, double wanted) const;
    void set(EmergencyMeasure measure, double wanted);
    QString reading() const;

    TrainingRules m_rules;
    Seconds m_allowed;
    double m_measuredMw = 0;
    double m_prcMw = 0;          // With the relief that has been ordered since it was measured.
    bool m_hasTightened = false; // Since then. Nothing is due to be undone until its effect has been seen.
    std::array<double, measures> m_amounts{};
    std::array<std::optional<Time>, measures> m_dueSince;
    std::optional<Time> m_exhaustedSince;
    Time m_observed;
    double m_ersHoursUsed = 0;
    int m_timelyOrders = 0;
    std::vector<Lapse> m_lapses;
};

// "Declare EEA2.", as a step from the amount `from`.
QString orderText(EmergencyMeasure measure, double from, double to);

} // namespace nodal
