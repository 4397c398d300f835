#pragma once

#include "core/base/outcome.h"

#include <QByteArray>

#include <map>

namespace nodal {

// The file appears whole or not at all. Problems in making `bytes` pass through.
Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes);
// By path. None replaces its old file until all have been written.
Outcome<Done> saveFiles(const std::map<QString, QByteArray>& files);

} // namespace nodal
