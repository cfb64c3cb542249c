// No dictionary knows that "Cinram" or "the Foundation" acts, so that is told by how often it is the subject
// of an active verb with a modal.

#include "model/reading/linking/doers.h"

#include "model/reading/linking/noun_phrase.h"

#include <map>

namespace fl::reading {

namespace {

bool isSomebody(const Tokens &tokens, int at)
{
    const Lexeme &word = tokens.lexeme(at);
    return word.isPerson || (tokens.tag(at).isName && (!word.isKnown || tokens.words[at].text.isUpper()));
}

} // namespace

Bag mainPartiesIn(const std::vector<CutSentence> &sentences, const WordStock &stock)
{
    constexpr int leastSentences = 3;
    std::map<int, std::pair<const Root *, int>> counts;
    for (const CutSentence &sentence : sentences) {
        if (sentence.norms.empty())
            continue;
        const Tokens &tokens = *sentence.tokens;
        const Norm &norm = sentence.norms[0];
        const bool acts = norm.force < Force::Status && !norm.isPassive && norm.copula == none;
        for (const int head : nounPhraseIn(tokens, norm.subject).heads) {
            const Root *root = stock.rootAt(tokens, head);
            if (root == nullptr || root->isAnyParty || tokens.hasLemma("anybody", tokens.lexeme(head).lemma))
                continue;
            const bool isPerson = isSomebody(tokens, head);
            const bool isName =
                tokens.tag(head).isName || !tokens.lexeme(head).isKnown ||
                (head > norm.subject.begin && tokens.isContent(head - 1) && !tokens.lexeme(head - 1).isKnown);
            counts[root->index].first = root;
            counts[root->index].second += acts ? int(isPerson || isName) : -int(!isPerson);
        }
    }
    Bag parties;
    for (const auto &[index, counted] : counts) {
        if (counted.second >= leastSentences)
            parties.push_back(counted.first);
    }
    return parties;
}

Doer doerOf(const Tokens &tokens, const Norm &norm, const WordStock &stock, const Bag &mainParties)
{
    const Range party = norm.party;
    if (const WordList::Match spoken = tokens.match("persons of speech", party); spoken && party.size() == 1)
        return {.kind = Doer::Kind::Named, .pronoun = spoken.value, .isMain = true};
    if (party.isEmpty() || tokens.tag(party.begin).isPronoun)
        return {};
    const NounPhrase phrase = nounPhraseIn(tokens, party);
    Doer doer;
    bool isNamed = false;
    bool isAnybody = tokens.match("anybody", party.begin).length > 0;
    for (const int first : phrase.heads) {
        // "el presunto infractor"
        const bool isLate = tokens.language == Language::Spanish && !isSomebody(tokens, first) &&
                            tokens.isContent(first + 1) && isSomebody(tokens, first + 1);
        const int head = first + int(isLate);
        const Root *root = stock.rootAt(tokens, head);
        if (tokens.hasLemma("anybody", tokens.lexeme(head).lemma) || (root != nullptr && root->isAnyParty))
            isAnybody = true;
        isNamed = isNamed || isSomebody(tokens, head) || contains(mainParties, root);
        addNew(doer.heads, {root});
        doer.lemmas += tokens.lexeme(head).lemma;
        doer.isMain = doer.isMain || contains(mainParties, root);
        doer.isMember = doer.isMember || tokens.hasLemma("members", tokens.lexeme(head).lemma);
    }
    const bool acts =
        norm.force < Force::Status && !norm.isPassive && norm.copula == none && norm.head != none;
    doer.kind = isAnybody                     ? Doer::Kind::Anybody
                : isNamed                     ? Doer::Kind::Named
                : acts && !doer.heads.empty() ? Doer::Kind::Thing
                                              : Doer::Kind::Unsaid;
    for (int at = party.begin; at < phrase.end && doer.kind != Doer::Kind::Unsaid; ++at) {
        if (tokens.key(at) == u"'s")
            doer.words.clear();
        addNew(doer.words, {stock.rootAt(tokens, at)});
    }
    return doer;
}

double distanceOf(const Doer &one, const Doer &other)
{
    constexpr double ofStranger = 0.75;
    constexpr double ofDoubt = 0.45;
    const auto isTold = [](const Doer &doer) {
        return doer.kind == Doer::Kind::Named || doer.kind == Doer::Kind::Thing;
    };
    if (!isTold(one) || !isTold(other))
        return 0;
    const bool hasThing = !one.isSomebody() || !other.isSomebody();
    if (!one.pronoun.isEmpty() && !other.pronoun.isEmpty())
        return one.pronoun == other.pronoun ? 0 : 1;
    // "You" and "we" stand for main parties, and nothing says for which.
    if (!one.pronoun.isEmpty() || !other.pronoun.isEmpty())
        return hasThing || (one.isMain && other.isMain) ? ofDoubt : ofStranger;
    // "Author" and "authority" have one root.
    if (nearness(one.heads, other.heads) == 1)
        return std::ranges::find_first_of(one.lemmas, other.lemmas) == one.lemmas.end()
                   ? ofDoubt
                   : std::min(rarestMissing(one.words, other.words), rarestMissing(other.words, one.words));
    const auto reach = [](const Doer &doer) { return doer.isMember ? doer.words : doer.heads; };
    const double near = std::max(nearness(one.heads, reach(other)), nearness(other.heads, reach(one)));
    if (one.isMain && other.isMain && near < 1)
        return 1 - near * (1 - ofStranger);
    return (hasThing ? ofDoubt : ofStranger) * (1 - near * near * near);
}

} // namespace fl::reading
