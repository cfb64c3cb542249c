// The draft is read afresh before each edit, so that every span refers to its present text.

#include "views/draft/sentence_edits.h"

#include "model/reading/sentences/naming_parties.h"
#include "model/tr.h"

namespace fl {

namespace {

SentencePlace placeOf(const Regulation &regulation, Span span)
{
    return span.length() > 0 ? placeOfStatement(regulation, span) : placeAfterLast(regulation, span.begin);
}

void apply(Draft &draft, const QString &title, std::vector<Splice> splices)
{
    draft.edit(title, std::move(splices));
    draft.readAgain();
}

} // namespace

SentenceEdit editOf(const Regulation &regulation, const QString &sentences, Span span)
{
    return editWithSentences(regulation, sentences, placeOf(regulation, span));
}

void enterSentences(Draft &draft, const SentenceEdit &triedOut, Span span)
{
    apply(draft, span.length() > 0 ? Tr::tr("Edit Sentence") : Tr::tr("Add Sentence"), triedOut.splices);
}

SentenceTrial trialOf(const Regulation &regulation, const QString &sentences, Span span, bool keeps)
{
    SentenceEdit edit = editOf(regulation, sentences, span);
    if (edit.error && keeps)
        return {{editWithLooseSentences(regulation, sentences, placeOf(regulation, span))}};
    const bool canBeSuggested = edit.error && !suggestionForSentences(regulation, sentences).isEmpty();
    return {std::move(edit), canBeSuggested};
}

int acceptSuggestions(Draft &draft, Span extent)
{
    std::vector<Splice> splices;
    const std::shared_ptr<const Regulation> regulation = draft.readNow();
    for (const Unreviewed &statement : regulation->unreviewed) {
        if (statement.span.begin >= extent.begin && statement.span.begin < extent.end)
            splices.push_back({statement.mark});
    }
    apply(draft, Tr::tr("Accept Suggestions"), lastFirst(splices));
    return count(splices);
}

void convertToParties(Draft &draft)
{
    const std::shared_ptr<const Regulation> regulation = draft.readNow();
    if (awaitsConversion(*regulation))
        apply(draft, Tr::tr("Convert the Clauses"), lastFirst(conversionToParties(*regulation)));
}

} // namespace fl
