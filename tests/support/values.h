#pragma once

#include "core/base/central_time.h"
#include "core/base/outcome.h"
#include "core/rules/rule_set.h"

#include <ostream>
#include <stdexcept>

// GoogleTest finds these by name, to print a failed comparison.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace nodal::test {

// The value, or an exception that fails the test with the problems' text.
template <class T>
T valueOf(Outcome<T> outcome) {
    if (!outcome)
        throw std::runtime_error(describe(outcome.problems()).toStdString());
    return *std::move(outcome);
}

// The problems' text, for matchers such as HasSubstr.
template <class T>
std::string problemsOf(const Outcome<T>& outcome) {
    return describe(outcome.problems()).toStdString();
}

inline Time at(const char* isoText) {
    return valueOf(parseIsoTime(isoText));
}

inline RuleSet rulesNamed(const char* name) {
    return valueOf(RuleSet::builtIn(name));
}

} // namespace nodal::test
