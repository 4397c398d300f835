#pragma once

#include "core/market/commitment_costs.h"
#include "core/model/dam_award.h"
#include "core/model/ruc_instruction.h"
#include "core/model/settlement_tables.h"
#include "core/settlement/settle_tables.h"
#include "tests/support/values.h"

namespace nodal::test {

// One Operating Day to settle by hand. Hours count from its start, and fuel costs $3.
//
// UNIT, of the QSE GEN, is a large simple cycle of 100 to 300 MW: $10,000 a start, $40/MWh at LSL, a cost cap of
// 14 × 3 = $42 above it and a MOC of $60. Its price is $30 all day. The QSEs A, B and C have 30, 20 and 950 MW of load,
// and C alone has bought capacity to cover it.
struct SettledCase {
    explicit SettledCase(const char* rules = "nprr930", QDate operatingDay = {2026, 7, 15});

    Time hour(double hours) const { return hoursOf(day).start + fromHours(hours); }
    template <class Row>
    void add(Row row) {
        inputs.grid.add(std::move(row));
    }
    // Changes every row of a table.
    template <class Row>
    void edit(const std::function<void(Row&)>& change) {
        std::vector<Row> rows = inputs.grid.rows<Row>();
        std::for_each(rows.begin(), rows.end(), change);
        inputs.grid.set(std::move(rows));
    }
    template <class Row>
    void remove(const std::function<bool(const Row&)>& matches) {
        std::vector<Row> rows = inputs.grid.rows<Row>();
        std::erase_if(rows, matches);
        inputs.grid.set(std::move(rows));
    }
    void setRule(const char* key, const QJsonValue& value);

    // Another unit like UNIT, with no price.
    void addUnit(const QString& name, const QString& qse);
    void plan(double from, double to, CopStatus status, std::optional<double> submittedAt = {},
              const QString& name = "UNIT");
    // By DRUC, or with `hrucAt` by the HRUC of that hour.
    void commit(double from, double to, const QString& name = "UNIT", std::optional<double> hrucAt = {});
    void forceOut(double from, double to, const QString& name = "UNIT");
    void telemeter(double from, double to, CopStatus status);
    // These three replace what the intervals had.
    void run(double from, double to, double mw, const QString& name = "UNIT", std::optional<double> basePointMw = {});
    void price(double from, double to, double dollars, const QString& point = "UNIT");
    void load(double from, double to, double mw, const QString& qse);

    // Throws if a table would not pass its checks.
    Settlement settle(int days = 1) const;

    QDate day;
    Inputs inputs;
};

// RUC commits UNIT from 14:00 to 18:00, and it runs at LSL: RUCG is 10,000 + 4 × 100 × 40 = 26,000.
SettledCase fourRucHours(const char* rules = "nprr930");

// By the determinant's name in the Protocols, over every QSE unless one is named.
double dollars(const Settlement& result, const char* determinant, const QString& qse = {});
std::vector<double> lineAmounts(const Settlement& result, const char* determinant, const QString& qse = {});
// The first figure of that name in the workings of any line. Throws if there is none.
Figure worked(const Settlement& result, const QString& name);
// The first remark in the workings of that figure.
std::optional<Remark> remarkOn(const Settlement& result, const QString& name);

} // namespace nodal::test
