#include "core/catalog/product_catalog.h"
#include "core/rules/market_rules.h"
#include "core/rules/rule_table.h"
#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace nodal::test {
using testing::HasSubstr;

TEST(RuleSets, EveryBuiltInParameterIsValidCheckedAndDescribed) {
    for (const char* name : {"2012", "nprr930", "rtc"}) {
        const RuleSet rules = rulesNamed(name);
        EXPECT_EQ(describe(catalog().checkRules(rules)), "") << name;
        for (const RuleParameter& parameter : rules.parameters()) {
            EXPECT_TRUE(catalog().ruleTopics.contains(parameter.topic)) << parameter.topic.toStdString();
            EXPECT_FALSE(parameter.about.isEmpty()) << parameter.key.toStdString();
        }
    }
}

TEST(RuleSets, ASetsOwnEntryReplacesTheCommonValue) {
    EXPECT_EQ(rulesNamed("nprr930").get<MarketRules>().realTimeOfferCap, 9000);
    EXPECT_EQ(rulesNamed("rtc").get<MarketRules>().realTimeOfferCap, 2000);
    EXPECT_EQ(rulesNamed("rtc").get<MarketRules>().offerFloor, -250);
}

TEST(RuleSets, AUsersFileChangesOnlyWhatItNames) {
    const QTemporaryDir folder;
    const RuleSet mine = valueOf(loadRules(
        writeFile(folder.filePath("r.json"), R"({"name": "mine", "base": "rtc", "market": {"voll": 7000}})")));
    EXPECT_EQ(mine.get<MarketRules>().valueOfLostLoad, 7000);
    EXPECT_EQ(mine.get<MarketRules>().dayAheadOfferCap, 5000);
    const std::vector<ReportRow> rows = ruleTable(mine).rows;
    EXPECT_EQ(std::count_if(rows.begin(), rows.end(), [](const ReportRow& row) { return row.tone == Tone::Strong; }),
              1);
    ASSERT_TRUE(saveRules(mine, folder.filePath("again.json")));
    EXPECT_TRUE(valueOf(loadRules(folder.filePath("again.json"))) == mine);
}

TEST(RuleSets, ABadFileIsRefusedByLineAndKey) {
    const QTemporaryDir folder;
    const auto verdict = [&](const QByteArray& text) {
        return problemsOf(loadRules(writeFile(folder.filePath("r.json"), text)));
    };
    EXPECT_THAT(verdict("{\"base\": \"rtc\",\n\"market\": {\n\"vol\": 1}}"),
                HasSubstr("line 3, column market.vol: There is no such"));
    EXPECT_THAT(verdict("{\"base\": \"rtc\",\n\"market\": {\"voll\": \"high\"}}"),
                HasSubstr("line 2, column market.voll: Expected a number"));
    EXPECT_THAT(verdict("{\"base\": \"pjm\"}"), HasSubstr("not one of: 2012, nprr930, 2025, rtc"));
    EXPECT_THAT(problemsOf(loadRules("nowhere")), HasSubstr("neither a rule set"));
}

TEST(RuleSets, TypedValuesAreJsonOrPlainText) {
    EXPECT_EQ(parseRuleValue(" 1.5 "), QJsonValue(1.5));
    EXPECT_EQ(parseRuleValue("lifo"), QJsonValue("lifo"));
    EXPECT_EQ(ruleValueText(parseRuleValue("[1, true]")), "[1,true]");
}

} // namespace nodal::test
