#pragma once

#include <QCoreApplication>
#include <QString>
#include <QStringList>

namespace nodal {

// The one translation context: a phrase used in core, the window and the command line is translated once.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(nodal::Text)
};

// Numbers read the same in every language, as they do in ERCOT's own reports: 1,234.5. Never "-0".
QString formatNumber(double value, int decimals = 0);
// "1,234 MW".
QString formatMw(double mw, int decimals = 0);
// "$1,234.50" or "-$3.00".
QString formatDollars(double dollars, int decimals = 2);
// The shortest plain decimal that reads back as the same double: for files.
QString exactNumber(double value);
// "A, B, C and 4 more".
QString listSome(const QStringList& names, int most = 6);

} // namespace nodal
