#include "widgets/data/case_editor.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/combined_form.h"
#include "core/fleet/contradictions.h"
#include "core/io/case_edit.h"
#include "core/io/case_writer.h"
#include "core/io/table_notes.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/data/import_dialog.h"
#include "widgets/data/row_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// The fewest decimals, up to four, that show every number of the column.
int decimalsNeeded(const std::vector<ReportRow>& rows, size_t column) {
    int decimals = 0;
    for (const ReportRow& row : rows) {
        const double* number = std::get_if<double>(&row.cells[column]);
        while (number && decimals < 4 && std::abs(std::remainder(*number * std::pow(10, decimals), 1)) > 1e-6)
            ++decimals;
    }
    return decimals;
}

ReportTable editorTable(const TableSchema& schema, const CaseTablePtr& table) {
    ReportTable shown{schema.name,
                      {},
                      {},
                      isEditable(schema) ? Text::tr("This table is empty. Add a row, or import a file.")
                                         : Text::tr("This table is empty.")};
    for (size_t row = 0; table && row < table->size(); ++row)
        shown.rows.push_back({table->cells(row)});
    for (size_t c = 0; c < schema.columns.size(); ++c)
        shown.columns.push_back({schema.columns[c].name,
                                 schema.columns[c].type == ColumnType::Number ? decimalsNeeded(shown.rows, c) : -1});
    return shown;
}

// The table shows what was filed, so each row that an instruction overrules says so.
template <class Row>
void addInstructed(ReportTable& shown, const Case& grid) {
    if (shown.title != QLatin1String(Row::tableName) || !hasInstructions(grid))
        return;
    constexpr int place = 1; // Beside the name, where no scrolling hides it.
    shown.columns.insert(shown.columns.begin() + place, {Text::tr("As instructed")});
    for (size_t row = 0; row < shown.rows.size(); ++row) {
        const QString text = filedAndInstructed(grid, grid.filed<Row>()[row]);
        shown.rows[row].cells.insert(shown.rows[row].cells.begin() + place, text);
        shown.rows[row].tone = text.isEmpty() ? Tone::Normal : Tone::Strong;
    }
}

ReportTable filedTable(const TableSchema& schema, const Case& grid) {
    ReportTable shown = editorTable(schema, grid.table(schema.name));
    addInstructed<CopEntry>(shown, grid);
    addInstructed<Outage>(shown, grid);
    return shown;
}

// A new row starts from the table's defaults, with its times at the shared cursor.
Cells newRowCells(const TableSchema& schema, const Desk& desk) {
    Cells cells = schema.build({Cells(schema.columns.size())})->cells(0);
    const Time start = floorHour(std::max(desk.timeCursor(), desk.grid().settings.now));
    for (size_t c = 0; c < cells.size(); ++c) {
        const ColumnSchema& column = schema.columns[c];
        if (column.type == ColumnType::Instant && column.field.isRequired)
            cells[c] =
                column.name == u"submitted" ? desk.grid().settings.now : start + Hours(column.name == u"end" ? 24 : 0);
        else if (column.field.isRequired && column.type != ColumnType::Choice)
            cells[c] = {};
    }
    return cells;
}

// Those with rows come first, since a case seldom fills more than a few.
void listTables(QComboBox& choice, const Case& grid) {
    QStringList names = caseTableNames();
    const auto firstEmpty =
        std::stable_partition(names.begin(), names.end(), [&grid](const QString& name) { return !!grid.table(name); });
    std::sort(firstEmpty, names.end());
    for (const QString& name : names) {
        choice.addItem(name, name);
        choice.setItemData(choice.count() - 1, tableNote(name), Qt::ToolTipRole);
    }
}

} // namespace

CaseEditor::CaseEditor(Desk& desk, const QString& table, QWidget* parent)
    : QDialog(parent), m_desk(desk), m_choice(new QComboBox), m_note(plainLabel()), m_table(new TableView),
      m_status(new StatusLabel) {
    setWindowTitle(Text::tr("Case tables"));
    resize(1180, 680);
    m_choice->setObjectName("table");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_choice->setMaxVisibleItems(24);
    listTables(*m_choice, desk.grid());
    m_choice->setCurrentIndex(std::max(0, m_choice->findData(table)));
    layOut();
    connect(m_choice, &QComboBox::currentIndexChanged, this, &CaseEditor::refresh);
    connect(&desk, &Desk::changed, this, &CaseEditor::refresh);
    connect(m_table, &TableView::currentRowChanged, this, &CaseEditor::enableActions);
    connect(m_table, &TableView::rowActivated, this, &CaseEditor::editCurrentRow);
    refresh();
}

void CaseEditor::layOut() {
    const auto button = [this](QBoxLayout* row, const QString& text, const char* name, auto action) {
        QPushButton* made = makeButton(text, name);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, action);
        row->addWidget(made);
        return made;
    };
    auto* top = new QHBoxLayout;
    auto* label = new QLabel(Text::tr("&Table"));
    label->setBuddy(m_choice);
    label->setMinimumWidth(label->sizeHint().width() + 4);
    top->addWidget(label);
    top->addWidget(m_choice);
    m_addButton = button(top, Text::tr("&Add…"), "add", &CaseEditor::addRow);
    m_copyButton = button(top, Text::tr("Add a &copy…"), "copy", &CaseEditor::copyRow);
    m_editButton = button(top, Text::tr("&Edit…"), "edit", &CaseEditor::editCurrentRow);
    m_deleteButton = button(top, Text::tr("&Delete…"), "delete", &CaseEditor::deleteSelectedRows);
    top->addStretch();
    button(top, Text::tr("&Import…"), "importTable", &CaseEditor::importFile);
    button(top, Text::tr("E&xport…"), "exportTable", &CaseEditor::exportTable);

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_status, 1);
    m_undoButton = button(bottom, Text::tr("Undo"), "undoEdit", [this] { m_desk.undo(); });
    m_redoButton = button(bottom, Text::tr("Redo"), "redoEdit", [this] { m_desk.redo(); });
    button(bottom, Text::tr("Close"), "close", &QDialog::reject);
    m_undoButton->setShortcut(QKeySequence::Undo);
    m_redoButton->setShortcut(QKeySequence::Redo);

    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_note);
    column->addWidget(m_table, 1);
    column->addLayout(bottom);
}

const TableSchema& CaseEditor::schema() const {
    return *catalog().table(m_choice->currentData().toString());
}

void CaseEditor::refresh() {
    for (int i = 0; i < m_choice->count(); ++i) {
        const QString name = m_choice->itemData(i).toString();
        const CaseTablePtr table = m_desk.grid().table(name);
        m_choice->setItemText(i, table ? name + " (" + formatNumber(static_cast<double>(table->size())) + u')' : name);
    }
    const CaseTablePtr table = m_desk.grid().table(schema().name);
    if (!table || table != m_shown) {
        const int row = m_shown && &m_shown->schema() == &schema() ? m_table->currentRow() : 0;
        m_shown = table;
        m_table->setTable(filedTable(schema(), m_desk.grid()));
        m_table->selectRow(std::min(row, m_table->model().rowCount() - 1));
    }
    m_note->setText(tableNote(schema().name));
    enableActions();
}

void CaseEditor::enableActions() {
    const bool mayEdit = isEditable(schema());
    m_addButton->setEnabled(mayEdit);
    for (QPushButton* button : {m_copyButton, m_editButton, m_deleteButton})
        button->setEnabled(mayEdit && m_table->currentRow() >= 0);
    const QString lastStep = m_desk.session().undoSummary();
    m_undoButton->setEnabled(!lastStep.isEmpty());
    m_redoButton->setEnabled(!m_desk.session().redoSummary().isEmpty());
    m_status->setStatus(
        mayEdit ? lastStep : Text::tr("The %1 table records instructions, and cannot be edited.").arg(schema().name),
        Tone::Muted);
}

void CaseEditor::addRow() {
    addFrom(newRowCells(schema(), m_desk));
}

void CaseEditor::copyRow() {
    addFrom(m_shown->cells(m_table->currentRow()));
}

void CaseEditor::addFrom(const Cells& cells) {
    if (askForRow(m_desk, this, schema(), std::nullopt, cells))
        m_table->selectRow(m_table->model().rowCount() - 1);
}

void CaseEditor::editCurrentRow() {
    if (const int row = m_table->currentRow(); m_editButton->isEnabled())
        askForRow(m_desk, this, schema(), row, m_shown->cells(row));
}

void CaseEditor::deleteSelectedRows() {
    const std::vector<int> selected = m_table->selectedRows();
    std::set<size_t> rows(selected.begin(), selected.end());
    if (rows.empty())
        rows.insert(m_table->currentRow());
    ReportTable doomed = editorTable(schema(), m_shown);
    doomed.rows.clear();
    for (const size_t row : rows)
        doomed.rows.push_back({m_shown->cells(row)});
    FormDialog form(this, Text::tr("Delete rows"),
                    Text::tr("Delete these rows of %1? This can be undone.").arg(schema().name), Text::tr("Delete"));
    form.addTable(doomed);
    form.execStep(m_desk, [&] { return deleteRows(m_desk.grid(), schema(), rows); });
}

void CaseEditor::importFile() {
    if (const QString path = chooseFileToOpen(this, Text::tr("Import"), Text::tr("All files (*)")); !path.isEmpty())
        showImportDialog(m_desk, {path}, this);
}

void CaseEditor::exportTable() {
    const QString path =
        chooseFileToSave(this, schema().name + ".csv", Text::tr("CSV table (*.csv);;Workbook (*.xlsx)"));
    if (path.isEmpty())
        return;
    if (const Outcome<Done> written = writeCaseTable(m_desk.grid(), schema(), path); written)
        m_status->setStatus(Text::tr("Wrote %1.").arg(path), Tone::Muted);
    else
        showProblemList(this, written.problems());
}

void showCaseEditor(Desk& desk, const QString& table, QWidget* parent) {
    CaseEditor(desk, table, parent).exec();
}

} // namespace nodal
