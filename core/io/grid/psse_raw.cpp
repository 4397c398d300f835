#include "core/io/grid/psse_raw.h"

#include "core/base/text.h"
#include "core/io/grid/raw_records.h"
#include "core/io/limits.h"

#include <QRegularExpression>
#include <array>
#include <cmath>

namespace nodal {
namespace {

constexpr int highestRawBus = 999'999'999;
constexpr Field notNegative = Field().atLeast(0);
constexpr Field aboveZero = Field().atLeast(1e-9);

struct Winding {
    double ratio = 1; // Per unit of its bus's base voltage.
    double shiftDegrees = 0;
    double normalMw = 0;
    double emergencyMw = 0;
};

class RawReader {
public:
    RawReader(std::string_view text, const QString& file) : m_in(text, file) {}

    Outcome<Network> read(QStringList& unused) {
        readHeading();
        if (hasErrors(m_in.problems()))
            return m_in.problems();
        section(&RawReader::readBus);
        if (m_network.buses.empty()) {
            if (!hasErrors(m_in.problems()))
                m_in.stop(busLimitText());
            return m_in.problems();
        }
        section(&RawReader::readLoad);
        section(&RawReader::readShunt);
        section(&RawReader::readGenerator);
        section(&RawReader::readLine);
        // Some programs write version 34 without this section, and say so in the comment.
        if (m_version >= 34 && !m_in.comment().contains(u"BEGIN TRANSFORMER"))
            section(&RawReader::readSwitch);
        section(&RawReader::readTransformer);
        nameOtherSections(unused);
        return {std::move(m_network), m_in.problems()};
    }

private:
    static QString busLimitText() {
        return Text::tr("A network must have from 1 to %1 buses.").arg(formatNumber(limits::buses));
    }

    void section(void (RawReader::*readRecord)()) {
        while (m_in.nextInSection()) {
            (this->*readRecord)();
            if (m_network.buses.size() > limits::buses)
                m_in.stop(busLimitText());
            else if (std::max(m_network.branches.size(), m_network.generators.size()) > limits::networkRows)
                m_in.stop(Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::networkRows)));
        }
    }

    void readHeading() {
        if (!m_in.next())
            return m_in.stop(busLimitText());
        if (m_in.whole(0, "IC", 0, 0, 1) != 0)
            m_in.fail(Text::tr("This file holds changes to another case, not a whole network."), "IC");
        m_network.baseMva = m_in.number(1, "SBASE", 100, aboveZero);
        static const QRegularExpression program(R"(PSS\W*(?:R\W*)?E\W*(\d\d))");
        m_version = m_in.whole(2, "REV", program.match(m_in.comment()).captured(1).toInt(), 0, 1000);
        if (m_version < 32 || m_version > 35)
            m_in.fail(Text::tr("Only PSS/E versions 32 to 35 can be read. Save the case as one of them."), "REV");
        m_in.skipTitle();
        m_in.skipTitle();
        if (m_version < 34 || !m_in.next())
            return;
        // System-wide data, where there is any, starts each line with a keyword.
        const QString first = m_in.text(0);
        m_in.putBack();
        if (first == u"0" || (!first.isEmpty() && first.front().isLetter()))
            section(&RawReader::passOver);
    }

    void passOver() {}

    // A minus sign marks the metered end.
    int busAt(size_t field, const char* name) {
        const size_t before = m_in.problems().size();
        const int number = std::abs(m_in.whole(field, name, std::nullopt, -highestRawBus, highestRawBus));
        if (!m_busIndex.contains(number) && m_in.problems().size() == before)
            m_in.fail(Text::tr("The network has no bus %1.").arg(number), name);
        return m_busIndex.value(number);
    }
    bool isOn(size_t field) { return m_in.whole(field, "STATUS", 1, 0, 2) != 0; }

    void readBus() {
        const int type = m_in.whole(3, "IDE", 1, 1, 4);
        const Bus bus{.number = m_in.whole(0, "I", std::nullopt, 1, highestRawBus),
                      .name = m_in.text(1),
                      .area = m_in.whole(4, "AREA", 1, 0, highestRawBus),
                      .baseKv = m_in.number(2, "BASKV", 0, notNegative),
                      .isReference = type == 3,
                      .isIsolated = type == 4};
        if (m_busIndex.contains(bus.number))
            m_in.fail(Text::tr("%1 is listed twice.").arg(bus.number), "I");
        m_busIndex.insert(bus.number, static_cast<int>(m_network.buses.size()));
        m_highestBus = std::max(m_highestBus, bus.number);
        m_network.buses.push_back(bus);
    }

    // Constant power, current and admittance all count at 1 per unit, less any distributed generation that is on.
    void readLoad() {
        Bus& bus = m_network.buses[busAt(0, "I")];
        double mw = m_in.number(5, "PL", 0) + m_in.number(7, "IP", 0) + m_in.number(9, "YP", 0);
        if (m_version >= 34 && m_in.number(16, "DGENM", 0) != 0)
            mw -= m_in.number(14, "DGENP", 0);
        bus.loadMw += isOn(2) ? mw : 0;
    }

    void readShunt() {
        Bus& bus = m_network.buses[busAt(0, "I")];
        bus.shuntMw += isOn(2) ? m_in.number(3, "GL", 0) : 0;
    }

    void readGenerator() {
        const size_t status = m_version >= 35 ? 15 : 14; // Version 35 puts NREG before it.
        m_network.generators.push_back({busAt(0, "I"), m_in.number(2, "PG", 0), m_in.number(status + 3, "PB", -9999),
                                        m_in.number(status + 2, "PT", 9999), isOn(status)});
        NetworkGenerator& unit = m_network.generators.back();
        if (unit.minMw == -9999 || unit.maxMw == 9999)
            m_in.warn(Text::tr("A generator has PSS/E's default limits. A minimum of -9999 MW is read as 0, and a "
                               "maximum of 9999 MW stands."));
        if (unit.minMw == -9999)
            unit.minMw = std::min(0.0, unit.maxMw);
    }

    void checkThirdRating(size_t first) {
        if (m_in.number(first + 1, "RATE2", 0) == 0 &&
            m_in.number(first + 2, "RATE3", 0) > m_in.number(first, "RATE1", 0))
            m_in.warn(Text::tr(
                "The third rating is not used. With no second rating, the first also holds after a contingency."));
    }

    Branch plainBranch(size_t reactance, size_t rating, size_t status) {
        checkThirdRating(rating);
        return {.from = busAt(0, "I"),
                .to = busAt(1, "J"),
                .reactancePu = m_in.number(reactance, "X", std::nullopt),
                .normalMw = m_in.number(rating, "RATE1", 0, notNegative),
                .emergencyMw = m_in.number(rating + 1, "RATE2", 0, notNegative),
                .inService = isOn(status)};
    }

    // From version 34 a name and twelve ratings stand where there were three ratings.
    void readLine() {
        const size_t shunts = m_version >= 34 ? 19 : 9;
        const Branch line = plainBranch(4, m_version >= 34 ? 7 : 6, shunts + 4);
        const double mwPerUnit = line.inService ? m_network.baseMva : 0;
        m_network.buses[line.from].shuntMw += mwPerUnit * m_in.number(shunts, "GI", 0);
        m_network.buses[line.to].shuntMw += mwPerUnit * m_in.number(shunts + 2, "GJ", 0);
        m_network.branches.push_back(line);
    }

    void readSwitch() { m_network.branches.push_back(plainBranch(3, 4, 16)); }

    // On the system's MVA base. Code 2 is on the winding's own; code 3 gives that impedance's size, and the loss in W.
    double pairReactance(size_t pair, int code) {
        const double x = m_in.number(3 * pair + 1, "X", std::nullopt);
        if (code == 1)
            return x;
        const double windingMva = m_in.number(3 * pair + 2, "SBASE", m_network.baseMva, aboveZero);
        const double r = code == 3 ? m_in.number(3 * pair, "R", 0) / 1e6 / windingMva : 0;
        if (std::abs(r) > std::abs(x))
            m_in.fail(Text::tr("The load loss is more than this impedance allows."), "R");
        return std::copysign(std::sqrt(std::max(0.0, x * x - r * r)), x) * m_network.baseMva / windingMva;
    }

    // Code 1 is per unit of the bus's voltage, 2 is kV, and 3 is per unit of the winding's own nominal voltage.
    Winding readWinding(int bus, int code) {
        if (!m_in.next())
            return {};
        const double baseKv = m_network.buses[bus].baseKv;
        const double nominalKv = m_in.number(1, "NOMV", 0, notNegative);
        double ratio = m_in.number(0, "WINDV", 0, notNegative);
        // Some programs write 0 for the nominal ratio, as MATPOWER does.
        if (ratio < 1e-9)
            ratio = code == 2 && baseKv > 0 ? baseKv : 1;
        if (code == 2 || (code == 3 && nominalKv > 0)) {
            if (baseKv < 1e-9)
                m_in.fail(Text::tr("Bus %1 needs a base voltage.").arg(m_network.buses[bus].number), "WINDV");
            else
                ratio *= (code == 2 ? 1 : nominalKv) / baseKv;
        }
        constexpr std::array<size_t, 4> correctionField{13, 13, 22, 23};
        if (m_in.number(correctionField.at(m_version - 32), "TAB", 0) != 0)
            m_in.warn(Text::tr("Impedance correction tables are not applied."));
        checkThirdRating(3);
        return {ratio, m_in.number(2, "ANG", 0), m_in.number(3, "RATE1", 0, notNegative),
                m_in.number(4, "RATE2", 0, notNegative)};
    }

    void readTransformer() {
        const bool hasThree = m_in.number(2, "K", 0) != 0;
        const std::array<int, 3> buses{busAt(0, "I"), busAt(1, "J"), hasThree ? busAt(2, "K") : 0};
        const int ratioCode = m_in.whole(4, "CW", 1, 1, 3);
        const int impedanceCode = m_in.whole(5, "CZ", 1, 1, 3);
        const int status = m_in.whole(11, "STAT", 1, 0, 4);
        if (!m_in.next())
            return;
        const double x12 = pairReactance(0, impedanceCode);
        if (!hasThree) {
            const Winding first = readWinding(buses[0], ratioCode);
            const double second = readWinding(buses[1], ratioCode).ratio;
            // The impedance lies between two ideal transformers; moving the second across it scales it.
            m_network.branches.push_back({buses[0], buses[1], x12 * second * second, first.ratio / second,
                                          first.shiftDegrees, first.normalMw, first.emergencyMw, status != 0});
            return;
        }
        const double x23 = pairReactance(1, impedanceCode);
        const double x31 = pairReactance(2, impedanceCode);
        const std::array legs{(x12 + x31 - x23) / 2, (x12 + x23 - x31) / 2, (x23 + x31 - x12) / 2};
        constexpr std::array statusWhenOpen{4, 2, 3};
        const auto star = static_cast<int>(m_network.buses.size());
        const Bus first = m_network.buses[buses[0]];
        m_network.buses.push_back({.number = ++m_highestBus,
                                   .name = (first.name + " STAR").trimmed(),
                                   .area = first.area,
                                   .isIsolated = status == 0});
        for (size_t leg = 0; leg < legs.size(); ++leg) {
            const Winding winding = readWinding(buses.at(leg), ratioCode);
            m_network.branches.push_back({buses.at(leg), star, legs.at(leg), winding.ratio, winding.shiftDegrees,
                                          winding.normalMw, winding.emergencyMw,
                                          status != 0 && status != statusWhenOpen.at(leg)});
        }
    }

    void nameOtherSections(QStringList& unused) {
        enum Bearing { None, DcLines, Flows };
        // In the file's order, by the format's own names.
        static const std::vector<std::pair<QString, Bearing>> sections{{"AREA", None},
                                                                       {"TWO-TERMINAL DC", DcLines},
                                                                       {"VSC DC", DcLines},
                                                                       {"IMPEDANCE CORRECTION", None},
                                                                       {"MULTI-TERMINAL DC", DcLines},
                                                                       {"MULTI-SECTION LINE", None},
                                                                       {"ZONE", None},
                                                                       {"INTER-AREA TRANSFER", None},
                                                                       {"OWNER", None},
                                                                       {"FACTS", Flows},
                                                                       {"SWITCHED SHUNT", None},
                                                                       {"GNE", Flows},
                                                                       {"INDUCTION MACHINE", Flows},
                                                                       {"SUBSTATION", None}};
        for (size_t section = 0; !m_in.isAtEnd() && m_in.next();) {
            const auto& [name, bearing] = sections[std::min(section, sections.size() - 1)];
            if (m_in.text(0) == u"0" && m_in.text(1).isEmpty())
                ++section;
            else if (bearing == DcLines)
                m_in.warn(Text::tr("DC lines are left out. Give their schedules in dc_ties.csv."));
            else if (bearing == Flows)
                m_in.warn(Text::tr("%1 is not used.").arg(name + " DATA"));
            else if (!unused.contains(name + " DATA"))
                unused << name + " DATA";
        }
    }

    RawRecords m_in;
    Network m_network;
    QHash<int, int> m_busIndex;
    int m_highestBus = 0;
    int m_version = 0;
};

} // namespace

Outcome<Network> parsePsseRaw(std::string_view text, const QString& file) {
    QStringList unused;
    return parsePsseRaw(text, file, unused);
}

Outcome<Network> parsePsseRaw(std::string_view text, const QString& file, QStringList& unused) {
    return RawReader(text, file).read(unused);
}

} // namespace nodal
