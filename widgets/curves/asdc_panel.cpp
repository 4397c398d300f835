#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/time_edit.h"
#include "widgets/curves/parameter_form.h"
#include "widgets/curves/variant_panel.h"

#include <QComboBox>

namespace nodal {
namespace {

// Where the sliders start for a case with no AS Plan: the size of an ERCOT evening.
constexpr AsPlanMw illustrativePlan{{500, 400, 2300, 1150, 2500}};

} // namespace

AsdcPanel::AsdcPanel(Desk& desk) : VariantPanel(desk, "asdc"), m_hour(new TimeEdit), m_method(new QComboBox) {
    m_hour->setObjectName("asdc_hour");
    m_method->setObjectName("asdc_method");
    m_method->addItems({Text::tr("Blended"), Text::tr("Hierarchical")});
    connect(m_hour, &TimeEdit::timeEdited, &desk, &Desk::setTimeCursor);
    connect(&desk, &Desk::timeCursorMoved, this, &AsdcPanel::takePlanOf);
    connect(m_method, &QComboBox::activated, this, [this](int index) {
        m_working.parameters.method = index == 0 ? AsdcMethod::Blended : AsdcMethod::Hierarchical;
        emit changed();
    });
    AsdcParameters& parameters = m_working.parameters;
    form().addHeading(Text::tr("Curve"));
    form().addControl(Text::tr("Method"), m_method);
    form().addNumber("asdc_voll", Text::tr("VOLL ($/MWh)"), parameters.voll, {1000, 20000, 1, 1e6});
    form().addNumber("asdc_mu", Text::tr("mu* (MW)"), parameters.muMw, {-1000, 3000, -2e4, 2e4, 1});
    form().addNumber("asdc_sigma", Text::tr("sigma* (MW)"), parameters.sigmaMw, {500, 3000, 1, 2e4, 1});
    form().addNumber("asdc_floor", Text::tr("Floor ($/MWh)"), parameters.floorPrice, {0, 200, 0, 1e5});
    form().addFlag("asdc_ruc", Text::tr("RUC: Non-Spin stops at its plan"), m_working.isForRuc);
    form().addHeading(Text::tr("AS Plan (MW)"));
    form().addControl(Text::tr("Hour"), m_hour);
    for (const Service service : allServices) {
        const bool isRegulation = service == Service::RegUp || service == Service::RegDown;
        form().addNumber("asdc_" + codeOf(service), serviceName(service), m_working.plan[service],
                         {0, isRegulation ? 1500.0 : 6000.0, 0, 1e5});
    }
    form().addHeading(Text::tr("Self-arranged in the DAM (MW)"));
    for (const Service service : allServices)
        form().addNumber("asdc_self_" + codeOf(service), serviceName(service), m_working.selfArrangedMw[service],
                         {-1000, 1000, -1e5, 1e5});
    addMethodParameters();
}

void AsdcPanel::addMethodParameters() {
    AsdcParameters& parameters = m_working.parameters;
    constexpr ParameterRange share{0, 1, 0, 1, 2};
    form().addHeading(Text::tr("Shares in the MCL"));
    form().addNumber("asdc_mcl", Text::tr("MCL (MW)"), parameters.mclMw, {0, 6000, 0, 2e4});
    form().addNumber("asdc_regup_share", serviceName(Service::RegUp), parameters.regUpShare, share);
    form().addNumber("asdc_rrs_share", serviceName(Service::Rrs), parameters.rrsMaxShare, share);
    form().addNumber("asdc_ecrs_share", serviceName(Service::Ecrs), parameters.ecrsMaxShare, share);
    form().addHeading(Text::tr("Minimum prices ($/MWh)"));
    form().addNumber("asdc_regup_min", serviceName(Service::RegUp), parameters.regUpMinPrice, {0, 2000, 0, 1e5});
    form().addNumber("asdc_rrs_min", serviceName(Service::Rrs), parameters.rrsMinPrice, {0, 2000, 0, 1e5});
}

std::vector<AsdcVariant> AsdcPanel::overlays() const {
    return tickedOf(desk().grid().rows<AsdcVariant>());
}

void AsdcPanel::setAordc(double muMw, double sigmaMw) {
    m_working.parameters.muMw = std::clamp(muMw, -2e4, 2e4);
    m_working.parameters.sigmaMw = std::clamp(sigmaMw, 1.0, 2e4);
    showWorkingCurve();
}

void AsdcPanel::takePlanOf(Time time) {
    m_hour->setTime(floorHour(time));
    if (const std::optional<AsPlanMw> plan = asPlanAt(desk().grid(), time)) {
        m_working.plan = *plan;
        showWorkingCurve();
    }
}

void AsdcPanel::showWorkingCurve() {
    m_method->setCurrentIndex(m_working.parameters.method == AsdcMethod::Blended ? 0 : 1);
    VariantPanel::showWorkingCurve();
}

void AsdcPanel::startFromRules() {
    m_hour->setTime(floorHour(desk().timeCursor()));
    m_working = startingAsdc(desk().inputs(), desk().timeCursor());
    if (m_working.plan == AsPlanMw{})
        m_working.plan = illustrativePlan;
    showWorkingCurve();
}

QStringList AsdcPanel::savedNames() const {
    QStringList names;
    for (const AsdcVariant& variant : desk().grid().rows<AsdcVariant>())
        names << variant.name;
    return names;
}

QString AsdcPanel::suggestedName() const {
    return m_working.name.isEmpty() ? m_method->currentText() + ", " + formatDollars(m_working.parameters.voll, 0)
                                    : m_working.name;
}

void AsdcPanel::load(const QString& name) {
    if (const AsdcVariant* variant = findBy(desk().grid().rows<AsdcVariant>(), &AsdcVariant::name, name))
        m_working = *variant;
    showWorkingCurve();
}

Outcome<Change> AsdcPanel::saved(const QString& name) const {
    AsdcVariant variant = m_working;
    variant.name = name;
    return saveVariant(desk().grid(), variant);
}

Outcome<Change> AsdcPanel::removed(const QString& name) const {
    return removeAsdcVariant(desk().grid(), name);
}

Outcome<RuleSet> AsdcPanel::rulesWithCurve() const {
    return rulesWithVariant(desk().inputs().rules, m_working);
}

} // namespace nodal
