#include "core/training/drill_text.h"

#include "core/base/text.h"
#include "core/outage/clocks.h"

#include <cmath>

namespace nodal {
namespace {

QString weatherText(const DrillEvent& event) {
    const bool isLoad = event.kind == EventKind::LoadMiss;
    const double change = isLoad ? event.percent : -event.percent;
    const QString forecast = isLoad ? Text::tr("The load forecast is revised by %1 for %2.")
                                    : Text::tr("The wind forecast is revised by %1 for %2.");
    const QString unseen = isLoad ? Text::tr("Load differs from its forecast by %1 for %2.")
                                  : Text::tr("Wind differs from its forecast by %1 for %2.");
    const Seconds length = fromHours(event.hours);
    return (event.isForecast ? forecast : unseen)
        .arg((change > 0 ? "+" : "") + exactNumber(change) + u'%',
             event.from ? spanText({*event.from, *event.from + length}) : durationText(length));
}

QString eventSentence(const DrillEvent& event) {
    using K = EventKind;
    const QString length = durationText(fromHours(event.hours));
    const QString units = event.resource.isEmpty()
                              ? Text::tr("the largest running units") +
                                    (event.category ? " (" + codeOf(*event.category) + u')' : QString())
                              : event.resource;
    const QString named = event.outage.isEmpty() ? event.resource : event.outage;
    const QString outage = named.isEmpty() ? Text::tr("selected outage number %1").arg(event.rank) : named;
    switch (event.kind) {
    case K::Trip:
        return event.resource.isEmpty()
                   ? Text::tr("%1 or more trips at %2, for %3.").arg(formatMw(event.mw), units, length)
                   : Text::tr("%1 trips for %2.").arg(units, length);
    case K::FailedStart:
        return event.resource.isEmpty() ? Text::tr("The next unit to start fails, and is out for %1.").arg(length)
                                        : Text::tr("%1 fails its next start, and is out for %2.").arg(units, length);
    case K::Derate:
        return Text::tr("A derate takes %1 from %2, for %3.").arg(formatMw(event.mw), units, length);
    case K::LineTrip:
        return Text::tr("Branch %1 trips for %2.").arg(event.branch, length);
    case K::LoadMiss:
    case K::WindDrop:
        return weatherText(event);
    case K::Exemption:
        return Text::tr("The QSE of %1 asks for an exemption.").arg(outage);
    case K::VoluntaryDelay:
        return Text::tr("The QSE of %1 delays it voluntarily.").arg(outage);
    case K::ForcedOutage:
        return Text::tr("The QSE of %1 converts it to a Forced Outage.").arg(outage);
    case K::WrongReadBack:
        return Text::tr("The QSE of %1 will read its instruction back wrongly.").arg(outage);
    case K::Message:
        break;
    }
    return {};
}

} // namespace

QString eventName(EventKind kind) {
    return QStringList{Text::tr("Unit trip"),
                       Text::tr("Failed start"),
                       Text::tr("Derate"),
                       Text::tr("Line trip"),
                       Text::tr("Load forecast miss"),
                       Text::tr("Wind drop"),
                       Text::tr("Exemption request"),
                       Text::tr("Voluntary delay"),
                       Text::tr("Conversion to Forced"),
                       Text::tr("Wrong read-back"),
                       Text::tr("Message")}
        .at(static_cast<int>(kind));
}

QString conditionName(Condition condition) {
    return QStringList{Text::tr("At the time given"),
                       Text::tr("An emergency is declared"),
                       Text::tr("A posting is due"),
                       Text::tr("The wait is over"),
                       Text::tr("Instructions have been issued"),
                       Text::tr("The forecast shortfall is above (MW)"),
                       Text::tr("An exemption is requested"),
                       Text::tr("A read-back is wrong"),
                       Text::tr("A read-back awaits confirmation"),
                       Text::tr("An alarm is unacknowledged"),
                       Text::tr("PRC is below (MW)"),
                       Text::tr("The price is above ($/MWh)"),
                       Text::tr("The EEA level is at least"),
                       Text::tr("Delayed outages await dates"),
                       Text::tr("Instructions are no longer needed"),
                       Text::tr("A real-time order is due")}
        .at(static_cast<int>(condition));
}

QString eventText(const DrillEvent& event) {
    const QString sentence = eventSentence(event) + u' ';
    return (event.isWarned && !event.isForecast ? sentence + Text::tr("The trainee is warned: %1").arg(event.text)
                                                : sentence + event.text)
        .trimmed();
}

QString triggerText(const Trigger& trigger) {
    QString text = trigger.at ? displayTime(*trigger.at) : Text::tr("At the start");
    if (trigger.when != Condition::Always) {
        const bool hasValue = trigger.when == Condition::Shortfall ||
                              (trigger.when >= Condition::PrcBelow && trigger.when <= Condition::Eea);
        const QString condition =
            conditionName(trigger.when) + (hasValue ? u' ' + formatNumber(trigger.value) : QString());
        text = trigger.at ? Text::tr("%1, from %2").arg(condition, text) : condition;
    }
    return trigger.afterMinutes > 0 ? text + " + " + durationText(Minutes(trigger.afterMinutes)) : text;
}

QStringList briefingParagraphs(const Drill& drill) {
    QStringList objectives;
    for (const QString& objective : drill.objectives)
        objectives << QString::number(objectives.size() + 1) + ". " + objective;
    QStringList paragraphs{
        drill.briefing, objectives.join(u'\n'),
        Text::tr("It runs from %1. The pass mark is %2.")
            .arg(spanText({drill.start, drill.end}), formatNumber(drill.allowances.passMark)),
        drill.runsEmergency
            ? Text::tr("Real time is yours: the Watch, reserve, ERS, each EEA level, and shedding and restoring load.")
        : drill.hasAutomaticRuc
            ? Text::tr("Simulated colleagues run RUC and real time. You may run RUC and commit more yourself.")
            : Text::tr("A simulated colleague runs real time. RUC is yours to run and issue.")};
    if (drill.runsEmergency && !drill.hasAutomaticRuc)
        paragraphs << Text::tr("RUC is yours to run and issue.");
    if (drill.asksForDates)
        paragraphs << Text::tr("Leave no delayed outage without new dates.");
    paragraphs.removeAll(QString());
    return paragraphs;
}

} // namespace nodal
