#pragma once

#include <QString>

namespace nodal {

// A name holding an escape sequence or a line break must not steer the terminal or break the columns.
inline QString printable(QString text, bool keepLineBreaks = false) {
    for (QChar& c : text)
        if (c.category() == QChar::Other_Control && !(keepLineBreaks && c == u'\n'))
            c = u' ';
    return text;
}

} // namespace nodal
