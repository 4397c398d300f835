#include "core/io/ercot/detail/postings.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <numeric>
#include <unordered_map>

namespace nodal {
namespace {

struct Posting {
    bool isCorrection = false;
    Time time = Time::min();
    size_t source = 0;

    auto operator<=>(const Posting&) const = default; // NOLINT(modernize-use-nullptr): it takes the implied 0 for one
};

// "cdr.00012311.0000000000000000.20250503.003000123.LFCCONGESTNP3560.csv", on the file or on a zip around it.
std::optional<Time> timeInName(const QString& name) {
    static const QRegularExpression stamp(R"(^.*(?<!\d)(20\d{6})[._](\d\d)(\d\d)(\d\d)\d{0,3}(?!\d))");
    const QRegularExpressionMatch match = stamp.match(name);
    const QDate day = QDate::fromString(match.captured(1), "yyyyMMdd");
    if (!day.isValid() ||
        !QTime(match.captured(2).toInt(), match.captured(3).toInt(), match.captured(4).toInt()).isValid())
        return std::nullopt;
    return centralTime(day, match.captured(2).toInt(), match.captured(3).toInt()) + Seconds(match.captured(4).toInt());
}

// How long after its first hour such a forecast is posted. None for a report that does not roll forward.
std::optional<Hours> forecastLag(const QString& kind) {
    if (kind == u"wind_forecast" || kind == u"solar_forecast")
        return Hours(48);
    if (kind == u"load_forecast" || kind == u"outage_capacity" || kind == u"as_plan")
        return Hours(0);
    return std::nullopt;
}

Posting postingOfFile(const Source& source, size_t index, const Progress& progress) {
    Outcome<ErcotReport> report = ErcotReport::open(source, progress);
    Posting posting{report && (report->has("SPPCorrected") || report->has("MCPCCorrected")), Time::min(), index};
    const std::optional<Hours> lag = report ? forecastLag(report->kind()) : std::nullopt;
    if (const std::optional<Time> named = timeInName(source.name)) {
        posting.time = *named;
    } else if (lag) {
        posting.time = Time::max();
        while (report->next())
            posting.time = std::min(posting.time, report->start() + *lag);
    }
    return posting;
}

class LatestPostings {
public:
    void survey(const std::vector<Source>& sources, const Progress& progress) {
        for (size_t i = 0; i < sources.size() && !progress.cancelled(); ++i) {
            const Progress part = shareOf(progress, i, sources.size());
            m_files.push_back(postingOfFile(sources[i], i, part.part(0, 0)));
            Posting& newest = m_newest.emplace_back(m_files.back());
            Outcome<ErcotReport> report = ErcotReport::open(sources[i], part);
            while (report && report->next()) {
                const Posting posting = postingOfRow(*report, i);
                newest = report->rowsRead() == 1 ? posting : std::max(newest, posting);
                if (const std::optional<size_t> subject = report->subject())
                    m_latest[*subject] = std::max(m_latest[*subject], posting);
            }
        }
    }

    // Reports in two layouts share no subjects, and there the one that is read last stands.
    void sortOldestFirst(std::vector<size_t>& order) const {
        if (m_newest.size() == order.size())
            std::ranges::sort(order, {}, [this](size_t source) { return m_newest[source]; });
    }

    // Whatever replaces the report's present row.
    std::optional<Posting> replacement(ErcotReport& report, size_t source) const {
        const std::optional<size_t> subject = m_latest.empty() ? std::nullopt : report.subject();
        const auto latest = subject ? m_latest.find(*subject) : m_latest.end();
        if (latest == m_latest.end() || latest->second == postingOfRow(report, source))
            return std::nullopt;
        return latest->second;
    }

    bool isTie(const Posting& later, ErcotReport& report, size_t source) const {
        const Posting own = postingOfRow(report, source);
        return own.isCorrection == later.isCorrection && own.time == later.time;
    }

    static Progress shareOf(const Progress& progress, size_t index, size_t count) {
        return progress.part(static_cast<double>(index) / static_cast<double>(count),
                             static_cast<double>(index + 1) / static_cast<double>(count));
    }

private:
    Posting postingOfRow(ErcotReport& report, size_t source) const {
        Posting posting = m_files[source];
        posting.time = report.postedAt().value_or(posting.time);
        return posting;
    }

    std::vector<Posting> m_files;
    std::vector<Posting> m_newest;
    std::unordered_map<size_t, Posting> m_latest; // By subject.
};

bool hasRivals(const std::vector<Source>& sources) {
    if (sources.size() != 1)
        return true;
    const Outcome<ErcotReport> only = ErcotReport::open(sources.front());
    return only && only->hasPostings();
}

} // namespace

Problems readLatestPostings(const std::vector<Source>& sources, const std::function<void(ErcotReport&)>& read,
                            const Progress& progress) {
    LatestPostings postings;
    const double surveyShare = hasRivals(sources) ? 0.4 : 0;
    if (surveyShare > 0)
        postings.survey(sources, progress.part(0, surveyShare));
    std::vector<size_t> order(sources.size());
    std::iota(order.begin(), order.end(), 0);
    postings.sortOldestFirst(order);

    Problems problems;
    qint64 replaced = 0;
    Problems ties;
    for (size_t place = 0; place < order.size(); ++place) {
        if (progress.cancelled())
            return {Problem::cancelled()};
        const size_t index = order[place];
        Outcome<ErcotReport> report = ErcotReport::open(
            sources[index], LatestPostings::shareOf(progress.part(surveyShare, 1), place, order.size()));
        append(problems, report.problems());
        if (!report)
            continue;
        report->keepOnly([&] {
            const std::optional<Posting> later = postings.replacement(*report, index);
            replaced += later ? 1 : 0;
            if (later && ties.empty() && postings.isTie(*later, *report, index))
                ties.push_back(Problem::warning(
                    Text::tr(
                        "%1 has this row too, and nothing says which was posted later. It stands, as it comes later.")
                        .arg(sources[later->source].name),
                    report->name(), report->line()));
            return !later;
        });
        read(*report);
        append(problems, report->problems());
    }
    append(problems, ties);
    if (replaced > 0 && ties.empty())
        problems.push_back(Problem::warning(Text::tr("Rows left out because a later posting replaces them: %1.")
                                                .arg(formatNumber(static_cast<double>(replaced))),
                                            sources[order.front()].name));
    return problems;
}

} // namespace nodal
