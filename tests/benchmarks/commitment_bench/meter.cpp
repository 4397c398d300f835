#include "tests/benchmarks/commitment_bench/meter.h"

#include <QDir>
#include <QFile>

#include <sys/resource.h>
#include <unistd.h>

#include <chrono>
#include <ctime>
#include <vector>

namespace nodal::bench {

namespace {

// The fields of /proc/ID/stat that follow the program's name.
constexpr int parentField = 1;
constexpr int endedChildrenUserField = 13;
constexpr int endedChildrenSystemField = 14;

QByteArray procFile(const QString& id, const char* name) {
    QFile file(QStringLiteral("/proc/%1/%2").arg(id, name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArrayList statOf(const QString& id) {
    const QByteArray line = procFile(id, "stat");
    return line.mid(line.lastIndexOf(')') + 2).split(' ');
}

QStringList selfAndChildren() {
    QStringList ids{QString::number(::getpid())};
    for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs, QDir::NoSort))
        if (statOf(id).value(parentField).toInt() == ::getpid())
            ids << id;
    return ids;
}

rusage endedChildren() {
    rusage usage{};
    ::getrusage(RUSAGE_CHILDREN, &usage);
    return usage;
}

} // namespace

double cpuSeconds() {
    double seconds = 0;
    for (const QString& id : selfAndChildren()) {
        clockid_t clock = 0;
        if (timespec used{}; ::clock_getcpuclockid(id.toInt(), &clock) == 0 && ::clock_gettime(clock, &used) == 0)
            seconds += static_cast<double>(used.tv_sec) + 1e-9 * static_cast<double>(used.tv_nsec);
        const QByteArrayList stat = statOf(id);
        seconds += (stat.value(endedChildrenUserField).toDouble() + stat.value(endedChildrenSystemField).toDouble()) /
                   static_cast<double>(::sysconf(_SC_CLK_TCK));
    }
    return seconds;
}

double peakMegabytes() {
    auto kilobytes = static_cast<double>(endedChildren().ru_maxrss);
    for (const QString& id : selfAndChildren())
        for (const QByteArray& line : procFile(id, "status").split('\n'))
            if (line.startsWith("VmHWM:"))
                kilobytes += line.simplified().split(' ').value(1).toDouble();
    return kilobytes / 1024;
}

double Stopwatch::wallSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace nodal::bench
