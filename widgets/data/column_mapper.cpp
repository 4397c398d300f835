#include "widgets/data/column_mapper.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_writer.h"
#include "core/io/table_notes.h"
#include "widgets/common/labels.h"
#include "widgets/data/row_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace nodal {
namespace {

QString headerFor(const ColumnSchema& column, const TableSchema& schema, const QStringList& headers) {
    for (const QString& spelling : spellingsOf(column, schema))
        for (const QString& header : headers)
            if (headerKey(header) == headerKey(spelling))
                return header;
    return {};
}

} // namespace

ColumnMapper::ColumnMapper()
    : m_advice(plainLabel()), m_table(new QComboBox), m_note(new StatusLabel), m_area(new QScrollArea),
      m_useButton(makeButton(Text::tr("&Use this mapping"), "useMapping")) {
    m_table->setObjectName("mappedTable");
    m_table->addItem(Text::tr("Whatever its columns show"));
    for (const QString& name : caseTableNames())
        m_table->addItem(name, name);
    m_area->setWidgetResizable(true);
    m_area->setFrameShape(QFrame::NoFrame);
    auto* label = new QLabel(Text::tr("The file &holds"));
    label->setBuddy(m_table);
    auto* choice = new QHBoxLayout;
    choice->addWidget(label);
    choice->addWidget(m_table);
    choice->addWidget(m_note, 1);
    choice->addWidget(m_useButton);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_advice);
    column->addLayout(choice);
    column->addWidget(m_area, 1);
    connect(m_table, &QComboBox::currentIndexChanged, this, &ColumnMapper::showColumns);
    connect(m_useButton, &QPushButton::clicked, this,
            [this] { emit mapped(layoutKey(m_file.headers), chosenMapping()); });
}

void ColumnMapper::setFile(const Recognised& file) {
    m_file = file;
    const bool isTable = !file.headers.isEmpty();
    m_advice->setText(isTable
                          ? Text::tr("Choose the header that feeds each column, or type one value for every row, such "
                                     "as =approved. The mapping is remembered for files with these headers.")
                          : Text::tr("This file has no columns to map."));
    m_table->setEnabled(isTable);
    m_useButton->setEnabled(isTable);
    const bool showsTable = isTable && file.form != Recognised::Form::Report;
    m_table->setCurrentIndex(showsTable ? std::max(0, m_table->findData(file.mapping.table)) : 0);
    showColumns();
}

void ColumnMapper::showColumns() {
    m_headers.clear();
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    const TableSchema* schema = catalog().table(m_table->currentData().toString());
    m_note->setStatus(schema ? tableNote(schema->name) : QString(), Tone::Muted);
    for (int row = 0; schema && row < std::ssize(schema->columns); ++row) {
        const ColumnSchema& column = schema->columns[row];
        auto* header = m_headers[column.name] = new QComboBox;
        auto* example = new StatusLabel;
        header->setObjectName("column_" + column.name);
        header->setAccessibleName(column.name);
        header->setEditable(true);
        header->setInsertPolicy(QComboBox::NoInsert);
        header->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        header->setMinimumContentsLength(28);
        header->addItems(QStringList{QString()} + m_file.headers);
        connect(header, &QComboBox::currentTextChanged, example, [this, example](const QString& text) {
            const QStringList first = m_file.firstRows.empty() ? QStringList() : m_file.firstRows.front();
            example->setStatus(first.value(m_file.headers.indexOf(text)), Tone::Muted);
        });
        const ColumnMap& known = m_file.mapping.columns;
        const bool isMapped = m_file.mapping.table == schema->name && known.contains(column.name);
        header->setCurrentText(isMapped ? known.at(column.name) : headerFor(column, *schema, m_file.headers));
        grid->addWidget(new QLabel(columnLabel(column)), row, 0);
        grid->addWidget(header, row, 1);
        grid->addWidget(example, row, 2);
    }
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    m_area->setWidget(page);
}

TableMapping ColumnMapper::chosenMapping() const {
    TableMapping mapping{m_table->currentData().toString()};
    for (const auto& [column, header] : m_headers)
        mapping.columns[column] = header->currentText().trimmed();
    return mapping;
}

} // namespace nodal
