// Holds one linear program for a NodalDesk process and solves it with Clp or Cbc. Standard input is a socket that
// carries the messages of core/lp/wire.h both ways.

#include "app/solver/search.h"

#include <CoinError.hpp>
#include <CoinHelperFunctions.hpp>

#include <fcntl.h>
#include <malloc.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <memory>
#include <thread>

namespace nodal::solver {
namespace {

bool keepWaiting() {
    return true;
}

void answer(int socket, const wire::Reply& reply) {
    if (!wire::send(socket, reply, keepWaiting))
        ::_exit(0);
}

// A solve may run for hours without reading, so a thread watches for the client's end.
void exitWithClient(int socket) {
    std::thread([socket] {
        pollfd watched{socket, 0, 0};
        while (::poll(&watched, 1, -1) <= 0) {
        }
        if (::getpgrp() == ::getpid())
            ::kill(0, SIGKILL); // The group is this process and its search.
        ::_exit(0);
    }).detach();
}

// Each search runs in a copy of this process, so that Cbc's globals are fresh and its aborts spare the program.
void searchInCopy(int socket, HeldProgram& program, const wire::Request& request) {
    const pid_t copy = ::fork();
    if (copy == 0) {
        try {
            answer(socket, search(program, request, [socket](const wire::Reply& found) { answer(socket, found); }));
        } catch (...) {
            ::_exit(1);
        }
        ::_exit(0);
    }
    int status = 0;
    if (copy < 0 || ::waitpid(copy, &status, 0) < 0 || status != 0)
        answer(socket, {{wire::Status::Crashed}});
}

// Clp frees and makes its work arrays at every solve. Giving them back to the system each time costs more than a small
// solve does.
void keepFreedMemory() {
#ifdef __GLIBC__
    ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
    ::mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

int serve(int socket) {
    std::unique_ptr<HeldProgram> program;
    for (wire::Request request; wire::receive(socket, request, keepWaiting);) {
        if (request.settings.wireVersion != wire::version)
            return 1;
        if (request.settings.isFresh || !program) {
            CoinSeedRandom(1); // An answer must not depend on what this process solved before.
            program = std::make_unique<HeldProgram>();
        }
        try {
            program->apply(request);
            if (request.settings.task == wire::Task::Milp)
                searchInCopy(socket, *program, request);
            else if (request.settings.task == wire::Task::WriteMps)
                answer(socket, program->writeMps(request.path));
            else
                answer(socket, program->solve(request.settings));
        } catch (const CoinError&) { // It is not a std::exception.
            answer(socket, {});
        }
    }
    return 0;
}

} // namespace
} // namespace nodal::solver

int main() {
    struct stat input {};
    if (::fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
        std::fputs("nodaldesk-solver is started by nodaldesk and nodaldesk-cli, and has no use on its own.\n", stderr);
        return 2;
    }
    // Cbc prints past its message handlers, and may prompt for input.
    const int socket = ::dup(STDIN_FILENO);
    const int nowhere = ::open("/dev/null", O_RDWR);
    ::dup2(nowhere, STDIN_FILENO);
    ::dup2(nowhere, STDOUT_FILENO);
    // Inherited as ignored, it would leave waitpid() no status to give.
    std::signal(SIGCHLD, SIG_DFL);
    nodal::solver::keepFreedMemory();
    nodal::solver::exitWithClient(socket);
    return nodal::solver::serve(socket);
}
