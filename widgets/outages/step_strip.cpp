#include "widgets/outages/step_strip.h"

#include "core/base/text.h"
#include "widgets/common/theme.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QPainter>

namespace nodal {

// An arrow with the step's name over its state.
class StepButton : public QAbstractButton {
public:
    explicit StepButton(int number) : m_number(number) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
    }

    void setStep(const StepStatus& step, bool isNext) {
        m_step = step;
        m_isNext = isNext;
        setText(step.title);
        const QString state = isNext ? Text::tr("Next") : step.isDone ? Text::tr("Done") : Text::tr("To come");
        setAccessibleDescription(state + ": " + step.detail);
        setToolTip(accessibleDescription());
        update();
    }
    QSize sizeHint() const override { return {120, 2 * fontMetrics().height() + 10}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QRectF box = QRectF(rect()).adjusted(1, 1, -1, -1);
        const double tip = 10;
        const double middle = box.center().y();
        QPolygonF arrow({box.topLeft(),
                         {box.right() - tip, box.top()},
                         {box.right(), middle},
                         {box.right() - tip, box.bottom()},
                         box.bottomLeft()});
        if (m_number > 1)
            arrow << QPointF(box.left() + tip, middle);
        painter.setBrush(m_isNext ? palette().highlight() : m_step.isDone ? palette().base() : palette().window());
        painter.setPen(hasFocus() ? QPen(colorOf(Ink::Text), 2, Qt::DotLine) : QPen(palette().mid(), 1));
        painter.drawPolygon(arrow);

        const QRect inner = rect().adjusted(18, 4, -12, -4);
        const QColor onHighlight = palette().highlightedText().color();
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(m_isNext ? onHighlight : colorOf(m_step.isDone ? Ink::Text : Ink::Muted));
        const QString title = (m_step.isDone ? QStringLiteral("✓") : QString::number(m_number)) + "  " + m_step.title;
        painter.drawText(inner, Qt::AlignTop, painter.fontMetrics().elidedText(title, Qt::ElideRight, inner.width()));
        painter.setFont(font());
        painter.setPen(m_isNext ? onHighlight : colorOf(Ink::Muted));
        painter.drawText(inner, Qt::AlignBottom,
                         fontMetrics().elidedText(m_step.detail, Qt::ElideRight, inner.width()));
    }

private:
    int m_number;
    StepStatus m_step;
    bool m_isNext = false;
};

StepStrip::StepStrip() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    for (int s = 0; s < static_cast<int>(DeskStep::Finished); ++s) {
        const auto step = static_cast<DeskStep>(s);
        auto* button = m_buttons.emplace_back(new StepButton(s + 1));
        button->setObjectName("step_" + codeOf(step));
        connect(button, &QAbstractButton::clicked, this, [this, step] { emit stepChosen(step); });
        row->addWidget(button, 1);
    }
}

void StepStrip::setStatus(const DeskStatus& status) {
    for (const StepStatus& step : status.steps)
        m_buttons.at(static_cast<size_t>(step.step))->setStep(step, step.step == status.current);
}

} // namespace nodal
