#include "core/settlement/charges/crr_auction.h"

#include "core/base/text.h"
#include "core/model/crr.h"
#include "core/settlement/charges/calculations.h"

#include <set>

namespace nodal {
namespace {

// The share of the clearing price that the holder pays.
double pricingFactor(const Crr& crr, const SettlementRules& rules) {
    if (crr.side != CrrSide::PreAssigned)
        return 1;
    if (crr.hasRefund)
        return 0;
    if (crr.kind == CrrKind::Obligation && crr.price <= 0)
        return 1;
    const auto& factors = crr.kind == CrrKind::Option ? rules.pcrrOptionFactors : rules.pcrrObligationFactors;
    for (const Category technology : {crr.technology.value_or(Category::Other), Category::Other})
        if (const auto found = factors.find(technology); found != factors.end())
            return found->second;
    return 1;
}

Determinant determinantOf(const Crr& crr) {
    using D = Determinant;
    const auto kind = static_cast<size_t>(crr.kind);
    if (crr.side == CrrSide::PreAssigned)
        return crr.kind == CrrKind::Option ? D::PcrrOption : D::PcrrObligation;
    return crr.side == CrrSide::Sell
               ? std::array{D::ObligationSale, D::OptionSale, D::FlowgateSale}.at(kind)
               : std::array{D::ObligationPurchase, D::OptionPurchase, D::FlowgatePurchase}.at(kind);
}

Figure crrWorkings(const Crr& crr, const Exact& mw, double factor, int hours) {
    const QString kind = codeOf(crr.kind);
    const bool isPcrr = crr.side == CrrSide::PreAssigned;
    const bool isSale = crr.side == CrrSide::Sell;
    const QString quantity = isPcrr ? "PCRR" + kind : kind + (isSale ? "S" : "P");
    Figure workings{{},
                    0,
                    QStringLiteral("%1PR × %2 × HOURS").arg(kind, quantity),
                    isSale ? "7.5.6.1" : "7.5.6.2",
                    {{kind + "PR", crr.price},
                     {quantity, mw.toDouble()},
                     {"HOURS", static_cast<double>(hours), codeOf(crr.timeOfUse), "7.3(5)"}}};
    if (isSale)
        workings.formula.prepend("−");
    if (isPcrr) {
        workings.formula.prepend(quantity + "F × ");
        workings.section = "7.5.6.3";
        workings.parts.push_back({quantity + "F",
                                  factor,
                                  {},
                                  "7.4.2.2",
                                  {},
                                  crr.hasRefund ? std::optional(Remark::RefundOption) : std::nullopt});
    }
    return workings;
}

Cells stripCells(const Crr& crr) {
    return {codeOf(crr.kind) + (crr.hasRefund ? " (" + Text::tr("with refund") + ")" : QString()), crr.path(),
            crr.firstDay, crr.lastDay, codeOf(crr.timeOfUse)};
}

ReportTable stripTable(const QString& title, const std::vector<ReportColumn>& more) {
    ReportTable table{title,
                      {{Text::tr("Type")},
                       {Text::tr("Source > sink, or flowgate")},
                       {Text::tr("First day")},
                       {Text::tr("Last day")},
                       {Text::tr("Time of use")}},
                      {},
                      Text::tr("None.")};
    table.columns.insert(table.columns.end(), more.begin(), more.end());
    return table;
}

void addStripRow(ReportTable& table, Cells strip, const Cells& more) {
    strip.insert(strip.end(), more.begin(), more.end());
    table.rows.push_back({std::move(strip)});
}

Report holderRecord(const std::vector<const Crr*>& crrs, const QString& holder, const SettlementRules& rules) {
    ReportTable table =
        stripTable(Text::tr("CRRs awarded, sold or allocated"), {{"CRR"},
                                                                 {Text::tr("Side")},
                                                                 {"MW", 1},
                                                                 {Text::tr("Clearing price ($/MWh)"), 6},
                                                                 {Text::tr("PCRR factor"), 3}});
    for (const Crr* crr : crrs)
        if (crr->holder == holder && crr->mw > 0)
            addStripRow(table, stripCells(*crr),
                        {crr->id, codeOf(crr->side), crr->mw, crr->price,
                         crr->side == CrrSide::PreAssigned ? Cell(pricingFactor(*crr, rules)) : Cell()});
    return {Text::tr("CRR Auction record of %1 (7.5.3.1(1))").arg(holder), {}, {table}};
}

// Rows are sorted by their own contents, so that not even their order tells whose they are.
std::vector<ReportTable> publicTables(const std::vector<const Crr*>& crrs, const SettlementRules& rules) {
    std::map<Cells, std::pair<double, double>> heldAndSoldMw;
    std::set<std::pair<Cells, double>> prices;
    std::multiset<std::pair<Cells, Cells>> bids;
    std::set<QString> holders;
    for (const Crr* crr : crrs) {
        const bool isSale = crr->side == CrrSide::Sell;
        if (crr->mw > 0) {
            heldAndSoldMw[stripCells(*crr)].first += crr->heldMw();
            heldAndSoldMw[stripCells(*crr)].second += isSale ? crr->mw : 0;
        }
        if (crr->mw > 0 && (!isSale || rules.postsCrrSales))
            holders.insert(crr->holder);
        if (crr->mw > 0 || rules.postsCrrSales)
            prices.emplace(stripCells(*crr), crr->price);
        if (crr->side != CrrSide::PreAssigned && (crr->bidMw || crr->bidPrice))
            bids.emplace(stripCells(*crr), Cells{codeOf(crr->side), crr->bidMw ? Cell(*crr->bidMw) : Cell(),
                                                 crr->bidPrice ? Cell(*crr->bidPrice) : Cell()});
    }
    std::vector<ReportTable> tables{
        stripTable(Text::tr("Rights outstanding"), {{Text::tr("Awarded or allocated, less sold (MW)"), 1}}),
        stripTable(Text::tr("Clearing prices"), {{Text::tr("Clearing price ($/MWh)"), 6}}),
        stripTable(Text::tr("Bids and offers"), {{Text::tr("Side")}, {"MW", 1}, {Text::tr("Price ($/MWh)"), 6}}),
        {Text::tr("CRR Account Holders"), {{Text::tr("Name")}}, {}, Text::tr("None.")}};
    if (rules.postsCrrSales)
        tables[0].columns.push_back({Text::tr("Sold (MW)"), 1});
    for (const auto& [strip, mw] : heldAndSoldMw)
        addStripRow(tables[0], strip, rules.postsCrrSales ? Cells{mw.first, mw.second} : Cells{mw.first});
    for (const auto& [strip, price] : prices)
        addStripRow(tables[1], strip, {price});
    for (const auto& [strip, terms] : bids)
        addStripRow(tables[2], strip, terms);
    for (const QString& holder : holders)
        tables[3].rows.push_back({{holder}});
    return tables;
}

} // namespace

Problems crrPriceWarnings(const Case& grid) {
    std::map<std::pair<QString, Cells>, double> prices;
    QStringList twoPrices;
    QStringList negative;
    for (const Crr& crr : grid.rows<Crr>()) {
        const Cells strip{codeOf(crr.kind), crr.path(), crr.firstDay, crr.lastDay, codeOf(crr.timeOfUse)};
        // A bid that did not clear may show no price.
        if (crr.mw > 0 && !crr.auction.isEmpty() &&
            std::abs(prices.try_emplace({crr.auction, strip}, crr.price).first->second - crr.price) > 1e-6)
            twoPrices << QStringLiteral("%1 (%2)").arg(crr.path(), crr.auction);
        if (crr.mw > 0 && crr.kind != CrrKind::Obligation && crr.price < 0)
            negative << crr.id;
    }
    twoPrices.removeDuplicates();
    Problems warnings;
    if (!twoPrices.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("An auction has one clearing price for a path, but these have two: %1.").arg(listSome(twoPrices)),
            "crrs.csv"));
    if (!negative.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("An option cannot clear at a negative price, but these CRRs do: %1.").arg(listSome(negative)),
            "crrs.csv"));
    return warnings;
}

void settleCrrAuctions(SettlementBook& book) {
    std::map<QDate, std::map<TimeOfUse, int>> hoursByDay;
    for (int t = 0; t < book.period.hours && !book.inputs.grid.rows<Crr>().empty(); ++t)
        for (const TimeOfUse block : {timeOfUseAt(book.period.at(t)), TimeOfUse::AllHours})
            ++hoursByDay[operatingDay(book.period.at(t))][block];
    for (const Crr& crr : book.inputs.grid.rows<Crr>()) {
        const auto first = hoursByDay.lower_bound(crr.firstDay);
        int hours = 0;
        for (auto day = first; day != hoursByDay.end() && day->first <= crr.lastDay; ++day)
            hours += day->second[crr.timeOfUse];
        if (hours == 0 || crr.mw == 0)
            continue;
        Exact mw = Exact::of(crr.heldMw());
        if (crr.side == CrrSide::PreAssigned) // Whole tenths of a MW.
            mw = Exact(mw.rounded(Exact::inputScale) / (Exact::inputScale / 10), 10);
        const double factor = pricingFactor(crr, book.rules);
        book.ledger.post(determinantOf(crr), book.partyOf(crr.holder), crr.id + u' ' + crr.path(),
                         hoursOf(first->first).start, Money::of(Exact::of(factor) * Exact::of(crr.price) * mw * hours),
                         [&] { return crrWorkings(crr, std::max(mw, -mw), factor, hours); });
    }
}

Outcome<Report> crrPosting(const Inputs& inputs, const QString& auction, const QString& holder) {
    const auto rules = inputs.rules.get<SettlementRules>();
    std::vector<const Crr*> crrs;
    for (const Crr& crr : inputs.grid.rows<Crr>())
        if (auction.isEmpty() || crr.auction == auction)
            crrs.push_back(&crr);
    if (crrs.empty())
        return Problem::badInput(
            auction.isEmpty() ? Text::tr("The case has no CRRs. Import an auction's results, or fill the crrs table.")
                              : Text::tr("There is no CRR Auction %1.").arg(auction));
    if (!holder.isEmpty()) {
        if (!findBy(inputs.grid.rows<Crr>(), &Crr::holder, holder))
            return Problem::badInput(Text::tr("There is no CRR Account Holder %1.").arg(holder));
        return holderRecord(crrs, holder, rules);
    }
    Report report{Text::tr("CRR Auction posting (7.5.3.1(2))"),
                  {Text::tr("Bids and offers are shown without the names of those who made them.")},
                  publicTables(crrs, rules)};
    ReportTable binding{
        Text::tr("Binding elements"),
        {{Text::tr("Element")}, {Text::tr("Contingency")}, {Text::tr("Time of use")}, {Text::tr("Flow (MW)"), 1}},
        {},
        Text::tr("None.")};
    for (const CrrConstraint& row : inputs.grid.rows<CrrConstraint>())
        if (auction.isEmpty() || row.auction == auction)
            binding.rows.push_back({{row.element, row.contingency, codeOf(row.timeOfUse), row.flowMw}});
    report.tables.push_back(std::move(binding));
    return {std::move(report), crrPriceWarnings(inputs.grid)};
}

} // namespace nodal
