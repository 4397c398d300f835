#include "core/base/text.h"
#include "core/day/impact.h"
#include "core/fleet/outage_moves.h"
#include "core/session/audit.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/outages/study_pages.h"

#include <QComboBox>
#include <QDateEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nodal {
namespace {

PlotContent impactPlot(const Impact& impact, const ReportTable& figures, const QString& title, const PlotAxis& axis,
                       double DayHour::*figure) {
    PlotContent plot{title, true, {}, axis};
    for (const OperatingDay* day : {&impact.without, &impact.with}) {
        const bool isWith = day == &impact.with;
        std::vector<double> values;
        values.reserve(day->hours.size());
        for (const DayHour& hour : day->hours)
            values.push_back(hour.*figure);
        const Horizon hours{day->hours.at(0).start, static_cast<int>(values.size())};
        plot.series.push_back(PlotSeries::hourly(figures.columns.at(isWith ? 2 : 1).title, hours, std::move(values),
                                                 isWith ? Ink::Blue : Ink::Slate));
        plot.series.back().isDashed = !isWith;
    }
    return plot;
}

class ImpactPage : public Page {
public:
    explicit ImpactPage(Desk& desk);

private:
    ImpactOptions options() const;
    void reset() override;
    void refresh() override;

    StudyWatch<ImpactStudy> m_study{desk()};
    QDateEdit* m_day = new QDateEdit;
    QComboBox* m_question = new QComboBox;
    QLabel* m_headline = plainLabel();
    QPushButton* m_export = makeButton(Text::tr("Export…"), "export_impact");
    QTabWidget* m_tables = new QTabWidget;
    Plot* m_prices = linkedPart<Plot>(desk(), "impact_prices");
    Plot* m_reserve = linkedPart<Plot>(desk(), "impact_reserve");
};

ImpactPage::ImpactPage(Desk& desk) : Page(desk) {
    auto* bar = new StudyBar(desk, ImpactStudy(), Text::tr("Work out the impact"), [this] { return options(); });
    m_day->setObjectName("impact_day");
    m_day->setDisplayFormat("yyyy-MM-dd");
    m_question->setObjectName("impact_question");
    m_question->addItem(Text::tr("The instructed and ticked delays"));
    for (const QString& name : RuleSet::builtInNames())
        m_question->addItem(Text::tr("The rule set %1").arg(name), name);
    bar->addOption(Text::tr("Operating Day"), m_day);
    bar->addOption(Text::tr("Impact of"), m_question);
    bar->addTrailing(m_export);
    QFont strong = m_headline->font();
    strong.setBold(true);
    m_headline->setFont(strong);
    m_headline->setObjectName("impact_headline");
    m_tables->setObjectName("impact_tables");
    m_tables->setAccessibleName(Text::tr("Tables"));
    m_tables->setDocumentMode(true);
    for (const ReportTable& table : impactReport(desk.inputs(), {}).tables) {
        auto* view = new TableView(&desk);
        view->setTitleVisible(false);
        m_tables->addTab(view, table.title);
    }
    QSplitter* plots = makeSplitter(Qt::Vertical, "impact_plots", {{m_prices, 1}, {m_reserve, 1}});
    setParts({bar, m_headline, makeSplitter(Qt::Horizontal, "impact_columns", {{m_tables, 1}, {plots, 1}})});
    connect(m_export, &QPushButton::clicked, this, [this] {
        const Outcome<Report> report = storedReport(this->desk().session(), m_study.record());
        if (report)
            exportReportAs(this, *report);
        else
            emit this->desk().problemsRaised(report.problems());
    });
    ImpactPage::reset();
}

ImpactOptions ImpactPage::options() const {
    ImpactOptions options{m_day->date()};
    if (const Outcome<RuleSet> rules = RuleSet::builtIn(m_question->currentData().toString()))
        options.withRules = rules->toJsonObject();
    else
        options.delay = instructedOutages(desk().grid()) + desk().whatIfDelays();
    return options;
}

void ImpactPage::reset() {
    m_day->setDate(dayOfInterest(desk().grid()));
    m_question->setCurrentIndex(0);
}

void ImpactPage::refresh() {
    if (!m_study.changed())
        return;
    const QString prompt = Text::tr("Press Work out the impact (F5) to run the day without the delays and with them.");
    const Report report = m_study ? impactReport(m_study.inputs(), m_study.result()) : Report{{}, {prompt}};
    m_headline->setText(report.paragraphs.front());
    m_export->setEnabled(static_cast<bool>(m_study));
    for (int i = 0; i < m_tables->count(); ++i)
        static_cast<TableView*>(m_tables->widget(i))
            ->setTable(m_study ? report.tables.at(i)
                               : ReportTable{.title = m_tables->tabText(i),
                                             .whenEmpty = Text::tr("Run the study to see this.")});
    if (!m_study) {
        for (const auto& [plot, title] :
             {std::pair(m_prices, Text::tr("Real-time price")), {m_reserve, Text::tr("Least PRC")}})
            plot->setContent({.title = title, .whenEmpty = Text::tr("Run the study to see this.")});
        return;
    }
    const Impact& impact = m_study.result();
    const ReportTable& figures = report.tables.at(static_cast<size_t>(ImpactTable::Figures));
    m_day->setDate(impact.with.day);
    m_prices->setContent(impactPlot(impact, figures, Text::tr("Real-time price"), {"$/MWh"}, &DayHour::price));
    m_reserve->setContent(impactPlot(impact, figures, Text::tr("Least PRC"), {"MW", 0, 0}, &DayHour::leastPrcMw));
}

} // namespace

Page* makeImpactPage(Desk& desk) {
    return new ImpactPage(desk);
}

} // namespace nodal
