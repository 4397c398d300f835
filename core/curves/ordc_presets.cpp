#include "core/curves/ordc_presets.h"

#include "core/base/installation.h"
#include "core/base/json.h"

#include <QFile>

#include <algorithm>
#include <stdexcept>

namespace nodal {
namespace {

using MeanAndSigma = std::array<double, 2>;

struct OrdcHistoryFile {
    QDate ends;
    QDate blocksEnd;
    std::array<std::array<MeanAndSigma, 6>, 4> blocks{}; // By season from winter, then four-hour block from 22:00.
    std::vector<QJsonObject> changes;                    // Each has "from" and only the parameters that changed.

    static void fields(auto& s, auto& v) {
        v("ends", s.ends, Field::required());
        v("blocks_end", s.blocksEnd, Field::required());
        v("blocks", s.blocks, Field::required());
        v("changes", s.changes, Field::required());
    }
};

template <class T>
T installed(Outcome<T> outcome) {
    if (!outcome)
        throw std::runtime_error(describe(outcome.problems()).toStdString());
    return *std::move(outcome);
}

const OrdcHistoryFile& ordcHistoryFile() {
    static const OrdcHistoryFile history = [] {
        QFile file(dataPath("rules/history/ordc.json"));
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        return installed(fromJson<OrdcHistoryFile>(installed(parseJsonObject(bytes, file.fileName()))));
    }();
    return history;
}

} // namespace

const std::vector<OrdcPreset>& ordcPresets() {
    static const std::vector<OrdcPreset> presets = [] {
        std::vector<OrdcPreset> all;
        OrdcParameters curve;
        for (const QJsonObject& change : ordcHistoryFile().changes) {
            curve = installed(fromJson(change, curve));
            const QDate from = installed(fromJson<QDate>(change.value("from")));
            all.push_back({from, curve, from < ordcHistoryFile().blocksEnd});
        }
        return all;
    }();
    return presets;
}

OrdcParameters nearestHistoricalOrdc(Time time) {
    const WallClock clock = wallClock(time);
    const std::vector<OrdcPreset>& presets = ordcPresets();
    const OrdcPreset& preset = *std::prev(std::partition_point(
        presets.begin() + 1, presets.end(), [&](const OrdcPreset& later) { return later.from <= clock.date; }));
    OrdcParameters curve = preset.curve;
    if (preset.variesByHour) {
        const auto season = static_cast<size_t>(clock.date.month() % 12 / 3);
        const auto block = static_cast<size_t>((clock.sinceMidnight / Hours(1) + 2) % 24 / 4);
        const MeanAndSigma& pair = ordcHistoryFile().blocks.at(season).at(block);
        curve.muMw = pair[0];
        curve.sigmaMw = pair[1];
    }
    return curve;
}

std::optional<OrdcParameters> historicalOrdc(Time time) {
    const QDate day = operatingDay(time);
    if (day < ordcPresets().front().from || day >= ordcHistoryFile().ends)
        return std::nullopt;
    return nearestHistoricalOrdc(time);
}

} // namespace nodal
