#pragma once

#include "core/io/case_reader.h"
#include "core/io/import/import_plan.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// By name.
using Files = std::map<QString, QByteArray>;

// A synthetic one-bus case: OAK_1 and PEÑA_2 on gas, and two wind farms of 100 and 300 MW.
Files smallCaseFiles();
// Three buses in a triangle, two areas with 30 and 90 MW of load, and generators at buses 1 and 2.
QByteArray triangleMatpower();

Outcome<Case> caseOf(const Files& files);
// The small case, with some files added or replaced.
Outcome<Case> smallCaseWith(Files files = {});
ImportPlan planOf(const Case& grid, const Files& files, const ImportOptions& options = {});
// Throws unless the plan has a change.
Case importedInto(const Case& grid, const Files& files, const ImportOptions& options = {});
inline std::string problemsOf(const ImportPlan& plan) {
    return describe(plan.problems).toStdString();
}

// Stored, not compressed, and written here so that the reader is tested against a second implementation. With
// `claimedSize`, every file states that as its size.
QByteArray zipOf(const Files& files, std::optional<quint32> claimedSize = {});
// Each sheet is the XML of its rows. Style 1 is a date and time, 2 a time of day, and 3 a number with a unit.
QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets, const QByteArray& sharedStrings = {},
                      const QByteArray& properties = {});
// Inline text cells.
QByteArray sheetRow(int row, const QByteArrayList& texts);

} // namespace nodal::test
