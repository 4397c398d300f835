#include "core/base/text.h"
#include "core/sced/sced_day.h"
#include "core/sced/sced_study.h"
#include "core/sced/studies/constraint_summary.h"
#include "core/sced/studies/shadow_cap_study.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/dispatch/period_pages.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace nodal {
namespace {

class ShadowCapsPage : public Page {
public:
    explicit ShadowCapsPage(Desk& desk)
        : Page(desk), m_constraint(new QLineEdit), m_contingency(new QLineEdit), m_bias(new QSpinBox),
          m_days(new QSpinBox), m_use(makeButton(Text::tr("Set cap…"), "set_cap")), m_report(new ReportView(desk)) {
        m_constraint->setObjectName("cap_constraint");
        m_contingency->setObjectName("cap_contingency");
        m_contingency->setPlaceholderText(Text::tr("Base case"));
        for (QLineEdit* edit : {m_constraint, m_contingency})
            edit->setMaximumWidth(100);
        m_bias->setRange(0, 9999);
        m_bias->setSuffix(QStringLiteral(" MW"));
        m_bias->setToolTip(Text::tr("The frequency bias, in MW for 0.1 Hz, for the IROL cap."));
        m_days->setRange(0, 31);
        m_days->setValue(1);
        m_days->setToolTip(Text::tr("How many days of SCED to run, for the trigger and the net margin."));
        auto* bar = new StudyBar(desk, ShadowCapStudy(), Text::tr("Work out"), [this] { workOut(); });
        bar->addOption(Text::tr("Constraint"), m_constraint);
        bar->addOption(Text::tr("Contingency"), m_contingency);
        bar->addOption(Text::tr("Frequency bias"), m_bias);
        bar->addOption(Text::tr("Days"), m_days);
        bar->addTrailing(m_use);
        setParts({bar, m_report});
        connect(m_use, &QPushButton::clicked, this, &ShadowCapsPage::setCap);
    }

    void refresh() override {
        suggestConstraint();
        if (!m_study.changed())
            return;
        m_use->setEnabled(static_cast<bool>(m_study));
        m_report->setReport(
            m_study ? shadowCapReport(m_study.inputs(), m_study.result())
                    : Report{Text::tr("What each cap pays for"),
                             {prompt()},
                             {capReachTable(desk().inputs().rules.get<ScedRules>().caps, {0.01, 0.02, 0.6}, 150)}});
    }

private:
    static QString prompt() {
        return Text::tr(
            "Name a branch or a generic constraint, or select one on another tab, and press Work out (F5).");
    }

    // The selected branch, or else the summary's first, with the contingency under which it last bound.
    void suggestConstraint() {
        const Network* network = desk().grid().network.get();
        const auto summary = desk().latest<ConstraintStudy>();
        const bool takesWorst = m_constraint->text().isEmpty() && summary && !summary->result.constraints.empty() &&
                                network && network->branchIndex(desk().selection()) < 0;
        const QString selected = takesWorst ? summary->result.constraints.front().constraint : desk().selection();
        if (selected == m_suggested || !network || network->branchIndex(selected) < 0)
            return;
        m_suggested = selected;
        m_constraint->setText(selected);
        m_contingency->clear();
        if (summary)
            if (const ConstraintMonth* found =
                    findBy(summary->result.constraints, &ConstraintMonth::constraint, selected))
                return m_contingency->setText(found->contingency);
        if (const auto run = desk().latest<ScedStudy>())
            if (const BindingConstraint* found = findBy(run->result.constraints, &BindingConstraint::element, selected))
                m_contingency->setText(found->contingency);
    }

    void workOut() {
        if (m_constraint->text().trimmed().isEmpty())
            return m_constraint->setFocus();
        const auto run = desk().latest<ScedStudy>();
        desk().run<ShadowCapStudy>({.constraint = m_constraint->text().trimmed(),
                                    .contingency = m_contingency->text().trimmed(),
                                    .at = run ? std::optional(run->result.time) : std::nullopt,
                                    .biasMw = static_cast<double>(m_bias->value()),
                                    .days = m_days->value()});
    }

    void setCap() {
        const ShadowCaps caps = m_study.result();
        FormDialog form(
            this, Text::tr("Set a Shadow Price cap"),
            Text::tr("SCED will use this cap for constraint %1, on the intact grid and after every contingency.")
                .arg(caps.constraint),
            Text::tr("Set cap"));
        const QDoubleSpinBox* cap =
            form.addNumber("cap", Text::tr("Cap ($/MW)"), caps.irresolvableCap.value_or(caps.capInForce), 1, 1e6, 2);
        const QCheckBox* isGeneric = form.addFlag("generic", Text::tr("Put the generic cap back."));
        form.execStep(desk(), [&] {
            return setShadowPriceCap(desk().inputs(), caps.constraint,
                                     isGeneric->isChecked() ? std::nullopt : std::optional(cap->value()));
        });
    }

    QLineEdit* m_constraint;
    QLineEdit* m_contingency;
    QSpinBox* m_bias;
    QSpinBox* m_days;
    QPushButton* m_use;
    ReportView* m_report;
    QString m_suggested;
    StudyWatch<ShadowCapStudy> m_study{desk()};
};

} // namespace

Page* makeShadowCapsPage(Desk& desk) {
    return new ShadowCapsPage(desk);
}

} // namespace nodal
