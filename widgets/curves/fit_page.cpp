#include "core/base/text.h"
#include "core/curves/fit.h"
#include "core/rules/market_rules.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

class FitPage : public CurvePage {
public:
    explicit FitPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("fit_plot")), m_residuals(newPlot("fit_residuals")), m_pricing(new QComboBox) {
        auto* bar = new StudyBar(lab.desk, AordcFitStudy(), Text::tr("Fit"), [this] { run(); });
        m_pricing->addItems({Text::tr("The last dated ORDC"), Text::tr("The ORDC on the sliders")});
        bar->addOption(Text::tr("Price by"), m_pricing);
        bar->addTrailing(newImportButton(Text::tr("Import a history…"), "fit_import"));
        m_controls->addWidget(bar);
        m_layout->addWidget(makeSplitter(Qt::Vertical, "fit_split", {{m_plot, 3}, {m_residuals, 2}}), 1);
        lab.ordc.curveOnShow = [this] { return isVisible() && m_fit ? std::optional(rulesWithFit()) : std::nullopt; };
    }

    void run() {
        AordcFitOptions options;
        if (m_pricing->currentIndex() == 1)
            options.ordc = m_lab.ordc.working().parameters();
        if (checkReserveHistory())
            desk().run<AordcFitStudy>(options);
    }

    void refresh() override {
        checkReserveHistory();
        if (m_fit.changed())
            drawFit();
        if (!m_fit)
            return;
        m_banner->showMessage(aordcFitReport({}, m_fit.result()).paragraphs.join(u' '));
        m_banner->setAction(Text::tr("Use in the ASDCs"), [this] {
            const AsdcParameters fitted = fittedAsdcs().parameters;
            m_lab.asdc.setAordc(fitted.muMw, fitted.sigmaMw);
            m_banner->showMessage(Text::tr("The AORDC and ASDCs tabs now use the fitted curve."));
        });
    }

private:
    AsdcVariant fittedAsdcs() const {
        const AordcFit& fit = m_fit.result();
        AsdcVariant variant = m_lab.asdc.working();
        // mu* is measured from the MCL, so it moves by as much as the two MCLs differ.
        variant.parameters.muMw = std::round((fit.muMw + fit.ordc.mclMw - variant.parameters.mclMw) * 10) / 10;
        variant.parameters.sigmaMw = std::round(fit.sigmaMw * 10) / 10;
        return variant;
    }

    RulesWithCurve rulesWithFit() const {
        const AsdcVariant variant = fittedAsdcs();
        const auto [first, last] =
            std::ranges::minmax(m_fit.inputs().grid.rows<ReserveSample>(), {}, &ReserveSample::time);
        QStringList words{Text::tr("The curve is the AORDC fitted to the reserves of %1 to %2: mu* %3, sigma* %4.")
                              .arg(operatingDay(first.time).toString(Qt::ISODate),
                                   operatingDay(last.time).toString(Qt::ISODate), formatMw(variant.parameters.muMw, 1),
                                   formatMw(variant.parameters.sigmaMw, 1))};
        const QString importNote = Text::tr("Rows for the Curves workspace: %1.").section(u'%', 0, 0);
        for (const auto& entry : desk().session().records().journal)
            if (entry.action == u"import_curve_data" || entry.action == u"add_synthetic_history" ||
                entry.why.contains(importNote))
                words << entry.what;
        if (!desk().inputs().rules.get<MarketRules>().coOptimisesRealTime)
            words << Text::tr("It sets real-time prices only under rules that co-optimise, and these do not.");
        const Outcome<RuleSet> rules = desk().inputs().rules.with("curves", "aordc_mu_mw", variant.parameters.muMw);
        return {rules ? rules->with("curves", "aordc_sigma_mw", variant.parameters.sigmaMw) : rules, words.join(u' ')};
    }

    void drawFit() {
        const QString reserve = Text::tr("RTOLCAP + RTOFFCAP (MW)");
        PlotContent scatter = priceChart(Text::tr("Mean RTORPA at each reserve level"), reserve);
        PlotContent residuals = priceChart(Text::tr("Residuals"), reserve);
        scatter.x.from = residuals.x.from = std::nullopt;
        scatter.whenEmpty = Text::tr("Fit finds the mu* and sigma* that best match the prices of a reserve history.");
        if (m_fit) {
            DemandCurve prices;
            DemandCurve fitted;
            for (const ReserveLevel& level : m_fit.result().levels) {
                prices.push_back({level.reserveMw, level.price});
                fitted.push_back({level.reserveMw, level.fitted});
            }
            scatter.series = {curveSeries(Text::tr("History"), prices, Ink::Sky),
                              curveSeries(Text::tr("Fitted"), fitted, Ink::Text)};
            residuals.series = {
                curveSeries(Text::tr("History less fitted"), curveDifference(prices, fitted), Ink::Sky)};
            scatter.series[0].style = residuals.series[0].style = PlotSeries::Style::Points;
        }
        m_residuals->setVisible(static_cast<bool>(m_fit));
        m_plot->setContent(std::move(scatter));
        m_residuals->setContent(std::move(residuals));
    }

    Plot* m_plot;
    Plot* m_residuals;
    QComboBox* m_pricing;
    StudyWatch<AordcFitStudy> m_fit{desk(), [this] {
                                        return desk().grid().rows<ReserveSample>().empty()
                                                   ? nullptr
                                                   : latestOf<AordcFitStudy>(desk().session());
                                    }};
};

} // namespace

Page* makeFitPage(const CurveLab& lab) {
    return new FitPage(lab);
}

} // namespace nodal
