#include "widgets/settlement/settlement_workspace.h"

#include "core/base/text.h"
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

SettlementWorkspace::SettlementWorkspace(Desk& desk)
    : Workspace(desk), m_period(new QComboBox), m_date(new QDateEdit),
      m_bar(new StudyBar(desk, "settle", Text::tr("Settle"),
                         [this] { this->desk().runStudy("settle", toJson(options())); })),
      m_tabs(new QTabWidget) {
    m_period->setObjectName("settledPeriod");
    m_period->addItems(
        {Text::tr("Metered days, or the next day"), Text::tr("One day"), Text::tr("One month"), Text::tr("One year")});
    m_date->setObjectName("settledDate");
    m_date->setAccessibleName(Text::tr("Operating Day"));
    m_date->setCalendarPopup(true);
    m_date->setDateRange({1990, 1, 1}, {2200, 12, 31});
    m_bar->addOption(Text::tr("Period"), m_period);
    m_bar->addOption({}, m_date);

    m_tabs->setObjectName("settlementTabs");
    m_tabs->setAccessibleName(Text::tr("Settlement"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(makeStatementPage(desk), Text::tr("Statements"));
    m_tabs->addTab(makeMarketPage(desk), Text::tr("Market"));
    m_tabs->addTab(makeComparisonPage(desk, [this] { return options(); }), Text::tr("Rule sets"));
    m_tabs->addTab(makeClaimsPage(desk), Text::tr("Claims"));
    m_tabs->addTab(makePostingsPage(desk), Text::tr("Postings"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    layout->addWidget(m_tabs, 1);
    connect(m_period, &QComboBox::currentIndexChanged, this, &SettlementWorkspace::showPeriod);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { refresh(); });
    SettlementWorkspace::reset();
}

SettlementPage& SettlementWorkspace::page(int index) const {
    return dynamic_cast<SettlementPage&>(*m_tabs->widget(index));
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

void SettlementWorkspace::runMainStudy() {
    auto* ownBar = m_tabs->currentWidget()->findChild<StudyBar*>();
    (ownBar ? ownBar : m_bar)->run();
}

void SettlementWorkspace::refresh() {
    const StudyRecord* record = desk().session().latest("settle");
    if (!record || !m_settled || m_settled->record.id != record->id) {
        std::optional<StudyView<Settlement>> view = desk().view<Settlement>(record);
        m_settled = view ? std::make_shared<StudyView<Settlement>>(*std::move(view)) : nullptr;
    }
    page(m_tabs->currentIndex()).present(m_settled);
}

void SettlementWorkspace::reset() {
    m_settled.reset();
    m_period->setCurrentIndex(0);
    m_date->setDate(operatingDay(desk().grid().settings.now).addDays(1));
    showPeriod();
    for (int index = 0; index < m_tabs->count(); ++index)
        page(index).forget();
}

} // namespace nodal
