#include "core/base/text.h"
#include "core/curves/hourly_asdcs.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

class PostedPage : public CurvePage {
public:
    explicit PostedPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("posted_plot")), m_table(new TableView(&lab.desk)), m_hour(new QComboBox) {
        auto* bar = new StudyBar(lab.desk, PostedAsdcStudy(), Text::tr("Compare every hour"), [this] { run(); });
        m_hour->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_table->setObjectName("posted_table");
        bar->addOption(Text::tr("Hour"), m_hour);
        bar->addTrailing(newImportButton(Text::tr("Import ERCOT's curves…"), "posted_import"));
        m_controls->addWidget(bar);
        m_layout->addWidget(makeSplitter(Qt::Vertical, "posted_split", {{m_plot, 3}, {m_table, 2}}), 1);
        connect(m_hour, &QComboBox::activated, this, [this] { refresh(); });
    }

    void run() { desk().run<PostedAsdcStudy>(HourlyAsdcOptions{variant()}); }

    void refresh() override {
        readPostedHours();
        PlotContent content = priceChart(Text::tr("Our ASDCs and ERCOT's"), Text::tr("Quantity (MW)"));
        content.whenEmpty = Text::tr("Import ERCOT's report NP4-212 or NP4-213 to lay its curves over ours.");
        if (m_posted.empty()) {
            m_banner->showMessage({});
            m_table->hide();
            return m_plot->setContent(std::move(content));
        }
        const auto& [start, posted] = *std::next(m_posted.begin(), m_hour->currentIndex());
        const AsdcVariant planned = variantForPosted(variant(), desk().grid(), start, posted);
        const bool lacksPlan = planned.plan == AsPlanMw{};
        const Outcome<Asdcs> ours = lacksPlan ? Problems() : planned.build();
        PostedComparison shown;
        for (const Service service : allServices) {
            const DemandCurve& theirs = posted.curves[service];
            if (theirs.empty())
                continue;
            if (ours) {
                content.series.push_back(curveSeries(serviceName(service), ours->curves[service], serviceInk(service)));
                shown.gaps.push_back({start, service, theirs.back().mw, ours->curves[service].back().mw,
                                      gapBetween(ours->curves[service], theirs, theirs.back().mw)});
            }
            content.series.push_back(curveSeries(serviceName(service) + ": ERCOT", theirs, Ink::Text, true));
        }
        m_banner->showProblems(ours.problems());
        if (lacksPlan)
            askForPlan(start);
        m_plot->setContent(std::move(content));
        showGaps(shown);
    }

private:
    // The sliders start at the case's own plan, which may be of another season.
    AsdcVariant variant() const {
        AsdcVariant working = m_lab.asdc.working();
        working.plan = m_usesSliders ? working.plan : AsPlanMw{};
        return working;
    }

    void askForPlan(Time hour) {
        m_banner->showMessage(Text::tr("The posted curves for %1 lack some services, so their AS Plan must be given.")
                                  .arg(displayTime(hour)) +
                              u' ' + Text::tr("Import that day's NP4-33, or set it on the sliders."));
        m_banner->setAction(Text::tr("Use the plan on the sliders"), [this] {
            m_usesSliders = true;
            markBehind();
        });
    }

    void readPostedHours() {
        const CaseTablePtr table = desk().grid().table(PostedAsdcPoint::tableName);
        if (std::exchange(m_postedTable, table) != table) {
            m_posted = postedAsdcsByHour(desk().grid());
            m_usesSliders = false;
            m_hour->clear();
            for (const auto& hour : m_posted)
                m_hour->addItem(displayTime(hour.first));
        }
        m_hour->setEnabled(!m_posted.empty());
    }

    // Every hour once that study has run with the parameters on screen, and until then the hour that is drawn.
    void showGaps(const PostedComparison& ofThisHour) {
        m_study.changed();
        if (ofThisHour.gaps.empty())
            return m_table->hide();
        const bool isCurrent = m_study && !m_study.isStale() &&
                               m_study.record().options == toJson(HourlyAsdcOptions{variant()}).toObject();
        Report report = postedComparisonReport({}, isCurrent ? m_study.result() : ofThisHour);
        report.tables.front().title = report.paragraphs.front();
        m_table->setTable(report.tables.front());
        m_table->show();
    }

    StudyWatch<PostedAsdcStudy> m_study{desk()};
    Plot* m_plot;
    TableView* m_table;
    QComboBox* m_hour;
    bool m_usesSliders = false;
    CaseTablePtr m_postedTable;
    std::map<Time, PostedAsdcs> m_posted;
};

} // namespace

Page* makePostedPage(const CurveLab& lab) {
    return new PostedPage(lab);
}

} // namespace nodal
