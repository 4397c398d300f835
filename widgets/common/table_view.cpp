#include "widgets/common/table_view.h"

#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMetaMethod>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTableView>

namespace nodal {
namespace {

constexpr int rowsMeasured = 60;
constexpr int widestColumnPx = 520;

// A spreadsheet would run pasted text that starts like a formula.
QString pastedText(const Cell& cell) {
    if (!std::holds_alternative<QString>(cell))
        return exactText(cell);
    const QString text = exactText(cell).simplified();
    return !text.isEmpty() && QStringLiteral("=+-@\"").contains(text.front()) ? u'\'' + text : text;
}

bool isRightAligned(const QAbstractItemModel& model, int column) {
    return (model.headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
}

// Text that follows a number would otherwise run on from it.
bool isTextAfterNumber(const QAbstractItemModel& model, int column) {
    return column > 0 && isRightAligned(model, column - 1) && !isRightAligned(model, column);
}

constexpr QStringView cellGap = u"  ";

class SpacedHeader : public QHeaderView {
public:
    SpacedHeader() : QHeaderView(Qt::Horizontal) { setSectionsClickable(true); }

protected:
    void initStyleOptionForIndex(QStyleOptionHeader* option, int column) const override {
        QHeaderView::initStyleOptionForIndex(option, column);
        if (isTextAfterNumber(*model(), column))
            option->text.prepend(cellGap);
    }
};

class SpacedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (isTextAfterNumber(*index.model(), index.column()))
            option->text.prepend(cellGap);
    }
};

bool isHeadingOrTotal(const ReportRow& row) {
    return row.tone == Tone::Strong && row.key.isEmpty();
}

} // namespace

TableView::TableView(Desk* desk, TableModel* model)
    : m_desk(desk), m_model(model ? model : new TableModel), m_proxy(new QSortFilterProxyModel(this)),
      m_view(new QTableView), m_title(new StatusLabel), m_filter(new QLineEdit), m_count(new QLabel),
      m_whenEmpty(plainLabel()) {
    m_model->setParent(this);
    m_proxy->setSourceModel(m_model);
    m_proxy->setSortRole(TableModel::sortRole);
    m_proxy->setFilterKeyColumn(-1);
    m_proxy->setFilterCaseSensitivity(Qt::CaseInsensitive);

    m_view->setHorizontalHeader(new SpacedHeader);
    m_view->setModel(m_proxy);
    m_view->setItemDelegate(new SpacedCells(m_view));
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setAlternatingRowColors(true);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(1);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = m_view->horizontalHeader();
    header->setHighlightSections(false);
    // A third click brings back the table's own order, which for a ranking is the one that matters.
    header->setSortIndicatorClearable(true);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    m_view->setSortingEnabled(true);
    m_view->installEventFilter(this);

    m_whenEmpty->setAlignment(Qt::AlignCenter);
    m_whenEmpty->setForegroundRole(QPalette::PlaceholderText);
    (new QVBoxLayout(m_view->viewport()))->addWidget(m_whenEmpty);
    m_filter->setPlaceholderText(Text::tr("Filter"));
    m_filter->setAccessibleName(Text::tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(130);
    m_count->setForegroundRole(QPalette::PlaceholderText);

    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    top->addWidget(m_count);
    top->addWidget(m_filter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 3, 2, 2);
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addWidget(m_view);
    setFocusProxy(m_view);
    addMenuActions();

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_proxy->setFilterFixedString(text.trimmed());
        showCount();
    });
    connect(m_view, &QTableView::doubleClicked, this, &TableView::activateCurrent);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (m_desk && !m_isFollowing && !currentKey().isEmpty())
            m_desk->select(currentKey());
        // A row that is about a time moves the shared cursor there.
        if (const int row = currentRow(); m_desk && !m_isFollowing && row >= 0 && currentKey().isEmpty())
            if (const Cells& cells = m_model->table().rows.at(row).cells;
                !cells.empty() && std::holds_alternative<Time>(cells.front()))
                m_desk->setTimeCursor(std::get<Time>(cells.front()));
        emit currentRowChanged(currentRow());
    });
    if (m_desk)
        connect(m_desk, &Desk::selectionChanged, this, &TableView::selectKey);
}

void TableView::addMenuActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        QAction* action = m_view->addAction(text, keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, act);
    };
    add(Text::tr("Explain"), {}, [this] { activateCurrent(); });
    add(Text::tr("Copy"), QKeySequence::Copy, [this] { QApplication::clipboard()->setText(copiedText()); });
    add(Text::tr("Filter"), QKeySequence::Find, [this] { m_filter->setFocus(); });
    add(Text::tr("Sort by this column"), Qt::CTRL | Qt::Key_Down, [this] {
        const QHeaderView* header = m_view->horizontalHeader();
        const int column = m_view->currentIndex().column();
        const bool reverses =
            header->sortIndicatorSection() == column && header->sortIndicatorOrder() == Qt::AscendingOrder;
        m_view->sortByColumn(column, reverses ? Qt::DescendingOrder : Qt::AscendingOrder);
    });
    add(Text::tr("Export…"), Qt::CTRL | Qt::Key_E, [this] {
        exportReportAs(this, {m_model->table().title, {}, {shownTable(false)}});
    });
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TableView::setTable(ReportTable table) {
    const QString key = currentKey();
    m_title->setStatus(m_showsTitle ? table.title : QString(), Tone::Strong);
    const bool isUntitled = table.title.isEmpty() && !table.columns.empty();
    m_view->setAccessibleName(isUntitled ? table.columns.front().title : table.title);
    m_whenEmpty->setText(table.whenEmpty);
    {
        const QScopedValueRollback following(m_isFollowing, true);
        m_model->setTable(std::move(table));
    }
    fitColumns();
    showCount();
    selectKey(key.isEmpty() && m_desk ? m_desk->selection() : key);
}

// Measured here, since the view's own way asks the style about every cell and leaves room for a sort arrow in each
// header.
void TableView::fitColumns() {
    const ReportTable& table = m_model->table();
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics plainMetrics = fontMetrics();
    const QFontMetrics boldMetrics(bold);
    m_view->horizontalHeader()->setStretchLastSection(false);
    const int stride = std::max(1, m_model->rowCount() / rowsMeasured);
    for (int c = 0; c < m_model->columnCount(); ++c) {
        int width = plainMetrics.size(0, table.columns[c].title).width();
        for (int r = 0; r < m_model->rowCount(); r += r < rowsMeasured ? 1 : stride) {
            const QModelIndex index = m_model->index(r, c);
            const QFontMetrics& metrics = table.rows[r].tone == Tone::Strong ? boldMetrics : plainMetrics;
            const int tickBox = (m_model->flags(index) & Qt::ItemIsUserCheckable) != 0 ? 22 : 0;
            width = std::max(width, tickBox + metrics.horizontalAdvance(index.data().toString()));
        }
        if (isTextAfterNumber(*m_model, c))
            width += plainMetrics.horizontalAdvance(cellGap.toString());
        m_view->setColumnWidth(c, std::min(width + 11, widestColumnPx));
    }
    // A stretched column of numbers would stand far from its row.
    m_view->horizontalHeader()->setStretchLastSection(!isRightAligned(*m_model, m_model->columnCount() - 1));
}

void TableView::showCount() {
    const std::vector<ReportRow>& rows = m_model->table().rows;
    int all = m_model->rowCount();
    int shown = m_proxy->rowCount();
    for (int r = 0; r < m_model->rowCount(); ++r)
        if (isHeadingOrTotal(rows[r])) {
            --all;
            shown -= m_proxy->mapFromSource(m_model->index(r, 0)).isValid() ? 1 : 0;
        }
    m_count->setText(Text::tr("%1 of %2").arg(formatNumber(shown), formatNumber(all)));
    m_whenEmpty->setVisible(m_model->rowCount() == 0);
}

void TableView::setTitleVisible(bool isVisible) {
    m_showsTitle = isVisible;
    m_title->setStatus(isVisible ? m_model->table().title : QString(), Tone::Strong);
}

void TableView::addControl(QWidget* control) {
    auto* top = static_cast<QHBoxLayout*>(layout()->itemAt(0)->layout());
    top->insertWidget(top->indexOf(m_count), control);
}

int TableView::currentRow() const {
    return m_proxy->mapToSource(m_view->currentIndex()).row();
}

QString TableView::currentKey() const {
    return currentRow() < 0 ? QString() : m_model->table().rows[currentRow()].key;
}

std::vector<int> TableView::selectedRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedRows())
        rows.push_back(m_proxy->mapToSource(index).row());
    std::sort(rows.begin(), rows.end());
    return rows;
}

bool TableView::selectKey(const QString& key) {
    if (key.isEmpty() || key == currentKey())
        return !key.isEmpty();
    const std::vector<ReportRow>& rows = m_model->table().rows;
    const ReportRow* row = findBy(rows, &ReportRow::key, key);
    return row && selectRow(static_cast<int>(row - rows.data()));
}

bool TableView::selectRow(int row) {
    const QModelIndex index = m_proxy->mapFromSource(m_model->index(row, 0));
    if (!index.isValid() || row == currentRow())
        return index.isValid();
    const QScopedValueRollback following(m_isFollowing, true);
    m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    // Once the view has its size, which a table that has only just been built does not.
    const auto centre = [this] {
        if (!m_view->viewport()->rect().contains(m_view->visualRect(m_view->currentIndex()).bottomLeft()))
            m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
    };
    QMetaObject::invokeMethod(this, centre, Qt::QueuedConnection);
    return true;
}

ReportTable TableView::shownTable(bool onlySelected) const {
    const ReportTable& all = m_model->table();
    ReportTable shown{all.title, all.columns, {}, all.whenEmpty};
    for (int r = 0; r < m_proxy->rowCount(); ++r)
        if (!onlySelected || m_view->selectionModel()->isRowSelected(r))
            shown.rows.push_back(all.rows[m_proxy->mapToSource(m_proxy->index(r, 0)).row()]);
    return shown;
}

QString TableView::copiedText() const {
    const ReportTable table = shownTable(m_view->selectionModel()->hasSelection());
    QStringList titles;
    for (const ReportColumn& column : table.columns)
        titles << pastedText(column.title);
    QString text = titles.join(u'\t') + u'\n';
    for (const ReportRow& row : table.rows) {
        QStringList cells;
        for (const Cell& cell : row.cells)
            cells << pastedText(cell);
        text += cells.join(u'\t') + u'\n';
    }
    return text;
}

void TableView::activateCurrent() {
    const int current = currentRow();
    if (current < 0)
        return;
    const ReportTable& table = m_model->table();
    const ReportRow& row = table.rows[current];
    const QString lead = row.explanation.isEmpty() ? QString() : row.explanation + "\n\n";
    if (m_desk)
        emit m_desk->explanationRequested(table.title, lead + rowText(table, row));
    emit rowActivated(current);
}

void TableView::tickSelected() {
    const bool ticks = m_model->index(currentRow(), 0).data(Qt::CheckStateRole).toInt() != Qt::Checked;
    for (const int row : selectedRows())
        m_model->setData(m_model->index(row, 0), ticks ? Qt::Checked : Qt::Unchecked, Qt::CheckStateRole);
}

bool TableView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || currentRow() < 0)
        return QWidget::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Space && (m_model->flags(m_model->index(currentRow(), 0)) & Qt::ItemIsUserCheckable) != 0) {
        tickSelected();
        return true;
    }
    const bool isEditable = (m_view->currentIndex().flags() & Qt::ItemIsEditable) != 0;
    // Where a row opens nothing, Enter is left for the dialog's main button.
    const bool opensRows = m_desk || isSignalConnected(QMetaMethod::fromSignal(&TableView::rowActivated));
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !isEditable && opensRows) {
        activateCurrent();
        return true;
    }
    return false;
}

} // namespace nodal
