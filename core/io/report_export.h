#pragma once

#include "core/base/report.h"
#include "core/io/export/save_file.h"

namespace nodal {

struct NamedDocument;

// Writes .csv, .xlsx or .pdf, by the extension. The file appears whole or not at all, and text stays text in each.
// A CSV of a single table holds that table alone. PDF needs a QGuiApplication, for its fonts.
Outcome<Done> exportReport(const Report& report, const QString& path);
// What that writes.
Outcome<QByteArray> reportBytes(const Report& report, const QString& path);

// For a file dialog: "PDF (*.pdf);;...".
QString exportFileFilter();

// Each as a PDF of its own.
Outcome<FileSet> documentFiles(const std::vector<NamedDocument>& documents, const QString& folder);

} // namespace nodal
