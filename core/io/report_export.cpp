#include "core/io/report_export.h"

#include "core/base/text.h"
#include "core/io/export/csv_writer.h"
#include "core/io/export/pdf_writer.h"
#include "core/io/export/workbook_writer.h"
#include "core/outage/report/documents.h"

#include <QFileInfo>

namespace nodal {

Outcome<QByteArray> reportBytes(const Report& report, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"csv")
        return reportCsv(report);
    if (suffix == u"xlsx")
        return workbookBytes(report, SheetUse::Reading);
    if (suffix == u"pdf")
        return pdfBytes(report);
    return Problem::badInput(Text::tr("The file name must end in .csv, .xlsx or .pdf."), path);
}

Outcome<Done> exportReport(const Report& report, const QString& path) {
    return saveFile(path, reportBytes(report, path));
}

QString exportFileFilter() {
    return Text::tr("PDF document (*.pdf);;Workbook (*.xlsx);;CSV table (*.csv)");
}

Outcome<FileSet> documentFiles(const std::vector<NamedDocument>& documents, const QString& folder) {
    FileSet set{folder};
    for (const NamedDocument& document : documents) {
        const Outcome<QByteArray> bytes = pdfBytes(document.report);
        if (!bytes)
            return bytes.problems();
        set.files[document.fileName + ".pdf"] = *bytes;
    }
    return set;
}

} // namespace nodal
