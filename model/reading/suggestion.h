// Proposes FL for the legal text of articles that have none. It all runs here: nothing is sent anywhere.

#pragma once

#include "model/reading/sentences/typing.h"

namespace fl {

struct Suggestion {
    /// Each applies to the text that the one before it leaves.
    std::vector<Splice> splices{};
    /// The headings that were tried, and how many of them got a clause.
    std::vector<int> headings{};
    int encoded = 0;
    /// Clauses, links and priorities.
    int statements = 0;
};

/// For the heading `only`, or with `none` for all. One that has FL is left alone, unless all of that was read
/// from an earlier wording and never reviewed.
Suggestion suggestEncoding(const Regulation &regulation, int only = none);

/// The lines of FL for sentences that are not in the legal text, read as if they were. Empty unless every
/// one of them is read whole.
QStringList suggestionForSentences(const Regulation &regulation, const QString &sentences);
/// Adds those lines for typed sentences that fit no exact shape. If there are none, it keeps the sentences as
/// `pending`.
std::vector<Splice> editWithLooseSentences(const Regulation &regulation, const QString &sentences,
                                           SentencePlace place);

} // namespace fl
