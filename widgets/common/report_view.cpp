#include "widgets/common/report_view.h"

#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTabWidget>

namespace nodal {

ReportView::ReportView(Desk& desk)
    : m_desk(desk), m_text(plainLabel()), m_exportButton(makeButton(Text::tr("Export…"), "export_report")),
      m_tabs(new QTabWidget) {
    m_tabs->setDocumentMode(true);
    m_tabs->setTabBarAutoHide(true);
    m_tabs->setAccessibleName(Text::tr("Tables"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->addWidget(m_text, 0, 0);
    layout->addWidget(m_exportButton, 0, 1, Qt::AlignTop);
    layout->addWidget(m_tabs, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);
    connect(m_exportButton, &QPushButton::clicked, this, [this] { exportReportAs(this, m_report); });
    connect(m_tabs, &QTabWidget::currentChanged, this, &ReportView::fillCurrentTab);
    setReport({});
}

void ReportView::setReport(Report report) {
    m_report = std::move(report);
    m_text->setText(m_report.paragraphs.join(u'\n'));
    m_exportButton->setVisible(!m_report.tables.empty());
    const int count = static_cast<int>(m_report.tables.size());
    {
        const QSignalBlocker quiet(m_tabs);
        while (m_tabs->count() > count)
            delete m_tabs->widget(m_tabs->count() - 1);
        while (m_tabs->count() < count)
            m_tabs->addTab(new TableView(&m_desk), {});
    }
    for (int i = 0; i < count; ++i)
        m_tabs->setTabText(i, QString(m_report.tables[i].title).replace("&", "&&"));
    fillCurrentTab();
}

// Only the table on show is filled, so a large report costs little until it is read.
void ReportView::fillCurrentTab() {
    if (auto* view = qobject_cast<TableView*>(m_tabs->currentWidget())) {
        view->setTitleVisible(m_tabs->count() == 1);
        view->setTable(m_report.tables.at(m_tabs->currentIndex()));
    }
}

} // namespace nodal
