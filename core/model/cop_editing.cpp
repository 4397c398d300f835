#include "core/model/cop_editing.h"

#include "core/model/cop.h"

namespace nodal {

void editCopOf(Case& grid, const QSet<QString>& resources, const std::function<void()>& edit) {
    if (resources.isEmpty())
        return edit();
    std::vector<CopEntry> own;
    std::vector<CopEntry> others;
    others.reserve(grid.rows<CopEntry>().size());
    for (const CopEntry& entry : grid.rows<CopEntry>())
        (resources.contains(entry.resource) ? own : others).push_back(entry);
    grid.set(std::move(own));
    edit();
    others.insert(others.end(), grid.rows<CopEntry>().begin(), grid.rows<CopEntry>().end());
    grid.set(std::move(others));
}

} // namespace nodal
