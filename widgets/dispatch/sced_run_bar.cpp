#include "widgets/dispatch/sced_run_bar.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/sced/sced_day.h"
#include "widgets/common/time_edit.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QVBoxLayout>

namespace nodal {

ScedRunBar::ScedRunBar(Desk& desk)
    : StudyBar(desk, ScedStudy(), Text::tr("Run SCED"), [this]() -> Outcome<ScedOptions> { return options(); }),
      m_owner(desk), m_time(new TimeEdit(scedInterval)), m_extraLoad(new QDoubleSpinBox),
      m_contingencies(new QCheckBox(QStringLiteral("N-1"))) {
    m_time->setObjectName("sced_time");
    m_extraLoad->setObjectName("extra_load");
    m_extraLoad->setRange(-99999, 99999);
    m_extraLoad->setDecimals(0);
    m_extraLoad->setSingleStep(100);
    m_extraLoad->setSuffix(QStringLiteral(" MW"));
    m_contingencies->setChecked(true);
    m_contingencies->setToolTip(
        Text::tr("Observe the limits after every contingency, as well as those of the intact grid."));
    addOption(Text::tr("Time"), m_time);
    addOption(Text::tr("Extra load"), m_extraLoad);
    addOption({}, m_contingencies);
    m_time->setTime(defaultScedTime(desk.grid()));
    connect(&desk, &Desk::timeCursorMoved, this, &ScedRunBar::showTime);
    connect(m_time, &TimeEdit::timeEdited, &desk, &Desk::setTimeCursor);
    connect(&desk, &Desk::opened, this, [this] {
        m_extraLoad->setValue(0);
        m_time->setTime(defaultScedTime(m_owner.grid()));
    });
}

void ScedRunBar::showTime(Time time) {
    if (time == m_time->time())
        return;
    const bool isUsable = loadHorizon(m_owner.grid()).interval().contains(time);
    m_time->setTime(isUsable ? time - (time - floorHour(time)) % scedInterval : defaultScedTime(m_owner.grid()));
}

Outcome<ScedOptions> ScedRunBar::options() const {
    return {ScedOptions{.at = m_time->time(),
                        .extraLoadMw = m_extraLoad->value(),
                        .dispatch = {.screensContingencies = m_contingencies->isChecked()}},
            m_time->problems()};
}

void ScedRunBar::moveTo(QWidget& page) {
    if (parentWidget() != &page)
        static_cast<QBoxLayout*>(page.layout())->insertWidget(0, this);
}

void ScedRunBar::runAfter(Time from, const DispatchOptions& dispatch) {
    showTime(m_owner.timeCursor());
    m_extraLoad->setValue(0);
    m_contingencies->setChecked(dispatch.screensContingencies);
    m_owner.run<ScedStudy>({.at = m_time->time(), .from = std::min(from, m_time->time()), .dispatch = dispatch});
}

QString scedPrompt() {
    return Text::tr("Choose a time and press Run SCED (F5).");
}

} // namespace nodal
