#include "core/io/grid/change_table.h"

#include "core/base/text.h"
#include "core/io/grid/matlab_file.h"
#include "core/io/limits.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// The values of MATPOWER's idx_ct, idx_brch, idx_gen and idx_bus.
const QHash<QString, double>& changeConstants() {
    static const QHash<QString, double> constants = [] {
        QHash<QString, double> all;
        for (const QString names :
             {("CT_TBUS CT_TGEN CT_TBRCH CT_TAREABUS CT_TAREAGEN CT_TAREABRCH CT_TLOAD "
               "CT_TAREALOAD CT_TGENCOST CT_TAREAGENCOST"),
              "CT_REP CT_REL CT_ADD",
              "CT_LOAD_ALL_PQ CT_LOAD_FIX_PQ CT_LOAD_DIS_PQ CT_LOAD_ALL_P CT_LOAD_FIX_P CT_LOAD_DIS_P",
              "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS",
              "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN", "BUS_I BUS_TYPE PD QD GS BS"}) {
            double value = 0;
            for (const QString& name : names.split(u' '))
                all.insert(name, ++value);
        }
        return all;
    }();
    return constants;
}

// A row is: label, probability, table, row, column, type of change, value.
std::optional<NetworkChange::Kind> kindOfChange(std::span<const double> row) {
    using Kind = NetworkChange::Kind;
    const auto is = [row](size_t field, const char* name) { return row[field] == changeConstants().value(name); };
    const bool isSwitchedOff = is(5, "CT_REP") && row[6] == 0;
    if (is(2, "CT_TBRCH") && is(4, "BR_STATUS") && isSwitchedOff)
        return Kind::BranchOut;
    if (is(2, "CT_TGEN") && is(4, "GEN_STATUS") && isSwitchedOff)
        return Kind::GeneratorOut;
    if (!is(2, "CT_TAREALOAD") ||
        !(is(4, "CT_LOAD_ALL_P") || is(4, "CT_LOAD_ALL_PQ") || is(4, "CT_LOAD_FIX_P") || is(4, "CT_LOAD_FIX_PQ")))
        return std::nullopt;
    if (is(5, "CT_REP"))
        return Kind::SetAreaLoad;
    if (is(5, "CT_REL"))
        return Kind::ScaleAreaLoad;
    return is(5, "CT_ADD") ? std::optional(Kind::AddAreaLoad) : std::nullopt;
}

} // namespace

bool isChangeTable(const Source& source) {
    if (source.suffix() != u"m")
        return false;
    const Outcome<QByteArray> text = source.text(limits::heldBytes);
    return text && (text->contains("chgtab") || text->contains("contab") || text->contains("CT_T")) &&
           !text->contains("baseMVA");
}

Outcome<std::vector<NetworkChange>> readChangeTable(const Source& source) {
    const Outcome<QByteArray> text = source.text(limits::heldBytes);
    if (!text)
        return text.problems();
    const Outcome<MatlabFile> file =
        parseMatlab({text->constData(), static_cast<size_t>(text->size())}, source.name, changeConstants());
    if (!file)
        return file.problems();
    if (file->size() != 1)
        return Problem::badInput(Text::tr("A change table file must hold one matrix."), source.name);
    const MatlabValue& table = file->begin()->second;
    const auto isCount = [](double value) { return value >= 1 && value <= 1e9 && value == std::floor(value); };
    std::vector<NetworkChange> changes;
    Problems problems;
    for (size_t r = 0; r < table.rows.size() && problems.size() < limits::problems; ++r) {
        const std::span<const double> row = table[table.rows[r]];
        const qint64 line = table.rows[r].line;
        const bool isWellFormed = row.size() == 7 && isCount(row[0]) && isCount(row[3]) && std::isfinite(row[6]);
        if (const auto kind = isWellFormed ? kindOfChange(row) : std::nullopt)
            changes.push_back({static_cast<int>(row[0]), *kind, static_cast<int>(row[3]), row[6], line});
        else
            problems.push_back(Problem::badInput(
                Text::tr(
                    "A change must have 7 values, and switch off one branch or generator, or change an area's load."),
                source.name, line));
    }
    return {std::move(changes), std::move(problems)};
}

} // namespace nodal
