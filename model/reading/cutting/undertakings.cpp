// Under any other lead-in, such items may as well be aims or powers.

#include "model/reading/cutting/undertakings.h"

namespace fl::reading {

std::optional<Anchor> undertakingIn(const Tokens &tokens, Range range)
{
    const bool isNegated = tokens.key(tokens.ownBegin) == u"not";
    const int to = tokens.ownBegin + int(isNegated);
    const int verb = to + 1 + int(tokens.lexeme(to + 1).isAdverb && !tokens.match("negations", to + 1));
    if (range.begin > 0 || verb >= range.end || tokens.key(to) != u"to" ||
        !tokens.lexeme(verb).is(Lexeme::Base) || tokens.tag(verb).isName)
        return std::nullopt;
    int promise = 0;
    while (promise < tokens.ownBegin && !tokens.match("promises", promise))
        ++promise;
    if (tokens.ownBegin > 0 && (promise == tokens.ownBegin || tokens.has("lacks", {0, tokens.ownBegin})))
        return std::nullopt;
    return Anchor{.range = {promise, verb + 1},
                  .force = isNegated ? Force::Ban : Force::Duty,
                  .isNegated = isNegated,
                  .isModal = true,
                  .verb = verb};
}

} // namespace fl::reading
