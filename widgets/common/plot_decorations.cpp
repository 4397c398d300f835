#include "widgets/common/plot_canvas.h"

namespace nodal {
namespace {

constexpr int swatchPx = 18;
constexpr int legendInsetPx = 10;

// Paints straight from the content on every replot: thousands of blocks as QCustomPlot items would be far slower.
class PaintedLayer : public QCPLayerable {
public:
    using Paint = void (*)(const PlotCanvas&, QPainter&);

    PaintedLayer(PlotCanvas& canvas, const QString& layer, Paint paint, bool isClipped)
        : QCPLayerable(&canvas, layer), m_canvas(canvas), m_paint(paint), m_isClipped(isClipped) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    QRect clipRect() const override { return m_isClipped ? m_canvas.axisRect()->rect() : m_canvas.viewport(); }
    void draw(QCPPainter* painter) override {
        // An empty plot has no axes, and shows only its prompt.
        if (m_isClipped && !m_canvas.xAxis->visible())
            return;
        painter->setFont(m_canvas.font());
        m_paint(m_canvas, *painter);
    }

private:
    const PlotCanvas& m_canvas;
    Paint m_paint;
    bool m_isClipped;
};

QColor faded(Ink ink, float opacity) {
    QColor color = colorOf(ink);
    color.setAlphaF(opacity);
    return color;
}

double clampedPixelX(const PlotCanvas& canvas, double x) {
    return std::clamp(canvas.xAxis->coordToPixel(x), -10.0, canvas.viewport().width() + 10.0);
}

void paintBands(const PlotCanvas& canvas, QPainter& painter) {
    const QRect area = canvas.axisRect()->rect();
    for (const PlotBand& band : canvas.content().bands) {
        const double left = clampedPixelX(canvas, band.from);
        painter.fillRect(QRectF(left, area.top(), clampedPixelX(canvas, band.to) - left, area.height()),
                         faded(band.ink, 0.22F));
    }
}

void paintBlocks(const PlotCanvas& canvas, QPainter& painter) {
    const QRect area = canvas.axisRect()->rect();
    for (const PlotBlock& block : canvas.content().blocks) {
        const QRectF box = canvas.blockRect(block);
        if (box.width() <= 0 || !box.intersects(area))
            continue;
        painter.setPen(colorOf(block.ink));
        painter.setBrush(faded(block.ink, block.isHollow ? 0.08F : 0.9F));
        painter.drawRect(box);
        const QRectF room = box.intersected(area).adjusted(4, -3, -2, 3);
        if (block.label.isEmpty() || canvas.fontMetrics().horizontalAdvance(block.label) > room.width())
            continue;
        const bool isOnDark = colorOf(block.ink).lightness() < 140;
        painter.setPen(block.isHollow ? colorOf(Ink::Text) : QColor(isOnDark ? Qt::white : Qt::black));
        painter.drawText(room, Qt::AlignVCenter, block.label);
    }
}

void paintMarkers(const PlotCanvas& canvas, QPainter& painter) {
    const QRectF area = canvas.axisRect()->rect();
    const QFontMetrics metrics = canvas.fontMetrics();
    int verticals = 0;
    for (const PlotMarker& marker : canvas.content().markers) {
        painter.setPen(QPen(colorOf(marker.ink), 1, Qt::DashLine));
        const int width = metrics.horizontalAdvance(marker.label);
        QPointF corner;
        if (marker.isVertical) {
            if (!canvas.xAxis->range().contains(marker.at))
                continue;
            const double x = canvas.xAxis->coordToPixel(marker.at);
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
            corner = {x + width + 4 > area.right() ? x - width - 4 : x + 4,
                      area.top() + metrics.height() * (verticals++ % 3)};
        } else {
            const double y = canvas.yAxis->coordToPixel(marker.at);
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
            corner = {area.right() - width - 4,
                      y - metrics.height() - 1 < area.top() ? y + 1 : y - metrics.height() - 1};
        }
        if (marker.label.isEmpty())
            continue;
        const QRectF box(corner, QSizeF(width + 1, metrics.height()));
        QColor ground = QApplication::palette().color(QPalette::Base);
        ground.setAlphaF(0.75F);
        painter.fillRect(box, ground);
        painter.drawText(box, 0, marker.label);
    }
}

void paintHighlights(const PlotCanvas& canvas, QPainter& painter) {
    const PlotHighlights& highlights = canvas.highlights;
    const QRectF area = canvas.axisRect()->rect();
    const auto rule = [&](const std::optional<double>& x, const QPen& pen) {
        painter.setPen(pen);
        if (x)
            painter.drawLine(QLineF(clampedPixelX(canvas, *x), area.top(), clampedPixelX(canvas, *x), area.bottom()));
    };
    rule(highlights.cursorX, QPen(colorOf(Ink::Text), 1));
    rule(highlights.pointerX, QPen(colorOf(Ink::Muted), 1, Qt::DotLine));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colorOf(Ink::Text), 2));
    for (const PlotBlock& block : canvas.content().blocks)
        if (!block.key.isEmpty() && block.key == highlights.selectedKey && canvas.blockRect(block).width() > 0)
            painter.drawRect(canvas.blockRect(block));
    if (canvas.hasFocus()) {
        painter.setPen(QApplication::palette().color(QPalette::Highlight));
        painter.drawRect(area.adjusted(0, 0, -1, -1));
    }
}

struct LegendEntry {
    QString text;
    QPen pen;
    QBrush fill; // None: a line.
    QPoint at;
};

// Laid out in rows above the axes, so that it never covers data.
std::vector<LegendEntry> legendEntries(const PlotCanvas& canvas, int width) {
    std::vector<LegendEntry> entries;
    const QFontMetrics metrics = canvas.fontMetrics();
    QPoint next(legendInsetPx, 0);
    const auto add = [&](const QString& text, const QPen& pen, const QBrush& fill) {
        if (text.isEmpty() ||
            std::any_of(entries.begin(), entries.end(), [&](const LegendEntry& e) { return e.text == text; }))
            return;
        const int needed = swatchPx + 5 + metrics.horizontalAdvance(text);
        if (next.x() > legendInsetPx && next.x() + needed > width - legendInsetPx)
            next = {legendInsetPx, next.y() + metrics.height() + 1};
        entries.push_back({text, pen, fill, next});
        next.rx() += needed + 14;
    };
    for (const PlotSeries& series : canvas.content().series) {
        const bool isArea = series.isFilled || series.isStacked;
        const bool isPoints = series.style == PlotSeries::Style::Points;
        const Qt::PenStyle dashes = series.isDashed ? Qt::DashLine : Qt::SolidLine;
        add(series.name, QPen(colorOf(series.ink), isArea ? 1 : 2 + isPoints, isPoints ? Qt::DotLine : dashes),
            isArea ? QBrush(faded(series.ink, series.isStacked ? 0.55F : 0.22F)) : QBrush());
    }
    for (const PlotBlock& block : canvas.content().blocks)
        add(block.legend, colorOf(block.ink), faded(block.ink, block.isHollow ? 0.08F : 0.9F));
    for (const PlotBand& band : canvas.content().bands)
        add(band.label, Qt::NoPen, faded(band.ink, 0.22F));
    return entries;
}

void paintLegend(const PlotCanvas& canvas, QPainter& painter) {
    const int width = canvas.viewport().width();
    if (!canvas.xAxis->visible()) {
        painter.setPen(colorOf(Ink::Muted));
        painter.drawText(canvas.viewport().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         canvas.content().whenEmpty);
        return;
    }
    const int lineHeight = canvas.fontMetrics().height();
    const int top = canvas.axisRect()->top() - legendHeight(canvas, width) + 4;
    for (const LegendEntry& entry : legendEntries(canvas, width)) {
        const QRect swatch(entry.at.x(), top + entry.at.y() + 3, swatchPx, lineHeight - 7);
        painter.setPen(entry.pen);
        painter.setBrush(entry.fill);
        if (entry.fill == Qt::NoBrush)
            painter.drawLine(swatch.left(), swatch.center().y() + 1, swatch.right(), swatch.center().y() + 1);
        else
            painter.drawRect(swatch);
        painter.setPen(colorOf(Ink::Text));
        painter.drawText(QRect(swatch.right() + 6, top + entry.at.y(), width, lineHeight), 0, entry.text);
    }
}

} // namespace

void addPlotDecorations(PlotCanvas& canvas) {
    // The canvas owns each of these.
    new PaintedLayer(canvas, QStringLiteral("grid"), paintBands, true);
    new PaintedLayer(canvas, QStringLiteral("main"), paintBlocks, true);
    new PaintedLayer(canvas, QStringLiteral("axes"), paintMarkers, true);
    new PaintedLayer(canvas, QStringLiteral("legend"), paintLegend, false);
    new PaintedLayer(canvas, QStringLiteral("overlay"), paintHighlights, true);
}

int legendHeight(const PlotCanvas& canvas, int width) {
    const std::vector<LegendEntry> entries = legendEntries(canvas, width);
    return 10 + (entries.empty() ? 0 : entries.back().at.y() + canvas.fontMetrics().height());
}

} // namespace nodal
