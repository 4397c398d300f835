#pragma once

#include <QString>

#include <vector>

namespace nodal {

struct Term {
    QString acronym;
    QString name;    // The Protocols' own words, which are never translated.
    QString meaning; // Translated.
};

std::vector<Term> glossary();
// A line for each acronym that the text uses; empty if it uses none.
QString definitionsIn(const QString& text);

} // namespace nodal
