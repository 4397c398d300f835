#pragma once

#include "core/base/report.h"
#include "widgets/common/theme.h"

// What a Plot shows, as plain values.
namespace nodal {

// The x of a time, on a time axis, and back.
inline double plotX(Time time) {
    return static_cast<double>(time.time_since_epoch().count());
}
inline Time timeAtX(double x) {
    return Time(Seconds(std::llround(x)));
}

struct PlotSeries {
    enum class Style {
        Line,
        Steps, // Each y holds from its x until the next one.
        Points
    };

    QString name; // Series with no name stay out of the legend and the read-out.
    std::vector<double> x;
    std::vector<double> y; // NaN leaves a gap: missing is never drawn as zero.
    Ink ink = Ink::Blue;
    Style style = Style::Line;
    bool isFilled = false;  // Down to zero, or with isStacked to the series beneath.
    bool isStacked = false; // On the stacked series before it, which must have the same x.
    bool isDashed = false;
    bool isOnRightAxis = false;

    // One value an hour, drawn as steps through to the end of the last hour.
    static PlotSeries hourly(QString name, const Horizon& horizon, std::vector<double> values, Ink ink);
};

// A shaded stretch of x, such as the emergency window.
struct PlotBand {
    double from = 0;
    double to = 0;
    QString label;
    Ink ink = Ink::Slate;
};

// A dashed line across the plot, at a y or at an x.
struct PlotMarker {
    double at = 0;
    QString label;
    bool isVertical = false;
    Ink ink = Ink::Muted;
};

// A bar in a lane: an outage on a timeline, or a run of a unit.
struct PlotBlock {
    int lane = 0;
    double from = 0;
    double to = 0;
    Ink ink = Ink::Blue;
    QString key;     // For selection and dragging.
    QString label;   // Written inside where it fits.
    QString readOut; // Shown under the pointer.
    QString legend;  // Blocks with the same one share an entry.
    bool isHollow = false;
    bool isDraggable = false;
};

struct PlotAxis {
    QString title; // With its unit. A time axis supplies its own.
    int decimals = 0;
    std::optional<double> from; // None: to fit the data.
    std::optional<double> to;
};

struct PlotContent {
    QString title;
    bool isTime = false; // x is plotX(), labelled in Central time.
    PlotAxis x;
    PlotAxis y;
    PlotAxis rightY;
    std::vector<PlotSeries> series; // x must not decrease, except for Points.
    std::vector<PlotBand> bands;
    std::vector<PlotMarker> markers;
    QStringList lanes; // Top to bottom, in place of the y axis. They scroll where they do not fit.
    std::vector<PlotBlock> blocks;
    QString whenEmpty; // What to do next, where there is nothing to draw.
};

// The series, or the blocks, as a table for export.
ReportTable tableOf(const PlotContent& content);
// The value of each series at x, or what the block there says, for the line above the plot.
QString readOutAt(const PlotContent& content, double x, const PlotBlock* block);

} // namespace nodal
