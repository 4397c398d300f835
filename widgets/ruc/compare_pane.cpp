#include "widgets/ruc/compare_pane.h"

#include "core/base/text.h"
#include "core/ruc/ruc_review.h"
#include "core/ruc/ruc_sentences.h"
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
    : RucPane(desk), m_choices{new QComboBox, new QComboBox}, m_unmet(new Plot(&desk)), m_recommended(new Plot(&desk)),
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
        connect(m_choices[i], &QComboBox::activated, this, [this] {
            choose(m_choices[0]->currentData().toInt(), m_choices[1]->currentData().toInt());
            compare();
        });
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
}

void RucComparePane::forget() {
    m_chosen = {};
    m_studies = {};
}

void RucComparePane::showCase() {
    const std::vector<std::pair<int, QString>> choices = rucStudyChoices(desk().session());
    // Runs that go side by side may end in either order.
    const bool isSwapped = !choices.empty() && desk().session().study(choices[0].first)->label == beforeDelaysLabel;
    for (size_t i = 0; i < m_choices.size(); ++i) {
        m_choices[i]->clear();
        for (const auto& [id, name] : choices)
            m_choices[i]->addItem(name, id);
        const int byDefault = (i == 0) != isSwapped ? 1 : 0;
        m_choices[i]->setCurrentIndex(m_chosen[i] > 0 ? m_choices[i]->findData(m_chosen[i]) : byDefault);
    }
    compare();
}

void RucComparePane::compare() {
    for (size_t i = 0; i < m_choices.size(); ++i)
        if (const int id = m_choices[i]->currentData().toInt(); !m_studies[i] || m_studies[i]->record.id != id)
            m_studies[i] = loadRuc(desk(), id);
    const Outcome<RucComparison> comparison =
        m_studies[0] && m_studies[1]
            ? compareRuc(m_studies[0]->result, m_studies[1]->result)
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
    m_report->setReport(comparisonReport(m_studies[1]->inputs.grid, *comparison));
    if (comparison->without.size() == 1)
        offerApproval();
}

void RucComparePane::offerApproval() {
    const RucResult& without = m_studies[1]->result;
    const QString resource = without.options.keepOff.back().resource;
    const Interval hours = without.options.keepOff.back().within(without.horizon());
    if (!without.options.keepOff.back().start || desk().session().isStale(m_studies[1]->record) ||
        !approveDecommitRequest(desk().inputs(), resource, hours, {}))
        return;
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
