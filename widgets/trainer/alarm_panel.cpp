#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/clock_bar.h"
#include "widgets/trainer/drill_player.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>

namespace nodal {
namespace {

void dropResponses(ReportTable& table) {
    table.columns.pop_back();
    for (ReportRow& row : table.rows) {
        row.cells.pop_back();
        row.explanation = row.explanation.section("\n\n", 0, -2);
    }
}

class AlarmPanel : public TableView {
public:
    AlarmPanel(DrillPlayer& player, Desk& desk)
        : m_player(player), m_desk(desk), m_acknowledge(makeButton(Text::tr("Acknowledge"), "alarm_acknowledge")),
          m_acknowledgeAll(makeButton(Text::tr("Acknowledge all"), "alarm_acknowledge_all")),
          m_shelve(makeButton(Text::tr("Shelve…"), "alarm_shelve")),
          m_respond(makeButton(Text::tr("Go there"), "alarm_respond")) {
        setObjectName("alarm_table");
        m_acknowledgeAll->setShortcut(Qt::Key_F4);
        m_acknowledgeAll->setToolTip(m_acknowledgeAll->text() + " (F4)");
        for (QPushButton* button : {m_acknowledge, m_acknowledgeAll, m_shelve, m_respond})
            addControl(button);
        connect(m_acknowledge, &QPushButton::clicked, this,
                [this] { m_player.act({.kind = ActionKind::Acknowledge, .names = {chosen()->notice.key}}); });
        connect(m_acknowledgeAll, &QPushButton::clicked, this, [this] { m_player.act({ActionKind::Acknowledge}); });
        connect(m_shelve, &QPushButton::clicked, this, [this] { shelve(); });
        connect(m_respond, &QPushButton::clicked, this,
                [this] { emit m_desk.workspaceRequested(chosen()->notice.workspace); });
        connect(this, &TableView::currentRowChanged, this, [this] { enableButtons(); });
        connect(this, &TableView::rowActivated, this, [this](int row) {
            emit m_desk.explanationRequested(Text::tr("Alarm"), model().table().rows.at(row).explanation);
        });
        connect(&player, &DrillPlayer::changed, this, [this] { showAlarms(); });
        connect(&player, &DrillPlayer::begun, this, [this] {
            m_shown.clear();
            showAlarms();
        });
        showAlarms();
    }

private:
    // With no row chosen, the most urgent.
    const Alarm* chosen() const {
        const Alarm* current = findByKey(currentKey());
        return current || m_shown.empty() ? current : &m_shown.front();
    }

    const Alarm* findByKey(const QString& key) const {
        const auto found = std::find_if(m_shown.begin(), m_shown.end(),
                                        [&key](const Alarm& alarm) { return alarm.notice.key == key; });
        return found == m_shown.end() ? nullptr : &*found;
    }

    void showAlarms() {
        const AlarmBoard none;
        const AlarmBoard& board = m_player.run() ? m_player.run()->alarms() : none;
        const std::vector<Alarm> listed = board.listed();
        if (std::exchange(m_shown, listed) != listed || listed.empty()) {
            ReportTable table = alarmTable(board);
            table.title = Text::tr("%1 unacknowledged, %2 shelved")
                              .arg(board.count([](const Alarm& alarm) { return alarm.awaitsAcknowledgement(); }))
                              .arg(board.count([](const Alarm& alarm) { return alarm.state == AlarmState::Shelved; }));
            if (m_player.isAssessment())
                dropResponses(table);
            setTable(std::move(table));
        }
        enableButtons();
    }

    void enableButtons() {
        const Alarm* alarm = m_player.run() && !m_player.run()->isOver() ? chosen() : nullptr;
        m_acknowledge->setEnabled(alarm && alarm->awaitsAcknowledgement());
        m_acknowledgeAll->setEnabled(alarm && m_shown.front().awaitsAcknowledgement());
        m_shelve->setEnabled(alarm != nullptr);
        m_shelve->setText(alarm && alarm->state == AlarmState::Shelved ? Text::tr("Unshelve") : Text::tr("Shelve…"));
        m_respond->setEnabled(alarm && !alarm->notice.workspace.isEmpty() && !m_player.isAssessment());
    }

    void shelve() {
        const Alarm alarm = *chosen();
        if (alarm.state == AlarmState::Shelved) {
            m_player.act({.kind = ActionKind::Unshelve, .names = {alarm.notice.key}});
            return;
        }
        FormDialog dialog(this, Text::tr("Shelve the alarm"),
                          alarm.notice.cause + u' ' + Text::tr("It comes back by itself when the time is up."),
                          Text::tr("Shelve"));
        const QDoubleSpinBox* hours = dialog.addNumber("hours", Text::tr("Hours"), 1, 0.25,
                                                       static_cast<double>(AlarmBoard::longestShelving.count()), 2);
        const QLineEdit* reason = dialog.addText("reason", Text::tr("Reason"));
        dialog.execChecked([&] {
            const Time now = m_player.run()->now();
            const DrillAction action{.kind = ActionKind::Shelve,
                                     .names = {alarm.notice.key},
                                     .text = reason->text(),
                                     .until = now + fromHours(hours->value())};
            // Tried on a copy first, so that a slip in the form does not go on the trainee's record.
            const Problems problems =
                AlarmBoard(m_player.run()->alarms()).shelve(action.names, now, *action.until, action.text).problems();
            return problems.empty() ? m_player.act(action) : problems;
        });
    }

    DrillPlayer& m_player;
    Desk& m_desk;
    QPushButton* m_acknowledge;
    QPushButton* m_acknowledgeAll;
    QPushButton* m_shelve;
    QPushButton* m_respond;
    std::vector<Alarm> m_shown;
};

} // namespace

QWidget* makeAlarmPanel(DrillPlayer& player, Desk& desk) {
    return new AlarmPanel(player, desk);
}

} // namespace nodal
