#pragma once

#include "widgets/outages/outage_page.h"

namespace nodal {

class Plot;
class ReportView;
class StudyBar;

// A study's plots beside its report. It runs by itself when first shown, since there is nothing to set.
class OutageStudyPage : public OutagePage {
public:
    OutageStudyPage(Desk& desk, QString kind, const QString& runText);

    void refresh() override;
    void reset() override;
    bool runStudy() override;

protected:
    virtual QJsonValue options() const { return QJsonObject(); }
    virtual void showResult(const StudyRecord& record) = 0;

    Plot* m_firstPlot;
    Plot* m_secondPlot;
    ReportView* m_report;

private:
    QString m_kind;
    StudyBar* m_bar;
    int m_shownId = -1;
    std::optional<std::pair<int, QJsonValue>> m_lastAsked; // The session's revision, and the options.
};

// Risk against MW delayed, for the instructed and ticked outages.
class RiskPage : public OutageStudyPage {
public:
    explicit RiskPage(Desk& desk);

protected:
    QJsonValue options() const override;
    void showResult(const StudyRecord& record) override;
};

class ComparePage : public OutageStudyPage {
public:
    explicit ComparePage(Desk& desk);

protected:
    void showResult(const StudyRecord& record) override;
};

} // namespace nodal
