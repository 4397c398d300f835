#include "core/io/import/mappings.h"

#include "core/base/json.h"
#include "core/io/export/save_file.h"
#include "core/io/limits.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace nodal {

QString layoutKey(const QStringList& headers) {
    QStringList keys;
    for (const QString& header : headers)
        keys << headerKey(header);
    keys.removeAll(QString());
    keys.sort();
    return keys.join(u',');
}

QString mappingsPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/NodalDesk/import-mappings.json";
}

Outcome<Mappings> loadMappings(const QString& path) {
    const Outcome<Source> source = fileSource(path);
    if (!source)
        return Mappings();
    const Outcome<QByteArray> text = source->text(16 * limits::megabyte);
    const Outcome<QJsonObject> json = text ? parseJsonObject(*text, path) : text.problems();
    if (!json)
        return json.problems();
    Outcome<Mappings> mappings = fromJson<Mappings>(*json);
    return mappings ? mappings : locateJsonProblems(mappings.problems(), *text, path);
}

Outcome<Done> saveMappings(const Mappings& mappings, const QString& path) {
    QFileInfo(path).dir().mkpath(".");
    return saveFile(path, QJsonDocument(toJson(mappings).toObject()).toJson());
}

Mappings withoutConstants(Mappings mappings) {
    for (auto& layout : mappings.layouts)
        for (auto& column : layout.second.columns)
            if (column.second.startsWith(u'='))
                column.second = u'=';
    return mappings;
}

} // namespace nodal
