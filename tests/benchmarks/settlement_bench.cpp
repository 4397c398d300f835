// Times the settlement of a synthetic month for 1,000 Resources and 200 QSEs, from tables in memory. With --files, also
// from CSV files.
#include "core/base/text.h"
#include "core/model/crr.h"
#include "core/model/dam_award.h"
#include "core/model/offer_tables.h"
#include "core/model/settlement_tables.h"
#include "core/session/input_files.h"
#include "core/settlement/settle_study.h"
#include "tests/support/values.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>
#include <random>

namespace {

using namespace nodal;
using test::valueOf;

constexpr int resourceCount = 1000;
constexpr int qseCount = 200;
const QDate firstDay(2026, 7, 1);
const QDate lastDay(2026, 7, 31);

QString qseName(int index) {
    return QStringLiteral("QSE%1").arg(index % qseCount);
}

// Each day RUC commits 40 units for six hours, in four runs, and the DAM 160 for sixteen. The rest run by themselves.
// One interval in fifty is outside its tolerance.
class SyntheticMonth {
public:
    Case make();

private:
    double between(double least, double most) {
        return std::round(std::uniform_real_distribution(least, most)(m_random) * 100) / 100;
    }
    Interval commit(int unit, const Resource& resource, const Horizon& day);
    void meter(const QString& name, const Horizon& day, const Interval& running);
    void addLoad(const Horizon& day);

    std::mt19937 m_random{8};
    std::vector<CopEntry> m_cop;
    std::vector<RucInstruction> m_instructions;
    std::vector<DamAward> m_awards;
    std::vector<MeterReading> m_meters;
    std::vector<RealTimePrice> m_prices;
    std::vector<QseLoad> m_loads;
};

Interval SyntheticMonth::commit(int unit, const Resource& resource, const Horizon& day) {
    const int turn = (unit + 37 * operatingDay(day.start).day()) % resourceCount;
    const Interval hours = turn < 40    ? Interval{day.at(12 + turn % 4), day.at(18 + turn % 4)}
                           : turn < 200 ? Interval{day.at(6), day.at(22)}
                                        : day.interval();
    m_cop.push_back({resource.name, hours.start, hours.end, turn < 40 ? CopStatus::OnRuc : CopStatus::On});
    if (turn < 40)
        m_instructions.push_back({QString::number(m_instructions.size()), resource.name, RucAction::Commit, hours.start,
                                  hours.end, RucProcess::Hruc, day.at(8 + turn % 4)});
    for (Time hour = hours.start; hour < hours.end && turn >= 40 && turn < 200; hour += Hours(1))
        m_awards.push_back({.start = hour,
                            .qse = resource.qse,
                            .resource = resource.name,
                            .mw = between(40, 100),
                            .price = between(15, 50)});
    return hours;
}

void SyntheticMonth::meter(const QString& name, const Horizon& day, const Interval& running) {
    for (Time start = day.start; start < day.end(); start += quarterHour) {
        const double mw = running.contains(start) ? between(40, 100) : 0;
        const double overMw = m_random() % 50 == 0 ? between(6, 12) : between(-1, 1);
        m_meters.push_back({name, start, mw > 0 ? std::round((mw + overMw) * 250) / 1000 : 0, mw});
        m_prices.push_back({name, start, between(5, 70)});
    }
}

void SyntheticMonth::addLoad(const Horizon& day) {
    for (int qse = 0; qse < qseCount; ++qse) {
        for (Time start = day.start; start < day.end(); start += quarterHour)
            m_loads.push_back({qseName(qse), start, between(60, 120)});
        for (int t = 0; t < day.hours; ++t)
            m_awards.push_back({.start = day.at(t),
                                .kind = AwardKind::EnergyBid,
                                .qse = qseName(qse),
                                .bid = "LOAD",
                                .point = "LZ",
                                .mw = between(1, 60)});
    }
}

Case SyntheticMonth::make() {
    std::vector<Resource> fleet;
    std::vector<EnergyOfferPoint> offers;
    std::vector<Crr> crrs;
    for (int unit = 0; unit < resourceCount; ++unit) {
        const QString name = QStringLiteral("UNIT%1").arg(unit);
        fleet.push_back({.name = name,
                         .qse = qseName(unit),
                         .category = Category::SimpleCycleLarge,
                         .hslMw = 100,
                         .lslMw = 40,
                         .startupCost = between(2000, 9000),
                         .minEnergyCost = between(25, 45)});
        offers.insert(offers.end(), {{name, {}, {}, 40, between(20, 35)}, {name, {}, {}, 100, between(36, 60)}});
        for (int i = 0; i < 10; ++i)
            crrs.push_back({QString::number(crrs.size()),
                            "JULY",
                            qseName(unit + i),
                            CrrKind::Obligation,
                            CrrSide::Buy,
                            name,
                            "LZ",
                            {},
                            firstDay,
                            lastDay,
                            static_cast<TimeOfUse>(i % 3),
                            between(1, 50),
                            between(-3, 6)});
    }
    for (QDate date = firstDay; date <= lastDay; date = date.addDays(1)) {
        const Horizon day = hoursOf(date);
        for (int unit = 0; unit < resourceCount; ++unit)
            meter(fleet[unit].name, day, commit(unit, fleet[unit], day));
        addLoad(day);
    }
    Case grid;
    grid.settings = {.now = centralTime(lastDay.addDays(10)), .fuelIndexPrice = 3};
    const auto setAll = [&grid](auto&... tables) { (grid.set(std::move(tables)), ...); };
    setAll(fleet, offers, crrs, m_cop, m_instructions, m_awards, m_meters, m_prices, m_loads);
    return grid;
}

// False unless the result is whole, and each payment and its charges net to zero.
bool timeSettlement(const char* name, const char* target, const std::function<Settlement()>& settle) {
    QElapsedTimer wall;
    wall.start();
    const std::clock_t started = std::clock();
    const Settlement result = settle();
    const double cpuSeconds = static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC;
    Money net;
    for (const Charge& charge : result.charges)
        net += charge.determinant == Determinant::ObligationPurchase ? Money() : charge.amount;
    std::printf("| %s | %.2f | %.2f | %s | RUC make-whole %s, deviation %s, net %s, %zu lines |\n", name,
                static_cast<double>(wall.elapsed()) / 1000, cpuSeconds, target,
                qUtf8Printable(formatDollars(result.total(Determinant::RucMakeWhole).dollars())),
                qUtf8Printable(formatDollars(result.total(Determinant::Deviation).dollars())),
                qUtf8Printable(formatDollars(net.dollars())), result.lines.size());
    std::fflush(stdout);
    return net.isZero() && result.missing.empty();
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    Inputs inputs{SyntheticMonth().make(), test::rulesNamed("nprr930")};
    std::printf("%zu meter values, and as many prices.\n\n| Settlement | Wall (s) | CPU (s) | Target | Result "
                "|\n|---|---|---|---|---|\n",
                inputs.grid.rows<MeterReading>().size());
    bool isSound = timeSettlement("A month, nprr930", "5 s", [&] { return valueOf(runSettlement(inputs)); });
    inputs.rules = test::rulesNamed("rtc");
    isSound &= timeSettlement("A month, rtc", "5 s", [&] { return valueOf(runSettlement(inputs)); });
    isSound &= timeSettlement("The same, with one QSE's lines", "5 s",
                              [&] { return valueOf(runSettlement(inputs, {.qse = qseName(1)})); });
    if (!QCoreApplication::arguments().contains("--files"))
        return isSound ? 0 : 1;
    const QTemporaryDir folder;
    valueOf(saveInputs(inputs, folder.path()));
    inputs.grid = {};
    isSound &= timeSettlement("The same month, read from CSV files", "",
                              [&] { return valueOf(runSettlement(valueOf(loadInputs(folder.path())))); });
    return isSound ? 0 : 1;
}
