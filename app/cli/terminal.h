#pragma once

#include "core/base/outcome.h"
#include "core/base/progress.h"

// Answers go to stdout and everything else to stderr, both in UTF-8.
namespace nodal::cli {

void writeOut(const QByteArray& bytes);
void printProblems(const Problems& problems);
// On stdout, as its one JSON object, unless an answer has been written there.
void printErrorsAsJson(const Problems& problems);
// Shows one line of progress on a terminal. The first Ctrl+C cancels it, and the second ends the program.
Progress terminalProgress();

} // namespace nodal::cli
