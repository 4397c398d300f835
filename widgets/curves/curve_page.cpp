#include "widgets/curves/curve_page.h"

#include "core/base/text.h"
#include "core/curves/history.h"
#include "core/io/curves/curve_import.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace nodal {

CurvePage::CurvePage(const CurveLab& lab)
    : Page(lab.desk), m_lab(lab), m_layout(new QVBoxLayout(this)), m_controls(new QHBoxLayout), m_banner(new Banner) {
    m_layout->setContentsMargins(6, 6, 6, 4);
    m_layout->addLayout(m_controls);
    m_layout->addWidget(m_banner);
    connect(&desk(), &Desk::opened, &m_import, &Job::cancel);
}

Plot* CurvePage::newPlot(const char* name) const {
    auto* plot = new Plot(&desk());
    plot->setObjectName(name);
    return plot;
}

QComboBox* CurvePage::newLowerPaneChoice(const char* name) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(Text::tr("Lower pane"));
    choice->addItems({Text::tr("Show the difference"), Text::tr("Show the table")});
    connect(choice, &QComboBox::activated, this, [this] { refresh(); });
    return choice;
}

QPushButton* CurvePage::newImportButton(const QString& text, const char* name) {
    QPushButton* button = makeButton(text, name);
    connect(button, &QPushButton::clicked, this, [this, text] {
        if (m_import.isRunning())
            return m_import.cancel();
        const QString path = chooseFileToOpen(this, text, Text::tr("Tables (*.csv *.xlsx *.zip);;All files (*)"));
        if (!path.isEmpty())
            importFile(path);
    });
    connect(&m_import, &Job::runningChanged, button,
            [button, text](bool isRunning) { button->setText(isRunning ? Text::tr("Cancel the import") : text); });
    return button;
}

void CurvePage::importFile(const QString& path) {
    const Case before = desk().grid();
    m_import.start([before, path](const Progress& progress) { return importCurveFiles(before, {path}, progress); },
                   [this, before](Outcome<Change> change) {
                       if (!change && change.problems().back().kind == Problem::Kind::Cancelled)
                           return;
                       if (change) {
                           // The case may have moved on while the file was read, so carry over only what the file
                           // changed.
                           const Case read = std::exchange(change->after, desk().grid());
                           for (const auto& [name, table] : read.tables())
                               if (table != before.table(name))
                                   change->after.setTable(table);
                       }
                       desk().apply(change);
                   });
}

bool CurvePage::checkReserveHistory() {
    if (!desk().grid().rows<ReserveSample>().empty()) {
        m_banner->showMessage({});
        return true;
    }
    m_banner->showMessage(
        Text::tr("This needs a reserve history, such as ERCOT's report NP6-323. Import one, or try a made-up summer."));
    m_banner->setAction(Text::tr("Add a synthetic history"), [this] {
        constexpr size_t summerRuns = 92 * 288;
        Change change{desk().grid(),
                      "add_synthetic_history",
                      Text::tr("Added a synthetic reserve history for one summer."),
                      {},
                      true};
        change.after.set(syntheticReserveHistory(centralTime(QDate(2025, 6, 1)), summerRuns));
        if (desk().apply(change))
            findChild<StudyBar*>()->run();
    });
    return false;
}

PlotSeries curveSeries(const QString& name, const std::vector<DemandPoint>& points, Ink ink, bool isDashed) {
    PlotSeries series{name, {}, {}, ink};
    series.isDashed = isDashed;
    series.x.reserve(points.size());
    series.y.reserve(points.size());
    for (const DemandPoint& point : points) {
        series.x.push_back(point.mw);
        series.y.push_back(point.price);
    }
    return series;
}

PlotContent priceChart(const QString& title, const QString& xTitle) {
    PlotContent content;
    content.title = title;
    content.x = {xTitle, 0, 0};
    content.y = {Text::tr("Price ($/MWh)"), 2};
    return content;
}

Ink serviceInk(Service service) {
    constexpr std::array inks{Ink::Violet, Ink::Slate, Ink::Blue, Ink::Green, Ink::Plum};
    return inks.at(static_cast<size_t>(service));
}

} // namespace nodal
