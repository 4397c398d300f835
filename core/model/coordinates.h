#pragma once

#include "core/base/fields.h"

namespace nodal {

struct BusCoordinates {
    int bus = 0;
    double latitude = 0;
    double longitude = 0;
    QString substation;
    QString name;

    static constexpr const char* tableName = "coordinates";
    static void fields(auto& s, auto& v) {
        v("bus", s.bus, Field::key().refersTo("bus"));
        v("lat", s.latitude, Field::required().between(-90, 90));
        v("lon", s.longitude, Field::required().between(-180, 180));
        v("substation", s.substation);
        v("name", s.name);
    }
};

} // namespace nodal
