#pragma once

#include "core/model/case.h"

class QComboBox;
class QWidget;

namespace nodal {

class Desk;

// Asks for one row of a case table, starting from `cells`, and applies it: over `row`, or with none as a new one. False
// if cancelled.
bool askForRow(Desk& desk, QWidget* parent, const TableSchema& schema, std::optional<size_t> row, const Cells& cells);

// Its name as in the file, marked where a value is required.
QString columnLabel(const ColumnSchema& column);
// The first column of a table, in order, each name once.
QStringList namesIn(const Case& grid, const QString& table);
// Takes any text, and offers the choices that hold what has been typed.
QComboBox* searchableChoice(const QStringList& choices);

} // namespace nodal
