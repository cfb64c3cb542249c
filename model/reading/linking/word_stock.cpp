// A word is entered both as a noun and as a verb, since only its place in a norm tells which it is.

#include "model/reading/linking/word_stock.h"

namespace fl::reading {

namespace {

/// As a verb, "refundable" is "refund".
const Sense &senseOf(const Lexeme &word, bool asVerb, Language language)
{
    if (const QString verb =
            asVerb && word.verb.isEmpty() ? potentialOf(word.lemma, language).verb : QString();
        !verb.isEmpty())
        return fl::senseOf(verb, true, language);
    const bool isVerb =
        !word.verb.isEmpty() && (asVerb || !word.isNoun || word.is(Lexeme::Participle | Lexeme::Gerund));
    return fl::senseOf(isVerb ? word.verb : word.lemma, isVerb, language);
}

bool areOpposites(const Root &one, const Root &other)
{
    return std::ranges::binary_search(one.opposites, other.index);
}

} // namespace

/// A short text tells little of what is common, so it counts as part of a longer one.
WordStock::WordStock(const LegalText &text, const std::vector<CutSentence> &sentences)
{
    constexpr int unseenSentences = 20;
    std::vector<std::pair<const Sense *, Root *>> senses;
    std::vector<int> uses;
    const auto enter = [&](const Lexeme &word, Language language) {
        for (const bool asVerb : m_byWord.contains(&word) ? QList<bool>() : QList<bool>{false, true}) {
            const Sense &sense = senseOf(word, asVerb, language);
            Root *&root = m_byText[sense.root];
            root = root != nullptr ? root : &m_roots.emplace_back(Root{sense.root, size()});
            senses.emplace_back(&sense, root);
            m_byWord[&word][int(asVerb)] = root;
        }
    };
    for (const CutSentence &sentence : sentences) {
        if (!sentence.tokens)
            continue;
        const Tokens &tokens = *sentence.tokens;
        for (int at = 0; at < tokens.size(); ++at) {
            if (const Lexeme *word = tokens.tag(at).meaning)
                enter(*word, tokens.language);
        }
        for (const Lexeme *word : tokens.surroundings)
            enter(*word, tokens.language);
        uses.resize(m_roots.size());
        for (const Root *root : bagOf(tokens, {tokens.ownBegin, tokens.size()}))
            ++uses[root->index];
    }
    for (const auto &[sense, root] : senses)
        relate(*root, *sense);
    relateByStarts();
    for (const Definition &definition : text.definitions) {
        if (definition.form == Definition::Form::Stated && sentences[definition.sentence].tokens)
            relateByDefinition(*sentences[definition.sentence].tokens, definition.span);
    }
    const double all = count(sentences) + unseenSentences;
    for (Root &root : m_roots) {
        root.weight = std::log(1 + all / (1 + uses[root.index])) / std::log(1 + all / 2);
        root.weight = std::min(root.weight, 1.0);
        root.sentences = uses[root.index];
        sortUnique(root.opposites);
        std::ranges::sort(root.kin, {}, [](const auto &kin) { return std::pair(kin.first, -kin.second); });
        root.kin.erase(
            std::unique(root.kin.begin(), root.kin.end(),
                        [](const auto &one, const auto &other) { return one.first == other.first; }),
            root.kin.end());
        std::erase_if(root.kin, [&](const auto &kin) { return areOpposites(root, m_roots[kin.first]); });
        for (const auto &[index, likeness] : root.kin)
            root.kinFilter.set(index % root.kinFilter.size());
    }
}

void WordStock::relate(Root &root, const Sense &sense)
{
    for (auto kin = sense.kin.cbegin(); kin != sense.kin.cend(); ++kin) {
        if (Root *other = m_byText.value(kin.key()); other != nullptr && other != &root) {
            root.kin.emplace_back(other->index, kin.value());
            other->kin.emplace_back(root.index, kin.value());
        }
    }
    for (const QString &opposite : sense.opposites) {
        if (Root *other = m_byText.value(opposite); other != nullptr && other != &root) {
            root.opposites.push_back(other->index);
            other->opposites.push_back(root.index);
        }
    }
}

/// A stemmer leaves "evidence" and "evidentiary" apart.
void WordStock::relateByStarts()
{
    constexpr int start = 6;
    constexpr int mostAlike = 8;
    constexpr double ofOneStart = 0.6;
    std::map<QString, std::vector<Root *>> byStart;
    for (Root &root : m_roots)
        byStart[root.text.left(start)].push_back(&root);
    for (const auto &[letters, roots] : byStart) {
        for (Root *root : count(roots) > mostAlike ? std::vector<Root *>() : roots) {
            for (const Root *other : roots) {
                if (other != root)
                    root->kin.emplace_back(other->index, ofOneStart);
            }
        }
    }
}

/// "“Fees” means the charges and the costs" makes those words its kin.
void WordStock::relateByDefinition(const Tokens &tokens, Span term)
{
    constexpr int reach = 14;
    constexpr int reachOfParty = 4;
    constexpr double ofDefinition = 0.6;
    int head = none;
    int at = 0;
    for (; at < tokens.size() && tokens.words[at].span.begin < term.end; ++at) {
        if (term.covers(tokens.words[at].span.begin) && rootAt(tokens, at) != nullptr &&
            (head == none || tokens.language == Language::English))
            head = at;
    }
    if (head == none)
        return;
    Root &defined = m_roots[rootAt(tokens, head)->index];
    for (const int first = at; at < std::min(tokens.size(), first + reach) && !tokens.match("relatives", at);
         ++at) {
        const Root *root = rootAt(tokens, at);
        if (root == nullptr || root == &defined || !tokens.lexeme(at).isNoun ||
            tokens.lexeme(at).isMostlyVerb)
            continue;
        defined.isAnyParty =
            defined.isAnyParty ||
            (at <= first + reachOfParty && tokens.hasLemma("sides of a contract", tokens.lexeme(at).lemma));
        defined.kin.emplace_back(root->index, ofDefinition);
        m_roots[root->index].kin.emplace_back(defined.index, ofDefinition);
    }
}

const Root *WordStock::rootAt(const Tokens &tokens, int at, bool asVerb) const
{
    return m_byWord.value(tokens.tag(at).meaning)[int(asVerb)];
}

Bag WordStock::surroundingsOf(const Tokens &tokens) const
{
    Bag bag;
    for (const Lexeme *word : tokens.surroundings)
        addNew(bag, {m_byWord.value(word)[0]});
    return bag;
}

Bag WordStock::bagOf(const Tokens &tokens, Range range) const
{
    Bag bag;
    for (int at = range.begin; at < range.end; ++at)
        addNew(bag, {rootAt(tokens, at)});
    return bag;
}

void addNew(Bag &bag, const Bag &more)
{
    for (const Root *root : more) {
        if (root != nullptr && !contains(bag, root))
            bag.push_back(root);
    }
}

double nearness(const Root &root, const Bag &others)
{
    double best = 0;
    for (const Root *other : others) {
        if (other == &root)
            return 1;
        if (!root.kinFilter[other->index % root.kinFilter.size()])
            continue;
        const auto kin = std::ranges::lower_bound(root.kin, other->index, {}, &std::pair<int, double>::first);
        if (kin != root.kin.end() && kin->first == other->index)
            best = std::max(best, kin->second);
    }
    return best;
}

double nearness(const Bag &some, const Bag &others)
{
    double best = 0;
    for (const Root *root : some)
        best = std::max(best, nearness(*root, others));
    return best;
}

bool haveOpposites(const Bag &some, const Bag &others)
{
    return std::ranges::any_of(some, [&](const Root *one) {
        return !one->opposites.empty() && !contains(others, one) &&
               std::ranges::any_of(others, [&](const Root *other) {
                   return areOpposites(*one, *other) && !contains(some, other);
               });
    });
}

double weightFound(const Bag &some, const Bag &others)
{
    double found = 0;
    for (const Root *root : some)
        found += root->weight * nearness(*root, others);
    return found;
}

double weightMissing(const Bag &some, const Bag &others)
{
    double missing = 0;
    for (const Root *root : some)
        missing += root->weight * (1 - nearness(*root, others));
    return missing;
}

double coverage(const Bag &some, const Bag &others)
{
    double all = 0;
    for (const Root *root : some)
        all += root->weight;
    return all == 0 ? 0 : weightFound(some, others) / all;
}

Bag without(Bag some, const Bag &others)
{
    std::erase_if(some, [&others](const Root *root) { return contains(others, root); });
    return some;
}

double rarestMissing(const Bag &some, const Bag &others)
{
    double rarest = 0;
    for (const Root *root : some)
        rarest = std::max(rarest, root->weight * (1 - nearness(*root, others)));
    return rarest;
}

} // namespace fl::reading
