#include "widgets/data/import_dialog.h"

#include "core/base/text.h"
#include "core/io/import/import_report.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/data/column_mapper.h"
#include "widgets/data/name_mapper.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

#include <algorithm>

namespace nodal {
namespace {

enum ImportPage { ResultPage, RowsPage, MarginPage, PreviewPage, ColumnsPage, NamesPage, ProblemsPage };

bool isImportError(const Problem& problem) {
    return problem.kind != Problem::Kind::Warning;
}

ReportTable filesTable(const ImportPlan& plan) {
    ReportTable table = importFiles(plan);
    for (size_t f = 0; f < plan.files.size(); ++f) {
        ReportRow& row = table.rows[f];
        for (const Problem& problem : plan.problems)
            if (problem.file == plan.files[f].source.name)
                row.tone = std::max(row.tone, isImportError(problem) ? Tone::Alarm : Tone::Caution);
    }
    return table;
}

ReportTable importProblemsTable(Problems problems) {
    ReportTable table{Text::tr("Problems"),
                      {{Text::tr("File")}, {Text::tr("Line"), -1}, {Text::tr("Column")}, {Text::tr("Cause")}},
                      {},
                      Text::tr("No problems were found.")};
    std::stable_partition(problems.begin(), problems.end(), isImportError);
    for (const Problem& problem : problems)
        table.rows.push_back({{problem.file, problem.line > 0 ? Cell(static_cast<double>(problem.line)) : Cell(),
                               problem.column, problem.cause},
                              isImportError(problem) ? Tone::Alarm : Tone::Caution,
                              {},
                              problem.text()});
    return table;
}

ReportTable previewTable(const Recognised& file) {
    ReportTable table{
        Text::tr("First rows of %1").arg(file.source.name), {}, {}, Text::tr("There are no rows to show.")};
    for (const QString& header : file.headers)
        table.columns.push_back({header});
    for (const QStringList& texts : file.firstRows)
        table.rows.push_back({Cells(texts.begin(), texts.end())});
    return table;
}

TableView* namedTable(const char* name) {
    auto* table = new TableView;
    table->setObjectName(name);
    return table;
}

} // namespace

// Comparing large tables takes time, so this is made off the GUI thread too.
struct ImportDialog::Preview {
    ImportPlan plan;
    QString summary;
    ReportTable effects;
    ReportTable rows;
    ReportTable margins;
};

ImportDialog::Preview ImportDialog::previewOf(const Case& start, const ImportPlan& plan) {
    return {plan, (QStringList{importMarginText(start, plan)} + plan.notes).join(u'\n').trimmed(),
            importEffects(start, plan), importedRows(start, plan), importMargins(plan)};
}

ImportDialog::ImportDialog(Desk& desk, QStringList paths, QWidget* parent)
    : QDialog(parent), m_desk(desk), m_paths(std::move(paths)), m_job(new Job(this)), m_verdict(new Banner),
      m_files(namedTable("files")), m_tabs(new QTabWidget), m_notes(plainLabel()), m_effects(namedTable("effects")),
      m_rows(namedTable("rows")), m_margins(namedTable("margins")), m_preview(namedTable("preview")),
      m_columns(new ColumnMapper), m_names(new NameMapper), m_problems(namedTable("problems")),
      m_startsAfresh(new QCheckBox(Text::tr("Start a &new case from these files alone"))), m_progress(new QProgressBar),
      m_importButton(makeButton(Text::tr("&Import"), "accept", true)) {
    setWindowTitle(Text::tr("Import"));
    resize(1060, 680);
    layOut();
    const Outcome<Mappings> remembered = loadMappings();
    m_options.mappings = m_remembered = remembered ? withoutConstants(*remembered) : Mappings();
    for (Problem problem : remembered.problems()) {
        problem.kind = Problem::Kind::Warning;
        m_mappingProblems.push_back(problem);
    }

    connect(m_job, &Job::runningChanged, this, &ImportDialog::showRunning);
    connect(m_job, &Job::progressed, this, [this](double fraction, const QString& activity) {
        m_progress->setValue(qRound(100 * fraction));
        m_verdict->showMessage(activity);
    });
    connect(m_job, &Job::failed, this,
            [this](const QString& cause) { showPlan(previewOf(m_start, {.problems = {Problem::failure(cause)}})); });
    connect(m_files, &TableView::currentRowChanged, this, &ImportDialog::showFile);
    connect(m_startsAfresh, &QCheckBox::toggled, this, &ImportDialog::plan);
    connect(m_columns, &ColumnMapper::mapped, this, [this](const QString& layout, const TableMapping& mapping) {
        m_options.mappings.layouts[layout] = mapping;
        if (mapping.table.isEmpty())
            m_options.mappings.layouts.erase(layout);
        plan();
    });
    connect(m_names, &NameMapper::mapped, this, [this](const QString& name, const QString& resource) {
        m_options.mappings.names[name] = resource;
        if (resource.isEmpty())
            m_options.mappings.names.erase(name);
        plan();
    });
    plan();
}

void ImportDialog::layOut() {
    m_verdict->setObjectName("verdict");
    m_startsAfresh->setObjectName("afresh");
    m_progress->setAccessibleName(Text::tr("Progress"));
    m_tabs->addTab(makeResultPage(), Text::tr("Result"));
    m_tabs->addTab(m_rows, Text::tr("Rows"));
    m_tabs->addTab(m_margins, Text::tr("Margin"));
    m_tabs->setTabVisible(MarginPage, false);
    m_tabs->addTab(m_preview, Text::tr("Preview"));
    m_tabs->addTab(m_columns, Text::tr("Columns"));
    m_tabs->addTab(m_names, Text::tr("Names"));
    m_tabs->addTab(m_problems, Text::tr("Problems"));
    connect(m_problems, &TableView::rowActivated, this, [this] { showProblemList(this, m_plan.problems); });

    QPushButton* cancelButton = makeButton(Text::tr("Cancel"), "cancel");
    connect(cancelButton, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_importButton, &QPushButton::clicked, this, &ImportDialog::accept);
    QPushButton* moreButton = makeButton(Text::tr("Add another &file…"), "addFile");
    moreButton->setAutoDefault(false);
    connect(moreButton, &QPushButton::clicked, this, &ImportDialog::addFile);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(moreButton);
    buttons->addWidget(m_startsAfresh);
    buttons->addStretch();
    buttons->addWidget(m_progress);
    buttons->addWidget(m_importButton);
    buttons->addWidget(cancelButton);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_verdict);
    column->addWidget(makeSplitter(Qt::Vertical, "importParts", {{m_files, 1}, {m_tabs, 2}}), 1);
    column->addLayout(buttons);
}

QWidget* ImportDialog::makeResultPage() {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(m_notes);
    column->addWidget(m_effects, 1);
    return page;
}

void ImportDialog::addFile() {
    const QString path = chooseFileToOpen(this, Text::tr("Import"), Text::tr("All files (*)"));
    if (path.isEmpty() || m_paths.contains(path))
        return;
    m_paths << path;
    plan();
}

void ImportDialog::plan() {
    m_start = m_deskCase = m_desk.grid();
    if (m_startsAfresh->isChecked()) {
        m_start = {};
        m_start.settings.name = Text::tr("Imported case");
        m_start.settings.rules = m_deskCase.settings.rules;
    }
    m_plan.change.reset();
    m_verdict->showMessage(Text::tr("Reading the files…"));
    m_progress->setValue(0);
    m_job->start(
        [start = m_start, paths = m_paths, options = m_options](const Progress& progress) {
            return previewOf(start, planImport(start, paths, options, progress));
        },
        [this](Preview found) { showPlan(std::move(found)); });
}

void ImportDialog::showRunning(bool isRunning) {
    m_progress->setVisible(isRunning);
    m_importButton->setEnabled(!isRunning && m_plan.change);
}

void ImportDialog::showPlan(Preview preview) {
    const int wasCurrent = m_files->currentRow();
    m_plan = std::move(preview.plan);
    append(m_plan.problems, m_mappingProblems);
    m_files->setTable(filesTable(m_plan));
    m_notes->setText(preview.summary);
    m_notes->setVisible(!preview.summary.isEmpty());
    m_effects->setTable(std::move(preview.effects));
    m_rows->setTable(std::move(preview.rows));
    m_margins->setTable(std::move(preview.margins));
    m_tabs->setTabVisible(MarginPage, m_margins->model().rowCount() > 0);
    m_names->setNames(m_plan.unmatched, m_options.mappings.names, m_plan.change ? m_plan.change->after : m_start);
    m_problems->setTable(importProblemsTable(m_plan.problems));
    m_tabs->setTabText(NamesPage, Text::tr("Names (%1)").arg(m_plan.unmatched.size()));
    m_tabs->setTabText(ProblemsPage, Text::tr("Problems (%1)").arg(m_plan.problems.size()));

    const auto unknown = std::find_if(m_plan.files.begin(), m_plan.files.end(),
                                      [](const Recognised& file) { return file.form == Recognised::Form::Unknown; });
    const bool needsMapping = unknown != m_plan.files.end() && hasErrors(m_plan.problems);
    const int row = needsMapping ? static_cast<int>(unknown - m_plan.files.begin()) : std::max(0, wasCurrent);
    m_files->selectRow(row);
    showFile(row);
    if (needsMapping)
        m_tabs->setCurrentIndex(ColumnsPage);
    else if (hasErrors(m_plan.problems))
        m_tabs->setCurrentIndex(ProblemsPage);
    else
        m_tabs->setCurrentIndex(m_plan.unmatched.empty() ? ResultPage : NamesPage);
    showVerdict();
    showRunning(false);
}

void ImportDialog::showVerdict() {
    const auto error = std::find_if(m_plan.problems.begin(), m_plan.problems.end(), isImportError);
    if (error != m_plan.problems.end())
        m_verdict->showMessage(Text::tr("Nothing can be imported yet. %1").arg(error->text()), Tone::Alarm);
    else if (!m_plan.unmatched.empty())
        m_verdict->showMessage(Text::tr("Names that match no Resource: %1. Map them below, or their rows are left out.")
                                   .arg(m_plan.unmatched.size()),
                               Tone::Caution);
    else if (!m_plan.change)
        m_verdict->showMessage(Text::tr("Nothing in the case changes."));
    else if (!m_plan.problems.empty())
        m_verdict->showMessage(Text::tr("Ready to import. Look at the warnings under Problems first."), Tone::Caution);
    else if (m_startsAfresh->isChecked())
        m_verdict->showMessage(Text::tr("Ready to start a new session. The open one stays as it is."));
    else
        m_verdict->showMessage(Text::tr("Ready to import, as one step that can be undone."));
}

void ImportDialog::showFile(int row) {
    const Recognised file = static_cast<size_t>(row) < m_plan.files.size() ? m_plan.files[row] : Recognised();
    m_preview->setTable(previewTable(file));
    m_columns->setFile(file);
}

void ImportDialog::accept() {
    if (!m_plan.change)
        return;
    // A training clock can move the case while this is open.
    if (!(m_desk.grid() == m_deskCase))
        return plan();
    const Change& change = *m_plan.change;
    if (m_startsAfresh->isChecked() ? !mayLose(this, m_desk.unsavedWork(Desk::Leaving::Session)) ||
                                          !m_desk.startSession({change.after, m_desk.inputs().rules},
                                                               (change.what + u' ' + change.why).trimmed())
                                    : !m_desk.apply(change))
        return;
    if (m_options.mappings != m_remembered && m_mappingProblems.empty())
        if (const Outcome<Done> saved = saveMappings(withoutConstants(m_options.mappings)); !saved)
            emit m_desk.problemsRaised(saved.problems());
    QDialog::accept();
}

void showImportDialog(Desk& desk, const QStringList& paths, QWidget* parent) {
    ImportDialog(desk, paths, parent).exec();
}

} // namespace nodal
