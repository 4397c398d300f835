#pragma once

#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

// A screen, or one tab of one. It keeps itself in line with the desk, and does so only while it can be seen.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Desk& desk, QWidget* parent = nullptr);

    // Refreshes, after the page that holds it, unless nothing has changed since the last time.
    void catchUp();
    // Something that it draws, besides the desk, has changed.
    void markBehind();

protected:
    Desk& desk() const { return m_desk; }
    virtual void refresh() = 0;
    // Another session is open: put the controls back to their defaults. refresh() follows.
    virtual void reset() {}
    // For a page that draws something other than the desk, such as a drill.
    template <class Sender, class Signal>
    void followInstead(const Sender* sender, Signal signal) {
        disconnect(&m_desk, &Desk::changed, this, nullptr);
        connect(sender, signal, this, &Page::markBehind);
    }
    // Lays the page out as these, one under another. The last takes the spare room.
    void setParts(std::initializer_list<QWidget*> parts);
    void showEvent(QShowEvent* event) override;

private:
    Desk& m_desk;
    std::optional<qint64> m_changesSeen;
};

// A Plot or TableView that follows the desk's cursor and selection. `name` is its objectName.
template <class Widget>
Widget* linkedPart(Desk& desk, const char* name) {
    auto* widget = new Widget(&desk);
    widget->setObjectName(name);
    return widget;
}

} // namespace nodal
