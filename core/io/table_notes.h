#pragma once

#include <QString>

namespace nodal {

// A sentence on what a case table holds, for someone who has only its name. Empty for any other name.
QString tableNote(const QString& table);

} // namespace nodal
