#pragma once

#include "widgets/common/desk.h"
#include "widgets/common/theme.h"

namespace nodal {

// The user's own settings, kept between runs.
struct Preferences {
    QString operatorName; // Blank: the login name.
    QString language;
    Theme theme = Theme::Light;

    static Preferences load();
    void save() const;
};

void editPreferences(Desk& desk, QWidget* parent);

} // namespace nodal
