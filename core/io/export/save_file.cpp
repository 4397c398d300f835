#include "core/io/export/save_file.h"

#include "core/base/text.h"

#include <QSaveFile>

#include <list>

namespace nodal {

Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes) {
    return bytes ? saveFiles({{path, *bytes}}) : bytes.problems();
}

Outcome<Done> saveFiles(const std::map<QString, QByteArray>& files) {
    const auto cause = [](const QSaveFile& file) {
        return Text::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString());
    };
    std::list<QSaveFile> pending;
    for (const auto& [path, bytes] : files) {
        QSaveFile& file = pending.emplace_back(path);
        if (!file.open(QIODevice::WriteOnly))
            return Problem::badInput(cause(file));
        if (file.write(bytes) != bytes.size() || !file.flush())
            return Problem::failure(cause(file));
    }
    for (QSaveFile& file : pending)
        if (!file.commit())
            return Problem::failure(cause(file));
    return Done{};
}

} // namespace nodal
