#include "core/base/text.h"
#include "core/curves/hourly_asdcs.h"
#include "core/io/curves/asdc_export.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

PlotContent planChart(const PlanByHour& plan) {
    PlotContent content;
    content.title = Text::tr("AS Plan by hour");
    content.isTime = true;
    content.y = {Text::tr("Plan (MW)"), 0, 0};
    content.whenEmpty = Text::tr("The case has no AS Plan. Import one, or add the table as_plan.");
    if (plan.hours.empty())
        return content;
    const Horizon horizon = Horizon::covering({plan.hours.front().start, plan.hours.back().start + Hours(1)});
    for (const Service service : allServices) {
        std::vector<double> mw(horizon.hours, qQNaN());
        for (const PlanHour& hour : plan.hours)
            mw[horizon.indexOf(hour.start)] = hour.planMw[service];
        content.series.push_back(PlotSeries::hourly(serviceName(service), horizon, std::move(mw), serviceInk(service)));
    }
    for (const PlanHour& hour : plan.hours)
        if (!hour.refusal.isEmpty())
            content.bands.push_back({plotX(hour.start), plotX(hour.start + Hours(1)), {}, Ink::Caution});
    return content;
}

class PlanPage : public CurvePage {
public:
    explicit PlanPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("plan_plot")), m_table(new TableView(&lab.desk)),
          m_export(makeButton(Text::tr("Export this day's curves…"), "plan_export")) {
        m_table->setObjectName("plan_table");
        m_controls->addWidget(plainLabel(Text::tr("Click an hour to put its plan on the sliders.")), 1);
        m_controls->addWidget(m_export);
        m_layout->addWidget(makeSplitter(Qt::Vertical, "plan_split", {{m_plot, 1}, {m_table, 1}}), 1);
        connect(m_export, &QPushButton::clicked, this, [this] { exportDay(); });
        connect(m_table, &TableView::currentRowChanged, this, [this](int row) {
            if (row >= 0 && static_cast<size_t>(row) < m_plan.hours.size())
                desk().setTimeCursor(m_plan.hours[row].start);
        });
    }

    void refresh() override {
        const AsdcVariant& working = m_lab.asdc.working();
        const auto wanted = std::pair(working.parameters, desk().grid().table(AsPlanEntry::tableName));
        if (std::exchange(m_shown, wanted) == wanted)
            return;
        m_job.start([inputs = desk().inputs(),
                     working](const Progress& progress) { return runPlanByHour(inputs, {working}, progress); },
                    [this](const Outcome<PlanByHour>& plan) {
                        m_plan = plan ? *plan : PlanByHour();
                        const Report report = planByHourReport({}, m_plan);
                        m_banner->showMessage(report.paragraphs.value(0), Tone::Caution);
                        m_plot->setContent(planChart(m_plan));
                        m_table->setTable(report.tables.front());
                        m_table->setVisible(!m_plan.hours.empty());
                        m_export->setEnabled(!m_plan.hours.empty());
                    });
    }

private:
    void exportDay() {
        const QDate day = operatingDay(desk().timeCursor());
        std::map<Time, AsPlanMw> plans = asPlansByHour(desk().grid());
        std::erase_if(plans, [day](const auto& plan) { return operatingDay(plan.first) != day; });
        const QString path = chooseFileToSave(this, "asdc-" + day.toString(Qt::ISODate), Text::tr("CSV table (*.csv)"));
        if (!path.isEmpty())
            m_writing.start([variant = m_lab.asdc.working(), plans,
                             path](const Progress&) { return exportErcotAsdcs(variant, plans, {}, path); },
                            [this](const Outcome<double>& written) { m_banner->showProblems(written.problems()); });
    }

    Plot* m_plot;
    TableView* m_table;
    QPushButton* m_export;
    PlanByHour m_plan;
    std::pair<AsdcParameters, CaseTablePtr> m_shown;
    Job m_job;
    Job m_writing;
};

} // namespace

Page* makePlanPage(const CurveLab& lab) {
    return new PlanPage(lab);
}

} // namespace nodal
