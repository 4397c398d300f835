#include "app/cli/invocation.h"
#include "core/network/flows_study.h"

namespace nodal::cli {
namespace {

Outcome<Done> printFlows(Invocation& call) {
    return call.run<FlowsStudy>(FlowsOptions{call.list("out"), call.has("contingencies")});
}

Command flowsCommand() {
    return {
        "flows",
        "NETWORK",
        Text::tr("Print the DC power flow of a network file's own dispatch."),
        Text::tr("NETWORK is a MATPOWER or PSS/E file, or a case that has one. The reference bus takes the mismatch.") +
            "\n\n  nodaldesk-cli flows demo/network.m --out 12 --contingencies",
        Role::Study,
        {{"out", "BRANCH,...", Text::tr("Open these branches first. A branch is named by its row, from 1.")},
         {"contingencies",
          {},
          Text::tr("Also try the loss of each single branch, and name the islands that it makes.")}},
        printFlows};
}

const Registration flowsRegistration(flowsCommand);

} // namespace
} // namespace nodal::cli
