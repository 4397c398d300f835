#pragma once

#include "core/base/progress.h"

#include <QObject>

namespace nodal {

// Work off the GUI thread. Starting again cancels the earlier work and drops its answer, as does destroying the Job.
class Job : public QObject {
    Q_OBJECT

public:
    explicit Job(QObject* parent = nullptr) : QObject(parent) {}
    ~Job() override;

    // `work(const Progress&)` runs on another thread, so it must capture by value. `done` gets what it returns, on the
    // GUI thread. An exception from `work` is reported through failed().
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Progress& progress) mutable -> Delivery {
            auto answer = std::make_shared<decltype(work(progress))>(work(progress));
            return [answer, done]() mutable { done(std::move(*answer)); };
        });
    }
    // Asks the work to stop. Whatever it then returns is still delivered.
    void cancel() { m_progress.cancel(); }
    bool isRunning() const { return m_isRunning; }
    // Whether any Job is; screenshots and tests wait on this.
    static bool anyRunning();
    // Returns once the threads of cancelled work have ended too.
    static void waitForAll();

signals:
    void progressed(double fraction, const QString& activity);
    void runningChanged(bool isRunning);
    void failed(const QString& cause);

private:
    using Delivery = std::function<void()>;
    void launch(std::function<Delivery(const Progress&)> work);
    void setRunning(bool isRunning);

    Progress m_progress;
    int m_request = 0;
    bool m_isRunning = false;
};

} // namespace nodal
