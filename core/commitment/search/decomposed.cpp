#include "core/commitment/search/decomposed.h"

#include "core/commitment/search/first_schedule.h"
#include "core/commitment/search/polish.h"
#include "core/commitment/search/rolling.h"

namespace nodal::engine {

void searchDecomposed(const Context& context, Incumbent& incumbent, const WarmStart& warmStart, bool polishes,
                      const Progress& progress) {
    const Progress first = progress.part(0, polishes ? 0.2 : 1);
    Opening root;
    if (isWorthRolling(context.model))
        root = rollFirstSchedule(context, incumbent, warmStart.on, first);
    const Depth depth = polishes || warmStart.on.empty() ? Depth::Dived : Depth::Rounded;
    if (!incumbent.exists())
        root = findFirstSchedule(context, incumbent, nearestPatterns(context.model, warmStart.on), depth, first);
    if (polishes && incumbent.exists() && !incumbent.isProved())
        polish(context, incumbent, root, progress.part(0.2, 1));
}

} // namespace nodal::engine
