#pragma once

#include <QString>
#include <QStringList>

#include <limits>
#include <optional>
#include <type_traits>
#include <vector>

// A struct names its members once, and JSON, case tables and sessions all follow from that:
//
//     struct Tie {
//         QString name;
//         double mw = 0;
//         static void fields(auto& s, auto& v) {
//             v("tie", s.name, Field::key());
//             v("mw", s.mw, Field::required().atLeast(0));
//         }
//     };
//
// An enum names its values by a function beside it:
//
//     inline Codes<Side> codesOf(Side) { return {{Side::Buy, "buy"}, {Side::Sell, "sell"}}; }
namespace nodal {

// What a field's value must satisfy. A field that is not required may be absent or blank, and keeps its default.
struct Field {
    bool isRequired = false;
    bool isKey = false; // No two rows of a table agree in all of their key columns.
    double minimum = -std::numeric_limits<double>::infinity();
    double maximum = std::numeric_limits<double>::infinity();
    const char* target = nullptr; // A table whose first column holds this value, or "bus" or "branch" of the network.

    static constexpr Field optional() { return {}; }
    static constexpr Field required() { return {true}; }
    static constexpr Field key() { return {true, true}; }
    static constexpr Field optionalKey() { return {false, true}; }
    constexpr Field atLeast(double low) const { return {isRequired, isKey, low, maximum, target}; }
    constexpr Field between(double low, double high) const { return {isRequired, isKey, low, high, target}; }
    constexpr Field refersTo(const char* table) const { return {isRequired, isKey, minimum, maximum, table}; }

    // Why the number is not allowed; empty if it is.
    QString rangeProblem(double value) const;
};

// A value may be listed again under another spelling; its first is the one written.
template <class Enum>
using Codes = std::vector<std::pair<Enum, const char*>>;

template <class Enum>
const Codes<Enum>& allCodes() {
    static const Codes<Enum> codes = codesOf(Enum{});
    return codes;
}

template <class Enum>
QString codeOf(Enum value) {
    for (const auto& [known, code] : allCodes<Enum>())
        if (known == value)
            return QString::fromLatin1(code);
    return {};
}

// Ignores letter case.
template <class Enum>
std::optional<Enum> fromCode(QStringView text) {
    for (const auto& [known, code] : allCodes<Enum>())
        if (text.compare(QLatin1String(code), Qt::CaseInsensitive) == 0)
            return known;
    return std::nullopt;
}

template <class Enum>
QStringList codeList() {
    QStringList list;
    for (const auto& entry : allCodes<Enum>())
        list << QString::fromLatin1(entry.second);
    return list;
}

// "x is not one of a, b, c."
QString notOneOf(const QString& value, const QStringList& choices);

template <class T>
inline constexpr bool isOptional = false;
template <class T>
inline constexpr bool isOptional<std::optional<T>> = true;

} // namespace nodal
