#include "widgets/ruc/period_controls.h"

#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/time_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace nodal {

RucPeriodControls::RucPeriodControls(Desk& desk, StudyBar& bar)
    : QObject(&bar), m_desk(desk), m_choice(new QComboBox), m_start(new TimeEdit), m_hours(new QSpinBox) {
    m_choice->setObjectName("ruc_period");
    m_choice->addItems({Text::tr("DRUC: tomorrow"), Text::tr("HRUC: from now"), Text::tr("WRUC: the week"),
                        Text::tr("Emergency day"), Text::tr("Other hours")});
    m_start->setObjectName("ruc_start");
    m_start->setAccessibleName(Text::tr("First hour"));
    m_hours->setObjectName("ruc_hours");
    m_hours->setAccessibleName(Text::tr("Hours"));
    m_hours->setRange(1, mostRucHours);
    m_hours->setSuffix(" h");
    QPushButton* search = makeButton(Text::tr("Options…"), "ruc_options");
    bar.addOption(Text::tr("Period"), m_choice);
    bar.addOption({}, m_start);
    bar.addOption({}, m_hours);
    bar.addTrailing(search);

    connect(m_choice, &QComboBox::currentIndexChanged, this, [this] {
        m_isPicked = true;
        refresh();
    });
    connect(m_start, &TimeEdit::timeEdited, this, [this] { m_choice->setCurrentIndex(otherHours); });
    connect(m_hours, &QSpinBox::valueChanged, this, [this] { m_choice->setCurrentIndex(otherHours); });
    connect(search, &QPushButton::clicked, this, [this] { editSearch(); });
    connect(&desk, &Desk::whatIfDelaysChanged, this, [this] { refresh(); });
}

Outcome<RucPeriod> RucPeriodControls::period() const {
    if (m_choice->currentIndex() != otherHours)
        return rucPeriodOf(m_desk.inputs(), static_cast<RucHours>(m_choice->currentIndex()));
    return m_start->problems().empty()
               ? rucPeriod(m_desk.inputs(), {.start = m_start->time(), .hours = m_hours->value()})
               : m_start->problems();
}

void RucPeriodControls::refresh() {
    const std::array quiet{QSignalBlocker(m_choice), QSignalBlocker(m_hours)};
    if (!m_isPicked)
        m_choice->setCurrentIndex(
            static_cast<int>(suggestedRucHours(m_desk.inputs(), m_desk.whatIfDelays(), m_desk.isTraining())));
    if (const Outcome<RucPeriod> shown = period(); shown && m_choice->currentIndex() != otherHours) {
        m_start->setTime(shown->horizon.start);
        m_hours->setValue(shown->horizon.hours);
    }
}

Outcome<RucOptions> RucPeriodControls::options() const {
    const Outcome<RucPeriod> shown = period();
    return shown ? Outcome(inPeriod(m_search, *shown)) : shown.problems();
}

void RucPeriodControls::editSearch() {
    FormDialog form(m_choice, Text::tr("RUC options"),
                    Text::tr("The search ends when its answer is proved within the gap of the best, or at the time "
                             "limit. Either way the schedule has been checked."),
                    Text::tr("OK"));
    const QDoubleSpinBox* gap = form.addNumber("gap", Text::tr("Gap (%)"), 100 * m_search.gap, 0, 100, 2);
    const QDoubleSpinBox* limit =
        form.addNumber("time_limit", Text::tr("Time limit (s)"), m_search.timeLimitSeconds, 1, 86400);
    const QCheckBox* quick = form.addFlag("quick", Text::tr("Stop at the first good schedule."), m_search.isQuick);
    if (form.exec() != QDialog::Accepted)
        return;
    m_search.isQuick = quick->isChecked();
    m_search.gap = gap->value() / 100;
    m_search.timeLimitSeconds = limit->value();
}

} // namespace nodal
