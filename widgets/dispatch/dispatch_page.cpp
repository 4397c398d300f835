#include "widgets/dispatch/dispatch_page.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/sced/sced_day.h"
#include "widgets/common/time_edit.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QVBoxLayout>

namespace nodal {

DispatchPage::DispatchPage(Desk& desk) : m_desk(desk), m_layout(new QVBoxLayout(this)) {
    m_layout->setContentsMargins(2, 6, 2, 0);
}

void DispatchPage::setParts(StudyBar* bar, QWidget* body) {
    m_bar = bar;
    m_layout->addWidget(body, 1);
    claimBar();
}

void DispatchPage::claimBar() {
    if (m_layout->indexOf(m_bar) < 0)
        m_layout->insertWidget(0, m_bar);
}

bool DispatchPage::needsRedraw(const QString& kind) {
    const StudyRecord* record = m_desk.session().latest(kind);
    const qint64 id = record ? record->id : -1;
    return std::exchange(m_shownId, id) != id;
}

ScedRunBar::ScedRunBar(Desk& desk)
    : StudyBar(desk, "sced", Text::tr("Run SCED"),
               [this] {
                   if (const Problems problems = m_time->problems(); hasErrors(problems)) {
                       emit m_owner.problemsRaised(problems);
                       return;
                   }
                   ScedOptions options{m_time->time(), std::nullopt, m_extraLoad->value()};
                   options.dispatch.screensContingencies = m_contingencies->isChecked();
                   m_owner.runStudy("sced", toJson(options));
               }),
      m_owner(desk), m_time(new TimeEdit(scedInterval)), m_extraLoad(new QDoubleSpinBox),
      m_contingencies(new QCheckBox(QStringLiteral("N-1"))) {
    m_time->setObjectName("scedTime");
    m_extraLoad->setObjectName("extraLoad");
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
        m_shown.reset();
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

const ShownRun* ScedRunBar::shown() {
    const StudyRecord* record = m_owner.session().latest("sced");
    if (!record)
        return nullptr;
    if (!m_shown || m_shown->id != record->id) {
        std::optional<StudyView<ScedResult>> view = m_owner.view<ScedResult>(record);
        m_shown =
            view ? std::optional(ShownRun{view->record.id, m_owner.inputsOf(view->record), std::move(view->result)})
                 : std::nullopt;
    }
    return m_shown ? &*m_shown : nullptr;
}

void ScedRunBar::runAfter(Time from, const DispatchOptions& dispatch) {
    showTime(m_owner.timeCursor());
    m_extraLoad->setValue(0);
    m_contingencies->setChecked(dispatch.screensContingencies);
    m_owner.runStudy(
        "sced", toJson(ScedOptions{m_time->time(), std::min(from, m_time->time()), 0, true, std::nullopt, dispatch}));
}

QString scedPrompt() {
    return Text::tr("Choose a time and press Run SCED (F5).");
}

} // namespace nodal
