#pragma once

#include "core/model/case.h"
#include "widgets/map/map_content.h"

#include <QPixmap>
#include <QWidget>

namespace nodal {

class Desk;

// The grid on a map, with loading, outages, binding limits and a value for each bus. Drag or use the arrow keys to pan,
// the wheel or + and - to zoom, and a double click or Home to fit.
class NetworkMap : public QWidget {
    Q_OBJECT

public:
    // With a desk, a click selects the branch, and the selected branch, outage or Resource is marked.
    explicit NetworkMap(Desk* desk = nullptr);

    // Cheap, and keeps the view, where the network and its coordinates have not changed.
    void setGrid(const Case& grid);
    void setContent(MapContent content);
    const MapContent& content() const { return m_content; }
    void fit();
    // What is under the pointer, or else what is selected.
    QString readOut() const;
    QPointF pixelOf(int bus) const { return m_pixels.at(bus); }
    QSize minimumSizeHint() const override { return {260, 180}; }

signals:
    void busClicked(int bus); // An index into Network::buses.

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Target {
        int branch = -1;
        int bus = -1;
    };

    QRect mapArea() const;
    void project();
    void zoomAbout(const QPointF& pixel, double factor);
    void redraw();
    Target targetAt(const QPointF& pixel) const;
    Target selected() const;
    void savePicture();

    Desk* m_desk;
    Case m_grid;
    MapContent m_content;
    std::vector<QPointF> m_places;
    std::vector<QPointF> m_pixels;
    QPixmap m_picture; // The grid, so that moving the pointer redraws only its highlight. Null when out of date.
    double m_zoom = 1;
    QPointF m_panPx;
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    Target m_hovered;
};

} // namespace nodal
