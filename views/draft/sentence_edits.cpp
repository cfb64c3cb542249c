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
    // A long draft would hold the window.
    constexpr int longestReadAtOnce = 50000;
    if (draft.text().size() > longestReadAtOnce)
        draft.readSoon();
    else
        draft.readNow();
}

} // namespace

SentenceEdit tryOutSentences(Draft &draft, const QString &sentences, Span span)
{
    const std::shared_ptr<const Regulation> regulation = draft.readNow();
    return editWithSentences(*regulation, sentences, placeOf(*regulation, span));
}

SentenceEdit enterSentences(Draft &draft, const QString &sentences, Span span)
{
    SentenceEdit edit = tryOutSentences(draft, sentences, span);
    enterSentences(draft, edit, span);
    return edit;
}

void enterSentences(Draft &draft, const SentenceEdit &triedOut, Span span)
{
    apply(draft, span.length() > 0 ? Tr::tr("Edit Sentence") : Tr::tr("Add Sentence"), triedOut.splices);
}

void keepSentences(Draft &draft, const QString &sentences, Span span)
{
    const std::shared_ptr<const Regulation> regulation = draft.readNow();
    apply(draft, Tr::tr("Add Sentence"),
          editWithLooseSentences(*regulation, sentences, placeOf(*regulation, span)));
}

bool canBeSuggested(Draft &draft, const QString &sentences)
{
    return !suggestionForSentences(*draft.readNow(), sentences).isEmpty();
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
