#pragma once

#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

// One entry of the rail. It is built when first shown, and redraws only while it can be seen.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Desk& desk);

    // Runs the workspace's main study with the options on screen: F5, and --screenshot.
    virtual void runMainStudy() {}

protected:
    Desk& desk() const { return m_desk; }
    // Brings the screen into line with the desk. Called on showing, and after each change while visible.
    virtual void refresh() = 0;
    // Another session is open: forget results kept by study id. refresh() follows.
    virtual void reset() {}
    void showEvent(QShowEvent* event) override;

private:
    Desk& m_desk;
    bool m_isBehind = true;
};

// A Plot or TableView that follows the desk's cursor and selection. `name` is its objectName.
template <class Widget>
Widget* linkedPart(Desk& desk, const char* name) {
    auto* widget = new Widget(&desk);
    widget->setObjectName(name);
    return widget;
}

} // namespace nodal
