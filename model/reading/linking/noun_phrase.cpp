// The head of a noun phrase is its last word in English and its first in Spanish. Behind a light noun, as in
// "copies of the accounts", the next phrase has the head.

#include "model/reading/linking/noun_phrase.h"

namespace fl::reading {

NounPhrase nounPhraseIn(const Tokens &tokens, Range range)
{
    NounPhrase phrase{.end = range.begin};
    int head = none;
    bool takesHeads = true;
    bool hasWeight = false;
    const auto finish = [&] {
        if (head != none && takesHeads) {
            phrase.heads.push_back(head);
            hasWeight = hasWeight || !tokens.hasLemma("light nouns", tokens.lexeme(head).lemma);
        }
        head = none;
    };
    for (int &at = phrase.end; at < range.end; ++at) {
        const bool isOf = tokens.key(at) == u"of" || tokens.key(at) == u"de";
        const Lexeme &word = tokens.lexeme(at);
        const bool hasBegun = head != none || !phrase.heads.empty();
        const bool isModifier = word.is(Lexeme::Participle) && !word.is(Lexeme::Base) && head != none &&
                                (tokens.tag(at + 1).isPreposition || at + 1 == range.end);
        if (hasBegun &&
            ((tokens.tag(at).isPreposition && !isOf) || (isModifier && tokens.language == Language::English)))
            break;
        if (!tokens.isContent(at) && !tokens.tag(at).quantity) {
            head = tokens.key(at) == u"'s" ? none : head;
            finish();
            takesHeads = takesHeads && !(isOf && hasWeight);
        } else if (tokens.isContent(at) && !word.isAdverb &&
                   (head == none || tokens.language == Language::English)) {
            head = at;
        }
    }
    finish();
    if (hasWeight)
        std::erase_if(phrase.heads,
                      [&](int at) { return tokens.hasLemma("light nouns", tokens.lexeme(at).lemma); });
    return phrase;
}

} // namespace fl::reading
