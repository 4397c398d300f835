#pragma once

#include "core/day/operating_day.h"
#include "core/ruc/ruc_result.h"
#include "core/sced/sced_run.h"

namespace nodal {

// Follows a day's SCED runs, and explains each stretch of unserved load against what RUC had scheduled.
class ShortageWatch {
public:
    // `forecast` is the case that RUC studied, and `actual` the one that SCED runs.
    ShortageWatch(const Case& forecast, const Case& actual, const std::vector<RucResult>& rucs)
        : m_forecast(forecast), m_actual(actual), m_rucs(rucs) {}

    void add(const ScedRun& run);
    const std::vector<DayShortage>& shortages() const { return m_shortages; }

private:
    void explain(const ScedRun& run, DayShortage& shortage) const;

    const Case& m_forecast;
    const Case& m_actual;
    const std::vector<RucResult>& m_rucs;
    std::vector<DayShortage> m_shortages;
};

} // namespace nodal
