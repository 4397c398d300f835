#pragma once

#include <QString>

#include <optional>
#include <utility>
#include <vector>

namespace nodal {

// Something the user must be told. Exceptions are kept for broken invariants.
struct Problem {
    enum class Kind {
        BadInput,  // A file, a value or an option is wrong.
        Refused,   // The rules forbid the step.
        Failure,   // Not the user's doing: a full disk, a dead solver.
        Cancelled, // Stopped before there was any answer.
        Warning    // The answer stands, but look at this.
    };

    Kind kind = Kind::BadInput;
    QString cause; // A translated sentence.
    QString file;
    qint64 line = 0; // From 1; 0 where there is none.
    QString column;

    static Problem badInput(QString cause, QString file = {}, qint64 line = 0, QString column = {});
    static Problem warning(QString cause, QString file = {}, qint64 line = 0, QString column = {});
    // `section` is the Protocol section that forbids the step, such as "3.1.6.9(5)".
    static Problem refused(const QString& cause, const QString& section = {});
    static Problem failure(QString cause);
    static Problem cancelled();

    // "resources.csv line 14, column lsl_mw: ...".
    QString text() const;
};

using Problems = std::vector<Problem>;

// True when anything but a warning is among them.
bool hasErrors(const Problems& problems);
// One problem a line.
QString describe(const Problems& problems);
void append(Problems& problems, const Problems& more);

// The value of an action that gives nothing back.
struct Done {};

// A value, perhaps with warnings; or no value, and the problems that explain why.
template <class T>
class [[nodiscard]] Outcome {
public:
    Outcome(T value) : m_value(std::move(value)) {}
    Outcome(Problem problem) : m_problems{std::move(problem)} {}
    Outcome(Problems problems) : m_problems(std::move(problems)) {}
    // Keeps the value only if every problem is a warning.
    Outcome(T value, Problems problems) : m_problems(std::move(problems)) {
        if (!hasErrors(m_problems))
            m_value.emplace(std::move(value));
    }

    explicit operator bool() const { return m_value.has_value(); }
    const T& operator*() const& { return m_value.value(); }
    T& operator*() & { return m_value.value(); }
    T operator*() && { return std::move(m_value).value(); }
    const T* operator->() const { return &m_value.value(); }
    T* operator->() { return &m_value.value(); }
    const Problems& problems() const { return m_problems; }

private:
    std::optional<T> m_value;
    Problems m_problems;
};

} // namespace nodal
