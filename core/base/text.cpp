#include "core/base/text.h"

#include <QLocale>

#include <cmath>

namespace nodal {

QString formatNumber(double value, int decimals) {
    static const QLocale english(QLocale::English, QLocale::UnitedStates);
    const bool roundsToZero = std::abs(value) * std::pow(10.0, decimals) < 0.5;
    return english.toString(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString formatMw(double mw, int decimals) {
    return formatNumber(mw, decimals) + QStringLiteral(" MW");
}

QString formatDollars(double dollars, int decimals) {
    QString text = formatNumber(dollars, decimals);
    return text.insert(text.startsWith(u'-') ? 1 : 0, u'$');
}

QString exactNumber(double value) {
    return QString::number(value == 0 ? 0.0 : value, 'f', QLocale::FloatingPointShortest);
}

QString listSome(const QStringList& names, int most) {
    const QString shown = names.mid(0, most).join(QStringLiteral(", "));
    return names.size() <= most ? shown : Text::tr("%1 and %2 more").arg(shown, QString::number(names.size() - most));
}

} // namespace nodal
