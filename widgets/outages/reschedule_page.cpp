#include "widgets/outages/reschedule_page.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"
#include "widgets/outages/outage_plots.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {

ReschedulePage::ReschedulePage(Desk& desk)
    : Page(desk), m_table(new TableView(&desk)), m_timeline(new Plot(&desk)), m_margin(new Plot(&desk)),
      m_verdict(new StatusLabel), m_datesButton(makeButton(Text::tr("Set dates…"), "set_dates")),
      m_acceptButton(makeButton({}, "accept_dates", true)) {
    m_bar = new StudyBar(desk, RescheduleStudy(), Text::tr("Propose dates"), [] { return ProposalOptions(); });
    m_table->setObjectName("new_dates");
    m_timeline->setObjectName("reschedule_timeline");
    m_margin->setObjectName("reschedule_margin");
    m_verdict->setObjectName("dates_verdict");
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_verdict, 1);
    footer->addWidget(m_datesButton);
    footer->addWidget(m_acceptButton);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    QSplitter* plots = makeSplitter(Qt::Vertical, "reschedule_plots", {{m_timeline, 3}, {m_margin, 2}});
    layout->addWidget(makeSplitter(Qt::Horizontal, "reschedule", {{m_table, 1}, {plots, 1}}), 1);
    layout->addLayout(footer);

    connect(m_timeline, &Plot::blockDragged, this, &ReschedulePage::showDrag);
    connect(m_timeline, &Plot::blockDropped, this, [this](const QString& key, double shift) {
        if (const Outage* outage = findBy(m_outages, &Outage::id, key); outage && shift != 0)
            setDraft(*outage, draggedDates(*outage, shift).start);
        else
            showDrafts();
    });
    desk.watchUnsavedWork(this, Desk::Leaving::Session, [this] {
        QStringList outages = m_editedByHand;
        outages.removeIf([this](const QString& outage) { return !m_drafts.contains(outage); });
        return outages.isEmpty() ? QString()
                                 : Text::tr("New dates have not been accepted for %1.").arg(listSome(outages));
    });
    connect(m_datesButton, &QPushButton::clicked, this, &ReschedulePage::askForDates);
    connect(m_acceptButton, &QPushButton::clicked, this, &ReschedulePage::accept);
}

void ReschedulePage::reset() {
    m_revision = 0;
    m_drafts.clear();
    m_editedByHand.clear();
}

Interval ReschedulePage::datesOf(const Outage& outage) const {
    const auto draft = m_drafts.find(outage.id);
    return draft == m_drafts.end() ? outage.interval()
                                   : Interval{draft->second, draft->second + (outage.end - outage.start)};
}

Interval ReschedulePage::draggedDates(const Outage& outage, double shift) const {
    const Interval dates = datesOf(outage);
    const Seconds by(std::llround(shift));
    return {dates.start + by, dates.end + by};
}

void ReschedulePage::refresh() {
    const Case& grid = desk().grid();
    m_outages.clear();
    for (const QString& id : reschedulable(grid))
        m_outages.push_back(*resourceOutage(grid, id));
    if (m_proposal.changed() && m_proposal && !m_proposal.isStale()) {
        m_unplaced.clear();
        for (const ProposedDates& dates : m_proposal.result().dates) {
            if (dates.start)
                m_drafts[dates.outage] = *dates.start;
            else
                m_unplaced << dates.outage;
        }
    }
    std::erase_if(m_drafts, [this](const auto& draft) {
        const Outage* outage = findBy(m_outages, &Outage::id, draft.first);
        return !outage || (outage->isInForce() && outage->start == draft.second);
    });
    if (std::exchange(m_revision, desk().session().revision()) != desk().session().revision())
        loadOutlook();
    showDrafts();
}

void ReschedulePage::loadOutlook() {
    m_scheduled.reset();
    if (m_outages.empty())
        return;
    m_outlookJob.start([inputs = desk().inputs()](
                           const Progress&) { return Margins::outlook(inputs.grid, rescheduleHorizon(inputs)); },
                       [this](Outcome<Margins> outlook) {
                           if (!outlook)
                               return m_verdict->setStatus(describe(outlook.problems()), Tone::Caution);
                           m_scheduled = *std::move(outlook);
                           showDrafts();
                       });
}

void ReschedulePage::setDraft(const Outage& outage, Time start) {
    m_drafts[outage.id] = start;
    if (!m_editedByHand.contains(outage.id))
        m_editedByHand << outage.id;
    showDrafts();
    const auto [text, tone] = judge(outage, datesOf(outage));
    m_verdict->setStatus(outageText(outage) + ", " + spanText(datesOf(outage)) + ". " + text, tone);
}

std::pair<QString, Tone> ReschedulePage::judge(const Outage& outage, const Interval& dates) const {
    const RescheduleLimits limits = rescheduleLimits(desk().inputs(), outage);
    if (dates.start < limits.earliestStart)
        return {Text::tr("Too early: not before %1").arg(displayTime(limits.earliestStart)), Tone::Alarm};
    if (limits.latestEnd && dates.end > *limits.latestEnd)
        return {Text::tr("Too late: finish by %1").arg(displayTime(*limits.latestEnd)), Tone::Alarm};
    const DatesEffect effect = m_drafted ? effectOfDates(*m_drafted, outage, dates) : DatesEffect{};
    if (!effect.lowestMarginMw)
        return {};
    if (!effect.keepsMargin())
        return {Text::tr("%1 short").arg(formatMw(-*effect.lowestMarginMw)), Tone::Alarm};
    return {Text::tr("%1 to spare").arg(formatMw(*effect.lowestMarginMw)), Tone::Normal};
}

void ReschedulePage::showDrag(const QString& key, double shift) {
    const Outage* outage = findBy(m_outages, &Outage::id, key);
    if (!outage || !m_drafted)
        return;
    const Interval dates = draggedDates(*outage, shift);
    std::vector<double> margin = m_drafted->changeIfMovedMw(*outage, dates);
    std::transform(margin.begin(), margin.end(), m_drafted->marginMw().begin(), margin.begin(), std::plus());
    showMargin(margin);
    const auto [text, tone] = judge(*outage, dates);
    m_verdict->setStatus(outageText(*outage) + ", " + spanText(dates) + ". " + text, tone);
}

void ReschedulePage::showDrafts() {
    m_drafted = m_scheduled;
    for (const Outage& outage : m_outages)
        if (m_drafted && m_drafts.contains(outage.id))
            m_drafted->move(outage, datesOf(outage));
    ReportTable table{Text::tr("New dates"),
                      {{Text::tr("Outage")},
                       {Text::tr("Resource")},
                       {QStringLiteral("MW")},
                       {Text::tr("State")},
                       {Text::tr("New start")},
                       {Text::tr("Margin")},
                       {Text::tr("New end")},
                       {Text::tr("Finish by")}},
                      {},
                      Text::tr("No outage has been delayed or cancelled.")};
    const QString method = proposalReport(desk().inputs(), {}).paragraphs.join(u'\n');
    for (const Outage& outage : m_outages) {
        const bool isDraft = m_drafts.contains(outage.id);
        const bool hasDates = isDraft || outage.isInForce();
        const Interval dates = datesOf(outage);
        const bool isUnplaced = !hasDates && m_unplaced.contains(outage.id);
        const auto [margin, tone] =
            hasDates ? judge(outage, dates) : std::pair(QString(), isUnplaced ? Tone::Alarm : Tone::Normal);
        QString state = isDraft ? Text::tr("Draft") : Text::tr("Rescheduled");
        if (!hasDates)
            state = isUnplaced                               ? Text::tr("No dates fit")
                    : outage.status == OutageStatus::Delayed ? Text::tr("Needs new dates")
                                                             : Text::tr("Cancelled");
        const std::optional<Time> deadline = rescheduleLimits(desk().inputs(), outage).latestEnd;
        table.rows.push_back(
            {{outage.id, outage.resource, outageMw(desk().grid(), outage), state, hasDates ? Cell(dates.start) : Cell(),
              margin, hasDates ? Cell(dates.end) : Cell(), deadline ? Cell(*deadline) : Cell()},
             tone,
             outage.id,
             method});
    }
    m_table->setTable(std::move(table));
    m_verdict->setStatus(
        m_outages.empty()
            ? QString()
            : Text::tr("Drag an outage on the timeline to see the margin change. Nothing is saved until you accept."),
        Tone::Muted);
    m_datesButton->setEnabled(!m_outages.empty());
    m_acceptButton->setEnabled(!m_drafts.empty());
    m_acceptButton->setText(Text::tr("Accept dates (%1)…").arg(m_drafts.size()));
    showTimeline();
    showMargin(m_drafted ? m_drafted->marginMw() : std::vector<double>());
}

void ReschedulePage::showTimeline() {
    const Case& grid = desk().grid();
    PlotContent plot = emergencyPlot(grid, Text::tr("Delayed outages"));
    plot.whenEmpty = Text::tr("Outages appear here once they are delayed, to be dragged to new dates.");
    Time last = grid.settings.now;
    for (const Outage& outage : m_outages) {
        const bool isDraft = m_drafts.contains(outage.id);
        const Interval dates = datesOf(outage);
        PlotBlock block = outageBlock(grid, outage, static_cast<int>(plot.lanes.size()), dates,
                                      isDraft              ? Ink::Blue
                                      : outage.isInForce() ? Ink::Teal
                                                           : Ink::Slate,
                                      isDraft              ? Text::tr("Draft")
                                      : outage.isInForce() ? Text::tr("Rescheduled")
                                                           : Text::tr("Former dates"));
        block.isHollow = !isDraft && !outage.isInForce();
        block.isDraggable = true;
        plot.blocks.push_back(block);
        plot.lanes << outage.resource;
        last = std::max(last, dates.end);
        for (const OutageMove& move : followerMoves(grid, outage.id)) {
            const Outage& follower = *Fleet(grid).outage(move.outage);
            const Seconds shift = dates.start - lastMove(grid, outage.id)->start;
            plot.blocks.push_back(outageBlock(grid, follower, static_cast<int>(plot.lanes.size()),
                                              {move.start + shift, move.end + shift}, Ink::Violet, Text::tr("Linked")));
            plot.lanes << Text::tr("Branch %1").arg(follower.branch);
        }
    }
    plot.x.from = plotX(grid.settings.now);
    plot.x.to = plotX(last + Hours(7 * 24));
    m_timeline->setContent(std::move(plot));
}

void ReschedulePage::showMargin(const std::vector<double>& marginMw) {
    PlotContent plot = marginPlot(desk().grid(), Text::tr("Margin with these dates"));
    plot.whenEmpty = m_outages.empty() ? Text::tr("The margin over the weeks ahead appears with them.")
                                       : Text::tr("Working out the margin ahead…");
    plot.x = m_timeline->content().x;
    if (m_drafted) {
        const Horizon& horizon = m_drafted->horizon();
        addShortfall(plot, horizon, marginMw);
        plot.series.push_back(PlotSeries::hourly(Text::tr("Margin"), horizon, marginMw, Ink::Blue));
        for (int t = 0; t < horizon.hours && plot.markers.size() < 2; ++t)
            if (m_drafted->isAssumed(t))
                plot.markers.push_back({plotX(horizon.at(t)), Text::tr("Assumed from here"), true});
    }
    m_margin->setContent(std::move(plot));
}

void ReschedulePage::askForDates() {
    const Outage* selected = findBy(m_outages, &Outage::id, m_table->currentKey());
    const Outage outage = selected ? *selected : m_outages.front();
    FormDialog form(
        this, Text::tr("New dates"),
        Text::tr("%1 keeps its length of %2.").arg(outageText(outage), durationText(outage.end - outage.start)),
        Text::tr("Draft"));
    const TimeEdit* start = form.addTime(
        "start", Text::tr("New start"),
        std::max(datesOf(outage).start, ceilHour(rescheduleLimits(desk().inputs(), outage).earliestStart)));
    const QCheckBox* isPreferred =
        form.addFlag("preferred", Text::tr("The QSE prefers this: take the nearest start that fits"));
    std::optional<Time> chosen;
    const auto choose = [&]() -> Problems {
        chosen = start->time();
        if (!isPreferred->isChecked())
            return {};
        const Outcome<Proposal> nearest = proposeDates(desk().inputs(), {{outage.id}, chosen});
        chosen = nearest ? nearest->dates.front().start : std::nullopt;
        return nearest && !chosen ? Problems{Problem::badInput(Text::tr("No dates fit %1.").arg(outage.id))}
                                  : nearest.problems();
    };
    if (form.execChecked(choose))
        setDraft(outage, *chosen);
}

void ReschedulePage::accept() {
    std::vector<NewStart> starts;
    ReportTable table = m_table->model().table();
    std::erase_if(table.rows, [this](const ReportRow& row) { return !m_drafts.contains(row.key); });
    for (const ReportRow& row : table.rows)
        starts.push_back({row.key, m_drafts.at(row.key)});
    FormDialog form(this, Text::tr("Reschedule"),
                    Text::tr("Each outage below is approved for its new dates, with its linked outages. Dates that "
                             "leave an hour short need a reason."),
                    Text::tr("Reschedule"));
    form.addTable(table);
    const QLineEdit* reason = form.addText("reason", Text::tr("Reason (optional)"));
    const QLineEdit* agreed = form.addText("agreed_by", Text::tr("Agreed for the QSE by"));
    form.execStep(desk(), [&] {
        for (NewStart& next : starts)
            next.agreedBy = agreed->text();
        return rescheduleOutages(desk().inputs(), starts, reason->text());
    });
}

} // namespace nodal
