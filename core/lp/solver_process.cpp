#include "core/lp/solver_process.h"

#include "core/base/text.h"
#include "core/lp/linear_program.h"

#include <QFile>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <mutex>
#include <optional>
#include <system_error>

namespace nodal {

namespace {

constexpr int cancelPollMs = 10;
constexpr std::size_t mostIdleSolvers = 4;
constexpr std::size_t mostEntriesOfIdleSolver = 500'000; // A process that held more is ended, to free its memory.

struct IdleSolvers {
    std::mutex mutex;
    std::vector<std::unique_ptr<SolverProcess>> list;
};

IdleSolvers& idleSolvers() {
    static IdleSolvers idle;
    return idle;
}

Problem cannotStartSolver(const QString& path, int error) {
    return Problem::failure(Text::tr("The solver, %1, could not be started: %2.")
                                .arg(path, QString::fromStdString(std::generic_category().message(error))));
}

Outcome<std::unique_ptr<SolverProcess>> spawnSolver(const QString& path) {
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return cannotStartSolver(path, errno);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    // In a group of its own, it is spared the terminal's Ctrl-C, and one signal ends it together with its search.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    QByteArray program = QFile::encodeName(path);
    const std::array<char*, 2> arguments{program.data(), nullptr};
    pid_t id = 0;
    const int error = posix_spawn(&id, program.constData(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    ::close(ends[1]);
    if (error != 0) {
        ::close(ends[0]);
        return cannotStartSolver(path, error);
    }
    ::fcntl(ends[0], F_SETFL, O_NONBLOCK);
    return std::make_unique<SolverProcess>(id, ends[0], path);
}

} // namespace

QString solverPath() {
    const QString chosen = qEnvironmentVariable("NODALDESK_SOLVER");
    return chosen.isEmpty() ? QCoreApplication::applicationDirPath() + "/nodaldesk-solver" : chosen;
}

Outcome<std::unique_ptr<SolverProcess>> SolverProcess::acquire() {
    const QString path = solverPath();
    IdleSolvers& idle = idleSolvers();
    std::unique_lock lock(idle.mutex);
    while (!idle.list.empty()) {
        std::unique_ptr<SolverProcess> process = std::move(idle.list.back());
        idle.list.pop_back();
        process->m_entriesSent = 0;
        if (process->m_path == path && process->isIdle())
            return process;
    }
    lock.unlock();
    return spawnSolver(path);
}

void SolverProcess::release(std::unique_ptr<SolverProcess> process) {
    IdleSolvers& idle = idleSolvers();
    const std::lock_guard lock(idle.mutex);
    if (process->m_fault.empty() && process->m_entriesSent <= mostEntriesOfIdleSolver &&
        idle.list.size() < mostIdleSolvers)
        idle.list.push_back(std::move(process));
}

Outcome<wire::Reply> SolverProcess::exchange(const wire::Request& request, const Deadline& deadline) {
    const auto waitFor = [&](short event) {
        return [this, event, &deadline] {
            pollfd watched{m_socket, event, 0};
            ::poll(&watched, 1, cancelPollMs);
            return !deadline.passed();
        };
    };
    m_entriesSent += request.entries.size();
    std::optional<wire::Reply> incumbent;
    if (wire::send(m_socket, request, waitFor(POLLOUT))) {
        for (wire::Reply reply; wire::receive(m_socket, reply, waitFor(POLLIN)); reply = {}) {
            if (reply.summary.status == wire::Status::Crashed && incumbent) {
                incumbent->summary.status = wire::Status::Crashed;
                return *incumbent;
            }
            if (reply.summary.status != wire::Status::Incumbent)
                return reply;
            incumbent = reply;
        }
    }
    kill();
    if (!deadline.passed()) {
        m_fault = {solverStopped()};
        return m_fault;
    }
    m_fault = {Problem::cancelled()};
    if (incumbent)
        return *incumbent;
    return m_fault;
}

// An idle solver says nothing, so anything to read means that it has gone.
bool SolverProcess::isIdle() const {
    pollfd watched{m_socket, POLLIN, 0};
    return ::poll(&watched, 1, 0) == 0;
}

void SolverProcess::kill() {
    if (m_socket < 0)
        return;
    ::kill(-m_id, SIGKILL);
    ::close(std::exchange(m_socket, -1));
    while (::waitpid(m_id, nullptr, 0) < 0 && errno == EINTR) {
    }
}

} // namespace nodal
