// The edits that sentences and suggestions make. Each is one step to undo, and has the draft read afresh.

#pragma once

#include "model/reading/sentences/typing.h"
#include "model/reading/suggestion.h"
#include "views/draft/draft.h"

namespace fl {

/// `span` is a statement, or if it is empty, a place in the section to which the sentences are added.
SentenceEdit editOf(const Regulation &regulation, const QString &sentences, Span span);

/// What comes of entering sentences, worked out on any thread. With `keeps` there is no error: those that fit
/// no exact shape are read as a legal text is, or failing that kept as `pending`.
struct SentenceTrial {
    SentenceEdit edit{};
    bool canBeSuggested = false;
};
SentenceTrial trialOf(const Regulation &regulation, const QString &sentences, Span span, bool keeps);
void enterSentences(Draft &draft, const SentenceEdit &triedOut, Span span);

/// Those that lie in `extent`. Returns how many.
int acceptSuggestions(Draft &draft, Span extent);
void convertToParties(Draft &draft);

} // namespace fl
