#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

// What people write in a table, where a program would write a code or nothing.
namespace nodal {

// The choice that `typed` means, in any letter case and punctuation or by an everyday word; empty if there is none.
QString choiceMeant(const QString& typed, const QStringList& choices);

// Without a closing remark in brackets that changes nothing, such as "(Y/N)" or "(MW)".
QString withoutRemark(const QString& header);

// "-" or "N/A", which even in a column of names stands for nothing.
bool isPlaceholder(std::string_view text);
bool isTotalLabel(std::string_view text);

enum class Aside {
    None,
    Totals, // The word, and then only numbers. A Resource of that name has other text beside it.
    Note,   // It starts as notes do: "*", "Source:".
    Prose   // Some words alone on the row, which are a note only if the table has ended.
};
Aside asideIn(const std::vector<std::string_view>& fields, size_t columns);

} // namespace nodal
