#pragma once

#include "core/base/progress.h"
#include "core/io/export/save_file.h"
#include "core/study/inputs.h"

namespace nodal {

// A built-in rule set by name, or a user's by the path of its file, with every value checked.
Outcome<RuleSet> loadRules(const QString& nameOrPath);
Outcome<Done> saveRules(const RuleSet& rules, const QString& path);

// Reads a case with its rules. `rules` overrides the case's choice, which may be a file in the case's folder.
Outcome<Inputs> loadInputs(const QString& casePath, const QString& rules = {}, const Progress& progress = {});
// Writes a folder that loadInputs() reads back equal, with rules.json where the rules are not built in.
Outcome<Done> saveInputs(const Inputs& inputs, const QString& folder);
Outcome<Done> saveInputs(const Inputs& inputs, const QString& folder, IfExists ifExists);
// What that writes and removes.
Outcome<FileSet> inputFiles(const Inputs& inputs, const QString& folder);

QString samplePath();

} // namespace nodal
