#pragma once

#include "core/outage/ode.h"
#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

// One tab of the Outages workspace. It is redrawn only while it is the tab on show.
class OutagePage : public QWidget {
public:
    explicit OutagePage(Desk& desk) : m_desk(desk) {}

    virtual void refresh() = 0;
    // Another session is open.
    virtual void reset() {}
    // False where the page has no study of its own.
    virtual bool runStudy() { return false; }

protected:
    Desk& desk() const { return m_desk; }

private:
    Desk& m_desk;
};

inline std::optional<OdeResult> latestEvaluation(Desk& desk) {
    std::optional<StudyView<OdeResult>> view = desk.latest<OdeResult>("ode");
    return view ? std::optional(std::move(view->result)) : std::nullopt;
}

} // namespace nodal
