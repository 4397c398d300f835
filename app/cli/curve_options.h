#pragma once

#include "app/cli/invocation.h"
#include "core/curves/variants.h"

// What the curve commands share: options that change a variant, and inputs where the case may be left out.
namespace nodal::cli {

// The first argument's case or session. With none, an empty case under --rules, or else under rtc.
Outcome<Inputs> curveInputs(Invocation& call);

// --date, --variant and one option for each parameter of the curve.
std::vector<Option> ordcOptions();
// Whether any of them was given.
bool choosesOrdc(const Invocation& call);
// `base`, or the curve that --date or --variant names, with the parameters that were given.
OrdcVariant chosenOrdc(Invocation& call, const Case& grid, OrdcVariant base);

// --variant, the AS Plan and the parameters of the method.
std::vector<Option> asdcOptions();
// `planField` says whether each quantity of the plan is required where no variant is named.
AsdcVariant chosenAsdc(Invocation& call, const Case& grid, AsdcVariant base, const Field& planField = {});

std::vector<Option> joinedOptions(std::vector<Option> first, const std::vector<Option>& second);

} // namespace nodal::cli
