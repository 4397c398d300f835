#include "core/catalog/glossary.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace nodal {
namespace {

// Meanings are translated as they are asked for.
const std::vector<std::array<const char*, 3>> termTexts{
    {"AAN", "Advance Action Notice",
     QT_TRANSLATE_NOOP("nodal::Text", "The notice that opens the adopted outage process.")},
    {"AORDC", "Aggregate Operating Reserve Demand Curve",
     QT_TRANSLATE_NOOP("nodal::Text", "One demand curve for all reserves, which is shared out among the services.")},
    {"AS", "Ancillary Service",
     QT_TRANSLATE_NOOP("nodal::Text", "Capacity held back to keep frequency and cover losses.")},
    {"ASDC", "Ancillary Service Demand Curve",
     QT_TRANSLATE_NOOP("nodal::Text", "What each further MW of one service is worth.")},
    {"CLR", "Controllable Load Resource", QT_TRANSLATE_NOOP("nodal::Text", "A load that follows dispatch.")},
    {"COP", "Current Operating Plan",
     QT_TRANSLATE_NOOP("nodal::Text", "A Resource's expected status and limits for each hour of the week.")},
    {"CRR", "Congestion Revenue Right",
     QT_TRANSLATE_NOOP("nodal::Text", "A right to the price difference between two points.")},
    {"DAM", "Day-Ahead Market",
     QT_TRANSLATE_NOOP("nodal::Text", "The auction of energy and reserves for the next day.")},
    {"DRUC", "Day-Ahead Reliability Unit Commitment",
     QT_TRANSLATE_NOOP("nodal::Text", "The RUC run at 14:30 for the next day.")},
    {"DSR", "Dynamically Scheduled Resource",
     QT_TRANSLATE_NOOP("nodal::Text", "A Resource that follows its own QSE's load.")},
    {"ECRS", "ERCOT Contingency Reserve Service",
     QT_TRANSLATE_NOOP("nodal::Text", "Reserve that responds within ten minutes.")},
    {"EEA", "Energy Emergency Alert",
     QT_TRANSLATE_NOOP("nodal::Text", "Three levels of shortage, the last with load shed.")},
    {"EMR", "Emergency Resource status",
     QT_TRANSLATE_NOOP("nodal::Text", "Available only in an emergency, and left out of RUC.")},
    {"ERCOT", "Electric Reliability Council of Texas",
     QT_TRANSLATE_NOOP("nodal::Text", "The operator of most of the Texas grid.")},
    {"ESR", "Energy Storage Resource", QT_TRANSLATE_NOOP("nodal::Text", "A battery or other store.")},
    {"EUE", "Expected Unserved Energy", QT_TRANSLATE_NOOP("nodal::Text", "The load likely to go unserved, in MWh.")},
    {"FIP", "Fuel Index Price", QT_TRANSLATE_NOOP("nodal::Text", "The gas price behind generic costs.")},
    {"HDL", "High Dispatch Limit",
     QT_TRANSLATE_NOOP("nodal::Text", "The most that a Resource can reach in the next five minutes.")},
    {"HRUC", "Hourly Reliability Unit Commitment", QT_TRANSLATE_NOOP("nodal::Text", "The RUC run before each hour.")},
    {"HSL", "High Sustained Limit", QT_TRANSLATE_NOOP("nodal::Text", "The most that a Resource can keep producing.")},
    {"IROL", "Interconnection Reliability Operating Limit",
     QT_TRANSLATE_NOOP("nodal::Text", "A limit whose breach could spread across the grid.")},
    {"IRR", "Intermittent Renewable Resource", QT_TRANSLATE_NOOP("nodal::Text", "Wind or solar generation.")},
    {"LDL", "Low Dispatch Limit",
     QT_TRANSLATE_NOOP("nodal::Text", "The least that a Resource can reach in the next five minutes.")},
    {"LIFO", "Last In, First Out", QT_TRANSLATE_NOOP("nodal::Text", "The outage submitted latest is delayed first.")},
    {"LMP", "Locational Marginal Price", QT_TRANSLATE_NOOP("nodal::Text", "The cost of one more MW at a bus.")},
    {"LOLP", "Loss-of-Load Probability",
     QT_TRANSLATE_NOOP("nodal::Text", "The chance that capacity falls short of load.")},
    {"LRS", "Load Ratio Share", QT_TRANSLATE_NOOP("nodal::Text", "A QSE's share of all load.")},
    {"LSL", "Low Sustained Limit",
     QT_TRANSLATE_NOOP("nodal::Text", "The least that a running Resource can keep producing.")},
    {"MCL", "Minimum Contingency Level",
     QT_TRANSLATE_NOOP("nodal::Text", "The reserve below which the price is at its cap.")},
    {"MCPC", "Market Clearing Price for Capacity",
     QT_TRANSLATE_NOOP("nodal::Text", "The price of an Ancillary Service.")},
    {"MOC", "Mitigated Offer Cap",
     QT_TRANSLATE_NOOP("nodal::Text", "The cost-based cap on an offer that has market power.")},
    {"N-1", "Single contingency",
     QT_TRANSLATE_NOOP("nodal::Text", "Every limit still holds after the loss of any one element.")},
    {"NPRR", "Nodal Protocol Revision Request",
     QT_TRANSLATE_NOOP("nodal::Text", "A proposed change to the market rules.")},
    {"OAE", "Outage Adjustment Evaluation", QT_TRANSLATE_NOOP("nodal::Text", "The adopted name of the ODE.")},
    {"ODE", "Outage Delay Evaluation",
     QT_TRANSLATE_NOOP("nodal::Text", "The study that ranks planned outages and finds which must be delayed.")},
    {"ODI", "Outage Delay Instruction", QT_TRANSLATE_NOOP("nodal::Text", "An instruction to delay a planned outage.")},
    {"OFFQS", "Off-Line Quick Start",
     QT_TRANSLATE_NOOP("nodal::Text", "Off, but able to start in time to be dispatched.")},
    {"ORDC", "Operating Reserve Demand Curve",
     QT_TRANSLATE_NOOP("nodal::Text", "The price added to energy as reserves run low.")},
    {"OSA", "Outage Schedule Adjustment", QT_TRANSLATE_NOOP("nodal::Text", "The adopted name of the ODI.")},
    {"PCRR", "Pre-Assigned Congestion Revenue Right",
     QT_TRANSLATE_NOOP("nodal::Text", "A CRR granted at a share of the auction price.")},
    {"PRC", "Physical Responsive Capability",
     QT_TRANSLATE_NOOP("nodal::Text", "The reserve that can answer a fall in frequency at once.")},
    {"PTP", "Point-to-Point", QT_TRANSLATE_NOOP("nodal::Text", "From one Settlement Point to another.")},
    {"QSE", "Qualified Scheduling Entity",
     QT_TRANSLATE_NOOP("nodal::Text", "The company that offers and settles for a Resource.")},
    {"RMR", "Reliability Must-Run", QT_TRANSLATE_NOOP("nodal::Text", "A unit kept under contract for reliability.")},
    {"RRS", "Responsive Reserve Service",
     QT_TRANSLATE_NOOP("nodal::Text", "Reserve that answers a fall in frequency.")},
    {"RTC", "Real-Time Co-optimization",
     QT_TRANSLATE_NOOP("nodal::Text", "Clearing energy and reserves together every five minutes.")},
    {"RTOFFPA", "Real-Time Off-Line Reserve Price Adder",
     QT_TRANSLATE_NOOP("nodal::Text", "The ORDC's price for off-line reserve.")},
    {"RTORPA", "Real-Time On-Line Reserve Price Adder",
     QT_TRANSLATE_NOOP("nodal::Text", "The ORDC's price for on-line reserve, which is added to energy.")},
    {"RUC", "Reliability Unit Commitment",
     QT_TRANSLATE_NOOP("nodal::Text",
                       "The study that finds which units must start so that load is served within every limit.")},
    {"SCED", "Security-Constrained Economic Dispatch",
     QT_TRANSLATE_NOOP("nodal::Text", "The five-minute dispatch that sets output and prices.")},
    {"SOC", "State of Charge", QT_TRANSLATE_NOOP("nodal::Text", "The energy held in storage.")},
    {"SPP", "Settlement Point Price", QT_TRANSLATE_NOOP("nodal::Text", "The price at which energy is settled.")},
    {"SWCAP", "System-Wide Offer Cap", QT_TRANSLATE_NOOP("nodal::Text", "The highest price that may be offered.")},
    {"VOLL", "Value of Lost Load", QT_TRANSLATE_NOOP("nodal::Text", "What a MWh of unserved load is taken to cost.")},
    {"WRUC", "Weekly Reliability Unit Commitment",
     QT_TRANSLATE_NOOP("nodal::Text", "A RUC that looks up to a week ahead.")}};

} // namespace

std::vector<Term> glossary() {
    std::vector<Term> terms;
    terms.reserve(termTexts.size());
    for (const auto& [acronym, name, meaning] : termTexts)
        terms.push_back({acronym, name, Text::tr(meaning)});
    return terms;
}

QString definitionsIn(const QString& text) {
    static const QRegularExpression acronym(R"(\b(N-1|[A-Z]{2,})s?\b)");
    QStringList used;
    for (const QRegularExpressionMatch& match : acronym.globalMatch(text))
        used << match.captured(1);
    QStringList lines;
    for (const Term& term : glossary())
        if (used.contains(term.acronym))
            lines << QStringLiteral("%1: %2. %3").arg(term.acronym, term.name, term.meaning);
    return lines.join(u'\n');
}

} // namespace nodal
