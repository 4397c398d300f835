#include "widgets/trainer/library_page.h"

#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "core/training/drill_text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace nodal {

LibraryPage::LibraryPage(DrillPlayer& player)
    : m_player(player), m_list(new QListWidget), m_title(headingLabel()), m_briefing(plainLabel()),
      m_problems(new Banner), m_trainee(new QLineEdit), m_seed(new QSpinBox) {
    m_list->setObjectName("drill_list");
    m_list->setAccessibleName(Text::tr("Drills"));
    m_list->setSpacing(3);
    m_list->setWordWrap(true);
    m_list->setFixedWidth(310);
    m_briefing->setAlignment(Qt::AlignTop);
    m_briefing->setMaximumWidth(780);
    m_trainee->setObjectName("drill_trainee");
    m_trainee->setPlaceholderText(Text::tr("For the record"));
    m_trainee->setMaximumWidth(300);
    m_seed->setRange(0, 999999);
    m_seed->setValue(1);
    m_seed->setMaximumWidth(120);
    m_seed->setToolTip(Text::tr("Another seed moves the events and changes which of them happen."));
    const auto button = [this](const QString& text, const char* name, const std::function<void()>& act,
                               bool isMain = false) {
        QPushButton* made = makeButton(text, name, isMain);
        connect(made, &QPushButton::clicked, this, act);
        return made;
    };
    auto* left = new QVBoxLayout;
    left->addWidget(m_list, 1);
    left->addWidget(button(Text::tr("Open a drill file…"), "drill_open", [this] {
        if (const QString path = chooseFileToOpen(this, Text::tr("Open a drill"), drillFileFilter()); !path.isEmpty())
            add(path);
    }));
    auto* form = new QFormLayout;
    form->addRow(Text::tr("Trainee"), m_trainee);
    form->addRow(Text::tr("Seed"), m_seed);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(button(
        Text::tr("Start the drill"), "drill_start", [this] { start(DrillPlayer::Mode::Train); }, true));
    buttons->addWidget(
        button(Text::tr("Demonstrate"), "drill_demonstrate", [this] { start(DrillPlayer::Mode::Demonstrate); }));
    buttons->addWidget(
        button(Text::tr("Debrief the reference"), "drill_review", [this] { start(DrillPlayer::Mode::Review); }));
    buttons->addWidget(button(Text::tr("Edit a copy"), "drill_edit", [this] { emit editRequested(chosen()); }));
    buttons->addStretch();
    auto* right = new QVBoxLayout;
    right->setSpacing(12);
    right->addWidget(m_problems);
    right->addWidget(m_title);
    right->addWidget(m_briefing);
    right->addLayout(form);
    right->addLayout(buttons);
    right->addWidget(plainLabel(Text::tr("A drill works on a case of its own. Your study is put aside untouched, and "
                                         "comes back when the drill is closed.")));
    right->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(16);
    layout->addLayout(left);
    layout->addLayout(right, 1);
    connect(m_list, &QListWidget::currentRowChanged, this, &LibraryPage::showBriefing);
    for (const QString& name : bundledDrillNames())
        add(name);
    m_list->setCurrentRow(0);
}

void LibraryPage::add(const QString& nameOrPath) {
    const Outcome<Drill> drill = readDrillHeading(nameOrPath);
    m_problems->showProblems(drill.problems());
    if (!drill)
        return;
    int row = 0;
    while (row < m_list->count() && m_list->item(row)->data(Qt::UserRole) != nameOrPath)
        ++row;
    if (row == m_list->count())
        m_list->addItem(QString());
    m_list->item(row)->setText(drill->title);
    m_list->item(row)->setData(Qt::UserRole, nameOrPath);
    m_list->item(row)->setData(Qt::UserRole + 1, briefingParagraphs(*drill).join("\n\n"));
    m_list->setCurrentRow(row);
    showBriefing();
}

QString LibraryPage::chosen() const {
    return m_list->currentItem() ? m_list->currentItem()->data(Qt::UserRole).toString() : QString();
}

void LibraryPage::showBriefing() {
    const QListWidgetItem* item = m_list->currentItem();
    m_title->setText(item ? item->text() : QString());
    m_briefing->setText(item ? item->data(Qt::UserRole + 1).toString() : QString());
}

void LibraryPage::start(DrillPlayer::Mode mode) {
    if (mayLeaveDrill(this, m_player))
        m_player.start([name = chosen()](const Progress& progress) { return readDrill(name, progress); },
                       static_cast<quint32>(m_seed->value()), m_trainee->text().trimmed(), mode);
}

bool mayLeaveDrill(QWidget* parent, const DrillPlayer& player) {
    const Simulation* run = player.run();
    return !run || run->isOver() || run->isScripted() || run->actions().empty() ||
           confirm(parent, Text::tr("Leave the drill"),
                   Text::tr("%1 has not been debriefed, and this run will be lost.").arg(run->drill().title),
                   Text::tr("Leave it"));
}

QString drillFileFilter() {
    return Text::tr("Drills (*.json)");
}

} // namespace nodal
