// Times the Day-Ahead Market on the 2,000-bus reference cases and on the bundled sample. Words on the command line keep
// only the rows that contain them.
#include "core/base/text.h"
#include "core/dam/dam_study.h"
#include "core/model/dam_tables.h"
#include "core/session/input_files.h"
#include "tests/benchmarks/market_timing.h"
#include "tests/support/files.h"

#include <QCoreApplication>

namespace {

using namespace nodal;
using namespace nodal::test;

void timeDam(const QString& name, const QString& target, const Inputs& inputs) {
    if (!name.contains(QCoreApplication::arguments().mid(1).join(u' ')))
        return;
    timeRow(name, target, [&inputs] {
        const DamResult result = valueOf(runDam(inputs, {.timeLimitSeconds = 600}));
        return QStringLiteral("gap %1%, %2 awards, %3 binding limits, prices within %4")
            .arg(formatNumber(100 * result.gap, 2))
            .arg(result.awards.size())
            .arg(result.binding.size())
            .arg(formatDollars(result.priceError, 3));
    });
}

// A hundred each of PTP Obligation bids and energy-only offers, at buses all over the grid. One in ten is a block.
Inputs withTraders(Inputs inputs, const Horizon& day) {
    const std::vector<Bus>& buses = inputs.grid.network->buses;
    const auto busName = [&buses](int n) {
        return QString::number(buses[static_cast<size_t>(n) % buses.size()].number);
    };
    std::vector<DamBid> bids;
    for (int i = 0; i < 200; ++i) {
        DamBid bid{QStringLiteral("B%1").arg(i), "TRADER",     BidKind::EnergyOffer, day.at(i % 12),
                   day.at(12 + i % 13),          5.0 + i % 20, 20.0 + i % 30,        busName(97 * i)};
        if (i % 2 == 1) {
            bid.kind = BidKind::Obligation;
            bid.sink = busName(97 * i + 501);
            bid.price = i % 7;
        }
        bid.isFixed = bid.isMultiHour = i % 20 < 2;
        bids.push_back(bid);
    }
    inputs.grid.set(std::move(bids));
    return inputs;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::puts("| DAM, 24 hours, every N-1 | Wall (s) | CPU (s) | Target | Result |\n|---|---|---|---|---|");
    if (const QString path = sharedPath("cases/texas-summer"); !path.isEmpty()) {
        const Inputs texas = valueOf(loadInputs(path));
        const Horizon day = hoursOf(QDate(2016, 8, 11));
        timeDam("2,000 buses: energy alone", "0.5% in 60 s", texas);
        timeDam("2,000 buses: `rtc`, five services, 200 bids", "0.5% in 60 s",
                withTraders(withServices(texas, day), day));
    }
    for (const QString& rules : RuleSet::builtInNames())
        timeDam(QStringLiteral("Sample: `%1`").arg(rules), "", valueOf(loadInputs(samplePath(), rules)));
    return 0;
}
