#include "core/model/network.h"

#include "core/base/text.h"

#include <algorithm>
#include <numeric>

namespace nodal {

QHash<int, int> Network::busIndexByNumber() const {
    QHash<int, int> index;
    index.reserve(static_cast<qsizetype>(buses.size()));
    for (size_t i = 0; i < buses.size(); ++i)
        index.insert(buses[i].number, static_cast<int>(i));
    return index;
}

int Network::branchIndex(const QString& name) const {
    const int row = name.toInt();
    return row >= 1 && static_cast<size_t>(row) <= branches.size() ? row - 1 : -1;
}

QString Network::branchEnds(int branch) const {
    const auto label = [this](int bus) {
        return buses[bus].name.isEmpty() ? QString::number(buses[bus].number) : buses[bus].name;
    };
    return Text::tr("%1 to %2").arg(label(branches[branch].from), label(branches[branch].to));
}

double NetworkGenerator::dollarsPerHourAt(double mw) const {
    const std::vector<double>& points = costPointsMw;
    const std::vector<double>& dollars = costPointsDollarsPerHour;
    if (points.empty())
        return std::accumulate(costPolynomial.rbegin(), costPolynomial.rend(), 0.0,
                               [mw](double sum, double term) { return sum * mw + term; });
    if (points.size() == 1)
        return dollars.front();
    const auto i = static_cast<size_t>(std::lower_bound(points.begin() + 1, points.end() - 1, mw) - points.begin());
    const double width = points[i] - points[i - 1];
    return dollars[i - 1] + (width > 0 ? (dollars[i] - dollars[i - 1]) * (mw - points[i - 1]) / width : 0);
}

} // namespace nodal
