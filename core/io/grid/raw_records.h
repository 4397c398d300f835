#pragma once

#include "core/base/fields.h"
#include "core/base/outcome.h"

#include <string_view>

namespace nodal {

// The lines of a PSS/E RAW file. Values are parted by commas or spaces, a slash starts a comment, and a value that is
// left out takes its default. Fields are counted from 0.
class RawRecords {
public:
    RawRecords(std::string_view text, QString file) : m_rest(text), m_file(std::move(file)) {}

    // The next line that holds values. False, with a problem, where the file ends without its "Q".
    bool next();
    // False at the 0 that ends a section, and from the closing "Q" on.
    bool nextInSection();
    // One of the two title lines, which may be empty.
    void skipTitle() { takeLine(); }
    // Makes the next call give this line again.
    void putBack() { m_isPutBack = true; }
    bool isAtEnd() const;

    QString text(size_t field) const;
    // In upper case.
    QString comment() const;
    // With no default, the value is required.
    double number(size_t field, const char* name, std::optional<double> otherwise, const Field& range = {});
    int whole(size_t field, const char* name, std::optional<int> otherwise, int lowest, int highest);

    void fail(const QString& cause, const char* name = "");
    // Once for each cause.
    void warn(const QString& cause);
    // After this there are no more lines.
    void stop(const QString& cause);
    const Problems& problems() const { return m_problems; }

private:
    std::string_view takeLine();
    void split(std::string_view line);

    std::string_view m_rest;
    QString m_file;
    qint64 m_line = 0;
    std::vector<std::string_view> m_fields;
    std::string_view m_comment;
    bool m_isPutBack = false;
    bool m_hasEnded = false;
    Problems m_problems;
};

} // namespace nodal
