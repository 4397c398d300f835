#include "widgets/ruc/compare_pane.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/workflow/acting.h"
#include "core/workflow/ruc_runs.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/ruc/ruc_plots.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {

RucComparePane::RucComparePane(Desk& desk)
    : Page(desk), m_choices{new QComboBox, new QComboBox}, m_unmet(new Plot(&desk)), m_recommended(new Plot(&desk)),
      m_report(new ReportView(desk)), m_request(new Banner) {
    auto* row = new QHBoxLayout;
    for (size_t i = 0; i < m_choices.size(); ++i) {
        const QString name = i == 0 ? Text::tr("Before") : Text::tr("After");
        m_choices[i]->setObjectName(i == 0 ? "ruc_before" : "ruc_after");
        m_choices[i]->setAccessibleName(name);
        m_choices[i]->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_choices[i]->setMinimumContentsLength(14);
        row->addWidget(plainLabel(name));
        row->addWidget(m_choices[i], 1);
        connect(m_choices[i], &QComboBox::activated, this,
                [this] { choose(m_choices[0]->currentData().toInt(), m_choices[1]->currentData().toInt()); });
    }
    QPushButton* both = makeButton(Text::tr("Run before and after the delays"), "ruc_before_after");
    connect(both, &QPushButton::clicked, this, &RucComparePane::beforeAndAfterRequested);
    row->addWidget(both);
    m_report->setObjectName("ruc_difference");
    m_request->setObjectName("ruc_request_banner");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addLayout(row);
    layout->addWidget(m_request);
    QSplitter* plots = makeSplitter(Qt::Vertical, "ruc_compare_plots", {{m_unmet, 1}, {m_recommended, 1}});
    layout->addWidget(makeSplitter(Qt::Horizontal, "ruc_compare", {{plots, 1}, {m_report, 1}}), 1);
}

void RucComparePane::choose(int firstId, int secondId) {
    m_chosen = {firstId, secondId};
    markBehind();
}

const StudyRecord* RucComparePane::chosen(size_t side) const {
    return recordOf<RucStudy>(desk().session(), m_choices.at(side)->currentData().toInt());
}

void RucComparePane::refresh() {
    const std::array<int, 2> newest = newestRucPair(desk().session());
    for (size_t i = 0; i < m_choices.size(); ++i) {
        m_choices[i]->clear();
        for (const auto& [id, name] : rucStudyChoices(desk().session()))
            m_choices[i]->addItem(name, id);
        m_choices[i]->setCurrentIndex(m_choices[i]->findData(m_chosen[i] > 0 ? m_chosen[i] : newest[i]));
    }
    m_first.changed();
    m_second.changed();
    const Outcome<RucComparison> comparison =
        m_first && m_second
            ? compareRuc(m_first.result(), m_second.result())
            : Problem::badInput(Text::tr("Two studies are needed. Tick outages on the Outages screen, or issue ODIs, "
                                         "and then press \"Run before and after the delays\"; or run RUC twice."));
    m_request->showMessage({});
    if (!comparison) {
        for (Plot* plot : {m_unmet, m_recommended})
            plot->setContent({.whenEmpty = Text::tr("Choose two studies that share some hours.")});
        m_report->setReport({{}, {describe(comparison.problems())}});
        return;
    }
    m_unmet->setContent(rucUnmetPlot(*comparison));
    m_recommended->setContent(rucRecommendedPlot(*comparison));
    m_report->setReport(comparisonReport(m_second.inputs().grid, *comparison));
    if (comparison->without.size() == 1)
        offerApproval();
}

void RucComparePane::offerApproval() {
    const std::optional<ResourcePeriod> asked = approvableRequest(desk().session(), *m_second.shared());
    if (!asked)
        return;
    const QString resource = asked->resource;
    const Interval hours = asked->within(m_second.result().horizon());
    const QString request = Text::tr("The request is to take %1 Off-Line from %2 to %3.")
                                .arg(resource, rucHourText(hours.start), rucHourText(hours.end));
    m_request->showMessage(request);
    m_request->setAction(Text::tr("Approve…"), [this, request, resource, hours] {
        FormDialog form(this, Text::tr("Request to decommit"), request + u'\n' + m_report->report().paragraphs.value(0),
                        Text::tr("Approve"));
        const QLineEdit* why = form.addText("why", Text::tr("Reason"));
        form.execStep(desk(), [&] { return approveDecommitRequest(desk().inputs(), resource, hours, why->text()); });
    });
}

} // namespace nodal
