#include "widgets/ruc/ruc_forms.h"

#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/time_edit.h"

#include <QComboBox>
#include <QLineEdit>

namespace nodal {

ResourceHoursFields::ResourceHoursFields(FormDialog& form, const Desk& desk, const Interval& within) {
    QStringList names;
    for (const Resource& resource : desk.grid().rows<Resource>())
        names << resource.name;
    names.sort();
    m_resource = form.addChoice("resource", Text::tr("Resource"), names,
                                static_cast<int>(std::max<qsizetype>(0, names.indexOf(desk.selection()))));
    const Time from = within.contains(desk.timeCursor()) ? floorHour(desk.timeCursor()) : within.start;
    m_from = form.addTime("from", Text::tr("From"), from);
    m_to = form.addTime("to", Text::tr("To"), std::min(within.end, hoursOf(operatingDay(from)).end()));
}

QString ResourceHoursFields::resource() const {
    return m_resource->currentText();
}

Interval ResourceHoursFields::hours() const {
    return {m_from->time(), m_to->time()};
}

Problems ResourceHoursFields::problems() const {
    Problems problems = m_from->problems();
    append(problems, m_to->problems());
    if (problems.empty() && hours().end <= hours().start)
        problems.push_back(Problem::badInput(Text::tr("The end, %1, is not after the start, %2.")
                                                 .arg(displayTime(hours().end), displayTime(hours().start))));
    return problems;
}

AdditionFields::AdditionFields(FormDialog& form, const Desk& desk, const Interval& within)
    : ResourceHoursFields(form, desk, within) {
    QStringList reasons;
    for (const auto& [reason, code] : allCodes<RucReason>())
        reasons << reasonName(reason);
    m_reason = form.addChoice("reason", Text::tr("Reason"), reasons);
    m_why = form.addText("why", Text::tr("Explanation"));
}

RucAddition AdditionFields::addition() const {
    return {resource(), hours().start, hours().end, allCodes<RucReason>().at(m_reason->currentIndex()).first,
            m_why->text()};
}

} // namespace nodal
