#include "widgets/dispatch/dispatch_workspace.h"

#include "core/base/text.h"
#include "core/sced/sced_day.h"
#include "widgets/dispatch/analysis_pages.h"
#include "widgets/dispatch/period_pages.h"
#include "widgets/dispatch/run_pages.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace nodal {

DispatchWorkspace::DispatchWorkspace(Desk& desk) : Workspace(desk) {
    auto* runBar = new ScedRunBar(desk);
    const auto openRun = [this, runBar](Time from) {
        tabs().setCurrentIndex(0);
        runBar->runAfter(from, ScedDayOptions().dispatch);
    };
    makeTabs("dispatch_tabs", Text::tr("Dispatch"),
             {{makeStackPage(desk, *runBar), Text::tr("Supply stack")},
              {makePricesPage(desk, *runBar), Text::tr("LMPs")},
              {makeOffersPage(desk, *runBar), Text::tr("Offers")},
              {makeDayPage(desk, openRun), Text::tr("Day")},
              {makeRuleSetsPage(desk), Text::tr("Rule sets")},
              {makeConstraintsPage(desk), Text::tr("Constraints")},
              {makeShadowCapsPage(desk), Text::tr("Shadow Price caps")},
              {makeBacktestPage(desk), Text::tr("Backtest")},
              {makeSweepPage(desk), Text::tr("Sweep")}});
    tabs().setDocumentMode(true);
    runBar->moveTo(currentPage());
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(&tabs());
}

} // namespace nodal
