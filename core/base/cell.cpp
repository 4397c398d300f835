#include "core/base/cell.h"

#include "core/base/text.h"

namespace nodal {

QString exactText(const Cell& cell) {
    if (const auto* text = std::get_if<QString>(&cell))
        return *text;
    if (const auto* number = std::get_if<double>(&cell))
        return exactNumber(*number);
    if (const auto* flag = std::get_if<bool>(&cell))
        return *flag ? QStringLiteral("yes") : QStringLiteral("no");
    if (const auto* time = std::get_if<Time>(&cell))
        return isoTime(*time);
    if (const auto* date = std::get_if<QDate>(&cell))
        return date->toString(Qt::ISODate);
    return {};
}

QString displayText(const Cell& cell, int decimals) {
    if (const auto* number = std::get_if<double>(&cell); number && decimals >= 0)
        return formatNumber(*number, decimals);
    if (const auto* flag = std::get_if<bool>(&cell))
        return *flag ? Text::tr("yes") : Text::tr("no");
    if (const auto* time = std::get_if<Time>(&cell))
        return displayTime(*time);
    return exactText(cell);
}

} // namespace nodal
