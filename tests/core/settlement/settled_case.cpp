#include "tests/core/settlement/settled_case.h"

#include "core/model/outage.h"
#include "core/model/validation.h"

namespace nodal::test {
namespace {

template <class Row, class Make>
void fillQuarters(Case& grid, const Interval& during, QString Row::*key, const QString& name, Make make) {
    std::vector<Row> rows = grid.rows<Row>();
    std::erase_if(rows, [&](const Row& row) { return row.*key == name && during.contains(row.start); });
    for (Time start = during.start; start < during.end; start += quarterHour)
        rows.push_back(make(start));
    grid.set(std::move(rows));
}

Determinant determinantNamed(const char* code) {
    if (const std::optional<Determinant> determinant = fromCode<Determinant>(QString(code)))
        return *determinant;
    throw std::runtime_error(std::string("No determinant ") + code);
}

std::optional<Remark> firstRemarkIn(const Figure& figure) {
    std::optional<Remark> remark = figure.remark;
    for (size_t i = 0; i < figure.parts.size() && !remark; ++i)
        remark = firstRemarkIn(figure.parts[i]);
    return remark;
}

} // namespace

SettledCase::SettledCase(const char* rules, QDate operatingDay) : day(operatingDay), inputs{{}, rulesNamed(rules)} {
    inputs.grid.settings = {.now = hour(-15), .fuelIndexPrice = 3};
    const int hours = hoursOf(day).hours;
    addUnit("UNIT", "GEN");
    price(0, hours, 30);
    load(0, hours, 30, "A");
    load(0, hours, 20, "B");
    load(0, hours, 950, "C");
    add(QseTrade{"C", hour(0), hour(hours), 950});
}

void SettledCase::setRule(const char* key, const QJsonValue& value) {
    inputs.rules = valueOf(inputs.rules.with("settlement", key, value));
}

void SettledCase::addUnit(const QString& name, const QString& qse) {
    add(Resource{.name = name,
                 .qse = qse,
                 .category = Category::SimpleCycleLarge,
                 .hslMw = 300,
                 .lslMw = 100,
                 .startupCost = 10'000,
                 .minEnergyCost = 40,
                 .moc = 60});
}

void SettledCase::plan(double from, double to, CopStatus status, std::optional<double> submittedAt,
                       const QString& name) {
    add(CopEntry{.resource = name,
                 .start = hour(from),
                 .end = hour(to),
                 .status = status,
                 .submitted = submittedAt ? std::optional(hour(*submittedAt)) : std::nullopt});
}

void SettledCase::commit(double from, double to, const QString& name, std::optional<double> hrucAt) {
    add(RucInstruction{QStringLiteral("RUC-%1").arg(inputs.grid.rows<RucInstruction>().size() + 1), name,
                       RucAction::Commit, hour(from), hour(to), hrucAt ? RucProcess::Hruc : RucProcess::Druc,
                       hour(hrucAt.value_or(-9.5))});
}

void SettledCase::forceOut(double from, double to, const QString& name) {
    add(Outage{"F1", name, {}, OutageType::Forced, OutageStatus::Approved, hour(from), hour(from), hour(to)});
}

void SettledCase::telemeter(double from, double to, CopStatus status) {
    add(StatusRecord{"UNIT", hour(from), hour(to), status});
}

void SettledCase::run(double from, double to, double mw, const QString& name, std::optional<double> basePointMw) {
    fillQuarters(inputs.grid, {hour(from), hour(to)}, &MeterReading::resource, name, [&](Time start) {
        return MeterReading{name, start, mw / 4, basePointMw};
    });
}

void SettledCase::price(double from, double to, double dollars, const QString& point) {
    fillQuarters(inputs.grid, {hour(from), hour(to)}, &RealTimePrice::point, point, [&](Time start) {
        return RealTimePrice{point, start, dollars};
    });
}

void SettledCase::load(double from, double to, double mw, const QString& qse) {
    fillQuarters(inputs.grid, {hour(from), hour(to)}, &QseLoad::qse, qse, [&](Time start) {
        return QseLoad{qse, start, mw / 4};
    });
}

Settlement SettledCase::settle(int days) const {
    RowProblems problems;
    checkTables(inputs.grid, problems);
    valueOf(Outcome(Done(), asProblems(problems)));
    return valueOf(settleTables(inputs, day, day.addDays(days - 1)));
}

SettledCase fourRucHours(const char* rules) {
    SettledCase settled(rules);
    settled.commit(14, 18);
    settled.run(14, 18, 100);
    return settled;
}

double dollars(const Settlement& result, const char* determinant, const QString& qse) {
    return result.total(determinantNamed(determinant), qse).dollars();
}

std::vector<double> lineAmounts(const Settlement& result, const char* determinant, const QString& qse) {
    const Determinant wanted = determinantNamed(determinant);
    std::vector<double> amounts;
    for (const StatementLine& line : result.lines)
        if (line.determinant == wanted && (qse.isEmpty() || line.qse == qse))
            amounts.push_back(line.amount.dollars());
    return amounts;
}

Figure worked(const Settlement& result, const QString& name) {
    for (const StatementLine& line : result.lines) {
        const Figure workings = result.workingsOf(line);
        if (const Figure* found = workings.find(name))
            return *found;
    }
    throw std::runtime_error("No figure " + name.toStdString());
}

std::optional<Remark> remarkOn(const Settlement& result, const QString& name) {
    return firstRemarkIn(worked(result, name));
}

} // namespace nodal::test
