#pragma once

#include "core/base/outcome.h"

#include <algorithm>

namespace nodal {

// Gathers what each step of some work has to say, so that the warnings of a step that succeeds are not lost:
//
//     Warnings said;
//     const Outcome<Model> model = makeModel(inputs);
//     if (!said.take(model))
//         return said.all();
//     return said.with(solve(*model));
class Warnings {
public:
    // True if the step gave a value.
    template <class T>
    bool take(const Outcome<T>& step) {
        add(step.problems());
        return static_cast<bool>(step);
    }
    // What has been said once is not said again.
    void add(const Problems& more) {
        for (const Problem& problem : more)
            if (std::ranges::none_of(m_problems, [&](const Problem& known) { return known.text() == problem.text(); }))
                m_problems.push_back(problem);
    }
    const Problems& all() const { return m_problems; }
    template <class T>
    Outcome<T> with(T value) const {
        return {std::move(value), m_problems};
    }

private:
    Problems m_problems;
};

} // namespace nodal
