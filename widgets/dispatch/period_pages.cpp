#include "widgets/dispatch/period_pages.h"

#include "core/base/text.h"
#include "core/sced/constraint_summary.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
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

class DayPage : public DispatchPage {
public:
    DayPage(Desk& desk, std::function<void(Time)> openRun)
        : DispatchPage(desk), m_date(makeDateEdit("scedDay", "yyyy-MM-dd")),
          m_open(makeButton(Text::tr("Open the run at the cursor"), "openRun")), m_prices(new Plot(&desk)),
          m_reserves(new Plot(&desk)), m_report(new ReportView(desk)) {
        m_prices->setObjectName("dayPrices");
        auto* bar = new StudyBar(desk, "sced_day", Text::tr("Run the day"),
                                 [this] { m_desk.runStudy("sced_day", toJson(ScedDayOptions{m_date->date()})); });
        bar->addOption(Text::tr("Operating Day"), m_date);
        bar->addTrailing(m_open);
        QSplitter* plots = makeSplitter(Qt::Vertical, "dayPlots", {{m_prices, 1}, {m_reserves, 1}});
        setParts(bar, makeSplitter(Qt::Horizontal, "dayColumns", {{plots, 1}, {m_report, 1}}));
        connect(m_open, &QPushButton::clicked, this,
                [this, openRun = std::move(openRun)] { openRun(m_day->runs.front().time); });
        connect(&desk, &Desk::selectionChanged, this, &DayPage::showPlots);
        connect(&desk, &Desk::timeCursorMoved, this, &DayPage::enableOpening);
        DayPage::reset();
    }

    void reset() override {
        DispatchPage::reset();
        m_day.reset();
        m_date->setDate(operatingDay(defaultScedTime(m_desk.grid())));
    }

    void refresh() override {
        if (needsRedraw("sced_day")) {
            std::optional<StudyView<ScedDay>> view = m_desk.latest<ScedDay>("sced_day");
            m_report->setReport(view ? scedDayReport(m_desk.inputsOf(view->record), view->result)
                                     : Report{{},
                                              {Text::tr("A day of runs gives the 15-minute Settlement Point Prices of "
                                                        "every node, hub and zone."),
                                               prompt()}});
            m_day = view ? std::optional(std::move(view->result)) : std::nullopt;
            if (m_day && !holdsCursor())
                m_desk.setTimeCursor(std::max_element(m_day->runs.begin(), m_day->runs.end(),
                                                      [](const ScedSummary& a, const ScedSummary& b) {
                                                          return a.systemPrice() < b.systemPrice();
                                                      })
                                         ->time);
        }
        showPlots();
        enableOpening();
    }

private:
    static QString prompt() { return Text::tr("Choose a day and press Run the day (F5)."); }

    void showPlots() {
        m_prices->setContent(m_day ? dayPricePlot(*m_day, m_desk.selection())
                                   : PlotContent{.title = Text::tr("Prices"), .whenEmpty = prompt()});
        m_reserves->setContent(m_day ? dayReservePlot(*m_day, m_desk.selection())
                                     : PlotContent{.title = Text::tr("Demand and reserves"), .whenEmpty = prompt()});
    }
    bool holdsCursor() const {
        return m_day &&
               Interval{m_day->runs.front().time, m_day->runs.back().time + scedInterval}.contains(m_desk.timeCursor());
    }
    void enableOpening() { m_open->setEnabled(holdsCursor()); }

    QDateEdit* m_date;
    QPushButton* m_open;
    Plot* m_prices;
    Plot* m_reserves;
    ReportView* m_report;
    std::optional<ScedDay> m_day;
};

class RuleSetsPage : public DispatchPage {
public:
    explicit RuleSetsPage(Desk& desk)
        : DispatchPage(desk), m_start(new TimeEdit), m_hours(new QSpinBox), m_prices(new Plot(&desk)),
          m_report(new ReportView(desk)) {
        m_start->setObjectName("compareStart");
        m_prices->setObjectName("comparedPrices");
        m_hours->setRange(1, 25);
        auto* bar = new StudyBar(desk, "sced_compare", Text::tr("Compare"), [this] {
            if (const Problems problems = m_start->problems(); hasErrors(problems))
                emit m_desk.problemsRaised(problems);
            else
                m_desk.runStudy("sced_compare", toJson(RuleComparisonOptions{m_start->time(), m_hours->value()}));
        });
        bar->addOption(Text::tr("Start"), m_start);
        bar->addOption(Text::tr("Hours"), m_hours);
        setParts(bar, makeSplitter(Qt::Horizontal, "compareColumns", {{m_prices, 9}, {m_report, 11}}));
        RuleSetsPage::reset();
    }

    void reset() override {
        DispatchPage::reset();
        m_start->setTime(scarcityHour(m_desk.grid()));
    }

    void refresh() override {
        if (!needsRedraw("sced_compare"))
            return;
        const std::optional<StudyView<RuleComparison>> view = m_desk.latest<RuleComparison>("sced_compare");
        const QString prompt = Text::tr("Press Compare (F5) to price these hours under every rule set. The start is "
                                        "set to the tightest hour of the next 24.");
        m_prices->setContent(view ? ruleComparisonPlot(view->result)
                                  : PlotContent{.title = Text::tr("System price, with adders"), .whenEmpty = prompt});
        m_report->setReport(view ? ruleComparisonReport(m_desk.inputsOf(view->record), view->result)
                                 : Report{{}, {prompt}});
    }

private:
    TimeEdit* m_start;
    QSpinBox* m_hours;
    Plot* m_prices;
    ReportView* m_report;
};

class ConstraintsPage : public DispatchPage {
public:
    explicit ConstraintsPage(Desk& desk)
        : DispatchPage(desk), m_month(makeDateEdit("constraintMonth", "yyyy-MM")), m_hours(new Plot(&desk)),
          m_report(new ReportView(desk)) {
        m_hours->setObjectName("constraintHours");
        auto* bar = new StudyBar(desk, "sced_constraints", Text::tr("Summarise"), [this] {
            m_desk.runStudy("sced_constraints", toJson(ConstraintSummaryOptions{m_month->date()}));
        });
        bar->addOption(Text::tr("Month"), m_month);
        setParts(bar, makeSplitter(Qt::Vertical, "constraintRows", {{m_report, 3}, {m_hours, 2}}));
    }

    void refresh() override {
        if (!needsRedraw("sced_constraints"))
            return;
        const std::optional<StudyView<ConstraintSummary>> view = m_desk.latest<ConstraintSummary>("sced_constraints");
        const std::vector<ConstraintRecord>& history = m_desk.grid().rows<ConstraintRecord>();
        m_month->setDate(operatingDay(view              ? view->result.start
                                      : history.empty() ? defaultScedTime(m_desk.grid())
                                                        : history.back().time));
        const QString prompt = Text::tr("Choose a month and press Summarise (F5).");
        m_hours->setContent(view ? constraintHoursPlot(view->result)
                                 : PlotContent{.title = Text::tr("Hours at or over the limit"), .whenEmpty = prompt});
        m_report->setReport(view ? constraintSummaryReport(m_desk.inputsOf(view->record), view->result)
                                 : Report{{},
                                          {Text::tr("It reads the case's constraint history, or with none runs SCED "
                                                    "through the month's hours of load."),
                                           prompt}});
    }

private:
    QDateEdit* m_month;
    Plot* m_hours;
    ReportView* m_report;
};

} // namespace

DispatchPage* makeDayPage(Desk& desk, std::function<void(Time)> openRun) {
    return new DayPage(desk, std::move(openRun));
}

DispatchPage* makeRuleSetsPage(Desk& desk) {
    return new RuleSetsPage(desk);
}

DispatchPage* makeConstraintsPage(Desk& desk) {
    return new ConstraintsPage(desk);
}

} // namespace nodal
