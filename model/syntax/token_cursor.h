// The parsers' view of the tokens. It matches keywords of several words, and words the error for a token that
// was not expected.

#pragma once

#include "model/syntax/lexer.h"
#include "model/syntax/regulation.h"

namespace fl {

/// Abandons one statement. The parser notes the diagnostic and goes on with the next.
struct SyntaxError {
    Diagnostic diagnostic;
};

/// Reads a range of tokens. Past its end every token is End, placed right after the last one.
class TokenCursor
{
public:
    TokenCursor(const QString &text, const std::vector<Token> &tokens, int begin, int end);

    int position() const { return m_position; }
    void seek(int position) { m_position = position; }
    const Token &peek(int ahead = 0) const;
    QStringView text(int ahead = 0) const;
    bool at(TokenKind kind, int ahead = 0) const { return peek(ahead).kind == kind; }
    bool atEnd() const { return m_position >= m_end; }
    /// `phrase` is keywords in lower case, with single spaces between them.
    bool at(std::string_view phrase, int ahead = 0) const;

    const Token &take();
    bool accept(TokenKind kind);
    bool accept(std::string_view phrase);
    void expect(TokenKind kind, const char *spelling);
    void expect(std::string_view phrase);
    /// `what` completes "Expected …".
    Name name(QString (*what)());
    /// A name or a number, as output values may be.
    Name valueName();
    /// Adds the words that follow a name where it is declared, if any do.
    Name phrased(Name name);
    int number();
    QString string();

    /// From `begin` to the end of the last token taken.
    Span since(int begin) const;
    [[noreturn]] void expected(const QString &what) const;
    [[noreturn]] static void fail(Span span, const QString &message, std::vector<Fix> fixes = {});

private:
    const QString &m_text;
    const std::vector<Token> &m_tokens;
    int m_position;
    int m_end;
    Token m_last;
};

/// For `TokenCursor::name`, so that a message is translated only when it is needed.
namespace wanted {
QString action();
QString interval();
QString role();
QString label();
QString anyName();
} // namespace wanted

} // namespace fl
