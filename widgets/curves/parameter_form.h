#pragma once

#include <QWidget>

#include <functional>

class QGridLayout;

namespace nodal {

struct ParameterRange {
    double sliderFrom = 0;
    double sliderTo = 0;
    double least = 0; // A typed value may lie beyond the slider's ends.
    double most = 0;
    int decimals = 0;
};

// Controls that write straight into the values they are given, which must outlive the form.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm();

    void addHeading(const QString& text);
    // The box is named `name`, and its slider that plus "_slider".
    void addNumber(const QString& name, const QString& label, double& value, const ParameterRange& range);
    void addFlag(const QString& name, const QString& label, bool& value);
    void addControl(const QString& label, QWidget* control);
    // After the values were changed from outside. Does not emit edited().
    void showValues();

signals:
    void edited();

private:
    QGridLayout* m_grid;
    std::vector<std::function<void()>> m_showers;
};

} // namespace nodal
