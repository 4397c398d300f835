#include "core/training/emergency_desk.h"

#include "core/base/text.h"

#include <cmath>

namespace nodal {

QString orderText(EmergencyMeasure measure, double from, double to) {
    const bool isMore = to > from;
    switch (measure) {
    case EmergencyMeasure::Watch:
        return isMore ? Text::tr("Issue a Watch.") : Text::tr("End the Watch.");
    case EmergencyMeasure::Reserve:
        return isMore ? Text::tr("Release reserve to SCED.") : Text::tr("Recall the reserve.");
    case EmergencyMeasure::Ers:
        return isMore ? Text::tr("Deploy ERS.") : Text::tr("Recall ERS.");
    case EmergencyMeasure::LoadResources:
        return isMore ? Text::tr("Deploy Load Resources.") : Text::tr("Recall Load Resources.");
    case EmergencyMeasure::Eea:
        return to > 0 ? Text::tr("Declare EEA%1.").arg(to) : Text::tr("End the EEA.");
    case EmergencyMeasure::Shed:
        break;
    }
    return (isMore ? Text::tr("Shed %1 of firm load.") : Text::tr("Restore %1 of firm load."))
        .arg(formatMw(std::abs(to - from)));
}

int EmergencyDesk::levelByPrc() const {
    int found = amount(EmergencyMeasure::Shed) > 0 ? 3 : 0;
    for (int each = 1; each <= 3; ++each)
        found = m_prcMw < m_rules.eeaPrcMw(each) ? std::max(found, each) : found;
    return found;
}

double EmergencyDesk::reliefMw(EmergencyMeasure measure, double atAmount) const {
    return atAmount * (measure == EmergencyMeasure::Ers             ? m_rules.ersMw
                       : measure == EmergencyMeasure::LoadResources ? m_rules.loadResourceMw
                       : measure == EmergencyMeasure::Shed          ? 1
                                                                    : 0);
}

// Measures are taken from the mildest on, and undone from the gravest back, once PRC has room for the returning load.
double EmergencyDesk::dueAmount(EmergencyMeasure measure) const {
    const double present = amount(measure);
    const double withoutMw = m_prcMw - reliefMw(measure, present);
    const double roomMw = m_rules.deadbandMw;
    const auto onOrOff = [present](bool isNeeded, bool isSpare) { return isNeeded ? 1 : isSpare ? 0 : present; };
    const auto inBlocks = [this](double mw) { return std::ceil(mw / m_rules.shedBlockMw) * m_rules.shedBlockMw; };
    switch (measure) {
    case EmergencyMeasure::Watch:
        return onOrOff(m_prcMw < m_rules.watchPrcMw,
                       level() == 0 && amount(EmergencyMeasure::Ers) == 0 && m_prcMw > m_rules.watchPrcMw + roomMw);
    case EmergencyMeasure::Reserve:
    case EmergencyMeasure::Ers:
        return onOrOff(m_prcMw < m_rules.eea1PrcMw &&
                           (measure != EmergencyMeasure::Ers || m_ersHoursUsed < m_rules.ersHours),
                       level() == 0 && withoutMw > m_rules.watchPrcMw + roomMw);
    case EmergencyMeasure::LoadResources:
        return onOrOff(m_prcMw < m_rules.eea2PrcMw, level() < 3 && withoutMw > m_rules.eea2PrcMw + roomMw);
    case EmergencyMeasure::Eea: {
        // EEA3 is for when its level cannot be held, so Load Resources are tried first.
        const int needed = std::min(levelByPrc(), amount(EmergencyMeasure::LoadResources) > 0 || level() == 3 ? 3 : 2);
        const bool mayEase =
            level() > 0 && !whyNot(measure, present - 1) && m_prcMw > m_rules.eeaPrcMw(level()) + roomMw;
        return needed > level() ? needed : mayEase ? present - 1 : present;
    }
    case EmergencyMeasure::Shed:
        break;
    }
    if (m_prcMw < m_rules.eea3PrcMw)
        return present + inBlocks(m_rules.eea3PrcMw + roomMw - m_prcMw);
    const double spareMw = m_prcMw - m_rules.eea3PrcMw - 2 * roomMw;
    return spareMw > 0 ? std::max(0.0, present - inBlocks(spareMw)) : present;
}

// Wider than what is due, so that a trainee may act on a trend.
bool EmergencyDesk::isWarranted(EmergencyMeasure measure, double wanted) const {
    const double afterMw = m_prcMw + reliefMw(measure, wanted - amount(measure));
    const bool isMore = wanted > amount(measure);
    const double roomMw = m_rules.deadbandMw;
    switch (measure) {
    case EmergencyMeasure::Watch:
        return isMore ? m_measuredMw < m_rules.watchPrcMw + roomMw : level() == 0 && m_prcMw >= m_rules.watchPrcMw;
    case EmergencyMeasure::Reserve:
    case EmergencyMeasure::Ers:
        return isMore ? m_measuredMw < m_rules.watchPrcMw : level() < 2 && afterMw >= m_rules.eea1PrcMw;
    case EmergencyMeasure::LoadResources:
        return isMore ? m_measuredMw < m_rules.eea2PrcMw + roomMw : level() < 3 && afterMw >= m_rules.eea2PrcMw;
    case EmergencyMeasure::Eea:
        return isMore ? wanted <= levelByPrc() || m_measuredMw < m_rules.eeaPrcMw(static_cast<int>(wanted)) + roomMw
                      : m_prcMw >= m_rules.eeaPrcMw(static_cast<int>(wanted) + 1);
    case EmergencyMeasure::Shed:
        break;
    }
    return isMore ? m_measuredMw < m_rules.eea3PrcMw + roomMw &&
                        afterMw <= m_rules.eea3PrcMw + 3 * roomMw + m_rules.shedBlockMw
                  : afterMw >= m_rules.eea3PrcMw;
}

std::optional<Problem> EmergencyDesk::whyNot(EmergencyMeasure measure, double wanted) const {
    const auto refused = [](const QString& cause) { return Problem::refused(cause, "6.5.9.4.2"); };
    const bool isMore = wanted > amount(measure);
    const double steps = measure == EmergencyMeasure::Shed ? wanted / m_rules.shedBlockMw : wanted;
    if (wanted < 0 || std::abs(steps - std::round(steps)) > 1e-6 ||
        (measure != EmergencyMeasure::Shed && wanted > (measure == EmergencyMeasure::Eea ? 3 : 1)))
        return Problem::badInput(Text::tr("An order is for 0 or 1, an EEA level up to 3, or whole blocks of %1 shed.")
                                     .arg(formatMw(m_rules.shedBlockMw)));
    if (wanted == amount(measure))
        return Problem::badInput(Text::tr("That order already stands."));
    if (measure == EmergencyMeasure::Ers && isMore && m_ersHoursUsed >= m_rules.ersHours)
        return refused(Text::tr("ERS has given all the hours that it owes."));
    if (measure == EmergencyMeasure::LoadResources && isMore && level() < 2)
        return refused(Text::tr("Load Resources are deployed in EEA2. Declare it first."));
    if (measure == EmergencyMeasure::Shed && isMore && level() < 3)
        return refused(Text::tr("Firm load is shed in EEA3. Declare it first."));
    if (measure == EmergencyMeasure::Eea && !isMore &&
        (amount(EmergencyMeasure::Shed) > 0 || (wanted < 2 && amount(EmergencyMeasure::LoadResources) > 0)))
        return refused(
            Text::tr("Restore firm load before leaving EEA3, and recall Load Resources before leaving EEA2."));
    return std::nullopt;
}

std::optional<std::pair<EmergencyMeasure, double>> EmergencyDesk::dueOrder() const {
    for (const auto& [measure, code] : allCodes<EmergencyMeasure>())
        if (const double due = dueAmount(measure);
            due != amount(measure) && !whyNot(measure, due) && (due > amount(measure) || !m_hasTightened))
            return std::pair(measure, due);
    return std::nullopt;
}

void EmergencyDesk::set(EmergencyMeasure measure, double wanted) {
    m_hasTightened = m_hasTightened || wanted > amount(measure);
    m_prcMw += reliefMw(measure, wanted - amount(measure));
    m_amounts.at(static_cast<size_t>(measure)) = wanted;
    m_dueSince.at(static_cast<size_t>(measure)).reset();
}

QString EmergencyDesk::reading() const {
    return Text::tr("PRC was %1. The Watch begins at %2, and the EEA levels at %3, %4 and %5.")
        .arg(formatMw(std::max(0.0, m_measuredMw)), formatMw(m_rules.watchPrcMw), formatMw(m_rules.eea1PrcMw),
             formatMw(m_rules.eea2PrcMw), formatMw(m_rules.eea3PrcMw));
}

Outcome<QString> EmergencyDesk::order(EmergencyMeasure measure, double wanted, Time now) {
    if (const std::optional<Problem> refusal = whyNot(measure, wanted))
        return *refusal;
    const QString words = orderText(measure, amount(measure), wanted);
    const double due = dueAmount(measure);
    if (isWarranted(measure, wanted))
        ++m_timelyOrders;
    else
        m_lapses.push_back({now, "emergency", reading(), Text::tr("Ordered early, or with no need: %1").arg(words),
                            due == amount(measure) ? Text::tr("Wait until PRC calls for it.")
                                                   : orderText(measure, amount(measure), due),
                            measure == EmergencyMeasure::Shed});
    set(measure, wanted);
    return words;
}

QStringList EmergencyDesk::observe(double prcMw, double loadMw, Time now) {
    QStringList happened;
    m_measuredMw = m_prcMw = prcMw;
    m_hasTightened = false;
    m_ersHoursUsed += amount(EmergencyMeasure::Ers) * hoursBetween(std::exchange(m_observed, now), now);
    if (amount(EmergencyMeasure::Ers) > 0 && m_ersHoursUsed >= m_rules.ersHours) {
        set(EmergencyMeasure::Ers, 0);
        happened << Text::tr("ERS has given all the hours that it owes.");
    }
    for (const auto& [measure, code] : allCodes<EmergencyMeasure>()) {
        std::optional<Time>& since = m_dueSince.at(static_cast<size_t>(measure));
        const double due = dueAmount(measure);
        since = due != amount(measure) ? std::optional(since.value_or(now)) : std::nullopt;
        if (!since || now - *since <= m_allowed)
            continue;
        m_lapses.push_back({now, "emergency", reading(),
                            Text::tr("No order was given, though one had been due since %1.").arg(displayTime(*since)),
                            orderText(measure, amount(measure), due), measure != EmergencyMeasure::Watch});
        since = now;
    }
    const bool isExhausted = m_prcMw < m_rules.relayPrcShare * m_rules.eea3PrcMw;
    m_exhaustedSince = isExhausted ? std::optional(m_exhaustedSince.value_or(now)) : std::nullopt;
    if (m_exhaustedSince && now - *m_exhaustedSince >= Minutes(m_rules.eeaDelayMinutes)) {
        const double mw = std::ceil(m_rules.relayLoadShare * loadMw / m_rules.shedBlockMw) * m_rules.shedBlockMw;
        set(EmergencyMeasure::Shed, amount(EmergencyMeasure::Shed) + mw);
        m_exhaustedSince.reset();
        happened << Text::tr("Frequency fell, and relays cut off %1 of firm load.").arg(formatMw(mw));
    }
    return happened;
}

} // namespace nodal
