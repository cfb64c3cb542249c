// Random regulations, for tests that compare two ways to the same answer.

#pragma once

#include <QStringList>

namespace fl::test {

struct RandomShape {
    /// Counting each agent's copy. Explicit search is quick up to three, and bearable at four.
    int actions = 3;
    int mostClauses = 4;
    bool roles = false;
    /// Terms; and facts, amounts, exemptions and priorities.
    bool terms = false;
    bool circumstances = false;
    /// Links, releases, `in every case`, counts, decimals, parties, facts that last and `the rest`; and
    /// clauses that differ from another in little.
    bool overlaps = false;
    /// What a term of 1 or 2 is written as.
    QStringList units{"1 day", "2 days"};
};

/// A small valid regulation that may use any construct of FL. The same seed gives the same text everywhere.
QString randomRegulation(unsigned seed, RandomShape shape = {});

/// A few clauses that often clash, on the occasion of the undeclared actions `Order` and `Notice`. Its other
/// names have the letter `own` in them.
QString triggeredDraft(unsigned seed, QChar own);

/// FORMALEX_RANDOM sets the number of regulations for each row, and FORMALEX_SEED the first seed. Gives the
/// first and the end.
std::pair<unsigned, unsigned> seeds(int usual);

} // namespace fl::test
