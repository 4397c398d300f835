#include "core/commitment/search/decomposed.h"

#include "core/base/text.h"
#include "core/commitment/program/tune.h"
#include "core/commitment/search/dive.h"
#include "core/commitment/search/whole.h"

namespace nodal::engine {

void searchDecomposed(const Context& context, Incumbent& incumbent, const CommitmentOptions& options,
                      const Progress& progress) {
    progress.report(0, Text::tr("Pricing each unit"));
    TRACE(1, "%.2f model\n", context.deadline.elapsedSeconds());
    Master master(context, findOpening(context), incumbent.cuts());
    TRACE(1, "%.2f opened\n", context.deadline.elapsedSeconds());
    master.optimise({std::clamp(options.gap * tune("roottol", 0.1), 1e-6, 1e-3)});
    incumbent.raiseBound(master.bound());
    incumbent.setRelaxed(master.boundDuals());
    TRACE(1, "%.2f root %.2f %.2f lp %.2f screen %.2f dp %.2f it %.0f n %.0f\n", context.deadline.elapsedSeconds(),
          master.objective(), master.bound(), tally(0), tally(1), tally(2), tally(8), tally(9));
    progress.report(0.3, Text::tr("Choosing commitments"));
    dive(master, {tune("divetol", 2e-4)});
    incumbent.setCuts(master.limits().held());
    if (!incumbent.offer(master.schedule()))
        offerPatterns(context, incumbent, master.heaviestPatterns());
}

} // namespace nodal::engine
