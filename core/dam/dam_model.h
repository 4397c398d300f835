#pragma once

#include "core/curves/asdc.h"
#include "core/dam/dam_result.h"
#include "core/dam/dam_rules.h"
#include "core/dam/point_factors.h"
#include "core/dam/stepped_asdc.h"
#include "core/market/commitment_model.h"
#include "core/model/cop.h"
#include "core/model/dam_tables.h"
#include "core/offers/offer_curve.h"
#include "core/rules/offer_rules.h"

namespace nodal {

// A Resource in an hour of the DAM.
struct DamUnitHour {
    OfferCurve curve;         // Over the unit's range. Empty where it offers no energy.
    std::vector<double> cuts; // Where the curve is split into blocks, its two ends included.
    double lslMw = 0;
    bool isChoice = false;            // The DAM decides whether it runs.
    bool holdsOffLineReserve = false; // Self-arranged, which keeps it out of the market.
    int unsoldColumn = -1;            // Energy below LSL that a self-committed unit does not sell.
};

// A side column that stands for a bid, in one hour or in a block of them.
struct BidColumn {
    int bid = 0;
    int column = 0;
    int firstHour = 0;
    int endHour = 0;
    double mwPerUnit = 1;
};

// A side column that stands for a step of a Resource's Ancillary Service Offer.
struct AsColumn {
    int column = 0;
    int resource = 0;
    int hour = 0;
    Service service = Service::RegUp;
    bool isOffLine = false;
};

// The DAM as the commitment engine's problem. Unit r is row r of the resources table, and product p is allServices[p].
//
// Every energy bid enters as demand, with a column that gives it up again at its price. The optimum is the one that
// maximises bid value less cost, but the objective stays the size of the day's costs, so its gap means something.
struct DamModel {
    explicit DamModel(const Inputs& given)
        : inputs(given), rules(given.rules.get<DamRules>()), terms(given.rules), sced(given.rules.get<ScedRules>()) {}

    Inputs inputs;
    DamRules rules;
    OfferTerms terms;
    ScedRules sced;
    Horizon horizon;
    RucPlan plan;
    CommitmentProblem problem;
    std::shared_ptr<const HourlyNetwork> network;
    std::vector<PointFactors> points;            // By hour.
    std::vector<std::vector<DamUnitHour>> units; // By Resource, then hour.
    std::vector<DamBid> bids;
    std::vector<std::optional<BidBar>> bars; // By bid.
    std::vector<BidColumn> bidColumns;
    std::vector<AsColumn> asColumns;
    std::map<std::pair<int, int>, SideRow> loadRooms; // By Load Resource and hour, until the model is complete.
    std::map<Service, DamService> services;
    std::map<std::pair<Service, int>, SteppedAsdc> demandCurves; // By service and hour, under co-optimisation.
    std::multimap<int, int> costColumns; // By Resource: the side columns that are part of its offered cost.
    bool estimatesOffers = false;
    bool bidsForecast = false;
    QStringList estimated; // Resources that take part with a curve estimated from their costs.

    // What a MW of the service is worth at most: its penalty factor, or under co-optimisation VOLL.
    double serviceCap(Service service) const;
    // Adds the column to the limit of a Load Resource that is On-Line. False where it is none.
    bool sharesLoadRoom(int resource, int hour, int column, double mw);
};

// The hours of the Operating Day that have a load forecast.
Outcome<Horizon> damHours(const Case& grid, QDate day);
Outcome<DamModel> damModel(const Inputs& inputs, const Horizon& horizon);

// The parts of damModel().
Outcome<Done> addDamServices(DamModel& model);
Outcome<Done> addDamBids(DamModel& model);
// Makes the unit's blocks from its cuts.
void applyCuts(const DamUnitHour& offer, UnitHour& hour);

// The MW that the column awards in each of its hours.
double awardedMw(const DamModel& model, const BidColumn& column, const Schedule& schedule);

} // namespace nodal
