#include "core/base/language.h"

#include "core/base/fields.h"
#include "core/base/installation.h"
#include "core/base/text.h"

#include <QLibraryInfo>
#include <QTranslator>

#include <cstdio>

namespace nodal {

Outcome<Done> installLanguage(const QString& code) {
    const QStringList known{"en", "es"};
    if (!code.isEmpty() && !known.contains(code))
        return Problem::badInput(notOneOf(code, known), "--lang");
    // A translator takes itself out of the application as it is destroyed.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (code.isEmpty() || code == u"en")
        return Done{};

    const auto install = [](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        return translator->load(name, folder) && QCoreApplication::installTranslator(translator);
    };
    // Qt's own strings, such as those of the file dialog, are used where they are installed.
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    if (!install("nodaldesk_" + code, dataPath("translations")))
        return Problem::failure(Text::tr("The translation is missing from %1.").arg(dataPath("translations")));
    return Done{};
}

void quietPlatformWarnings() {
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths:") && !message.startsWith("This plugin does not support"))
            std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    });
}

} // namespace nodal
