#include "widgets/data/row_form.h"

#include "core/base/text.h"
#include "core/io/case_edit.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"

#include <QComboBox>
#include <QCompleter>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

#include <algorithm>

namespace nodal {
namespace {

QString hintFor(const ColumnSchema& column) {
    switch (column.type) {
    case ColumnType::Instant:
        return Text::tr("Central time, such as 2026-10-30 14:00");
    case ColumnType::Date:
        return Text::tr("Such as 2026-10-30");
    case ColumnType::Number:
    case ColumnType::WholeNumber:
        return column.field.isRequired ? Text::tr("A number") : Text::tr("A number, or blank");
    default:
        return {};
    }
}

QStringList choicesFor(const ColumnSchema& column, const Case& grid) {
    if (column.type == ColumnType::Flag)
        return {exactText(false), exactText(true)};
    return column.field.target ? namesIn(grid, QString::fromLatin1(column.field.target)) : column.choices;
}

// Gives the line that holds the text, which for a list is the list's own.
QLineEdit* addRowField(QFormLayout& form, const ColumnSchema& column, const Case& grid) {
    const QStringList choices = choicesFor(column, grid);
    QComboBox* list = choices.isEmpty() ? nullptr : searchableChoice(choices);
    QLineEdit* line = list ? list->lineEdit() : new QLineEdit;
    QWidget* field = list ? static_cast<QWidget*>(list) : line;
    line->setObjectName(column.name);
    line->setPlaceholderText(hintFor(column));
    field->setAccessibleName(column.name);
    form.addRow(columnLabel(column), field);
    return line;
}

} // namespace

bool askForRow(Desk& desk, QWidget* parent, const TableSchema& schema, std::optional<size_t> row, const Cells& cells) {
    FormDialog dialog(parent, (row ? Text::tr("Edit a row of %1") : Text::tr("Add a row to %1")).arg(schema.name),
                      Text::tr("Fields marked * need a value. The change can be undone."),
                      row ? Text::tr("Save") : Text::tr("Add"));
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    std::vector<QLineEdit*> lines;
    for (size_t c = 0; c < schema.columns.size(); ++c) {
        lines.push_back(addRowField(*form, schema.columns[c], desk.grid()));
        lines.back()->setText(editableText(cells.at(c)));
    }
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setWidget(page);
    area->setMinimumSize(480, std::min(440, page->sizeHint().height()));
    dialog.addWidget("fields", {}, area);
    lines.front()->setFocus();
    return dialog.execStep(desk, [&] {
        QStringList texts;
        for (const QLineEdit* line : lines)
            texts << line->text();
        Outcome<Change> change = editRow(desk.grid(), schema, row, texts);
        if (const int faulty = change ? -1 : schema.columnIndex(change.problems().front().column); faulty >= 0) {
            lines[faulty]->setFocus();
            area->ensureWidgetVisible(lines[faulty]);
        }
        return change;
    });
}

QString columnLabel(const ColumnSchema& column) {
    return column.field.isRequired ? column.name + " *" : column.name;
}

QStringList namesIn(const Case& grid, const QString& table) {
    QStringList names;
    const CaseTablePtr found = grid.table(table);
    for (size_t row = 0; found && row < found->size(); ++row)
        names << exactText(found->cells(row).front());
    names.removeDuplicates();
    names.sort(Qt::CaseInsensitive);
    return names;
}

QComboBox* searchableChoice(const QStringList& choices) {
    auto* list = new QComboBox;
    list->setEditable(true);
    list->setInsertPolicy(QComboBox::NoInsert);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(20);
    list->addItems(choices);
    list->completer()->setCompletionMode(QCompleter::PopupCompletion);
    list->completer()->setFilterMode(Qt::MatchContains);
    return list;
}

} // namespace nodal
