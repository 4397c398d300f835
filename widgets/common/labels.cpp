#include "widgets/common/labels.h"

#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

void embolden(QWidget* widget) {
    QFont font = widget->font();
    font.setBold(true);
    widget->setFont(font);
}

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(false);
    embolden(label);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QPushButton* makeButton(const QString& text, const char* name, bool isMain) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    if (isMain)
        embolden(button);
    return button;
}

QSplitter* makeSplitter(Qt::Orientation orientation, const char* name,
                        const std::vector<std::pair<QWidget*, int>>& parts) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [widget, share] : parts) {
        splitter->addWidget(widget);
        // Far larger than any screen, so that only the proportions count.
        sizes << share * 10000;
    }
    splitter->setSizes(sizes);
    return splitter;
}

StatusLabel::StatusLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
}

void StatusLabel::setStatus(const QString& text, Tone tone) {
    m_tone = tone;
    QFont weighted = font();
    weighted.setBold(tone >= Tone::Strong);
    setFont(weighted);
    setText(symbolOf(tone) + text.simplified());
    setToolTip(plainToolTip(text));
    update();
}

QSize StatusLabel::minimumSizeHint() const {
    return {std::min(60, sizeHint().width()), fontMetrics().height()};
}

void StatusLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colorOf(inkOf(m_tone)));
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1));
}

Banner::Banner(QWidget* parent)
    : QFrame(parent), m_label(plainLabel()), m_actionButton(makeButton({}, "banner_action", true)),
      m_dismissButton(makeButton(Text::tr("Dismiss"), "banner_dismiss")) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 5, 6, 5);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_actionButton);
    layout->addWidget(m_dismissButton);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(m_actionButton, &QPushButton::clicked, this, [this] {
        // The action may well show another message, and so replace itself.
        const std::function<void()> action = m_action;
        action();
    });
    connect(m_dismissButton, &QPushButton::clicked, this, [this] { showMessage({}); });
    m_dismissButton->hide();
    showMessage({});
}

void Banner::showMessage(const QString& text, Tone tone) {
    m_tone = tone;
    m_label->setText(text.isEmpty() ? text : symbolOf(tone) + text);
    m_actionButton->hide();
    // Shown with no parent, it would become a window; a layout shows it on taking it in.
    if (parentWidget() || text.isEmpty())
        setVisible(!text.isEmpty());
    else
        setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    update();
}

void Banner::showProblems(const Problems& problems) {
    constexpr size_t mostShown = 3;
    const Problems first(problems.begin(),
                         problems.begin() + static_cast<std::ptrdiff_t>(std::min(mostShown, problems.size())));
    const bool onlyCancelled = problems.size() == 1 && problems.front().kind == Problem::Kind::Cancelled;
    const Tone tone = hasErrors(problems) ? Tone::Alarm : Tone::Caution;
    showMessage(describe(first), onlyCancelled ? Tone::Normal : tone);
    if (problems.size() > mostShown)
        setAction(Text::tr("Show all %1").arg(problems.size()), [this, problems] { showProblemList(this, problems); });
}

void Banner::setAction(const QString& text, std::function<void()> action) {
    m_action = std::move(action);
    m_actionButton->setText(text);
    m_actionButton->show();
}

void Banner::setDismissible(bool isDismissible) {
    m_dismissButton->setVisible(isDismissible);
}

QString Banner::text() const {
    return m_label->text();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), washOf(m_tone));
    painter.fillRect(0, 0, 4, height(), colorOf(m_tone >= Tone::Caution ? inkOf(m_tone) : Ink::Blue));
}

} // namespace nodal
