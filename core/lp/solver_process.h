#pragma once

#include "core/base/outcome.h"
#include "core/lp/deadline.h"
#include "core/lp/wire.h"

#include <memory>

namespace nodal {

// $NODALDESK_SOLVER, or else nodaldesk-solver beside the running program.
QString solverPath();

// One running nodaldesk-solver. It is not a QProcess, which would tie it to the thread that started it.
class SolverProcess {
public:
    SolverProcess(int id, int socket, QString path) : m_id(id), m_socket(socket), m_path(std::move(path)) {}
    SolverProcess(const SolverProcess&) = delete;
    SolverProcess& operator=(const SolverProcess&) = delete;
    ~SolverProcess() { kill(); }

    // Starting a process takes longer than a small solve, so a few idle ones are kept.
    static Outcome<std::unique_ptr<SolverProcess>> acquire();
    static void release(std::unique_ptr<SolverProcess> process);

    // The last reply to the request; or the last incumbent, if the deadline came first.
    Outcome<wire::Reply> exchange(const wire::Request& request, const Deadline& deadline);
    // Empty while the process lives.
    const Problems& fault() const { return m_fault; }
    int id() const { return m_id; }

private:
    bool isIdle() const;
    void kill();

    int m_id;
    int m_socket;
    QString m_path;
    Problems m_fault;
    std::size_t m_entriesSent = 0;
};

} // namespace nodal
