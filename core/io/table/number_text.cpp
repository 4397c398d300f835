#include "core/io/table/number_text.h"

#include "core/io/table/detail/everyday_words.h"
#include "core/io/table/text_stream.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace nodal {
namespace {

bool dropPrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix)) {
            text.remove_prefix(prefix.size());
            return true;
        }
    }
    return false;
}

size_t leadingDigits(std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

std::optional<double> unsignedNumber(std::string_view text, char decimalMark, std::string_view groupMark) {
    std::string plain(text.substr(0, leadingDigits(text)));
    text.remove_prefix(plain.size());
    const bool mayGroup = !plain.empty() && plain.size() <= 3 && plain.front() != '0';
    while (mayGroup && dropPrefix(text, {groupMark, " ", "'", "\xC2\xA0", "\xA0", "\xE2\x80\xAF"})) {
        if (leadingDigits(text) != 3)
            return std::nullopt;
        plain += text.substr(0, 3);
        text.remove_prefix(3);
    }
    if (text.starts_with(decimalMark)) {
        plain += '.';
        text.remove_prefix(1);
    } else if (!text.empty() && (plain.empty() || (text.front() != 'e' && text.front() != 'E'))) {
        return std::nullopt;
    }
    return plainNumber(plain += text);
}

bool isOneOf(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [text](std::string_view word) { return sameWord(text, word); });
}

} // namespace

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

NumberReadings readNumber(std::string_view text) {
    if (text.size() > 2 && sameWord(text.substr(text.size() - 2), "mw"))
        text = trimmedBytes(text.substr(0, text.size() - 2));
    bool hasDollar = dropPrefix(text, {"$ ", "$"});
    bool isNegative = text.size() > 2 && text.front() == '(' && text.back() == ')';
    if (isNegative)
        text = text.substr(1, text.size() - 2);
    else if (!dropPrefix(text, {"+"}))
        isNegative = dropPrefix(text, {"-", "\xE2\x88\x92", "\xE2\x80\x93"});
    if (!hasDollar)
        dropPrefix(text, {"$"});
    NumberReadings readings{unsignedNumber(text, '.', ","), unsignedNumber(text, ',', ".")};
    for (std::optional<double>* reading : {&readings.withPoint, &readings.withComma})
        if (*reading && isNegative)
            **reading = -**reading;
    return readings;
}

std::optional<bool> readFlag(std::string_view text) {
    if (isOneOf(text, {"n", "no", "false", "f", "0", "0.0", "falso"}))
        return false;
    if (isOneOf(text, {"y", "yes", "true", "t", "1", "1.0", "x", "si", "s\xC3\xAD", "s\xED", "verdadero"}))
        return true;
    return std::nullopt;
}

bool meansBlank(std::string_view text) {
    return text.size() <= 4 && (isPlaceholder(text) || isOneOf(text, {"", "na", "null", "none", "nat", "<na>", "\\n"}));
}

bool sameWord(std::string_view text, std::string_view lowerCase) {
    return std::equal(text.begin(), text.end(), lowerCase.begin(), lowerCase.end(),
                      [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; });
}

} // namespace nodal
