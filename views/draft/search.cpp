// Searches the plain text, and runs the lexer only on the lines that have a match.

#include "views/draft/search.h"

#include "views/draft/sections.h"

namespace fl {

namespace {

bool inWord(const QString &text, int offset)
{
    return offset >= 0 && offset < count(text) && (text[offset].isLetterOrNumber() || text[offset] == u'_');
}

/// The part of a line in which a match counts.
Span searchable(const QString &source, Span line, const Search &search)
{
    const QStringView text = slice(source, line);
    const std::vector<Token> tokens = tokenize(text);
    const TokenKind kind = tokens.empty() ? TokenKind::End : tokens[0].kind;
    if (kind != TokenKind::LegalText && kind != TokenKind::Heading)
        return search.inEncoding ? line : Span{};
    if (!search.inLegalText)
        return {};
    if (kind == TokenKind::LegalText)
        return {line.begin + static_cast<int>(text.indexOf(u'>')) +
                    (text.trimmed().startsWith(u"> ") ? 2 : 1),
                line.end};
    if (tokens.size() < 2 || tokens[1].kind != TokenKind::String)
        return {};
    return {line.begin + tokens[1].span.begin + 1, line.begin + tokens[1].span.end - 1};
}

} // namespace

std::vector<Span> findAll(const QString &source, const Search &search)
{
    std::vector<Span> matches;
    if (search.text.isEmpty())
        return matches;
    const Qt::CaseSensitivity sensitivity = search.matchCase ? Qt::CaseSensitive : Qt::CaseInsensitive;
    Span line{none, none};
    Span allowed;
    for (int at = 0; (at = static_cast<int>(source.indexOf(search.text, at, sensitivity))) >= 0;) {
        const Span match{at, at + count(search.text)};
        if (!line.covers(at)) {
            line = lineAround(source, at);
            allowed = searchable(source, line, search);
        }
        const bool partOfWord = inWord(source, match.begin - 1) || inWord(source, match.end);
        const bool counts =
            allowed.covers(match.begin) && allowed.covers(match.end) && !(search.wholeWords && partOfWord);
        if (counts)
            matches.push_back(match);
        at = counts ? match.end : at + 1;
    }
    return matches;
}

} // namespace fl
