#pragma once

#include "widgets/ruc/ruc_bench.h"

class QSlider;

namespace nodal {

class HourlyNetwork;
class NetworkMap;

// The study's flows on the map at the time cursor; before any study, the outages alone.
class RucMapPane : public Page {
public:
    explicit RucMapPane(const RucBench& bench);

protected:
    void refresh() override;

private:
    void showStudy();
    Horizon horizon() const;
    void showHour();

    StudyWatch<RucStudy> m_study;
    NetworkMap* m_map;
    TableView* m_table;
    QSlider* m_slider;
    Job* m_job;
    std::shared_ptr<const HourlyNetwork> m_network; // Of the study, once a job has made it.
};

} // namespace nodal
