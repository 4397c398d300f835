#include "core/base/text.h"
#include "core/curves/curve_studies.h"
#include "core/io/curves/asdc_export.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

class AsdcPage : public CurvePage {
public:
    explicit AsdcPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("asdc_plot")), m_difference(newPlot("asdc_difference")),
          m_table(new TableView(&lab.desk)), m_service(new QComboBox),
          m_otherMethod(new QCheckBox(Text::tr("Beside the other method"))), m_lower(newLowerPaneChoice("asdc_lower")) {
        m_service->setObjectName("asdc_service");
        m_service->setAccessibleName(Text::tr("Service"));
        m_service->addItem(Text::tr("All services"));
        for (const Service service : allServices)
            m_service->addItem(serviceName(service));
        m_otherMethod->setObjectName("asdc_other_method");
        m_table->setObjectName("asdc_table");
        QPushButton* exportButton = makeButton(Text::tr("Export in ERCOT's layout…"), "asdc_export");
        for (QWidget* control : std::initializer_list<QWidget*>{m_service, m_otherMethod, m_lower})
            m_controls->addWidget(control);
        m_controls->addStretch();
        m_controls->addWidget(exportButton);
        m_layout->addWidget(makeSplitter(Qt::Vertical, "asdc_split", {{m_plot, 5}, {m_difference, 3}, {m_table, 2}}),
                            1);
        connect(m_service, &QComboBox::activated, this, [this] { refresh(); });
        connect(m_otherMethod, &QCheckBox::clicked, this, [this] { refresh(); });
        connect(exportButton, &QPushButton::clicked, this, [this] { exportCurves(); });
    }

    void refresh() override {
        const Outcome<AsdcResult> working = runAsdc({}, {m_lab.asdc.working()}, {});
        const QString quantity = Text::tr("Quantity (MW)");
        PlotContent curves = priceChart(Text::tr("Ancillary Service Demand Curves"), quantity);
        PlotContent differences = priceChart(Text::tr("This curve less each other one"), quantity);
        differences.y.title = Text::tr("Difference ($/MWh)");
        curves.whenEmpty = Text::tr("Change the plan or the parameters until the method can serve them.");
        Problems problems = working.problems();
        if (working) {
            for (const Service service : shownServices())
                curves.series.push_back(
                    curveSeries(serviceName(service), working->curves[service], serviceInk(service)));
            if (shownServices().size() == 1)
                curves.markers = {{working->given.variant.plan[shownServices().front()], Text::tr("Plan"), true}};
            append(problems, addOthers(*working, curves, differences));
        }
        const bool showsDifference = !differences.series.empty() && m_lower->currentIndex() == 0;
        m_banner->showProblems(problems);
        m_lower->setVisible(!differences.series.empty());
        m_difference->setVisible(showsDifference);
        m_table->setVisible(working && !showsDifference);
        m_plot->setContent(std::move(curves));
        m_difference->setContent(showsDifference ? std::move(differences) : PlotContent());
        if (working && !showsDifference)
            m_table->setTable(asdcReport({}, *working).tables.front());
    }

private:
    std::vector<Service> shownServices() const {
        if (m_service->currentIndex() > 0)
            return {allServices.at(m_service->currentIndex() - 1)};
        return {allServices.begin(), allServices.end()};
    }

    std::vector<AsdcVariant> otherVariants() const {
        std::vector<AsdcVariant> others = m_lab.asdc.overlays();
        if (m_otherMethod->isChecked()) {
            AsdcVariant& other = others.emplace_back(m_lab.asdc.working());
            const bool isBlended = other.parameters.method == AsdcMethod::Blended;
            other.parameters.method = isBlended ? AsdcMethod::Hierarchical : AsdcMethod::Blended;
            other.name = isBlended ? Text::tr("Hierarchical") : Text::tr("Blended");
        }
        return others;
    }

    // With one service shown, colour tells the variants apart; with all of them, it tells the services apart.
    Problems addOthers(const AsdcResult& working, PlotContent& curves, PlotContent& differences) const {
        const std::vector<Service> services = shownServices();
        Problems problems;
        int overlay = 0;
        for (const AsdcVariant& variant : otherVariants()) {
            const Outcome<Asdcs> other = variant.build();
            if (!other) {
                problems.push_back(Problem::warning(describe(other.problems()), variant.name));
                continue;
            }
            overlay += seriesInk(overlay + 1) == serviceInk(services.front()) ? 2 : 1;
            for (const Service service : services) {
                const Ink ink = services.size() == 1 ? seriesInk(overlay) : serviceInk(service);
                const QString name = services.size() == 1 ? variant.name : serviceName(service) + ": " + variant.name;
                curves.series.push_back(curveSeries(name, other->curves[service], ink, true));
                differences.series.push_back(
                    curveSeries(name, curveDifference(working.curves[service], other->curves[service]), ink));
            }
        }
        return problems;
    }

    void exportCurves() {
        const AsdcVariant variant = m_lab.asdc.working();
        const Time hour = floorHour(desk().timeCursor());
        FormDialog dialog(this, Text::tr("Export the ASDCs"),
                          Text::tr("Writes the curves on screen as those of %1.").arg(displayTime(hour)),
                          Text::tr("Export"));
        const QCheckBox* isReduced = dialog.addFlag("reduced", Text::tr("Reduce each curve to straight lines"));
        QDoubleSpinBox* points =
            dialog.addNumber("points", Text::tr("Points"), curveRules(desk().inputs().rules).reducedPoints, 2, 10000);
        QLabel* error = plainLabel();
        dialog.addWidget("error", {}, error);
        const auto maxPoints = [=] {
            return isReduced->isChecked() ? std::optional(static_cast<int>(points->value())) : std::nullopt;
        };
        const auto showError = [=] {
            const Outcome<AsdcResult> result = runAsdc({}, {variant, maxPoints()}, {});
            points->setEnabled(isReduced->isChecked());
            error->setText(result ? Text::tr("The largest error at any MW is %1.")
                                        .arg(formatDollars(std::ranges::max(result->maxPriceError.values)))
                                  : QString());
        };
        connect(isReduced, &QCheckBox::toggled, error, showError);
        connect(points, &QDoubleSpinBox::valueChanged, error, showError);
        showError();
        if (!dialog.execChecked([&variant] { return variant.build().problems(); }))
            return;
        const QString path = chooseFileToSave(this, "asdc", Text::tr("CSV table (*.csv)"));
        if (const Outcome<double> written =
                path.isEmpty() ? 0.0 : exportErcotAsdcs(variant, {{hour, variant.plan}}, maxPoints(), path);
            !written)
            showProblemList(this, written.problems());
    }

    Plot* m_plot;
    Plot* m_difference;
    TableView* m_table;
    QComboBox* m_service;
    QCheckBox* m_otherMethod;
    QComboBox* m_lower;
};

} // namespace

Page* makeAsdcPage(const CurveLab& lab) {
    return new AsdcPage(lab);
}

} // namespace nodal
