#include "core/io/import/outage_import.h"

#include "core/base/text.h"
#include "core/model/outage.h"
#include "core/model/resource.h"

#include <numeric>

namespace nodal {
namespace {

// By the start of the word, since ERCOT writes both "Apprv" and "Approved".
template <class Enum>
std::optional<Enum> byPrefix(TableReader& table, int column, const Codes<Enum>& prefixes) {
    const QString word = headerKey(table.requiredText(column));
    QStringList known;
    for (const auto& [value, prefix] : prefixes) {
        if (word.startsWith(QLatin1String(prefix), Qt::CaseInsensitive))
            return value;
        known << prefix;
    }
    if (!table.raw(column).empty())
        table.fail(column, notOneOf(table.text(column), known));
    return std::nullopt;
}

// An extension, or a switching action, was not planned, so it can no more be delayed than a forced outage can.
std::optional<OutageType> outageTypeIn(TableReader& table, int column) {
    using T = OutageType;
    static const Codes<T> types{{T::Planned, "PL"},         {T::Planned, "OP"},        {T::Planned, "SM"},
                                {T::Planned, "Simple"},     {T::Maintenance, "M1"},    {T::Maintenance, "M2"},
                                {T::Maintenance, "M3"},     {T::Maintenance, "Maint"}, {T::Forced, "FR"},
                                {T::Forced, "FE"},          {T::Forced, "Forced"},     {T::Forced, "UE"},
                                {T::Forced, "Unavoidable"}, {T::Forced, "RS"},         {T::Forced, "Remedial"}};
    return byPrefix(table, column, types);
}

std::optional<OutageStatus> outageStatusIn(TableReader& table, int column) {
    using S = OutageStatus;
    static const Codes<S> statuses{{S::Accepted, "Acc"},    {S::Approved, "Appr"},  {S::Approved, "Activ"},
                                   {S::Approved, "Ext"},    {S::Approved, "Compl"}, {S::Received, "Rec"},
                                   {S::Received, "Study"},  {S::Received, "Prop"},  {S::Rejected, "Rej"},
                                   {S::Withdrawn, "Withd"}, {S::Cancelled, "Canc"}};
    return byPrefix(table, column, statuses);
}

std::optional<Time> firstTimeIn(TableReader& table, int preferred, int otherwise) {
    if (!table.isBlank(preferred))
        return table.timeOrFirst(preferred);
    return table.require(otherwise) ? table.timeOrFirst(otherwise) : std::nullopt;
}

bool hasLength(TableReader& table, int column, Time start, Time end) {
    if (end <= start)
        table.warn(column, Text::tr("The outage does not end after it starts, so it is left out."));
    return end > start;
}

// "A", then "A/2", "A/3".
QString numberedId(const QString& id, QHash<QString, int>& uses) {
    const int use = ++uses[id];
    return use == 1 ? id : id + u'/' + QString::number(use);
}

// Each row says what its unit can still give, so rows that overlap do not add up: the deepest keeps every hour that it
// touches, and the others what is left of their time.
std::vector<Outage> deepestOnly(std::vector<Outage> rows) {
    const auto rank = [](const Outage& row) {
        return std::tuple(-row.mw.value_or(1e9), row.start, row.start - row.end, row.type);
    };
    std::ranges::sort(rows, {}, rank);
    std::vector<Outage> kept;
    for (const Outage& row : rows) {
        std::vector<Interval> left{row.interval()};
        for (const Outage& deeper : kept) {
            const Interval taken = Horizon::covering(deeper.interval()).interval();
            for (const Interval& span : std::exchange(left, {}))
                for (const Interval part : {Interval{span.start, std::min(span.end, taken.start)},
                                            Interval{std::max(span.start, taken.end), span.end}})
                    if (part.start < part.end)
                        left.push_back(part);
        }
        for (const Interval& span : left) {
            kept.push_back(row);
            kept.back().start = span.start;
            kept.back().end = span.end;
        }
    }
    return kept;
}

struct UnitOutages {
    std::vector<Outage> rows;
    bool statesAvailability = false;
};

void readUnplannedOutages(ImportJob& job, ErcotReport& report, std::map<QString, UnitOutages>& units) {
    const auto spelt = [](const QString& name) { return QStringList{name, name + " UTC"}; };
    const int unit = report.requiredColumn({"Resource Unit Code"});
    const int type = report.requiredColumn({"Outage Type"});
    const int start = report.requiredColumn(spelt("Actual Outage Start"));
    const int plannedEnd = report.requiredColumn(spelt("Planned End Date"));
    const int actualEnd = report.column(spelt("Actual End Date"));
    const int reduction = report.requiredColumn({"Effective MW Reduction Due to Outage"});
    const int maximum = report.column({"Available MW Maximum"});
    const int during = report.column({"Available MW During Outage"});
    const QHash<QString, int> index = indexBy(job.grid.rows<Resource>(), &Resource::name);
    while (report.next()) {
        const std::optional<OutageType> kind = outageTypeIn(report, type);
        const std::optional<Time> from = firstTimeIn(report, start, start);
        const std::optional<Time> to = firstTimeIn(report, actualEnd, plannedEnd);
        std::optional<double> mw = report.requiredNumber(reduction);
        const std::optional<QString> resource = job.resourceIn(report, unit);
        if (!kind || !from || !to || !mw || !resource || !hasLength(report, plannedEnd, *from, *to))
            continue;
        // A Resource that was sized from telemetry may show the derate already. One that a turbine is mapped to is
        // larger.
        const bool isItself = resource->compare(report.text(unit), Qt::CaseInsensitive) == 0;
        const std::optional<double> sizeMw =
            isItself ? job.grid.rows<Resource>()[index[*resource]].hslMw : report.number(maximum);
        const std::optional<double> leftMw = report.number(during);
        if (sizeMw && leftMw)
            mw = *sizeMw - *leftMw;
        UnitOutages& found = units[report.text(unit)];
        found.statesAvailability = found.statesAvailability || leftMw;
        found.rows.push_back({report.text(unit) + u'@' + isoTime(*from).left(16),
                              *resource,
                              {},
                              *kind,
                              OutageStatus::Approved,
                              *from,
                              *from,
                              *to,
                              std::max(0.0, *mw)});
    }
}

} // namespace

void importUnplannedOutages(ImportJob& job) {
    std::map<QString, UnitOutages> units;
    job.eachReport([&](ErcotReport& report) { readUnplannedOutages(job, report, units); });
    QSet<QString> reported;
    for (const auto& unit : units)
        for (const Outage& row : unit.second.rows)
            reported << row.id;
    // What earlier reports said of these units is either replaced, or weighed together with the new rows.
    std::vector<Outage> outages;
    for (Outage old : job.grid.filed<Outage>()) {
        const qsizetype mark = old.id.lastIndexOf(u'@');
        const auto unit = mark < 0 ? units.end() : units.find(old.id.left(mark));
        if (unit == units.end()) {
            outages.push_back(old);
            continue;
        }
        old.id.truncate(old.id.indexOf(u'/', mark) < 0 ? old.id.size() : old.id.indexOf(u'/', mark));
        if (!reported.contains(old.id))
            unit->second.rows.push_back(old);
    }
    const auto untouched = std::ssize(outages);
    QHash<QString, int> uses;
    QStringList overlapping;
    for (const auto& [name, unit] : units) {
        const std::vector<Outage> rows = unit.statesAvailability ? deepestOnly(unit.rows) : unit.rows;
        const auto length = [](Seconds sum, const Outage& row) { return sum + (row.end - row.start); };
        if (std::accumulate(rows.begin(), rows.end(), Seconds(0), length) !=
            std::accumulate(unit.rows.begin(), unit.rows.end(), Seconds(0), length))
            overlapping << name;
        for (Outage row : rows) {
            row.id = numberedId(row.id, uses);
            outages.push_back(std::move(row));
        }
    }
    job.imported.push_back(
        std::make_shared<TypedTable<Outage>>(std::vector(outages.begin() + untouched, outages.end())));
    job.grid.set(std::move(outages));
    if (!overlapping.isEmpty())
        job.note(Text::tr("Where a unit's outages overlap, the least that is said to be available stands: %1.")
                     .arg(listSome(overlapping)));
}

void importOutageScheduler(ImportJob& job) {
    std::vector<Outage> outages;
    job.eachReport([&](ErcotReport& report) {
        const int id = report.requiredColumn({"OutageIdentifier"});
        const int equipment = report.requiredColumn({"EquipmentName"});
        const int type = report.requiredColumn({"OutageType"});
        const int status = report.requiredColumn({"OutageStatus"});
        const int submitted = report.requiredColumn({"SubmitTime"});
        const int plannedStart = report.requiredColumn({"PlannedStartDate"});
        const int plannedEnd = report.requiredColumn({"PlannedEndDate"});
        const int actualStart = report.column({"ActualStartDate"});
        const int actualEnd = report.column({"ActualEndDate"});
        const int group = report.column({"GroupLabel"});
        QHash<QString, int> uses;
        QHash<QString, QString> firstOfGroup;
        while (report.next()) {
            const QString identifier = report.requiredText(id);
            const std::optional<OutageType> kind = outageTypeIn(report, type);
            const std::optional<OutageStatus> state = outageStatusIn(report, status);
            const std::optional<Time> sent = firstTimeIn(report, submitted, submitted);
            const std::optional<Time> from = firstTimeIn(report, actualStart, plannedStart);
            const std::optional<Time> to = firstTimeIn(report, actualEnd, plannedEnd);
            // Transmission equipment is mapped to a branch's number.
            const QString mapped = job.mappedName(report.text(equipment));
            const bool isBranch = job.grid.network && job.grid.network->branchIndex(mapped) >= 0;
            const std::optional<QString> resource = isBranch ? QString() : job.resourceIn(report, equipment);
            if (!kind || !state || !sent || !from || !to || !resource || !hasLength(report, plannedEnd, *from, *to))
                continue;
            const QString name = numberedId(identifier, uses);
            const QString label = report.isBlank(group) ? identifier : report.text(group);
            outages.push_back({name, *resource, isBranch ? mapped : QString(), *kind, *state, *sent, *from, *to,
                               std::nullopt, firstOfGroup.value(label)});
            firstOfGroup.insert(label, firstOfGroup.value(label, name));
        }
    });
    // The export knows nothing of exemptions, so one that the case records is kept.
    const QHash<QString, int> present = indexBy(job.grid.filed<Outage>(), &Outage::id);
    for (Outage& outage : outages)
        outage.isExempt = present.contains(outage.id) && job.grid.filed<Outage>()[present[outage.id]].isExempt;
    job.merge(std::move(outages));
}

} // namespace nodal
