#include "widgets/ruc/period_controls.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/model/outage_delay.h"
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
    connect(m_start, &TimeEdit::timeEdited, this, [this] { m_choice->setCurrentIndex(Custom); });
    connect(m_hours, &QSpinBox::valueChanged, this, [this] { m_choice->setCurrentIndex(Custom); });
    connect(search, &QPushButton::clicked, this, [this] { editSearch(); });
    connect(&desk, &Desk::whatIfDelaysChanged, this, [this] { refresh(); });
}

Outcome<RucPeriod> RucPeriodControls::periodOf(Choice choice) const {
    if (choice == Custom)
        return m_start->problems().empty()
                   ? rucPeriod(m_desk.inputs(), {.start = m_start->time(), .hours = m_hours->value()})
                   : m_start->problems();
    if (choice != EmergencyDays)
        return rucPeriod(m_desk.inputs(), {choice == Druc   ? RucProcess::Druc
                                           : choice == Hruc ? RucProcess::Hruc
                                                            : RucProcess::Wruc});
    const CaseSettings& settings = m_desk.grid().settings;
    if (!settings.emergency)
        return Problem::badInput(Text::tr("The case has no emergency. Choose another period."));
    const Horizon forecast = loadHorizon(m_desk.grid());
    const Time start =
        std::max({centralTime(operatingDay(settings.emergency->start)), forecast.start, floorHour(settings.now)});
    const Time end = std::min(hoursOf(operatingDay(settings.emergency->end - Seconds(1))).end(), forecast.end());
    if (end <= start)
        return Problem::badInput(Text::tr("The emergency is over, or has no load forecast. Choose another period."));
    return rucPeriod(m_desk.inputs(), {.start = start, .hours = Horizon::covering({start, end}).hours});
}

RucPeriodControls::Choice RucPeriodControls::suggested() const {
    const bool isDelaying = !m_desk.whatIfDelays().isEmpty() || !m_desk.grid().rows<OutageDelay>().empty();
    const Choice preferred = m_desk.isTraining() ? Hruc : isDelaying ? EmergencyDays : Druc;
    for (const Choice choice : {preferred, Druc, EmergencyDays, Hruc})
        if (const Outcome<RucPeriod> period = periodOf(choice); period && demandMw(m_desk.grid(), period->horizon))
            return choice;
    return Druc;
}

void RucPeriodControls::refresh() {
    const std::array quiet{QSignalBlocker(m_choice), QSignalBlocker(m_hours)};
    if (!m_isPicked)
        m_choice->setCurrentIndex(suggested());
    const auto choice = static_cast<Choice>(m_choice->currentIndex());
    if (const Outcome<RucPeriod> period = periodOf(choice); period && choice != Custom) {
        m_start->setTime(period->horizon.start);
        m_hours->setValue(period->horizon.hours);
    }
}

Outcome<RucOptions> RucPeriodControls::options() const {
    const Outcome<RucPeriod> period = periodOf(static_cast<Choice>(m_choice->currentIndex()));
    if (!period)
        return period.problems();
    RucOptions options{period->process, period->horizon.start, period->horizon.hours, m_gapPercent / 100,
                       m_timeLimitSeconds};
    options.isQuick = m_isQuick;
    return options;
}

void RucPeriodControls::editSearch() {
    FormDialog form(m_choice, Text::tr("RUC options"),
                    Text::tr("The search ends when its answer is proved within the gap of the best, or at the time "
                             "limit. Either way the schedule has been checked."),
                    Text::tr("OK"));
    const QDoubleSpinBox* gap = form.addNumber("gap", Text::tr("Gap (%)"), m_gapPercent, 0, 100, 2);
    const QDoubleSpinBox* limit =
        form.addNumber("time_limit", Text::tr("Time limit (s)"), m_timeLimitSeconds, 1, 86400);
    const QCheckBox* quick = form.addFlag("quick", Text::tr("Stop at the first good schedule."), m_isQuick);
    if (form.exec() != QDialog::Accepted)
        return;
    m_isQuick = quick->isChecked();
    m_gapPercent = gap->value();
    m_timeLimitSeconds = limit->value();
}

} // namespace nodal
