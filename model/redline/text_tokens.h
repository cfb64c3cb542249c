// Cuts a text into the words, signs and line starts by which two wordings are compared.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

struct TextToken {
    enum class Kind : std::uint8_t { Word, LineStart, Number };

    Kind kind = Kind::Word;
    Span span{};
    /// As it is written in a document: "Section 5." for the number of a heading.
    QString text{};
    /// Equal for tokens that differ only as curly and straight quotation marks do.
    QString key{};
    /// A space stands before it on its line.
    bool isSpaced = false;

    bool startsLine() const { return kind == Kind::LineStart; }
};

using TextTokens = std::vector<TextToken>;

/// Each line that has words opens with a `LineStart`. "1,000.50" and "5.1" are one word each.
TextTokens tokensOfText(const QString &text);

/// Of the headings and the legal text. One more `LineStart` comes last.
TextTokens tokensOfDraft(const Regulation &draft);

/// With their spaces, and a line feed for each start of a line.
QString textOfTokens(const TextTokens &tokens, int first, int end);

} // namespace fl
