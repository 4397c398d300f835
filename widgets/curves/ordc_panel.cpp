#include "core/base/text.h"
#include "core/curves/ordc_presets.h"
#include "widgets/common/desk.h"
#include "widgets/curves/parameter_form.h"
#include "widgets/curves/variant_panel.h"

#include <QComboBox>

namespace nodal {

OrdcPanel::OrdcPanel(Desk& desk) : VariantPanel(desk, "ordc"), m_presets(new QComboBox) {
    m_presets->setObjectName("ordc_preset");
    m_presets->setPlaceholderText(Text::tr("Choose a date"));
    for (const OrdcPreset& preset : ordcPresets()) {
        const QString label = preset.from.toString(Qt::ISODate) + ", " + formatDollars(preset.curve.voll, 0);
        m_presets->addItem(preset.variesByHour ? Text::tr("%1, summer afternoon").arg(label) : label);
    }
    connect(m_presets, &QComboBox::activated, this, [this](int index) {
        m_working.name.clear();
        m_working.setParameters(ordcPresets().at(index).curve);
        showWorkingCurve();
    });
    connect(&form(), &ParameterForm::edited, this, &OrdcPanel::showPreset);
    form().addHeading(Text::tr("Curve"));
    form().addControl(Text::tr("Preset"), m_presets);
    form().addNumber("ordc_voll", Text::tr("VOLL ($/MWh)"), m_working.voll, {1000, 20000, 1, 1e6});
    form().addNumber("ordc_mcl", Text::tr("MCL (MW)"), m_working.mclMw, {0, 6000, 0, 2e4});
    form().addNumber("ordc_mu", Text::tr("mu (MW)"), m_working.muMw, {-1000, 3000, -2e4, 2e4, 1});
    form().addNumber("ordc_sigma", Text::tr("sigma (MW)"), m_working.sigmaMw, {100, 3000, 1, 2e4, 1});
    form().addHeading(Text::tr("System"));
    form().addNumber("ordc_lambda", Text::tr("Lambda ($/MWh)"), m_working.systemLambda, {0, 9000, -1e4, 1e6});
    form().addNumber("ordc_offline", Text::tr("Off-Line (MW)"), m_working.offLineMw, {0, 6000, 0, 1e5});
    form().addFlag("ordc_eea1", Text::tr("EEA1: Off-Line counts as zero"), m_working.isInEea1);
    form().addHeading(Text::tr("Floors on RTORPA"));
    for (OrdcFloor* floor : {&m_working.innerFloor, &m_working.outerFloor}) {
        const QString name = floor == &m_working.innerFloor ? "ordc_inner_floor" : "ordc_outer_floor";
        form().addNumber(name, Text::tr("Floor ($/MWh)"), floor->price, {0, 200, 0, 1e5});
        form().addNumber(name + "_mw", Text::tr("Up to (MW)"), floor->upToMw, {0, 10000, 0, 1e5});
    }
}

std::vector<OrdcVariant> OrdcPanel::overlays() const {
    return tickedOf(desk().grid().rows<OrdcVariant>());
}

void OrdcPanel::showPreset() {
    const std::vector<OrdcPreset>& presets = ordcPresets();
    const auto isShown = [curve = m_working.parameters()](const OrdcPreset& preset) { return preset.curve == curve; };
    if (m_presets->currentIndex() >= 0 && isShown(presets.at(m_presets->currentIndex())))
        return;
    const auto found = std::find_if(presets.begin(), presets.end(), isShown);
    m_presets->setCurrentIndex(found == presets.end() ? -1 : static_cast<int>(found - presets.begin()));
}

void OrdcPanel::showWorkingCurve() {
    showPreset();
    VariantPanel::showWorkingCurve();
}

void OrdcPanel::startFromRules() {
    m_working = startingOrdc(desk().inputs());
    showWorkingCurve();
}

QStringList OrdcPanel::savedNames() const {
    QStringList names;
    for (const OrdcVariant& variant : desk().grid().rows<OrdcVariant>())
        names << variant.name;
    return names;
}

QString OrdcPanel::suggestedName() const {
    return m_working.name.isEmpty() ? description() : m_working.name;
}

QString OrdcPanel::description() const {
    // The tabs are redrawn after a slider moves, and before the preset box has caught up with it.
    const int preset = m_presets->currentIndex();
    return preset >= 0 && ordcPresets().at(preset).curve == m_working.parameters()
               ? m_presets->currentText()
               : QString("VOLL %1, MCL %2").arg(formatDollars(m_working.voll, 0), formatMw(m_working.mclMw));
}

void OrdcPanel::load(const QString& name) {
    if (const OrdcVariant* variant = findBy(desk().grid().rows<OrdcVariant>(), &OrdcVariant::name, name))
        m_working = *variant;
    showWorkingCurve();
}

Outcome<Change> OrdcPanel::saved(const QString& name) const {
    OrdcVariant variant = m_working;
    variant.name = name;
    return saveVariant(desk().grid(), variant);
}

Outcome<Change> OrdcPanel::removed(const QString& name) const {
    return removeOrdcVariant(desk().grid(), name);
}

Outcome<RuleSet> OrdcPanel::rulesWithCurve() const {
    return rulesWithVariant(desk().inputs().rules, m_working);
}

} // namespace nodal
