#include "widgets/ruc/findings_panes.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_report.h"
#include "core/ruc/ruc_comparison.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/ruc/ruc_forms.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nodal {
namespace {

ReportTable awaitingRun(const QString& title) {
    return {title, {}, {}, Text::tr("Choose a period and press Run RUC.")};
}

} // namespace

RucLimitsPane::RucLimitsPane(const RucBench& bench)
    : Page(bench.desk), m_bench(bench), m_study(bench.desk, bench.shown), m_violations(new TableView(&desk())),
      m_binding(new TableView(&desk())), m_hours(new TableView(&desk())), m_islands(new TableView(&desk())),
      m_details(new QTabWidget),
      m_delayButton(makeButton(Text::tr("What if those outages were delayed?"), "ruc_delay_relief")) {
    m_violations->setObjectName("ruc_violations");
    m_violations->addControl(m_delayButton);
    m_details->setAccessibleName(Text::tr("Details"));
    for (const auto& [table, title] : {std::pair(m_binding, Text::tr("Binding limits")),
                                       {m_hours, Text::tr("By hour")},
                                       {m_islands, Text::tr("Islands")}}) {
        table->setTitleVisible(false);
        m_details->addTab(table, title);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(
        makeSplitter(Qt::Vertical, "ruc_limits",
                     {{withExplanationLine(m_violations, Text::tr("Select a row to see what would relieve it.")), 2},
                      {m_details, 3}}));

    connect(m_violations, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            desk().setTimeCursor(m_study.result().horizon().at(m_study.result().violations.at(row).hour));
        enableButtons();
    });
    connect(m_binding, &TableView::currentRowChanged, this, [this](int row) {
        constexpr int dearestHourColumn = 2;
        if (row >= 0)
            desk().setTimeCursor(std::get<Time>(m_binding->model().table().rows.at(row).cells.at(dearestHourColumn)));
    });
    connect(m_delayButton, &QPushButton::clicked, this, [this] {
        RucOptions options = optionsToRepeat(m_study.result());
        options.delay += relievingOutages();
        m_bench.runWhatIf(options);
    });
}

QStringList RucLimitsPane::relievingOutages() const {
    QStringList outages;
    if (m_study && m_violations->currentRow() >= 0)
        for (const RucRelief& relief : m_study.result().violations.at(m_violations->currentRow()).relief)
            if (!relief.outage.isEmpty())
                outages << relief.outage;
    return outages;
}

void RucLimitsPane::refresh() {
    if (m_study.changed())
        showStudy();
    enableButtons();
}

void RucLimitsPane::showStudy() {
    const auto shown = m_study.shared();
    m_violations->setTable(shown ? rucViolationTable(shown->inputs.grid, shown->result)
                                 : awaitingRun(Text::tr("Shortfalls and overloads")));
    m_binding->setTable(shown ? rucBindingTable(shown->inputs.grid, shown->result)
                              : awaitingRun(Text::tr("Binding limits")));
    m_hours->setTable(shown ? rucHourTable(shown->result) : awaitingRun(Text::tr("By hour")));
    m_islands->setTable(shown ? rucIslandTable(shown->result) : awaitingRun(Text::tr("Islands")));
    if (shown && shown->result.binding.empty() && m_details->currentWidget() == m_binding)
        m_details->setCurrentWidget(m_hours);
    if (m_violations->currentRow() < 0)
        m_violations->selectRow(0);
}

void RucLimitsPane::enableButtons() {
    m_delayButton->setEnabled(!relievingOutages().isEmpty() && !m_study.isStale());
}

RucPassedOverPane::RucPassedOverPane(const RucBench& bench)
    : Page(bench.desk), m_bench(bench), m_study(bench.desk, bench.shown), m_table(new TableView(&desk())),
      m_withButton(makeButton(Text::tr("What if it were committed?"), "ruc_with")),
      m_requestButton(makeButton(Text::tr("Study a request to decommit…"), "ruc_request")) {
    m_table->setObjectName("ruc_passed_over");
    m_table->addControl(m_withButton);
    m_table->addControl(m_requestButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(withExplanationLine(m_table, Text::tr("Select a Resource to see why it stays off.")));
    connect(m_table, &TableView::currentRowChanged, this, [this] { enableButtons(); });
    connect(m_withButton, &QPushButton::clicked, this, [this] { studyWith(); });
    connect(m_requestButton, &QPushButton::clicked, this, [this] { studyRequest(); });
}

void RucPassedOverPane::refresh() {
    if (m_study.changed())
        showStudy();
    enableButtons();
}

void RucPassedOverPane::showStudy() {
    m_table->setTable(m_study ? rucPassedOverTable(m_study.inputs(), m_study.result())
                              : awaitingRun(Text::tr("Passed over")));
}

void RucPassedOverPane::enableButtons() {
    const bool isCurrent = m_study && !m_study.isStale();
    const int row = m_table->currentRow();
    const PassCause cause = isCurrent && row >= 0 ? m_study.result().passedOver.at(row).cause : PassCause::Unavailable;
    m_withButton->setEnabled(cause != PassCause::Unavailable && cause != PassCause::MinDownTime);
    m_requestButton->setEnabled(isCurrent);
}

// It is kept on for its tightest hour only, and RUC places the rest of its run.
void RucPassedOverPane::studyWith() {
    const RucResult& result = m_study.result();
    const PassedOver& passed = result.passedOver.at(m_table->currentRow());
    RucOptions options = optionsToRepeat(result);
    options.keepOn.push_back({passed.resource, result.horizon().at(passed.hour), result.horizon().at(passed.hour + 1)});
    m_bench.runWhatIf(options);
}

void RucPassedOverPane::studyRequest() {
    const auto shown = m_study.shared();
    FormDialog form(
        this, Text::tr("Request to decommit"),
        Text::tr("A QSE asks to take a Resource Off-Line. RUC is run again without it, and compared with this study."),
        Text::tr("Study"));
    const ResourceHoursFields fields(form, desk(), shown->result.horizon().interval());
    if (form.execChecked([&] { return fields.problems(); }))
        m_bench.runWhatIf(optionsWithout(shown->result, {fields.resource(), fields.hours().start, fields.hours().end}));
}

} // namespace nodal
