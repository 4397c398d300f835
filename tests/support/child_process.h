#pragma once

#include <QtGlobal>

#ifdef Q_OS_UNIX
#include <functional>
#include <sys/wait.h>
#include <unistd.h>

namespace nodal::test {

// Runs `work` in a copy of this process, whose exit status is 0 if it gives true.
inline pid_t startChild(const std::function<bool()>& work) {
    const pid_t child = fork();
    if (child != 0)
        return child;
    try {
        _exit(work() ? 0 : 1);
    } catch (const std::exception&) {
        _exit(2);
    }
}

inline bool childSucceeded(pid_t child) {
    int status = -1;
    waitpid(child, &status, 0);
    return status == 0;
}

// Permissions do not bind root.
inline bool dropPrivileges() {
    constexpr uid_t nobody = 65534;
    return geteuid() != 0 || setuid(nobody) == 0;
}

} // namespace nodal::test
#endif
