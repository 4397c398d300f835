#include "widgets/ruc/ruc_bench.h"

#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>

namespace nodal {

QWidget* withExplanationLine(TableView* table, const QString& whenNone) {
    auto* box = new QWidget;
    QLabel* line = plainLabel();
    line->setObjectName(table->objectName() + "_why");
    line->setMargin(3);
    const auto follow = [table, line, whenNone] {
        const int row = table->currentRow();
        line->setText(row < 0 ? whenNone : table->model().table().rows[row].explanation);
        line->setForegroundRole(row < 0 ? QPalette::PlaceholderText : QPalette::WindowText);
        line->setVisible(table->model().rowCount() > 0);
    };
    QObject::connect(table, &TableView::currentRowChanged, line, follow);
    QObject::connect(&table->model(), &TableModel::modelReset, line, follow, Qt::QueuedConnection);
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table, 1);
    layout->addWidget(line);
    follow();
    return box;
}

} // namespace nodal
