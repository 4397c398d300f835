#include "widgets/dayahead/dayahead_workspace.h"

#include "core/base/text.h"
#include "core/dam/dam_model.h"
#include "core/dam/dam_publishing.h"
#include "core/dam/dam_study.h"
#include "core/day/operating_day.h"
#include "core/workflow/acting.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/study_bar.h"
#include "widgets/dayahead/dam_pages.h"

#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace nodal {

DayAheadWorkspace::DayAheadWorkspace(Desk& desk)
    : Workspace(desk), m_day(new QDateEdit), m_gapPercent(new QDoubleSpinBox),
      m_exportButton(makeButton(Text::tr("Export all…"), "export_dam")),
      m_publishButton(makeButton(Text::tr("Publish awards…"), "publish_dam")), m_published(new Banner) {
    auto* bar = new StudyBar(desk, DamStudy(), Text::tr("Clear the DAM"),
                             [this] { return DamOptions{.day = m_day->date(), .gap = m_gapPercent->value() / 100}; });
    setMainBar(bar);
    m_day->setObjectName("dam_day");
    m_day->setDisplayFormat("yyyy-MM-dd");
    m_gapPercent->setObjectName("dam_gap");
    m_gapPercent->setRange(0, 20);
    m_gapPercent->setSingleStep(0.1);
    m_gapPercent->setSuffix(QStringLiteral(" %"));
    m_gapPercent->setValue(100 * DamOptions().gap);
    bar->addOption(Text::tr("Operating Day"), m_day);
    bar->addOption(Text::tr("Gap"), m_gapPercent);
    bar->addTrailing(m_exportButton);
    bar->addTrailing(m_publishButton);
    m_published->setObjectName("dam_published");

    makeTabs("day_ahead_tabs", Text::tr("Day-ahead"),
             {{makeDamPricesPage(desk), Text::tr("Prices")},
              {makeDamCommitmentsPage(desk), Text::tr("Commitments")},
              {makeDamAwardsPage(desk), Text::tr("Bids and awards")},
              {makeDamCongestionPage(desk), Text::tr("Congestion")},
              {makeDamCrrPage(desk), Text::tr("CRR feasibility")},
              {makeWholeDayPage(desk, [this] { return m_day->date(); }), Text::tr("Whole day")}});
    tabs().setDocumentMode(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(bar);
    layout->addWidget(m_published);
    layout->addWidget(&tabs(), 1);

    connect(m_day, &QDateEdit::dateChanged, this, &DayAheadWorkspace::showPublishing);
    connect(m_publishButton, &QPushButton::clicked, this, &DayAheadWorkspace::publish);
    connect(m_exportButton, &QPushButton::clicked, this, [this] {
        Report report = damReport(m_study.inputs(), m_study.result());
        report.tables.push_back(damAwardTable(m_study.result()));
        exportReportAs(this, report);
    });
    DayAheadWorkspace::reset();
}

void DayAheadWorkspace::reset() {
    m_day->setDate(std::max(dayOfInterest(desk().grid()), operatingDay(desk().grid().settings.now).addDays(1)));
}

void DayAheadWorkspace::refresh() {
    if (m_study.changed() && m_study)
        m_day->setDate(operatingDay(m_study.result().start));
    m_exportButton->setEnabled(static_cast<bool>(m_study));
    const std::optional<Problem> refusal = m_study ? whyNotActOn(desk().session(), *m_study.shared()) : std::nullopt;
    m_publishButton->setEnabled(m_study && !refusal);
    m_publishButton->setToolTip(refusal ? refusal->cause : QString());
    showPublishing();
}

void DayAheadWorkspace::showPublishing() {
    if (!hasDamAwards(desk().grid(), hoursOf(m_day->date()).interval()))
        return m_published->showMessage({});
    m_published->showMessage(
        Text::tr("The awards for %1 are published, and the COP holds their commitments. RUC is the next step.")
            .arg(m_day->date().toString(Qt::ISODate)));
    m_published->setAction(Text::tr("Open RUC"), [this] { emit desk().workspaceRequested("ruc"); });
}

void DayAheadWorkspace::publish() {
    const auto study = m_study.shared();
    FormDialog form(this, Text::tr("Publish the DAM's awards"),
                    Text::tr("The awards and prices for %1 enter the case, in place of any for that day. Each Resource "
                             "that the DAM committed is shown ON in the COP. Undo takes them out again.")
                        .arg(operatingDay(study->result.start).toString(Qt::ISODate)),
                    Text::tr("Publish"));
    form.execStep(desk(), [&] { return publishStudy(desk().session(), *study); });
}

} // namespace nodal
