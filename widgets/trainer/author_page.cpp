#include "widgets/trainer/author_page.h"

#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "core/training/drill_text.h"
#include "core/training/reference.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/drill_plots.h"
#include "widgets/trainer/event_dialog.h"
#include "widgets/trainer/library_page.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

// A conditional event is drawn hollow, at the earliest time that it could happen.
PlotContent eventTimeline(const Drill& drill, const Case& grid) {
    PlotContent content;
    content.title = Text::tr("Events: drag one to move it");
    content.isTime = true;
    content.x.from = plotX(drill.start);
    content.x.to = plotX(std::max(drill.end, drill.start + Hours(1)));
    content.whenEmpty = Text::tr("Add an event, and it will appear here.");
    if (const std::optional<Emergency>& emergency = grid.settings.emergency; emergency && !drill.events.empty())
        content.bands = {{plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency")}};
    for (int row = 0; row < std::ssize(drill.events); ++row) {
        const DrillEvent& event = drill.events[row];
        const bool isTimed = event.trigger.when == Condition::Always;
        const Time at = event.trigger.at.value_or(drill.start) + Minutes(event.trigger.afterMinutes);
        const double width = event.kind < EventKind::Exemption && !event.from ? 3600 * event.hours
                                                                              : (*content.x.to - *content.x.from) / 40;
        content.lanes << eventName(event.kind);
        content.blocks.push_back({row,
                                  plotX(at),
                                  plotX(at) + width,
                                  Ink::Blue,
                                  QString::number(row),
                                  {},
                                  triggerText(event.trigger) + ": " + eventText(event),
                                  isTimed ? Text::tr("Timed") : Text::tr("Conditional, at its earliest"),
                                  !isTimed,
                                  true});
    }
    return content;
}

} // namespace

AuthorPage::AuthorPage(DrillPlayer& player, Desk& desk)
    : m_player(player), m_desk(desk), m_banner(new Banner), m_outlook(new Plot), m_timeline(new Plot),
      m_events(new TableView) {
    desk.watchUnsavedWork(this, Desk::Leaving::Program, [this] {
        return m_isUnsaved ? Text::tr("The changes to %1 have not been saved.").arg(m_drill.title) : QString();
    });
    auto* top = new QHBoxLayout;
    std::vector<QPushButton*> needingDraft;
    const auto addButton = [&](const QString& text, const char* name, const std::function<void()>& act,
                               bool isMain = false) {
        QPushButton* button = makeButton(text, name, isMain);
        connect(button, &QPushButton::clicked, this, act);
        top->addWidget(button);
        return button;
    };
    addButton(Text::tr("New from the open case"), "author_new", [this] { startFromOpenCase(); });
    addButton(Text::tr("Open…"), "author_open", [this] {
        if (const QString path = chooseFileToOpen(this, Text::tr("Open a drill"), drillFileFilter()); !path.isEmpty())
            open(path);
    });
    top->addStretch();
    m_banner->setObjectName("author_message");
    needingDraft.push_back(addButton(Text::tr("Can it be won?"), "author_check", [this] { checkDraft(); }));
    needingDraft.push_back(addButton(Text::tr("Try it"), "author_try", [this] {
        if (mayLeaveDrill(this, m_player))
            m_player.start([drill = m_drill](const Progress&) -> Outcome<Drill> { return drill; }, 1, {},
                           DrillPlayer::Mode::Try);
    }));
    needingDraft.push_back(
        addButton(Text::tr("Make my run the reference"), "author_reference", [this] { takeReferenceFromRun(); }));
    needingDraft.push_back(addButton(
        Text::tr("Save as…"), "author_save", [this] { save(); }, true));
    for (QPushButton* button : needingDraft) {
        button->setEnabled(false);
        m_showers.emplace_back([button] { button->setEnabled(true); });
    }
    m_body = makeSplitter(Qt::Horizontal, "author_split", {{makeForm(), 2}, {makeEventPane(), 3}});
    m_body->hide();
    m_banner->showMessage(Text::tr(
        "Start a drill from the case that is open, open a drill file, or choose Edit a copy on the Drills tab."));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_banner);
    layout->addWidget(m_body, 1000);
    layout->addStretch(1);
}

QWidget* AuthorPage::makeEventPane() {
    m_timeline->setObjectName("author_timeline");
    m_events->setObjectName("author_events");
    QPushButton* add = makeButton(Text::tr("Add…"), "author_add");
    QPushButton* edit = makeButton(Text::tr("Edit…"), "author_edit");
    QPushButton* remove = makeButton(Text::tr("Remove"), "author_remove");
    for (QPushButton* button : {add, edit, remove})
        m_events->addControl(button);
    for (QPushButton* button : {edit, remove}) {
        button->setEnabled(false);
        connect(m_events, &TableView::currentRowChanged, button, [button](int row) { button->setEnabled(row >= 0); });
    }
    connect(add, &QPushButton::clicked, this, [this] { editEvent(-1); });
    connect(m_events, &TableView::rowActivated, this, &AuthorPage::editEvent);
    connect(edit, &QPushButton::clicked, this, [this] {
        if (m_events->currentRow() >= 0)
            editEvent(m_events->currentRow());
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        if (m_events->currentRow() >= 0)
            m_drill.events.erase(m_drill.events.begin() + m_events->currentRow());
        noteEdit();
    });
    connect(m_timeline, &Plot::blockClicked, m_events, &TableView::selectKey);
    connect(m_timeline, &Plot::blockDropped, this,
            [this](const QString& key, double shift) { shiftEvent(key.toInt(), Seconds(std::llround(shift))); });
    return makeSplitter(Qt::Vertical, "author_plots_split", {{m_outlook, 4}, {m_timeline, 4}, {m_events, 3}});
}

bool AuthorPage::mayReplaceDraft() {
    return !m_isUnsaved ||
           confirm(this, Text::tr("Replace the draft"),
                   Text::tr("The changes to %1 have not been saved.").arg(m_drill.title), Text::tr("Discard them"));
}

void AuthorPage::open(const QString& nameOrPath) {
    if (mayReplaceDraft())
        m_job.start([nameOrPath](const Progress& progress) { return readDrill(nameOrPath, progress); },
                    [this](Outcome<Drill> drill) {
                        drill ? setDraft(*std::move(drill)) : m_banner->showProblems(drill.problems());
                    });
}

void AuthorPage::startFromOpenCase() {
    if (mayReplaceDraft())
        setDraft(draftDrill(m_desk.inputs()));
}

void AuthorPage::setDraft(Drill drill) {
    const Outcome<Inputs> inputs = drillInputs(drill);
    if (!inputs)
        return m_banner->showProblems(inputs.problems());
    m_drill = std::move(drill);
    m_inputs = *inputs;
    for (const auto& show : m_showers)
        show();
    m_body->show();
    noteEdit();
    m_isUnsaved = false;
}

void AuthorPage::noteEdit() {
    m_isUnsaved = true;
    m_trialJob.cancel();
    Problems problems = drillProblems(m_drill, m_inputs->grid);
    for (Problem& problem : problems)
        problem.column.clear();
    m_banner->showProblems(problems);
    showEvents();
}

void AuthorPage::showEvents() {
    ReportTable table{Text::tr("Events"),
                      {{Text::tr("When")}, {Text::tr("What happens")}},
                      {},
                      Text::tr("This drill has no events.")};
    for (const DrillEvent& event : m_drill.events)
        table.rows.push_back(
            {{triggerText(event.trigger), eventText(event)}, Tone::Normal, QString::number(table.rows.size())});
    m_events->setTable(std::move(table));
    m_outlook->setContent(draftChart(m_drill, m_inputs->grid));
    m_timeline->setContent(eventTimeline(m_drill, m_inputs->grid));
}

void AuthorPage::editEvent(int row) {
    const std::optional<Emergency>& emergency = m_inputs->grid.settings.emergency;
    const Time usualTime =
        emergency && Interval{m_drill.start, m_drill.end}.contains(emergency->start) ? emergency->start : m_drill.start;
    const DrillEvent usual{.kind = EventKind::Trip, .trigger = {usualTime}, .mw = 500, .percent = 5, .hours = 6};
    const std::optional<DrillEvent> event = askForEvent(this, row < 0 ? usual : m_drill.events.at(row), m_inputs->grid,
                                                        {m_drill.start, m_drill.end}, false);
    if (!event)
        return;
    (row < 0 ? m_drill.events.emplace_back() : m_drill.events.at(row)) = *event;
    noteEdit();
}

void AuthorPage::shiftEvent(int row, Seconds shift) {
    Trigger& trigger = m_drill.events.at(row).trigger;
    trigger.at = std::max(m_drill.start, std::min(trigger.at.value_or(m_drill.start) + shift, m_drill.end));
    noteEdit();
}

void AuthorPage::takeReferenceFromRun() {
    const Simulation* run = m_player.run();
    const auto isOfThisDraft = [this](const Drill& played) {
        return played.events == m_drill.events && played.setup == m_drill.setup && played.start == m_drill.start &&
               played.hasAutomaticRuc == m_drill.hasAutomaticRuc &&
               played.hasSelfCommitment == m_drill.hasSelfCommitment && played.base.grid == m_drill.base.grid;
    };
    if (!run || !isOfThisDraft(run->drill()))
        return m_banner->showMessage(Text::tr("Try this draft first, and play it as a trainee should."), Tone::Caution);
    const RunTotals totals = totalsOf(*run);
    const DrillAllowances& allowed = m_drill.allowances;
    if ((totals.shedMwh > allowed.shedMwh || totals.hoursShort > allowed.hoursShort) &&
        !confirm(this, Text::tr("Make my run the reference"),
                 Text::tr("This run was short for %1 h and shed %2 MWh.")
                         .arg(formatNumber(totals.hoursShort, 2), formatNumber(totals.shedMwh)) +
                     u' ' +
                     Text::tr("That is more than the drill allows. Trainees are judged against the reference, so they "
                              "could do as badly and pass."),
                 Text::tr("Use it")))
        return;
    const Outcome<std::vector<DrillAction>> reference = referenceFrom(*run);
    m_drill.reference = *reference;
    noteEdit();
    m_banner->showMessage((Text::tr("The reference now takes the decisions of your run, at the same times.") + u' ' +
                           describe(reference.problems()))
                              .trimmed());
}

void AuthorPage::checkDraft() {
    m_banner->showMessage(Text::tr("Playing the reference, the prompts alone, and doing nothing…"));
    const auto drill = std::make_shared<const Drill>(m_drill);
    m_trialJob.start([drill](const Progress& progress) { return trialOf(drill, 1, progress); },
                     [this, drill](const Outcome<DrillTrial>& trial) {
                         if (trial)
                             m_banner->showMessage(trialVerdict(*drill, {*trial}),
                                                   trial->reference < drill->allowances.passMark ? Tone::Caution
                                                                                                 : Tone::Normal);
                         else if (trial.problems().front().kind != Problem::Kind::Cancelled)
                             m_banner->showProblems(trial.problems());
                     });
}

void AuthorPage::save() {
    const QString path = chooseFileToSave(this, m_drill.name, drillFileFilter());
    if (path.isEmpty())
        return;
    m_isUnsaved = false;
    m_drill.name = QFileInfo(path).completeBaseName();
    m_job.start([drill = m_drill, path](const Progress&) { return writeDrill(drill, path); },
                [this, path](const Outcome<Done>& written) {
                    m_isUnsaved = m_isUnsaved || !written;
                    if (written && m_tellSaved)
                        m_tellSaved(path);
                    written ? m_banner->showMessage(
                                  Text::tr("Saved %1. It holds all that another trainer needs.").arg(path))
                            : m_banner->showProblems(written.problems());
                });
}

} // namespace nodal
