#include "core/base/text.h"
#include "core/io/import/import_plan.h"
#include "core/io/inspect.h"
#include "core/model/resource.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

// Imports a synthetic 60-day SCED file in ERCOT's layout at three sizes. Arguments replace the sizes, in MB.
namespace {

using namespace nodal;

constexpr int fleetSize = 1300;

QByteArray curveHeaders(const QByteArray& name, int points) {
    QByteArray text;
    for (int point = 1; point <= points; ++point)
        text += ',' + name + "-MW" + QByteArray::number(point) + ',' + name + "-Price" + QByteArray::number(point);
    return text;
}

// Prices change every hour, so that no offer can be joined to the one before.
QByteArray curveValues(int unit, int hour, int points, int columns, int digits) {
    QByteArray text;
    for (int point = 0; point < points; ++point)
        text += ',' + QByteArray::number(40 + point * (20 + unit % 90 / 7.0), 'g', digits) + ',' +
                QByteArray::number(15 + point * 3.1 + (unit + hour) % 17 / 3.0, 'g', digits);
    return text + QByteArray(2 * (columns - points), ',');
}

void writeScedFile(const QString& path, qint64 bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        qFatal("Cannot write the test file.");
    file.write("SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,Resource Type" + curveHeaders("SCED1 Curve", 35) +
               curveHeaders("SCED2 Curve", 35) +
               ",HSL,HDL,LSL,LDL,Telemetered Resource Status,Base Point,Telemetered Net Output,Start Up Cold Offer,"
               "Min Gen Cost" +
               curveHeaders("Submitted TPO", 10) + '\n');
    std::vector<QByteArray> rows(fleetSize);
    for (int run = 0; file.pos() < bytes; ++run) {
        const int hour = run / 12;
        for (int unit = 0; run % 12 == 0 && unit < fleetSize; ++unit) {
            const bool isWind = unit % 2 == 0;
            const QByteArray curve = curveValues(unit, hour, 4 + unit % 4, 35, 15);
            rows[unit] = ",N,QSE" + QByteArray::number(unit % 60) + ",UNIT_" + QByteArray::number(unit) +
                         (isWind ? ",WIND" : ",SCGT90") + curve + curve + ',' +
                         QByteArray::number(isWind ? 50 + (unit + hour) % 100 : 250) +
                         ",180.5,40,60.25,ON,150.1,149.8" + (isWind ? ",," : ",9000,24.5") +
                         curveValues(unit, hour, 2 + unit % 3, 10, 5) + '\n';
        }
        const QByteArray stamp = QDate(2026, 7, 1).addDays(hour / 24).toString("MM/dd/yyyy").toLatin1() +
                                 QString::asprintf(" %02d:%02d:21", hour % 24, run % 12 * 5).toLatin1();
        for (const QByteArray& row : rows)
            file.write(stamp + row);
    }
}

void measure(const char* work, double megabytes, const std::function<Problems()>& run) {
    QElapsedTimer timer;
    timer.start();
    const std::clock_t before = std::clock();
    if (const Problems problems = run(); !problems.empty())
        qFatal("%s", qPrintable(describe(problems)));
    const double cpuSeconds = static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
    const double seconds = static_cast<double>(timer.elapsed()) / 1000;
    std::printf("| %s | %.0f | %.2f | %.0f | %.0f |\n", work, megabytes, seconds, megabytes / seconds,
                megabytes / cpuSeconds);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList given = QCoreApplication::arguments().mid(1);
    const QTemporaryDir folder;
    const QString path = folder.filePath("sced.csv");
    std::printf("| 60-day SCED file | MB | Seconds | MB/s | MB per CPU second |\n|---|--:|--:|--:|--:|\n");
    for (const QString& size : given.isEmpty() ? QStringList{"15", "150", "1500"} : given) {
        writeScedFile(path, size.toLongLong() * 1'000'000);
        const double megabytes = static_cast<double>(QFile(path).size()) / 1e6;
        measure("Import into a new case, checked", megabytes, [&path] {
            const ImportPlan plan = planImport({}, {path});
            const bool isWhole = plan.change && plan.change->after.rows<Resource>().size() == fleetSize;
            return isWhole || !plan.problems.empty() ? plan.problems
                                                     : Problems{Problem::failure("Resources were lost.")};
        });
        measure("Inspect: every number parsed", megabytes, [&path] { return inspect(path).problems(); });
    }
}
