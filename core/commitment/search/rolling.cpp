#include "core/commitment/search/rolling.h"

#include "core/commitment/program/window.h"
#include "core/commitment/search/first_schedule.h"
#include "core/commitment/search/pricing.h"
#include "core/commitment/search/whole.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr int mostHoursAtOnce = 50;
constexpr int strideHours = 24;
constexpr int mostPlantHoursToDive = 100'000;

// Those in hours [first, end), moved `by` hours.
Cuts movedCuts(const Cuts& cuts, int first, int end, int by) {
    Cuts moved;
    for (const Cut& cut : cuts) {
        if (cut->hour() < first || cut->hour() >= end)
            continue;
        LimitCut copy = *cut;
        for (WatchedLimit& member : copy.members)
            member.hour += by;
        moved.push_back(std::make_shared<const LimitCut>(std::move(copy)));
    }
    return moved;
}

class Roller {
public:
    Roller(const Context& context, Incumbent& incumbent, const std::vector<OnByHour>& earlierOn)
        : m_context(context), m_model(context.model), m_incumbent(incumbent), m_earlierOn(earlierOn),
          m_schedule(m_model.emptySchedule()), m_root{{std::vector<double>(m_model.rows.size())}} {
        m_root.plans.resize(m_model.plants.size());
    }

    Opening run(const Progress& progress) {
        const int aheadHours = m_model.hasNetwork() ? 6 : 12;
        const double hours = m_model.hours();
        for (int first = 0, end = 0; end < m_model.hours(); first += strideHours) {
            end = std::min(m_model.hours(), first + strideHours + aheadHours);
            const int nextHour = end < m_model.hours() ? first + strideHours : end;
            if (!solveWindow(windowOf(m_model.problem, m_schedule, first, end - first), nextHour - first,
                             progress.part(first / hours, nextHour / hours)))
                return {};
            if (end < m_model.hours())
                m_incumbent.keepFinishedHours(m_schedule, nextHour);
        }
        m_incumbent.raiseBound(lagrangianBound(m_context, m_root.duals));
        m_incumbent.setRelaxed(m_root.duals, m_root.tightCuts);
        // A window cannot see a forced hour far beyond it, and so may have left a plant unable to meet it.
        if (!m_incumbent.offer(m_schedule))
            offerPatterns(m_context, m_incumbent, nearestPatterns(m_model, onOf(m_schedule)));
        return std::move(m_root);
    }

private:
    bool solveWindow(const Window& window, int decidedHours, const Progress& progress) {
        const int first = window.firstHour;
        const Model model(window.problem);
        const Context context{model, m_context.deadline, m_context.threads};
        const CommitmentOptions options{.gap = m_incumbent.gapWanted()};
        Incumbent best(context, options);
        best.addCuts(movedCuts(m_incumbent.cuts(), first, first + model.hours(), -first));
        std::vector<OnByHour> earlierOn = m_earlierOn;
        for (OnByHour& on : earlierOn)
            on.erase(on.begin(), on.begin() + std::min<std::ptrdiff_t>(first, std::ssize(on)));
        const bool isHuge = m_model.plantCount() * m_model.hours() > mostPlantHoursToDive;
        const Depth depth = isHuge || !earlierOn.empty() ? Depth::Rounded : Depth::Dived;
        const Opening root = findFirstSchedule(context, best, nearestPatterns(model, earlierOn), depth, progress);
        if (!best.exists())
            return false;
        writeWindow(window, best.schedule(), m_schedule);
        m_incumbent.addCuts(movedCuts(best.cuts(), 0, model.hours(), first));
        keepPrices(window, model, root, decidedHours);
        return true;
    }

    void keepPrices(const Window& window, const Model& model, const Opening& root, int decidedHours) {
        const int first = window.firstHour;
        const std::vector<double>& from = root.duals.rows;
        std::vector<double>& to = m_root.duals.rows;
        for (int hour = 0; hour < decidedHours; ++hour) {
            for (int product = -1; product < model.products(); ++product)
                to[m_model.reserveRow(product, first + hour)] = from[model.reserveRow(product, hour)];
        }
        for (int row = 0; row < std::ssize(window.rows); ++row) {
            double& dual = to[m_model.sideRow(window.rows[row].index)];
            if (window.rows[row].hour < decidedHours && std::abs(from[model.sideRow(row)]) > std::abs(dual))
                dual = from[model.sideRow(row)];
        }
        for (const auto& [cut, price] : root.duals.cuts)
            for (const Cut& moved : movedCuts({cut}, 0, decidedHours, first))
                m_root.duals.cuts.push_back({moved, price});
        const Cuts tight = movedCuts(root.tightCuts, 0, decidedHours, first);
        m_root.tightCuts.insert(m_root.tightCuts.end(), tight.begin(), tight.end());
        m_root.typicalPrice = root.typicalPrice;
    }

    const Context& m_context;
    const Model& m_model;
    Incumbent& m_incumbent;
    const std::vector<OnByHour>& m_earlierOn;
    Schedule m_schedule;
    Opening m_root;
};

} // namespace

bool isWorthRolling(const Model& model) {
    return model.hours() > mostHoursAtOnce;
}

Opening rollFirstSchedule(const Context& context, Incumbent& incumbent, const std::vector<OnByHour>& earlierOn,
                          const Progress& progress) {
    return Roller(context, incumbent, earlierOn).run(progress);
}

} // namespace nodal::engine
