#include "widgets/map/network_map.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/coordinates.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/network/connectivity.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/theme.h"
#include "widgets/map/map_layout.h"
#include "widgets/map/map_painter.h"

#include <QAction>
#include <QKeyEvent>
#include <QPainter>

namespace nodal {

NetworkMap::NetworkMap(Desk* desk) : m_desk(desk) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(Text::tr("Network map"));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(addAction(Text::tr("Fit")), &QAction::triggered, this, &NetworkMap::fit);
    connect(addAction(Text::tr("Export…")), &QAction::triggered, this, &NetworkMap::savePicture);
    if (m_desk)
        connect(m_desk, &Desk::selectionChanged, this, [this] { update(); });
}

void NetworkMap::setGrid(const Case& grid) {
    const bool hasMoved = grid.network != m_grid.network ||
                          grid.table(BusCoordinates::tableName) != m_grid.table(BusCoordinates::tableName);
    m_grid = grid;
    if (!hasMoved)
        return;
    m_hovered = {};
    m_content = {};
    if (std::vector<QPointF> places = busPlaces(grid); places != m_places) {
        m_places = std::move(places);
        fit();
    }
    redraw();
}

void NetworkMap::setContent(MapContent content) {
    m_content = std::move(content);
    setAccessibleDescription(m_content.title);
    redraw();
}

void NetworkMap::fit() {
    m_zoom = 1;
    m_panPx = {};
    project();
}

QRect NetworkMap::mapArea() const {
    const int rowPx = fontMetrics().height() + 2;
    return rect().adjusted(1, 2 * rowPx + 4, -1, -(m_content.busValues.empty() ? 1 : 2) * rowPx - 4);
}

void NetworkMap::project() {
    const QRectF bounds = QPolygonF(QList<QPointF>(m_places.begin(), m_places.end())).boundingRect();
    const QRectF area =
        QRectF(rect()).adjusted(16, 2 * fontMetrics().height() + 22, -16, -2 * fontMetrics().height() - 16);
    const double scale = m_zoom * std::min(area.width() / std::max(1e-6, bounds.width()),
                                           area.height() / std::max(1e-6, bounds.height()));
    m_pixels.clear();
    for (const QPointF& place : m_places)
        m_pixels.push_back(area.center() + m_panPx + (place - bounds.center()) * scale);
    redraw();
}

void NetworkMap::zoomAbout(const QPointF& pixel, double factor) {
    const double zoom = std::clamp(m_zoom * factor, 1.0, 200.0);
    const QPointF fromCentre = pixel - QRectF(rect()).center();
    m_panPx = zoom == 1 ? QPointF() : fromCentre - (fromCentre - m_panPx) * zoom / m_zoom;
    m_zoom = zoom;
    project();
}

void NetworkMap::redraw() {
    m_picture = {};
    update();
}

NetworkMap::Target NetworkMap::targetAt(const QPointF& pixel) const {
    if (m_pixels.empty() || !QRectF(mapArea()).contains(pixel))
        return {};
    const MapPainter map(*m_grid.network, m_pixels, m_content);
    const Target near{map.branchAt(pixel), map.busAt(pixel)};
    // A marked transformer lies on its buses, and is what the operator is looking for.
    const bool isMarked =
        near.branch >= 0 && near.branch < std::ssize(m_content.branches) && m_content.busValues.empty() &&
        (m_content.branches[near.branch].isOut || m_content.branches[near.branch].loading >= heavyLoading);
    return near.bus >= 0 && !isMarked ? Target{-1, near.bus} : Target{near.branch, -1};
}

NetworkMap::Target NetworkMap::selected() const {
    if (!m_desk || m_pixels.empty() || m_desk->selection().isEmpty())
        return {};
    QString key = m_desk->selection();
    if (const Outage* outage = Fleet(m_grid).outage(key))
        key = outage->branch.isEmpty() ? outage->resource : outage->branch;
    if (const Resource* resource = findBy(m_grid.rows<Resource>(), &Resource::name, key))
        return {-1, m_grid.network->busIndexByNumber().value(resource->bus.value_or(-1), -1)};
    return {m_grid.network->branchIndex(key), -1};
}

QString NetworkMap::readOut() const {
    const Target target = m_hovered.branch >= 0 || m_hovered.bus >= 0 ? m_hovered : selected();
    QStringList parts;
    if (target.branch >= 0) {
        parts << Text::tr("Branch %1, %2").arg(branchName(target.branch), m_grid.network->branchEnds(target.branch));
        if (target.branch < std::ssize(m_content.branches))
            parts << m_content.branches[target.branch].readOut;
    } else if (target.bus >= 0) {
        const int number = m_grid.network->buses[target.bus].number;
        parts << Text::tr("Bus %1, %2").arg(QString::number(number), busLabel(*m_grid.network, target.bus));
        if (target.bus < std::ssize(m_content.busValues) && std::isfinite(m_content.busValues[target.bus]))
            parts << m_content.busValueTitle + u' ' + formatNumber(m_content.busValues[target.bus], 2);
        QStringList names;
        for (const Resource& resource : m_grid.rows<Resource>())
            if (resource.bus == number)
                names << resource.name;
        parts << listSome(names, 4);
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

void NetworkMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(colorOf(Ink::Muted));
    if (m_pixels.empty()) {
        painter.drawText(
            rect(), Qt::AlignCenter | Qt::TextWordWrap,
            Text::tr("This case has no network, so it is studied as one bus. Add network.m or network.raw to map it."));
        return;
    }
    const MapPainter map(*m_grid.network, m_pixels, m_content);
    if (m_picture.isNull() || m_picture.devicePixelRatio() != devicePixelRatio()) {
        m_picture = QPixmap(size() * devicePixelRatio());
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(palette().base().color());
        QPainter drawing(&m_picture);
        drawing.setFont(font());
        drawing.setClipRect(mapArea());
        map.paintGrid(drawing, mapArea());
        drawing.setClipping(false);
        map.paintLegend(drawing, rect());
    }
    painter.drawPixmap(0, 0, m_picture);

    const int rowPx = fontMetrics().height() + 2;
    const QString under = readOut();
    const auto write = [&](int row, const QString& text, Ink ink) {
        painter.setPen(colorOf(ink));
        painter.drawText(QRect(6, 3 + row * rowPx, width() - 12, rowPx), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideMiddle, width() - 12));
    };
    write(1, under.isEmpty() ? Text::tr("Point at a branch or a bus. Drag to pan, and turn the wheel to zoom.") : under,
          under.isEmpty() ? Ink::Muted : Ink::Text);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    write(0, m_content.title, Ink::Text);
    painter.setPen(hasFocus() ? palette().highlight().color() : palette().mid().color());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(mapArea());
    for (const Target& target : {selected(), m_hovered}) {
        if (target.branch >= 0)
            map.highlightBranch(painter, target.branch);
        if (target.bus >= 0)
            map.highlightBus(painter, target.bus);
    }
}

void NetworkMap::resizeEvent(QResizeEvent* /*event*/) {
    project();
}

void NetworkMap::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        project();
}

void NetworkMap::leaveEvent(QEvent* /*event*/) {
    m_hovered = {};
    update();
}

void NetworkMap::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = m_draggedTo = event->position();
}

void NetworkMap::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        m_panPx += event->position() - std::exchange(m_draggedTo, event->position());
        return project();
    }
    m_hovered = targetAt(event->position());
    update();
}

void NetworkMap::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || (event->position() - m_pressedAt).manhattanLength() > 4)
        return;
    const Target target = targetAt(event->position());
    if (target.bus >= 0)
        emit busClicked(target.bus);
    else if (target.branch >= 0 && m_desk)
        m_desk->select(branchName(target.branch));
}

void NetworkMap::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void NetworkMap::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void NetworkMap::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> steps{
        {Qt::Key_Left, {40, 0}}, {Qt::Key_Right, {-40, 0}}, {Qt::Key_Up, {0, 40}}, {Qt::Key_Down, {0, -40}}};
    const int key = event->key();
    if (steps.contains(key)) {
        m_panPx += steps.at(key);
        project();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAbout(QRectF(rect()).center(), key == Qt::Key_Minus ? 0.8 : 1.25);
    } else if (key == Qt::Key_Home) {
        fit();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void NetworkMap::savePicture() {
    const QString path = chooseFileToSave(this, "map.png", "PNG (*.png)");
    if (const Outcome<Done> saved = path.isEmpty() ? Done{} : nodal::savePicture(grab(), path, IfExists::Replace);
        !saved)
        showProblemList(this, saved.problems());
}

} // namespace nodal
