#pragma once

#include "core/ruc/ruc_result.h"
#include "widgets/common/page.h"
#include "widgets/common/study_watch.h"

namespace nodal {

class TableView;

// What the RUC workspace gives each of its tabs.
struct RucBench {
    Desk& desk;
    StudyWatch<RucStudy>::Chooser shown;
    // Runs it, and compares it with the study on show.
    std::function<void(const RucOptions&)> runWhatIf;
};

// The table, over a line that spells out the current row's explanation.
QWidget* withExplanationLine(TableView* table, const QString& whenNone);

} // namespace nodal
