#include "core/base/text.h"
#include "core/model/outage_delay.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/ode.h"
#include "core/outage/steps/declaration.h"
#include "core/training/detail/forecasts.h"
#include "core/training/simulation.h"

#include <algorithm>

namespace nodal {
namespace {

template <class Row, class Test>
double countOf(const Case& grid, Test test) {
    return static_cast<double>(std::count_if(grid.rows<Row>().begin(), grid.rows<Row>().end(), test));
}

} // namespace

void Simulation::measureForecast() {
    m_shortfallMw = shortfallAheadMw(m_seen.grid, m_drill->end);
    // Once every outage that could help has begun or been delayed, the end of the wait asks for nothing.
    const Outcome<OdeResult> preview = m_shortfallMw > 0 && isDeclared(m_seen.grid) ? runOde(m_seen, {}) : Problems();
    m_canDelayMore = preview && preview->shortfallAfterMw < m_shortfallMw - negligibleMw;
    m_hasSpare = hasNeedFallen() && !spareOutages().isEmpty();
}

void Simulation::measureDesk() {
    using P = AlarmPriority;
    const Case& grid = m_seen.grid;
    const DeskTerms terms(m_seen.rules);
    const std::optional<WaitClocks> clocks = isDeclared(grid) ? waitClocks(m_seen) : std::nullopt;
    const bool isWaitOver = clocks && now() >= clocks->earliest() && m_canDelayMore;
    const QString tooLate = Text::tr("An outage that has begun can no longer be delayed.");
    m_alarms.measure(
        {"shortfall", P::Medium,
         Text::tr("The forecast is %1 short of load and the reserve target.").arg(formatMw(m_shortfallMw)), tooLate,
         clocks ? Text::tr("Keep the %1 up to date, and run the %2 when the wait ends.").arg(terms.notice, terms.study)
                : Text::tr("Issue the %1 now, to start the wait.").arg(terms.notice),
         "outages"},
        m_shortfallMw, {}, now());
    m_alarms.measure({"wait_over", P::Medium, Text::tr("The wait is over, and there are outages to delay."), tooLate,
                      Text::tr("Run the %1 and issue its selection.").arg(terms.study), "outages"},
                     isWaitOver ? 1 : 0, {}, now());
    m_alarms.measure({"posting", P::Low, Text::tr("The inputs of the %1 have not been posted.").arg(terms.study),
                      Text::tr("QSEs cannot judge whether to move their outages."), Text::tr("Post the inputs."),
                      "outages"},
                     clocks && clocks->postingDue ? 1 : 0, {}, now());
    m_alarms.measure(
        {"exemption", P::Low, Text::tr("A QSE has asked for an exemption."),
         Text::tr("Its Resource cannot be instructed until this is decided."), Text::tr("Grant or refuse it."),
         "outages"},
        countOf<Exemption>(grid, [](const Exemption& asked) { return asked.state == ExemptionState::Requested; }), {},
        now());
    m_alarms.measure(
        {"read_back", P::Low, Text::tr("Read-backs are waiting for your answer."),
         Text::tr("A QSE acts on what it heard."),
         Text::tr("Confirm each one that is right, and reissue any that is wrong."), "outages"},
        countOf<OutageDelay>(
            grid, [](const OutageDelay& delay) { return delay.stands() && delay.state != DelayState::Confirmed; }),
        {}, now());
    logNewAlarms();
}

void Simulation::measureGrid(const ScedRun& run) {
    using P = AlarmPriority;
    const DrillSample& sample = m_samples.back();
    const Minutes settling = 2 * drillTick;
    const QString findCapacity = Text::tr("Commit whatever can still start.");
    const QString lessReserve = Text::tr("Reserve will be lower than the forecast shows.");
    m_alarms.measure(
        {"prc", P::Low,
         Text::tr("PRC is %1, under the watch level of %2.").arg(formatMw(sample.prcMw), formatMw(m_rules.watchPrcMw)),
         Text::tr("EEA1 begins at %1.").arg(formatMw(m_rules.eea1PrcMw)), findCapacity, "ruc"},
        m_rules.watchPrcMw - sample.prcMw, {0, -m_rules.deadbandMw, settling}, now(), sample.eeaLevel > 0);
    m_alarms.measure(
        {"eea", P::Medium,
         Text::tr("EEA%1 is in effect, with PRC at %2.").arg(QString::number(sample.eeaLevel), formatMw(sample.prcMw)),
         Text::tr("Firm load is shed to hold %1.").arg(formatMw(m_rules.eea3PrcMw)), findCapacity, "ruc"},
        sample.eeaLevel, {}, now());
    for (int level = 1; m_orders && level <= 3; ++level)
        m_alarms.measure(
            {"prc_eea" + QString::number(level), P::Medium,
             Text::tr("PRC is under %1, the level of EEA%2.").arg(formatMw(m_rules.eeaPrcMw(level))).arg(level),
             Text::tr("If PRC runs out, relays cut off firm load."), Text::tr("The orders are yours to give."),
             "trainer"},
            m_rules.eeaPrcMw(level) - sample.prcMw, {0, -m_rules.deadbandMw / 3, {}}, now());
    m_alarms.measure({"load_shed", P::High,
                      Text::tr("%1 of firm load is not being served.").arg(formatMw(sample.shedMw)),
                      Text::tr("Customers are without power."), findCapacity, "ruc"},
                     sample.shedMw, {1, 1, {}}, now());
    const auto worst = std::max_element(run.constraints.begin(), run.constraints.end(),
                                        [](const BindingConstraint& one, const BindingConstraint& other) {
                                            return one.violationMw() < other.violationMw();
                                        });
    const BindingConstraint limit = worst == run.constraints.end() ? BindingConstraint() : *worst;
    m_alarms.measure({"overload", P::Medium,
                      Text::tr("Constraint %1 is at %2, over its limit of %3.")
                          .arg(limit.element, formatMw(limit.flowMw), formatMw(limit.limitMw)),
                      Text::tr("SCED cannot bring it within its limit."),
                      Text::tr("Run RUC to find a Resource that relieves it."), "ruc"},
                     sample.overloadMw, {notableOverloadMw, 0, settling}, now());
    m_alarms.measure(
        {"as_short", P::Low, Text::tr("Ancillary Services are %1 short of their plan.").arg(formatMw(sample.asShortMw)),
         Text::tr("The demand curves now set their prices, and lift the price of energy."), findCapacity, "dispatch"},
        sample.asShortMw, {m_rules.deadbandMw, m_rules.deadbandMw / 3, settling}, now(), sample.eeaLevel > 0);
    // Both as shares of the load.
    constexpr AlarmLimits miss{0.01, 0.005, drillTick};
    const double loadMw = std::max(1.0, sample.forecastMw);
    m_alarms.measure({"load_high", P::Low,
                      Text::tr("Load is %1 above its forecast.").arg(formatMw(sample.loadMw - sample.forecastMw)),
                      lessReserve, findCapacity, "ruc"},
                     sample.loadMw / loadMw - 1, miss, now());
    m_alarms.measure({"wind_low", P::Low, Text::tr("Wind is %1 below its forecast.").arg(formatMw(sample.windShortMw)),
                      lessReserve, findCapacity, "ruc"},
                     sample.windShortMw / loadMw, miss, now());
    for (size_t call = m_callsLogged; call < m_alarms.calls().size(); ++call)
        if (const QString& key = m_alarms.calls()[call].notice.key;
            key == u"load_high" || key == u"wind_low" || key == u"overload" || key == u"prc")
            m_nextRuc = std::min(m_nextRuc, now() + drillTick);
}

void Simulation::logNewAlarms() {
    for (; m_callsLogged < m_alarms.calls().size(); ++m_callsLogged) {
        const AlarmNotice& notice = m_alarms.calls()[m_callsLogged].notice;
        // An event's alarm has a number after its kind, since each one is separate.
        log(notice.key.contains(u'-') ? EntryKind::Event : EntryKind::Alarm, notice.key.section(u'-', 0, 0),
            notice.cause, notice.workspace);
    }
}

} // namespace nodal
