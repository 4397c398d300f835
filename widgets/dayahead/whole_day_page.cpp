#include "widgets/dayahead/whole_day_page.h"

#include "core/base/text.h"
#include "core/settlement/settle_study.h"
#include "widgets/common/table_view.h"

#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace nodal {
namespace {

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

} // namespace

WholeDayPage::WholeDayPage(Desk& desk, const std::function<QDate()>& day)
    : m_desk(desk),
      m_bar(new StudyBar(
          desk, "settle", Text::tr("Run the whole day"),
          [&desk, day] {
              desk.runStudy("settle", toJson(SettleOptions{.firstDay = day(), .lastDay = day(), .runsStudies = true}));
          })),
      m_openButton(makeButton(Text::tr("Open the statements"), "openStatements")), m_steps(new TableView(&desk)),
      m_totals(new TableView(&desk)) {
    m_steps->setObjectName("daySteps");
    m_totals->setObjectName("dayTotals");
    m_bar->addTrailing(m_openButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 6, 2, 0);
    layout->addWidget(plainLabel(Text::tr("Runs the DAM, DRUC, a day of SCED and settlement in turn, each on the "
                                          "result of the last. It is a study: the case is not changed.")));
    layout->addWidget(m_bar);
    layout->addWidget(makeSplitter(Qt::Vertical, "wholeDayRows", {{m_steps, 2}, {m_totals, 3}}), 1);
    connect(m_openButton, &QPushButton::clicked, this, [&desk] { emit desk.workspaceRequested("settlement"); });
}

void WholeDayPage::refresh() {
    const StudyRecord* record = m_desk.session().latest("settle");
    if (const qint64 id = record ? record->id : -1; std::exchange(m_shownId, id) == id)
        return;
    const std::optional<StudyView<Settlement>> view = m_desk.view<Settlement>(record);
    const bool hasRun = view && !view->result.studies.empty();
    const QString prompt = Text::tr("Choose a day and press Run the whole day (F5).");
    m_steps->setTable(hasRun ? dayStepTable(view->result) : ReportTable{Text::tr("Steps"), {}, {}, prompt});
    m_totals->setTable(hasRun ? dayTotalTable(view->result) : ReportTable{Text::tr("Totals"), {}, {}, prompt});
    m_openButton->setEnabled(hasRun);
}

} // namespace nodal
