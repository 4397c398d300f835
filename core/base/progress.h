#pragma once

#include <QString>

#include <atomic>
#include <functional>
#include <memory>
#include <utility>

namespace nodal {

// How long work tells where it is and learns that it should stop. Copies share one Cancel flag, and any thread may use
// them. A default Progress reports to nobody.
class Progress {
public:
    // Called on the working thread, with a fraction from 0 to 1 and a translated phrase.
    using Listener = std::function<void(double fraction, const QString& activity)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    void report(double fraction, const QString& activity) const {
        if (m_listener)
            m_listener(m_from + fraction * (m_to - m_from), activity);
    }
    void cancel() const { m_cancelled->store(true); }
    bool cancelled() const { return m_cancelled->load(); }

    // For a step that takes up the given stretch of this work.
    Progress part(double from, double to) const {
        Progress step = *this;
        step.m_from = m_from + from * (m_to - m_from);
        step.m_to = m_from + to * (m_to - m_from);
        return step;
    }

private:
    Listener m_listener;
    std::shared_ptr<std::atomic<bool>> m_cancelled = std::make_shared<std::atomic<bool>>(false);
    double m_from = 0;
    double m_to = 1;
};

} // namespace nodal
