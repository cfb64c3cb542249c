// Whatever words come in, what is written must be FL with no error, and every span must lie in its text.

#include "tests/fuzz/sentence_target.h"

#include "model/prose/statement_reading.h"
#include "model/reading/sentences/completion.h"
#include "model/reading/sentences/typing.h"
#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"
#include "tests/fuzz/require.h"

namespace fl::fuzz {

namespace {

void requireSound(const QString &text)
{
    const Regulation regulation = readRegulation(text);
    require(!hasErrors(regulation.diagnostics), "what is written has no error");
    for (const StatementReading &reading : readStatements(regulation))
        require(reading.pending || !reading.text.isEmpty(), "every statement has a reading");
}

void type(const Regulation &draft, const QString &words)
{
    const SentencePlace place = placeAfterLast(draft, count(draft.text));
    const SentenceEdit edit = editWithSentences(draft, words, place);
    if (edit.error) {
        require(!edit.error->message.isEmpty(), "an error gives its cause");
        require(edit.error->span.begin >= 0 && edit.error->span.end <= words.size(),
                "a span lies in its text");
    }
    requireSound(
        spliced(draft.text, edit.error ? editWithLooseSentences(draft, words, place) : edit.splices));
    require(completeSentence(draft, Vocabulary(draft, idiomFor(draft, words)), words).begin <= words.size(),
            "an offer starts in its text");
}

} // namespace

void sentences(const QByteArray &input)
{
    static const Regulation inEnglish = readRegulation(
        "roles tenant\naction Pay \"pay the rent\"\narticle 3\nFORALL(i; F(i.Pay))\narticle 5\n");
    static const Regulation inSpanish =
        readRegulation("action Pagar \"pagar el alquiler\"\narticle 3\nF(Pagar)\narticle 5\n");
    const QString words = QString::fromUtf8(input);
    type(inEnglish, words);
    type(inSpanish, words);
}

} // namespace fl::fuzz
