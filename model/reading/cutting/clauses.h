// Parts a sentence among its verb groups, and finds the subject and the coordinated verbs of each.

#pragma once

#include "model/reading/cutting/anchors.h"

namespace fl::reading {

/// A verb and the words that follow it.
struct VerbPhrase {
    int verb = none;
    Range rest{};
    /// "shall leave, and not vote"
    bool isNegated = false;
    /// The "not" of the first verb is not its own.
    bool dropsNot = false;
};

struct MainClause {
    Anchor anchor{};
    Range subject{};
    /// The words before the verb group, other than the subject. It may share them with an earlier clause.
    std::vector<Range> front{};
    /// In "copy, display or use the work", each verb has "the work".
    std::vector<VerbPhrase> phrases{};
    bool isProviso = false;
    /// "failing which", if such words make it depend on the clause before.
    Range joint{};
};

std::vector<MainClause> mainClausesIn(const Tokens &tokens, Range range);

} // namespace fl::reading
