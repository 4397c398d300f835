#pragma once

#include "widgets/common/plot_content.h"

#include <QWidget>

class QAction;
class QScrollBar;

namespace nodal {

class Desk;
class PlotCanvas;
class StatusLabel;

// The one plot: curves, hourly charts and timelines. It has a read-out under the pointer, a log scale, and SVG, PNG,
// PDF and CSV export. Drag to pan, turn the wheel to zoom (with Ctrl, where lanes scroll) and double-click to fit. From
// the keyboard: Left and Right move the read-out, Up and Down pick a block, Shift+Left and Shift+Right move that block,
// + and - zoom, Home fits.
class Plot : public QWidget {
    Q_OBJECT

public:
    // With a desk, a time axis shows and sets the shared cursor, and blocks follow the shared selection.
    explicit Plot(Desk* desk = nullptr);

    // Keeps the view where the user has zoomed, unless the axes change their meaning.
    void setContent(PlotContent content);
    const PlotContent& content() const;
    void setLogScale(bool isLog);
    void setXRange(double from, double to);
    void fit();
    // Draws now, where drawing is otherwise left to the event loop.
    void redrawNow();
    // By the suffix: .svg, .png, .pdf, .csv or .xlsx. A figure has the plot's own width unless given a size in pixels,
    // and a PNG has twice as many.
    Outcome<Done> exportTo(const QString& path, QSize size = {});
    QString readOut() const;
    // The widget that takes the pointer, and the place in it of a value. For lanes, y is the lane's number.
    QWidget* canvas() const;
    QPoint pixelAt(double x, double y) const;

signals:
    void clicked(double x, double y);
    void blockClicked(const QString& key);
    // While a block is dragged, and then once when it is let go. `shift` is from where it began, in whole hours on a
    // time axis. The block springs back unless the content is set anew.
    void blockDragged(const QString& key, double shift);
    void blockDropped(const QString& key, double shift);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        QString key;
        double fromX = 0;
        double shift = 0;
    };

    void addMenu();
    void askForFigureSize();
    void pointAt(const QPoint& pixel);
    bool press(const QPoint& pixel);
    void release(const QPoint& pixel);
    bool pressKey(int key, bool withShift);
    void choose(const PlotBlock& block);
    void stepSelection(int lanes);
    void showSelection(const QString& key);
    void syncScrollBar();

    Desk* m_desk;
    PlotCanvas* m_canvas;
    StatusLabel* m_title;
    StatusLabel* m_readOut;
    QScrollBar* m_laneScroll;
    QAction* m_logAction = nullptr;
    QSize m_figureSize; // In pixels; empty until the user chooses one.
    QPoint m_pressedAt;
    std::optional<Drag> m_drag;
};

} // namespace nodal
