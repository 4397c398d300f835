#include "core/base/text.h"
#include "core/model/step.h"
#include "core/shift/stress.h"

#include <QJsonDocument>

namespace nodal {
namespace {

QString amountText(const GridChange& change) {
    const double amount = change.percent.value_or(change.mw.value_or(0));
    return (amount >= 0 ? QStringLiteral("+") : QString()) + exactNumber(amount) + (change.percent ? "%" : " MW");
}

QString changeText(const GridChange& change) {
    switch (change.kind) {
    case ChangeKind::Load:
        return Text::tr("Load %1").arg(amountText(change));
    case ChangeKind::Wind:
        return Text::tr("Wind %1").arg(amountText(change));
    case ChangeKind::Solar:
        return Text::tr("Solar %1").arg(amountText(change));
    case ChangeKind::Trip:
        if (!change.branch.isEmpty())
            return Text::tr("Branch %1 trips").arg(change.branch);
        return change.mw ? Text::tr("%1 loses %2").arg(change.resource, formatMw(*change.mw))
                         : Text::tr("%1 trips").arg(change.resource);
    case ChangeKind::MoveOutage:
        return change.start ? Text::tr("%1 is moved").arg(change.outage)
                            : Text::tr("%1 is not taken").arg(change.outage);
    case ChangeKind::Limit:
        return Text::tr("Limit of branch %1: %2")
            .arg(change.branch, change.mw ? formatMw(*change.mw) : amountText(change));
    case ChangeKind::FuelPrice:
        return Text::tr("Gas %1").arg(change.price ? formatDollars(*change.price) : amountText(change));
    case ChangeKind::Rule:
        break;
    }
    return change.rule + " = " + change.value.toVariant().toString();
}

} // namespace

Outcome<Scenario> SavedScenario::scenario() const {
    const QJsonDocument json = QJsonDocument::fromJson(changes.toUtf8());
    if (!json.isArray())
        return Problem::badInput(Text::tr("A scenario is a JSON list of changes."));
    return fromJson<Scenario>(json.array());
}

QString scenarioText(const Scenario& scenario) {
    QStringList parts;
    for (const GridChange& change : scenario) {
        parts << changeText(change);
        if (change.start)
            parts.last() = Text::tr("%1 from %2").arg(parts.last(), displayTime(*change.start));
        if (change.end)
            parts.last() = Text::tr("%1 until %2").arg(parts.last(), displayTime(*change.end));
    }
    return parts.join("; ");
}

Outcome<Change> keepScenario(const Inputs& inputs, const QString& name, const Scenario& scenario) {
    const QString key = name.trimmed();
    if (key.isEmpty())
        return Problem::badInput(Text::tr("Give the scenario a name."));
    if (const Outcome<Inputs> tried = withScenario(inputs, scenario); !tried)
        return tried.problems();
    std::vector<SavedScenario> rows = inputs.grid.rows<SavedScenario>();
    if (std::erase_if(rows, [&key](const SavedScenario& row) { return row.name == key; }) == 0 && scenario.empty())
        return Problem::badInput(Text::tr("The case has no scenario named %1.").arg(key));
    QJsonArray changes;
    for (const GridChange& change : scenario) {
        QJsonObject given = toJson(change).toObject();
        for (const QString& field : given.keys())
            if (given.value(field).isNull() || given.value(field) == QString())
                given.remove(field);
        changes << given;
    }
    if (!scenario.empty())
        rows.push_back({key, QString::fromUtf8(QJsonDocument(changes).toJson(QJsonDocument::Compact))});
    Change change{inputs.grid,
                  codeOf(Step::KeepScenario),
                  scenario.empty() ? Text::tr("Forgot the scenario %1.").arg(key)
                                   : Text::tr("Kept the scenario %1: %2.").arg(key, scenarioText(scenario)),
                  {},
                  true};
    change.after.set(std::move(rows));
    return change;
}

} // namespace nodal
