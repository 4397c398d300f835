#pragma once

#include "widgets/common/desk.h"

namespace nodal {

// The stored study that a page shows. It holds still between calls of changed(), so that rows on screen and the result
// behind them always agree; and watches of one study share one reading of it.
template <class Study>
class StudyWatch {
public:
    // Gives the record to show, or null.
    using Chooser = std::function<const StudyRecord*()>;

    explicit StudyWatch(Desk& desk) : StudyWatch(desk, [&desk] { return latestOf<Study>(desk.session()); }) {}
    StudyWatch(Desk& desk, Chooser choose) : m_desk(desk), m_choose(std::move(choose)) {}

    // Moves on to the study that should be shown. True if that is another than before, or none any longer; and the
    // first time in each session.
    bool changed() {
        const StudyRecord* wanted = m_choose();
        const std::pair key(m_desk.openCount(), wanted ? wanted->id : 0);
        if (std::exchange(m_key, key) == key)
            return false;
        m_study = m_desk.template load<Study>(wanted);
        return true;
    }

    // False where there is no study. The rest need one.
    explicit operator bool() const { return m_study && m_key.first == m_desk.openCount(); }
    const StudyRecord& record() const { return m_study->record; }
    const typename Study::Result& result() const { return m_study->result; }
    const Inputs& inputs() const { return m_study->inputs; }
    bool isStale() const { return m_desk.session().isStale(record()); }
    // For a dialog or a job, which may outlast the next change. Null where there is no study.
    std::shared_ptr<const Stored<Study>> shared() const { return *this ? m_study : nullptr; }

private:
    Desk& m_desk;
    Chooser m_choose;
    std::pair<int, int> m_key{-1, 0}; // The session, and the study in it.
    std::shared_ptr<const Stored<Study>> m_study;
};

} // namespace nodal
