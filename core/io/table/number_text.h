#pragma once

#include <optional>
#include <string_view>

namespace nodal {

// What a number means under each decimal mark. "1,234" has both readings; "1,23" and "1,234.5" have one.
struct NumberReadings {
    std::optional<double> withPoint;
    std::optional<double> withComma;
};

// Takes grouped digits, exponents, "$", a trailing "MW", a typographic minus and accountants' brackets. Never infinite.
NumberReadings readNumber(std::string_view text);
// Only what a program would write: "-12.5" or "1e3".
std::optional<double> plainNumber(std::string_view text);

// Yes and no, Y and N, true and false, 1 and 0, in English or Spanish.
std::optional<bool> readFlag(std::string_view text);
// "NA", "N/A", "NULL", "-" and the like, which stand for a blank.
bool meansBlank(std::string_view text);
// `lowerCase` is ASCII.
bool sameWord(std::string_view text, std::string_view lowerCase);

} // namespace nodal
