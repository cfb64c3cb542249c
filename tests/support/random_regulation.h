// Random regulations, for tests that compare two ways to the same answer.

#pragma once

#include <QString>

namespace fl::test {

struct RandomShape {
    /// Counting each agent's copy. Explicit search is quick up to three, and bearable at four.
    int actions = 3;
    int mostClauses = 4;
    bool roles = false;
};

/// A small valid regulation that may use any construct of FL. The same seed gives the same text everywhere.
QString randomRegulation(unsigned seed, RandomShape shape = {});

} // namespace fl::test
