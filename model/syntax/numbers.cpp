// A number is a product of factors, each written out or a constant. Only its value is kept.

#include "model/syntax/numbers.h"

#include "model/limits.h"
#include "model/syntax/nearest.h"
#include "model/tr.h"

namespace fl {

namespace {

QString nameAt(const TokenCursor &cursor, int ahead = 0)
{
    return cursor.text(ahead).toString().normalized(QString::NormalizationForm_C);
}

int constantAt(const TokenCursor &cursor, const Regulation &regulation, int ahead = 0)
{
    return regulation.constants.empty() || !cursor.at(TokenKind::Word, ahead)
               ? none
               : regulation.constantNamed.value(nameAt(cursor, ahead), none);
}

/// `valueOf` takes the name of a constant from the cursor.
template <typename ValueOf>
int product(TokenCursor &cursor, ValueOf valueOf)
{
    const int begin = cursor.peek().span.begin;
    std::int64_t value = 1;
    do {
        value *= cursor.at(TokenKind::Word) ? valueOf() : cursor.number();
        if (std::abs(value) > limits::number)
            TokenCursor::fail(cursor.since(begin),
                              Tr::tr("This number is too large: the limit is %1.").arg(limits::number));
    } while (cursor.accept(TokenKind::Times));
    return static_cast<int>(value);
}

class ConstantFinder
{
public:
    ConstantFinder(Regulation &regulation, const std::vector<Token> &tokens)
        : m_regulation(regulation), m_tokens(tokens)
    {
    }

    void run()
    {
        for (TokenCursor cursor = cursorAt(0); !cursor.atEnd(); cursor.take()) {
            if (!cursor.peek().firstOnLine || !atConstantDeclaration(cursor) ||
                m_regulation.constantNamed.contains(nameAt(cursor, 1)))
                continue;
            m_regulation.constantNamed.insert(nameAt(cursor, 1), count(m_regulation.constants));
            m_regulation.constants.push_back({{}, {nameAt(cursor, 1), cursor.peek(1).span}});
            m_untried.push_back(cursor.position() + (cursor.at(TokenKind::String, 2) ? 4 : 3));
        }
        for (int constant = 0; constant < count(m_untried); ++constant)
            evaluate(constant, 0);
    }

private:
    TokenCursor cursorAt(int position) const
    {
        return {m_regulation.text, m_tokens, position, count(m_tokens)};
    }

    /// A constant that is met again on the way to its own value has none.
    std::optional<int> evaluate(int constant, int depth)
    {
        if (m_untried[constant] == none || depth > limits::nesting)
            return m_regulation.constants[constant].value;
        TokenCursor cursor = cursorAt(std::exchange(m_untried[constant], none));
        try {
            m_regulation.constants[constant].value = product(cursor, [&] {
                const int other = constantAt(cursor, m_regulation);
                const std::optional<int> value = other == none ? std::nullopt : evaluate(other, depth + 1);
                if (!value)
                    throw SyntaxError{};
                cursor.take();
                return *value;
            });
        } catch (const SyntaxError &) {
            return std::nullopt;
        }
        return m_regulation.constants[constant].value;
    }

    Regulation &m_regulation;
    const std::vector<Token> &m_tokens;
    /// For each constant, where its definition begins, or `none` once it has been tried.
    std::vector<int> m_untried;
};

int takeConstant(TokenCursor &cursor, Regulation &regulation)
{
    const int constant = constantAt(cursor, regulation);
    const Span span = cursor.peek().span;
    if (constant == none) {
        QStringList names;
        for (const ConstantDecl &declared : regulation.constants)
            names.append(declared.name.text);
        const QString meant = nearest(nameAt(cursor), names);
        if (meant.isEmpty())
            cursor.expected(Tr::tr("a whole number"));
        TokenCursor::fail(span,
                          Tr::tr("No constant is called “%1”.").arg(nameAt(cursor)) + u' ' +
                              Tr::tr("Did you mean “%1”?").arg(meant),
                          {useInstead(span, meant)});
    }
    regulation.mentions.push_back({SymbolKind::Constant, constant, span});
    const std::optional<int> value = regulation.constants[constant].value;
    if (!value)
        TokenCursor::fail(
            span,
            Tr::tr("The constant “%1” has no value: its definition has an error, or goes round in a circle.")
                .arg(nameAt(cursor)));
    cursor.take();
    return *value;
}

/// The unit that comes next, and the phrase that spells it.
std::optional<std::pair<Unit, std::string>> unitAt(const TokenCursor &cursor, int ahead = 0)
{
    for (int unit = 0; unit <= static_cast<int>(Unit::Year); ++unit) {
        const std::string singular = spellingOf(static_cast<Unit>(unit));
        for (const std::string &phrase : {singular + 's', singular}) {
            if (cursor.at(phrase, ahead))
                return std::pair(static_cast<Unit>(unit), phrase);
        }
    }
    return std::nullopt;
}

[[noreturn]] void failOnUnit(const TokenCursor &cursor)
{
    QStringList units;
    for (int unit = 0; unit <= static_cast<int>(Unit::Year); ++unit)
        units.append(QLatin1String(spellingOf(static_cast<Unit>(unit))) + u's');
    if (!cursor.at(TokenKind::Word))
        cursor.expected(Tr::tr("a unit of time (%1)").arg(units.join(u", ")));
    const QString found = cursor.text().left(40).toString();
    const Span span = cursor.peek().span;
    const QString meant = nearest(found, units);
    TokenCursor::fail(span,
                      Tr::tr("“%1” is not a unit of time. The units are: %2.").arg(found, units.join(u", ")),
                      meant.isEmpty() ? std::vector<Fix>() : std::vector{useInstead(span, meant)});
}

} // namespace

bool atConstantDeclaration(const TokenCursor &cursor)
{
    return cursor.at("constant") && cursor.at(TokenKind::Word, 1) &&
           cursor.at(TokenKind::Equal, cursor.at(TokenKind::String, 2) ? 3 : 2);
}

void findConstants(Regulation &regulation, const std::vector<Token> &tokens)
{
    ConstantFinder(regulation, tokens).run();
}

bool atNumber(const TokenCursor &cursor, const Regulation &regulation, int ahead)
{
    return cursor.at(TokenKind::Number, ahead) ||
           (cursor.at(TokenKind::Minus, ahead) && cursor.at(TokenKind::Number, ahead + 1)) ||
           (constantAt(cursor, regulation, ahead) != none && !cursor.at(TokenKind::Dot, ahead + 1));
}

int parseNumber(TokenCursor &cursor, Regulation &regulation)
{
    const int begin = cursor.peek().span.begin;
    const int value = product(cursor, [&] { return takeConstant(cursor, regulation); });
    if ((cursor.at(TokenKind::Comma) || cursor.at(TokenKind::Dot)) && cursor.at(TokenKind::Number, 1))
        TokenCursor::fail({begin, cursor.peek(1).span.end},
                          Tr::tr("Numbers are whole, and are written with no comma or point: 2400."));
    return value;
}

bool atTerm(const TokenCursor &cursor, const Regulation &regulation, int ahead)
{
    return atNumber(cursor, regulation, ahead) &&
           (!cursor.at(TokenKind::Word, ahead) || cursor.at(TokenKind::Times, ahead + 1) ||
            unitAt(cursor, ahead + 1));
}

Duration parseTerm(TokenCursor &cursor, Regulation &regulation)
{
    const int begin = cursor.peek().span.begin;
    const int number = parseNumber(cursor, regulation);
    const auto unit = unitAt(cursor);
    if (!unit)
        failOnUnit(cursor);
    cursor.accept(unit->second);
    if (number < 1)
        TokenCursor::fail(cursor.since(begin),
                          Tr::tr("A term must be longer than zero. For “at once”, leave the term out."));
    return {number, unit->first, cursor.since(begin)};
}

} // namespace fl
