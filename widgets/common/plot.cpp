#include "widgets/common/plot.h"

#include "core/base/text.h"
#include "core/io/export/save_file.h"
#include "core/io/report_export.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot_canvas.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>

namespace nodal {
namespace {

constexpr double hourX = 3600;

// With room for a title and a caption.
QSize naturalFigureSize(const QWidget& canvas) {
    return {canvas.width(), std::max(canvas.height() + 50, canvas.width() / 2)};
}

} // namespace

Plot::Plot(Desk* desk)
    : m_desk(desk), m_canvas(new PlotCanvas), m_title(new StatusLabel), m_readOut(new StatusLabel),
      m_laneScroll(new QScrollBar) {
    m_readOut->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QHBoxLayout;
    top->addWidget(m_title);
    top->addWidget(m_readOut, 1);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 3, 2, 2);
    layout->setSpacing(2);
    layout->addLayout(top, 0, 0, 1, 2);
    layout->addWidget(m_canvas, 1, 0);
    layout->addWidget(m_laneScroll, 1, 1);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 1);
    addMenu();
    setFocusProxy(m_canvas);
    m_laneScroll->hide();
    m_laneScroll->setAccessibleName(Text::tr("Rows"));
    m_canvas->installEventFilter(this);
    connect(m_laneScroll, &QScrollBar::valueChanged, this, [this](int first) { m_canvas->scrollToLane(first); });
    if (!m_desk)
        return;
    connect(m_desk, &Desk::selectionChanged, this, &Plot::showSelection);
    connect(m_desk, &Desk::opened, this, &Plot::fit);
    connect(m_desk, &Desk::timeCursorMoved, this, [this](Time time) {
        if (!content().isTime)
            return;
        m_canvas->highlights.cursorX = plotX(time);
        m_canvas->redrawHighlights();
    });
}

void Plot::addMenu() {
    auto* menu = new QMenu(this);
    m_logAction = menu->addAction(Text::tr("Log scale"));
    m_logAction->setCheckable(true);
    connect(m_logAction, &QAction::toggled, this, [this](bool isLog) { m_canvas->setLogScale(isLog); });
    menu->addAction(Text::tr("Fit to the data"), this, &Plot::fit);
    menu->addAction(Text::tr("Copy the picture"), this,
                    [this] { QApplication::clipboard()->setPixmap(m_canvas->toPixmap(0, 0, 2)); });
    menu->addAction(Text::tr("Export…"), this, [this] {
        const QString path = chooseFileToSave(
            this, content().title,
            Text::tr("PNG picture (*.png);;SVG picture (*.svg);;PDF document (*.pdf);;CSV table (*.csv)"));
        if (const Outcome<Done> written = path.isEmpty() ? Done{} : exportTo(path, m_figureSize); !written)
            showProblemList(this, written.problems());
    });
    menu->addAction(Text::tr("Size of the figure…"), this, &Plot::askForFigureSize);
    auto* button = new QToolButton;
    button->setText(Text::tr("Plot"));
    button->setAccessibleName(Text::tr("Scale and export"));
    button->setToolTip(button->accessibleName());
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    static_cast<QHBoxLayout*>(layout()->itemAt(0)->layout())->addWidget(button);
    m_canvas->addActions(menu->actions());
    m_canvas->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void Plot::setContent(PlotContent content) {
    m_title->setStatus(content.title, Tone::Strong);
    m_canvas->setAccessibleName(content.title);
    m_logAction->setEnabled(content.lanes.isEmpty());
    m_canvas->highlights.cursorX = m_desk && content.isTime ? std::optional(plotX(m_desk->timeCursor())) : std::nullopt;
    m_canvas->setContent(std::move(content));
    syncScrollBar();
}

const PlotContent& Plot::content() const {
    return m_canvas->content();
}

void Plot::setLogScale(bool isLog) {
    m_logAction->setChecked(isLog);
}

void Plot::setXRange(double from, double to) {
    m_canvas->holdView();
    m_canvas->xAxis->setRange(from, to);
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::fit() {
    m_canvas->fit();
}

void Plot::redrawNow() {
    m_canvas->replot(QCustomPlot::rpImmediateRefresh);
}

void Plot::askForFigureSize() {
    const QSize size = m_figureSize.isEmpty() ? naturalFigureSize(*m_canvas) : m_figureSize;
    FormDialog form(this, Text::tr("Size of the figure"), Text::tr("This plot's exports take this size."),
                    Text::tr("Save"));
    const QDoubleSpinBox* width = form.addNumber("width", Text::tr("Width (pixels)"), size.width(), 400, 4000);
    const QDoubleSpinBox* height = form.addNumber("height", Text::tr("Height (pixels)"), size.height(), 250, 4000);
    if (form.execChecked([] { return Problems(); }))
        m_figureSize = QSizeF(width->value(), height->value()).toSize();
}

Outcome<Done> Plot::exportTo(const QString& path, QSize size) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QStringList{"png", "pdf", "svg"}.contains(suffix))
        return exportReport({content().title, {}, {tableOf(content())}}, path);
    size = size.isEmpty() ? naturalFigureSize(*m_canvas) : size;
    const QString caption = m_desk
                                ? Text::tr("Source: NodalDesk, on the case \"%1\".").arg(m_desk->grid().settings.name)
                                : QStringLiteral("NodalDesk");
    return placeFile(path, IfExists::Replace, [&](const QString& scratch) -> Outcome<Done> {
        if (!m_canvas->saveFigure(scratch, suffix, size, caption))
            return Problem{Problem::Kind::Failure, Text::tr("The file could not be written."), path};
        return Done{};
    });
}

QString Plot::readOut() const {
    return m_readOut->text();
}

QWidget* Plot::canvas() const {
    return m_canvas;
}

QPoint Plot::pixelAt(double x, double y) const {
    m_canvas->replot();
    return QPointF(m_canvas->xAxis->coordToPixel(x), m_canvas->yAxis->coordToPixel(y)).toPoint();
}

void Plot::syncScrollBar() {
    const int hidden = std::max(0, static_cast<int>(content().lanes.size()) - m_canvas->lanesShown());
    m_laneScroll->setRange(0, hidden);
    m_laneScroll->setPageStep(m_canvas->lanesShown());
    m_laneScroll->setVisible(hidden > 0);
}

void Plot::showSelection(const QString& key) {
    m_canvas->highlights.selectedKey = key;
    if (const PlotBlock* block = key.isEmpty() ? nullptr : findBy(content().blocks, &PlotBlock::key, key))
        m_laneScroll->setValue(
            std::clamp(m_laneScroll->value(), block->lane - m_canvas->lanesShown() + 1, block->lane));
    m_canvas->redrawHighlights();
}

void Plot::choose(const PlotBlock& block) {
    // Whoever hears of this may set new content, and so destroy the block.
    const QString key = block.key;
    m_readOut->setStatus(readOutAt(content(), block.from, &block));
    showSelection(key);
    if (m_desk)
        m_desk->select(key);
    emit blockClicked(key);
}

void Plot::pointAt(const QPoint& pixel) {
    const double x = m_canvas->xAxis->pixelToCoord(pixel.x());
    if (m_drag) {
        const double shift = content().isTime ? std::round((x - m_drag->fromX) / hourX) * hourX : x - m_drag->fromX;
        if (std::exchange(m_drag->shift, shift) == shift)
            return;
        m_canvas->highlights.draggedKey = m_drag->key;
        m_canvas->highlights.dragShift = shift;
        m_readOut->setStatus(readOutAt(content(), x, nullptr));
        m_canvas->replot(QCustomPlot::rpQueuedReplot);
        emit blockDragged(m_drag->key, shift);
        return;
    }
    const bool isInside = m_canvas->xAxis->visible() && m_canvas->axisRect()->rect().contains(pixel);
    const PlotBlock* block = m_canvas->blockAt(pixel);
    m_canvas->setCursor(block && block->isDraggable ? Qt::OpenHandCursor : Qt::ArrowCursor);
    m_canvas->highlights.pointerX = isInside ? std::optional(x) : std::nullopt;
    m_readOut->setStatus(isInside ? readOutAt(content(), x, block) : QString());
    m_canvas->redrawHighlights();
}

bool Plot::press(const QPoint& pixel) {
    m_pressedAt = pixel;
    const PlotBlock* block = m_canvas->blockAt(pixel);
    if (block && block->isDraggable)
        m_drag = Drag{block->key, m_canvas->xAxis->pixelToCoord(pixel.x())};
    return m_drag.has_value();
}

void Plot::release(const QPoint& pixel) {
    if (m_drag)
        pointAt(pixel);
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    m_canvas->highlights.draggedKey.clear();
    if (drag && drag->shift != 0) {
        m_canvas->replot(QCustomPlot::rpQueuedReplot);
        emit blockDropped(drag->key, drag->shift);
    } else if ((pixel - m_pressedAt).manhattanLength() >= QApplication::startDragDistance()) {
        m_canvas->holdView();
    } else if (m_canvas->xAxis->visible() && m_canvas->axisRect()->rect().contains(pixel)) {
        const double x = m_canvas->xAxis->pixelToCoord(pixel.x());
        const double y = m_canvas->yAxis->pixelToCoord(pixel.y());
        if (const PlotBlock* block = m_canvas->blockAt(pixel))
            choose(*block);
        if (m_desk && content().isTime)
            m_desk->setTimeCursor(floorHour(timeAtX(x)));
        emit clicked(x, y);
    }
}

void Plot::stepSelection(int lanes) {
    const std::vector<PlotBlock>& blocks = content().blocks;
    const PlotBlock* current = findBy(blocks, &PlotBlock::key, m_canvas->highlights.selectedKey);
    const int from = current ? current->lane : -1;
    const PlotBlock* nearest = nullptr;
    for (const PlotBlock& block : blocks)
        if ((block.lane - from) * lanes > 0 && (!nearest || (block.lane - nearest->lane) * lanes < 0))
            nearest = &block;
    if (nearest)
        choose(*nearest);
}

bool Plot::pressKey(int key, bool withShift) {
    const QCPRange range = m_canvas->xAxis->range();
    PlotHighlights& highlights = m_canvas->highlights;
    const double x =
        std::clamp(highlights.pointerX.value_or(highlights.cursorX.value_or(range.center())), range.lower, range.upper);
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const double step = (key == Qt::Key_Left ? -1 : 1) * (content().isTime ? hourX : range.size() / 100);
        const PlotBlock* block = findBy(content().blocks, &PlotBlock::key, highlights.selectedKey);
        if (withShift && block && block->isDraggable) {
            emit blockDropped(QString(block->key), step);
            return true;
        }
        highlights.pointerX = x + step;
        m_readOut->setStatus(readOutAt(content(), x + step, nullptr));
        m_canvas->redrawHighlights();
        if (m_desk && content().isTime)
            m_desk->setTimeCursor(floorHour(timeAtX(x + step)));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        stepSelection(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        const double factor = key == Qt::Key_Minus ? 1.5 : 1 / 1.5;
        setXRange(x - (x - range.lower) * factor, x + (range.upper - x) * factor);
    } else if (key == Qt::Key_Home) {
        fit();
    } else {
        return false;
    }
    return true;
}

bool Plot::eventFilter(QObject* watched, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    const bool isLeftButton = mouse && mouse->button() == Qt::LeftButton;
    switch (event->type()) {
    case QEvent::FocusIn:
    case QEvent::FocusOut:
        m_canvas->redrawHighlights();
        return false;
    case QEvent::MouseMove:
        pointAt(mouse->pos());
        return m_drag.has_value();
    case QEvent::MouseButtonPress:
        return !isLeftButton || press(mouse->pos());
    case QEvent::MouseButtonRelease:
        if (isLeftButton)
            release(mouse->pos());
        return false;
    case QEvent::MouseButtonDblClick:
        fit();
        return true;
    case QEvent::Wheel:
        if (m_laneScroll->isVisible() && static_cast<QWheelEvent*>(event)->modifiers() == Qt::NoModifier)
            return QApplication::sendEvent(m_laneScroll, event);
        m_canvas->holdView();
        return false;
    case QEvent::KeyPress: {
        const auto* key = static_cast<QKeyEvent*>(event);
        return pressKey(key->key(), key->modifiers().testFlag(Qt::ShiftModifier));
    }
    case QEvent::Leave:
        if (!m_drag)
            pointAt({-1, -1});
        return false;
    case QEvent::Resize:
        syncScrollBar();
        return false;
    default:
        return QWidget::eventFilter(watched, event);
    }
}

} // namespace nodal
