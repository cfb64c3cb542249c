// "[***]" is always a redaction. "XXXX" is as often a blank to fill in, so it is one only in a document that
// says that parts of it were withheld.

#include "model/text/redactions.h"

#include "model/language/word_lists.h"

#include <QRegularExpression>

namespace fl {

namespace {

bool saysPartsAreWithheld(const LegalText &text)
{
    static const WordList &withheld = wordList("withheld");
    return std::ranges::any_of(text.sentences, [&](const Sentence &sentence) {
        return withheld.occursIn(text.wordsOf(sentence.span));
    });
}

} // namespace

std::vector<int> redactionsIn(const LegalText &text)
{
    static const QRegularExpression mark(
        QStringLiteral(R"(\[[\s*]{0,20}\]|\*{3}|\[redacted\]|(?<crosses>\bx{3,}+\b))"),
        QRegularExpression::CaseInsensitiveOption);
    std::vector<int> redactions;
    std::optional<bool> withholds;
    for (const QRegularExpressionMatch &match : mark.globalMatch(text.text)) {
        if (match.hasCaptured(u"crosses") && !withholds)
            withholds = saysPartsAreWithheld(text);
        if (!match.hasCaptured(u"crosses") || withholds == true)
            redactions.push_back(static_cast<int>(match.capturedStart()));
    }
    return redactions;
}

} // namespace fl
