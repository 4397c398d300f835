#include "widgets/ruc/ruc_pane.h"

#include "core/base/text.h"
#include "core/ruc/ruc_sentences.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>

namespace nodal {
namespace {

QString whatWasSupposed(const StudyRecord& record) {
    const auto firstOf = [&](const char* key) {
        return record.options[key].toArray().last().toObject()["resource"].toString();
    };
    if (record.label == beforeDelaysLabel)
        return Text::tr("before the delays");
    if (record.label == afterDelaysLabel)
        return Text::tr("after the delays");
    if (!record.options["keep_off"].toArray().isEmpty())
        return Text::tr("without %1").arg(firstOf("keep_off"));
    if (!record.options["keep_on"].toArray().isEmpty())
        return Text::tr("with %1").arg(firstOf("keep_on"));
    return record.options["delay"].toArray().isEmpty() ? QString() : Text::tr("with outages delayed");
}

} // namespace

ShownRucPtr loadRuc(Desk& desk, int id) {
    std::optional<StudyView<RucResult>> view = desk.view<RucResult>(desk.session().study(id));
    if (!view)
        return nullptr;
    return std::make_shared<const ShownRuc>(
        ShownRuc{view->record, std::move(view->result), desk.inputsOf(view->record)});
}

std::vector<std::pair<int, QString>> rucStudyChoices(const Session& session) {
    std::vector<std::pair<int, QString>> choices;
    for (const StudyRecord& record : session.records().studies) {
        if (record.kind != rucKind)
            continue;
        const Outcome<Time> start = parseIsoTime(record.options["start"].toString());
        QStringList parts{record.options["process"].toString("RUC").toUpper() +
                              (start ? u' ' + rucHourText(*start).left(5) : QString()),
                          whatWasSupposed(record)};
        parts.removeAll(QString());
        choices.emplace(choices.begin(), record.id, QStringLiteral("%1: %2").arg(record.id).arg(parts.join(", ")));
    }
    return choices;
}

QWidget* withExplanationLine(TableView* table, const QString& whenNone) {
    auto* box = new QWidget;
    QLabel* line = plainLabel();
    line->setObjectName(table->objectName() + "_why");
    line->setMargin(3);
    const auto follow = [table, line, whenNone] {
        const int row = table->currentRow();
        line->setText(row < 0 ? whenNone : table->model().table().rows[row].explanation);
        line->setForegroundRole(row < 0 ? QPalette::PlaceholderText : QPalette::WindowText);
        line->setVisible(table->model().rowCount() > 0);
    };
    QObject::connect(table, &TableView::currentRowChanged, line, follow);
    QObject::connect(&table->model(), &TableModel::modelReset, line, follow, Qt::QueuedConnection);
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table, 1);
    layout->addWidget(line);
    follow();
    return box;
}

void RucPane::present(const ShownRucPtr& study) {
    if (!std::exchange(m_hasShown, true) || study != m_study) {
        m_study = study;
        showStudy();
    }
    showCase();
}

} // namespace nodal
