#include "widgets/common/time_edit.h"

#include "widgets/common/labels.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QToolTip>

namespace nodal {
namespace {

// Someone who types over the date leaves the old "CDT" behind, so it counts only where the reading alone is ambiguous.
Outcome<Time> typedTime(const QString& text) {
    static const QRegularExpression zoneName(R"(\s*C[SD]T\s*$)", QRegularExpression::CaseInsensitiveOption);
    const Outcome<Time> plain = parseIsoTime(QString(text).remove(zoneName));
    return plain ? plain : parseIsoTime(text);
}

} // namespace

TimeEdit::TimeEdit(Seconds step, QWidget* parent) : QAbstractSpinBox(parent), m_step(step) {
    connect(this, &QAbstractSpinBox::editingFinished, this, [this] {
        if (const Problems found = problems(); !found.empty()) {
            QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(describe(found)), this);
            return;
        }
        const Time before = m_time;
        setTime(time());
        if (m_time != before)
            emit timeEdited(m_time);
    });
}

Time TimeEdit::time() const {
    const Outcome<Time> typed = typedTime(text());
    return typed && text() != displayTime(m_time) ? *typed : m_time;
}

Problems TimeEdit::problems() const {
    return typedTime(text()).problems();
}

void TimeEdit::setTime(Time time) {
    m_time = time;
    lineEdit()->setText(displayTime(time));
}

void TimeEdit::stepBy(int steps) {
    constexpr int stepsOfAPage = 10;
    setTime(time() + (std::abs(steps) == stepsOfAPage ? Seconds(Hours(24 * steps / stepsOfAPage)) : m_step * steps));
    emit timeEdited(m_time);
}

QSize TimeEdit::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0000-00-00 00:00 CDT") + 32, QAbstractSpinBox::sizeHint().height()};
}

} // namespace nodal
