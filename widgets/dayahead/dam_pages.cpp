#include "widgets/dayahead/dam_pages.h"

#include "core/base/text.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/common/workspace.h"
#include "widgets/dayahead/dam_plots.h"
#include "widgets/map/network_map.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace nodal {
namespace {

QString damPrompt() {
    return Text::tr("Choose a day and press Clear the DAM (F5).");
}

PlotContent awaitingDam(const QString& title) {
    return {.title = title, .whenEmpty = damPrompt()};
}

class DamPricesPage : public DamPage {
public:
    explicit DamPricesPage(Desk& desk)
        : m_desk(desk), m_energy(linkedPart<Plot>(desk, "damEnergyPrices")),
          m_services(linkedPart<Plot>(desk, "damServicePrices")), m_report(new ReportView(desk)) {
        QSplitter* plots = makeSplitter(Qt::Vertical, "damPricePlots", {{m_energy, 1}, {m_services, 1}});
        setBody(makeSplitter(Qt::Horizontal, "damPriceColumns", {{plots, 2}, {m_report, 3}}));
        connect(&desk, &Desk::selectionChanged, this, &DamPricesPage::showEnergy);
    }

private:
    void showEnergy() {
        m_energy->setContent(m_study ? damEnergyPricePlot(m_study->result, m_desk.selection())
                                     : awaitingDam(Text::tr("Energy prices")));
    }
    void redraw() override {
        showEnergy();
        m_services->setContent(m_study ? damServicePricePlot(m_study->result)
                                       : awaitingDam(Text::tr("Ancillary Service prices (MCPC)")));
        m_report->setReport(
            m_study ? Report{m_study->report.title,
                             m_study->report.paragraphs,
                             {m_study->table(DamTable::Hours), m_study->table(DamTable::Services),
                              m_study->table(DamTable::Prices)}}
                    : Report{{},
                             {Text::tr("The Day-Ahead Market commits Resources and clears energy, Ancillary Services "
                                       "and PTP Obligations together, within every N-1 limit."),
                              damPrompt()}});
    }

    Desk& m_desk;
    Plot* m_energy;
    Plot* m_services;
    ReportView* m_report;
};

class DamCommitmentsPage : public DamPage {
public:
    explicit DamCommitmentsPage(Desk& desk)
        : m_volumes(linkedPart<Plot>(desk, "damVolumes")), m_lanes(linkedPart<Plot>(desk, "damCommitments")),
          m_resources(linkedPart<TableView>(desk, "damResources")) {
        QSplitter* right = makeSplitter(Qt::Vertical, "damCommitmentRows", {{m_volumes, 1}, {m_resources, 1}});
        setBody(makeSplitter(Qt::Horizontal, "damCommitmentColumns", {{m_lanes, 2}, {right, 3}}));
    }

private:
    void redraw() override {
        m_volumes->setContent(m_study ? damVolumePlot(m_study->result)
                                      : awaitingDam(Text::tr("Energy sold, against the forecast")));
        m_lanes->setContent(m_study ? damCommitmentPlot(m_study->result) : awaitingDam(Text::tr("Commitments")));
        m_resources->setTable(tableOrPrompt(DamTable::Resources, Text::tr("Resources")));
    }

    Plot* m_volumes;
    Plot* m_lanes;
    TableView* m_resources;
};

class DamAwardsPage : public DamPage {
public:
    explicit DamAwardsPage(Desk& desk)
        : m_bids(linkedPart<TableView>(desk, "damBids")), m_awards(linkedPart<TableView>(desk, "damAwards")) {
        setBody(makeSplitter(Qt::Vertical, "damAwardRows", {{m_bids, 1}, {m_awards, 1}}));
    }

private:
    void redraw() override {
        m_bids->setTable(tableOrPrompt(DamTable::Bids, Text::tr("Bids and offers")));
        m_awards->setTable(m_study ? damAwardTable(m_study->result)
                                   : ReportTable{Text::tr("Awards"), {}, {}, damPrompt()});
    }

    TableView* m_bids;
    TableView* m_awards;
};

MapContent damPriceMap(const ShownDam& study, int hour) {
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

class DamCongestionPage : public DamPage {
public:
    explicit DamCongestionPage(Desk& desk)
        : m_desk(desk), m_map(linkedPart<NetworkMap>(desk, "damMap")),
          m_limits(linkedPart<TableView>(desk, "damConstraints")), m_prices(linkedPart<Plot>(desk, "damHourPicker")) {
        QSplitter* right = makeSplitter(Qt::Vertical, "damCongestionRows", {{m_prices, 2}, {m_limits, 3}});
        setBody(makeSplitter(Qt::Horizontal, "damCongestionColumns", {{m_map, 2}, {right, 3}}));
        connect(&desk, &Desk::timeCursorMoved, this, &DamCongestionPage::showMap);
        connect(m_limits, &TableView::currentRowChanged, this, [this](int row) {
            if (m_study && row >= 0 && m_limits->isVisible())
                m_desk.setTimeCursor(m_study->result.horizon().at(m_study->result.binding.at(row).hour));
        });
    }

private:
    // The cursor's hour, or if that is on another day, the hour of the dearest constraint.
    int shownHour() const {
        const DamResult& result = m_study->result;
        if (result.horizon().interval().contains(m_desk.timeCursor()))
            return result.horizon().indexOf(m_desk.timeCursor());
        const auto dearest =
            std::max_element(result.binding.begin(), result.binding.end(),
                             [](const RucLimit& a, const RucLimit& b) { return a.shadowPrice < b.shadowPrice; });
        return dearest == result.binding.end() ? 0 : dearest->hour;
    }
    void showMap() { m_map->setContent(m_study ? damPriceMap(*m_study, shownHour()) : MapContent{damPrompt()}); }
    void redraw() override {
        m_map->setContent({});
        m_map->setGrid(m_study ? m_study->inputs.grid : m_desk.grid());
        m_limits->setTable(tableOrPrompt(DamTable::Constraints, Text::tr("Constraints")));
        PlotContent prices = m_study ? damEnergyPricePlot(m_study->result, {}) : awaitingDam({});
        prices.title = Text::tr("Energy prices: click an hour to map it");
        m_prices->setContent(std::move(prices));
        showMap();
    }

    Desk& m_desk;
    NetworkMap* m_map;
    TableView* m_limits;
    Plot* m_prices;
};

class DamCrrPage : public DamPage {
public:
    explicit DamCrrPage(Desk& desk)
        : m_limits(linkedPart<TableView>(desk, "oversoldLimits")),
          m_rights(linkedPart<TableView>(desk, "oversoldCrrs")) {
        setBody(makeSplitter(Qt::Horizontal, "damCrrColumns", {{m_limits, 5}, {m_rights, 3}}));
    }

private:
    void redraw() override {
        m_limits->setTable(tableOrPrompt(DamTable::OversoldLimits, Text::tr("Oversold limits")));
        m_rights->setTable(tableOrPrompt(DamTable::OversoldCrrs, Text::tr("Oversold CRRs")));
    }

    TableView* m_limits;
    TableView* m_rights;
};

} // namespace

void DamPage::setStudy(const std::shared_ptr<const ShownDam>& study) {
    if (study && study == m_study)
        return;
    m_study = study;
    redraw();
}

void DamPage::setBody(QWidget* body) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 6, 2, 0);
    layout->addWidget(body);
}

ReportTable DamPage::tableOrPrompt(DamTable which, const QString& title) const {
    return m_study ? m_study->table(which) : ReportTable{title, {}, {}, damPrompt()};
}

DamPage* makeDamPricesPage(Desk& desk) {
    return new DamPricesPage(desk);
}

DamPage* makeDamCommitmentsPage(Desk& desk) {
    return new DamCommitmentsPage(desk);
}

DamPage* makeDamAwardsPage(Desk& desk) {
    return new DamAwardsPage(desk);
}

DamPage* makeDamCongestionPage(Desk& desk) {
    return new DamCongestionPage(desk);
}

DamPage* makeDamCrrPage(Desk& desk) {
    return new DamCrrPage(desk);
}

} // namespace nodal
