// A number is a product of factors, each written out or a constant. Only its value is kept.

#include "model/syntax/numbers.h"

#include "model/limits.h"
#include "model/syntax/nearest.h"
#include "model/tr.h"
#include <QRegularExpression>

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

/// Drops the zeros at its end as far as the limits call for.
Decimal withinLimits(std::int64_t digits, int places, Span span)
{
    for (; places > 0 && digits % 10 == 0 && (places > limits::decimals || std::abs(digits) > limits::number);
         --places)
        digits /= 10;
    if (places > limits::decimals)
        TokenCursor::fail(span, Tr::tr("A number has at most %1 decimals.").arg(limits::decimals));
    if (std::abs(digits) > limits::number)
        TokenCursor::fail(
            span, (places == 0
                       ? Tr::tr("This number is too large: the limit is %1.")
                       : Tr::tr("This number has too many digits: with its point left out, the limit is %1."))
                      .arg(limits::number));
    return {static_cast<int>(digits), places};
}

Decimal figures(TokenCursor &cursor)
{
    constexpr int longest = 9;
    const int begin = cursor.peek().span.begin;
    const int sign = cursor.at(TokenKind::Minus) ? -1 : 1;
    const int whole = cursor.number();
    const Span written = cursor.since(begin);
    if (!cursor.at(TokenKind::Dot) || !cursor.at(TokenKind::Number, 1) ||
        cursor.peek(1).span.begin != written.end + 1)
        return {whole};
    cursor.take();
    const QStringView decimals = cursor.text().left(longest);
    cursor.take();
    return withinLimits(whole * Decimal::powerOfTen(count(decimals)) + sign * decimals.toLongLong(),
                        count(decimals), cursor.since(begin));
}

/// `valueOf` takes the name of a constant from the cursor.
template <typename ValueOf>
Decimal product(TokenCursor &cursor, ValueOf valueOf)
{
    const int begin = cursor.peek().span.begin;
    Decimal value{1};
    do {
        const Decimal factor = cursor.at(TokenKind::Word) ? valueOf() : figures(cursor);
        value = withinLimits(std::int64_t{value.digits} * factor.digits, value.places + factor.places,
                             cursor.since(begin));
    } while (cursor.accept(TokenKind::Times));
    return value;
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
    std::optional<Decimal> evaluate(int constant, int depth)
    {
        if (m_untried[constant] == none || depth > limits::nesting)
            return m_regulation.constants[constant].value;
        TokenCursor cursor = cursorAt(std::exchange(m_untried[constant], none));
        try {
            m_regulation.constants[constant].value = product(cursor, [&] {
                const int other = constantAt(cursor, m_regulation);
                const std::optional<Decimal> value =
                    other == none ? std::nullopt : evaluate(other, depth + 1);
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

Decimal takeConstant(TokenCursor &cursor, Regulation &regulation)
{
    const int constant = constantAt(cursor, regulation);
    const Span span = cursor.peek().span;
    if (constant == none) {
        QStringList names;
        for (const ConstantDecl &declared : regulation.constants)
            names.append(declared.name.text);
        const QString meant = nearest(nameAt(cursor), names);
        if (meant.isEmpty())
            cursor.expected(Tr::tr("a number"));
        TokenCursor::fail(span,
                          Tr::tr("No constant is called “%1”.").arg(nameAt(cursor)) + u' ' +
                              Tr::tr("Did you mean “%1”?").arg(meant),
                          {useInstead(span, meant)});
    }
    regulation.mentions.push_back({SymbolKind::Constant, constant, span});
    const std::optional<Decimal> value = regulation.constants[constant].value;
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

Decimal parseNumber(TokenCursor &cursor, Regulation &regulation)
{
    const int begin = cursor.peek().span.begin;
    const Decimal value = product(cursor, [&] { return takeConstant(cursor, regulation); });
    if ((cursor.at(TokenKind::Comma) || cursor.at(TokenKind::Dot)) && cursor.at(TokenKind::Number, 1))
        TokenCursor::fail(
            {begin, cursor.peek(1).span.end},
            Tr::tr("A number has nothing between its thousands, and a point before its decimals: 2400.50."));
    // Many countries write a point between the thousands.
    static const QRegularExpression grouped(QStringLiteral(R"(^[1-9]\d{0,2}\.\d{3}$)"));
    if (const QString written = value.places > 0 ? regulation.source(cursor.since(begin)) : QString();
        written.contains(grouped))
        regulation.diagnostics.push_back(
            {Severity::Warning,
             cursor.since(begin),
             Tr::tr("This point is read as a decimal point. If it parts the thousands, leave it out."),
             {useInstead(cursor.since(begin), QString(written).remove(u'.'))}});
    return value;
}

int parseWholeNumber(TokenCursor &cursor, Regulation &regulation)
{
    const int begin = cursor.peek().span.begin;
    const Decimal value = parseNumber(cursor, regulation).trimmed();
    if (value.places > 0)
        TokenCursor::fail(cursor.since(begin),
                          Tr::tr("This counts something, so it must be a whole number."));
    return value.digits;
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
    const Decimal number = parseNumber(cursor, regulation).trimmed();
    const auto unit = unitAt(cursor);
    if (!unit)
        failOnUnit(cursor);
    cursor.accept(unit->second);
    if (number.digits < 1)
        TokenCursor::fail(cursor.since(begin),
                          Tr::tr("A term must be longer than zero. For “at once”, leave the term out."));
    return {number.digits, unit->first, cursor.since(begin), number.places};
}

} // namespace fl
