#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "core/io/export/pdf_writer.h"
#include "core/io/export/save_file.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/drill_player.h"
#include "widgets/trainer/drill_plots.h"
#include "widgets/trainer/library_page.h"
#include "widgets/trainer/trainer_pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTemporaryDir>

namespace nodal {
namespace {

class DebriefPage : public QWidget {
public:
    DebriefPage(DrillPlayer& player, Desk& desk)
        : m_player(player), m_banner(new Banner), m_body(new QWidget), m_verdict(new StatusLabel),
          m_progress(new QProgressBar), m_figure(new QComboBox), m_plot(new Plot), m_score(new TableView(&desk)),
          m_comparison(new TableView(&desk)), m_timeline(new TableView(&desk)), m_moments(new TableView(&desk)),
          m_record(makeButton(Text::tr("Save the record…"), "debrief_record", true)) {
        m_verdict->setObjectName("debrief_verdict");
        m_score->setObjectName("debrief_score");
        m_comparison->setObjectName("debrief_comparison");
        m_figure->setAccessibleName(Text::tr("Figure to compare"));
        m_figure->addItems(comparedFigures());
        m_progress->setFormat(Text::tr("Playing the other choices: %p%"));
        m_progress->setAccessibleName(Text::tr("Progress"));
        QPushButton* saveActions = makeButton(Text::tr("Save the actions…"), "debrief_actions");
        QPushButton* rewind = makeButton(Text::tr("Rewind to this moment"), "debrief_rewind");
        m_timeline->addControl(rewind);
        auto* top = new QHBoxLayout;
        top->addWidget(m_verdict, 1);
        for (QWidget* control : std::initializer_list<QWidget*>{m_progress, m_figure, saveActions, m_record})
            top->addWidget(control);
        auto* details = new QTabWidget;
        details->addTab(m_score, Text::tr("Score"));
        m_moments->setObjectName("debrief_moments");
        details->addTab(m_moments, Text::tr("Costliest moments"));
        details->addTab(m_comparison, Text::tr("Beside the other choices"));
        details->addTab(m_timeline, Text::tr("Timeline"));
        for (TableView* table : {m_score, m_moments, m_timeline, m_comparison})
            table->setTitleVisible(false);
        auto* body = new QVBoxLayout(m_body);
        body->setContentsMargins(0, 0, 0, 0);
        body->addLayout(top);
        body->addWidget(makeSplitter(Qt::Vertical, "debrief_split", {{m_plot, 1}, {details, 1}}), 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(6, 4, 6, 2);
        layout->addWidget(m_banner, 0, Qt::AlignTop);
        layout->addWidget(m_body, 1);
        connect(&player, &DrillPlayer::debriefChanged, this, [this] { redraw(); });
        connect(&player, &DrillPlayer::progressed, this,
                [this](double fraction) { m_progress->setValue(qRound(100 * fraction)); });
        connect(m_figure, &QComboBox::activated, this, [this] { drawPlot(); });
        connect(m_record, &QPushButton::clicked, this, [this] { writeRecord(); });
        connect(saveActions, &QPushButton::clicked, this, [this] { writeTakenActions(); });
        connect(rewind, &QPushButton::clicked, this, [this] {
            if (const int row = m_timeline->currentRow(); row >= 0)
                m_player.rewindTo(m_player.debrief()->timeline.at(row).time);
        });
        rewind->setEnabled(false);
        connect(m_timeline, &TableView::currentRowChanged, rewind, [rewind](int row) { rewind->setEnabled(row >= 0); });
        redraw();
    }

private:
    void redraw() {
        const std::optional<Debrief>& debrief = m_player.debrief();
        m_body->setVisible(debrief.has_value());
        m_banner->showMessage(debrief ? QString()
                                      : Text::tr("The debrief comes when a drill ends: the score with its reasons, and "
                                                 "the run beside doing nothing and beside the reference."));
        if (!debrief) {
            if (m_player.run())
                m_banner->setAction(Text::tr("Play out the rest now"), [this] { askToFinish(this, m_player); });
            return;
        }
        const Report report = debriefReport(*debrief);
        QStringList summary{report.paragraphs.front()};
        for (size_t i = 0; i < std::min<size_t>(2, debrief->others.size()); ++i)
            summary << debrief->others[i].name + ": " + formatNumber(debrief->others[i].score, 1) + u'.';
        m_verdict->setStatus(summary.join(u' '), debrief->hasPassed ? Tone::Strong : Tone::Caution);
        m_progress->setVisible(m_player.isBusy());
        m_record->setEnabled(!m_player.isBusy());
        m_score->setTable(scoreTable(*debrief));
        m_moments->setTable(momentsTable(debrief->moments));
        m_comparison->setTable(comparisonTable(*debrief));
        m_timeline->setTable(timelineTable(debrief->timeline, true));
        // Where no run had an EEA, the story is in the limits.
        const auto hadEea = [](const ScoredRun& run) { return run.totals.worstEea > 0; };
        const bool isLocal = !debrief->others.empty() && debrief->others.front().totals.hoursOverLimit > 0 &&
                             !hadEea(debrief->others.front());
        m_figure->setCurrentIndex(isLocal ? 3 : 0);
        drawPlot();
    }

    void drawPlot() {
        m_plot->setContent(comparisonChart(*m_player.debrief(), *m_player.run(), m_figure->currentIndex()));
    }

    // With the chart that is on screen.
    void writeRecord() {
        const Report report = debriefReport(*m_player.debrief());
        const QString path = chooseFileToSave(this, report.title, Text::tr("PDF document (*.pdf)"));
        if (path.isEmpty())
            return;
        const QTemporaryDir folder;
        const QString chart = folder.filePath("chart.png");
        const Outcome<Done> drawn = m_plot->exportTo(chart);
        if (const Outcome<Done> written = drawn ? saveFile(path, pdfBytes(report, {QImage(chart)})) : drawn; !written)
            showProblemList(this, written.problems());
    }

    void writeTakenActions() {
        const RecordedActions recorded{m_player.run()->drill().name, m_player.run()->seed(), m_player.run()->actions()};
        const QString path = chooseFileToSave(this, recorded.drill + "-actions", Text::tr("Recorded actions (*.json)"));
        if (const Outcome<Done> written = path.isEmpty() ? Done{} : writeActions(recorded, path); !written)
            showProblemList(this, written.problems());
    }

    DrillPlayer& m_player;
    Banner* m_banner;
    QWidget* m_body;
    StatusLabel* m_verdict;
    QProgressBar* m_progress;
    QComboBox* m_figure;
    Plot* m_plot;
    TableView* m_score;
    TableView* m_comparison;
    TableView* m_timeline;
    TableView* m_moments;
    QPushButton* m_record;
};

} // namespace

QWidget* makeDebriefPage(DrillPlayer& player, Desk& desk) {
    return new DebriefPage(player, desk);
}

} // namespace nodal
