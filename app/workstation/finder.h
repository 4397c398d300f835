#pragma once

namespace nodal {

class MainWindow;

// One search over commands, workspaces, Resources, outages, branches, rule parameters and the glossary.
void findAnything(MainWindow& window);

} // namespace nodal
