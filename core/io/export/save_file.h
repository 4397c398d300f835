#pragma once

#include "core/base/outcome.h"

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <map>

// The one way to write a file: aside, checked, synced and then renamed, so that it appears whole or not at all.
namespace nodal {

enum class IfExists { Refuse, Replace };

// Files that belong together, such as a case.
struct FileSet {
    QString folder;                      // Made if need be. A new one appears with all of its files at once.
    std::map<QString, QByteArray> files; // By name within the folder.
    QStringList obsolete;                // Names that must not be there afterwards.

    // The paths that saving would replace or remove.
    QStringList inTheWay() const;
};

// None replaces its old file until all have been written.
Outcome<Done> saveFiles(const FileSet& set, IfExists ifExists);
// Problems in making `bytes` pass through.
Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes, IfExists ifExists);

// For a library that writes its own file. `fill` is given an empty one, which then takes its place.
using FillFile = std::function<Outcome<Done>(const QString& scratchPath)>;
Outcome<Done> placeFile(const QString& path, IfExists ifExists, const FillFile& fill);

// These replace, so they are for the product's own files, or for after the user has agreed.
Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes);
// By path.
Outcome<Done> saveFiles(const std::map<QString, QByteArray>& files);

// The refusal that IfExists::Refuse gives.
Problem alreadyThere(const QStringList& paths);

// For main(), once Qt has started. A file size limit then fails the write instead of ending the program, and libraries
// print numbers the same in every locale.
void prepareForWriting();

} // namespace nodal
