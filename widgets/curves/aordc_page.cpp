#include "core/base/text.h"
#include "core/curves/curve_studies.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QComboBox>

namespace nodal {
namespace {

// A stacked series for each service. A band's height is the AORDC's price, split as the band's MW are.
std::vector<PlotSeries> ownerBands(const AsdcBuilder& builder, const Asdcs& asdcs, size_t bandMw) {
    constexpr std::array takers{Service::RegUp, Service::Rrs, Service::Ecrs, Service::NonSpin};
    std::vector<PlotSeries> bands;
    for (const Service service : takers) {
        bands.push_back({serviceName(service), {}, {}, serviceInk(service), PlotSeries::Style::Steps});
        bands.back().isStacked = true;
    }
    const auto addBand = [&](double fromMw, const ByService<double>& heights) {
        for (size_t i = 0; i < takers.size(); ++i) {
            bands[i].x.push_back(fromMw);
            bands[i].y.push_back(heights[takers[i]]);
        }
    };
    const double mclMw = builder.parameters().mclMw;
    double fromMw = 0;
    for (const Service service : takers) {
        ByService<double> heights;
        heights[service] = builder.parameters().voll;
        addBand(std::min(fromMw, mclMw), heights);
        fromMw += asdcs.mclShareMw[service];
    }
    const std::vector<double>& segments = builder.segments();
    for (size_t first = 0; first < segments.size(); first += bandMw) {
        const size_t end = std::min(first + bandMw, segments.size());
        ByService<double> heights;
        for (size_t k = first; k < end; ++k)
            heights[asdcs.segmentOwners[k]] += segments[k] / static_cast<double>(end - first);
        addBand(mclMw + static_cast<double>(first), heights);
    }
    addBand(mclMw + static_cast<double>(segments.size()), {});
    return bands;
}

class AordcPage : public CurvePage {
public:
    explicit AordcPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("aordc_plot")), m_band(new QComboBox), m_branch(new StatusLabel) {
        m_band->setObjectName("aordc_band");
        m_band->setAccessibleName(Text::tr("Band width"));
        m_band->setToolTip(
            Text::tr("The services alternate MW by MW. A wider band splits its height as they share it."));
        for (const int mw : {100, 25})
            m_band->addItem(Text::tr("Shares of each %1").arg(formatMw(mw)), mw);
        m_band->addItem(Text::tr("Every MW (zoom in)"), 1);
        connect(m_band, &QComboBox::activated, this, [this] { refresh(); });
        m_controls->addWidget(m_branch, 1);
        m_controls->addWidget(m_band);
        m_layout->addWidget(m_plot, 1);
    }

    void refresh() override {
        const AsdcVariant& working = m_lab.asdc.working();
        const AsdcBuilder builder(working.parameters);
        const Outcome<Asdcs> asdcs = builder.build(working.plan);
        m_banner->showProblems(asdcs.problems());
        m_branch->setStatus(asdcs ? mclBranchText(asdcs->branch) : QString());
        PlotContent content =
            priceChart(Text::tr("Aggregate ORDC, by the service that takes each MW"), Text::tr("Reserve (MW)"));
        if (asdcs)
            content.series = ownerBands(builder, *asdcs, m_band->currentData().toUInt());
        content.series.push_back(curveSeries("AORDC", builder.aordc(), Ink::Text));
        int overlay = 0;
        for (const AsdcVariant& variant : m_lab.asdc.overlays())
            content.series.push_back(
                curveSeries(variant.name, AsdcBuilder(variant.parameters).aordc(), seriesInk(++overlay), true));
        content.markers = {{working.parameters.mclMw, "MCL", true}};
        m_plot->setContent(std::move(content));
    }

private:
    Plot* m_plot;
    QComboBox* m_band;
    StatusLabel* m_branch;
};

} // namespace

Page* makeAordcPage(const CurveLab& lab) {
    return new AordcPage(lab);
}

} // namespace nodal
