#include "widgets/curves/parameter_form.h"

#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QSlider>
#include <QWheelEvent>

namespace nodal {
namespace {

// The form scrolls, and a control that passes under the pointer must not take the wheel from it.
template <class Control>
class WheelShy : public Control {
public:
    WheelShy() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

ParameterForm::ParameterForm() : m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins(0, 0, 4, 0);
    m_grid->setVerticalSpacing(2);
    m_grid->setColumnStretch(1, 1);
    m_grid->setAlignment(Qt::AlignTop);
}

void ParameterForm::addHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, 5, 0, 0);
    m_grid->addWidget(heading, m_grid->rowCount(), 0, 1, 3);
}

void ParameterForm::addNumber(const QString& name, const QString& label, double& value, const ParameterRange& range) {
    const double scale = range.sliderTo - range.sliderFrom < 10 ? 100 : 1;
    QDoubleSpinBox* box = new WheelShy<QDoubleSpinBox>;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setLocale(QLocale::English);
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.sliderTo - range.sliderFrom > 1000 ? 10 : 1 / scale);
    box->setGroupSeparatorShown(true);
    box->setKeyboardTracking(false);
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(fontMetrics().horizontalAdvance("-00,000.0") + 28);
    QSlider* slider = new WheelShy<QSlider>;
    slider->setOrientation(Qt::Horizontal);
    slider->setObjectName(name + "_slider");
    slider->setAccessibleName(label);
    slider->setRange(qRound(range.sliderFrom * scale), qRound(range.sliderTo * scale));
    slider->setPageStep(std::max(1, (slider->maximum() - slider->minimum()) / 20));
    slider->setMinimumWidth(60);
    const auto show = [&value, box, slider, scale] {
        const QSignalBlocker quietBox(box);
        const QSignalBlocker quietSlider(slider);
        box->setValue(value);
        slider->setValue(qRound(value * scale));
    };
    const auto take = [this, &value, show](double given) {
        value = given;
        show();
        emit edited();
    };
    connect(box, &QDoubleSpinBox::valueChanged, this, take);
    connect(slider, &QSlider::valueChanged, this, [take, scale](int position) { take(position / scale); });
    m_showers.emplace_back(show);
    const int row = m_grid->rowCount();
    m_grid->addWidget(new QLabel(label), row, 0);
    m_grid->addWidget(slider, row, 1);
    m_grid->addWidget(box, row, 2);
}

void ParameterForm::addFlag(const QString& name, const QString& label, bool& value) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this, [this, &value](bool isOn) {
        value = isOn;
        emit edited();
    });
    m_showers.emplace_back([box, &value] { box->setChecked(value); });
    m_grid->addWidget(box, m_grid->rowCount(), 0, 1, 3);
}

void ParameterForm::addControl(const QString& label, QWidget* control) {
    const int row = m_grid->rowCount();
    control->setAccessibleName(label);
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_grid->addWidget(new QLabel(label), row, 0);
    m_grid->addWidget(control, row, 1, 1, 2);
}

void ParameterForm::showValues() {
    for (const auto& show : m_showers)
        show();
}

} // namespace nodal
