// Splits FL into tokens that keep their places, for the parser and for the editor.

#pragma once

#include "model/syntax/diagnostic.h"

#include <QStringList>

namespace fl {

enum class TokenKind {
    Word, ///< A name or a keyword: only the parser can tell.
    Number,
    String,
    LegalText, ///< A whole `>` line.
    Heading,   ///< A `regulation`, `chapter` or `article` line, up to its title.
    Comment,
    Section, ///< `#Background` or `#Clauses`.
    OpenParen,
    CloseParen,
    OpenBrace,
    CloseBrace,
    Comma,
    Colon,
    Semicolon,
    Dot,
    Hash,
    Question,
    Percent,
    Plus,
    Minus,
    Times,
    Infinity,
    True,
    False,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Eventually,
    Always,
    Within,     ///< `<>_`
    Throughout, ///< `[]_`
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Invalid,
    End
};

struct Token {
    TokenKind kind = TokenKind::End;
    Span span{};
    bool firstOnLine = false;
    bool indented = false;
};

/// Splits any text into tokens, comments and legal text included; it never fails. A single line
/// lexes as it does within its file, so a highlighter can work line by line.
std::vector<Token> tokenize(QStringView text);

/// Every word that is a keyword somewhere in FL, in lower case, for highlighting and completion.
const QStringList &keywords();

/// Whether these lines say anything in FL, besides legal text, comments and a mark for review.
bool holdsStatement(QStringView lines);

/// Whether `text` could be declared as a name.
bool isName(QStringView text);

/// The value of a String token: no quotes, escapes resolved.
QString unquoted(QStringView token);
/// Whether a String token has its closing quote.
bool isClosedString(QStringView token);
/// A String token whose value is `text`, with line ends turned into spaces.
QString quoted(QStringView text);
/// The `>` lines that hold `text`.
QStringList asLegalLines(const QString &text);

} // namespace fl
