#pragma once

#include "core/base/report.h"

class QWidget;

namespace nodal {

// Opens a page of the manual, such as "ruc.md", in a window that stays beside the work.
void showManual(QWidget* parent, const QString& page);
Report glossaryReport();
void showAbout(QWidget* parent);

} // namespace nodal
