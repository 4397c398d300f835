#include "widgets/settlement/statement_tree.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "widgets/common/labels.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <span>

namespace nodal {
namespace {

using StatementLines = std::span<const StatementLine>;

class StatementRow : public QTreeWidgetItem {
public:
    StatementRow(const QString& name, double value, const QString& valueText) : size(std::abs(value)) {
        setText(StatementTree::NameColumn, name);
        setToolTip(StatementTree::NameColumn, plainToolTip(name));
        setText(StatementTree::ValueColumn, valueText);
        setTextAlignment(StatementTree::ValueColumn, Qt::AlignRight | Qt::AlignVCenter);
    }

    void opensOnto(std::function<void(StatementRow&)> fill) {
        m_fill = std::move(fill);
        setChildIndicatorPolicy(ShowIndicator);
    }
    void fill() {
        if (const auto once = std::exchange(m_fill, nullptr))
            once(*this);
    }
    void setWords(const QString& words) {
        setText(StatementTree::FormulaColumn, words);
        setToolTip(StatementTree::FormulaColumn, plainToolTip(words));
    }

    double size;
    std::optional<Figure> figure; // None for a sum of lines.

private:
    std::function<void(StatementRow&)> m_fill;
};

// As tall as a table's rows, with a gap between a value and its section.
class StatementRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 7};
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() == StatementTree::SectionColumn)
            option->text.prepend("   ");
    }
};

StatementRow& statementRowOf(QTreeWidgetItem* item) {
    return dynamic_cast<StatementRow&>(*item);
}

StatementRow* sumRow(const QString& name, Money amount) {
    return new StatementRow(name, amount.dollars(), formatNumber(amount.dollars(), 2));
}

StatementRow* figureRow(Figure figure, const QString& valueText) {
    auto* row = new StatementRow(figure.name, figure.value, valueText);
    row->setText(StatementTree::StartColumn, figure.start ? displayTime(*figure.start) : QString());
    row->setText(StatementTree::SectionColumn, figure.section);
    row->setWords((figure.formula + "  " + (figure.remark ? remarkText(*figure.remark) : QString())).trimmed());
    if (!figure.parts.empty())
        row->opensOnto([parts = figure.parts](StatementRow& parent) {
            for (const Figure& part : parts)
                parent.addChild(figureRow(part, figureText(part.value)));
        });
    row->figure = std::move(figure);
    return row;
}

void addLineRows(const Settlement& result, StatementLines lines, StatementRow& parent) {
    for (const StatementLine& line : lines) {
        Figure figure = result.workingsOf(line);
        figure.start = line.start;
        parent.addChild(figureRow(std::move(figure), formatNumber(line.amount.dollars(), 2)));
    }
}

// Why RUC committed the Resource: the operator's own instruction says most, where the case holds it.
QString whyCommitted(const Stored<SettleStudy>& settled, const QString& resource) {
    QStringList reasons;
    for (const SettledBlock& block : settled.result.rucBlocks) {
        if (block.resource != resource || block.isBoughtBack)
            continue;
        const RucInstruction* instruction =
            Fleet(settled.inputs.grid).commitmentDuring(resource, {block.start, block.start + Hours(block.hours)});
        reasons << Text::tr("Committed for %1 h from %2: %3")
                       .arg(QString::number(block.hours), displayTime(block.start),
                            instruction && !instruction->note.isEmpty() ? instruction->note : reasonName(block.reason));
    }
    return reasons.join("; ");
}

// Lines are in order of item, so each item's are together.
void addItemRows(const Stored<SettleStudy>& settled, StatementLines lines, StatementRow& parent) {
    const Settlement& result = settled.result;
    while (!lines.empty()) {
        const QString item = lines.front().item;
        const StatementLines own(
            lines.begin(),
            std::find_if(lines.begin(), lines.end(), [&item](const StatementLine& line) { return line.item != item; }));
        lines = lines.subspan(own.size());
        if (item.isEmpty()) {
            addLineRows(result, own, parent);
            continue;
        }
        Money sum;
        for (const StatementLine& line : own)
            sum += line.amount;
        StatementRow* row = sumRow(item, sum);
        if (const Determinant kind = own.front().determinant;
            kind == Determinant::RucMakeWhole || kind == Determinant::RucClawback)
            row->setWords(whyCommitted(settled, item));
        row->opensOnto([&result, own](StatementRow& opened) { addLineRows(result, own, opened); });
        parent.addChild(row);
    }
}

StatementLines linesOfCharge(const Settlement& result, const Charge& charge) {
    const auto [first, last] =
        std::equal_range(result.lines.begin(), result.lines.end(), charge, [](const Charge& a, const Charge& b) {
            return std::tie(a.qse, a.determinant) < std::tie(b.qse, b.determinant);
        });
    return {first, last};
}

QString rowInWords(const StatementRow& row) {
    return row.figure ? workingsText(*row.figure)
                      : row.text(StatementTree::NameColumn) + " = " + row.text(StatementTree::ValueColumn) + u'\n' +
                            row.text(StatementTree::FormulaColumn);
}

// Only a sum of lines starts with a user's text, which a spreadsheet might run as a formula.
QString workingsToPaste(const StatementRow& row) {
    return row.figure ? rowInWords(row) : row.text(StatementTree::ValueColumn);
}

} // namespace

StatementTree::StatementTree(Desk& desk) : m_desk(desk) {
    setObjectName("statement_tree");
    setAccessibleName(Text::tr("Statement"));
    setHeaderLabels(
        {Text::tr("Figure"), Text::tr("From"), Text::tr("Value"), "   " + Text::tr("Section"), Text::tr("Formula")});
    headerItem()->setTextAlignment(ValueColumn, Qt::AlignRight | Qt::AlignVCenter);
    setItemDelegate(new StatementRowDelegate(this));
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setIndentation(14);
    setHorizontalScrollMode(ScrollPerPixel);
    const auto widthOf = [this](const char* text) {
        return fontMetrics().horizontalAdvance(QString::fromLatin1(text)) + 14;
    };
    setColumnWidth(NameColumn, widthOf("DRUC 2026-04-14 14:30 CDT") + 3 * indentation());
    setColumnWidth(StartColumn, widthOf("2026-04-15 00:00 CDT"));
    setColumnWidth(ValueColumn, widthOf("-1,000,000.00000"));
    setColumnWidth(SectionColumn, widthOf("   6.6.9.1(1)"));
    connect(this, &QTreeWidget::itemExpanded, this, [](QTreeWidgetItem* item) { statementRowOf(item).fill(); });
}

void StatementTree::setStatement(std::shared_ptr<const Stored<SettleStudy>> settled, const QString& qse) {
    clear();
    m_settled = std::move(settled);
    if (!m_settled)
        return;
    const Settlement& result = m_settled->result;
    for (const Charge& charge : result.charges) {
        if (charge.qse != qse)
            continue;
        StatementRow* row = sumRow(codeOf(charge.determinant), charge.amount);
        row->setWords(determinantName(charge.determinant));
        QFont bold = font();
        bold.setBold(true);
        for (const int column : {NameColumn, ValueColumn, FormulaColumn})
            row->setFont(column, bold);
        if (const StatementLines lines = linesOfCharge(result, charge); !lines.empty())
            row->opensOnto([this, lines](StatementRow& opened) { addItemRows(*m_settled, lines, opened); });
        addTopLevelItem(row);
    }
}

void StatementTree::openLargestLine() {
    QTreeWidgetItem* parent = invisibleRootItem();
    while (parent->childCount() > 0) {
        StatementRow* largest = &statementRowOf(parent->child(0));
        for (int i = 1; i < parent->childCount(); ++i)
            if (StatementRow& row = statementRowOf(parent->child(i));
                row.size > largest->size + 0.015) // Even parts differ by a cent.
                largest = &row;
        largest->setExpanded(true);
        setCurrentItem(largest);
        parent = largest;
        if (largest->figure)
            break;
    }
    if (parent->childCount() > 0 && parent != invisibleRootItem())
        parent->child(0)->setExpanded(true);
}

void StatementTree::keyPressEvent(QKeyEvent* event) {
    if (currentItem() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        emit m_desk.explanationRequested(currentItem()->text(NameColumn), rowInWords(statementRowOf(currentItem())));
    else if (currentItem() && event->matches(QKeySequence::Copy))
        QApplication::clipboard()->setText(workingsToPaste(statementRowOf(currentItem())));
    else
        QTreeWidget::keyPressEvent(event);
}

} // namespace nodal
