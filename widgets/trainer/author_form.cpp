#include "core/base/text.h"
#include "widgets/common/time_edit.h"
#include "widgets/trainer/author_page.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace nodal {

QWidget* AuthorPage::makeForm() {
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 6, 0);
    form->setVerticalSpacing(4);
    addWords(*form);
    addHoursAndMarks(*form);
    auto* scroll = new QScrollArea;
    scroll->setWidget(fields);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    return scroll;
}

void AuthorPage::addWords(QFormLayout& form) {
    auto* title = new QLineEdit;
    title->setObjectName("author_title");
    form.addRow(Text::tr("Title"), title);
    m_showers.emplace_back([this, title] { title->setText(m_drill.title); });
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_drill.title = text;
        noteEdit();
    });
    const auto addText = [&](const char* name, const QString& label, const QString& hint,
                             const std::function<QString()>& read, const std::function<void(const QString&)>& write) {
        auto* edit = new QPlainTextEdit;
        edit->setObjectName(name);
        edit->setPlaceholderText(hint);
        edit->setTabChangesFocus(true);
        edit->setFixedHeight(3 * fontMetrics().lineSpacing() + 6);
        form.addRow(label, edit);
        m_showers.emplace_back([edit, read] { edit->setPlainText(read()); });
        connect(edit, &QPlainTextEdit::textChanged, this, [this, edit, write] {
            write(edit->toPlainText());
            m_isUnsaved = true;
        });
    };
    const auto addParagraph = [&](const char* name, const QString& label, const QString& hint, QString& text) {
        addText(
            name, label, hint, [&text] { return text; }, [&text](const QString& typed) { text = typed; });
    };
    const auto addLines = [&](const char* name, const QString& label, QStringList& lines) {
        addText(
            name, label, Text::tr("One a line"), [&lines] { return lines.join(u'\n'); },
            [&lines](const QString& typed) { lines = typed.split(u'\n', Qt::SkipEmptyParts); });
    };
    addParagraph("author_briefing", Text::tr("Briefing"), Text::tr("What the trainee is told"), m_drill.briefing);
    addLines("author_objectives", Text::tr("Objectives"), m_drill.objectives);
    addLines("author_tasks", Text::tr("Tasks"), m_drill.tasks);
    addParagraph("author_notes", Text::tr("Notes"), Text::tr("For the instructor, and the debrief"), m_drill.notes);
}

void AuthorPage::addHoursAndMarks(QFormLayout& form) {
    for (Time* time : {&m_drill.start, &m_drill.end}) {
        auto* edit = new TimeEdit;
        edit->setObjectName(time == &m_drill.start ? "author_start" : "author_end");
        form.addRow(time == &m_drill.start ? Text::tr("Start") : Text::tr("End"), edit);
        m_showers.emplace_back([edit, time] { edit->setTime(*time); });
        connect(edit, &TimeEdit::timeEdited, this, [this, time](Time typed) {
            *time = typed;
            noteEdit();
        });
    }
    for (const auto& choice : {std::pair(&m_drill.hasSelfCommitment, Text::tr("QSEs commit their own units")),
                               {&m_drill.hasAutomaticRuc, Text::tr("A colleague runs RUC")},
                               {&m_drill.runsEmergency, Text::tr("The trainee runs the emergency")},
                               {&m_drill.asksForDates, Text::tr("The trainee must reschedule")}}) {
        bool* flag = choice.first;
        auto* box = new QCheckBox(choice.second);
        form.addRow(QString(), box);
        m_showers.emplace_back([box, flag] { box->setChecked(*flag); });
        connect(box, &QCheckBox::clicked, this, [this, flag](bool isOn) {
            *flag = isOn;
            noteEdit();
        });
    }
    auto* mustDeclare = new QCheckBox(Text::tr("The trainee must declare"));
    mustDeclare->setObjectName("author_must_declare");
    form.addRow(QString(), mustDeclare);
    m_showers.emplace_back([this, mustDeclare] {
        const std::optional<Emergency>& emergency = m_inputs->grid.settings.emergency;
        mustDeclare->setEnabled(emergency.has_value());
        mustDeclare->setChecked(!emergency || !emergency->declared);
    });
    connect(mustDeclare, &QCheckBox::clicked, this, [this](bool isOn) {
        m_drill.setup.emergency = m_inputs->grid.settings.emergency;
        m_drill.setup.emergency->declared =
            isOn ? std::nullopt : std::optional(m_drill.setup.emergency->declared.value_or(m_drill.start));
        noteEdit();
    });
    const auto addNumber = [&](const QString& label, double& value, double most, int decimals) {
        auto* box = new QDoubleSpinBox;
        box->setLocale(QLocale::English);
        box->setDecimals(decimals);
        box->setRange(0, most);
        form.addRow(label, box);
        m_showers.emplace_back([box, &value] { box->setValue(value); });
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, &value](double typed) {
            value = typed;
            m_isUnsaved = true;
        });
    };
    DrillAllowances& allowances = m_drill.allowances;
    addNumber(Text::tr("Pass mark"), allowances.passMark, 100, 0);
    addNumber(Text::tr("May be short (h)"), allowances.hoursShort, 1e3, 2);
    addNumber(Text::tr("May shed (MWh)"), allowances.shedMwh, 1e6, 0);
    addNumber(Text::tr("May exceed need (MW)"), allowances.excessMw, 1e6, 0);
    addNumber(Text::tr("To acknowledge (min)"), allowances.acknowledgeMinutes, 1e4, 0);
    addNumber(Text::tr("To reissue (min)"), allowances.readBackMinutes, 1e4, 0);
    addNumber(Text::tr("To give an order (min)"), allowances.orderMinutes, 1e4, 0);
}

} // namespace nodal
