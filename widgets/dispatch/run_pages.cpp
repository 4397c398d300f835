#include "widgets/dispatch/run_pages.h"

#include "core/base/text.h"
#include "core/sced/model/sced_setting.h"
#include "core/sced/report/sced_report.h"
#include "core/sced/studies/offer_review.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/dispatch/dispatch_plots.h"
#include "widgets/map/network_map.h"

#include <QSplitter>

namespace nodal {
namespace {

ReportTable awaitingRun(const QString& title) {
    return {title, {}, {}, scedPrompt()};
}

class StackPage : public Page {
public:
    StackPage(Desk& desk, ScedRunBar& bar)
        : Page(desk), m_runBar(bar), m_stack(linkedPart<Plot>(desk, "supply_stack")),
          m_setters(linkedPart<TableView>(desk, "price_setters")), m_report(new ReportView(desk)) {
        QSplitter* left = makeSplitter(Qt::Vertical, "stack_and_setters", {{m_stack, 3}, {m_setters, 2}});
        setParts({makeSplitter(Qt::Horizontal, "stack_columns", {{left, 5}, {m_report, 7}})});
    }

    void refresh() override {
        m_runBar.moveTo(*this);
        if (!m_study.changed())
            return;
        const auto run = m_study.shared();
        if (!run) {
            m_stack->setContent({.title = Text::tr("Supply stack"), .whenEmpty = scedPrompt()});
            m_setters->setTable(awaitingRun(Text::tr("Who set the price")));
            m_report->setReport({{},
                                 {Text::tr("SCED dispatches what the COP has on line, at least cost and within every "
                                           "limit, and prices each bus."),
                                  scedPrompt()}});
            return;
        }
        const ScedResult& result = run->result;
        m_stack->setContent(supplyStackPlot(result));
        m_setters->setTable(priceSettersTable(result));
        Report report{
            Text::tr("SCED at %1").arg(displayTime(result.time)), scedHeadlines(result), {basePointTable(result)}};
        if (result.source == ScedSource::Case) {
            report.paragraphs << priceRuleNotes(run->inputs, result);
            report.tables.insert(report.tables.end(),
                                 {reserveTable(result), pointPriceTable(result), lookAheadTable(result)});
        }
        m_report->setReport(std::move(report));
    }

private:
    ScedRunBar& m_runBar;
    StudyWatch<ScedStudy> m_study{desk()};
    Plot* m_stack;
    TableView* m_setters;
    ReportView* m_report;
};

MapContent priceMap(const Stored<ScedStudy>& run) {
    const ScedResult& result = run.result;
    MapContent content;
    const Outcome<HourlyNetwork> network =
        HourlyNetwork::of(caseInForceAt(run.inputs.grid, result.time), {floorHour(result.time), 1});
    if (network && result.resources.size() == run.inputs.grid.rows<Resource>().size()) {
        std::vector<double> mw(result.resources.size());
        std::transform(result.resources.begin(), result.resources.end(), mw.begin(),
                       [](const ResourceDispatch& unit) { return unit.basePointMw; });
        content = loadingMap(*network, 0, mw, result.source == ScedSource::Case);
    }
    for (const BindingConstraint& constraint : result.constraints) {
        if (constraint.kind != LimitKind::Branch || content.branches.empty())
            continue;
        MapBranch& branch = content.branches.at(run.inputs.grid.network->branchIndex(constraint.element));
        branch.isBinding = true;
        branch.readOut += u' ' + Text::tr("Shadow Price %1.").arg(formatDollars(constraint.shadowPrice));
    }
    content.title = Text::tr("LMPs at %1").arg(displayTime(result.time));
    content.busValues = result.busLmp;
    content.busValueTitle = Text::tr("LMP ($/MWh)");
    return content;
}

class PricesPage : public Page {
public:
    PricesPage(Desk& desk, ScedRunBar& bar)
        : Page(desk), m_runBar(bar), m_map(linkedPart<NetworkMap>(desk, "price_map")),
          m_constraints(linkedPart<TableView>(desk, "binding_constraints")),
          m_buses(linkedPart<TableView>(desk, "bus_prices")), m_split(linkedPart<TableView>(desk, "lmp_split")) {
        QSplitter* right = makeSplitter(Qt::Vertical, "price_tables", {{m_buses, 3}, {m_split, 3}, {m_constraints, 3}});
        // Under a warning that wraps, the page would otherwise take the three tables' preferred heights, and scroll.
        auto* columns = makeSplitter(Qt::Horizontal, "price_columns", {{m_map, 9}, {right, 11}});
        columns->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
        setParts({columns});
        connect(m_map, &NetworkMap::busClicked, m_buses, &TableView::selectRow);
        connect(m_buses, &TableView::currentRowChanged, this, &PricesPage::showSplit);
        connect(&desk, &Desk::selectionChanged, this, &PricesPage::followResource);
    }

    void refresh() override {
        m_runBar.moveTo(*this);
        if (!m_study.changed())
            return;
        const auto run = m_study.shared();
        m_map->setContent({run ? QString() : scedPrompt()});
        m_map->setGrid(run ? run->inputs.grid : desk().grid());
        m_constraints->setTable(run ? bindingConstraintTable(run->inputs, run->result)
                                    : awaitingRun(Text::tr("Constraints")));
        const int chosen = m_buses->currentRow();
        m_buses->setTable(run ? busPriceTable(run->inputs, run->result) : awaitingRun(Text::tr("LMPs")));
        if (!run) {
            m_split->setTable(awaitingRun(Text::tr("Parts of an LMP")));
            return;
        }
        const std::vector<double>& lmp = run->result.busLmp;
        const auto furthest = std::max_element(lmp.begin(), lmp.end(), [run](double a, double b) {
            return std::abs(a - run->result.systemLambda) < std::abs(b - run->result.systemLambda);
        });
        const int bus = 0 <= chosen && chosen < std::ssize(lmp) ? chosen : static_cast<int>(furthest - lmp.begin());
        m_buses->selectRow(bus);
        showSplit(bus);
        if (run->inputs.grid.network && run->result.source != ScedSource::PublishedRun)
            m_job.start([run](const Progress&) { return priceMap(*run); },
                        [this, run](MapContent content) {
                            if (run == m_study.shared())
                                m_map->setContent(std::move(content));
                        });
    }

private:
    void showSplit(int bus) {
        if (const auto run = m_study.shared(); run && 0 <= bus && bus < std::ssize(run->result.busLmp))
            m_split->setTable(priceSplitTable(run->inputs, run->result, bus));
    }
    void followResource(const QString& name) {
        const Case& grid = desk().grid();
        if (const Resource* unit = findBy(grid.rows<Resource>(), &Resource::name, name);
            unit && unit->bus && grid.network)
            m_buses->selectRow(grid.network->busIndexByNumber().value(*unit->bus, -1));
    }

    ScedRunBar& m_runBar;
    StudyWatch<ScedStudy> m_study{desk()};
    NetworkMap* m_map;
    TableView* m_constraints;
    TableView* m_buses;
    TableView* m_split;
    Job m_job;
};

ReportTable curveKindTable(const ScedResult& result) {
    ReportTable table{Text::tr("Resources on line"),
                      {{Text::tr("Resource")}, {Text::tr("Curve")}, {Text::tr("Mitigated")}},
                      {},
                      Text::tr("No Resource is on line.")};
    // Proxies come first, kind by kind.
    Codes<ProxyKind> kinds = allCodes<ProxyKind>();
    std::rotate(kinds.begin(), kinds.begin() + 1, kinds.end());
    for (const auto& [kind, code] : kinds)
        for (const ResourceDispatch& unit : result.resources)
            if (unit.isInService && unit.proxy == kind)
                table.rows.push_back({{unit.name, proxyName(unit.proxy), unit.isMitigated ? Cell(true) : Cell()},
                                      Tone::Normal,
                                      unit.name});
    return table;
}

class OffersPage : public Page {
public:
    OffersPage(Desk& desk, ScedRunBar& bar)
        : Page(desk), m_runBar(bar), m_units(linkedPart<TableView>(desk, "offer_units")),
          m_curves(linkedPart<Plot>(desk, "offer_curves")), m_report(new ReportView(desk)) {
        QSplitter* right = makeSplitter(Qt::Vertical, "offer_rows", {{m_curves, 3}, {m_report, 2}});
        setParts({makeSplitter(Qt::Horizontal, "offer_columns", {{m_units, 1}, {right, 2}})});
        connect(m_units, &TableView::currentRowChanged, this, &OffersPage::showCurves);
    }

    void refresh() override {
        m_runBar.moveTo(*this);
        const bool isAnother = m_study.changed();
        const auto run = m_study.shared();
        if (!run)
            m_report->setReport(
                {{}, {}, {offerFindingsTable(offerFindings(desk().grid(), OfferTerms(desk().inputs().rules)))}});
        if (!isAnother)
            return;
        m_review = {};
        m_units->setTable(run ? curveKindTable(run->result) : awaitingRun(Text::tr("Resources on line")));
        if (run && !m_units->selectKey(desk().selection()))
            m_units->selectRow(0);
        showCurves();
        if (run && run->result.source != ScedSource::Case)
            m_report->setReport(
                {{}, {Text::tr("This file's curves clear as they stand, with no validation and no proxies.")}});
        else if (run)
            m_job.start([inputs = run->inputs, time = run->result.time](
                            const Progress& progress) { return reviewOffers(inputs, {time}, progress); },
                        [this, inputs = run->inputs](const Outcome<OfferReview>& review) {
                            m_review = review ? *review : OfferReview();
                            m_report->setReport(review ? offerReviewReport(inputs, m_review)
                                                       : Report{{}, {describe(review.problems())}});
                            showCurves();
                        });
    }

private:
    void showCurves() {
        const auto run = m_study.shared();
        const ResourceDispatch* unit =
            run ? findBy(run->result.resources, &ResourceDispatch::name, m_units->currentKey()) : nullptr;
        const ReviewedOffer* offer = findBy(m_review.offers, &ReviewedOffer::resource, m_units->currentKey());
        m_curves->setContent(unit ? offerCurvePlot(*unit, offer ? offer->mitigatedCap : OfferCurve())
                                  : PlotContent{.title = Text::tr("Energy curves"),
                                                .whenEmpty = run ? Text::tr("Choose a Resource.") : scedPrompt()});
        m_curves->fit();
    }

    ScedRunBar& m_runBar;
    StudyWatch<ScedStudy> m_study{desk()};
    TableView* m_units;
    Plot* m_curves;
    ReportView* m_report;
    OfferReview m_review;
    Job m_job;
};

} // namespace

Page* makeStackPage(Desk& desk, ScedRunBar& bar) {
    return new StackPage(desk, bar);
}

Page* makePricesPage(Desk& desk, ScedRunBar& bar) {
    return new PricesPage(desk, bar);
}

Page* makeOffersPage(Desk& desk, ScedRunBar& bar) {
    return new OffersPage(desk, bar);
}

} // namespace nodal
