#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

#include <array>

namespace nodal {

enum class Service { RegUp, RegDown, Rrs, Ecrs, NonSpin };
inline Codes<Service> codesOf(Service /*tag*/) {
    return {{Service::RegUp, "regup"},  {Service::RegDown, "regdown"}, {Service::RegDown, "regdn"},
            {Service::Rrs, "rrs"},      {Service::Ecrs, "ecrs"},       {Service::NonSpin, "nonspin"},
            {Service::NonSpin, "nspin"}};
}

inline constexpr std::array allServices{Service::RegUp, Service::RegDown, Service::Rrs, Service::Ecrs,
                                        Service::NonSpin};

template <class T>
struct ByService {
    std::array<T, allServices.size()> values{};

    T& operator[](Service service) { return values[static_cast<size_t>(service)]; }
    const T& operator[](Service service) const { return values[static_cast<size_t>(service)]; }
    bool operator==(const ByService&) const = default;

    static void fields(auto& s, auto& v) {
        v("regup", s.values[0]);
        v("regdown", s.values[1]);
        v("rrs", s.values[2]);
        v("ecrs", s.values[3]);
        v("nonspin", s.values[4]);
    }
};

// As the Protocols write it, in every language.
inline QString serviceName(Service service) {
    constexpr std::array names{"Reg-Up", "Reg-Down", "RRS", "ECRS", "Non-Spin"};
    return QString::fromLatin1(names.at(static_cast<size_t>(service)));
}

// The Ancillary Service Plan's quantity of one service for one hour.
struct AsPlanEntry {
    Time start;
    Service service = Service::RegUp;
    double mw = 0;

    static constexpr const char* tableName = "as_plan";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("service", s.service, Field::key());
        v("mw", s.mw, Field::required().between(0, 1e6));
    }
};

// An offer of one service by one Resource, which also says that the Resource is qualified to give it. Several rows for
// the same hours are steps of one offer, and their MW add up.
struct AsOffer {
    QString resource;
    Service service = Service::RegUp;
    std::optional<Time> start; // Blank at either end is open.
    std::optional<Time> end;
    double mw = 0;
    double price = 0;       // $/MW an hour.
    bool isOffLine = false; // Given without the unit running.

    static constexpr const char* tableName = "as_offers";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("service", s.service, Field::required());
        v("start", s.start);
        v("end", s.end);
        v("mw", s.mw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(0, 1e6));
        v("offline", s.isOffLine);
    }
    bool covers(Time time) const { return start.value_or(time) <= time && (!end || time < *end); }
};

// What an Energy Storage Resource can hold. Its charge and discharge limits are its LSL and HSL.
struct Storage {
    QString resource;
    double minSocMwh = 0;
    double maxSocMwh = 0;
    double initialSocMwh = 0;
    double roundTripEfficiency = 1; // Lost on charging.

    static constexpr const char* tableName = "storage";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("min_soc_mwh", s.minSocMwh, Field::optional().between(0, 1e7));
        v("max_soc_mwh", s.maxSocMwh, Field::required().between(0, 1e7));
        v("initial_soc_mwh", s.initialSocMwh, Field::required().between(0, 1e7));
        v("efficiency", s.roundTripEfficiency, Field::optional().between(0.1, 1));
    }
    QString problem() const;
};

} // namespace nodal
