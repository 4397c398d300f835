#include "core/base/installation.h"

#include <QCoreApplication>
#include <QDir>

namespace nodal {

QString dataPath(const QString& relative) {
    static const QString root = QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/nodaldesk");
    return root + u'/' + relative;
}

QString programVersion() {
    return QStringLiteral(NODALDESK_VERSION);
}

} // namespace nodal
