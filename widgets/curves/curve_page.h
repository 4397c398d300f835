#pragma once

#include "core/curves/demand_curve.h"
#include "core/model/ancillary.h"
#include "widgets/common/desk.h"
#include "widgets/common/plot_content.h"

#include <QWidget>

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

// A tab: a row of controls, a banner, and whatever it adds beneath them.
class CurvePage : public QWidget {
public:
    // Called only while the tab is in front, on every move of a slider.
    virtual void redraw() = 0;
    virtual void runMainStudy() {}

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

CurvePage* makeOrdcPage(const CurveLab& lab);
CurvePage* makeAordcPage(const CurveLab& lab);
CurvePage* makeAsdcPage(const CurveLab& lab);
CurvePage* makePlanPage(const CurveLab& lab);
CurvePage* makePostedPage(const CurveLab& lab);
CurvePage* makeFitPage(const CurveLab& lab);
CurvePage* makeReplayPage(const CurveLab& lab);

PlotSeries curveSeries(const QString& name, const std::vector<DemandPoint>& points, Ink ink, bool isDashed = false);
// Price against MW.
PlotContent priceChart(const QString& title, const QString& xTitle);
Ink serviceInk(Service service);

} // namespace nodal
