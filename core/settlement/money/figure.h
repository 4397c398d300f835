#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"
#include "core/settlement/money/money.h"

namespace nodal {

// Which branch of a rule applied. Kept as a fact, so that a stored statement reads in any language.
enum class Remark {
    AdjoinsSelfCommitment,
    JoinsSelfCommitment,
    NeverOffLine,
    NeverOnLine,
    RunsOn,
    AlreadyPaid,
    OfferedInDam,
    NotOfferedInDam,
    EeaAndOffered,
    EeaAndNotOffered,
    OutageDelayed,
    SettlementOnly,
    NotRescheduled,
    AdditionalCapacity,
    ShutsDownAnyway,
    CapBinds,
    BelowLsl,
    TestingOrStarting,
    HelpsFrequency,
    RrsDeployed,
    ShortSced,
    RmrUnit,
    DynamicSchedule,
    QualifyingFacility,
    QuickStart,
    NotCurtailed,
    Retest,
    RefundOption,
    EmergencyBasePoint,
    Cancelled
};
Codes<Remark> codesOf(Remark);
QString remarkText(Remark remark);

// A number and how it came about. An input has only a name and a value. Formulas are in the Protocols' own symbols.
struct Figure {
    QString name;
    double value = 0;
    QString formula;
    QString section;
    std::vector<Figure> parts;
    std::optional<Remark> remark;
    std::optional<Time> start; // Where it is one of many hours or intervals.

    // Leaves out what is blank, since a statement has tens of thousands of these.
    QJsonValue toJsonValue() const;
    static std::optional<Figure> fromJsonValue(const QJsonValue& json);
    // The first figure of that name, here or at any depth below. Null if there is none.
    const Figure* find(const QString& wanted) const;
};

inline Figure figureOf(const char* name, const Exact& value) {
    return {name, value.toDouble()};
}
inline Figure figureOf(const char* name, Money value) {
    return {name, value.dollars()};
}
// Grouped, and with as many decimals as it has, up to six.
QString figureText(double value);
// A figure a line, indented by depth, down to `depth` levels of parts.
QString workingsText(const Figure& figure, int depth = 9);

} // namespace nodal
