#pragma once

#include "core/base/central_time.h"

#include <QAbstractSpinBox>

namespace nodal {

// A Central time, typed or stepped. QDateTimeEdit would use the machine's zone, and cannot tell the two 01:30s of the
// autumn day apart. The arrows step by `step`, and Page Up and Page Down by a day.
class TimeEdit : public QAbstractSpinBox {
    Q_OBJECT

public:
    explicit TimeEdit(Seconds step = Hours(1), QWidget* parent = nullptr);

    // The last valid time; problems() says if the text is now something else.
    Time time() const;
    Problems problems() const;
    // Does not emit timeEdited().
    void setTime(Time time);
    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void timeEdited(nodal::Time time);

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    Time m_time;
    Seconds m_step;
};

} // namespace nodal
