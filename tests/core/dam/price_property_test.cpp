#include "tests/core/dam/dam_fixture.h"

#include <random>

// Seeded random markets, judged by what any right answer must satisfy. NODALDESK_SEEDS asks for more of them.
namespace nodal::test {
namespace {

constexpr double centSlack = 0.02; // Prices are rounded to the cent, and meet the curves to half of one.
constexpr double mwSlack = 0.01;

class RandomMarket : public DamMarket {
public:
    explicit RandomMarket(int seed) : m_engine(static_cast<unsigned>(seed)), m_buses(between(3, 5)) {
        load({100, 100, 100});
        std::vector<double> loads;
        std::vector<Branch> ring;
        for (int bus = 1; bus <= m_buses; ++bus) {
            loads.push_back(between(1, 4));
            ring.push_back(line(bus, bus % m_buses + 1, 0.1, 10 * between(5, 25)));
        }
        network(loads, ring);
        for (int i = between(3, 6); i > 0; --i)
            addUnit(QStringLiteral("U%1").arg(i));
        for (int i = 0; i < 9; ++i)
            addBid(QStringLiteral("B%1").arg(i),
                   std::array{BidKind::EnergyBid, BidKind::EnergyBid, BidKind::EnergyOffer, BidKind::Obligation}.at(i %
                                                                                                                    4));
        plan(Service::RegUp, between(0, 30));
        plan(Service::NonSpin, between(0, 30));
    }

    std::map<QString, OfferCurve> curves;

private:
    int between(int low, int high) {
        return low + static_cast<int>(m_engine() % static_cast<unsigned>(high - low + 1));
    }
    void addUnit(const QString& name) {
        std::vector<OfferPoint> points{{10.0 * between(1, 4), 5.0 * between(0, 8)}};
        for (int i = between(1, 2); i > 0; --i)
            points.push_back(
                {points.back().mw + 10 * between(2, 9), points.back().price + between(i == 1 ? 0 : 1, 30)});
        curves[name] = {points};
        if (between(0, 1) == 0)
            running(name, points, between(1, m_buses));
        else
            offered(name, points, 100 * between(0, 9), between(10, 40), between(1, m_buses));
        for (const Service service : {Service::RegUp, Service::NonSpin})
            if (between(0, 2) > 0)
                offerService(name, service, 10 * between(1, 4), between(1, 20));
    }
    void addBid(const QString& id, BidKind kind) {
        const int bus = between(1, m_buses);
        const bool isPath = kind == BidKind::Obligation;
        DamBid row = bid(id, kind, 10 * between(1, 15),
                         isPath ? between(-5, 30) : between(15, kind == BidKind::EnergyBid ? 150 : 80),
                         !isPath && between(0, 2) == 0 ? "LZ_1" : QString::number(bus),
                         isPath ? QString::number(bus % m_buses + 1) : QString());
        row.start = hour(between(0, 2));
        grid().add(asBlock(row, between(0, 4) == 0, between(0, 4) == 0));
    }

    std::mt19937 m_engine;
    int m_buses;
};

void forEachMarket(const std::function<void(RandomMarket&, const DamResult&)>& check) {
    static const auto cleared = [] {
        std::vector<std::pair<RandomMarket, DamResult>> all;
        for (int seed = 0; seed < std::max(25, qEnvironmentVariableIntValue("NODALDESK_SEEDS")); ++seed) {
            const RandomMarket market(seed);
            all.emplace_back(market, market.clear());
        }
        return all;
    }();
    for (size_t seed = 0; seed < cleared.size(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        RandomMarket market = cleared[seed].first;
        check(market, cleared[seed].second);
    }
}

// From the bus LMPs alone.
double priceAtPoint(const Case& grid, const DamResult& result, const QString& point, int t) {
    if (point != "LZ_1")
        return result.busLmp[t][point.toInt() - 1];
    double weighted = 0;
    double loadMw = 0;
    for (const Bus& bus : grid.network->buses) {
        weighted += bus.loadMw * result.busLmp[t][bus.number - 1];
        loadMw += bus.loadMw;
    }
    return weighted / loadMw;
}

// What each MW of the bid gains in that hour.
double surplusOf(const Case& grid, const DamResult& result, const DamBid& bid, int t) {
    const double price = priceAtPoint(grid, result, bid.point, t);
    if (bid.kind == BidKind::Obligation)
        return bid.price - (priceAtPoint(grid, result, bid.sink, t) - price);
    return bid.kind == BidKind::EnergyBid ? bid.price - price : price - bid.price;
}

TEST(DamProperty, BidsClearJustWhenThePriceIsOnTheirSide) {
    forEachMarket([](RandomMarket& market, const DamResult& result) {
        for (const DamBid& bid : market.grid().rows<DamBid>()) {
            const std::vector<double> mw = awardsOf(result, bid.id);
            const int first = result.horizon().indexOf(bid.start);
            const bool isBarred = findBy(result.bids, &BidOutcome::bid, bid.id)->bar.has_value();
            double mean = 0;
            for (int t = first; t < result.hours; ++t)
                mean += surplusOf(market.grid(), result, bid, t) / (result.hours - first);
            for (int t = first; t < result.hours; ++t) {
                SCOPED_TRACE(bid.id.toStdString() + " hour " + std::to_string(t));
                const double hourly = surplusOf(market.grid(), result, bid, t);
                const double surplus = bid.isMultiHour ? mean : hourly;
                EXPECT_TRUE(!bid.isMultiHour || mw[t] == mw[first]);
                EXPECT_TRUE(!bid.isFixed || mw[t] == 0 || mw[t] == bid.mw);
                EXPECT_TRUE(bid.kind != BidKind::Obligation || mw[t] == 0 || hourly > -0.01 - centSlack);
                EXPECT_TRUE(bid.isFixed || mw[t] < mwSlack || surplus > -centSlack) << surplus;
                EXPECT_TRUE(bid.isFixed || isBarred || mw[t] > bid.mw - mwSlack || surplus < centSlack) << surplus;
            }
        }
    });
}

// With its commitment given, the best that it could earn in the hour, by trying each half MW of energy.
double bestProfit(const OfferCurve& curve, double lmp, std::vector<OfferBlock> serviceMargins) {
    std::sort(serviceMargins.begin(), serviceMargins.end(),
              [](const OfferBlock& a, const OfferBlock& b) { return a.price > b.price; });
    const double lslMw = curve.points.front().mw;
    const double hslMw = curve.points.back().mw;
    double best = -1e18;
    for (int half = 0; lslMw + half / 2.0 <= hslMw; ++half) {
        const double mw = lslMw + half / 2.0;
        double profit = lmp * (mw - lslMw) - curve.costBetween(lslMw, mw);
        double roomMw = hslMw - mw;
        for (const OfferBlock& margin : serviceMargins) {
            profit += std::min(roomMw, margin.mw) * std::max(0.0, margin.price);
            roomMw -= std::min(roomMw, margin.mw);
        }
        best = std::max(best, profit);
    }
    return best;
}

TEST(DamProperty, NoRunningResourceWouldRatherHaveOtherAwards) {
    forEachMarket([](RandomMarket& market, const DamResult& result) {
        for (const DamAward& award : result.awards) {
            if (award.resource.isEmpty() || award.service)
                continue;
            const int t = result.horizon().indexOf(award.start);
            const OfferCurve& curve = market.curves.at(award.resource);
            const double lslMw = curve.points.front().mw;
            const double lmp = result.prices.at(award.resource)[t];
            if (award.mw < lslMw - mwSlack) {
                EXPECT_LE(lmp, -250 + centSlack);
                continue;
            }
            double profit = lmp * (award.mw - lslMw) - curve.costBetween(lslMw, award.mw);
            std::vector<OfferBlock> margins;
            for (const AsOffer& offer : market.grid().rows<AsOffer>()) {
                if (offer.resource != award.resource)
                    continue;
                margins.push_back({offer.mw, result.mcpc.at(offer.service)[t] - offer.price});
                profit += margins.back().price * awardsOf(result, offer.resource, offer.service)[t];
            }
            EXPECT_GT(profit, bestProfit(curve, lmp, margins) - centSlack * curve.points.back().mw)
                << award.resource.toStdString() << " hour " << t;
        }
    });
}

TEST(DamProperty, AwardsBalanceAndWhatBuyersOverpayIsTheCongestionRent) {
    forEachMarket([](RandomMarket&, const DamResult& result) {
        std::vector<double> netMw(result.hours, 0.0);
        std::vector<double> collected(result.hours, 0.0);
        std::vector<double> slack(result.hours, 0.1);
        for (const DamAward& award : result.awards) {
            const int t = result.horizon().indexOf(award.start);
            netMw[t] += award.netSaleMw();
            collected[t] += award.price.value() * (award.kind == AwardKind::Obligation ? award.mw : -award.netSaleMw());
            slack[t] += 0.01 * award.mw + 0.001 * std::abs(*award.price);
        }
        for (const RucLimit& limit : result.binding)
            collected[limit.hour] -= limit.shadowPrice * std::abs(limit.flowMw);
        for (int t = 0; t < result.hours; ++t) {
            EXPECT_NEAR(netMw[t], 0, mwSlack);
            EXPECT_NEAR(collected[t], 0, slack[t]);
        }
    });
}

TEST(DamProperty, AwardsPassAFreshScreenOfEveryContingency) {
    forEachMarket([](RandomMarket& market, const DamResult& result) {
        const Case& grid = market.grid();
        const HourlyNetwork network = valueOf(HourlyNetwork::of(grid, result.horizon()));
        const std::vector<double> none(grid.rows<Resource>().size(), 0.0);
        std::vector injectedMw(result.hours, std::vector<double>(grid.network->buses.size(), 0.0));
        for (const DamAward& award : result.awards) {
            std::vector<double>& mw = injectedMw[result.horizon().indexOf(award.start)];
            if (award.kind == AwardKind::Obligation) {
                mw[award.point.toInt() - 1] += award.mw;
                mw[award.sink.toInt() - 1] -= award.mw;
            } else if (const Resource* unit = findBy(grid.rows<Resource>(), &Resource::name, award.resource)) {
                mw[unit->bus.value() - 1] += award.netSaleMw();
            } else if (award.point != "LZ_1") { // The screen itself withdraws what is left as the zone does.
                mw[award.point.toInt() - 1] += award.netSaleMw();
            }
        }
        for (int t = 0; t < result.hours; ++t)
            for (const LimitFlow& flow : network.screen(t, none, {}, injectedMw[t]))
                EXPECT_LT(flow.excessMw(), 2 * mwSlack);
    });
}

} // namespace
} // namespace nodal::test
