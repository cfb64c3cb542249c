// An adjunct runs on to the next that a comma sets off. With no comma, only an exception or an "if" breaks
// into one, and a term breaks into any that has no verb of its own.

#include "model/reading/cutting/adjuncts.h"

#include "model/reading/cutting/anchors.h"
#include "model/reading/cutting/figures.h"
#include "model/reading/cutting/lists.h"

namespace fl::reading {

namespace {

struct Opening {
    Adjunct::Kind kind = Adjunct::Kind::Detail;
    /// Where the words after it begin.
    int end = none;
};

/// A term of which this is the first word.
int termFrom(const Tokens &tokens, int at, Range range)
{
    constexpr int reach = 12;
    for (int term = at; term < std::min(range.end, at + reach); ++term) {
        if (tokens.key(term) == u"term_")
            return wordsOfFigure(tokens, term, range).begin == at ? term : none;
    }
    return none;
}

std::optional<Opening> openingAt(const Tokens &tokens, int at, Range range)
{
    if (const int term = termFrom(tokens, at, range); term != none)
        return Opening{Adjunct::Kind::Figure, wordsOfFigure(tokens, term, range).end};
    for (const char *list : {"every case", "at once", "recurring"}) {
        if (const int length = tokens.match(list, {at, range.end}).length;
            length > 0 && !(tokens.lexeme(at).isAdjective && tokens.isContent(at + 1) && length == 1))
            return Opening{Adjunct::Kind::Wider, at + length};
    }
    const WordList::Match opener = tokens.match("condition openers", {at, range.end});
    // "the following", "services provided"
    const bool isModifier =
        opener.length == 1 && tokens.lexeme(at).forms != 0 &&
        (tokens.tag(at - 1).isDeterminer || (tokens.key(at) == u"provided" && !tokens.isComma(at - 1)));
    if (opener && !isModifier && !tokens.matchBefore("no conditions", at + 1)) {
        const qsizetype index =
            QStringList{"if", "unless", "before", "wider", "aim", "over", "under"}.indexOf(opener.value);
        return Opening{static_cast<Adjunct::Kind>(index), at + opener.length};
    }
    constexpr int reach = 7;
    if (isAmong(tokens.key(at), {u"with", u"con"}) &&
        tokens.has("consents", {at, std::min(range.end, at + reach)}))
        return Opening{Adjunct::Kind::If, at + 1};
    if (tokens.match("only", {at, range.end}))
        return openingAt(tokens, at + 1, range).value_or(Opening{Adjunct::Kind::Detail, at + 1});
    return std::nullopt;
}

bool breaksIn(const Tokens &tokens, const Adjunct &current, bool hasVerb, Adjunct::Kind next, int at)
{
    // "if it is late, or if it is lost" is one condition.
    if (next == current.kind && next <= Adjunct::Kind::Unless && tokens.match("alternatives", at - 1))
        return false;
    if (tokens.isComma(at - 1) || (tokens.isComma(at - 2) && tokens.tag(at - 1).isCoordinator))
        return true;
    if (at <= current.body.begin)
        return next == Adjunct::Kind::Figure && current.kind == Adjunct::Kind::Detail;
    if (next == Adjunct::Kind::Figure)
        return !hasVerb && current.kind != Adjunct::Kind::Wider && current.kind != Adjunct::Kind::Unless;
    const bool isClause = tokens.match("subordinators", at) && !tokens.tag(at).isPreposition;
    return next == Adjunct::Kind::Unless || next >= Adjunct::Kind::Wider ||
           (next == Adjunct::Kind::If && (isClause || (!hasVerb && current.kind != Adjunct::Kind::Unless)));
}

} // namespace

bool opensAdjunct(const Tokens &tokens, int at)
{
    return openingAt(tokens, at, tokens.all()).has_value();
}

int endOfAct(const Tokens &tokens, Range range)
{
    for (int at = range.begin; at < range.end; ++at) {
        if (openingAt(tokens, at, range) || tokens.key(at) == u':' ||
            (tokens.isComma(at) && !continuesList(tokens, at, range.end)))
            return at;
        if (opensRelative(tokens, at) && at > range.begin)
            return at - int(tokens.tag(at - 1).isPreposition);
    }
    return range.end;
}

std::vector<Adjunct> adjunctsIn(const Tokens &tokens, Range range)
{
    std::vector<Adjunct> found;
    bool hasVerb = false;
    for (int at = range.begin; at < range.end; ++at) {
        const std::optional<Opening> opening = openingAt(tokens, at, range);
        const bool followsComma = tokens.isComma(at - 1) &&
                                  at - 1 > (found.empty() ? none : found.back().body.begin) &&
                                  !continuesList(tokens, at - 1, range.end);
        const bool isBare = !found.empty() && found.back().kind == Adjunct::Kind::Wider &&
                            !tokens.tag(at).isCoordinator && !tokens.isComma(at) &&
                            !tokens.match("condition openers", found.back().range.begin);
        if (found.empty() || isBare || tokens.key(at - 1) == u':' ||
            (opening ? breaksIn(tokens, found.back(), hasVerb, opening->kind, at)
                     : followsComma && (hasVerb || found.back().kind != Adjunct::Kind::If))) {
            const int body = opening ? opening->end : at;
            found.push_back({opening ? opening->kind : Adjunct::Kind::Detail, {at, at}, {body, body}});
            hasVerb = false;
            at = std::max(at, body - 1);
        }
        hasVerb = hasVerb || isFiniteVerb(tokens, at) || opensRelative(tokens, at);
        found.back().range.end = found.back().body.end = at + 1;
    }
    for (Adjunct &adjunct : found) {
        adjunct.range = tokens.trimmed(adjunct.range);
        adjunct.body = tokens.trimmed(adjunct.body);
    }
    std::erase_if(found, [](const Adjunct &adjunct) { return adjunct.range.isEmpty(); });
    return found;
}

} // namespace fl::reading
