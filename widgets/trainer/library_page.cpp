#include "widgets/trainer/library_page.h"

#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "core/training/drill_text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace nodal {
namespace {

constexpr const char* drillFilesKey = "trainer/drill_files";

} // namespace

LibraryPage::LibraryPage(DrillPlayer& player)
    : m_player(player), m_list(new QListWidget), m_title(headingLabel()), m_briefing(plainLabel()),
      m_problems(new Banner), m_trainee(new QLineEdit), m_seed(new QSpinBox),
      m_assesses(new QCheckBox(Text::tr("Assessment: no prompts, no console and no Rewind"))),
      m_unfinished(new Banner) {
    m_assesses->setObjectName("drill_assessment");
    m_problems->setObjectName("drill_problems");
    m_unfinished->setObjectName("drill_unfinished");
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
    left->addWidget(button(Text::tr("Open a drill or saved actions…"), "drill_open", [this] { openFile(); }));
    auto* form = new QFormLayout;
    form->addRow(Text::tr("Trainee"), m_trainee);
    form->addRow(Text::tr("Seed"), m_seed);
    form->addRow(QString(), m_assesses);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(button(
        Text::tr("Start the drill"), "drill_start",
        [this] { start(m_assesses->isChecked() ? DrillPlayer::Mode::Assess : DrillPlayer::Mode::Train); }, true));
    buttons->addWidget(
        button(Text::tr("Demonstrate"), "drill_demonstrate", [this] { start(DrillPlayer::Mode::Demonstrate); }));
    buttons->addWidget(
        button(Text::tr("Debrief the reference"), "drill_review", [this] { start(DrillPlayer::Mode::Review); }));
    buttons->addWidget(button(Text::tr("Edit a copy"), "drill_edit", [this] { emit editRequested(chosen()); }));
    buttons->addStretch();
    auto* right = new QVBoxLayout;
    right->setSpacing(8);
    right->addWidget(m_unfinished);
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
    connect(&player, &DrillPlayer::recordsChanged, this, &LibraryPage::offerToResume);
    connect(&player, &DrillPlayer::begun, m_problems, [this] { m_problems->showMessage({}); });
    for (const QString& name : bundledDrillNames() + QSettings().value(drillFilesKey).toStringList())
        add(name);
    m_list->setCurrentRow(0);
    offerToResume();
}

void LibraryPage::offerToResume() {
    const std::vector<Attempt> attempts = m_player.run() ? std::vector<Attempt>() : *m_player.records().attempts();
    if (attempts.empty() || attempts.back().ended)
        return m_unfinished->showMessage({});
    const Attempt& last = attempts.back();
    m_unfinished->showMessage(Text::tr("Attempt %1 of %2 was left at %3.")
                                  .arg(last.trainee.isEmpty() ? last.id : last.id + " (" + last.trainee + u')',
                                       last.title, displayTime(last.run.reached)));
    m_unfinished->setAction(Text::tr("Resume"), [this, id = last.id] { m_player.resume(id); });
}

void LibraryPage::openFile() {
    const QString path = chooseFileToOpen(this, Text::tr("Open a drill"), drillFileFilter());
    if (path.isEmpty())
        return;
    const QString name = drillNamedInActions(path);
    if (name.isEmpty())
        return addFile(path);
    // Saved actions name a drill file without its folder: it is in the list, or beside them.
    QString drill = QFileInfo(path).absolutePath() + u'/' + name + ".json";
    for (int row = m_list->count() - 1; row >= 0; --row)
        if (const QString listed = m_list->item(row)->data(Qt::UserRole).toString();
            QFileInfo(listed).completeBaseName() == name)
            drill = listed;
    m_problems->showMessage({});
    if (mayLeaveDrill(this, m_player))
        m_player.replay(drill, path);
}

void LibraryPage::addFile(const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    const Problems problems = add(whole);
    m_player.clearProblems();
    m_problems->showProblems(problems);
    if (QStringList files = QSettings().value(drillFilesKey).toStringList(); problems.empty() && !files.contains(whole))
        QSettings().setValue(drillFilesKey, files << whole);
}

Problems LibraryPage::add(const QString& nameOrPath) {
    const Outcome<Drill> drill = readDrillHeading(nameOrPath);
    if (!drill)
        return drill.problems();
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
    return {};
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
    return !run || run->isOver() || run->isScripted() || run->actions().empty() || player.isRecorded() ||
           confirm(parent, Text::tr("Leave the drill"),
                   Text::tr("%1 has not been debriefed, and this run will be lost.").arg(run->drill().title),
                   Text::tr("Leave it"));
}

void askToFinish(QWidget* parent, DrillPlayer& player) {
    const Simulation& run = *player.run();
    if (run.isOver() || run.isScripted() ||
        confirm(parent, Text::tr("End the drill"),
                Text::tr("The drill runs until %1. The rest will be played with no further action, and scored.")
                    .arg(displayTime(run.drill().end)),
                Text::tr("End it")))
        player.finish();
}

QString drillFileFilter() {
    return Text::tr("Drills (*.json)");
}

} // namespace nodal
