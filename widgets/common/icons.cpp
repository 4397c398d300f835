#include "widgets/common/icons.h"

#include "widgets/common/theme.h"

#include <QIconEngine>
#include <QPainter>

namespace nodal {
namespace {

using Strokes = std::vector<std::vector<QPointF>>;

// On a grid of 16 by 16.
Strokes strokesOf(const QString& name) {
    static const QHash<QString, Strokes> all{
        {"overview", {{{1, 9}, {4, 9}, {6, 3}, {10, 14}, {12, 9}, {15, 9}}}},
        {"outages",
         {{{2, 3}, {14, 3}, {14, 14}, {2, 14}, {2, 3}}, {{2, 6}, {14, 6}}, {{6, 8}, {10, 12}}, {{10, 8}, {6, 12}}}},
        {"ruc", {{{2, 4}, {10, 4}}, {{5, 8}, {14, 8}}, {{3, 12}, {11, 12}}}},
        {"curves", {{{2, 2}, {2, 14}, {14, 14}}, {{4, 4}, {7, 4}, {8, 8}, {10, 11}, {14, 12}}}},
        {"dispatch", {{{9, 1}, {3, 9}, {8, 9}, {7, 15}, {13, 7}, {8, 7}, {9, 1}}}},
        {"day-ahead", {{{2, 3}, {7, 8}, {2, 13}}, {{8, 3}, {13, 8}, {8, 13}}}},
        {"settlement", {{{3, 2}, {13, 2}, {13, 14}, {3, 14}, {3, 2}}, {{6, 6}, {10, 6}}, {{6, 10}, {10, 10}}}},
        {"trainer", {{{4, 2}, {13, 8}, {4, 14}, {4, 2}}}}};
    return all.value(name);
}

class StrokeIcon : public QIconEngine {
public:
    explicit StrokeIcon(Strokes strokes) : m_strokes(std::move(strokes)) {}

    QIconEngine* clone() const override { return new StrokeIcon(m_strokes); }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 16.0, rect.height() / 16.0);
        painter->setPen(QPen(mode == QIcon::Selected ? QColor(Qt::white) : colorOf(Ink::Blue), 1.4, Qt::SolidLine,
                             Qt::RoundCap, Qt::RoundJoin));
        for (const std::vector<QPointF>& stroke : m_strokes)
            painter->drawPolyline(stroke.data(), static_cast<int>(stroke.size()));
        painter->restore();
    }

private:
    Strokes m_strokes;
};

} // namespace

QIcon workspaceIcon(const QString& name) {
    return QIcon(new StrokeIcon(strokesOf(name)));
}

} // namespace nodal
