#include "widgets/common/study_bar.h"

#include "core/base/text.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace nodal {

StudyBar::StudyBar(Desk& desk, QString kind, const QString& runText)
    : m_desk(desk), m_kind(std::move(kind)), m_row(new QHBoxLayout),
      m_runButton(makeButton(runText, qUtf8Printable("run_" + m_kind), true)),
      m_cancelButton(makeButton(Text::tr("Cancel"), qUtf8Printable("cancel_" + m_kind))),
      m_progressBar(new QProgressBar), m_status(new StatusLabel), m_problems(new Banner) {
    m_progressBar->setFixedWidth(110);
    m_progressBar->setAccessibleName(Text::tr("Progress"));
    m_problems->setDismissible(true);
    m_row->addWidget(m_runButton);
    m_row->addWidget(m_cancelButton);
    m_row->addWidget(m_progressBar);
    m_row->addWidget(m_status, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_row);
    layout->addWidget(m_problems);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(m_runButton, &QPushButton::clicked, this, &StudyBar::run);
    connect(m_cancelButton, &QPushButton::clicked, this, [this] { m_desk.cancelStudy(m_kind); });
    connect(&desk, &Desk::changed, this, &StudyBar::showState);
    connect(&desk, &Desk::opened, this, [this] { m_problems->showMessage({}); });
    connect(&desk, &Desk::studyStarted, this, [this](const QString& started) {
        if (started != m_kind)
            return;
        m_problems->showMessage({});
        m_progressBar->setValue(0);
        m_status->setStatus(Text::tr("Running…"), Tone::Muted);
        showState();
    });
    connect(&desk, &Desk::studyProgressed, this,
            [this](const QString& running, double fraction, const QString& activity) {
                if (running != m_kind)
                    return;
                m_progressBar->setValue(qRound(100 * fraction));
                m_status->setStatus(activity, Tone::Muted);
            });
    connect(&desk, &Desk::studyEnded, this, [this](const QString& ended, const QString&, const Problems& problems) {
        if (ended == m_kind && !problems.empty())
            m_problems->showProblems(problems);
        showState();
    });
    showState();
}

void StudyBar::addOption(const QString& label, QWidget* control) {
    if (!label.isEmpty()) {
        auto* caption = new QLabel(label);
        caption->setTextFormat(Qt::PlainText);
        caption->setBuddy(control);
        control->setAccessibleName(QString(label).remove(u'&'));
        m_row->insertWidget(m_row->indexOf(m_runButton), caption);
    }
    m_row->insertWidget(m_row->indexOf(m_runButton), control);
    // Tab should reach the options before Run.
    setTabOrder(m_runButton->previousInFocusChain(), control);
}

void StudyBar::addTrailing(QWidget* control) {
    m_row->addWidget(control);
}

void StudyBar::setRunText(const QString& text) {
    m_runButton->setText(text);
}

void StudyBar::run() {
    m_run();
}

void StudyBar::showState() {
    const bool isRunning = m_desk.isRunning(m_kind);
    m_runButton->setEnabled(!isRunning);
    m_cancelButton->setVisible(isRunning);
    m_progressBar->setVisible(isRunning);
    if (isRunning)
        return;
    const StudyRecord* study = m_desk.session().latest(m_kind);
    if (!study)
        m_status->setStatus(Text::tr("Not run yet."), Tone::Muted);
    else if (m_isCurrent ? !m_isCurrent() : m_desk.session().isStale(*study))
        m_status->setStatus(Text::tr("Stale: the inputs have changed since this was run."), Tone::Caution);
    else
        m_status->setStatus(
            Text::tr("Run %1 in %2 s")
                .arg(displayTime(study->ranAt), formatNumber(static_cast<double>(study->milliseconds) / 1000, 1)),
            Tone::Muted);
}

} // namespace nodal
