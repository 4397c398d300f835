#include "widgets/common/plot_canvas.h"

#include "core/base/text.h"
#include "widgets/common/time_ticks.h"

#include <QtSvg/QSvgGenerator>

namespace nodal {
namespace {

constexpr int laneHeightPx = 17;
// Wider pens and antialiasing are slow in Qt's painter, and make no difference to a dense series.
constexpr size_t densePoints = 1500;
constexpr int mostPointsDrawn = 100'000;

class CentralTicker : public QCPAxisTicker {
public:
    explicit CentralTicker(const QCPAxis* axis) : m_axis(axis) {}

protected:
    int getSubTickCount(double /*step*/) override { return 0; }
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
        constexpr double latestX = 7e9; // In the year 2191; the wheel can zoom out far beyond any calendar.
        const Interval shown{timeAtX(std::clamp(range.lower, 0.0, latestX)),
                             timeAtX(std::clamp(range.upper, 0.0, latestX))};
        m_isCoarse = hoursBetween(shown.start, shown.end) > 24 * 60;
        QVector<double> ticks;
        for (const Time tick : timeTicks(shown, m_axis->parentPlot()->viewport().width() / (m_isCoarse ? 110 : 66)))
            ticks << plotX(tick);
        return ticks;
    }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return timeTickLabel(timeAtX(tick), m_isCoarse);
    }

private:
    const QCPAxis* m_axis;
    bool m_isCoarse = false;
};

// Plain grouped decimals, never powers of ten.
template <class Ticker>
class PlainNumbers : public Ticker {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        int decimals = 0;
        for (double scaled = tick; decimals < 8 && std::abs(scaled - std::round(scaled)) > 1e-6; scaled *= 10)
            ++decimals;
        return formatNumber(tick, decimals);
    }
};

QSharedPointer<QCPGraphDataContainer> graphData(const PlotSeries& series, const std::vector<double>& values,
                                                bool isLog) {
    QVector<QCPGraphData> points(static_cast<qsizetype>(std::min(series.x.size(), values.size())));
    for (qsizetype i = 0; i < points.size(); ++i) {
        const bool isDrawable = std::isfinite(values[i]) && (!isLog || values[i] > 0);
        points[i] = {series.x[i], isDrawable ? values[i] : qQNaN()};
    }
    auto data = QSharedPointer<QCPGraphDataContainer>::create();
    // Its sort is not stable, and would scramble a curve that has two prices at one MW.
    data->set(points, series.style != PlotSeries::Style::Points || std::is_sorted(series.x.begin(), series.x.end()));
    return data;
}

// The lowest and the highest point of every few, in their order, so that no spike is lost; and both ends.
QSharedPointer<QCPGraphDataContainer> outlineOf(const QCPGraphDataContainer& whole) {
    constexpr int pointsAStretch = 64;
    QVector<QCPGraphData> kept{*whole.constBegin()};
    for (int first = 0; first < whole.size(); first += pointsAStretch) {
        auto low = whole.at(first);
        auto high = low;
        for (auto point = low; point != whole.at(first + pointsAStretch); ++point) {
            low = point->value < low->value || std::isnan(low->value) ? point : low;
            high = point->value > high->value || std::isnan(high->value) ? point : high;
        }
        kept << *std::min(low, high) << *std::max(low, high);
    }
    kept << *whole.at(whole.size() - 1);
    auto outline = QSharedPointer<QCPGraphDataContainer>::create();
    outline->set(kept, true);
    return outline;
}

void styleGraph(QCPGraph& graph, const PlotSeries& series) {
    const bool isDense = series.x.size() > densePoints;
    QColor color = colorOf(series.ink);
    const bool isThin = isDense || series.isStacked;
    graph.setPen(QPen(color, isThin ? 1 : 1.7, series.isDashed ? Qt::DashLine : Qt::SolidLine));
    graph.setAntialiased(series.style == PlotSeries::Style::Line && series.x.size() < 20 * densePoints);
    if (series.style == PlotSeries::Style::Points) {
        graph.setLineStyle(QCPGraph::lsNone);
        graph.setScatterStyle({isDense ? QCPScatterStyle::ssSquare : QCPScatterStyle::ssDisc, isDense ? 1.0 : 6.0});
        graph.setAntialiasedScatters(!isDense);
    } else if (series.style == PlotSeries::Style::Steps) {
        graph.setLineStyle(QCPGraph::lsStepLeft);
    }
    color.setAlphaF(series.isStacked ? 0.55F : 0.22F);
    graph.setBrush(series.isFilled || series.isStacked ? QBrush(color) : QBrush());
    graph.setAntialiasedFill(false);
}

void widen(std::optional<QCPRange>& range, const QCPRange& more) {
    range = range ? range->expanded(more) : more;
}

} // namespace

PlotCanvas::PlotCanvas() {
    setPlottingHints(QCP::phFastPolylines | QCP::phCacheLabels);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 110);
    // Until it is first shown, so that plots on hidden tabs do not fill large buffers.
    setViewport({QPoint(), minimumSize()});
    addPlotDecorations(*this);
    connect(this, &QCustomPlot::beforeReplot, this, [this] {
        axisRect()->setMinimumMargins({15, legendHeight(*this, width()), 18, 8});
        chooseDetail();
        if (m_content.lanes.isEmpty()) {
            fitValueAxis(yAxis, m_content.y, false);
            fitValueAxis(yAxis2, m_content.rightY, true);
        } else {
            yAxis->setRange(m_firstLane - 0.5, m_firstLane + lanesShown() - 0.5);
        }
    });
    rebuild();
}

void PlotCanvas::setContent(PlotContent content) {
    m_isViewHeld = m_isViewHeld && content.x.title == m_content.x.title && content.isTime == m_content.isTime;
    m_content = std::move(content);
    rebuild();
}

void PlotCanvas::setLogScale(bool isLog) {
    m_isLog = isLog;
    rebuild();
}

void PlotCanvas::rebuild() {
    m_longSeries.clear();
    clearGraphs();
    setUpAxes();
    addSeries();
    if (!m_isViewHeld)
        fit();
    replot(rpQueuedReplot);
}

void PlotCanvas::setUpAxes() {
    const QPalette colors = QApplication::palette();
    const bool hasLanes = !m_content.lanes.isEmpty();
    const bool hasData = hasLanes || !m_content.series.empty();
    setBackground(colors.base());
    for (QCPAxis* axis : {xAxis, yAxis, yAxis2}) {
        axis->setBasePen(colors.color(QPalette::Mid));
        axis->setTickPen(colors.color(QPalette::Mid));
        axis->setSubTicks(false);
        axis->setTickLabelColor(colorOf(Ink::Muted));
        axis->setLabelColor(colorOf(Ink::Muted));
        axis->setLabelPadding(3);
        axis->setPadding(3);
        axis->grid()->setPen(colors.color(QPalette::Midlight));
        axis->grid()->setZeroLinePen(hasLanes ? colors.color(QPalette::Midlight) : colors.color(QPalette::Mid));
        axis->setTicker(QSharedPointer<PlainNumbers<QCPAxisTicker>>::create());
        axis->setVisible(hasData);
    }
    xAxis->setLabel(m_content.isTime && m_content.x.title.isEmpty() ? Text::tr("Central time") : m_content.x.title);
    yAxis->setLabel(m_content.y.title);
    yAxis2->setLabel(m_content.rightY.title);
    yAxis2->setVisible(hasData && !m_content.rightY.title.isEmpty());
    if (m_content.isTime)
        xAxis->setTicker(QSharedPointer<CentralTicker>::create(xAxis));
    const bool isLog = m_isLog && !hasLanes;
    yAxis->setScaleType(isLog ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    yAxis->setRangeReversed(hasLanes);
    // Beside a bar's label, a tick would read as a minus sign.
    yAxis->setTickLengthIn(hasLanes ? 0 : 5);
    if (isLog)
        yAxis->setTicker(QSharedPointer<PlainNumbers<QCPAxisTickerLog>>::create());
    if (hasLanes) {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (int lane = 0; lane < m_content.lanes.size(); ++lane)
            names->addTick(lane, m_content.lanes[lane]);
        yAxis->setTicker(names);
        yAxis->setTickLabelColor(colorOf(Ink::Text));
    }
}

void PlotCanvas::addSeries() {
    QCPGraph* beneath = nullptr;
    std::vector<double> stack;
    for (const PlotSeries& series : m_content.series) {
        QCPGraph* graph = addGraph(xAxis, series.isOnRightAxis ? yAxis2 : yAxis);
        styleGraph(*graph, series);
        if (series.isStacked) {
            stack.resize(series.y.size(), 0.0);
            for (size_t i = 0; i < stack.size(); ++i)
                stack[i] += std::isfinite(series.y[i]) ? series.y[i] : 0;
            graph->setChannelFillGraph(std::exchange(beneath, graph));
        }
        graph->setData(graphData(series, series.isStacked ? stack : series.y, m_isLog && !series.isOnRightAxis));
        if (graph->dataCount() > mostPointsDrawn && series.style != PlotSeries::Style::Points)
            m_longSeries.push_back({graph, graph->data(), outlineOf(*graph->data())});
    }
}

void PlotCanvas::chooseDetail() {
    for (const LongSeries& series : m_longSeries) {
        const auto inView = series.whole->findEnd(xAxis->range().upper) - series.whole->findBegin(xAxis->range().lower);
        series.graph->setData(inView > mostPointsDrawn ? series.outline : series.whole);
    }
}

void PlotCanvas::fit() {
    m_isViewHeld = false;
    std::optional<QCPRange> range;
    for (int i = 0; i < graphCount(); ++i)
        if (const auto data = graph(i)->data(); !data->isEmpty())
            widen(range, {data->at(0)->key, data->at(data->size() - 1)->key});
    for (const PlotBlock& block : m_content.blocks)
        widen(range, {block.from, block.to});
    const QCPRange found = range.value_or(QCPRange(0, 1));
    const double slack = found.size() > 0 ? 0 : 1;
    xAxis->setRange(m_content.x.from.value_or(found.lower - slack), m_content.x.to.value_or(found.upper + slack));
    replot(rpQueuedReplot);
}

// To the data in view, so that zooming in on x also opens out y.
void PlotCanvas::fitValueAxis(QCPAxis* axis, const PlotAxis& wanted, bool isRight) {
    const bool isLog = m_isLog && !isRight;
    std::optional<QCPRange> range;
    for (int i = 0; i < graphCount(); ++i) {
        if (graph(i)->valueAxis() != axis)
            continue;
        // With the point just outside each edge, whose line or step reaches into view.
        const auto data = graph(i)->data();
        double low = qInf();
        double high = -qInf();
        for (auto point = data->findBegin(xAxis->range().lower), end = data->findEnd(xAxis->range().upper);
             point != end; ++point) {
            low = point->value < low ? point->value : low;
            high = point->value > high ? point->value : high;
        }
        if (low <= high)
            widen(range, {low, high});
        if (graph(i)->brush() != Qt::NoBrush && !isLog)
            widen(range, {0, 0});
    }
    for (const PlotMarker& marker : m_content.markers)
        if (!marker.isVertical && !isRight && (!isLog || marker.at > 0))
            widen(range, {marker.at, marker.at});
    const QCPRange found = range.value_or(QCPRange(isLog ? 1 : 0, 10));
    if (isLog) {
        axis->setRange(wanted.from.value_or(0) > 0 ? *wanted.from : found.lower / 1.3,
                       wanted.to.value_or(found.upper * 1.3));
        return;
    }
    const double margin = found.size() > 0 ? 0.07 * found.size() : 1;
    axis->setRange(wanted.from.value_or(found.lower == 0 ? 0 : found.lower - margin),
                   wanted.to.value_or(found.upper + margin));
}

int PlotCanvas::lanesShown() const {
    constexpr int xAxisPx = 46;
    constexpr int tallestLanePx = 40;
    const int room = height() - legendHeight(*this, width()) - xAxisPx;
    const int lanes = std::max(static_cast<int>(m_content.lanes.size()), room / tallestLanePx);
    return std::max(1, std::min(lanes, room / std::max(laneHeightPx, fontMetrics().height())));
}

void PlotCanvas::scrollToLane(int first) {
    m_firstLane = first;
    replot(rpQueuedReplot);
}

QRectF PlotCanvas::blockRect(const PlotBlock& block) const {
    const double shift = block.isDraggable && block.key == highlights.draggedKey ? highlights.dragShift : 0;
    const double left = xAxis->coordToPixel(block.from + shift);
    const double right = std::max(left + 2, xAxis->coordToPixel(block.to + shift));
    // Zoomed far in, the ends would overflow the painter's coordinates.
    return {QPointF(std::max(left, -10.0), yAxis->coordToPixel(block.lane - 0.4)),
            QPointF(std::min(right, viewport().width() + 10.0), yAxis->coordToPixel(block.lane + 0.4))};
}

const PlotBlock* PlotCanvas::blockAt(const QPoint& pixel) const {
    const auto found = std::find_if(m_content.blocks.rbegin(), m_content.blocks.rend(), [&](const PlotBlock& block) {
        const QRectF box = blockRect(block);
        return box.width() > 0 && box.contains(pixel);
    });
    return found == m_content.blocks.rend() || !axisRect()->rect().contains(pixel) ? nullptr : &*found;
}

void PlotCanvas::redrawHighlights() {
    if (isVisible())
        layer(QStringLiteral("overlay"))->replot();
    else
        replot(rpQueuedReplot);
}

bool PlotCanvas::saveFigure(const QString& path, const QString& format, const QSize& size, const QString& caption) {
    const QScopedValueRollback plain(highlights, {});
    replot();
    auto* title =
        new QCPTextElement(this, m_content.title, QFont(font().family(), font().pointSize() + 2, QFont::Bold));
    title->setTextColor(colorOf(Ink::Text));
    title->setMargins({4, 8, 4, 2});
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, title);
    auto* source = new QCPTextElement(this, caption, QFont(font().family(), font().pointSize() - 1));
    source->setTextColor(colorOf(Ink::Muted));
    source->setMargins({4, 2, 4, 6});
    plotLayout()->addElement(plotLayout()->rowCount(), 0, source);
    bool saved = false;
    if (format == u"svg") {
        QSvgGenerator file;
        file.setFileName(path);
        file.setTitle(m_content.title.toHtmlEscaped());
        file.setSize(size);
        file.setViewBox(QRect({}, size));
        file.setResolution(logicalDpiY());
        QCPPainter painter;
        if (painter.begin(&file)) {
            painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
            toPainter(&painter, size.width(), size.height());
            saved = painter.end();
        }
    } else if (format == u"pdf") {
        saved =
            savePdf(path, size.width(), size.height(), QCP::epNoCosmetic, QStringLiteral("NodalDesk"), m_content.title);
    } else {
        saved = saveRastered(path, size.width(), size.height(), 2, "PNG");
    }
    plotLayout()->remove(title);
    plotLayout()->remove(source);
    plotLayout()->simplify();
    replot(rpQueuedReplot);
    // No writer reports a full disk, so the file must be seen to end as its format does.
    QFile file(path);
    const char* ending = format == u"svg" ? "</svg>" : format == u"pdf" ? "%%EOF" : "IEND\xAE\x42\x60\x82";
    return saved && file.open(QIODevice::ReadOnly) && file.readAll().right(16).contains(ending);
}

bool PlotCanvas::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        rebuild();
    // Version 2.1.0 does not notice a move to a screen of another density.
    if (event->type() == QEvent::Paint && bufferDevicePixelRatio() != devicePixelRatioF()) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        replot(rpQueuedReplot);
    }
    return QCustomPlot::event(event);
}

} // namespace nodal
