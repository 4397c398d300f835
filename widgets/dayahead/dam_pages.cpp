#include "widgets/dayahead/dam_pages.h"

#include "core/base/text.h"
#include "core/dam/dam_study.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/dayahead/dam_plots.h"
#include "widgets/map/network_map.h"

#include <QSplitter>

namespace nodal {
namespace {

QString damPrompt() {
    return Text::tr("Choose a day and press Clear the DAM (F5).");
}

PlotContent awaitingDam(const QString& title) {
    return {.title = title, .whenEmpty = damPrompt()};
}

ReportTable tableOrPrompt(const StudyWatch<DamStudy>& study, DamTable which, const QString& title) {
    return study ? damTable(study.inputs(), study.result(), which) : ReportTable{title, {}, {}, damPrompt()};
}

Report damPricesReport(const Inputs& inputs, const DamResult& result) {
    Report report = damReport(inputs, result);
    report.tables.clear();
    for (const DamTable which : {DamTable::Hours, DamTable::Services, DamTable::Prices})
        report.tables.push_back(damTable(inputs, result, which));
    return report;
}

class DamPricesPage : public Page {
public:
    explicit DamPricesPage(Desk& desk)
        : Page(desk), m_energy(linkedPart<Plot>(desk, "dam_energy_prices")),
          m_services(linkedPart<Plot>(desk, "dam_service_prices")), m_report(new ReportView(desk)) {
        QSplitter* plots = makeSplitter(Qt::Vertical, "dam_price_plots", {{m_energy, 1}, {m_services, 1}});
        setParts({makeSplitter(Qt::Horizontal, "dam_price_columns", {{plots, 2}, {m_report, 3}})});
        connect(&desk, &Desk::selectionChanged, this, &DamPricesPage::showEnergy);
    }

private:
    void showEnergy() {
        m_energy->setContent(m_study ? damEnergyPricePlot(m_study.result(), desk().selection())
                                     : awaitingDam(Text::tr("Energy prices")));
    }
    void refresh() override {
        if (!m_study.changed())
            return;
        showEnergy();
        m_services->setContent(m_study ? damServicePricePlot(m_study.result())
                                       : awaitingDam(Text::tr("Ancillary Service prices (MCPC)")));
        m_report->setReport(
            m_study ? damPricesReport(m_study.inputs(), m_study.result())
                    : Report{{},
                             {Text::tr("The Day-Ahead Market commits Resources and clears energy, Ancillary Services "
                                       "and PTP Obligations together, within every N-1 limit."),
                              damPrompt()}});
    }

    StudyWatch<DamStudy> m_study{desk()};
    Plot* m_energy;
    Plot* m_services;
    ReportView* m_report;
};

class DamCommitmentsPage : public Page {
public:
    explicit DamCommitmentsPage(Desk& desk)
        : Page(desk), m_volumes(linkedPart<Plot>(desk, "dam_volumes")),
          m_lanes(linkedPart<Plot>(desk, "dam_commitments")),
          m_resources(linkedPart<TableView>(desk, "dam_resources")) {
        QSplitter* right = makeSplitter(Qt::Vertical, "dam_commitment_rows", {{m_volumes, 1}, {m_resources, 1}});
        setParts({makeSplitter(Qt::Horizontal, "dam_commitment_columns", {{m_lanes, 2}, {right, 3}})});
    }

private:
    void refresh() override {
        if (!m_study.changed())
            return;
        m_volumes->setContent(m_study ? damVolumePlot(m_study.result())
                                      : awaitingDam(Text::tr("Energy sold, against the forecast")));
        m_lanes->setContent(m_study ? damCommitmentPlot(m_study.result()) : awaitingDam(Text::tr("Commitments")));
        m_resources->setTable(tableOrPrompt(m_study, DamTable::Resources, Text::tr("Resources")));
    }

    StudyWatch<DamStudy> m_study{desk()};
    Plot* m_volumes;
    Plot* m_lanes;
    TableView* m_resources;
};

class DamAwardsPage : public Page {
public:
    explicit DamAwardsPage(Desk& desk)
        : Page(desk), m_bids(linkedPart<TableView>(desk, "dam_bids")),
          m_awards(linkedPart<TableView>(desk, "dam_awards")) {
        setParts({makeSplitter(Qt::Vertical, "dam_award_rows", {{m_bids, 1}, {m_awards, 1}})});
    }

private:
    void refresh() override {
        if (!m_study.changed())
            return;
        m_bids->setTable(tableOrPrompt(m_study, DamTable::Bids, Text::tr("Bids and offers")));
        m_awards->setTable(m_study ? damAwardTable(m_study.result())
                                   : ReportTable{Text::tr("Awards"), {}, {}, damPrompt()});
    }

    StudyWatch<DamStudy> m_study{desk()};
    TableView* m_bids;
    TableView* m_awards;
};

MapContent damPriceMap(const Stored<DamStudy>& study, int hour) {
    const Network* network = study.inputs.grid.network.get();
    MapContent content{Text::tr("LMPs at %1").arg(displayTime(study.result.horizon().at(hour)))};
    if (!network)
        return content;
    content.busValues = study.result.busLmp.at(hour);
    content.busValueTitle = Text::tr("LMP ($/MWh)");
    content.branches.resize(network->branches.size());
    for (const RucLimit& limit : study.result.binding) {
        if (limit.hour == hour && limit.kind == LimitKind::Generic)
            markGenericConstraint(study.inputs.grid, limit.branch, content);
        if (limit.hour == hour && limit.kind == LimitKind::Branch)
            content.branches.at(network->branchIndex(limit.branch)) = {
                std::abs(limit.flowMw) / limit.limitMw, false, true,
                Text::tr("Shadow Price %1.").arg(formatDollars(limit.shadowPrice))};
    }
    return content;
}

class DamCongestionPage : public Page {
public:
    explicit DamCongestionPage(Desk& desk)
        : Page(desk), m_map(linkedPart<NetworkMap>(desk, "dam_map")),
          m_limits(linkedPart<TableView>(desk, "dam_constraints")),
          m_prices(linkedPart<Plot>(desk, "dam_hour_picker")) {
        QSplitter* right = makeSplitter(Qt::Vertical, "dam_congestion_rows", {{m_prices, 2}, {m_limits, 3}});
        setParts({makeSplitter(Qt::Horizontal, "dam_congestion_columns", {{m_map, 2}, {right, 3}})});
        connect(&desk, &Desk::timeCursorMoved, this, &DamCongestionPage::showMap);
        connect(m_limits, &TableView::currentRowChanged, this, [this](int row) {
            if (m_study && row >= 0 && m_limits->isVisible())
                this->desk().setTimeCursor(m_study.result().horizon().at(m_study.result().binding.at(row).hour));
        });
    }

private:
    // The cursor's hour, or if that is on another day, the hour of the dearest constraint.
    int shownHour() const {
        const DamResult& result = m_study.result();
        if (result.horizon().interval().contains(desk().timeCursor()))
            return result.horizon().indexOf(desk().timeCursor());
        const auto dearest =
            std::max_element(result.binding.begin(), result.binding.end(),
                             [](const RucLimit& a, const RucLimit& b) { return a.shadowPrice < b.shadowPrice; });
        return dearest == result.binding.end() ? 0 : dearest->hour;
    }
    void showMap() {
        m_map->setContent(m_study ? damPriceMap(*m_study.shared(), shownHour()) : MapContent{damPrompt()});
    }
    void refresh() override {
        if (!m_study.changed())
            return;
        m_map->setContent({});
        m_map->setGrid(m_study ? m_study.inputs().grid : desk().grid());
        m_limits->setTable(tableOrPrompt(m_study, DamTable::Constraints, Text::tr("Constraints")));
        PlotContent prices = m_study ? damEnergyPricePlot(m_study.result(), {}) : awaitingDam({});
        prices.title = Text::tr("Energy prices: click an hour to map it");
        m_prices->setContent(std::move(prices));
        showMap();
    }

    StudyWatch<DamStudy> m_study{desk()};
    NetworkMap* m_map;
    TableView* m_limits;
    Plot* m_prices;
};

class DamCrrPage : public Page {
public:
    explicit DamCrrPage(Desk& desk)
        : Page(desk), m_limits(linkedPart<TableView>(desk, "oversold_limits")),
          m_rights(linkedPart<TableView>(desk, "oversold_crrs")) {
        setParts({makeSplitter(Qt::Horizontal, "dam_crr_columns", {{m_limits, 5}, {m_rights, 3}})});
    }

private:
    void refresh() override {
        if (!m_study.changed())
            return;
        m_limits->setTable(tableOrPrompt(m_study, DamTable::OversoldLimits, Text::tr("Oversold limits")));
        m_rights->setTable(tableOrPrompt(m_study, DamTable::OversoldCrrs, Text::tr("Oversold CRRs")));
    }

    StudyWatch<DamStudy> m_study{desk()};
    TableView* m_limits;
    TableView* m_rights;
};

} // namespace

Page* makeDamPricesPage(Desk& desk) {
    return new DamPricesPage(desk);
}

Page* makeDamCommitmentsPage(Desk& desk) {
    return new DamCommitmentsPage(desk);
}

Page* makeDamAwardsPage(Desk& desk) {
    return new DamAwardsPage(desk);
}

Page* makeDamCongestionPage(Desk& desk) {
    return new DamCongestionPage(desk);
}

Page* makeDamCrrPage(Desk& desk) {
    return new DamCrrPage(desk);
}

} // namespace nodal
