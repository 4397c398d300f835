#include "widgets/ruc/map_pane.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/ruc/ruc_study.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/map/network_map.h"

#include <QBoxLayout>
#include <QSlider>
#include <QSplitter>

namespace nodal {
namespace {

struct MappedHour {
    std::shared_ptr<const HourlyNetwork> network;
    MapContent content;
};

MappedHour mapOfOutages(const Case& grid, Time time) {
    const Outcome<HourlyNetwork> network = HourlyNetwork::of(grid, {time, 1});
    MappedHour mapped{nullptr, network ? loadingMap(*network, 0, {}) : MapContent{}};
    mapped.content.title = network ? Text::tr("Outages at %1. Run RUC to see the loading.").arg(displayTime(time))
                                   : describe(network.problems());
    return mapped;
}

MappedHour mapOfStudy(const Stored<RucStudy>& shown, std::shared_ptr<const HourlyNetwork> network, int hour) {
    if (!network) {
        Outcome<HourlyNetwork> made = networkOf(shown.inputs.grid, shown.result);
        if (!made)
            return {nullptr, {describe(made.problems())}};
        network = std::make_shared<const HourlyNetwork>(*std::move(made));
    }
    MappedHour mapped{network, loadingMap(*network, hour, shown.result.outputMw(shown.inputs.grid, hour))};
    mapped.content.title =
        Text::tr("Loading at %1, after the worst contingency").arg(displayTime(shown.result.horizon().at(hour)));
    const QHash<int, int> buses = network->network().busIndexByNumber();
    for (const Resource& resource : shown.inputs.grid.rows<Resource>()) {
        const int bus = resource.bus ? buses.value(*resource.bus, -1) : -1;
        const RucSchedule& schedule = shown.result.resources.at(resource.name);
        if (bus >= 0 && (schedule.isRecommended(hour) || schedule.standingAt(hour) == Standing::RucCommitted))
            mapped.content.committedBuses.push_back(bus);
        if (bus >= 0 && schedule.standingAt(hour) == Standing::Out)
            mapped.content.outageBuses.push_back(bus);
    }
    for (const RucLimit& limit : shown.result.binding) {
        if (limit.hour != hour)
            continue;
        if (const int branch = network->network().branchIndex(limit.branch);
            limit.kind == LimitKind::Branch && branch >= 0)
            mapped.content.branches[branch].isBinding = true;
        if (limit.kind == LimitKind::Generic)
            markGenericConstraint(shown.inputs.grid, limit.branch, mapped.content);
    }
    return mapped;
}

} // namespace

RucMapPane::RucMapPane(const RucBench& bench)
    : Page(bench.desk), m_study(bench.desk, bench.shown), m_map(new NetworkMap(&desk())),
      m_table(new TableView(&desk())), m_slider(new QSlider(Qt::Horizontal)), m_job(new Job(this)) {
    m_slider->setObjectName("ruc_map_hour");
    m_slider->setAccessibleName(Text::tr("Hour"));
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_slider->setPageStep(6);
    auto* hourRow = new QHBoxLayout;
    hourRow->addWidget(plainLabel(Text::tr("Hour")));
    hourRow->addWidget(m_slider, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 0);
    layout->addWidget(makeSplitter(Qt::Horizontal, "ruc_map", {{m_map, 3}, {m_table, 2}}), 1);
    layout->addLayout(hourRow);
    connect(m_slider, &QSlider::valueChanged, this, [this](int hour) { desk().setTimeCursor(horizon().at(hour)); });
    connect(&desk(), &Desk::timeCursorMoved, this, [this] {
        if (isVisible())
            showHour();
    });
}

Horizon RucMapPane::horizon() const {
    const Horizon hours = m_study ? m_study.result().horizon() : loadHorizon(desk().grid());
    return {hours.start, std::max(1, hours.hours)};
}

void RucMapPane::refresh() {
    if (m_study.changed())
        showStudy();
    showHour();
}

void RucMapPane::showStudy() {
    m_network.reset();
    if (!m_study || horizon().interval().contains(desk().timeCursor()))
        return;
    const RucResult& result = m_study.result();
    const auto peak = std::max_element(result.demandMw.begin(), result.demandMw.end()) - result.demandMw.begin();
    desk().setTimeCursor(
        horizon().at(result.violations.empty() ? static_cast<int>(peak) : result.violations.front().hour));
}

void RucMapPane::showHour() {
    const Case grid = m_study ? m_study.inputs().grid : desk().grid();
    const int hour = std::clamp(horizon().indexOf(desk().timeCursor()), 0, horizon().hours - 1);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, horizon().hours - 1);
    m_slider->setValue(hour);
    m_map->setGrid(grid);
    m_job->start([grid, shown = m_study.shared(), network = m_network, hour, time = horizon().at(hour)](
                     const Progress&) { return shown ? mapOfStudy(*shown, network, hour) : mapOfOutages(grid, time); },
                 [this, grid](MappedHour mapped) {
                     m_network = mapped.network;
                     m_table->setTable(notableBranches(grid.network ? *grid.network : Network{}, mapped.content));
                     m_map->setContent(std::move(mapped.content));
                 });
}

} // namespace nodal
