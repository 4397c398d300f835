#include "core/io/grid/matpower.h"

#include "core/base/text.h"
#include "core/io/grid/matlab_file.h"
#include "core/io/limits.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// Columns are counted from 1 here, as MATPOWER's manual counts them.
class MatpowerReader {
public:
    MatpowerReader(MatlabFile values, QString file) : m_values(std::move(values)), m_file(std::move(file)) {}

    Outcome<Network> read(QStringList& unused) {
        for (const char* name : {"baseMVA", "bus", "branch"})
            if (!m_values.contains(name))
                m_problems.push_back(
                    Problem::badInput(Text::tr("This is not a MATPOWER case: it has no mpc.%1.").arg(name), m_file));
        if (!m_problems.empty())
            return m_problems;
        if (m_values["bus"].rows.empty() || m_values["bus"].rows.size() > limits::buses)
            return Problem::badInput(
                Text::tr("A network must have from 1 to %1 buses.").arg(formatNumber(limits::buses)), m_file,
                m_values["bus"].line);
        eachRow("baseMVA", 1, [this] { m_network.baseMva = value(1, "baseMVA", Field().atLeast(1e-6)); });
        eachRow("bus", 10, [this] { readBus(); });
        eachRow("branch", 11, [this] { readBranch(); });
        eachRow("gen", 10, [this] { readGenerator(); });
        readCosts();
        const QStringList& names = m_values["bus_name"].strings;
        for (size_t b = 0; b < m_network.buses.size() && std::cmp_equal(names.size(), m_network.buses.size()); ++b)
            m_network.buses[b].name = names[static_cast<qsizetype>(b)].trimmed();
        nameOtherFields(unused);
        return {std::move(m_network), std::move(m_problems)};
    }

private:
    void nameOtherFields(QStringList& unused) {
        static const QStringList read{"version", "baseMVA", "bus", "branch", "gen", "gencost", "bus_name"};
        for (const auto& [name, field] : m_values) {
            if (read.contains(name) || (field.rows.empty() && field.strings.isEmpty()))
                continue;
            m_line = field.line;
            if (name == u"dcline")
                warnOnce(Text::tr("DC lines are left out. Give their schedules in dc_ties.csv."));
            else if (name.startsWith(u"if."))
                warnOnce(
                    Text::tr("The interface limits of mpc.if are not used. Give them in generic_constraints.csv."));
            else if (name == u"areas" || field.rows.empty())
                unused << "mpc." + name;
            else
                warnOnce(Text::tr("%1 is not used.").arg("mpc." + name));
        }
    }

    void warnOnce(const QString& cause) {
        if (!std::ranges::any_of(m_problems, [&cause](const Problem& told) { return told.cause == cause; }))
            m_problems.push_back(Problem::warning(cause, m_file, m_line));
    }

    template <class Read>
    void eachRow(const QString& name, size_t leastColumns, Read read) {
        const MatlabValue& table = m_values[name];
        for (size_t r = 0; r < table.rows.size() && m_problems.size() < limits::problems; ++r) {
            m_row = table[table.rows[r]];
            m_line = table.rows[r].line;
            // A value missing from one row would move the rest into the wrong columns.
            const size_t width = std::max(leastColumns, name == u"gencost" ? m_row.size() : table.rows.front().count);
            if (m_row.size() == width)
                read();
            else
                fail(Text::tr("This row of mpc.%1 has %2 values, where %3 are expected.")
                         .arg(name, QString::number(m_row.size()), QString::number(width)));
        }
    }
    void fail(const QString& cause, const char* column = "") {
        m_problems.push_back(Problem::badInput(cause, m_file, m_line, column));
    }
    double value(size_t column, const char* name, const Field& field = Field().between(-1e15, 1e15)) {
        const QString cause = field.rangeProblem(m_row[column - 1]);
        if (!cause.isEmpty())
            fail(cause, name);
        return cause.isEmpty() ? m_row[column - 1] : 0;
    }
    int whole(size_t column, const char* name, double lowest = 0, double highest = 2e9) {
        const double number = value(column, name, Field().between(lowest, highest));
        if (number != std::floor(number))
            fail(Text::tr("\"%1\" is not a whole number.").arg(exactNumber(number)), name);
        return static_cast<int>(number);
    }
    double rating(size_t column, const char* name) {
        return std::isinf(m_row[column - 1]) ? 0 : value(column, name, Field().atLeast(0));
    }
    // An unbounded generator is held to the largest that a Resource may be.
    double outputLimit(size_t column, const char* name) {
        return std::isinf(m_row[column - 1]) ? std::copysign(1e6, m_row[column - 1]) : value(column, name);
    }
    int busAt(size_t column, const char* name) {
        const int number = whole(column, name);
        if (!m_busIndex.contains(number))
            fail(Text::tr("The network has no bus %1.").arg(number), name);
        return m_busIndex.value(number);
    }

    void readBus() {
        const int type = whole(2, "BUS_TYPE", 1, 4);
        const Bus bus{
            whole(1, "BUS_I"), {},       whole(7, "BUS_AREA"), value(3, "PD"), value(5, "GS"), value(10, "BASE_KV"),
            type == 3,         type == 4};
        if (m_busIndex.contains(bus.number))
            fail(Text::tr("%1 is listed twice.").arg(bus.number), "BUS_I");
        m_busIndex.insert(bus.number, static_cast<int>(m_network.buses.size()));
        m_network.buses.push_back(bus);
    }

    void readBranch() {
        const double tap = value(9, "TAP", Field().atLeast(0));
        m_network.branches.push_back({busAt(1, "F_BUS"), busAt(2, "T_BUS"), value(4, "BR_X"), tap == 0 ? 1 : tap,
                                      value(10, "SHIFT"), rating(6, "RATE_A"), rating(7, "RATE_B"),
                                      value(11, "BR_STATUS") > 0});
        if (const Branch& added = m_network.branches.back();
            added.emergencyMw == 0 && std::isfinite(m_row[7]) && m_row[7] > added.normalMw)
            warnOnce(Text::tr(
                "The third rating is not used. With no second rating, the first also holds after a contingency."));
        const auto isLimit = [](double degrees) { return degrees != 0 && std::abs(degrees) < 90; };
        if (m_row.size() >= 13 && (isLimit(m_row[11]) || isLimit(m_row[12])))
            warnOnce(Text::tr("The limits on angle differences, ANGMIN and ANGMAX, are not used."));
    }

    void readGenerator() {
        m_network.generators.push_back({busAt(1, "GEN_BUS"), value(2, "PG"), outputLimit(10, "PMIN"),
                                        outputLimit(9, "PMAX"), value(8, "GEN_STATUS") > 0});
    }

    // A second block of rows, where there is one, prices reactive power.
    void readCosts() {
        const MatlabValue& costs = m_values["gencost"];
        const size_t count = m_values["gen"].rows.size();
        m_line = costs.line;
        if (!costs.rows.empty() && costs.rows.size() != count && costs.rows.size() != 2 * count)
            return fail(Text::tr("mpc.gencost has %1 rows for %2 generators.")
                            .arg(QString::number(costs.rows.size()), QString::number(count)));
        size_t next = 0;
        eachRow("gencost", 4, [this, &next] {
            if (next < m_network.generators.size())
                readCost(m_network.generators[next++]);
        });
    }

    void readCost(NetworkGenerator& generator) {
        const bool isPiecewise = whole(1, "MODEL", 1, 2) == 1;
        const size_t most = (m_row.size() - 4) / (isPiecewise ? 2 : 1);
        const auto count = static_cast<size_t>(whole(4, "NCOST", 0, static_cast<double>(most)));
        generator.startupCost = value(2, "STARTUP");
        for (size_t i = 0; i < count; ++i) {
            if (!isPiecewise) {
                generator.costPolynomial.push_back(value(4 + count - i, "COST"));
                continue;
            }
            const double mw = value(5 + 2 * i, "COST");
            if (i > 0 && mw <= generator.costPointsMw.back())
                return fail(Text::tr("The MW of a cost curve must rise from point to point."), "COST");
            generator.costPointsMw.push_back(mw);
            generator.costPointsDollarsPerHour.push_back(value(6 + 2 * i, "COST"));
        }
    }

    MatlabFile m_values;
    QString m_file;
    Network m_network;
    QHash<int, int> m_busIndex;
    std::span<const double> m_row;
    qint64 m_line = 0;
    Problems m_problems;
};

} // namespace

Outcome<Network> parseMatpower(std::string_view text, const QString& file) {
    QStringList unused;
    return parseMatpower(text, file, unused);
}

Outcome<Network> parseMatpower(std::string_view text, const QString& file, QStringList& unused) {
    Outcome<MatlabFile> values = parseMatlab(text, file);
    if (!values)
        return values.problems();
    return MatpowerReader(*std::move(values), file).read(unused);
}

} // namespace nodal
