#include "core/base/fields.h"

#include "core/base/text.h"

#include <cmath>

namespace nodal {

QString Field::rangeProblem(double value) const {
    if (!std::isfinite(value))
        return Text::tr("The value is not a finite number.");
    if (value < minimum)
        return Text::tr("%1 is below the least allowed, %2.")
            .arg(QString::number(value, 'g', 12), exactNumber(minimum));
    if (value > maximum)
        return Text::tr("%1 is above the most allowed, %2.").arg(QString::number(value, 'g', 12), exactNumber(maximum));
    return {};
}

QString notOneOf(const QString& value, const QStringList& choices) {
    return Text::tr("\"%1\" is not one of: %2.").arg(value, choices.join(QStringLiteral(", ")));
}

} // namespace nodal
