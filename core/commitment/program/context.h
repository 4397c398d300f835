#pragma once

#include "core/base/parallel.h"
#include "core/commitment/program/model.h"

namespace nodal::engine {

// Unwinds a search when its deadline passes or its solver dies. It never leaves the engine.
struct SearchStopped {
    Problems problems;
};

template <class T>
T orStop(Outcome<T> outcome) {
    if (!outcome)
        throw SearchStopped{outcome.problems()};
    return *std::move(outcome);
}

// What every step of a search needs.
struct Context {
    const Model& model;
    Deadline deadline;
    int threads = 1;

    void stopIfDue() const {
        if (deadline.passed())
            throw SearchStopped{{Problem::cancelled()}};
    }
    // For work that is itself one of several threads.
    Context alone() const { return {model, deadline, 1}; }

    // Calls work(index, thread) for each index below `count`. Results must go by index, so that they do not depend on
    // the number of threads.
    void forEach(int count, const std::function<void(int, int)>& work) const {
        forEachIndex(count, threads, [&](int index, int thread) {
            stopIfDue();
            work(index, thread);
        });
    }
};

} // namespace nodal::engine
