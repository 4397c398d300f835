#pragma once

#include "widgets/trainer/drill_player.h"

#include <QWidget>

class QFormLayout;

namespace nodal {

class Banner;
class Plot;
class TableView;

// Makes or changes a drill: its words on the left, and its events on a timeline.
class AuthorPage : public QWidget {
public:
    AuthorPage(DrillPlayer& player, Desk& desk);

    // A bundled drill or a file.
    void open(const QString& nameOrPath);
    void startFromOpenCase();
    void onSaved(std::function<void(const QString& path)> tell) { m_tellSaved = std::move(tell); }

private:
    QWidget* makeForm();
    void addWords(QFormLayout& form);
    void addHoursAndMarks(QFormLayout& form);
    QWidget* makeEventPane();
    bool mayReplaceDraft();
    void setDraft(Drill drill);
    void noteEdit();
    void showEvents();
    void editEvent(int row);
    void shiftEvent(int row, Seconds shift);
    void takeReferenceFromRun();
    void checkDraft();
    void save();

    DrillPlayer& m_player;
    Desk& m_desk;
    Job m_job;
    Job m_trialJob;
    std::function<void(const QString&)> m_tellSaved;
    Drill m_drill;
    std::optional<Inputs> m_inputs; // The case after the setup. None until there is a draft.
    bool m_isUnsaved = false;
    std::vector<std::function<void()>> m_showers;
    Banner* m_banner;
    QWidget* m_body = nullptr;
    Plot* m_outlook;
    Plot* m_timeline;
    TableView* m_events;
};

} // namespace nodal
