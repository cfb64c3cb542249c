// No other statement has "is a" or "is the" after its first word, so the words of a link stay fine names.

#include "model/syntax/link_parser.h"

#include "model/tr.h"

namespace fl {

const char *spellingOf(LinkKind kind)
{
    return std::array{"is the same as", "is a kind of", "is the opposite of"}[static_cast<int>(kind)];
}

bool atLink(const TokenCursor &cursor)
{
    return cursor.at(TokenKind::Word) && cursor.at("is", 1) && cursor.at(TokenKind::Word, 3) &&
           (cursor.at("a", 2) || cursor.at("the", 2) || cursor.at("kind of", 2) || cursor.at("same as", 2) ||
            cursor.at("opposite of", 2));
}

void parseLink(TokenCursor &cursor, Regulation &regulation, int heading)
{
    const int begin = cursor.peek().span.begin;
    const Name left = cursor.name(wanted::anyName);
    for (const LinkKind kind : {LinkKind::Same, LinkKind::Kind, LinkKind::Opposite}) {
        if (cursor.accept(spellingOf(kind))) {
            const Name right = cursor.name(wanted::anyName);
            regulation.links.push_back({{cursor.since(begin), heading}, kind, {{}, left}, {{}, right}});
            return;
        }
    }
    TokenCursor::fail(cursor.peek().span,
                      Tr::tr("A link is written “is the same as”, “is a kind of” or “is the opposite of”."));
}

} // namespace fl
