#pragma once

#include "widgets/common/plot_content.h"

#include <qcustomplot.h>

namespace nodal {

// What is drawn over a plot's content, and changes without the data being drawn again.
struct PlotHighlights {
    std::optional<double> pointerX;
    std::optional<double> cursorX;
    QString selectedKey;
    QString draggedKey;
    double dragShift = 0;
};

// The QCustomPlot inside a Plot, and the only class that knows that library: it turns PlotContent into graphs and axes.
class PlotCanvas : public QCustomPlot {
public:
    PlotCanvas();

    const PlotContent& content() const { return m_content; }
    void setContent(PlotContent content);
    void setLogScale(bool isLog);
    void fit();
    // From now on, new content leaves the x range alone.
    void holdView() { m_isViewHeld = true; }
    int lanesShown() const;
    void scrollToLane(int first);
    const PlotBlock* blockAt(const QPoint& pixel) const;
    QRectF blockRect(const PlotBlock& block) const;
    void redrawHighlights();
    // With its title, `caption` beneath, and no highlights. `format` is "png", "pdf" or "svg".
    bool saveFigure(const QString& path, const QString& format, const QSize& size, const QString& caption);

    PlotHighlights highlights;

protected:
    bool event(QEvent* event) override;

private:
    void rebuild();
    void setUpAxes();
    void addSeries();
    void chooseDetail();
    void fitValueAxis(QCPAxis* axis, const PlotAxis& wanted, bool isRight);

    // A long line is drawn from its outline while too much of it is in view for single points to matter.
    struct LongSeries {
        QCPGraph* graph;
        QSharedPointer<QCPGraphDataContainer> whole;
        QSharedPointer<QCPGraphDataContainer> outline;
    };

    PlotContent m_content;
    std::vector<LongSeries> m_longSeries;
    bool m_isLog = false;
    bool m_isViewHeld = false;
    int m_firstLane = 0;
};

// Adds the layers that draw bands, blocks, markers, highlights and the legend.
void addPlotDecorations(PlotCanvas& canvas);
// The height that the legend needs above the axes, at the canvas's present width.
int legendHeight(const PlotCanvas& canvas, int width);

} // namespace nodal
