#pragma once

#include "core/base/central_time.h"
#include "core/model/detail/case_memory.h"
#include "core/model/network.h"
#include "core/model/table.h"

#include <map>

namespace nodal {

// The forecast Emergency Condition (3.1.4.6), or under the adopted rules the period of the Advance Action Notice.
struct Emergency {
    std::optional<Time> declared; // None: foreseen, and not yet declared.
    Time start;
    Time end;

    static void fields(auto& s, auto& v) {
        v("declared", s.declared);
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
    }
    Interval interval() const { return {start, end}; }
    bool operator==(const Emergency&) const = default;
};

// In $/MWh. None: the rule set's value.
struct RucPenalties {
    std::optional<double> balance;
    std::optional<double> overload;

    static void fields(auto& s, auto& v) {
        v("balance", s.balance, Field::optional().between(0, 1e9));
        v("overload", s.overload, Field::optional().between(0, 1e9));
    }
    bool operator==(const RucPenalties&) const = default;
};

// The contents of case.json.
struct CaseSettings {
    QString name;
    QString description;
    QString rules = QStringLiteral("nprr930");
    Time now; // The case's own clock. Studies never read the machine's.
    double reserveTargetMw = 0;
    std::optional<double> fuelIndexPrice; // $/MMBtu.
    std::optional<double> fuelOilPrice;
    std::optional<Emergency> emergency;
    RucPenalties rucPenalties;

    static void fields(auto& s, auto& v) {
        v("name", s.name);
        v("description", s.description);
        v("rules", s.rules);
        v("now", s.now, Field::required());
        v("reserve_target_mw", s.reserveTargetMw, Field::optional().between(0, 1e7));
        v("fuel_index_price", s.fuelIndexPrice, Field::optional().between(-1e4, 1e4));
        v("fuel_oil_price", s.fuelOilPrice, Field::optional().between(0, 1e4));
        v("emergency", s.emergency);
        v("ruc_penalties", s.rucPenalties);
    }
    bool operator==(const CaseSettings&) const = default;
};

// Everything known about the grid, and everything that the operator has done to it. Tables are immutable and shared, so
// a copy is cheap and safe to hand to another thread. A reference from rows() lasts until that table is set again.
class Case {
public:
    CaseSettings settings;
    std::shared_ptr<const Network> network; // None: one bus.

    // The rows as they were set: for the COP, the outages and the responsibilities, what QSEs filed. Empty where the
    // case has no such table.
    template <class Row>
    const std::vector<Row>& filed() const {
        return rowsOf<Row>(table(QString::fromLatin1(Row::tableName)));
    }
    // The same, but those three tables as they stand once instructions and awards are laid over them.
    template <class Row>
    const std::vector<Row>& rows() const {
        if constexpr (requires { Row::takesInstructions; })
            return rowsOf<Row>(standingTable(QString::fromLatin1(Row::tableName)));
        else
            return filed<Row>();
    }
    template <class Row>
    void set(std::vector<Row> rows) {
        setTable(std::make_shared<TypedTable<Row>>(std::move(rows)));
    }
    // Copies the table, so gather many rows and set() them at once.
    template <class Row>
    void add(Row row) {
        std::vector<Row> all = filed<Row>();
        all.push_back(std::move(row));
        set(std::move(all));
    }

    // Null where the case has no such table.
    CaseTablePtr table(const QString& name) const;
    // A table with no rows is removed.
    void setTable(const CaseTablePtr& table);
    const std::map<QString, CaseTablePtr>& tables() const { return m_tables; }

    // These two are defined in core/fleet, which alone knows what an instruction does.
    CaseTablePtr standingTable(const QString& name) const;
    const Overlay& overlay() const;
    // From now on this case, and every copy of it, notes each table that is asked for.
    std::shared_ptr<const ReadLog> logReads();

    // By value, cell for cell.
    bool operator==(const Case& other) const;

private:
    template <class Row>
    static const std::vector<Row>& rowsOf(const CaseTablePtr& found) {
        static const std::vector<Row> none;
        return found ? static_cast<const TypedTable<Row>&>(*found).rows() : none;
    }

    std::map<QString, CaseTablePtr> m_tables;
    OverlayCache m_overlay;
    std::shared_ptr<ReadLog> m_reads;
};

// Row numbers by one text member: indexBy(grid.rows<Resource>(), &Resource::name).
template <class Row>
QHash<QString, int> indexBy(const std::vector<Row>& rows, QString Row::*name) {
    QHash<QString, int> index;
    index.reserve(static_cast<qsizetype>(rows.size()));
    for (size_t i = 0; i < rows.size(); ++i)
        index.insert(rows[i].*name, static_cast<int>(i));
    return index;
}

// The first row whose member has this value, or null: findBy(grid.rows<Outage>(), &Outage::id, id).
template <class Rows, class Row>
auto* findBy(Rows& rows, QString Row::*name, const QString& value) {
    const auto found = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.*name == value; });
    return found == rows.end() ? nullptr : &*found;
}

// One step by an operator: the case as it leaves it, and the words for the journal.
struct Change {
    Case after;
    QString action; // The code of a Step, such as "issue_odi".
    QString what;   // A sentence that names the equipment and the effect.
    QString why;
    bool isUndoable = false; // Edits and imports can be undone. An instruction can only be withdrawn.
};

} // namespace nodal
