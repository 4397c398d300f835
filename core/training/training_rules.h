#pragma once

#include "core/study/inputs.h"

namespace nodal {

// resources/rules/training.json says what each parameter is.
struct TrainingRules {
    double watchPrcMw = 0;
    double eea1PrcMw = 0; // From the curves' rules, so not among the fields.
    double eea2PrcMw = 0;
    double eea3PrcMw = 0;
    double deadbandMw = 0;
    int eeaDelayMinutes = 0;
    double shedBlockMw = 0;
    double ersMw = 0;
    double loadResourceMw = 0;
    int rucEveryHours = 0;
    int rucLookAheadHours = 0;
    int calmScedMinutes = 0;
    double loadNoise = 0;
    double ersHours = 0;
    double relayPrcShare = 0;
    double relayLoadShare = 0;

    static constexpr const char* topic = "training";
    static void fields(auto& s, auto& v) {
        constexpr Field amount = Field::required().between(0, 1e5);
        v("watch_prc_mw", s.watchPrcMw, Field::required().between(1, 1e5));
        v("eea2_prc_mw", s.eea2PrcMw, amount);
        v("eea3_prc_mw", s.eea3PrcMw, amount);
        v("deadband_mw", s.deadbandMw, amount);
        v("eea_delay_minutes", s.eeaDelayMinutes, Field::required().between(0, 240));
        v("shed_block_mw", s.shedBlockMw, Field::required().between(1, 1e4));
        v("ers_mw", s.ersMw, amount);
        v("load_resource_mw", s.loadResourceMw, amount);
        v("ruc_every_hours", s.rucEveryHours, Field::required().between(1, 24));
        v("ruc_look_ahead_hours", s.rucLookAheadHours, Field::required().between(2, 72));
        v("calm_sced_minutes", s.calmScedMinutes, Field::required().between(5, 60));
        v("load_noise", s.loadNoise, Field::required().between(0, 0.05));
        v("ers_hours", s.ersHours, Field::required().between(0, 336));
        v("relay_prc_share", s.relayPrcShare, Field::required().between(0, 1));
        v("relay_load_share", s.relayLoadShare, Field::required().between(0, 1));
    }
    double eeaPrcMw(int level) const { return level == 1 ? eea1PrcMw : level == 2 ? eea2PrcMw : eea3PrcMw; }
};

// The levels suit a system of ERCOT's size. Where the case's reserve target is under the watch level, every MW figure
// shrinks in that proportion, or a small system would never be out of an emergency.
TrainingRules trainingRules(const Inputs& inputs);

} // namespace nodal
