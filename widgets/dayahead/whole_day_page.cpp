#include "core/base/text.h"
#include "core/workflow/whole_day.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/dayahead/dam_pages.h"

#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

class WholeDayPage : public Page {
public:
    WholeDayPage(Desk& desk, const std::function<QDate()>& day) : Page(desk) {
        auto* bar =
            new StudyBar(desk, SettleStudy(), Text::tr("Run the whole day"), [day] { return wholeDayOptions(day()); });
        bar->addTrailing(m_openButton);
        setParts({plainLabel(Text::tr("Runs the DAM, DRUC, a day of SCED and settlement in turn, each on the "
                                      "result of the last. It is a study: the case is not changed.")),
                  bar, makeSplitter(Qt::Vertical, "whole_day_rows", {{m_steps, 2}, {m_totals, 3}})});
        connect(m_openButton, &QPushButton::clicked, this, [&desk] { emit desk.workspaceRequested("settlement"); });
    }

private:
    void refresh() override {
        if (!m_study.changed())
            return;
        const bool hasRun = m_study && !m_study.result().studies.empty();
        const QString prompt = Text::tr("Choose a day and press Run the whole day (F5).");
        m_steps->setTable(hasRun ? dayStepTable(m_study.result()) : ReportTable{Text::tr("Steps"), {}, {}, prompt});
        m_totals->setTable(hasRun ? dayTotalTable(m_study.result()) : ReportTable{Text::tr("Totals"), {}, {}, prompt});
        m_openButton->setEnabled(hasRun);
    }

    StudyWatch<SettleStudy> m_study{desk()};
    QPushButton* m_openButton = makeButton(Text::tr("Open the statements"), "open_statements");
    TableView* m_steps = linkedPart<TableView>(desk(), "day_steps");
    TableView* m_totals = linkedPart<TableView>(desk(), "day_totals");
};

} // namespace

Page* makeWholeDayPage(Desk& desk, const std::function<QDate()>& day) {
    return new WholeDayPage(desk, day);
}

} // namespace nodal
