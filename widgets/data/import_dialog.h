#pragma once

#include "core/io/import/import_plan.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTabWidget;

namespace nodal {

class Banner;
class ColumnMapper;
class Desk;
class Job;
class NameMapper;
class TableView;

// Shows what some files are and what they would change, and merges them into the case as one step that can be undone.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Desk& desk, QStringList paths, QWidget* parent);
    void accept() override;

private:
    struct Preview;
    static Preview previewOf(const Case& start, const ImportPlan& plan);

    void layOut();
    QWidget* makeResultPage();
    void addFile();
    void plan();
    void showPlan(Preview preview);
    void showVerdict();
    void showFile(int row);
    void showRunning(bool isRunning);

    Desk& m_desk;
    QStringList m_paths;
    ImportOptions m_options;
    Mappings m_remembered;
    Problems m_mappingProblems;
    Case m_deskCase; // As it stood when the plan was made.
    Case m_start;
    ImportPlan m_plan;

    Job* m_job;
    Banner* m_verdict;
    TableView* m_files;
    QTabWidget* m_tabs;
    QLabel* m_notes;
    TableView* m_effects;
    TableView* m_rows;
    TableView* m_margins;
    TableView* m_preview;
    ColumnMapper* m_columns;
    NameMapper* m_names;
    TableView* m_problems;
    QCheckBox* m_startsAfresh;
    QProgressBar* m_progress;
    QPushButton* m_importButton;
};

void showImportDialog(Desk& desk, const QStringList& paths, QWidget* parent);

} // namespace nodal
