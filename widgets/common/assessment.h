#pragma once

#include "widgets/common/desk.h"

#include <QVariant>

// While a trainee is assessed, screens give no prompts and fill in no answers.
namespace nodal {

inline void setAssessing(Desk& desk, bool isOn) {
    desk.setProperty("assessing", isOn);
}

inline bool isAssessing(const Desk& desk) {
    return desk.isTraining() && desk.property("assessing").toBool();
}

} // namespace nodal
