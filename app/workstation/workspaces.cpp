#include "app/workstation/workspaces.h"

#include "core/base/text.h"
#include "widgets/curves/curves_workspace.h"
#include "widgets/dayahead/dayahead_workspace.h"
#include "widgets/dispatch/dispatch_workspace.h"
#include "widgets/outages/outages_workspace.h"
#include "widgets/overview/overview_workspace.h"
#include "widgets/ruc/ruc_workspace.h"
#include "widgets/settlement/settlement_workspace.h"
#include "widgets/trainer/trainer_workspace.h"

namespace nodal {
namespace {

template <class Kind>
Workspace* createWorkspace(Desk& desk) {
    return new Kind(desk);
}

} // namespace

std::vector<WorkspaceEntry> workspaceEntries() {
    return {{"overview", Text::tr("Overview"), "window.md", createWorkspace<OverviewWorkspace>},
            {"outages", Text::tr("Outages"), "guide-operator.md", createWorkspace<OutagesWorkspace>},
            {"ruc", QStringLiteral("RUC"), "ruc.md", createWorkspace<RucWorkspace>},
            {"curves", Text::tr("Curves"), "guide-analyst.md", createWorkspace<CurvesWorkspace>},
            {"dispatch", Text::tr("Dispatch"), "dispatch.md", createWorkspace<DispatchWorkspace>},
            {"day-ahead", Text::tr("Day-ahead"), "day-ahead.md", createWorkspace<DayAheadWorkspace>},
            {"settlement", Text::tr("Settlement"), "settlement.md", createWorkspace<SettlementWorkspace>},
            {"trainer", Text::tr("Trainer"), "guide-trainer.md", createWorkspace<TrainerWorkspace>}};
}

int workspaceIndex(const QString& name) {
    const auto plain = [](const QString& text) { return text.toLower().remove(u'-'); };
    const std::vector<WorkspaceEntry> entries = workspaceEntries();
    for (size_t i = 0; i < entries.size(); ++i)
        if (plain(entries[i].name) == plain(name))
            return static_cast<int>(i);
    return -1;
}

} // namespace nodal
