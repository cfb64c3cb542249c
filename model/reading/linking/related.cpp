// Ranks by the cosine of tf-idf vectors over roots, in which a word of like sense counts for a part. The
// words of an act count most. A root that very many sentences have is left out: it tells nothing, and would
// make the work grow as the square of the text.

#include "model/reading/linking/related.h"

namespace fl::reading {

namespace {

constexpr int commonest = 300;
constexpr double ofActWord = 1.5;
constexpr double ofLeadInWord = 0.7;
constexpr double leastKinship = 0.45;
constexpr double ofKin = 0.8;
constexpr double ofLikeQuantity = 1.2;
constexpr double ofOpposite = 0.3;

struct Weighted {
    const Root *root = nullptr;
    double weight = 0;
};

std::vector<Weighted> weightedWords(const CutSentence &sentence, const CutSentence &before,
                                    const WordStock &stock)
{
    if (!sentence.tokens)
        return {};
    const Tokens &tokens = *sentence.tokens;
    const Bag own = stock.bagOf(tokens, {tokens.ownBegin, tokens.size()});
    Bag ofActs;
    for (const Norm &norm : sentence.norms) {
        for (const Range range : {norm.subject, norm.object, Range{norm.head, norm.head + 1}})
            addNew(ofActs, stock.bagOf(tokens, {std::max(range.begin, tokens.ownBegin), range.end}));
    }
    std::vector<Weighted> words;
    Bag all = stock.bagOf(tokens, tokens.all());
    addNew(all, stock.surroundingsOf(tokens));
    // "Such a transfer" is that of the sentence before.
    if (before.tokens && tokens.has("pointing back", {0, std::min(tokens.size(), 4)}))
        addNew(all, stock.bagOf(*before.tokens, before.tokens->all()));
    for (const Root *root : all)
        words.push_back({root, root->weight * (contains(ofActs, root) ? ofActWord
                                               : contains(own, root)  ? 1
                                                                      : ofLeadInWord)});
    return words;
}

/// Plain cosines favour short sentences, so a long one counts as a little shorter than it is.
double lengthOf(double squares)
{
    constexpr double usual = 8;
    constexpr double power = 0.35;
    return std::sqrt(usual) * std::pow(squares / usual, power);
}

/// A bit for each.
unsigned sortsOfQuantityIn(const CutSentence &sentence)
{
    unsigned sorts = 0;
    for (int at = 0; sentence.tokens && at < sentence.tokens->size(); ++at) {
        if (const std::optional<Quantity> &quantity = sentence.tokens->tag(at).quantity)
            sorts |= 1U << static_cast<unsigned>(quantity->kind);
    }
    return sorts;
}

struct Posting {
    int sentence = none;
    double weight = 0;
};

} // namespace

std::vector<std::vector<Related>> relatedSentences(const std::vector<CutSentence> &sentences,
                                                   const WordStock &stock, int most)
{
    std::vector<std::vector<Weighted>> words;
    std::vector<std::vector<Posting>> having(stock.size());
    for (int at = 0; at < count(sentences); ++at) {
        double squares = 0;
        for (const Weighted &word :
             words.emplace_back(weightedWords(sentences[at], sentences[std::max(at - 1, 0)], stock)))
            squares += word.weight * word.weight;
        for (Weighted &word : words.back())
            having[word.root->index].push_back({at, word.weight /= lengthOf(squares)});
    }

    std::vector<std::vector<Related>> related(sentences.size());
    std::vector<double> sums(sentences.size());
    std::vector<double> best(sentences.size());
    std::vector<unsigned> sorts;
    std::ranges::transform(sentences, std::back_inserter(sorts), sortsOfQuantityIn);
    for (int at = 0; at < count(sentences); ++at) {
        std::vector<int> near;
        // Each word counts once for a sentence, by the nearest that it has.
        std::vector<std::pair<int, double>> found;
        const auto add = [&](int root, double weight) {
            for (const Posting &other :
                 std::span(having[root]).first(count(having[root]) > commonest ? 0 : count(having[root])))
                found.emplace_back(other.sentence, weight * other.weight);
        };
        for (const Weighted &word : words[at]) {
            found.clear();
            add(word.root->index, word.weight);
            for (const auto &[root, likeness] : word.root->kin) {
                if (likeness >= leastKinship)
                    add(root, word.weight * likeness * likeness * ofKin);
            }
            for (const int root : word.root->opposites)
                add(root, word.weight * ofOpposite);
            for (const auto &[other, weight] : found)
                best[other] = std::max(best[other], weight);
            for (const auto &[other, weight] : found) {
                if (sums[other] == 0 && other != at)
                    near.push_back(other);
                sums[other] += other == at ? 0 : best[other];
                best[other] = 0;
            }
        }
        for (const int other : near)
            sums[other] *= (sorts[at] & sorts[other]) != 0 ? ofLikeQuantity : 1;
        const auto last = near.begin() + std::min(most, count(near));
        std::ranges::partial_sort(near, last, {}, [&](int other) { return std::pair(-sums[other], other); });
        for (auto other = near.begin(); other != last; ++other)
            related[at].push_back({*other, sums[*other]});
        for (const int other : near)
            sums[other] = 0;
    }
    return related;
}

} // namespace fl::reading
