// A deadline is a most, and a wait a least.

#include "model/reading/linking/limits.h"

#include "model/reading/cutting/figures.h"

namespace fl::reading {

namespace {

Figure::Bound boundLeftBy(const Figure &figure, Force force)
{
    using Bound = Figure::Bound;
    const bool isLow = figure.bound == Bound::AtLeast || figure.bound == Bound::MoreThan;
    switch (figure.kind) {
    case Figure::Kind::Deadline:
        return Bound::AtMost;
    case Figure::Kind::Wait:
        return Bound::AtLeast;
    case Figure::Kind::Lead:
        return figure.bound;
    case Figure::Kind::Period:
    case Figure::Kind::Frequency:
        return Bound::Exact;
    default:
        if (figure.bound == Bound::Exact)
            return Bound::Exact;
        return isLow != (force == Force::Ban || force == Force::NotStatus) ? Bound::AtLeast : Bound::AtMost;
    }
}

/// Of the noun among the words that begin there.
QString unitNamedAt(const Tokens &tokens, int begin)
{
    constexpr int reach = 3;
    for (int at = begin; at < begin + reach && tokens.isContent(at); ++at) {
        if (tokens.lexeme(at).isNoun && (tokens.key(at).endsWith(u's') || !tokens.isContent(at + 1) ||
                                         tokens.language == Language::Spanish))
            return tokens.lexeme(at).isPerson ? QStringLiteral("persons")
                                              : senseOf(tokens.lexeme(at).lemma, false, tokens.language).root;
    }
    return {};
}

Limit limitAt(const Tokens &tokens, int at, const Norm &norm, bool isInCondition)
{
    constexpr int reach = 6;
    const auto own = std::ranges::find(norm.figures, at, &Figure::at);
    const Force force = own == norm.figures.end() ? Force::Status : norm.effect();
    const Figure figure = own == norm.figures.end() ? figureAt(tokens, at, tokens.all(), force) : *own;
    const Range around = tokens.trimmed({std::max(at - reach, 0), std::min(at + reach + 1, tokens.size())});
    return {at,
            figure.quantity,
            isInCondition ? Figure::Bound::Exact : boundLeftBy(figure, force),
            figure.quantity.kind == Quantity::Kind::Term ? QStringLiteral("time") : unitAt(tokens, at),
            isInCondition,
            around,
            figure.kind};
}

} // namespace

double Limit::value() const
{
    return quantity.kind == Quantity::Kind::Term       ? daysIn(quantity)
           : quantity.kind == Quantity::Kind::Fraction ? std::round(100 * quantity.value)
                                                       : quantity.value;
}

std::vector<Limit> limitsOf(const Tokens &tokens, const Norm &norm)
{
    constexpr int most = 6;

    std::vector<std::pair<Range, bool>> ranges{{norm.subject, false}, {norm.object, false}};
    for (const Adjunct &adjunct : norm.adjuncts)
        ranges.emplace_back(adjunct.range, adjunct.kind <= Adjunct::Kind::Unless);
    std::vector<Limit> limits;
    for (const auto &[range, isInCondition] : ranges) {
        for (int at = range.begin; at < range.end && count(limits) < most; ++at) {
            if (!tokens.tag(at).quantity)
                continue;
            Limit limit = limitAt(tokens, at, norm, isInCondition);
            const bool isOnlyOne = limit.quantity.kind == Quantity::Kind::Number && limit.value() == 1;
            if (!limit.unit.isEmpty() && limit.value() > 0 && limit.value() < largestMeasure && !isOnlyOne)
                limits.push_back(std::move(limit));
        }
    }
    return limits;
}

QString unitAt(const Tokens &tokens, int figure)
{
    const Quantity quantity = tokens.tag(figure).quantity.value_or(Quantity());
    if (quantity.kind == Quantity::Kind::Money)
        return quantity.currency.isEmpty() || quantity.currency == u"USD" ? QStringLiteral("$")
                                                                          : quantity.currency;
    if (quantity.kind == Quantity::Kind::Term)
        return QStringLiteral("age");
    if (quantity.kind != Quantity::Kind::Number)
        return QStringLiteral("%");
    QString unit = unitNamedAt(tokens, figure + 1);
    // "The number of directors is five"
    for (int at = figure - 1; at >= 0 && unit.isEmpty(); --at) {
        if (const int length = tokens.match("number of", at).length; length > 0)
            unit = unitNamedAt(tokens, at + length);
    }
    return unit;
}

double daysIn(const Quantity &term)
{
    constexpr std::array days{1 / 86400.0, 1 / 1440.0, 1 / 24.0, 1.0, 1.4, 7.0, 30.0, 360.0};
    return term.value * days[static_cast<int>(term.unit)];
}

Unit commonUnitOf(const Limit &one, const Limit &other)
{
    const auto [finer, coarser] = std::minmax(one.quantity.unit, other.quantity.unit);
    return finer == coarser || finer == Unit::Month ? finer : std::min(finer, Unit::Day);
}

bool disagree(const Limit &one, const Limit &other)
{
    const auto admits = [](const Limit &limit, double value) {
        return limit.bound != Figure::Bound::Exact &&
               (limit.bound == Figure::Bound::AtLeast) == (value > limit.value());
    };
    return one.value() != other.value() &&
           (one.bound == other.bound || !(admits(one, other.value()) || admits(other, one.value())));
}

} // namespace fl::reading
