#pragma once

#include <QString>

namespace nodal {

// The manual's reference pages, in Markdown and in English, made from the definitions that the product itself uses.

QString tablesReference();
QString parametersReference();
QString glossaryReference();

} // namespace nodal
