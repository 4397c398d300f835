#include "core/base/json.h"

#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

enum class Side { Buy, Sell };
Codes<Side> codesOf(Side /*tag*/) {
    return {{Side::Buy, "buy"}, {Side::Sell, "sell"}};
}

struct Leg {
    Side side = Side::Buy;
    double mw = 0;

    static void fields(auto& s, auto& v) {
        v("side", s.side);
        v("mw", s.mw, Field::required().between(0, 100));
    }
    bool operator==(const Leg&) const = default;
};

struct Trade {
    QStringList parties;
    std::optional<Time> start;
    QDate day;
    std::vector<Leg> legs;
    std::map<Side, std::vector<std::array<double, 2>>> curves;
    std::vector<bool> flags;
    int count = 0;

    static void fields(auto& s, auto& v) {
        v("parties", s.parties);
        v("start", s.start);
        v("day", s.day);
        v("legs", s.legs);
        v("curves", s.curves);
        v("flags", s.flags);
        v("count", s.count);
    }
    bool operator==(const Trade&) const = default;
};

} // namespace

TEST(Json, NestedValuesReadBackEqual) {
    const Trade trade{{"a", "b"},
                      at("2026-11-01T01:30-06:00"),
                      QDate(2026, 1, 2),
                      {{Side::Sell, 0.1}},
                      {{Side::Buy, {{1, 2}}}},
                      {true, false},
                      3};
    const QJsonValue json = toJson(trade);
    EXPECT_EQ(json["legs"][0]["side"].toString(), "sell");
    EXPECT_EQ(json["curves"]["buy"][0][1].toDouble(), 2);
    EXPECT_TRUE(valueOf(fromJson<Trade>(json)) == trade);
    EXPECT_TRUE(valueOf(fromJson<Trade>(toJson(Trade{}))) == Trade{});
}

TEST(Json, EveryProblemNamesItsLineAndKey) {
    const QByteArray text =
        "{\"count\": 1.5,\n \"legs\": [\n  {\"mw\": 5},\n  {\"side\": \"hold\",\n   \"mw\": 101},\n  {}]}";
    const Outcome<Trade> trade = fromJson<Trade>(valueOf(parseJsonObject(text, "t.json")));
    ASSERT_FALSE(trade);
    EXPECT_EQ(describe(locateJsonProblems(trade.problems(), text, "t.json")),
              "t.json line 4, column legs[1].side: \"hold\" is not one of: buy, sell.\n"
              "t.json line 5, column legs[1].mw: 101 is above the most allowed, 100.\n"
              "t.json line 6, column legs[2].mw: A value is required.\n"
              "t.json line 1, column count: Expected a whole number.");
}

TEST(Json, ReadsMarkedEncodingsAndLocatesSyntaxErrors) {
    EXPECT_EQ(valueOf(parseJsonObject("\xEF\xBB\xBF{\"a\": 1}", "f"))["a"].toInt(), 1);
    EXPECT_EQ(valueOf(parseJsonObject(QByteArray("\xFF\xFE{\0}\0", 6), "f")).size(), 0);
    EXPECT_THAT(problemsOf(parseJsonObject("{\n\"a\": 1\n\"b\": 2}", "f")), testing::StartsWith("f line 3"));
    EXPECT_THAT(problemsOf(parseJsonObject("{\n\"a\": \"caf\xE9 \"}", "f")), testing::StartsWith("f line 2"));
}

} // namespace nodal::test
