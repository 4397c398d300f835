#include "widgets/outages/requests_page.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"

#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace nodal {

RequestsPage::RequestsPage(Desk& desk)
    : Page(desk),
      m_bar(new StudyBar(desk, RequestsStudy(), Text::tr("Judge the requests"), [] { return RequestOptions(); })),
      m_table(linkedPart<TableView>(desk, "requests")),
      m_approveButton(makeButton(Text::tr("Approve…"), "approve", true)),
      m_rejectButton(makeButton(Text::tr("Reject…"), "reject")) {
    m_table->addControl(m_rejectButton);
    m_table->addControl(m_approveButton);
    setParts({m_bar, m_table});
    connect(m_approveButton, &QPushButton::clicked, this, [this] { decide(true); });
    connect(m_rejectButton, &QPushButton::clicked, this, [this] { decide(false); });
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        for (QPushButton* button : {m_approveButton, m_rejectButton})
            button->setEnabled(currentFinding() != nullptr);
    });
}

const RequestFinding* RequestsPage::currentFinding() const {
    const QString id = m_table->currentKey();
    return m_study && requestedOutages(desk().grid()).contains(id)
               ? findBy(m_study.result().findings, &RequestFinding::outage, id)
               : nullptr;
}

void RequestsPage::refresh() {
    if (m_study.changed())
        m_table->setTable(
            (m_study ? requestsReport(m_study.inputs(), m_study.result()) : requestsReport(desk().inputs(), {}))
                .tables.front());
    for (QPushButton* button : {m_approveButton, m_rejectButton})
        button->setEnabled(currentFinding() != nullptr);
    // Each approval changes what the next would do.
    const bool isWanted = m_study ? m_study.isStale() : !requestedOutages(desk().grid()).isEmpty();
    if (const int revision = desk().session().revision();
        isWanted && std::exchange(m_askedAtRevision, revision) != revision)
        m_bar->run();
}

void RequestsPage::decide(bool approves) {
    const RequestFinding finding = *currentFinding();
    const Outage outage = *Fleet(desk().grid()).outage(finding.outage);
    QString text = outageText(outage) + ". " + findingText(finding);
    if (finding.nearestStart)
        text += u' ' + Text::tr("The nearest safe start is %1.").arg(displayTime(*finding.nearestStart));
    const QString verb = approves ? Text::tr("Approve") : Text::tr("Reject");
    FormDialog form(this, verb, text, verb);
    const TimeEdit* start = approves ? form.addTime("start", Text::tr("Start"), outage.start) : nullptr;
    const QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    if (approves)
        form.addConsequence(desk(), [&] { return approveOutage(desk().inputs(), outage.id, start->time(), "-"); });
    form.execStep(desk(), [&] {
        return approves ? approveOutage(desk().inputs(), outage.id, start->time(), reason->text())
                        : rejectOutage(desk().inputs(), outage.id, reason->text());
    });
}

} // namespace nodal
