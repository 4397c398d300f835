#pragma once

#include "core/base/report.h"
#include "core/io/export/save_file.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QPixmap;
class QLineEdit;

namespace nodal {

class Banner;
class Desk;
class TimeEdit;
struct Change;

// Asks for a step's details, or only for its confirmation. Name the equipment and the effect in `text`.
//
//     FormDialog form(this, title, text, Text::tr("Issue"));
//     const QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
//     form.execStep(desk(), [&] { return issue(desk().inputs(), reason->text()); });
//
// Each field's `name` is its objectName. The buttons are named "accept" and "cancel".
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, const QString& text, const QString& acceptText);

    QLineEdit* addText(const char* name, const QString& label, const QString& value = {});
    QDoubleSpinBox* addNumber(const char* name, const QString& label, double value, double least, double most,
                              int decimals = 0);
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices, int current = 0);
    QCheckBox* addFlag(const char* name, const QString& label, bool value = false);
    TimeEdit* addTime(const char* name, const QString& label, Time value);
    void addTable(const ReportTable& table);
    // With no label it takes the whole width.
    void addWidget(const char* name, const QString& label, QWidget* widget);

    // A line that says what the step would do to the margin, and follows the fields. Add it after them.
    void addConsequence(const Desk& desk, std::function<Outcome<Change>()> step);

    // Accepting calls `check`; its errors are shown in the dialog, which then stays open. False if cancelled.
    bool execChecked(std::function<Problems()> check);
    // The same for a step, which is applied to the desk once it is not refused. Enter takes it only from its button.
    bool execStep(Desk& desk, const std::function<Outcome<Change>()>& step);
    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool m_takesStep = false;
    QFormLayout* m_form;
    Banner* m_problems;
    std::function<Problems()> m_check;
};

bool confirm(QWidget* parent, const QString& title, const QString& text, const QString& acceptText);
// True if there is no such work, or the user agrees to lose it. `work` is from Desk::unsavedWork().
bool mayLose(QWidget* parent, const QStringList& work);
void showProblemList(QWidget* parent, const Problems& problems);
// In a window of its own, with export.
void showReport(Desk& desk, QWidget* parent, const Report& report);
// Asks for a .pdf, .xlsx or .csv file and writes the report there.
void exportReportAs(QWidget* parent, const Report& report);

// `filters` is as for QFileDialog: "PDF (*.pdf);;CSV (*.csv)". A name typed with no suffix gets its filter's. Each
// gives an empty path if cancelled, and starts in the folder used last.
QString chooseFileToSave(QWidget* parent, const QString& suggestedName, const QString& filters);
QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters);
QString chooseFolder(QWidget* parent, const QString& title);
// Makes the files off this thread and saves them, after a question that lists any that they would replace or remove.
void saveFileSet(Desk& desk, QWidget* parent, std::function<Outcome<FileSet>()> make);
// In the format that the suffix names, or else as PNG.
Outcome<Done> savePicture(const QPixmap& picture, const QString& path, IfExists ifExists);
// The next of those calls gives this path without asking: for tests and scripted walk-throughs.
void answerNextFileDialog(const QString& path);

} // namespace nodal
