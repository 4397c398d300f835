#include "widgets/common/job.h"

#include "core/base/text.h"

#include <QPointer>
#include <QThreadPool>

namespace nodal {
namespace {

int runningJobs = 0; // Touched on the GUI thread only.

// Not the global pool, which the studies' own parallel loops use: a long study must not keep a short job waiting.
QThreadPool& jobThreads() {
    static QThreadPool pool;
    pool.setMaxThreadCount(32);
    return pool;
}

} // namespace

Job::~Job() {
    m_progress.cancel();
    runningJobs -= m_isRunning ? 1 : 0;
}

bool Job::anyRunning() {
    return runningJobs > 0;
}

void Job::waitForAll() {
    jobThreads().waitForDone();
}

void Job::setRunning(bool isRunning) {
    if (isRunning == m_isRunning)
        return;
    m_isRunning = isRunning;
    runningJobs += isRunning ? 1 : -1;
    emit runningChanged(isRunning);
}

void Job::launch(std::function<Delivery(const Progress&)> work) {
    m_progress.cancel();
    // Sent by way of the application, because this Job may be gone by the time that the work has something to say.
    const auto post = [self = QPointer<Job>(this), request = ++m_request](std::function<void(Job&)> act) {
        const auto deliver = [self, request, act = std::move(act)] {
            if (self && self->m_request == request)
                act(*self);
        };
        QMetaObject::invokeMethod(QCoreApplication::instance(), deliver, Qt::QueuedConnection);
    };
    m_progress = Progress([post](double fraction, const QString& activity) {
        post([fraction, activity](Job& job) { emit job.progressed(fraction, activity); });
    });
    setRunning(true);
    jobThreads().start([work = std::move(work), progress = m_progress, post] {
        Delivery delivery;
        QString fault;
        try {
            delivery = work(progress);
        } catch (const std::exception& error) {
            fault = Text::tr("Stopped on an internal fault: %1").arg(error.what());
        }
        post([delivery, fault](Job& job) {
            job.setRunning(false);
            if (delivery)
                delivery();
            else
                emit job.failed(fault);
        });
    });
}

} // namespace nodal
