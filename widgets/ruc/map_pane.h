#pragma once

#include "widgets/ruc/ruc_pane.h"

class QSlider;

namespace nodal {

class HourlyNetwork;
class NetworkMap;

// The study's flows on the map at the time cursor; before any study, the outages alone.
class RucMapPane : public RucPane {
public:
    explicit RucMapPane(Desk& desk);

protected:
    void showStudy() override;
    void showCase() override;

private:
    Horizon horizon() const;
    void showHour();

    NetworkMap* m_map;
    TableView* m_table;
    QSlider* m_slider;
    Job* m_job;
    std::shared_ptr<const HourlyNetwork> m_network; // Of the study, once a job has made it.
};

} // namespace nodal
