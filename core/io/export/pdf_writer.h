#pragma once

#include "core/base/report.h"

#include <QImage>

namespace nodal {

// US Letter, turned on its side where a table needs it. Headers repeat on each page. Figures follow the paragraphs.
Outcome<QByteArray> pdfBytes(const Report& report, const QList<QImage>& figures = {});

} // namespace nodal
