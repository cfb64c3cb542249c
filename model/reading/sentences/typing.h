// Turns typed sentences into an edit of the draft.

#pragma once

#include "model/document/splice.h"
#include "model/reading/sentences/meaning.h"

namespace fl {

/// Where sentences go: in place of the statement in `span`, or if that is empty, on new lines there.
struct SentencePlace {
    Span span{};
    int heading = none;
};
/// After the last line of FL or text that stands under the heading at `offset`.
SentencePlace placeAfterLast(const Regulation &regulation, int offset);
SentencePlace placeOfStatement(const Regulation &regulation, Span span);

struct SentenceEdit {
    /// Each applies to the text that the one before it leaves. None if there is an error.
    std::vector<Splice> splices{};
    std::optional<Misunderstanding> error{};
    /// Where the new statements are, afterwards.
    Span written{};
};

/// The language in which `sentences` are read in this draft.
const Idiom &idiomFor(const Regulation &regulation, const QString &sentences);
/// With no words at all, it removes the statement.
SentenceEdit editWithSentences(const Regulation &regulation, const QString &sentences, SentencePlace place);
/// Puts lines that nobody has reviewed after the statement that they were to replace, or in its place if
/// that is `pending`.
Splice additionBeside(const Regulation &regulation, const QStringList &lines, SentencePlace place);

} // namespace fl
