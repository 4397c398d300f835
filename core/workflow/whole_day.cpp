#include "core/workflow/whole_day.h"

#include "core/base/text.h"

namespace nodal {

SettleOptions wholeDayOptions(QDate day) {
    return {.firstDay = day, .lastDay = day, .runsStudies = true};
}

ReportTable dayStepTable(const Settlement& result) {
    const StudiedDay& day = result.studies.back();
    ReportTable table{Text::tr("Operating Day %1").arg(day.day.toString(Qt::ISODate)),
                      {{Text::tr("Step")}, {Text::tr("Result")}}};
    const auto add = [&table](const QString& step, const QString& outcome, const QString& how, bool isAbnormal) {
        table.rows.push_back({{QStringLiteral("%1. %2").arg(table.rows.size() + 1).arg(step), outcome},
                              isAbnormal ? Tone::Caution : Tone::Normal,
                              {},
                              how});
    };
    add("DAM",
        Text::tr("Resources committed: %1. Energy bids paid %2/MWh on average.")
            .arg(day.damCommitments)
            .arg(formatDollars(day.meanDayAheadPrice)),
        day.ranDam ? Text::tr("Its commitments enter the COP before RUC runs.")
                   : Text::tr("The awards that the case already holds were used."),
        false);
    add("DRUC", Text::tr("Resources committed: %1.").arg(day.rucCommitments),
        Text::tr("RUC covers what the DAM left of the forecast, and every commitment that it recommends is issued."),
        false);
    add("SCED",
        Text::tr("Mean price: %1/MWh. Load unserved: %2 MWh.")
            .arg(formatDollars(day.meanRealTimePrice), formatNumber(day.unservedMwh)),
        Text::tr("A run every five minutes. The meters follow its Base Points exactly."), day.unservedMwh >= 0.5);
    add(Text::tr("Settlement"),
        Text::tr("Intervals: %1. Charges and payments: %2. Gaps in the data: %3.")
            .arg(result.intervals)
            .arg(result.charges.size())
            .arg(result.missing.size()),
        Text::tr("The Settlement workspace opens each QSE's statement down to its formulas."), !result.missing.empty());
    return table;
}

ReportTable dayTotalTable(const Settlement& result) {
    ReportTable table{Text::tr("Totals: paid to QSEs is negative"),
                      {{Text::tr("Determinant")}, {Text::tr("Name")}, {Text::tr("Amount ($)"), 2}},
                      {},
                      Text::tr("Nothing is paid or charged.")};
    for (const auto& [determinant, code] : allCodes<Determinant>())
        if (const double dollars = result.total(determinant).dollars(); dollars != 0)
            table.rows.push_back({{QString(code), determinantName(determinant), dollars}});
    return table;
}

} // namespace nodal
