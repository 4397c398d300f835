#include "widgets/overview/what_if_page.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"
#include "widgets/overview/outlook_plots.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

// Each Resource and branch may trip, and each planned outage that is still to come may not be taken.
std::optional<GridChange> eventOn(const Case& grid, const QString& key) {
    const Fleet fleet(grid);
    if (const int r = fleet.rowOf(key); r >= 0)
        return GridChange{.kind = ChangeKind::Trip, .resource = fleet.plantName(r)};
    if (const Outage* outage = fleet.outage(key); outage && outage->isInForce() && outage->type != OutageType::Forced)
        return GridChange{.kind = ChangeKind::MoveOutage, .outage = key};
    if (grid.network && grid.network->branchIndex(key) >= 0)
        return GridChange{.kind = ChangeKind::Trip, .branch = key};
    return std::nullopt;
}

} // namespace

WhatIfPage::WhatIfPage(Desk& desk)
    : Page(desk), m_runsStudies(new QCheckBox(Text::tr("With RUC and SCED"))), m_verdict(new Banner),
      m_margin(linkedPart<Plot>(desk, "what_if_margin")),
      m_bar(new StudyBar(desk, StressStudy(), Text::tr("Run the stress test"),
                         [this] {
                             return StressOptions{m_runsStudies->isChecked(), draft()};
                         })),
      m_table(linkedPart<TableView>(desk, "stress")) {
    m_verdict->setObjectName("what_if_verdict");
    m_runsStudies->setObjectName("stress_studies");
    m_bar->addOption({}, m_runsStudies);
    auto* below = new QWidget;
    auto* column = new QVBoxLayout(below);
    column->setContentsMargins({});
    column->addWidget(m_bar);
    column->addWidget(m_table, 1);
    setParts({makeControls(), m_verdict, makeSplitter(Qt::Vertical, "what_if", {{m_margin, 1}, {below, 1}})});
    connect(&desk, &Desk::selectionChanged, this, &WhatIfPage::offerSelection);
}

QWidget* WhatIfPage::makeControls() {
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    for (const auto& [kind, name] : {std::pair(ChangeKind::Load, Text::tr("Load")),
                                     {ChangeKind::Wind, Text::tr("Wind")},
                                     {ChangeKind::Solar, Text::tr("Solar")}}) {
        QDoubleSpinBox* box = m_percents[kind] = new QDoubleSpinBox;
        box->setObjectName("what_if_" + codeOf(kind));
        box->setAccessibleName(name);
        box->setDecimals(1);
        box->setRange(-100, 100);
        box->setSingleStep(kind == ChangeKind::Load ? 1 : 10);
        box->setSuffix(QStringLiteral("%"));
        connect(box, &QDoubleSpinBox::valueChanged, this, &WhatIfPage::showDraft);
        row->addWidget(new QLabel(name));
        row->addWidget(box);
    }
    m_equipment = new QComboBox;
    m_equipment->setObjectName("what_if_equipment");
    m_equipment->setEditable(true);
    m_equipment->setInsertPolicy(QComboBox::NoInsert);
    m_equipment->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_equipment->setAccessibleName(Text::tr("Resource, branch or outage"));
    m_equipment->lineEdit()->setPlaceholderText(m_equipment->accessibleName());
    m_equipment->setToolTip(Text::tr("A Resource or a branch trips; an outage moves or is not taken. What you select "
                                     "on any screen is offered here."));
    m_kept = new QComboBox;
    m_kept->setObjectName("what_if_kept");
    m_kept->setPlaceholderText(Text::tr("Kept scenarios"));
    m_kept->setAccessibleName(m_kept->placeholderText());
    m_kept->setMinimumContentsLength(16);
    QPushButton* add = makeButton(Text::tr("Add"), "what_if_add");
    QPushButton* clear = makeButton(Text::tr("Clear"), "what_if_clear");
    m_keepButton = makeButton(Text::tr("Keep as…"), "what_if_keep");
    row->addWidget(m_equipment, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{add, clear, m_keepButton, m_kept})
        row->addWidget(control);
    connect(add, &QPushButton::clicked, this, &WhatIfPage::addChosenEvent);
    connect(clear, &QPushButton::clicked, this, [this] { setDraft({}); });
    connect(m_keepButton, &QPushButton::clicked, this, &WhatIfPage::askToKeep);
    connect(m_kept, &QComboBox::activated, this, [this](int index) {
        if (const Outcome<Scenario> scenario = desk().grid().rows<SavedScenario>().at(index).scenario())
            setDraft(*scenario);
    });
    return controls;
}

Scenario WhatIfPage::draft() const {
    Scenario scenario;
    for (const auto& [kind, box] : m_percents)
        if (box->value() != 0)
            scenario.push_back({.kind = kind, .percent = box->value()});
    scenario.insert(scenario.end(), m_events.begin(), m_events.end());
    return scenario;
}

void WhatIfPage::setDraft(const Scenario& scenario) {
    m_events = scenario;
    for (const auto& [kind, box] : m_percents) {
        const auto plain = std::ranges::find_if(m_events, [kind = kind](const GridChange& change) {
            return change.kind == kind && std::abs(change.percent.value_or(1e3)) <= 100 && !change.start && !change.end;
        });
        const QSignalBlocker quiet(box);
        box->setValue(plain == m_events.end() ? 0 : *plain->percent);
        if (plain != m_events.end())
            m_events.erase(plain);
    }
    showDraft();
}

void WhatIfPage::offerSelection() {
    if (eventOn(desk().grid(), desk().selection()))
        m_equipment->setCurrentText(desk().selection());
}

void WhatIfPage::addChosenEvent() {
    const QString key = m_equipment->currentText().trimmed();
    std::optional<GridChange> event = eventOn(desk().grid(), key);
    if (!event)
        return m_verdict->showMessage(Text::tr("Name a Resource, a branch by its number, or a planned outage."),
                                      Tone::Caution);
    if (const Outage* outage = Fleet(desk().grid()).outage(event->outage)) {
        FormDialog form(this, Text::tr("What if"), outageText(*outage), Text::tr("Add"));
        const QCheckBox* isMoved =
            form.addFlag("moved", Text::tr("It moves to this start. Otherwise it is not taken."));
        const TimeEdit* start = form.addTime("start", Text::tr("New start"), outage->start + Hours(24));
        if (!form.execChecked({}))
            return;
        event->start = isMoved->isChecked() ? std::optional(start->time()) : std::nullopt;
    }
    m_events.push_back(*event);
    m_equipment->clearEditText();
    showDraft();
}

void WhatIfPage::showDraft() {
    const Scenario scenario = draft();
    m_keepButton->setEnabled(!scenario.empty() || m_kept->count() > 0);
    const Outcome<Inputs> supposed = scenario.empty() ? Problems() : withScenario(desk().inputs(), scenario);
    const Outlook ahead = supposed ? outlook(supposed->grid) : Outlook();
    m_margin->setContent(marginOutlookPlot(m_forecast, desk().grid(), supposed ? &ahead : nullptr));
    if (scenario.empty())
        m_verdict->showMessage(Text::tr("Change the load, wind or sun, or add a trip. Nothing here changes the case."));
    else if (!supposed)
        m_verdict->showProblems(supposed.problems());
    else if (const std::optional<int> worst = ahead.worstHour())
        m_verdict->showMessage(scenarioText(scenario) + ". " +
                                   Text::tr("Worst margin: %1 at %2")
                                       .arg(formatMw(*ahead.marginMw(*worst)), displayTime(ahead.horizon.at(*worst))) +
                                   u'.',
                               ahead.tone(*worst));
}

void WhatIfPage::askToKeep() {
    const Scenario scenario = draft();
    FormDialog form(this, Text::tr("Keep a scenario"),
                    scenario.empty() ? Text::tr("With no change, the scenario of this name is forgotten.")
                                     : scenarioText(scenario),
                    Text::tr("Record"));
    const QLineEdit* name = form.addText("name", Text::tr("Name"), m_kept->currentText());
    form.execStep(desk(), [&] { return keepScenario(desk().inputs(), name->text(), scenario); });
}

void WhatIfPage::reset() {
    m_forecast = {};
    setDraft({});
}

void WhatIfPage::refresh() {
    const Case& grid = desk().grid();
    m_forecast = outlook(grid);
    QStringList names;
    for (const Resource& resource : grid.rows<Resource>())
        names << resource.name;
    names.sort();
    for (const Outage& outage : Fleet(grid).outages())
        if (outage.end > grid.settings.now && eventOn(grid, outage.id))
            names << outage.id;
    const QString typed = m_equipment->currentText();
    m_equipment->clear();
    m_equipment->addItems(names);
    m_equipment->setCurrentIndex(-1);
    m_equipment->setCurrentText(typed);
    if (typed.isEmpty())
        offerSelection();
    m_kept->clear();
    for (const SavedScenario& saved : grid.rows<SavedScenario>())
        m_kept->addItem(saved.name);
    m_kept->setEnabled(m_kept->count() > 0);
    if (m_study.changed())
        m_table->setTable(
            m_study ? stressReport(m_study.inputs(), m_study.result()).tables.front()
                    : ReportTable{Text::tr("Scenarios"),
                                  {},
                                  {},
                                  Text::tr("The stress test tries the present instructions against the loss of the "
                                           "largest unit, high load, low wind, and your own scenarios.")});
    showDraft();
}

} // namespace nodal
