#pragma once

#include <QMenu>

namespace nodal {

class Desk;

// Saves the declaration, each QSE's notice and the evaluation's report as PDF. It lists what exists when it opens.
class DocumentMenu : public QMenu {
public:
    DocumentMenu(Desk& desk, QWidget* parent);

private:
    void fill();

    Desk& m_desk;
};

} // namespace nodal
