// Each is made of stretches of the norm that implies it.

#include "model/reading/cutting/implied_norms.h"

#include "model/reading/cutting/adjuncts.h"

namespace fl::reading {

namespace {

/// "shall wait 30 days before selling the goods" bars the sale meanwhile.
std::optional<Norm> banWhileWaiting(const Tokens &tokens, const Norm &norm)
{
    if (norm.effect() != Force::Duty || norm.figures.empty() || tokens.key(norm.figures[0].at) != u"term_" ||
        !tokens.hasLemma("verbs of waiting", tokens.lexeme(norm.head).verb))
        return std::nullopt;
    const Figure &term = norm.figures[0];
    for (int at = term.at + 1; at < norm.adjuncts.back().range.end; ++at) {
        const WordList::Match before = tokens.match("condition openers", at);
        if (const int verb = at + before.length;
            before.value == u"before" && tokens.lexeme(verb).is(Lexeme::Gerund | Lexeme::Base)) {
            const Range object{verb + 1, endOfAct(tokens, {verb + 1, tokens.size()})};
            const Figure wait{Figure::Kind::Wait,     Figure::Bound::AtLeast,
                              term.quantity,          term.at,
                              {term.range.begin, at}, {std::min(term.event.begin, at), at}};
            std::vector<Adjunct> adjuncts{{Adjunct::Kind::Figure, wait.range, wait.range}};
            std::ranges::copy_if(norm.adjuncts, std::back_inserter(adjuncts), [](const Adjunct &adjunct) {
                using enum Adjunct::Kind;
                return contains(std::array{If, Unless, Over, Under}, adjunct.kind);
            });
            return Norm{.force = Force::Ban,
                        .subject = norm.subject,
                        .party = norm.party,
                        .head = verb,
                        .object =
                            object.isEmpty() || tokens.tag(object.begin).isPronoun ? norm.object : object,
                        .adjuncts = adjuncts,
                        .figures = {wait},
                        .modal = norm.modal};
        }
    }
    return std::nullopt;
}

/// What relieves somebody of an act is the condition of a release, and what does not is that of a duty.
std::optional<Norm> normOfRelief(const Tokens &tokens, const Norm &norm)
{
    if (norm.isPassive || norm.force == Force::Right || norm.subject.isEmpty() ||
        !tokens.hasLemma("verbs of relief", tokens.lexeme(norm.head).verb))
        return std::nullopt;
    for (int at = norm.object.begin; at + 1 < norm.object.end; ++at) {
        if (!isAmong(tokens.key(at), {u"of", u"from", u"de"}))
            continue;
        const int begin = at + 1 + tokens.match("names of duties", {at + 1, norm.object.end - 1}).length;
        const bool hasVerb =
            tokens.lexeme(begin).is(Lexeme::Base | Lexeme::Gerund) && tokens.lexeme(begin).isMostlyVerb;
        const Range party{norm.object.begin +
                              int(tokens.tag(norm.object.begin).isPreposition && at > norm.object.begin),
                          at};
        const Range cause{norm.subject.begin + tokens.match("denying subjects", norm.subject).length,
                          norm.subject.end};
        Norm implied{.force = norm.force == Force::Ban || norm.force == Force::NotStatus ? Force::Duty
                                                                                         : Force::Release,
                     .subject = party,
                     .party = party,
                     .head = hasVerb ? begin : none,
                     .object = {begin + int(hasVerb), norm.object.end},
                     .adjuncts = norm.adjuncts,
                     .modal = {norm.head, norm.head + 1}};
        if (!cause.isEmpty())
            implied.adjuncts.push_back({Adjunct::Kind::Detail, cause, cause});
        return implied;
    }
    return std::nullopt;
}

} // namespace

std::vector<Norm> withBanOnOtherCases(const Tokens &tokens, const Norm &norm)
{
    std::vector<Norm> norms{norm};
    if (norm.force != Force::Right && norm.force != Force::Duty)
        return norms;
    Norm ban = norm;
    ban.force = Force::Ban;
    // "Only after 30 days" is a wait, and "only within 30 days" bars what comes later.
    if (const auto kind = norm.figures.empty() ? Figure::Kind::Amount : norm.figures[0].kind;
        kind <= Figure::Kind::Wait) {
        if (kind == Figure::Kind::Deadline && norm.force == Force::Right)
            norms.push_back(std::move(ban));
        return norms;
    }
    ban.figures.clear();
    bool hasCase = false;
    for (int index = 0; index < count(ban.adjuncts) && !hasCase; ++index) {
        Adjunct &adjunct = ban.adjuncts[index];
        hasCase = adjunct.range.begin > norm.head && adjunct.kind != Adjunct::Kind::Unless &&
                  adjunct.kind != Adjunct::Kind::Wider && adjunct.kind != Adjunct::Kind::Over &&
                  adjunct.kind != Adjunct::Kind::Under;
        if (!hasCase)
            continue;
        adjunct.body = adjunct.kind == Adjunct::Kind::If ? adjunct.body : adjunct.range;
        if (adjunct.kind == Adjunct::Kind::Aim || adjunct.kind == Adjunct::Kind::Figure)
            norms[0].adjuncts.push_back({Adjunct::Kind::Detail, adjunct.range, adjunct.body});
        adjunct.kind = Adjunct::Kind::Unless;
    }
    // "may only be sent by post"
    for (int at = norm.object.end - 1; !hasCase && at >= norm.object.begin; --at) {
        if (tokens.tag(at).isPreposition && !isAmong(tokens.key(at), {u"of", u"de"})) {
            const Adjunct manner{Adjunct::Kind::Unless, {at, norm.object.end}, {at, norm.object.end}};
            ban.adjuncts.push_back(manner);
            norms[0].adjuncts.push_back({Adjunct::Kind::Detail, manner.range, manner.body});
            norms[0].object.end = ban.object.end = at;
            hasCase = true;
        }
    }
    if (hasCase)
        norms.push_back(std::move(ban));
    return norms;
}

std::vector<Norm> withBanOnOthers(const Tokens &tokens, const Norm &norm)
{
    Norm ban = norm;
    ban.force = Force::Ban;
    ban.subject = ban.party = {};
    ban.figures.clear();
    std::erase_if(ban.adjuncts, [&tokens](const Adjunct &adjunct) {
        return adjunct.kind == Adjunct::Kind::Figure || tokens.match("relatives", adjunct.range);
    });
    ban.adjuncts.push_back({Adjunct::Kind::Unless, norm.subject, norm.subject});
    return {norm, ban};
}

std::vector<Norm> normsImpliedBy(const Tokens &tokens, const Norm &norm)
{
    std::vector<Norm> norms;
    for (const std::optional<Norm> &implied : {banWhileWaiting(tokens, norm), normOfRelief(tokens, norm)}) {
        if (implied)
            norms.push_back(*implied);
    }
    return norms;
}

} // namespace fl::reading
