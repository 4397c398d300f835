#pragma once

#include "core/io/import/import_job.h"

// ERCOT's market results, into the tables that settlement reads.
namespace nodal {

// Reports of the kinds rt_prices, dam_prices, point_prices and dam_as_prices.
void importMarketPrices(ImportJob& job);
// Kind crr_results.
void importCrrResults(ImportJob& job);
// Kind dam_gen_resource: each Resource's Settlement Point, start-up and minimum-energy offers, and awards.
void importDamAwards(ImportJob& job);

} // namespace nodal
