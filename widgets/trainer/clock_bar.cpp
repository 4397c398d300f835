#include "widgets/trainer/clock_bar.h"

#include "core/base/text.h"
#include "core/outage/clocks.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/time_edit.h"
#include "widgets/trainer/drill_player.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace nodal {
namespace {

constexpr int captionPoints = 19;

QFont largestFontThatFits(const QLabel& caption) {
    // A caption bar that has yet to be laid out will be nearly as wide as its window.
    const QRect room(0, 0, std::max(caption.width(), caption.window()->width() * 4 / 5), caption.height());
    QFont font = caption.font();
    for (int points = captionPoints; points >= 11; --points) {
        font.setPointSize(points);
        if (QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, caption.text()).height() <= room.height())
            break;
    }
    return font;
}

std::pair<QString, Tone> gridState(const Simulation& run) {
    const DrillSample& sample = run.samples().back();
    const QString figures = Text::tr("PRC %1, %2/MWh").arg(formatMw(sample.prcMw), formatDollars(sample.price));
    if (sample.shedMw > 0)
        return {Text::tr("Load shed %1").arg(formatMw(sample.shedMw)) + ", " + figures, Tone::Alarm};
    if (sample.eeaLevel > 0)
        return {"EEA" + QString::number(sample.eeaLevel) + ", " + figures,
                sample.eeaLevel == 3 ? Tone::Alarm : Tone::Caution};
    return {figures, Tone::Normal};
}

QPushButton* shortcutButton(const QString& text, const char* name, const QKeySequence& keys, const QString& tip) {
    QPushButton* button = makeButton(text, name);
    button->setShortcut(keys);
    button->setToolTip(tip + " (" + keys.toString(QKeySequence::NativeText) + u')');
    return button;
}

} // namespace

ClockBar::ClockBar(DrillPlayer& player)
    : m_player(player), m_row(new QHBoxLayout(this)),
      m_play(
          shortcutButton(Text::tr("Pause"), "drill_play", Qt::CTRL | Qt::Key_P, Text::tr("Start or stop the clock"))),
      m_step(shortcutButton(Text::tr("Step"), "drill_step", Qt::CTRL | Qt::Key_J, Text::tr("Five minutes on"))),
      m_next(shortcutButton(Text::tr("Next event"), "drill_next", Qt::CTRL | Qt::Key_N,
                            Text::tr("On to the next event or alarm"))),
      m_rewind(shortcutButton(Text::tr("Rewind…"), "drill_rewind", Qt::CTRL | Qt::Key_B,
                              Text::tr("Go back, and try something else"))),
      m_speed(new QComboBox), m_slowsDown(new QCheckBox(Text::tr("Slow for alarms"))), m_grid(new StatusLabel) {
    m_row->setContentsMargins(4, 1, 4, 1);
    m_speed->setObjectName("drill_speed");
    m_speed->setAccessibleName(Text::tr("Speed"));
    m_speed->setToolTip(Text::tr("Simulated time in each second"));
    m_speed->addItem(Text::tr("Real time"), 1);
    m_speed->addItem(QStringLiteral("30 s/s"), DrillPlayer::slowSpeed);
    for (const int minutes : {2, 5, 15, 60, 180})
        m_speed->addItem(durationText(Minutes(minutes)) + "/s", 60 * minutes);
    m_slowsDown->setToolTip(Text::tr("While an alarm, a read-back, a request or the end of the wait needs an answer, "
                                     "the clock runs at 30 s/s at most."));
    m_grid->setObjectName("drill_grid");
    for (QWidget* control : std::initializer_list<QWidget*>{m_rewind, m_play, m_step, m_next, m_speed, m_slowsDown})
        m_row->addWidget(control);
    m_row->addWidget(m_grid, 1);
    connect(m_play, &QPushButton::clicked, this, [this] { m_player.setPlaying(!m_player.isPlaying()); });
    connect(m_step, &QPushButton::clicked, &player, &DrillPlayer::step);
    connect(m_next, &QPushButton::clicked, &player, &DrillPlayer::jumpToNextEvent);
    connect(m_rewind, &QPushButton::clicked, this, &ClockBar::askToRewind);
    connect(m_speed, &QComboBox::activated, this, [this] { m_player.setSpeed(m_speed->currentData().toInt()); });
    connect(m_slowsDown, &QCheckBox::clicked, &player, &DrillPlayer::setSlowsDown);
    connect(&player, &DrillPlayer::changed, this, &ClockBar::showState);
    connect(&player, &DrillPlayer::progressed, this, [this](double /*fraction*/, const QString& activity) {
        if (!m_player.isPlaying() && m_player.run() && !m_player.run()->isOver())
            m_grid->setStatus(Text::tr("Simulating: %1").arg(activity), Tone::Muted);
    });
    showState();
}

void ClockBar::addButton(QPushButton* button) {
    m_row->addWidget(button);
}

void ClockBar::showState() {
    const Simulation* run = m_player.run();
    setEnabled(run != nullptr);
    if (!run)
        return;
    // Setting a button's text drops its shortcut.
    const QKeySequence keys = m_play->shortcut();
    m_play->setText(m_player.isPlaying() ? Text::tr("Pause") : Text::tr("Play"));
    m_play->setShortcut(keys);
    for (QPushButton* button : {m_play, m_step, m_next})
        button->setEnabled(!run->isOver());
    m_rewind->setEnabled(!m_player.isAssessment());
    m_speed->setCurrentIndex(m_speed->findData(m_player.speed()));
    m_speed->setEnabled(!m_player.isDemonstrating());
    m_slowsDown->setChecked(m_player.slowsDown());
    const auto [state, tone] = gridState(*run);
    const QString clock = run->isOver()           ? Text::tr("Ended")
                          : !m_player.isPlaying() ? Text::tr("Paused")
                          : m_player.isSlowed()   ? Text::tr("Slowed")
                                                  : Text::tr("Running");
    m_grid->setStatus(clock + ", " + displayTime(run->now()) + ". " + state, tone);
}

void ClockBar::askToRewind() {
    const Simulation& run = *m_player.run();
    const Interval past{run.drill().start, run.now()};
    FormDialog dialog(this, Text::tr("Rewind"),
                      Text::tr("The drill goes back to just before anything was done at that time. The run that you "
                               "leave is kept as a branch, and appears in the debrief."),
                      Text::tr("Rewind"));
    QStringList moments{Text::tr("The start")};
    std::vector<Time> times{past.start};
    for (const TimelineEntry& entry : run.timeline()) {
        if (entry.kind == EntryKind::Hidden || entry.kind == EntryKind::Caption || entry.kind == EntryKind::System ||
            entry.code == codeOf(ActionKind::Acknowledge))
            continue;
        moments << displayTime(entry.time) + "  " + fontMetrics().elidedText(entry.text, Qt::ElideRight, 340);
        times.push_back(entry.time);
    }
    QComboBox* moment = dialog.addChoice("moment", Text::tr("Moment"), moments, static_cast<int>(moments.size()) - 1);
    auto* time = new TimeEdit(drillTick);
    time->setTime(times.back());
    dialog.addWidget("time", Text::tr("Time"), time);
    connect(moment, &QComboBox::activated, time, [time, &times](int index) { time->setTime(times.at(index)); });
    QStringList branches{Text::tr("A new branch from that time")};
    for (const DrillHistory& branch : m_player.branches())
        branches << Text::tr("Branch %1, left at %2")
                        .arg(QString::number(branches.size()), displayTime(branch.present().now()));
    const QComboBox* branch = branches.size() > 1 ? dialog.addChoice("branch", Text::tr("Go to"), branches) : nullptr;
    const auto check = [&]() -> Problems {
        if (time->time() < past.start || time->time() > past.end)
            return {Problem::badInput(Text::tr("The drill can go back to any time from %1 to %2.")
                                          .arg(displayTime(past.start), displayTime(past.end)))};
        return time->problems();
    };
    if (!dialog.execChecked(check) || !m_player.run())
        return;
    if (branch && branch->currentIndex() > 0)
        m_player.returnToBranch(static_cast<size_t>(branch->currentIndex()) - 1);
    else
        m_player.rewindTo(time->time());
}

QWidget* makeCaptionBar(DrillPlayer& player) {
    auto* bar = new QWidget;
    QLabel* caption = plainLabel();
    caption->setObjectName("drill_caption");
    QFont large = caption->font();
    large.setPointSize(captionPoints);
    caption->setFont(large);
    caption->setFixedHeight(2 * caption->fontMetrics().lineSpacing() + 6);
    caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton* takeOver = makeButton(Text::tr("Take over"), "drill_take_over", true);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 2, 8, 2);
    row->addWidget(caption, 1);
    row->addWidget(takeOver);
    QObject::connect(takeOver, &QPushButton::clicked, &player, &DrillPlayer::takeOver);
    QObject::connect(&player, &DrillPlayer::changed, caption, [caption, &player] {
        if (caption->text() == player.caption())
            return;
        caption->setText(player.caption());
        caption->setFont(largestFontThatFits(*caption));
        caption->setToolTip(plainToolTip(player.caption()));
    });
    return bar;
}

} // namespace nodal
