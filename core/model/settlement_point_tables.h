#pragma once

#include "core/base/fields.h"

namespace nodal {

enum class PointKind { ResourceNode, Hub, LoadZone };
inline Codes<PointKind> codesOf(PointKind /*tag*/) {
    return {{PointKind::Hub, "hub"}, {PointKind::LoadZone, "load_zone"}, {PointKind::ResourceNode, "resource_node"}};
}

// One bus of a hub or a Load Zone.
struct SettlementPointBus {
    QString point;
    PointKind kind = PointKind::Hub;
    int bus = 0;
    QString hubBus; // A hub's buses that share this name count together as one Hub Bus. Blank: each by itself.

    static constexpr const char* tableName = "settlement_points";
    static void fields(auto& s, auto& v) {
        v("point", s.point, Field::key());
        v("type", s.kind, Field::required());
        v("bus", s.bus, Field::key().refersTo("bus"));
        v("hub_bus", s.hubBus);
    }
    QString problem() const;
};

// While `bus` is dead it takes the LMP of another.
struct DeadBusAssignment {
    int bus = 0;
    int pricedAs = 0;

    static constexpr const char* tableName = "dead_bus_assignments";
    static void fields(auto& s, auto& v) {
        v("bus", s.bus, Field::key().refersTo("bus"));
        v("priced_as", s.pricedAs, Field::required().refersTo("bus"));
    }
};

} // namespace nodal
