// Finds the verb groups that norms hang on, such as "shall not be required to pay" or "no podrá vender", and
// works out the force of each.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

struct Anchor {
    /// From its first word to its last.
    Range range{};
    /// Before any "no" in its subject or its object.
    Force force = Force::Duty;
    /// What its force becomes if one of those denies it.
    Force ifDenied = Force::Ban;
    bool isNegated = false;
    /// It has "shall", "may" or the like, or gives an order by its tense.
    bool isModal = false;
    /// The verb. `none` after "is prohibited" or "has the right to", where a noun names the act.
    int verb = none;
    bool isPassive = false;
    bool isCopula = false;
    bool saysOnly = false;
    /// "may, but need not,"
    bool alsoReleases = false;
    /// "shall not fail not to": nobody can tell.
    bool isDoubtful = false;
    /// "for a person", in "it is unlawful for a person to park".
    Range party{};
    /// "90 days from the sale", in "has 90 days from the sale to complain".
    Range timeGiven{};
    /// What stands between the modal and the verb.
    std::vector<Range> inserted{};
};

/// The "which" of ", which shall be in writing".
bool opensAddedNorm(const Tokens &tokens, int at);

/// Those of the main clauses in the range, which has no semicolon. They do not overlap.
std::vector<Anchor> mainAnchorsIn(const Tokens &tokens, Range range);

/// Whether the word there can be the verb of a clause, by its form and by what stands before it.
bool isFiniteVerb(const Tokens &tokens, int at);

} // namespace fl::reading
