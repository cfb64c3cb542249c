// Keywords are compared in place and without regard to case, with no string made for each token.

#include "model/syntax/token_cursor.h"

#include "model/limits.h"
#include "model/tr.h"

namespace fl {
namespace {

int wordsIn(std::string_view phrase)
{
    return 1 + static_cast<int>(std::count(phrase.begin(), phrase.end(), ' '));
}

} // namespace

TokenCursor::TokenCursor(const QString &text, const std::vector<Token> &tokens, int begin, int end)
    : m_text(text), m_tokens(tokens), m_position(begin), m_end(end)
{
    const int last = end > 0 ? tokens[end - 1].span.end : 0;
    m_last.span = {last, last};
}

const Token &TokenCursor::peek(int ahead) const
{
    return m_position + ahead < m_end ? m_tokens[m_position + ahead] : m_last;
}

QStringView TokenCursor::text(int ahead) const
{
    const Span span = peek(ahead).span;
    return QStringView(m_text).sliced(span.begin, span.length());
}

bool TokenCursor::at(std::string_view phrase, int ahead) const
{
    for (std::size_t start = 0; start < phrase.size(); ++ahead) {
        const Token &token = peek(ahead);
        const std::size_t end = start + token.span.length();
        if (token.kind != TokenKind::Word || end > phrase.size() ||
            (end < phrase.size() && phrase[end] != ' '))
            return false;
        const QChar *letter = m_text.constData() + token.span.begin;
        for (; start < end; ++start, ++letter) {
            if ((letter->unicode() | 0x20) != phrase[start])
                return false;
        }
        ++start;
    }
    return true;
}

const Token &TokenCursor::take()
{
    const Token &token = peek();
    if (!atEnd())
        ++m_position;
    return token;
}

bool TokenCursor::accept(TokenKind kind)
{
    if (!at(kind))
        return false;
    take();
    return true;
}

bool TokenCursor::accept(std::string_view phrase)
{
    if (!at(phrase))
        return false;
    m_position += wordsIn(phrase);
    return true;
}

void TokenCursor::expect(TokenKind kind, const char *spelling)
{
    if (!accept(kind))
        expected(QStringLiteral("“%1”").arg(QLatin1String(spelling)));
}

void TokenCursor::expect(std::string_view phrase)
{
    if (!accept(phrase))
        expected(
            QStringLiteral("“%1”").arg(QLatin1String(phrase.data(), static_cast<qsizetype>(phrase.size()))));
}

Name TokenCursor::name(QString (*what)())
{
    if (!at(TokenKind::Word))
        expected(what());
    return valueName();
}

Name TokenCursor::valueName()
{
    if (!at(TokenKind::Word) && !at(TokenKind::Number))
        expected(Tr::tr("an output value"));
    // "ñ" is one name whether it was typed as one character or as two.
    QString name = text().toString().normalized(QString::NormalizationForm_C);
    return {std::move(name), take().span};
}

Name TokenCursor::phrased(Name name)
{
    if (at(TokenKind::String)) {
        name.phraseEnd = peek().span.end;
        name.phrase = string().normalized(QString::NormalizationForm_C).simplified();
    }
    return name;
}

int TokenCursor::number()
{

    const bool negative = at(TokenKind::Number, 1) && accept(TokenKind::Minus);
    if (!at(TokenKind::Number))
        expected(Tr::tr("a number"));
    bool fits = false;
    const int value = text().toInt(&fits);
    if (!fits || value > limits::number)
        fail(peek().span, Tr::tr("This number is too large: the limit is %1.").arg(limits::number));
    take();
    return negative ? -value : value;
}

QString TokenCursor::string()
{
    if (!at(TokenKind::String))
        expected(Tr::tr("text in quotation marks"));
    if (!isClosedString(text())) {
        const Span end{peek().span.end, peek().span.end};
        fail(peek().span, Tr::tr("The closing quotation mark is missing."),
             {{Tr::tr("Close the quotation"), end, QStringLiteral("\"")}});
    }
    QString value = unquoted(text());
    take();
    return value;
}

Span TokenCursor::since(int begin) const
{
    return {begin, m_position > 0 ? std::max(begin, m_tokens[m_position - 1].span.end) : begin};
}

void TokenCursor::expected(const QString &what) const
{
    if (atEnd())
        fail(peek().span, Tr::tr("Expected %1, but the statement ends here.").arg(what));
    const QString found = text().left(40).toString();
    if (at(TokenKind::Invalid))
        fail(peek().span, Tr::tr("The character “%1” has no meaning in FL. Expected %2.").arg(found, what));
    fail(peek().span, Tr::tr("Expected %1, but found “%2”.").arg(what, found));
}

void TokenCursor::fail(Span span, const QString &message, std::vector<Fix> fixes)
{
    throw SyntaxError{{Severity::Error, span, message, std::move(fixes)}};
}

QString wanted::action()
{
    return Tr::tr("the name of an action");
}

QString wanted::interval()
{
    return Tr::tr("the name of an interval");
}

QString wanted::role()
{
    return Tr::tr("the name of a role");
}

QString wanted::label()
{
    return Tr::tr("the label of a rule");
}

QString wanted::anyName()
{
    return Tr::tr("a name");
}

} // namespace fl
