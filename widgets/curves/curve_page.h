#pragma once

#include "core/curves/demand_curve.h"
#include "core/model/ancillary.h"
#include "widgets/common/page.h"
#include "widgets/common/plot_content.h"

class QComboBox;
class QHBoxLayout;
class QPushButton;
class QVBoxLayout;

namespace nodal {

class AsdcPanel;
class Banner;
class OrdcPanel;
class Plot;

// What every tab of the workspace draws from.
struct CurveLab {
    Desk& desk;
    OrdcPanel& ordc;
    AsdcPanel& asdc;
};

// The parts that the tabs share: a row of controls, a banner and importing. A tab refreshes on every move of a slider.
class CurvePage : public Page {
protected:
    explicit CurvePage(const CurveLab& lab);

    Plot* newPlot(const char* name) const;
    // Chooses what lies under two curves: 0 is their difference, and 1 a table.
    QComboBox* newLowerPaneChoice(const char* name);
    // A button that reads a file into the case, off the GUI thread.
    QPushButton* newImportButton(const QString& text, const char* name);
    // False, with a banner that offers a synthetic one, if the case has no reserve history.
    bool checkReserveHistory();

    CurveLab m_lab;
    QVBoxLayout* m_layout;
    QHBoxLayout* m_controls;
    Banner* m_banner;

private:
    void importFile(const QString& path);

    Job m_import;
};

Page* makeOrdcPage(const CurveLab& lab);
Page* makeAordcPage(const CurveLab& lab);
Page* makeAsdcPage(const CurveLab& lab);
Page* makePlanPage(const CurveLab& lab);
Page* makePostedPage(const CurveLab& lab);
Page* makeFitPage(const CurveLab& lab);
Page* makeReplayPage(const CurveLab& lab);

PlotSeries curveSeries(const QString& name, const std::vector<DemandPoint>& points, Ink ink, bool isDashed = false);
// Price against MW.
PlotContent priceChart(const QString& title, const QString& xTitle);
Ink serviceInk(Service service);

} // namespace nodal
