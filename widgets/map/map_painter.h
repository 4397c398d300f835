#pragma once

#include "core/model/network.h"
#include "widgets/map/map_content.h"

#include <QPointF>
#include <QRect>

class QPainter;

namespace nodal {

// Draws a grid whose buses are at these pixels. It keeps references to all three.
class MapPainter {
public:
    MapPainter(const Network& network, const std::vector<QPointF>& pixels, const MapContent& content)
        : m_network(network), m_pixels(pixels), m_content(content) {}

    void paintGrid(QPainter& painter, const QRect& view) const;
    void paintLegend(QPainter& painter, const QRect& strip) const;
    void highlightBranch(QPainter& painter, int branch) const;
    void highlightBus(QPainter& painter, int bus) const;
    // The nearest within a few pixels, or -1.
    int branchAt(const QPointF& pixel) const;
    int busAt(const QPointF& pixel) const;

private:
    void paintBranches(QPainter& painter, const QRect& view) const;
    void paintBuses(QPainter& painter, const QRect& view) const;
    void paintNames(QPainter& painter, const QRect& view) const;
    std::pair<double, double> valueRange() const;

    const Network& m_network;
    const std::vector<QPointF>& m_pixels;
    const MapContent& m_content;
};

} // namespace nodal
