#include "widgets/common/dialogs.h"

#include "core/base/text.h"
#include "core/io/report_export.h"
#include "core/shift/consequence.h"
#include "widgets/common/desk.h"
#include "widgets/common/labels.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace nodal {
namespace {

void execViewer(QWidget* parent, const QString& title, QWidget* content) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* close = new QDialogButtonBox;
    close->addButton(makeButton(Text::tr("Close"), "cancel"), QDialogButtonBox::RejectRole);
    QObject::connect(close, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(content);
    layout->addWidget(close);
    dialog.resize(1000, 600);
    dialog.exec();
}

} // namespace

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& text, const QString& acceptText)
    : QDialog(parent), m_form(new QFormLayout), m_problems(new Banner) {
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox;
    QPushButton* acceptButton = makeButton(acceptText, "accept", true);
    buttons->addButton(acceptButton, QDialogButtonBox::AcceptRole);
    buttons->addButton(makeButton(Text::tr("Cancel"), "cancel"), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addStrut(540);
    if (!text.isEmpty())
        layout->addWidget(plainLabel(text));
    layout->addLayout(m_form, 1);
    layout->addWidget(m_problems);
    layout->addWidget(buttons);
    acceptButton->setDefault(true);
}

void FormDialog::addWidget(const char* name, const QString& label, QWidget* widget) {
    widget->setObjectName(name);
    if (label.isEmpty()) {
        m_form->addRow(widget);
    } else {
        auto* caption = new QLabel(QString(label).replace("&", "&&"));
        caption->setTextFormat(Qt::PlainText);
        caption->setBuddy(widget);
        widget->setAccessibleName(label);
        m_form->addRow(caption, widget);
    }
    // The buttons were made first, and should come last for Tab.
    auto* acceptButton = findChild<QPushButton*>("accept");
    setTabOrder(widget, acceptButton);
    setTabOrder(acceptButton, findChild<QPushButton*>("cancel"));
    if (!focusWidget())
        widget->setFocus();
}

QLineEdit* FormDialog::addText(const char* name, const QString& label, const QString& value) {
    auto* edit = new QLineEdit(value);
    addWidget(name, label, edit);
    return edit;
}

QDoubleSpinBox* FormDialog::addNumber(const char* name, const QString& label, double value, double least, double most,
                                      int decimals) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(decimals);
    box->setRange(least, most);
    box->setValue(value);
    addWidget(name, label, box);
    return box;
}

QComboBox* FormDialog::addChoice(const char* name, const QString& label, const QStringList& choices, int current) {
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setCurrentIndex(current);
    addWidget(name, label, box);
    return box;
}

QCheckBox* FormDialog::addFlag(const char* name, const QString& label, bool value) {
    auto* box = new QCheckBox(QString(label).replace("&", "&&"));
    box->setChecked(value);
    addWidget(name, {}, box);
    return box;
}

TimeEdit* FormDialog::addTime(const char* name, const QString& label, Time value) {
    auto* edit = new TimeEdit;
    edit->setTime(value);
    addWidget(name, label, edit);
    return edit;
}

void FormDialog::addTable(const ReportTable& table) {
    auto* view = new TableView;
    view->setTable(table);
    view->setMinimumSize(760, std::clamp(static_cast<int>(table.rows.size()) * 24 + 80, 130, 330));
    addWidget("table", {}, view);
}

void FormDialog::addConsequence(const Desk& desk, std::function<Outcome<Change>()> step) {
    auto* line = new Banner;
    const auto show = [&desk, line, step = std::move(step)] {
        const Outcome<Change> change = step();
        const Consequence consequence = change ? consequenceOf(desk.inputs(), change->after) : Consequence();
        line->showMessage(consequence.text(), consequence.doesHarm() ? Tone::Caution : Tone::Normal);
    };
    for (const QComboBox* choice : findChildren<QComboBox*>())
        connect(choice, &QComboBox::currentIndexChanged, line, show);
    for (const TimeEdit* time : findChildren<TimeEdit*>())
        connect(time, &TimeEdit::timeEdited, line, show);
    line->setObjectName("consequence");
    static_cast<QVBoxLayout*>(layout())->insertWidget(layout()->indexOf(m_problems), line);
    show();
}

void FormDialog::keyPressEvent(QKeyEvent* event) {
    // A focused button has had the key already.
    if (!m_takesStep || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter))
        QDialog::keyPressEvent(event);
}

bool FormDialog::execChecked(std::function<Problems()> check) {
    m_check = std::move(check);
    return exec() == QDialog::Accepted;
}

bool FormDialog::execStep(Desk& desk, const std::function<Outcome<Change>()>& step) {
    m_takesStep = true;
    std::optional<Outcome<Change>> change;
    return execChecked([&] { return change.emplace(step()).problems(); }) && desk.apply(*change);
}

void FormDialog::accept() {
    Problems problems;
    for (const TimeEdit* edit : findChildren<TimeEdit*>())
        append(problems, edit->isEnabled() ? edit->problems() : Problems());
    if (problems.empty() && m_check)
        problems = m_check();
    if (!hasErrors(problems))
        return QDialog::accept();
    const int heightPx = height() - (m_problems->isVisible() ? m_problems->height() : 0);
    m_problems->showProblems(problems);
    // The message takes room of its own, and none from the fields.
    resize(width(), heightPx + std::max(m_problems->heightForWidth(width()), m_problems->sizeHint().height()));
}

bool confirm(QWidget* parent, const QString& title, const QString& text, const QString& acceptText) {
    return FormDialog(parent, title, text, acceptText).exec() == QDialog::Accepted;
}

bool mayLose(QWidget* parent, const QStringList& work) {
    if (work.isEmpty())
        return true;
    FormDialog form(parent, Text::tr("Work would be lost"), work.join(u'\n'), Text::tr("Discard it"));
    form.findChild<QPushButton*>("cancel")->setDefault(true);
    return form.exec() == QDialog::Accepted;
}

void showProblemList(QWidget* parent, const Problems& problems) {
    if (problems.size() == 1) {
        FormDialog message(parent, Text::tr("Problems"), problems.front().text(), Text::tr("Close"));
        message.findChild<QPushButton*>("accept")->hide();
        message.findChild<QPushButton*>("cancel")->setText(Text::tr("Close"));
        message.exec();
        return;
    }
    ReportTable table{Text::tr("Problems"),
                      {{Text::tr("File")}, {Text::tr("Line")}, {Text::tr("Column")}, {Text::tr("Cause")}}};
    for (const Problem& problem : problems)
        table.rows.push_back({{problem.file, problem.line > 0 ? Cell(static_cast<double>(problem.line)) : Cell(),
                               problem.column, problem.cause},
                              problem.kind == Problem::Kind::Warning ? Tone::Caution : Tone::Alarm,
                              {},
                              problem.text()});
    auto* view = new TableView;
    view->setTable(table);
    execViewer(parent, table.title, view);
}

void showReport(Desk& desk, QWidget* parent, const Report& report) {
    auto* view = new ReportView(desk);
    view->setReport(report);
    execViewer(parent, report.title, view);
}

void exportReportAs(QWidget* parent, const Report& report) {
    const QString path =
        chooseFileToSave(parent, report.title, Text::tr("PDF document (*.pdf);;Workbook (*.xlsx);;CSV table (*.csv)"));
    if (path.isEmpty())
        return;
    // Owned by the application, so that closing the dialog that asked does not drop a failure.
    auto* job = new Job(QApplication::instance());
    job->start([report, path](const Progress&) { return exportReport(report, path); },
               [job](const Outcome<Done>& written) {
                   job->deleteLater();
                   if (!written)
                       showProblemList(QApplication::activeWindow(), written.problems());
               });
}

} // namespace nodal
