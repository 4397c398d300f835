#pragma once

#include "core/base/outcome.h"

#include <QIODevice>

#include <functional>
#include <memory>
#include <string_view>

namespace nodal {

// The rows of a text file or a sheet, before any is known to be the header.
class Records {
public:
    virtual ~Records() = default;
    // False at the end, or on a fault, which `fault` then describes.
    virtual bool next() = 0;

    std::vector<std::string_view> fields; // Trimmed; they last until the next call.
    qint64 line = 0;
    double fractionRead = 0;
    char separator = 0;        // 0 in a sheet.
    bool lacksLineEnd = false; // This is the last row, and nothing follows it.
    QString fault;
    std::vector<size_t> mergedColumns; // Those of this row that only continue the cell on their left.
    bool isHidden = false;             // The sheet does not show this row.
    QString remark;                    // A warning about the whole file.
};

// A file, wherever it lies: on disk, in memory, in a zip; or a sheet of a workbook. It can be read any number of times,
// by one thread at a time.
struct Source {
    QString name;     // For messages: "load.csv", "week.zip/load.csv" or "case.xlsx[load]".
    QString fileName; // The last part alone: "load.csv", or "load" for a sheet.
    qint64 size = 0;
    std::function<Outcome<std::unique_ptr<QIODevice>>()> openBytes; // Not for sheets.
    std::function<Outcome<std::unique_ptr<Records>>()> openSheet;   // Only for sheets.
    QString bookName;                                               // A sheet's workbook, without its suffix.
    bool isOnlySheet = false;

    // Both in lower case.
    QString stem() const;
    QString suffix() const;
    Outcome<std::unique_ptr<Records>> records() const;
    // The whole text in UTF-8 or a single-byte encoding, with no byte-order mark. A sheet gives a line a row.
    Outcome<QByteArray> text(qint64 mostBytes) const;
};

Source memorySource(const QString& name, const QByteArray& bytes);
Outcome<Source> fileSource(const QString& path);

// "This is larger than the limit of 256 MB."
Problem tooLarge(const QString& file, qint64 limitBytes);

// What a sheet gives for a formula that no spreadsheet has worked out.
inline constexpr std::string_view uncalculatedMark = "#UNCALCULATED!";
// Why a field such as "#N/A" or that mark cannot be used; empty for any other. `column` counts from 0.
QString spreadsheetFault(std::string_view field, size_t column, qint64 line);

} // namespace nodal
