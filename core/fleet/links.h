#pragma once

#include "core/model/case.h"

namespace nodal {

// The dependency graph of `linked_outage`. A transmission outage follows a Resource outage when a chain of links, in
// either direction, joins the two through transmission outages alone: another Resource needs an instruction of its own.
class OutageLinks {
public:
    explicit OutageLinks(const Case& grid);

    // Those that a delay takes along (3.1.6.9(2)(d)): planned, in force and not yet begun.
    QStringList followersOf(const QString& outage) const { return m_followers.value(outage); }
    // The outages given, then their followers, each once.
    QStringList withFollowers(const QStringList& outages) const;
    // Each set of outages that depend on one another in a circle.
    const std::vector<QStringList>& cycles() const { return m_cycles; }

private:
    QHash<QString, QStringList> m_followers;
    std::vector<QStringList> m_cycles;
};

QString linkCycleText(const QStringList& cycle);

} // namespace nodal
