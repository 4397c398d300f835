#pragma once

#include "core/base/outcome.h"

#include <QHash>
#include <QStringList>

#include <map>
#include <span>
#include <string_view>

namespace nodal {

// A number, a matrix, a string or a cell array of strings.
struct MatlabValue {
    struct Row {
        size_t first = 0;
        size_t count = 0;
        qint64 line = 0;
    };

    qint64 line = 0;
    std::vector<double> numbers;
    std::vector<Row> rows;
    QStringList strings;

    std::span<const double> operator[](const Row& row) const {
        return std::span(numbers).subspan(row.first, row.count);
    }
};

// By name, without the structure's: "bus" for mpc.bus.
using MatlabFile = std::map<QString, MatlabValue>;

// Reads the part of MATLAB that data files use: plain assignments of literals, which may use the named `constants`. Any
// other statement could change the data, so it is refused by line.
Outcome<MatlabFile> parseMatlab(std::string_view text, const QString& file,
                                const QHash<QString, double>& constants = {});

} // namespace nodal
