#pragma once

#include "app/cli/command.h"

namespace nodal::cli {

// Lists the commands; with a group's name, only that group's.
QString overviewHelp(const std::vector<Command>& commands, const QString& group = {});
QString commandHelp(const Command& command);

} // namespace nodal::cli
