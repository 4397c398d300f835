#pragma once

#include <QString>

namespace nodal {

// A path under share/nodaldesk, which lies beside the folder of the running program wherever that was put.
QString dataPath(const QString& relative);
QString programVersion();

} // namespace nodal
