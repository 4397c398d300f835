#include "widgets/settlement/settlement_workspace.h"

#include "core/base/text.h"
#include "core/day/operating_day.h"
#include "widgets/common/study_bar.h"

#include <QComboBox>
#include <QDateEdit>
#include <QTabWidget>
#include <QVBoxLayout>

namespace nodal {
namespace {

enum class SettledPeriod { Automatic, Day, Month, Year };

} // namespace

QString settleFirstText() {
    return Text::tr(
        "Press Settle (F5). With no meters in the case, the next day's DAM, RUC and SCED are run to make them.");
}

SettlementWorkspace::SettlementWorkspace(Desk& desk) : Workspace(desk), m_period(new QComboBox), m_date(new QDateEdit) {
    auto* bar = new StudyBar(desk, SettleStudy(), Text::tr("Settle"), [this] { return options(); });
    setMainBar(bar);
    m_period->setObjectName("settled_period");
    m_period->addItems(
        {Text::tr("Metered days, or the next day"), Text::tr("One day"), Text::tr("One month"), Text::tr("One year")});
    m_date->setObjectName("settled_date");
    m_date->setAccessibleName(Text::tr("Operating Day"));
    m_date->setCalendarPopup(true);
    m_date->setDateRange({1990, 1, 1}, {2200, 12, 31});
    bar->addOption(Text::tr("Period"), m_period);
    bar->addOption({}, m_date);

    makeTabs("settlement_tabs", Text::tr("Settlement"),
             {{makeStatementPage(desk), Text::tr("Statements")},
              {makeMarketPage(desk), Text::tr("Market")},
              {makeComparisonPage(desk, [this] { return options(); }), Text::tr("Rule sets")},
              {makeClaimsPage(desk), Text::tr("Claims")},
              {makePostingsPage(desk), Text::tr("Postings")}});
    tabs().setDocumentMode(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(bar);
    layout->addWidget(&tabs(), 1);
    connect(m_period, &QComboBox::currentIndexChanged, this, &SettlementWorkspace::showPeriod);
    SettlementWorkspace::reset();
}

void SettlementWorkspace::showPeriod() {
    m_date->setVisible(static_cast<SettledPeriod>(m_period->currentIndex()) != SettledPeriod::Automatic);
    m_date->setDisplayFormat(std::array{"yyyy-MM-dd", "yyyy-MM-dd", "yyyy-MM", "yyyy"}.at(m_period->currentIndex()));
}

SettleOptions SettlementWorkspace::options() const {
    const QDate date = m_date->date();
    const QDate monthStart(date.year(), date.month(), 1);
    switch (static_cast<SettledPeriod>(m_period->currentIndex())) {
    case SettledPeriod::Automatic:
        break;
    case SettledPeriod::Day:
        return {date, date};
    case SettledPeriod::Month:
        return {monthStart, monthStart.addMonths(1).addDays(-1)};
    case SettledPeriod::Year:
        return {{date.year(), 1, 1}, {date.year(), 12, 31}};
    }
    return {};
}

void SettlementWorkspace::reset() {
    m_period->setCurrentIndex(0);
    m_date->setDate(dayOfInterest(desk().grid()));
    showPeriod();
}

} // namespace nodal
