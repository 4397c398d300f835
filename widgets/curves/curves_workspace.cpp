#include "widgets/curves/curves_workspace.h"

#include "core/base/text.h"
#include "widgets/common/labels.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/parameter_form.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabWidget>

namespace nodal {

CurvesWorkspace::CurvesWorkspace(Desk& desk)
    : Workspace(desk), m_ordc(new OrdcPanel(desk)), m_asdc(new AsdcPanel(desk)) {
    auto* panels = new QStackedWidget;
    const CurveLab lab{desk, *m_ordc, *m_asdc};
    makeTabs("curves_tabs", Text::tr("Curves"),
             {{makeOrdcPage(lab), "ORDC"},
              {makeAordcPage(lab), "AORDC"},
              {makeAsdcPage(lab), Text::tr("ASDCs")},
              {makePlanPage(lab), Text::tr("AS Plan")},
              {makePostedPage(lab), Text::tr("Against ERCOT")},
              {makeFitPage(lab), Text::tr("Regression")},
              {makeReplayPage(lab), Text::tr("Replay")}});
    const std::vector<QWidget*> panelOfTab{m_ordc, m_asdc, m_asdc, m_asdc, m_asdc, m_ordc, m_ordc};
    int widest = 0;
    for (VariantPanel* panel : std::initializer_list<VariantPanel*>{m_ordc, m_asdc}) {
        panels->addWidget(panel);
        widest = std::max(widest, panel->findChild<ParameterForm*>()->minimumSizeHint().width());
        connect(panel, &VariantPanel::changed, this, [this] {
            if (!m_isRefreshing)
                currentPage().markBehind();
        });
    }
    constexpr int sliderAndScrollBarPx = 50;
    panels->setFixedWidth(widest + sliderAndScrollBarPx);
    connect(&tabs(), &QTabWidget::currentChanged, this,
            [panels, panelOfTab](int tab) { panels->setCurrentWidget(panelOfTab.at(tab)); });
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(panels);
    layout->addWidget(&tabs(), 1);
}

void CurvesWorkspace::refresh() {
    m_isRefreshing = true;
    m_ordc->refresh();
    m_asdc->refresh();
    m_isRefreshing = false;
}

void CurvesWorkspace::reset() {
    m_ordc->forgetSession();
    m_asdc->forgetSession();
}

} // namespace nodal
