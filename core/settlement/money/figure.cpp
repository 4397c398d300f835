#include "core/settlement/money/figure.h"

#include "core/base/json.h"
#include "core/base/text.h"

namespace nodal {
namespace {

void addWorkings(const Figure& figure, int level, int depth, QStringList& lines) {
    QString line = QString(2 * level, u' ') + figure.name;
    if (figure.start)
        line += " [" + displayTime(*figure.start) + "]";
    line += " = " + figureText(figure.value);
    if (!figure.formula.isEmpty())
        line += " = " + figure.formula;
    if (!figure.section.isEmpty())
        line += "  (" + figure.section + ")";
    if (figure.remark)
        line += "  " + remarkText(*figure.remark);
    lines << line;
    for (const Figure& part : figure.parts)
        if (level < depth)
            addWorkings(part, level + 1, depth, lines);
}

} // namespace

Codes<Remark> codesOf(Remark /*tag*/) {
    using R = Remark;
    return {{R::AdjoinsSelfCommitment, "adjoins_self_commitment"},
            {R::JoinsSelfCommitment, "joins_self_commitment"},
            {R::NeverOffLine, "never_off_line"},
            {R::NeverOnLine, "never_on_line"},
            {R::RunsOn, "runs_on"},
            {R::AlreadyPaid, "already_paid"},
            {R::OfferedInDam, "offered_in_dam"},
            {R::NotOfferedInDam, "not_offered_in_dam"},
            {R::EeaAndOffered, "eea_and_offered"},
            {R::EeaAndNotOffered, "eea_and_not_offered"},
            {R::OutageDelayed, "outage_delayed"},
            {R::SettlementOnly, "settlement_only"},
            {R::NotRescheduled, "not_rescheduled"},
            {R::AdditionalCapacity, "additional_capacity"},
            {R::ShutsDownAnyway, "shuts_down_anyway"},
            {R::CapBinds, "cap_binds"},
            {R::BelowLsl, "below_lsl"},
            {R::TestingOrStarting, "testing_or_starting"},
            {R::HelpsFrequency, "helps_frequency"},
            {R::RrsDeployed, "rrs_deployed"},
            {R::ShortSced, "short_sced"},
            {R::RmrUnit, "rmr_unit"},
            {R::DynamicSchedule, "dynamic_schedule"},
            {R::QualifyingFacility, "qualifying_facility"},
            {R::QuickStart, "quick_start"},
            {R::NotCurtailed, "not_curtailed"},
            {R::Retest, "retest"},
            {R::RefundOption, "refund_option"},
            {R::EmergencyBasePoint, "emergency_base_point"},
            {R::Cancelled, "cancelled"}};
}

QString remarkText(Remark remark) {
    switch (remark) {
    case Remark::AdjoinsSelfCommitment:
        return Text::tr("Not eligible: it adjoins an hour that the QSE had already committed.");
    case Remark::JoinsSelfCommitment:
        return Text::tr("Not eligible: later commitments join it to hours that the QSE had already committed.");
    case Remark::NeverOffLine:
        return Text::tr("Not eligible: the Resource was not Off-Line for long enough beforehand.");
    case Remark::NeverOnLine:
        return Text::tr("Not eligible: the Resource was not On-Line.");
    case Remark::RunsOn:
        return Text::tr("No start: the commitment runs on from the day before.");
    case Remark::AlreadyPaid:
        return Text::tr("No start: it has run since an earlier DAM commitment.");
    case Remark::OfferedInDam:
        return Text::tr("A Three-Part Supply Offer went into the DAM.");
    case Remark::NotOfferedInDam:
        return Text::tr("No Three-Part Supply Offer went into the DAM.");
    case Remark::EeaAndOffered:
        return Text::tr("An EEA was in effect, and a Three-Part Supply Offer went into the DAM.");
    case Remark::EeaAndNotOffered:
        return Text::tr("An EEA was in effect, and no Three-Part Supply Offer went into the DAM.");
    case Remark::OutageDelayed:
        return Text::tr("Its outage was delayed by instruction.");
    case Remark::SettlementOnly:
        return Text::tr("RUC never committed it, so the instruction's hours count for settlement only.");
    case Remark::NotRescheduled:
        return Text::tr("Nothing is due: the outage was not rescheduled in time.");
    case Remark::AdditionalCapacity:
        return Text::tr("RUC moved the train to a larger configuration (RUCAC).");
    case Remark::ShutsDownAnyway:
        return Text::tr("Nothing is due: it was to shut down that day anyway.");
    case Remark::CapBinds:
        return Text::tr("The cap sets the charge.");
    case Remark::BelowLsl:
        return Text::tr("Exempt: its Base Points were below its LSL.");
    case Remark::TestingOrStarting:
        return Text::tr("Exempt: its status was ONTEST or STARTUP.");
    case Remark::HelpsFrequency:
        return Text::tr("Exempt: it helped to correct the frequency.");
    case Remark::RrsDeployed:
        return Text::tr("Exempt: Responsive Reserve was deployed.");
    case Remark::ShortSced:
        return Text::tr("Exempt: a SCED interval was short.");
    case Remark::RmrUnit:
        return Text::tr("Exempt: it is an RMR Unit.");
    case Remark::DynamicSchedule:
        return Text::tr("Exempt: it is a Dynamically Scheduled Resource.");
    case Remark::QualifyingFacility:
        return Text::tr("Exempt: it is a Qualifying Facility with no Energy Offer Curve.");
    case Remark::QuickStart:
        return Text::tr("Exempt: it is a quick start that had just been deployed.");
    case Remark::NotCurtailed:
        return Text::tr("Exempt: its Base Point was not below its HDL throughout.");
    case Remark::Retest:
        return Text::tr("Nothing is due: the QSE asked for the retest.");
    case Remark::RefundOption:
        return Text::tr("A PCRR with the refund option is free.");
    case Remark::EmergencyBasePoint:
        return Text::tr("Exempt: it had an Emergency Base Point.");
    case Remark::Cancelled:
        return Text::tr("Its RUC commitment was cancelled while it was starting (5.6.4).");
    }
    return {};
}

QJsonValue Figure::toJsonValue() const {
    QJsonObject json{{"name", name}, {"value", value}};
    if (!formula.isEmpty())
        json.insert("formula", formula);
    if (!section.isEmpty())
        json.insert("section", section);
    if (!parts.empty())
        json.insert("inputs", toJson(parts));
    if (remark)
        json.insert("remark", codeOf(*remark));
    if (start)
        json.insert("start", isoTime(*start));
    return json;
}

std::optional<Figure> Figure::fromJsonValue(const QJsonValue& json) {
    if (!json["name"].isString() || !json["value"].isDouble())
        return std::nullopt;
    Figure figure{json["name"].toString(), json["value"].toDouble(), json["formula"].toString(),
                  json["section"].toString()};
    for (const auto& input : json["inputs"].toArray()) {
        std::optional<Figure> part = fromJsonValue(input);
        if (!part)
            return std::nullopt;
        figure.parts.push_back(*std::move(part));
    }
    if (json["remark"].isString())
        figure.remark = fromCode<Remark>(json["remark"].toString());
    if (json["start"].isString())
        if (const Outcome<Time> start = parseIsoTime(json["start"].toString()))
            figure.start = *start;
    return figure;
}

const Figure* Figure::find(const QString& wanted) const {
    if (name == wanted)
        return this;
    for (const Figure& part : parts)
        if (const Figure* found = part.find(wanted))
            return found;
    return nullptr;
}

QString figureText(double value) {
    // Cents for amounts, and more for the prices and shares that they are worked from.
    const int decimals = std::abs(value) >= 100 ? 2 : std::abs(value) >= 1 ? 4 : 6;
    QString text = formatNumber(value, decimals);
    if (text.endsWith(u'.' + QString(decimals, u'0')))
        return text.chopped(decimals + 1);
    for (int spare = decimals - 2; spare > 0 && text.endsWith(u'0'); --spare)
        text.chop(1);
    return text;
}

QString workingsText(const Figure& figure, int depth) {
    QStringList lines;
    addWorkings(figure, 0, depth, lines);
    return lines.join(u'\n');
}

} // namespace nodal
