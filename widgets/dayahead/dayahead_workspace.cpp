#include "widgets/dayahead/dayahead_workspace.h"

#include "core/base/text.h"
#include "core/dam/dam_model.h"
#include "core/dam/dam_publishing.h"
#include "widgets/common/dialogs.h"
#include "widgets/dayahead/dam_pages.h"
#include "widgets/dayahead/whole_day_page.h"

#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace nodal {

DayAheadWorkspace::DayAheadWorkspace(Desk& desk)
    : Workspace(desk), m_day(new QDateEdit), m_gapPercent(new QDoubleSpinBox),
      m_bar(new StudyBar(desk, "dam", Text::tr("Clear the DAM"),
                         [this, &desk] {
                             desk.runStudy("dam", toJson(DamOptions{m_day->date(), m_gapPercent->value() / 100}));
                         })),
      m_exportButton(makeButton(Text::tr("Export all…"), "exportDam")),
      m_publishButton(makeButton(Text::tr("Publish awards…"), "publishDam")), m_published(new Banner),
      m_tabs(new QTabWidget), m_wholeDay(new WholeDayPage(desk, [this] { return m_day->date(); })) {
    m_day->setObjectName("damDay");
    m_day->setDisplayFormat("yyyy-MM-dd");
    m_gapPercent->setObjectName("damGap");
    m_gapPercent->setRange(0, 20);
    m_gapPercent->setSingleStep(0.1);
    m_gapPercent->setSuffix(QStringLiteral(" %"));
    m_gapPercent->setValue(100 * DamOptions().gap);
    m_bar->addOption(Text::tr("Operating Day"), m_day);
    m_bar->addOption(Text::tr("Gap"), m_gapPercent);
    m_bar->addTrailing(m_exportButton);
    m_bar->addTrailing(m_publishButton);
    m_published->setObjectName("damPublished");

    m_tabs->setObjectName("dayAheadTabs");
    m_tabs->setAccessibleName(Text::tr("Day-ahead"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(makeDamPricesPage(desk), Text::tr("Prices"));
    m_tabs->addTab(makeDamCommitmentsPage(desk), Text::tr("Commitments"));
    m_tabs->addTab(makeDamAwardsPage(desk), Text::tr("Bids and awards"));
    m_tabs->addTab(makeDamCongestionPage(desk), Text::tr("Congestion"));
    m_tabs->addTab(makeDamCrrPage(desk), Text::tr("CRR feasibility"));
    m_tabs->addTab(m_wholeDay, Text::tr("Whole day"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    layout->addWidget(m_published);
    layout->addWidget(m_tabs, 1);

    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { refresh(); });
    connect(m_day, &QDateEdit::dateChanged, this, &DayAheadWorkspace::showPublishing);
    connect(m_publishButton, &QPushButton::clicked, this, &DayAheadWorkspace::publish);
    connect(m_exportButton, &QPushButton::clicked, this, [this] {
        Report report = m_study->report;
        report.tables.push_back(damAwardTable(m_study->result));
        exportReportAs(this, report);
    });
    DayAheadWorkspace::reset();
}

void DayAheadWorkspace::runMainStudy() {
    if (m_tabs->currentWidget() == m_wholeDay)
        m_wholeDay->run();
    else
        m_bar->run();
}

void DayAheadWorkspace::reset() {
    m_study.reset();
    m_studyId = -1;
    m_wholeDay->reset();
    const Outcome<Horizon> hours = damHours(desk().grid(), {});
    m_day->setDate(hours ? operatingDay(hours->start) : operatingDay(desk().grid().settings.now).addDays(1));
}

void DayAheadWorkspace::refresh() {
    readNewestStudy();
    showPublishing();
    if (auto* page = dynamic_cast<DamPage*>(m_tabs->currentWidget()))
        page->setStudy(m_study);
    else
        m_wholeDay->refresh();
}

void DayAheadWorkspace::readNewestStudy() {
    const StudyRecord* record = desk().session().latest("dam");
    if (const qint64 id = record ? record->id : -1; std::exchange(m_studyId, id) == id)
        return;
    m_study.reset();
    if (std::optional<StudyView<DamResult>> view = desk().view<DamResult>(record)) {
        const Inputs inputs = desk().inputsOf(view->record);
        Report report = damReport(inputs, view->result);
        m_study = std::make_shared<const ShownDam>(ShownDam{inputs, std::move(view->result), std::move(report)});
        m_day->setDate(operatingDay(m_study->result.start));
    }
}

void DayAheadWorkspace::showPublishing() {
    const StudyRecord* record = desk().session().latest("dam");
    m_exportButton->setEnabled(m_study != nullptr);
    m_publishButton->setEnabled(m_study && record && !desk().session().isStale(*record));
    if (!hasDamAwards(desk().grid(), hoursOf(m_day->date()).interval()))
        return m_published->showMessage({});
    m_published->showMessage(
        Text::tr("The awards for %1 are published, and the COP holds their commitments. RUC is the next step.")
            .arg(m_day->date().toString(Qt::ISODate)));
    m_published->setAction(Text::tr("Open RUC"), [this] { emit desk().workspaceRequested("ruc"); });
}

void DayAheadWorkspace::publish() {
    const std::shared_ptr<const ShownDam> study = m_study;
    FormDialog form(this, Text::tr("Publish the DAM's awards"),
                    Text::tr("The awards and prices for %1 enter the case, in place of any for that day. Each Resource "
                             "that the DAM committed is shown ON in the COP. Undo takes them out again.")
                        .arg(operatingDay(study->result.start).toString(Qt::ISODate)),
                    Text::tr("Publish"));
    form.execStep(desk(), [&] { return publishDam(desk().inputs(), study->result); });
}

} // namespace nodal
