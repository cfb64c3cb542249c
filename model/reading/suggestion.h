// Proposes FL for the legal text of articles that have none. It all runs here: nothing is sent anywhere.

#pragma once

#include "model/document/splice.h"
#include "model/reading/sentences/meaning.h"

namespace fl {

/// What became of one sentence, or of a part that a semicolon sets off. Spans are in the draft's text.
struct SentenceOutcome {
    /// Among the sentences of the legal text.
    int source = none;
    Span span{};
    std::vector<Piece> pieces{};
    /// It has "shall", "may" or the like.
    bool isNorm = false;
    bool used = false;
    /// Why a norm was not used.
    QString reason{};
    std::vector<Norm> norms{};
};

struct ArticleOutcome {
    int heading = none;
    std::vector<SentenceOutcome> sentences{};
    /// How many statements are proposed for it.
    int statements = 0;
};

struct Suggestion {
    /// Each applies to the text that the one before it leaves.
    std::vector<Splice> splices{};
    /// Those that were tried.
    std::vector<ArticleOutcome> articles{};

    int statements() const;
};

/// For the heading `only`, or with `none` for all. One that has any FL is never touched.
Suggestion suggestEncoding(const Regulation &regulation, int only = none);
/// Which words of these headings' legal texts a suggestion uses, whether or not they have FL by now.
std::vector<ArticleOutcome> wordsUsed(const Regulation &regulation, const std::vector<int> &headings);

} // namespace fl
