#include "widgets/map/map_layout.h"

#include "core/model/coordinates.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nodal {
namespace {

using Neighbours = std::vector<std::vector<int>>;

// Breadth first from `reached`; `visit(bus, from)` is called once for each bus that is newly found.
void spreadFrom(const Neighbours& neighbours, std::vector<int> reached, const std::function<void(int, int)>& visit) {
    std::vector<bool> isSeen(neighbours.size(), false);
    for (const int bus : reached)
        isSeen[bus] = true;
    for (size_t i = 0; i < reached.size(); ++i) {
        for (const int next : neighbours[reached[i]]) {
            if (isSeen[next])
                continue;
            isSeen[next] = true;
            visit(next, reached[i]);
            reached.push_back(next);
        }
    }
}

// A different small step for each bus, so that none hides another.
QPointF nudge(int bus, double size) {
    constexpr double goldenAngle = 2.399963;
    return size * QPointF(std::cos(goldenAngle * bus), std::sin(goldenAngle * bus));
}

// Four buses far from each other span two axes, and a bus lies on each by which end is fewer branches away.
std::vector<QPointF> byConnections(const Neighbours& neighbours) {
    std::array<std::vector<int>, 5> hops;
    std::vector<int> nearest(neighbours.size(), std::numeric_limits<int>::max());
    int pivot = static_cast<int>(std::max_element(neighbours.begin(), neighbours.end(),
                                                  [](const auto& a, const auto& b) { return a.size() < b.size(); }) -
                                 neighbours.begin());
    for (size_t i = 0; i < hops.size(); ++i) {
        hops[i].assign(neighbours.size(), 0);
        spreadFrom(neighbours, {pivot}, [&](int bus, int from) { hops[i][bus] = hops[i][from] + 1; });
        // The first search only finds an edge of the grid.
        for (size_t bus = 0; bus < nearest.size(); ++bus)
            nearest[bus] = i <= 1 ? hops[i][bus] : std::min(nearest[bus], hops[i][bus]);
        pivot = static_cast<int>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin());
    }
    std::vector<QPointF> places;
    places.reserve(neighbours.size());
    for (int bus = 0; bus < std::ssize(neighbours); ++bus)
        places.push_back(QPointF(hops[1][bus] - hops[2][bus], hops[3][bus] - hops[4][bus]) + nudge(bus, 0.45));
    return places;
}

} // namespace

std::vector<QPointF> busPlaces(const Case& grid) {
    if (!grid.network || grid.network->buses.empty())
        return {};
    Neighbours neighbours(grid.network->buses.size());
    for (const Branch& branch : grid.network->branches) {
        neighbours[branch.from].push_back(branch.to);
        neighbours[branch.to].push_back(branch.from);
    }
    const QHash<int, int> index = grid.network->busIndexByNumber();
    std::vector<int> placed;
    std::vector<QPointF> places(neighbours.size());
    QPointF middle;
    for (const BusCoordinates& row : grid.rows<BusCoordinates>()) {
        if (!index.contains(row.bus))
            continue;
        placed.push_back(index.value(row.bus));
        places[placed.back()] = {row.longitude, -row.latitude};
        middle += places[placed.back()];
    }
    if (placed.empty())
        return byConnections(neighbours);
    middle /= static_cast<double>(placed.size());
    for (QPointF& place : places)
        place = place.isNull() ? middle : place;
    spreadFrom(neighbours, placed, [&](int bus, int from) { places[bus] = places[from] + nudge(bus, 0.05); });
    for (QPointF& place : places)
        place.rx() *= std::cos(middle.y() * std::numbers::pi / 180);
    return places;
}

} // namespace nodal
