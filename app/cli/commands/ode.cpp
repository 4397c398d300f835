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
             {"verify", {}, Text::tr("Walk on down the ranking until an N-1 RUC shows nothing more to relieve.")},
             {"cushion", "MW", Text::tr("Keep this much in every hour, beyond the reserve target.")},
             {"lolp", "PERCENT", Text::tr("Keep enough that no hour's loss-of-load probability is above this.")}},
            [](Invocation& call) {
                const std::optional<double> percent = call.number("lolp", Field::optional().between(0, 100));
                return call.run<OdeStudy>(
                    OdeOptions{call.choice<RankOrder>("order"), call.has("verify"),
                               call.number("cushion", Field::optional().between(0, 1e6)).value_or(0),
                               percent ? std::optional(*percent / 100) : std::nullopt});
            }};
}

const Registration odeRegistration(describeOde);

} // namespace
} // namespace nodal::cli
