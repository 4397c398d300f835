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
    : Workspace(desk), m_ordc(new OrdcPanel(desk)), m_asdc(new AsdcPanel(desk)), m_panels(new QStackedWidget),
      m_tabs(new QTabWidget) {
    const CurveLab lab{desk, *m_ordc, *m_asdc};
    const auto addTab = [this](CurvePage* page, const QString& title, QWidget* panel) {
        m_tabs->addTab(page, title);
        m_panelOfTab.push_back(panel);
    };
    addTab(makeOrdcPage(lab), "ORDC", m_ordc);
    addTab(makeAordcPage(lab), "AORDC", m_asdc);
    addTab(makeAsdcPage(lab), Text::tr("ASDCs"), m_asdc);
    addTab(makePlanPage(lab), Text::tr("AS Plan"), m_asdc);
    addTab(makePostedPage(lab), Text::tr("Against ERCOT"), m_asdc);
    addTab(makeFitPage(lab), Text::tr("Regression"), m_ordc);
    addTab(makeReplayPage(lab), Text::tr("Replay"), m_ordc);
    int widest = 0;
    for (VariantPanel* panel : std::initializer_list<VariantPanel*>{m_ordc, m_asdc}) {
        m_panels->addWidget(panel);
        widest = std::max(widest, panel->findChild<ParameterForm*>()->minimumSizeHint().width());
        connect(panel, &VariantPanel::changed, this, &CurvesWorkspace::redraw);
    }
    constexpr int sliderAndScrollBarPx = 50;
    m_panels->setFixedWidth(widest + sliderAndScrollBarPx);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this](int tab) {
        m_panels->setCurrentWidget(m_panelOfTab.at(tab));
        redraw();
    });
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_panels);
    layout->addWidget(m_tabs, 1);
}

CurvePage& CurvesWorkspace::page() const {
    return *static_cast<CurvePage*>(m_tabs->currentWidget());
}

void CurvesWorkspace::runMainStudy() {
    page().runMainStudy();
}

void CurvesWorkspace::refresh() {
    m_isRefreshing = true;
    m_ordc->refresh();
    m_asdc->refresh();
    m_isRefreshing = false;
    page().redraw();
}

void CurvesWorkspace::reset() {
    m_ordc->forgetSession();
    m_asdc->forgetSession();
}

void CurvesWorkspace::redraw() {
    if (!m_isRefreshing)
        page().redraw();
}

} // namespace nodal
