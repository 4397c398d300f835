#include "widgets/map/map_painter.h"

#include "core/base/text.h"
#include "core/network/connectivity.h"
#include "widgets/common/theme.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace nodal {
namespace {

// In the order drawn, so that the abnormal lies on top. Each differs in width, dash or mark as well as in colour.
enum Look { LowVoltage, HighVoltage, Heavy, Out, Binding, Overloaded, LookCount };

constexpr double highVoltageKv = 200;
constexpr double reachPx = 7;
constexpr int mostBusesNamed = 130;

Look lookOf(const MapBranch& branch, bool isHighVoltage) {
    if (branch.isOut)
        return Out;
    if (branch.loading > overLoading)
        return Overloaded;
    if (branch.isBinding)
        return Binding;
    return branch.loading >= heavyLoading ? Heavy : isHighVoltage ? HighVoltage : LowVoltage;
}

QPen penOf(Look look) {
    constexpr std::array inks{Ink::Muted, Ink::Muted, Ink::Blue, Ink::Text, Ink::Caution, Ink::Alarm};
    constexpr std::array widths{1.0, 1.0, 2.0, 1.6, 3.0, 4.0};
    QColor color = colorOf(inks.at(look));
    color.setAlpha(look == LowVoltage ? 85 : 255);
    return {color, widths.at(look), look == Out ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap};
}

// A transformer has no length on a map, so its mark is all that shows.
void paintMark(QPainter& painter, Look look, const QPointF& at) {
    painter.setPen(QPen(penOf(look).color(), 2));
    painter.setBrush(penOf(look).color());
    if (look == Out) {
        painter.drawLine(at + QPointF(-4, -4), at + QPointF(4, 4));
        painter.drawLine(at + QPointF(-4, 4), at + QPointF(4, -4));
    } else if (look == Binding) {
        painter.drawPolygon(QPolygonF({at + QPointF(0, -5), at + QPointF(4.5, 3), at + QPointF(-4.5, 3)}));
    } else if (look == Overloaded) {
        painter.drawRect(QRectF(at - QPointF(4.5, 4.5), QSizeF(9, 9)));
    }
}

QColor valueColor(double share) {
    const QColor low = colorOf(Ink::Sky).lighter(125);
    const QColor high = colorOf(Ink::Plum).darker(135);
    const auto mix = [share](int a, int b) { return static_cast<int>(a + (b - a) * share); };
    return {mix(low.red(), high.red()), mix(low.green(), high.green()), mix(low.blue(), high.blue())};
}

double distanceToLine(const QPointF& point, const QPointF& from, const QPointF& to) {
    const QPointF along = to - from;
    const double share = std::clamp(
        QPointF::dotProduct(point - from, along) / std::max(1e-9, QPointF::dotProduct(along, along)), 0.0, 1.0);
    return QLineF(point, from + share * along).length();
}

// A dot for a unit that RUC commits, and a hollow square for one on outage.
void paintUnit(QPainter& painter, bool isCommitted, const QPointF& at) {
    painter.save();
    painter.setPen(QPen(colorOf(isCommitted ? Ink::Green : Ink::Plum), 1.5));
    painter.setBrush(isCommitted ? QBrush(colorOf(Ink::Green)) : QBrush());
    if (isCommitted)
        painter.drawEllipse(at, 3.2, 3.2);
    else
        painter.drawRect(QRectF(at - QPointF(3.5, 3.5), QSizeF(7, 7)));
    painter.restore();
}

} // namespace

void MapPainter::paintGrid(QPainter& painter, const QRect& view) const {
    painter.setRenderHint(QPainter::Antialiasing);
    paintBuses(painter, view);
    paintBranches(painter, view);
    for (const int bus : m_content.outageBuses)
        paintUnit(painter, false, m_pixels[bus]);
    for (const int bus : m_content.committedBuses)
        paintUnit(painter, true, m_pixels[bus]);
    paintNames(painter, view);
}

void MapPainter::paintBranches(QPainter& painter, const QRect& view) const {
    std::array<QList<QLineF>, LookCount> lines;
    for (size_t k = 0; k < m_network.branches.size(); ++k) {
        const Branch& branch = m_network.branches[k];
        const QLineF line(m_pixels[branch.from], m_pixels[branch.to]);
        if (!QRectF(line.p1(), line.p2()).normalized().adjusted(-5, -5, 5, 5).intersects(view))
            continue;
        const bool isHighVoltage =
            m_network.buses[branch.from].baseKv >= highVoltageKv || m_network.buses[branch.from].baseKv == 0;
        lines.at(lookOf(k < m_content.branches.size() ? m_content.branches[k] : MapBranch{}, isHighVoltage)) << line;
    }
    for (int look = 0; look < LookCount; ++look) {
        painter.setPen(penOf(static_cast<Look>(look)));
        painter.drawLines(lines.at(look));
        for (qsizetype i = 0; look >= Out && i < lines.at(look).size(); ++i)
            paintMark(painter, static_cast<Look>(look), lines.at(look)[i].center());
    }
}

// A few extreme buses would leave every other one the same colour, so the scale stops at the outer fiftieths.
std::pair<double, double> MapPainter::valueRange() const {
    std::vector<double> values = m_content.busValues;
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return {0, 0};
    std::sort(values.begin(), values.end());
    return {values[values.size() / 50], values[values.size() - 1 - values.size() / 50]};
}

void MapPainter::paintBuses(QPainter& painter, const QRect& view) const {
    const auto shown = std::count_if(m_pixels.begin(), m_pixels.end(),
                                     [&](const QPointF& pixel) { return QRectF(view).contains(pixel); });
    const bool isCrowded = shown > 400;
    const auto [low, high] = valueRange();
    for (size_t bus = 0; bus < m_pixels.size(); ++bus) {
        if (!QRectF(view).contains(m_pixels[bus]))
            continue;
        const bool hasValue = bus < m_content.busValues.size() && std::isfinite(m_content.busValues[bus]);
        if (bus < m_content.darkBuses.size() && m_content.darkBuses[bus]) {
            painter.setPen(QPen(colorOf(Ink::Alarm), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(m_pixels[bus], 7, 7);
        } else if (hasValue || !isCrowded) {
            const double share = hasValue && high - low > 0.005
                                     ? std::clamp((m_content.busValues[bus] - low) / (high - low), 0.0, 1.0)
                                     : 0;
            const double radius = hasValue ? (isCrowded ? 2.5 : 5) * (1 + 0.7 * share) : 2.2;
            painter.setPen(Qt::NoPen);
            painter.setBrush(hasValue ? valueColor(share) : colorOf(Ink::Muted));
            painter.drawEllipse(m_pixels[bus], radius, radius);
        }
    }
}

// Once few enough buses are in view, as many are named as can be without one name lying on another.
void MapPainter::paintNames(QPainter& painter, const QRect& view) const {
    std::vector<int> shown;
    for (int bus = 0; bus < std::ssize(m_pixels); ++bus)
        if (QRectF(view).contains(m_pixels[bus]))
            shown.push_back(bus);
    if (std::ssize(shown) > mostBusesNamed)
        return;
    std::stable_sort(shown.begin(), shown.end(),
                     [&](int a, int b) { return m_network.buses[a].baseKv > m_network.buses[b].baseKv; });
    painter.save();
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.85);
    painter.setFont(font);
    painter.setPen(colorOf(Ink::Muted));
    std::vector<QRectF> taken;
    for (const int bus : shown) {
        const QString name = busLabel(m_network, bus);
        const QRectF box(m_pixels[bus] + QPointF(7, -15), painter.fontMetrics().size(0, name));
        if (!QRectF(view).contains(box) ||
            std::any_of(taken.begin(), taken.end(), [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        taken.push_back(box.adjusted(-22, -14, 22, 14));
        painter.drawText(box, name);
    }
    painter.restore();
}

void MapPainter::paintLegend(QPainter& painter, const QRect& strip) const {
    const std::array<std::pair<Look, QString>, 4> entries{{{Heavy, Text::tr("80% or more")},
                                                           {Binding, Text::tr("Binding")},
                                                           {Overloaded, Text::tr("Overloaded")},
                                                           {Out, Text::tr("Out")}}};
    const int rowPx = painter.fontMetrics().height() + 2;
    QPoint at(strip.left() + 6, strip.bottom() - rowPx / 2 - 2);
    const auto write = [&](const QString& text, int gapPx) {
        painter.setPen(colorOf(Ink::Text));
        painter.drawText(QRect(at.x(), at.y() - rowPx / 2, strip.width(), rowPx), Qt::AlignVCenter, text);
        at.rx() += painter.fontMetrics().horizontalAdvance(text) + gapPx;
    };
    for (const auto& [look, name] : entries) {
        painter.setPen(penOf(look));
        painter.drawLine(at, at + QPoint(22, 0));
        paintMark(painter, look, at + QPoint(11, 0));
        at.rx() += 27;
        write(name, 12);
    }
    for (const bool isCommitted : {true, false}) {
        if ((isCommitted ? m_content.committedBuses : m_content.outageBuses).empty())
            continue;
        paintUnit(painter, isCommitted, at + QPoint(4, 0));
        at.rx() += 13;
        write(isCommitted ? QStringLiteral("RUC") : Text::tr("On outage"), 12);
    }
    if (m_content.busValues.empty())
        return;
    const auto [low, high] = valueRange();
    at = {strip.left() + 6, at.y() - rowPx};
    write(m_content.busValueTitle, 10);
    write(formatNumber(low, 2), 4);
    QLinearGradient scale(at, at + QPoint(80, 0));
    scale.setStops({{0, valueColor(0)}, {1, valueColor(1)}});
    painter.fillRect(QRect(at.x(), at.y() - 4, 80, 9), scale);
    at.rx() += 84;
    write(formatNumber(high, 2), 0);
}

void MapPainter::highlightBranch(QPainter& painter, int branch) const {
    QColor color = colorOf(Ink::Teal);
    color.setAlpha(110);
    painter.setPen(QPen(color, 12, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(m_pixels[m_network.branches[branch].from],
                     m_pixels[m_network.branches[branch].to] + QPointF(0.1, 0));
}

void MapPainter::highlightBus(QPainter& painter, int bus) const {
    painter.setPen(QPen(colorOf(Ink::Teal), 3));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(m_pixels[bus], 10, 10);
}

int MapPainter::branchAt(const QPointF& pixel) const {
    int nearest = -1;
    double leastPx = reachPx;
    for (int k = 0; k < std::ssize(m_network.branches); ++k) {
        // Of branches that lie together, the one drawn on top is the one meant.
        const Look look = k < std::ssize(m_content.branches) ? lookOf(m_content.branches[k], false) : LowVoltage;
        const double px =
            distanceToLine(pixel, m_pixels[m_network.branches[k].from], m_pixels[m_network.branches[k].to]) -
            0.5 * static_cast<int>(look);
        if (px < leastPx) {
            leastPx = px;
            nearest = k;
        }
    }
    return nearest;
}

int MapPainter::busAt(const QPointF& pixel) const {
    const auto distance = [&](const QPointF& other) { return QLineF(pixel, other).length(); };
    const auto nearest = std::min_element(m_pixels.begin(), m_pixels.end(), [&](const QPointF& a, const QPointF& b) {
        return distance(a) < distance(b);
    });
    return nearest != m_pixels.end() && distance(*nearest) < reachPx ? static_cast<int>(nearest - m_pixels.begin())
                                                                     : -1;
}

} // namespace nodal
