#include "core/io/import/outage_import.h"

#include "core/base/text.h"
#include "core/model/outage.h"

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
        return table.time(preferred);
    return table.require(otherwise) ? table.time(otherwise) : std::nullopt;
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

} // namespace

void importUnplannedOutages(ImportJob& job) {
    std::vector<Outage> outages;
    job.eachReport([&](ErcotReport& report) {
        const auto spelt = [](const QString& name) { return QStringList{name, name + " UTC"}; };
        const int unit = report.requiredColumn({"Resource Unit Code"});
        const int type = report.requiredColumn({"Outage Type"});
        const int start = report.requiredColumn(spelt("Actual Outage Start"));
        const int plannedEnd = report.requiredColumn(spelt("Planned End Date"));
        const int actualEnd = report.column(spelt("Actual End Date"));
        const int reduction = report.requiredColumn({"Effective MW Reduction Due to Outage"});
        QHash<QString, int> uses;
        while (report.next()) {
            const std::optional<OutageType> kind = outageTypeIn(report, type);
            const std::optional<Time> from = firstTimeIn(report, start, start);
            const std::optional<Time> to = firstTimeIn(report, actualEnd, plannedEnd);
            const std::optional<double> mw = report.requiredNumber(reduction);
            const std::optional<QString> resource = job.resourceIn(report, unit);
            if (!kind || !from || !to || !mw || !resource || !hasLength(report, plannedEnd, *from, *to))
                continue;
            const QString id = numberedId(report.text(unit) + u'@' + isoTime(*from).left(16), uses);
            outages.push_back(
                {id, *resource, {}, *kind, OutageStatus::Approved, *from, *from, *to, std::max(0.0, *mw)});
        }
    });
    job.merge(std::move(outages));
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
