#include "core/model/network.h"

#include "core/base/text.h"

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

} // namespace nodal
