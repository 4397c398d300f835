#include "core/settlement/statement.h"

#include "core/base/text.h"

namespace nodal {

Codes<Determinant> codesOf(Determinant /*tag*/) {
    using D = Determinant;
    return {{D::DamMakeWhole, "DAMWAMT"},
            {D::DamMakeWholeCharge, "LADAMWAMT"},
            {D::RucMakeWhole, "RUCMWAMT"},
            {D::RucCapacityShort, "RUCCSAMT"},
            {D::RucUplift, "LARUCAMT"},
            {D::RucClawback, "RUCCBAMT"},
            {D::RucClawbackPayment, "LARUCCBAMT"},
            {D::RucDecommitment, "RUCDCAMT"},
            {D::RucDecommitmentCharge, "LARUCDCAMT"},
            {D::Deviation, "BPDAMT"},
            {D::DeviationPayment, "LABPDAMT"},
            {D::EmergencyEnergy, "EMREAMT"},
            {D::EmergencyEnergyCharge, "LAEMREAMT"},
            {D::RmrAdjustment, "RMRAAMT"},
            {D::ObligationSale, "OBLSAMT"},
            {D::OptionSale, "OPTSAMT"},
            {D::FlowgateSale, "FGRSAMT"},
            {D::ObligationPurchase, "OBLPAMT"},
            {D::OptionPurchase, "OPTPAMT"},
            {D::FlowgatePurchase, "FGRPAMT"},
            {D::PcrrObligation, "PCRROBLAMT"},
            {D::PcrrOption, "PCRROPTAMT"}};
}

QString determinantName(Determinant determinant) {
    using D = Determinant;
    switch (determinant) {
    case D::DamMakeWhole:
        return Text::tr("DAM make-whole payment");
    case D::DamMakeWholeCharge:
        return Text::tr("DAM make-whole charge");
    case D::RucMakeWhole:
        return Text::tr("RUC make-whole payment");
    case D::RucCapacityShort:
        return Text::tr("RUC capacity-short charge");
    case D::RucUplift:
        return Text::tr("RUC make-whole uplift");
    case D::RucClawback:
        return Text::tr("RUC clawback charge");
    case D::RucClawbackPayment:
        return Text::tr("RUC clawback payment");
    case D::RucDecommitment:
        return Text::tr("RUC decommitment payment");
    case D::RucDecommitmentCharge:
        return Text::tr("RUC decommitment charge");
    case D::Deviation:
        return Text::tr("Base Point Deviation charge");
    case D::DeviationPayment:
        return Text::tr("Base Point Deviation payment");
    case D::EmergencyEnergy:
        return Text::tr("Emergency energy payment");
    case D::EmergencyEnergyCharge:
        return Text::tr("Emergency energy charge");
    case D::RmrAdjustment:
        return Text::tr("RMR adjustment charge");
    case D::ObligationSale:
        return Text::tr("PTP Obligation sale");
    case D::OptionSale:
        return Text::tr("PTP Option sale");
    case D::FlowgateSale:
        return Text::tr("Flowgate Right sale");
    case D::ObligationPurchase:
        return Text::tr("PTP Obligation purchase");
    case D::OptionPurchase:
        return Text::tr("PTP Option purchase");
    case D::FlowgatePurchase:
        return Text::tr("Flowgate Right purchase");
    case D::PcrrObligation:
        return Text::tr("Pre-assigned PTP Obligation");
    case D::PcrrOption:
        return Text::tr("Pre-assigned PTP Option");
    }
    return {};
}

Determinant allocatedFrom(Determinant determinant) {
    using D = Determinant;
    switch (determinant) {
    case D::DamMakeWholeCharge:
        return D::DamMakeWhole;
    case D::RucCapacityShort:
    case D::RucUplift:
        return D::RucMakeWhole;
    case D::RucClawbackPayment:
        return D::RucClawback;
    case D::RucDecommitmentCharge:
        return D::RucDecommitment;
    case D::DeviationPayment:
        return D::Deviation;
    case D::EmergencyEnergyCharge:
        return D::EmergencyEnergy;
    default:
        return determinant;
    }
}

QString DataGap::text() const {
    QString what;
    switch (kind) {
    case GapKind::Meter:
        what = Text::tr("No meter value for %1").arg(name);
        break;
    case GapKind::RealTimePrice:
        what = Text::tr("No real-time price for %1").arg(name);
        break;
    case GapKind::DayAheadPrice:
        what = Text::tr("No day-ahead price for %1").arg(name);
        break;
    case GapKind::ServicePrice:
        what = Text::tr("No day-ahead MCPC for %1").arg(name);
        break;
    case GapKind::Load:
        what = name.isEmpty() ? Text::tr("No metered load for any QSE") : Text::tr("No metered load for %1").arg(name);
        break;
    case GapKind::BasePoint:
        what = Text::tr("No Base Point for %1").arg(name);
        break;
    case GapKind::FuelPrice:
        what = Text::tr("No Fuel Index Price for the cost caps of %1").arg(name);
        break;
    case GapKind::DamBuyer:
        what = Text::tr("No cleared DAM bid to bear the make-whole charge");
        break;
    }
    return Text::tr("%1 from %2 to %3.").arg(what, displayTime(start), displayTime(end));
}

Money Settlement::total(Determinant determinant, const QString& party) const {
    Money sum;
    for (const Charge& charge : charges)
        if (charge.determinant == determinant && (party.isEmpty() || charge.qse == party))
            sum += charge.amount;
    return sum;
}

Money Settlement::imbalance() const {
    Money sum;
    for (const Charge& charge : charges)
        if (charge.determinant <= Determinant::EmergencyEnergyCharge)
            sum += charge.amount;
    return sum;
}

QString SettledClaim::text() const {
    const QString line = Text::tr("The claim on %1 adds %2 to the RUC Guarantee of %3 on %4, and pays %5.")
                             .arg(instruction, formatDollars(approved.dollars()), resource, day.toString(Qt::ISODate),
                                  formatDollars(paid.dollars()));
    if (paid == approved)
        return line;
    return line + u' ' +
           Text::tr("Its revenue of %1 counts against that guarantee of %2, and covers the rest (5.7.1).")
               .arg(formatDollars(revenue.dollars()), formatDollars(guarantee.dollars()));
}

Figure Settlement::workingsOf(const StatementLine& line) const {
    Figure workings = line.workings;
    if (line.basis && *line.basis >= 0 && *line.basis < std::ssize(bases))
        workings.parts.insert(workings.parts.begin(), bases[*line.basis]);
    return workings;
}

} // namespace nodal
