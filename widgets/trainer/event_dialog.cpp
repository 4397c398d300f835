#include "widgets/trainer/event_dialog.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/outage.h"
#include "core/training/drill_text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/time_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace nodal {
namespace {

using Choices = std::vector<std::pair<QString, QString>>; // What is shown, and what it stands for.

class EventForm {
public:
    EventForm(FormDialog& dialog, const DrillEvent& event, const Case& grid, const Interval& hours, bool isLive)
        : m_dialog(dialog) {
        QStringList kinds;
        for (const auto& entry : allCodes<EventKind>())
            kinds << eventName(entry.first);
        m_kind = dialog.addChoice("kind", Text::tr("Event"), kinds, static_cast<int>(event.kind));
        addTargets(event, grid);
        m_rank = dialog.addNumber("rank", Text::tr("Place in the selection"), event.rank, 1, 1e4);
        m_mw = dialog.addNumber("mw", Text::tr("MW"), event.mw, 0, 1e6);
        m_percent = dialog.addNumber("percent", Text::tr("Percent"), event.percent, -100, 100, 1);
        m_hours = dialog.addNumber("hours", Text::tr("Lasts (h)"), event.hours, 0.25, 8784, 2);
        m_isLater = dialog.addFlag("later", Text::tr("It concerns later hours"), event.from.has_value());
        m_from =
            dialog.addTime("from", Text::tr("Beginning at"),
                           event.from.value_or(grid.settings.emergency ? grid.settings.emergency->start : hours.start));
        m_isForecast = dialog.addFlag("forecast", Text::tr("The trainee's forecast shows it"), event.isForecast);
        m_isWarned = dialog.addFlag("warned", Text::tr("The words are a warning, to be heeded"), event.isWarned);
        m_merit = dialog.addChoice("founded", Text::tr("The right answer"),
                                   {Text::tr("Not judged"), Text::tr("Grant"), Text::tr("Refuse")},
                                   !event.isFounded   ? 0
                                   : *event.isFounded ? 1
                                                      : 2);
        m_text = dialog.addText("text", Text::tr("Words"), event.text);
        m_isNow = dialog.addFlag("now", Text::tr("At once"), isLive);
        QStringList conditions;
        for (const auto& entry : allCodes<Condition>())
            conditions << conditionName(entry.first);
        m_when = dialog.addChoice("when", Text::tr("When"), conditions, static_cast<int>(event.trigger.when));
        m_value = dialog.addNumber("value", Text::tr("Value"), event.trigger.value, -1e6, 1e6);
        m_at = new TimeEdit(drillTick);
        m_at->setTime(event.trigger.at.value_or(hours.start));
        dialog.addWidget("at", Text::tr("Not before"), m_at);
        m_after = dialog.addNumber("after", Text::tr("Then wait (min)"), event.trigger.afterMinutes, 0,
                                   1440 * longestDrillDays);
        m_jitter = dialog.addNumber("jitter", Text::tr("By the seed, up to (min) later"), event.jitterMinutes, 0, 1440);
        m_chance = dialog.addNumber("chance", Text::tr("Chance (%)"), 100 * event.chance, 0, 100);
        const auto update = [this, isLive] { showWhatApplies(isLive); };
        for (QComboBox* choice : {m_kind, m_when, m_resource, m_outage})
            QObject::connect(choice, &QComboBox::currentIndexChanged, &dialog, update);
        for (QCheckBox* flag : {m_isNow, m_isLater, m_isWarned})
            QObject::connect(flag, &QCheckBox::toggled, &dialog, update);
        update();
    }

    // A field that is hidden gives its default.
    DrillEvent event() const {
        const auto number = [](const QDoubleSpinBox* box, double otherwise) {
            return box->isHidden() ? otherwise : box->value();
        };
        const auto name = [](const QComboBox* box) {
            return box->isHidden() ? QString() : box->currentData().toString();
        };
        DrillEvent made{static_cast<EventKind>(m_kind->currentIndex())};
        if (!m_isNow->isChecked())
            made.trigger = {m_at->time(), static_cast<Condition>(m_when->currentIndex()), number(m_value, 0),
                            static_cast<int>(m_after->value())};
        made.resource = name(m_resource);
        made.outage = name(m_outage);
        made.branch = name(m_branch);
        made.category = fromCode<Category>(name(m_category));
        made.rank = static_cast<int>(number(m_rank, 1));
        made.mw = number(m_mw, 0);
        made.percent = number(m_percent, 0);
        made.hours = number(m_hours, made.hours);
        made.from = m_from->isHidden() ? std::nullopt : std::optional(m_from->time());
        made.isForecast = !m_isForecast->isHidden() && m_isForecast->isChecked();
        made.isWarned = !m_isWarned->isHidden() && m_isWarned->isChecked();
        if (!m_merit->isHidden() && m_merit->currentIndex() > 0)
            made.isFounded = m_merit->currentIndex() == 1;
        made.text = m_text->text().trimmed();
        made.jitterMinutes = static_cast<int>(number(m_jitter, 0));
        made.chance = number(m_chance, 100) / 100;
        return made;
    }

    Problems timeProblems(const Interval& hours) const {
        Problems problems = m_from->isHidden() ? Problems() : m_from->problems();
        append(problems, m_at->isHidden() ? Problems() : m_at->problems());
        if (!m_at->isHidden() && (m_at->time() < hours.start || m_at->time() > hours.end))
            problems.push_back(Problem::badInput(
                Text::tr("%1 is outside the drill, which runs from %2 to %3.")
                    .arg(displayTime(m_at->time()), displayTime(hours.start), displayTime(hours.end))));
        return problems;
    }

private:
    QComboBox* addNamed(const char* name, const QString& label, const Choices& choices, const QString& current) {
        QComboBox* box = m_dialog.addChoice(name, label, {});
        for (const auto& [shown, meant] : choices)
            box->addItem(shown, meant);
        box->setCurrentIndex(std::max(0, box->findData(current)));
        return box;
    }

    void addTargets(const DrillEvent& event, const Case& grid) {
        Choices resources{{Text::tr("Whichever is largest"), {}}};
        Choices categories{{Text::tr("Any but nuclear, wind, solar and storage"), {}}};
        for (const Resource& resource : grid.rows<Resource>()) {
            resources.emplace_back(resource.name + ", " + formatMw(resource.hslMw), resource.name);
            categories.emplace_back(codeOf(resource.category), codeOf(resource.category));
        }
        for (Choices* choices : {&resources, &categories}) {
            std::sort(choices->begin() + 1, choices->end());
            choices->erase(std::unique(choices->begin(), choices->end()), choices->end());
        }
        Choices outages{{Text::tr("By its place in the selection"), {}}};
        QString outage = event.outage;
        for (const Outage& planned : Fleet(grid).outages()) {
            if (planned.resource.isEmpty() || planned.type == OutageType::Forced)
                continue;
            outages.emplace_back(planned.id + ", " + planned.resource, planned.id);
            outage = outage.isEmpty() && planned.resource == event.resource ? planned.id : outage;
        }
        Choices branches;
        for (int b = 0; grid.network && b < std::ssize(grid.network->branches); ++b)
            branches.emplace_back(branchName(b) + ", " + grid.network->branchEnds(b), branchName(b));
        m_resource = addNamed("resource", Text::tr("Resource"), resources, event.resource);
        m_category = addNamed("category", Text::tr("Category"), categories,
                              event.category ? codeOf(*event.category) : QString());
        m_outage = addNamed("outage", Text::tr("Outage"), outages, outage);
        m_branch = addNamed("branch", Text::tr("Branch"), branches, event.branch);
    }

    void showWhatApplies(bool isLive) const {
        using K = EventKind;
        const auto kind = static_cast<EventKind>(m_kind->currentIndex());
        const auto when = static_cast<Condition>(m_when->currentIndex());
        const bool isUnit = kind == K::Trip || kind == K::FailedStart || kind == K::Derate;
        const bool isWeather = kind == K::LoadMiss || kind == K::WindDrop;
        const bool isQse = kind >= K::Exemption && kind <= K::WrongReadBack;
        const bool isAnyUnit = isUnit && m_resource->currentIndex() == 0;
        const bool isTimed = !m_isNow->isChecked();
        const bool mayWarn = isWeather || (isUnit && !isAnyUnit && kind != K::Derate);
        const bool mayBeLater = isWeather || (mayWarn && m_isWarned->isChecked());
        auto* form = m_dialog.findChild<QFormLayout*>();
        for (const auto& [field, applies] : std::initializer_list<std::pair<QWidget*, bool>>{
                 {m_resource, isUnit},
                 {m_category, isAnyUnit},
                 {m_outage, isQse},
                 {m_rank, isQse && m_outage->currentIndex() == 0},
                 {m_branch, kind == K::LineTrip},
                 {m_mw, kind == K::Derate || kind == K::WrongReadBack || (kind == K::Trip && isAnyUnit)},
                 {m_percent, isWeather},
                 {m_hours, !isQse && kind != K::Message},
                 {m_isWarned, mayWarn},
                 {m_merit, kind == K::Exemption},
                 {m_isLater, mayBeLater},
                 {m_from, mayBeLater && m_isLater->isChecked()},
                 {m_isForecast, isWeather},
                 {m_isNow, isLive},
                 {m_when, isTimed},
                 {m_at, isTimed},
                 {m_after, isTimed},
                 {m_value,
                  isTimed && (when == Condition::Shortfall || (when >= Condition::PrcBelow && when <= Condition::Eea))},
                 {m_jitter, !isLive},
                 {m_chance, !isLive}})
            form->setRowVisible(field, applies);
        m_dialog.adjustSize();
    }

    FormDialog& m_dialog;
    QComboBox* m_kind;
    QComboBox* m_resource = nullptr;
    QComboBox* m_category = nullptr;
    QComboBox* m_outage = nullptr;
    QComboBox* m_branch = nullptr;
    QComboBox* m_when;
    QDoubleSpinBox* m_rank;
    QDoubleSpinBox* m_mw;
    QDoubleSpinBox* m_percent;
    QDoubleSpinBox* m_hours;
    QDoubleSpinBox* m_value;
    QDoubleSpinBox* m_after;
    QDoubleSpinBox* m_jitter;
    QDoubleSpinBox* m_chance;
    QCheckBox* m_isLater;
    QCheckBox* m_isForecast;
    QCheckBox* m_isNow;
    QCheckBox* m_isWarned;
    QComboBox* m_merit;
    TimeEdit* m_from;
    TimeEdit* m_at;
    QLineEdit* m_text;
};

} // namespace

std::optional<DrillEvent> askForEvent(QWidget* parent, const DrillEvent& initial, const Case& grid,
                                      const Interval& hours, bool isLive) {
    FormDialog dialog(parent, isLive ? Text::tr("Inject an event") : Text::tr("Event"),
                      Text::tr("The trainee learns of an event only as an operator would: by an alarm, a call or the "
                               "grid's own behaviour."),
                      isLive ? Text::tr("Inject") : Text::tr("Keep"));
    const EventForm form(dialog, initial, grid, hours, isLive);
    const auto check = [&] {
        Problems problems = form.timeProblems(hours);
        for (const Problem& problem : eventProblems(form.event(), grid))
            problems.push_back(Problem::badInput(problem.cause));
        return problems;
    };
    return dialog.execChecked(check) ? std::optional(form.event()) : std::nullopt;
}

} // namespace nodal
