// Two conditions are about one thing if the rarer words of one are in the other. They are opposite if just
// one of them is denied, if they have opposite words, or if they lie on the two sides of one figure.

#include "model/reading/linking/conditions.h"

#include "model/reading/cutting/figures.h"

namespace fl::reading {

namespace {

using Kind = Adjunct::Kind;

constexpr double leastCoverage = 0.45;

/// 1 above the first figure that has a side, -1 below it, and 0 if there is none.
std::pair<int, double> sideOfFigure(const Tokens &tokens, Range range)
{
    using Bound = Figure::Bound;
    for (int at = range.begin; at < range.end; ++at) {
        const Figure figure = tokens.tag(at).quantity ? figureAt(tokens, at, range, Force::Status) : Figure();
        if (figure.bound != Bound::Exact)
            return {figure.bound == Bound::AtLeast || figure.bound == Bound::MoreThan ? 1 : -1,
                    figure.quantity.value};
    }
    return {};
}

bool isDenied(const Tokens &tokens, Range range)
{
    for (int at = range.begin; at < range.end; ++at) {
        if ((tokens.match("negations", at) || tokens.match("denying subjects", at) ||
             tokens.match("failures", at)) &&
            !tokens.match("bounds", at + 1) && tokens.key(at - 1) != u"or")
            return true;
    }
    return false;
}

struct Said {
    Bag words{};
    bool isDenied = false;
    std::pair<int, double> side{};
};

/// Two conditions may both name the act, and be about different things.
Said saidIn(const Profile &profile, const Adjunct &adjunct, const WordStock &stock)
{
    const Tokens &tokens = *profile.tokens;
    Bag words = stock.bagOf(tokens, adjunct.body);
    std::erase_if(words, [&profile](const Root *root) { return nearness(*root, profile.gist.deed) > 0.9; });
    const bool opensWithLack =
        isAmong(tokens.key(adjunct.range.begin),
                {u"absent", u"failing", u"without", u"before", u"prior", u"sin", u"antes"}) &&
        adjunct.kind != Kind::Unless;
    return {std::move(words), isDenied(tokens, adjunct.body) != opensWithLack,
            sideOfFigure(tokens, adjunct.range)};
}

/// 1 if they say the same, -1 if the opposite, and 0 if they are about different things.
int agreementOf(const Said &one, const Said &other)
{
    const int ofDenials = one.isDenied == other.isDenied ? 1 : -1;
    if (one.side.first != 0 && other.side.first != 0 && one.side.second == other.side.second)
        return one.side.first * other.side.first * ofDenials;
    const double shared = std::max(coverage(one.words, other.words), coverage(other.words, one.words));
    if (haveOpposites(one.words, other.words) &&
        (shared >= leastCoverage / 2 || one.words.size() + other.words.size() <= 3))
        return -ofDenials;
    return shared >= leastCoverage ? ofDenials : 0;
}

bool isCondition(const Adjunct &adjunct)
{
    return adjunct.kind == Kind::If || adjunct.kind == Kind::Unless || adjunct.kind == Kind::Detail;
}

} // namespace

std::optional<ConditionGuess> whatKeepsApart(const Profile &one, const Profile &other, const WordStock &stock)
{
    std::optional<ConditionGuess> found;
    for (const Adjunct &first : one.norm->adjuncts) {
        const Said said = isCondition(first) ? saidIn(one, first, stock) : Said();
        for (const Adjunct &second : other.norm->adjuncts) {
            if (!isCondition(first) || !isCondition(second) ||
                (first.kind == Kind::Unless && second.kind == Kind::Unless))
                continue;
            const int agreement = agreementOf(said, saidIn(other, second, stock));
            const bool hasException = first.kind == Kind::Unless || second.kind == Kind::Unless;
            // "Without approval" says outright that it is not within "unless approved".
            if (hasException && agreement < 0)
                return std::nullopt;
            if (!found && agreement == (hasException ? 1 : -1))
                found = {hasException ? ConditionGuess::Kind::Within : ConditionGuess::Kind::Opposite, &first,
                         &second, first.kind == Kind::Unless};
        }
    }
    return found;
}

} // namespace fl::reading
