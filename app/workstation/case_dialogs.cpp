#include "app/workstation/case_dialogs.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/rules/rule_table.h"
#include "core/session/input_files.h"
#include "core/workflow/settings_step.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>

namespace nodal {
namespace {

// The rules with one parameter as the user types it; nothing if they cancel.
std::optional<RuleSet> askForRuleValue(QWidget* parent, const RuleSet& rules, int row) {
    const RuleParameter parameter = rules.parameters().at(row);
    FormDialog form(parent, parameter.topic + u'.' + parameter.key, ruleTable(rules).rows.at(row).explanation,
                    Text::tr("Change"));
    const QLineEdit* value = form.addText("value", Text::tr("Value"), ruleValueText(parameter.value));
    std::optional<RuleSet> changed;
    const bool isAccepted = form.execChecked([&] {
        changed = *rules.with(parameter.topic, parameter.key, parseRuleValue(value->text()));
        return catalog().checkRules(*changed);
    });
    return isAccepted ? changed : std::nullopt;
}

} // namespace

void editCaseSettings(Desk& desk, QWidget* parent) {
    const CaseSettings before = desk.grid().settings;
    const Interval window = emergencyToOffer(before);
    FormDialog form(parent, Text::tr("Case settings"), before.description, Text::tr("Save"));
    const QLineEdit* name = form.addText("name", Text::tr("Name"), before.name);
    const QDoubleSpinBox* reserve =
        form.addNumber("reserve", Text::tr("Reserve target (MW)"), before.reserveTargetMw, 0, 1e7, 1);
    const QDoubleSpinBox* fuel =
        form.addNumber("fuel", Text::tr("Fuel Index Price ($/MMBtu)"), before.fuelIndexPrice.value_or(0), -1e4, 1e4, 3);
    const double fuelShown = fuel->value();
    QCheckBox* foreseen = form.addFlag("foreseen", Text::tr("An emergency is forecast"), before.emergency.has_value());
    TimeEdit* start = form.addTime("start", Text::tr("Start"), window.start);
    TimeEdit* end = form.addTime("end", Text::tr("End"), window.end);
    // Once declared, it changes only by an update of the declaration, on the outage desk.
    for (QWidget* control : std::initializer_list<QWidget*>{foreseen, start, end})
        control->setEnabled(!before.emergency || !before.emergency->declared);
    form.execStep(desk, [&] {
        SettingsEdit edit{
            .name = name->text(), .reserveTargetMw = reserve->value(), .fuelIndexPrice = before.fuelIndexPrice};
        if (fuel->value() != fuelShown)
            edit.fuelIndexPrice = fuel->value();
        // The controls show whole minutes, which a declared emergency need not keep to.
        if (foreseen->isChecked())
            edit.emergency = start->isEnabled() ? Interval{start->time(), end->time()} : window;
        return editSettings(desk.grid(), edit);
    });
}

void editRules(Desk& desk, QWidget* parent) {
    RuleSet rules = desk.inputs().rules;
    FormDialog form(parent, Text::tr("Rule set"),
                    Text::tr("Double-click a parameter to change it. Results made under other rules are marked stale."),
                    Text::tr("Use these rules"));
    QComboBox* base = form.addChoice("base", Text::tr("Start from"), RuleSet::builtInNames());
    QLineEdit* name = form.addText("name", Text::tr("Name"));
    auto* view = new TableView;
    view->setMinimumSize(980, 380);
    form.addWidget("parameters", {}, view);
    const QLineEdit* why = form.addText("why", Text::tr("Reason"));
    const auto take = [&](const Outcome<RuleSet>& chosen) {
        if (!chosen)
            return showProblemList(&form, chosen.problems());
        rules = *chosen;
        base->setCurrentText(rules.base());
        name->setText(rules.name());
        view->setTable(ruleTable(rules));
    };
    const auto named = [&] {
        // A built-in name must always mean the built-in numbers.
        const QString typed = name->text().trimmed();
        const Outcome<RuleSet> namesake = RuleSet::builtIn(typed);
        const bool misleads = typed.isEmpty() || (namesake && *namesake != rules.renamed(typed));
        return rules.renamed(misleads ? rules.base() + "-changed" : typed);
    };
    QPushButton* load = makeButton(Text::tr("Load…"), "load_rules");
    QPushButton* save = makeButton(Text::tr("Save as…"), "save_rules");
    view->addControl(load);
    view->addControl(save);
    const QString filter = Text::tr("Rule file (*.json)");
    QObject::connect(base, &QComboBox::textActivated, &form,
                     [&](const QString& chosen) { take(RuleSet::builtIn(chosen)); });
    QObject::connect(view, &TableView::rowActivated, &form, [&](int row) {
        if (const std::optional<RuleSet> changed = askForRuleValue(&form, named(), row)) {
            rules = *changed;
            take(named());
        }
    });
    QObject::connect(load, &QPushButton::clicked, &form, [&] {
        if (const QString path = chooseFileToOpen(&form, Text::tr("Rule set"), filter); !path.isEmpty())
            take(loadRules(path));
    });
    QObject::connect(save, &QPushButton::clicked, &form, [&] {
        const QString path = chooseFileToSave(&form, named().name(), filter);
        if (const Outcome<Done> saved = path.isEmpty() ? Done{} : saveRules(named(), path); !saved)
            showProblemList(&form, saved.problems());
    });
    take(rules);
    if (form.exec() == QDialog::Accepted && named() != desk.inputs().rules)
        desk.changeRules(named(), why->text());
}

} // namespace nodal
