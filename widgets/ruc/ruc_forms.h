#pragma once

#include "core/ruc/steps/ruc_review.h"

class QComboBox;
class QLineEdit;

namespace nodal {

class Desk;
class FormDialog;
class TimeEdit;

// The fields "resource", "from" and "to" of a form. They start at the shared selection and the time cursor.
class ResourceHoursFields {
public:
    ResourceHoursFields(FormDialog& form, const Desk& desk, const Interval& within);

    QString resource() const;
    Interval hours() const;
    Problems problems() const;

private:
    QComboBox* m_resource;
    TimeEdit* m_from;
    TimeEdit* m_to;
};

// Those, and "reason" and "why".
class AdditionFields : public ResourceHoursFields {
public:
    AdditionFields(FormDialog& form, const Desk& desk, const Interval& within);

    RucAddition addition() const;

private:
    QComboBox* m_reason;
    QLineEdit* m_why;
};

} // namespace nodal
