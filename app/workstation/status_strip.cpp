#include "app/workstation/status_strip.h"

#include "core/base/text.h"
#include "core/catalog/outlook.h"
#include "widgets/common/theme.h"

#include <QHBoxLayout>
#include <QPainter>

namespace nodal {

StatusStrip::StatusStrip(Desk& desk)
    : m_desk(desk), m_mode(headingLabel()), m_case(new StatusLabel), m_rules(new StatusLabel), m_time(new StatusLabel),
      m_margin(new StatusLabel) {
    m_mode->setObjectName("mode");
    m_mode->setAlignment(Qt::AlignCenter);
    m_mode->setContentsMargins(14, 6, 14, 6);
    m_mode->setMinimumWidth(112);
    m_mode->setForegroundRole(QPalette::HighlightedText);
    m_margin->setObjectName("worst_margin");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 10, 0);
    layout->setSpacing(20);
    layout->addWidget(m_mode);
    layout->addWidget(m_case, 1);
    for (StatusLabel* label : {m_rules, m_time, m_margin})
        layout->addWidget(label);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&desk, &Desk::changed, this, &StatusStrip::refresh);
    refresh();
}

void StatusStrip::refresh() {
    const CaseSettings& settings = m_desk.grid().settings;
    m_mode->setText(m_desk.isTraining() ? Text::tr("TRAINING: NOT A STUDY") : Text::tr("STUDY"));
    m_case->setStatus(settings.name, Tone::Strong);
    m_rules->setStatus(Text::tr("Rules: %1").arg(m_desk.inputs().rules.name()));
    m_time->setStatus(Text::tr("Case time: %1").arg(displayTime(settings.now)));
    const Outlook ahead = outlook(m_desk.grid());
    if (const std::optional<int> worst = ahead.worstHour())
        m_margin->setStatus(Text::tr("Worst margin: %1 at %2")
                                .arg(formatMw(*ahead.marginMw(*worst)), displayTime(ahead.horizon.at(*worst))),
                            ahead.tone(*worst));
    else
        m_margin->setStatus(Text::tr("No load ahead"), Tone::Muted);
    update();
}

void StatusStrip::paintEvent(QPaintEvent* /*event*/) {
    // The same in both themes, and used for nothing else.
    const QColor trainingColor(0x6a, 0x3f, 0xb5);
    const QColor studyColor(0x4a, 0x55, 0x63);
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_desk.isTraining())
        painter.fillRect(rect(), QBrush(QColor(trainingColor.red(), trainingColor.green(), trainingColor.blue(), 70)));
    painter.fillRect(m_mode->geometry(), m_desk.isTraining() ? trainingColor : studyColor);
    painter.fillRect(0, height() - 1, width(), 1, palette().mid());
}

} // namespace nodal
