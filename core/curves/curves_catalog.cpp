#include "core/curves/curves_catalog.h"

#include "core/base/text.h"
#include "core/curves/curve_studies.h"
#include "core/curves/fit.h"
#include "core/curves/hourly_asdcs.h"
#include "core/curves/replay.h"
#include "core/study/catalog.h"

namespace nodal {

void addCurvesParts(Catalog& catalog) {
    catalog.addRules<CurveRules>();
    catalog.addTables<OrdcVariant, AsdcVariant, ReserveSample, LambdaSample, ImpliedAdder, PostedAsdcPoint>();
    catalog.addStudy<OrdcStudy>(Text::tr("ORDC adders"), runOrdc, ordcReport).reads =
        QStringList{OrdcVariant::tableName};
    catalog.addStudy<AsdcStudy>(Text::tr("ASDCs"), runAsdc, asdcReport).reads = QStringList{AsdcVariant::tableName};
    catalog.addStudy<AsdcHoursStudy>(Text::tr("ASDCs by hour"), runPlanByHour, planByHourReport).reads =
        QStringList{AsPlanEntry::tableName};
    catalog
        .addStudy<PostedAsdcStudy>(Text::tr("ASDCs against those posted"), runPostedComparison, postedComparisonReport)
        .reads = QStringList{PostedAsdcPoint::tableName, AsPlanEntry::tableName};
    catalog.addStudy<AordcFitStudy>(Text::tr("AORDC fit"), runAordcFit, aordcFitReport).reads =
        QStringList{ReserveSample::tableName};
    catalog.addStudy<OrdcReplayStudy>(Text::tr("ORDC replay"), runOrdcReplay, ordcReplayReport).reads =
        QStringList{ReserveSample::tableName, LambdaSample::tableName, ImpliedAdder::tableName};
}

} // namespace nodal
