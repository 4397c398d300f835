#include "widgets/dispatch/period_pages.h"

#include "core/base/text.h"
#include "core/day/operating_day.h"
#include "core/sced/sced_study.h"
#include "core/sced/studies/constraint_summary.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/time_edit.h"
#include "widgets/dispatch/dispatch_plots.h"

#include <QDateEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>

namespace nodal {
namespace {

QDateEdit* makeDateEdit(const char* name, const QString& format) {
    auto* edit = new QDateEdit;
    edit->setObjectName(name);
    edit->setDisplayFormat(format);
    return edit;
}

class DayPage : public Page {
public:
    DayPage(Desk& desk, std::function<void(Time)> openRun)
        : Page(desk), m_date(makeDateEdit("sced_day", "yyyy-MM-dd")),
          m_open(makeButton(Text::tr("Open the run at the cursor"), "open_run")), m_prices(new Plot(&desk)),
          m_reserves(new Plot(&desk)), m_report(new ReportView(desk)) {
        m_prices->setObjectName("day_prices");
        auto* bar = new StudyBar(desk, ScedDayStudy(), Text::tr("Run the day"),
                                 [this] { return ScedDayOptions{.day = m_date->date()}; });
        bar->addOption(Text::tr("Operating Day"), m_date);
        bar->addTrailing(m_open);
        QSplitter* plots = makeSplitter(Qt::Vertical, "day_plots", {{m_prices, 1}, {m_reserves, 1}});
        setParts({bar, makeSplitter(Qt::Horizontal, "day_columns", {{plots, 1}, {m_report, 1}})});
        connect(m_open, &QPushButton::clicked, this,
                [this, openRun = std::move(openRun)] { openRun(runs().front().time); });
        connect(&desk, &Desk::selectionChanged, this, &DayPage::showPlots);
        connect(&desk, &Desk::timeCursorMoved, this, &DayPage::enableOpening);
        DayPage::reset();
    }

    void reset() override {
        const Case& grid = desk().grid();
        m_date->setDate(grid.settings.emergency ? dayOfInterest(grid) : operatingDay(defaultScedTime(grid)));
    }

    void refresh() override {
        if (m_study.changed()) {
            m_report->setReport(m_study
                                    ? scedDayReport(m_study.inputs(), m_study.result())
                                    : Report{{},
                                             {Text::tr("A day of runs gives the 15-minute Settlement Point Prices of "
                                                       "every node, hub and zone."),
                                              prompt()}});
            if (m_study)
                m_date->setDate(operatingDay(runs().front().time));
            if (m_study && !holdsCursor())
                desk().setTimeCursor(
                    std::max_element(runs().begin(), runs().end(), [](const ScedSummary& a, const ScedSummary& b) {
                        return a.systemPrice() < b.systemPrice();
                    })->time);
        }
        showPlots();
        enableOpening();
    }

private:
    static QString prompt() { return Text::tr("Choose a day and press Run the day (F5)."); }
    const std::vector<ScedSummary>& runs() const { return m_study.result().runs; }

    void showPlots() {
        m_prices->setContent(m_study ? dayPricePlot(m_study.result(), desk().selection())
                                     : PlotContent{.title = Text::tr("Prices"), .whenEmpty = prompt()});
        m_reserves->setContent(m_study ? dayReservePlot(m_study.result(), desk().selection())
                                       : PlotContent{.title = Text::tr("Demand and reserves"), .whenEmpty = prompt()});
    }
    bool holdsCursor() const {
        return m_study &&
               Interval{runs().front().time, runs().back().time + scedInterval}.contains(desk().timeCursor());
    }
    void enableOpening() { m_open->setEnabled(holdsCursor()); }

    QDateEdit* m_date;
    QPushButton* m_open;
    Plot* m_prices;
    Plot* m_reserves;
    ReportView* m_report;
    StudyWatch<ScedDayStudy> m_study{desk()};
};

class RuleSetsPage : public Page {
public:
    explicit RuleSetsPage(Desk& desk)
        : Page(desk), m_start(new TimeEdit), m_hours(new QSpinBox), m_prices(new Plot(&desk)),
          m_report(new ReportView(desk)) {
        m_start->setObjectName("compare_start");
        m_prices->setObjectName("compared_prices");
        m_hours->setRange(1, 25);
        auto* bar =
            new StudyBar(desk, ScedRulesStudy(), Text::tr("Compare"), [this]() -> Outcome<RuleComparisonOptions> {
                return {RuleComparisonOptions{.start = m_start->time(), .hours = m_hours->value()},
                        m_start->problems()};
            });
        bar->addOption(Text::tr("Start"), m_start);
        bar->addOption(Text::tr("Hours"), m_hours);
        setParts({bar, makeSplitter(Qt::Horizontal, "compare_columns", {{m_prices, 9}, {m_report, 11}})});
        RuleSetsPage::reset();
    }

    void reset() override { m_start->setTime(scarcityHour(desk().grid())); }

    void refresh() override {
        if (!m_study.changed())
            return;
        const QString prompt = Text::tr("Press Compare (F5) to price these hours under every rule set. The start is "
                                        "set to the tightest hour of the next 24.");
        m_prices->setContent(m_study
                                 ? ruleComparisonPlot(m_study.result())
                                 : PlotContent{.title = Text::tr("System price, with adders"), .whenEmpty = prompt});
        m_report->setReport(m_study ? ruleComparisonReport(m_study.inputs(), m_study.result()) : Report{{}, {prompt}});
    }

private:
    StudyWatch<ScedRulesStudy> m_study{desk()};
    TimeEdit* m_start;
    QSpinBox* m_hours;
    Plot* m_prices;
    ReportView* m_report;
};

class ConstraintsPage : public Page {
public:
    explicit ConstraintsPage(Desk& desk)
        : Page(desk), m_month(makeDateEdit("constraint_month", "yyyy-MM")), m_hours(new Plot(&desk)),
          m_report(new ReportView(desk)) {
        m_hours->setObjectName("constraint_hours");
        auto* bar = new StudyBar(desk, ConstraintStudy(), Text::tr("Summarise"),
                                 [this] { return ConstraintSummaryOptions{m_month->date()}; });
        bar->addOption(Text::tr("Month"), m_month);
        setParts({bar, makeSplitter(Qt::Vertical, "constraint_rows", {{m_report, 3}, {m_hours, 2}})});
    }

    void refresh() override {
        if (!m_study.changed())
            return;
        const std::vector<ConstraintRecord>& history = desk().grid().rows<ConstraintRecord>();
        m_month->setDate(operatingDay(m_study           ? m_study.result().start
                                      : history.empty() ? defaultScedTime(desk().grid())
                                                        : history.back().time));
        const QString prompt = Text::tr("Choose a month and press Summarise (F5).");
        m_hours->setContent(m_study
                                ? constraintHoursPlot(m_study.result())
                                : PlotContent{.title = Text::tr("Hours at or over the limit"), .whenEmpty = prompt});
        m_report->setReport(m_study ? constraintSummaryReport(m_study.inputs(), m_study.result())
                                    : Report{{},
                                             {Text::tr("It reads the case's constraint history, or with none runs SCED "
                                                       "through the month's hours of load."),
                                              prompt}});
    }

private:
    StudyWatch<ConstraintStudy> m_study{desk()};
    QDateEdit* m_month;
    Plot* m_hours;
    ReportView* m_report;
};

} // namespace

Page* makeDayPage(Desk& desk, std::function<void(Time)> openRun) {
    return new DayPage(desk, std::move(openRun));
}

Page* makeRuleSetsPage(Desk& desk) {
    return new RuleSetsPage(desk);
}

Page* makeConstraintsPage(Desk& desk) {
    return new ConstraintsPage(desk);
}

} // namespace nodal
