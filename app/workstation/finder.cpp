#include "app/workstation/finder.h"

#include "app/workstation/main_window.h"
#include "core/base/text.h"
#include "core/catalog/glossary.h"
#include "core/fleet/fleet.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/rules/rule_table.h"
#include "core/workflow/resource_card.h"
#include "widgets/common/dialogs.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QVBoxLayout>
#include <set>

namespace nodal {
namespace {

constexpr int mostMatches = 60;

struct Findable {
    QString name;
    QString detail;
    std::function<void()> go;
};

QString rowText(const CaseTable& table, size_t row) {
    QStringList lines;
    const Cells cells = table.cells(row);
    for (size_t c = 0; c < cells.size(); ++c)
        if (!isBlank(cells[c]))
            lines << table.schema().columns[c].name + ": " + displayText(cells[c], -1);
    return lines.join(u'\n');
}

void addEquipment(MainWindow& window, std::vector<Findable>& all) {
    Desk& desk = window.desk();
    const auto go = [&desk](const QString& key, const QString& workspace, const CaseTablePtr& table, size_t row) {
        return [&desk, key, workspace, table, row] {
            emit desk.workspaceRequested(workspace);
            desk.select(key);
            if (table)
                emit desk.explanationRequested(key, rowText(*table, row));
        };
    };
    const Case& grid = desk.grid();
    std::set<QString> qses;
    for (const Resource& resource : grid.rows<Resource>()) {
        qses.insert(resource.qse);
        all.push_back({resource.name, Text::tr("Resource of %1, %2").arg(resource.qse, formatMw(resource.hslMw)),
                       [&window, &desk, name = resource.name] {
                           desk.select(name);
                           showReport(desk, &window, resourceCard(desk.session(), name));
                       }});
    }
    qses.erase(QString());
    for (const QString& qse : qses)
        all.push_back({qse, QStringLiteral("QSE"),
                       [&window, &desk, qse] { showReport(desk, &window, qseCard(desk.grid(), qse)); }});
    size_t row = 0;
    for (const Outage& outage : Fleet(grid).outages())
        all.push_back({outage.id,
                       Text::tr("Outage of %1 from %2").arg(outage.resource + outage.branch, displayTime(outage.start)),
                       go(outage.id, "outages", grid.table(Outage::tableName), row++)});
    for (int b = 0; grid.network && b < static_cast<int>(grid.network->branches.size()); ++b)
        all.push_back({Text::tr("Branch %1").arg(branchName(b)), grid.network->branchEnds(b),
                       go(branchName(b), "ruc", nullptr, 0)});
}

std::vector<Findable> everything(MainWindow& window) {
    Desk& desk = window.desk();
    std::vector<Findable> all;
    for (const QAction* menu : window.menuBar()->actions())
        for (QAction* action : menu->menu()->actions())
            if (action->isEnabled() && !action->isSeparator() && !action->menu())
                all.push_back({action->text().remove(u'&'), action->shortcut().toString(QKeySequence::NativeText),
                               [action] { action->trigger(); }});
    const auto explain = [&desk](const QString& title, const QString& text) {
        return [&desk, title, text] { emit desk.explanationRequested(title, text); };
    };
    for (const Term& term : glossary())
        all.push_back({term.acronym, term.name + ". " + term.meaning, explain(term.acronym, {})});
    addEquipment(window, all);
    for (const ReportRow& rule : ruleTable(desk.inputs().rules).rows)
        all.push_back({rule.key, exactText(rule.cells[2]) + u' ' + exactText(rule.cells[3]),
                       explain(rule.key, rule.explanation)});
    return all;
}

// Lets the arrow keys move through the matches while the typing goes on.
class SearchLine : public QLineEdit {
public:
    explicit SearchLine(QListWidget& matches) : m_matches(matches) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
            QApplication::sendEvent(&m_matches, event);
        else
            QLineEdit::keyPressEvent(event);
    }

private:
    QListWidget& m_matches;
};

// Every word must appear. Exact names come first, then names that start with the search.
void listMatches(const std::vector<Findable>& all, const QString& search, QListWidget& list) {
    const QStringList words = search.split(u' ', Qt::SkipEmptyParts);
    std::multimap<int, int> ranked;
    for (size_t i = 0; i < all.size(); ++i) {
        const Findable& item = all[i];
        const auto appears = [&item](const QString& word) {
            return item.name.contains(word, Qt::CaseInsensitive) || item.detail.contains(word, Qt::CaseInsensitive);
        };
        const bool starts = item.name.startsWith(search, Qt::CaseInsensitive);
        if (std::all_of(words.begin(), words.end(), appears))
            ranked.emplace(starts ? static_cast<int>(item.name.size() != search.size()) : 2, static_cast<int>(i));
    }
    list.clear();
    for (auto match = ranked.begin(); match != ranked.end() && list.count() < mostMatches; ++match)
        (new QListWidgetItem(all[match->second].name + "     " + all[match->second].detail, &list))
            ->setData(Qt::UserRole, match->second);
    list.setCurrentRow(0);
}

} // namespace

void findAnything(MainWindow& window) {
    const std::vector<Findable> all = everything(window);
    QDialog dialog(&window);
    dialog.setWindowTitle(Text::tr("Find anything"));
    auto* list = new QListWidget;
    list->setAccessibleName(Text::tr("Matches"));
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSpacing(2);
    auto* line = new SearchLine(*list);
    line->setObjectName("search");
    line->setAccessibleName(dialog.windowTitle());
    line->setPlaceholderText(Text::tr("A command, Resource, QSE, outage, branch, rule or acronym"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(line);
    layout->addWidget(list);
    dialog.resize(720, 420);
    QObject::connect(line, &QLineEdit::textChanged, list,
                     [&](const QString& text) { listMatches(all, text.trimmed(), *list); });
    QObject::connect(line, &QLineEdit::returnPressed, &dialog, &QDialog::accept);
    QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);
    listMatches(all, {}, *list);
    line->setFocus();
    if (dialog.exec() == QDialog::Accepted && list->currentItem())
        all.at(list->currentItem()->data(Qt::UserRole).toInt()).go();
}

} // namespace nodal
