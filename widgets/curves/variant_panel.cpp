#include "widgets/curves/variant_panel.h"

#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/curves/parameter_form.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace nodal {

VariantPanel::VariantPanel(Desk& desk, const QString& prefix)
    : m_desk(desk), m_form(new ParameterForm), m_list(new QListWidget),
      m_whenEmpty(plainLabel(Text::tr("Save this curve, then change it to see the two together."))) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_form);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setObjectName(prefix + "_variants");
    m_list->setAccessibleName(Text::tr("Saved variants"));
    m_list->setToolTip(Text::tr("Tick a variant to lay it over the plot."));
    m_list->setFixedHeight(5 * fontMetrics().height());
    auto* buttons = new QGridLayout;
    const auto add = [&](const QString& text, const char* name, int row, int column, int span) {
        QPushButton* button = makeButton(text, qPrintable(prefix + name));
        buttons->addWidget(button, row, column, 1, span);
        return button;
    };
    connect(add(Text::tr("Save…"), "_save", 0, 0, 1), &QPushButton::clicked, this, &VariantPanel::saveWorkingCurve);
    QPushButton* loadButton = add(Text::tr("Edit"), "_load", 0, 1, 1);
    QPushButton* removeButton = add(Text::tr("Remove"), "_remove", 0, 2, 1);
    connect(add(Text::tr("Reset"), "_reset", 1, 0, 1), &QPushButton::clicked, this, &VariantPanel::startFromRules);
    connect(add(Text::tr("Price by this curve…"), "_use", 1, 1, 2), &QPushButton::clicked, this,
            &VariantPanel::useInRules);
    connect(loadButton, &QPushButton::clicked, this, [this] { load(m_list->currentItem()->text()); });
    connect(removeButton, &QPushButton::clicked, this,
            [this] { m_desk.apply(removed(m_list->currentItem()->text())); });
    for (QPushButton* button : {loadButton, removeButton}) {
        button->setEnabled(false);
        connect(m_list, &QListWidget::currentRowChanged, button, [button](int row) { button->setEnabled(row >= 0); });
    }
    connect(m_list, &QListWidget::itemChanged, this, &VariantPanel::changed);
    connect(m_form, &ParameterForm::edited, this, &VariantPanel::changed);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroll, 1);
    layout->addWidget(m_whenEmpty);
    layout->addWidget(m_list);
    layout->addLayout(buttons);
}

void VariantPanel::refresh() {
    const QStringList names = savedNames();
    for (int row = m_list->count() - 1; row >= 0; --row)
        if (!names.contains(m_list->item(row)->text()))
            delete m_list->takeItem(row);
    for (const QString& name : names) {
        if (!m_list->findItems(name, Qt::MatchExactly).isEmpty())
            continue;
        auto* item = new QListWidgetItem(name);
        item->setCheckState(Qt::Checked);
        m_list->addItem(item);
    }
    if (!m_list->currentItem())
        m_list->setCurrentRow(0);
    m_list->setVisible(!names.isEmpty());
    m_whenEmpty->setVisible(names.isEmpty());
    if (std::exchange(m_rules, m_desk.inputs().rules) != m_desk.inputs().rules)
        startFromRules();
}

void VariantPanel::showWorkingCurve() {
    m_form->showValues();
    emit changed();
}

bool VariantPanel::isTicked(const QString& name) const {
    const QList<QListWidgetItem*> found = m_list->findItems(name, Qt::MatchExactly);
    return !found.isEmpty() && found.front()->checkState() == Qt::Checked;
}

void VariantPanel::saveWorkingCurve() {
    FormDialog dialog(this, Text::tr("Save the variant"),
                      Text::tr("It is kept in the session. A variant of the same name is replaced."), Text::tr("Save"));
    const QLineEdit* name = dialog.addText("name", Text::tr("Name"), suggestedName());
    dialog.execStep(m_desk, [&] { return saved(name->text()); });
}

void VariantPanel::useInRules() {
    const std::optional<RulesWithCurve> shown = curveOnShow ? curveOnShow() : std::nullopt;
    const auto [rules, source] = shown.value_or(
        RulesWithCurve{rulesWithCurve(), Text::tr("The curve is \"%1\", from the sliders.").arg(suggestedName())});
    if (!rules)
        return showProblemList(this, rules.problems());
    if (confirm(
            this, Text::tr("Price by this curve"),
            source + u' ' +
                Text::tr("This session's rule set takes the curve and its VOLL, and every study run from now on uses "
                         "them. Undo puts the old ones back."),
            Text::tr("Change the rules")))
        m_desk.changeRules(*rules, source);
}

} // namespace nodal
