#include "core/outage/evaluation/ode.h"

#include "app/cli/invocation.h"

namespace nodal::cli {
namespace {

Command describeOde() {
    return {"ode",
            "CASE",
            Text::tr("Rank the planned outages and select those to delay (ODE, or OAE under rtc)."),
            Text::tr("Run it on a session to issue from it afterwards:\n"
                     "  nodaldesk-cli ode CASE --verify --session storm.nodaldesk\n"
                     "  nodaldesk-cli outage issue storm.nodaldesk"),
            Role::Study,
            {{"order", "ORDER", Text::tr("bucket-lifo or lifo. The default is the rule set's.")},
             {"verify", {}, Text::tr("Walk on down the ranking until an N-1 RUC shows nothing more to relieve.")}},
            [](Invocation& call) {
                return call.run<OdeStudy>(OdeOptions{call.choice<RankOrder>("order"), call.has("verify")});
            }};
}

const Registration odeRegistration(describeOde);

} // namespace
} // namespace nodal::cli
