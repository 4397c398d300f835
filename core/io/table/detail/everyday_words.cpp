#include "core/io/table/detail/everyday_words.h"

#include "core/io/table/date_text.h"
#include "core/io/table/number_text.h"
#include "core/io/table/table_reader.h"

#include <QRegularExpression>

namespace nodal {
namespace {

// Each code, and then the words for it. One that fits two codes, such as "combined cycle", is not here.
const QMultiHash<QString, QString>& codesByWord() {
    static const QMultiHash<QString, QString> codes = [] {
        QMultiHash<QString, QString> all;
        for (const QString line : {
                 "planned pl op sm plannedoutage opportunity opportunityoutage scheduled",
                 "maintenance m1 m2 m3 maint maintenanceoutage maintenancelevel1 maintenancelevel2 maintenancelevel3",
                 "forced fr fe ue forcedoutage forcedextension unavoidableextension",
                 "approved apprv appr active",
                 "accepted accpt",
                 "received recvd submitted pending study",
                 "withdrawn withd",
                 "cancelled cancl",
                 "rejected rejct denied",
                 "NUC nuclear",
                 "CLLIG coal lignite coalandlignite coallignite",
                 "DSL diesel reciprocating reciprocatingengine",
                 "HYDRO hydroelectric",
                 "WIND wgr windfarm",
                 "PVGR solar pv solarpv photovoltaic",
                 "RENEW renewable otherrenewable biomass",
                 "PWRSTR storage battery bess energystorage batterystorage powerstorage",
                 "CLR controllableload controllableloadresource",
                 "ON online",
                 "OFF offline",
                 "OUT outage onoutage outofservice",
                 "regup regulationup",
                 "regdown regulationdown",
                 "rrs responsivereserve responsivereserves responsivereserveservice",
                 "ecrs ercotcontingencyreserveservice contingencyreserve",
                 "nonspin nsrs nonspinning nonspinningreserve nonspinningreserves",
             })
            for (const QString& word : line.split(u' ').sliced(1))
                all.insert(word, line.section(u' ', 0, 0));
        return all;
    }();
    return codes;
}

bool startsWithOneOf(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words,
                               [text](std::string_view word) { return sameWord(text.substr(0, word.size()), word); });
}

} // namespace

QString choiceMeant(const QString& typed, const QStringList& choices) {
    for (const QString& choice : choices)
        if (typed.compare(choice, Qt::CaseInsensitive) == 0)
            return choice;
    const QString key = headerKey(typed);
    for (const QString& word : QStringList{key} + codesByWord().values(key))
        for (const QString& choice : choices)
            if (headerKey(choice) == headerKey(word))
                return choice;
    return {};
}

QString withoutRemark(const QString& header) {
    static const QRegularExpression remark(
        R"([(\[] *(y/n|yes/no|true/false|mwh?|mw/min|h|hrs?|hours|usd|\$(/mwh?|/start|/mmbtu)?|%|cp?t|central( time)?|optional|required) *[)\]]$)",
        QRegularExpression::CaseInsensitiveOption);
    return header.endsWith(u')') || header.endsWith(u']') ? QString(header).remove(remark) : header;
}

bool isPlaceholder(std::string_view text) {
    return text == "-" || text == "--" || text == "\xE2\x80\x93" || text == "\xE2\x80\x94" || text == "\x96" ||
           text == "\x97" || sameWord(text, "n/a");
}

bool isTotalLabel(std::string_view text) {
    text.remove_suffix(text.ends_with(':') ? 1 : 0);
    return std::ranges::any_of(
        std::array{"total", "totals", "grand total", "subtotal", "system total", "total mw", "sum"},
        [text](std::string_view word) { return sameWord(text, word); });
}

Aside asideIn(const std::vector<std::string_view>& fields, size_t columns) {
    const auto isFilled = [](std::string_view field) { return !field.empty(); };
    const auto first = std::ranges::find_if(fields, isFilled);
    if (first == fields.end())
        return Aside::None;
    if (isTotalLabel(*first) && std::all_of(first + 1, fields.end(), [](std::string_view field) {
            return meansBlank(field) || readNumber(field).withPoint || readNumber(field).withComma;
        }))
        return Aside::Totals;
    if (startsWithOneOf(*first, {"*", "note:", "notes:", "source:", "generated ", "printed ", "exported "}) &&
        std::cmp_less(std::count_if(first, fields.end(), isFilled), columns))
        return Aside::Note;
    const bool isAlone = std::none_of(first + 1, fields.end(), isFilled);
    return isAlone && std::ranges::count(*first, ' ') >= 2 && !readStamp(*first) ? Aside::Prose : Aside::None;
}

} // namespace nodal
