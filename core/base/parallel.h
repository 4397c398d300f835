#pragma once

#include <algorithm>
#include <atomic>
#include <functional>
#include <future>
#include <vector>

namespace nodal {

// Calls work(index, thread) for each index below `count`, on this thread and up to `threads` - 1 others. What one of
// them throws is thrown here.
inline void forEachIndex(int count, int threads, const std::function<void(int, int)>& work) {
    std::atomic<int> next = 0;
    const auto drain = [&](int thread) {
        for (int index = next++; index < count; index = next++)
            work(index, thread);
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < std::min(threads, count); ++thread)
        others.push_back(std::async(std::launch::async, drain, thread));
    drain(0);
    for (std::future<void>& other : others)
        other.get();
}

} // namespace nodal
