// What is written must be FL with no error, every stretch must lie in its sentence, and a second reading must
// be the same as the first.

#include "tests/fuzz/reader_target.h"

#include "model/prose/statement_reading.h"
#include "model/reading/suggestion.h"
#include "model/reading/text_reading.h"
#include "tests/fuzz/require.h"
#include "tests/support/legal_texts.h"

namespace fl::fuzz {

namespace {

void requireInBounds(const reading::CutSentence &cut, const LegalText &text)
{
    const auto requireInSentence = [&cut](Range range) {
        require(range.isEmpty() || (0 <= range.begin && range.end <= cut.tokens->size()),
                "a stretch lies in its sentence");
    };
    for (const reading::Norm &norm : cut.norms) {
        for (const Range range : {norm.subject, norm.party, norm.object, norm.modal})
            requireInSentence(range);
        for (const reading::Adjunct &adjunct : norm.adjuncts)
            requireInSentence(adjunct.range);
    }
    for (const Span span : cut.notRead)
        require(0 <= span.begin && span.begin <= span.end && span.end <= count(text.text),
                "what is not read lies in the text");
}

} // namespace

void reader(const QByteArray &input)
{
    const Regulation draft =
        test::articlesOf(QString::fromUtf8(input).replace(u'|', QStringLiteral(" || ")).remove(u'\r'));
    if (hasErrors(draft.diagnostics))
        return;
    for (const reading::CutSentence &cut : reading::cutSentencesOf(draft))
        requireInBounds(cut, legalTextOf(draft));
    const QString text = spliced(draft.text, suggestEncoding(draft).splices);
    require(text == spliced(draft.text, suggestEncoding(readRegulation(draft.text)).splices),
            "a text has one reading");
    const Regulation read = readRegulation(text);
    require(!hasErrors(read.diagnostics), "what is written has no error");
    for (const StatementReading &statement : readStatements(read))
        require(!statement.text.isEmpty(), "every statement has a reading");
}

} // namespace fl::fuzz
