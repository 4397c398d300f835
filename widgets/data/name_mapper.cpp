#include "widgets/data/name_mapper.h"

#include "core/base/text.h"
#include "core/model/resource.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/data/row_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace nodal {

NameMapper::NameMapper()
    : m_table(new TableView), m_resource(searchableChoice({})), m_mapButton(makeButton(Text::tr("&Map"), "mapName")),
      m_forgetButton(makeButton(Text::tr("For&get"), "forgetName")) {
    m_table->setObjectName("names");
    m_resource->setObjectName("mappedResource");
    auto* label = new QLabel(Text::tr("The selected name means this &Resource or branch"));
    label->setBuddy(m_resource);
    auto* choice = new QHBoxLayout;
    choice->addWidget(label);
    choice->addWidget(m_resource, 1);
    choice->addWidget(m_mapButton);
    choice->addWidget(m_forgetButton);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_table, 1);
    column->addLayout(choice);
    connect(m_table, &TableView::currentRowChanged, this, &NameMapper::showName);
    connect(m_resource, &QComboBox::currentTextChanged, this, &NameMapper::enableMapping);
    connect(m_mapButton, &QPushButton::clicked, this,
            [this] { emit mapped(m_table->currentKey(), m_resource->currentText()); });
    connect(m_forgetButton, &QPushButton::clicked, this, [this] { emit mapped(m_table->currentKey(), {}); });
}

void NameMapper::setNames(const std::vector<UnmatchedName>& unmatched, const std::map<QString, QString>& mapped,
                          const Case& grid) {
    ReportTable table{Text::tr("Unmatched and mapped names"),
                      {{Text::tr("Name")}, {Text::tr("Rows left out")}, {Text::tr("Perhaps")}, {Text::tr("Mapped to")}},
                      {},
                      Text::tr("Every name matches a Resource.")};
    m_likeliest.clear();
    for (const UnmatchedName& entry : unmatched) {
        table.rows.push_back({{entry.name, static_cast<double>(entry.rows), entry.suggestions.join(", "), Cell()},
                              Tone::Caution,
                              entry.name});
        m_likeliest << entry.suggestions.value(0);
    }
    for (const auto& [name, resource] : mapped) {
        if (findBy(unmatched, &UnmatchedName::name, name))
            continue;
        table.rows.push_back({{name, Cell(), Cell(), resource}, Tone::Normal, name});
        m_likeliest << resource;
    }
    m_unmatchedCount = static_cast<int>(unmatched.size());
    m_branchCount = grid.network ? static_cast<int>(grid.network->branches.size()) : 0;
    m_resource->clear();
    m_resource->addItems(namesIn(grid, Resource::tableName));
    m_table->setTable(std::move(table));
    m_table->selectRow(0);
    showName(m_table->currentRow());
}

void NameMapper::showName(int row) {
    m_resource->setCurrentText(m_likeliest.value(row));
    m_resource->setEnabled(row >= 0);
    m_forgetButton->setEnabled(row >= m_unmatchedCount);
    enableMapping();
}

void NameMapper::enableMapping() {
    const QString typed = m_resource->currentText();
    const bool isBranch = typed.toInt() >= 1 && typed.toInt() <= m_branchCount;
    m_mapButton->setEnabled(m_table->currentRow() >= 0 && (isBranch || m_resource->findText(typed) >= 0));
}

} // namespace nodal
