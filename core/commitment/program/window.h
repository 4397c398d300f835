#pragma once

#include "core/commitment/problem.h"
#include "core/commitment/schedule.h"

namespace nodal::engine {

// Some hours of a problem, as a problem of their own. It has every unit and store, in the same order.
struct Window {
    CommitmentProblem problem;
    int firstHour = 0;
    // For each of its side columns and side rows: which of the whole problem's it is, and its own first hour.
    struct Origin {
        int index;
        int hour;
    };
    std::vector<Origin> columns;
    std::vector<Origin> rows;
};

// It starts from the state in which `before` leaves things. What a side row has outside it is taken at its most
// helpful.
Window windowOf(const CommitmentProblem& whole, const Schedule& before, int firstHour, int hours);

// Writes a schedule of the window over those hours of `whole`.
void writeWindow(const Window& window, const Schedule& part, Schedule& whole);

} // namespace nodal::engine
