#include "core/base/text.h"
#include "core/curves/curve_studies.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSplitter>

namespace nodal {
namespace {

constexpr double ordcStepMw = 10;

class OrdcPage : public CurvePage {
public:
    explicit OrdcPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("ordc_plot")), m_difference(newPlot("ordc_difference")),
          m_table(new TableView), m_summary(new StatusLabel), m_lower(newLowerPaneChoice("ordc_lower")) {
        m_table->setObjectName("ordc_table");
        m_summary->setObjectName("ordc_summary");
        m_controls->addWidget(m_summary, 1);
        m_controls->addWidget(m_lower);
        m_layout->addWidget(makeSplitter(Qt::Vertical, "ordc_split", {{m_plot, 3}, {m_difference, 2}, {m_table, 2}}),
                            1);
        connect(m_plot, &Plot::clicked, this, [this](double onLineMw) { explain(std::round(onLineMw)); });
    }

    void refresh() override {
        const OrdcVariant& working = m_lab.ordc.working();
        const std::vector<OrdcVariant> overlays = m_lab.ordc.overlays();
        // In steps of 2,000 MW, so that the axis holds still while a slider moves.
        double reachMw = 8000;
        for (size_t i = 0; i <= overlays.size(); ++i) {
            const OrdcVariant& variant = i < overlays.size() ? overlays[i] : working;
            reachMw = std::max({reachMw, variant.mclMw + variant.muMw + 3.5 * variant.sigmaMw,
                                variant.innerFloor.upToMw, variant.outerFloor.upToMw});
        }
        reachMw = std::min(2e5, std::ceil(reachMw / 2000) * 2000);
        const QString reserve = Text::tr("On-Line reserve, RTOLCAP (MW)");
        const DemandCurve adder = working.curve(&OrdcAdders::rtorpa, reachMw, ordcStepMw);
        PlotContent curves = priceChart(Text::tr("Operating Reserve Demand Curve"), reserve);
        // Beside other curves it needs a name that will still mean something in an exported figure.
        const QString name = overlays.empty() ? QStringLiteral("RTORPA") : m_lab.ordc.description();
        curves.series = {curveSeries(name, adder, Ink::Blue),
                         curveSeries("RTOFFPA", working.curve(&OrdcAdders::rtoffpa, reachMw, ordcStepMw), Ink::Slate)};
        curves.markers = {{working.mclMw, "MCL", true}};
        PlotContent differences = priceChart(Text::tr("RTORPA of %1, less each variant's").arg(name), reserve);
        differences.y.title = Text::tr("Difference ($/MWh)");
        for (size_t i = 0; i < overlays.size(); ++i) {
            const DemandCurve other = overlays[i].curve(&OrdcAdders::rtorpa, reachMw, ordcStepMw);
            const Ink ink = seriesInk(static_cast<int>(i) + 1);
            curves.series.push_back(curveSeries(overlays[i].name, other, ink, true));
            differences.series.push_back(curveSeries(overlays[i].name, curveDifference(adder, other), ink));
        }
        m_plot->setContent(std::move(curves));
        m_lower->setVisible(!overlays.empty());
        m_difference->setVisible(!overlays.empty() && m_lower->currentIndex() == 0);
        m_difference->setContent(std::move(differences));
        m_table->setVisible(!overlays.empty() && m_lower->currentIndex() == 1);
        if (!m_table->isHidden()) {
            std::vector<OrdcVariant> all{working};
            all.front().name = name;
            all.insert(all.end(), overlays.begin(), overlays.end());
            m_table->setTable(ordcComparisonTable(all));
        }
        QStringList samples;
        for (const double onLineMw : {4000, 5000, 6500})
            samples << Text::tr("%1 at %2").arg(formatDollars(working.addersAt(onLineMw).rtorpa), formatMw(onLineMw));
        m_summary->setStatus(
            Text::tr("RTORPA is %1. Click the plot to see how any price is made.").arg(samples.join("; ")));
    }

private:
    void explain(double onLineMw) {
        const Report report = ordcReport({}, *runOrdc({}, {m_lab.ordc.working(), onLineMw}, {}));
        QStringList lines = report.paragraphs;
        for (const ReportTable& table : report.tables)
            for (const ReportRow& row : table.rows)
                lines << rowText(table, row) + u'\n' + row.explanation;
        emit desk().explanationRequested(report.title, lines.join("\n\n"));
    }

    Plot* m_plot;
    Plot* m_difference;
    TableView* m_table;
    StatusLabel* m_summary;
    QComboBox* m_lower;
};

} // namespace

Page* makeOrdcPage(const CurveLab& lab) {
    return new OrdcPage(lab);
}

} // namespace nodal
