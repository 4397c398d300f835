#include "widgets/dispatch/dispatch_workspace.h"

#include "core/base/text.h"
#include "core/sced/sced_day.h"
#include "widgets/dispatch/period_pages.h"
#include "widgets/dispatch/run_pages.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace nodal {

DispatchWorkspace::DispatchWorkspace(Desk& desk) : Workspace(desk), m_tabs(new QTabWidget(this)) {
    auto* runBar = new ScedRunBar(desk);
    const auto openRun = [this, runBar](Time from) {
        m_tabs->setCurrentIndex(0);
        runBar->runAfter(from, ScedDayOptions().dispatch);
    };
    m_tabs->setObjectName("dispatchTabs");
    m_tabs->setAccessibleName(Text::tr("Dispatch"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(makeStackPage(desk, *runBar), Text::tr("Supply stack"));
    m_tabs->addTab(makePricesPage(desk, *runBar), Text::tr("LMPs"));
    m_tabs->addTab(makeOffersPage(desk, *runBar), Text::tr("Offers"));
    m_tabs->addTab(makeDayPage(desk, openRun), Text::tr("Day"));
    m_tabs->addTab(makeRuleSetsPage(desk), Text::tr("Rule sets"));
    m_tabs->addTab(makeConstraintsPage(desk), Text::tr("Constraints"));
    m_tabs->addTab(makeShadowCapsPage(desk), Text::tr("Shadow Price caps"));
    page(0).claimBar();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { refresh(); });
}

DispatchPage& DispatchWorkspace::page(int index) const {
    return dynamic_cast<DispatchPage&>(*m_tabs->widget(index));
}

void DispatchWorkspace::runMainStudy() {
    page(m_tabs->currentIndex()).bar().run();
}

void DispatchWorkspace::refresh() {
    DispatchPage& shown = page(m_tabs->currentIndex());
    shown.claimBar();
    shown.refresh();
}

void DispatchWorkspace::reset() {
    for (int index = 0; index < m_tabs->count(); ++index)
        page(index).reset();
}

} // namespace nodal
