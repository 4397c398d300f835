#include "core/outage/evaluation/ode.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/detail/cushion.h"
#include "core/outage/steps/scheduler.h"
#include "core/study/digest.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QtEndian>

#include <cmath>

namespace nodal {
namespace {

QString declarationMark(const Case& grid) {
    const std::vector<Declaration> versions = declarationVersions(grid);
    return versions.empty() ? QString() : isoTime(versions.front().at) + u'#' + QString::number(versions.back().number);
}

// Sums of decimal MW carry binary noise, which has no place in an answer.
double tidyMw(double mw) {
    return std::round(mw * 1e6) / 1e6 + 0.0;
}

QString digestOf(const Inputs& inputs, const Ranking& ranking, const Margins& margins) {
    const Case& grid = inputs.grid;
    // It detects change and guards nothing, so the quicker hash serves.
    QCryptographicHash hash(QCryptographicHash::Md5);
    QByteArray numbers;
    const auto add = [&numbers](qint64 number) {
        const qint64 bytes = qToLittleEndian(number);
        numbers.append(reinterpret_cast<const char*>(&bytes), sizeof bytes);
    };
    hash.addData(QJsonDocument(toJson(inputs.rules.get<OutageRules>()).toObject()).toJson());
    hash.addData(QJsonDocument(toJson(*grid.settings.emergency).toObject()).toJson());
    hash.addData(declarationMark(grid).toUtf8());
    for (const double margin : margins.marginMw())
        add(std::llround(margin * 1000));
    const QSet<QString> ranked = outageSet(outageIds(ranking.ranked));
    for (const Outage& outage : Fleet(grid).outages()) {
        if (!ranked.contains(outage.id) && (outage.branch.isEmpty() || !outage.isInForce()))
            continue;
        hash.addData(
            (outage.id + u'\n' + outage.resource + u'\n' + outage.branch + u'\n' + outage.linkedOutage).toUtf8());
        for (const Time time : {outage.submitted, outage.start, outage.end})
            add(time.time_since_epoch().count());
        add(std::llround(outage.mw.value_or(-1) * 1000));
    }
    hash.addData(numbers);
    return QString::fromLatin1(hash.result().toHex());
}

// The records of instructions are left out, since the tables that they bear on are taken as they stand.
QString evidenceDigest(const Inputs& inputs, QStringList tables, bool withInitialHours) {
    Inputs before{withoutInstructions(inputs.grid), inputs.rules};
    for (const char* record : {OutageDelay::tableName, OutageMove::tableName, ReplacedStatus::tableName})
        tables.removeAll(record);
    if (!withInitialHours) {
        std::vector<Resource> resources = before.grid.rows<Resource>();
        for (Resource& resource : resources)
            resource.initialH.reset();
        before.grid.set(std::move(resources));
    }
    return digestOfInputs(before, tables);
}

void noteLossesToWait(const Inputs& inputs, std::vector<RankedOutage> candidates, const Margins& margins,
                      OdeResult& result) {
    const WaitClocks clocks = waitClocksIfDeclared(inputs, result.at);
    for (const RankedOutage& entry : result.ranked)
        if (const Outage& outage = *Fleet(inputs.grid).outage(entry.outage);
            !entry.isRecall && outage.start <= clocks.earliestFor(outage))
            result.lostByWait << entry.outage;
    const QSet<QString> lost = outageSet(result.lostByWait);
    if (!lost.intersects(outageSet(result.selected)))
        return;
    std::erase_if(candidates, [&lost](const RankedOutage& entry) { return lost.contains(entry.outage); });
    result.afterWait = selectOutages(inputs.grid, candidates, margins);
}

} // namespace

QString odeBasis(const Inputs& inputs) {
    const Inputs before{withoutInstructions(inputs.grid), inputs.rules};
    const Outcome<Margins> margins = emergencyMargins(before.grid);
    if (!margins)
        return {};
    const Ranking ranking = rankOutages(before.grid, inputs.rules.get<OutageRules>(), RankOrder::Lifo,
                                        before.grid.settings.emergency->interval());
    return digestOf(before, ranking, *margins);
}

bool isOdeCurrent(const Inputs& inputs, const OdeResult& ode) {
    if (ode.basis != odeBasis(inputs))
        return false;
    // The clock carries each unit's hours on or off along with it.
    const bool isSameHour = floorHour(ode.at) == floorHour(inputs.grid.settings.now);
    return ode.evidenceBasis.isEmpty() ||
           ode.evidenceBasis.value(isSameHour ? 0 : 1) == evidenceDigest(inputs, ode.evidenceTables, isSameHour);
}

bool odeHasBegun(const Case& grid, const std::optional<OdeResult>& ode) {
    return ode && !ode->isPreview && ode->declaration == declarationMark(grid) && ode->at <= grid.settings.now;
}

Outcome<OdeResult> runOde(const Inputs& inputs, const OdeOptions& options, const Progress& progress) {
    const Case& grid = inputs.grid;
    const Outcome<Margins> margins = emergencyMargins(grid);
    if (!margins)
        return margins.problems();
    const auto rules = inputs.rules.get<OutageRules>();
    OdeResult result;
    result.order = options.order.value_or(rules.order);
    result.at = grid.settings.now;
    if (const std::optional<WaitClocks> clocks = waitClocks(inputs))
        result.earliestStart = clocks->earliest();
    result.isPreview = !result.earliestStart || result.at < *result.earliestStart;
    result.declaration = declarationMark(grid);

    Ranking ranking = rankOutages(grid, rules, result.order, grid.settings.emergency->interval());
    result.basis = instructedOutages(grid).isEmpty() ? digestOf(inputs, ranking, *margins) : odeBasis(inputs);
    result.ranked = std::move(ranking.ranked);
    result.excluded = std::move(ranking.excluded);
    result.instructionsBefore = static_cast<int>(Fleet(grid).delays().size());

    const QMap<QString, QString> spared = sparedOutages(grid);
    std::vector<RankedOutage> candidates;
    for (const RankedOutage& entry : result.ranked) {
        if (spared.contains(entry.outage))
            result.spared << entry.outage;
        else
            candidates.push_back(entry);
    }
    const Outcome<double> cushionMw = cushionFor(inputs, candidates, options, progress.part(0, 0));
    if (!cushionMw)
        return cushionMw.problems();
    result.cushionMw = *cushionMw;
    const Inputs cushioned = withCushion(inputs, result.cushionMw);
    const Margins sought = result.cushionMw > 0 ? *emergencyMargins(cushioned.grid) : *margins;
    result.selected = selectOutages(grid, candidates, sought);
    Warnings said;
    said.take(cushionMw);
    if (options.verifies) {
        Inputs watched = cushioned;
        const std::shared_ptr<const ReadLog> reads = watched.grid.logReads();
        Outcome<Verification> verified = verifySelection(watched, candidates, result.selected, sought, progress);
        if (!said.take(verified))
            return said.all();
        result.evidenceTables = reads->tables();
        for (const bool withInitialHours : {true, false})
            result.evidenceBasis << evidenceDigest(inputs, result.evidenceTables, withInitialHours);
        result.verification = *std::move(verified);
        result.selected = result.verification->selected;
    }

    if (result.isPreview)
        noteLossesToWait(inputs, candidates, sought, result);
    const OutageLinks links(grid);
    result.linked = links.withFollowers(result.selected).mid(result.selected.size());
    result.linkCycles = links.cycles();
    const std::vector<double>& before = margins->marginMw();
    std::vector<double> after = margins->marginMw(outageSet(result.selected));
    if (result.verification)
        std::ranges::transform(after, result.verification->lateMw, after.begin(), std::minus());
    result.shortfallBeforeMw = tidyMw(worstShortfallMw(before));
    result.shortfallAfterMw = tidyMw(worstShortfallMw(after));
    for (int t = 0; t < margins->horizon().hours; ++t) {
        const double load = margins->demandMw()[t];
        result.hours.push_back({margins->horizon().at(t), tidyMw(load),
                                tidyMw(before[t] + load + grid.settings.reserveTargetMw), tidyMw(before[t]),
                                tidyMw(after[t])});
    }
    return said.with(std::move(result));
}

} // namespace nodal
