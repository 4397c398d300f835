#include "core/model/detail/case_memory.h"

namespace nodal {

void ReadLog::note(const QString& table) {
    const std::scoped_lock lock(m_mutex);
    m_tables.insert(table);
}

QStringList ReadLog::tables() const {
    const std::scoped_lock lock(m_mutex);
    return {m_tables.begin(), m_tables.end()};
}

OverlayCache& OverlayCache::operator=(const OverlayCache& other) {
    if (this != &other) {
        m_slot = other.m_slot;
        m_earlier.clear();
    }
    return *this;
}

const Overlay& OverlayCache::get(const std::function<std::shared_ptr<const Overlay>()>& make) const {
    const std::scoped_lock lock(m_slot->mutex);
    if (!m_slot->overlay)
        m_slot->overlay = make();
    return *m_slot->overlay;
}

void OverlayCache::forget() {
    const std::shared_ptr<Slot> slot = std::exchange(m_slot, std::make_shared<Slot>());
    const std::scoped_lock lock(slot->mutex);
    if (slot->overlay)
        m_earlier.push_back(slot->overlay);
}

} // namespace nodal
