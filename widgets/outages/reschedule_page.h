#pragma once

#include "core/outage/steps/reschedule.h"
#include "widgets/common/page.h"
#include "widgets/common/study_watch.h"

class QPushButton;

namespace nodal {

class Plot;
class StatusLabel;
class StudyBar;
class TableView;

// New dates for delayed outages. Proposed and dragged dates are drafts until they are accepted.
class ReschedulePage : public Page {
public:
    explicit ReschedulePage(Desk& desk);

    void refresh() override;
    void reset() override;
    StudyBar& bar() const { return *m_bar; }
    bool hasDrafts() const { return !m_drafts.empty(); }
    // Asks to put the drafts in force.
    void accept();

private:
    Interval datesOf(const Outage& outage) const;
    Interval draggedDates(const Outage& outage, double shift) const;
    void loadOutlook();
    void setDraft(const Outage& outage, Time start);
    void showDrag(const QString& key, double shift);
    void showDrafts();
    void showTimeline();
    void showMargin(const std::vector<double>& marginMw);
    // What is wrong with these dates, or else the margin that they leave.
    std::pair<QString, Tone> judge(const Outage& outage, const Interval& dates) const;
    void askForDates();

    StudyBar* m_bar;
    TableView* m_table;
    Plot* m_timeline;
    Plot* m_margin;
    StatusLabel* m_verdict;
    QPushButton* m_datesButton;
    QPushButton* m_acceptButton;

    Job m_outlookJob;
    int m_revision = 0; // Of the case that the outlook is for.
    StudyWatch<RescheduleStudy> m_proposal{desk()};
    std::vector<Outage> m_outages;
    std::map<QString, Time> m_drafts;
    QStringList m_editedByHand;
    QStringList m_unplaced; // The proposal found no dates.
    std::optional<Margins> m_scheduled;
    std::optional<Margins> m_drafted; // With the drafts in force.
};

} // namespace nodal
