// A list has short items, and a conjunction before its last.

#include "model/reading/cutting/lists.h"

namespace fl::reading {

bool opensRelative(const Tokens &tokens, int at)
{
    return tokens.match("relatives", at) && !(tokens.key(at) == u"that" && tokens.tag(at - 1).isPreposition);
}

bool continuesList(const Tokens &tokens, int comma, int end)
{
    constexpr int longestItem = 5;
    if (tokens.tag(comma + 1).isPreposition || tokens.lexeme(comma + 1).is(Lexeme::Gerund) ||
        opensRelative(tokens, comma + 1))
        return false;
    for (int at = comma + 1, length = 0; at < end && length <= longestItem; ++at) {
        if (tokens.tag(at).isCoordinator)
            return true;
        length = tokens.isComma(at) ? 0 : length + 1;
    }
    return false;
}

} // namespace fl::reading
