#pragma once

#include <QStringList>

#include <functional>
#include <memory>
#include <mutex>
#include <set>
#include <vector>

namespace nodal {

// The names of the tables that were asked for, present or not. Any thread may use it.
class ReadLog {
public:
    void note(const QString& table);
    QStringList tables() const;

private:
    mutable std::mutex m_mutex;
    std::set<QString> m_tables;
};

struct Overlay;

// Holds a case's Overlay once it has been worked out. Copies of the case share it until one of them sets a table.
class OverlayCache {
public:
    OverlayCache() = default;
    OverlayCache(const OverlayCache& other) : m_slot(other.m_slot) {}
    OverlayCache& operator=(const OverlayCache& other);

    const Overlay& get(const std::function<std::shared_ptr<const Overlay>()>& make) const;
    void forget();

private:
    struct Slot {
        std::mutex mutex;
        std::shared_ptr<const Overlay> overlay;
    };
    std::shared_ptr<Slot> m_slot = std::make_shared<Slot>();
    // Rows that this very case has handed out must outlive the setting of some other table.
    std::vector<std::shared_ptr<const Overlay>> m_earlier;
};

} // namespace nodal
