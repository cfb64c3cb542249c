// Ranks by the cosine of tf-idf vectors over word stems. A stem that very many sentences have is left out: it
// tells nothing, and would make the work grow as the square of the text.

#include "model/reading/related.h"

#include "model/language/idiom.h"
#include "model/language/word_lists.h"

#include <cmath>

namespace fl {

namespace {

/// For each sentence, the numbers of its stems.
std::vector<std::vector<int>> stemsOfSentences(const LegalText &text, int &stemCount)
{
    static const WordList &links = wordList("links");
    const Idiom &idiom = idiomOf(text.language.value_or(Language::English));
    QHash<QString, int> ofWord;
    QHash<QString, int> ofStem;
    std::vector<std::vector<int>> all(text.sentences.size());
    for (int at = 0; at < count(all); ++at) {
        if (text.sentences[at].isLeadIn || text.sentences[at].isContents)
            continue;
        for (const Word &word : splitWords(text.wholeSentence(at))) {
            if (!word.key[0].isLetter() || word.key.size() < 3 || links.has(word.key))
                continue;
            if (!ofWord.contains(word.key)) {
                const QString stem = idiom.stem(word.text);
                ofWord[word.key] = ofStem[stem] = ofStem.value(stem, count(ofStem));
            }
            all[at].push_back(ofWord[word.key]);
        }
        sortUnique(all[at]);
    }
    stemCount = count(ofStem);
    return all;
}

} // namespace

std::vector<std::vector<int>> relatedSentences(const LegalText &text, int most)
{
    constexpr int commonest = 300;
    int stemCount = 0;
    const std::vector<std::vector<int>> stems = stemsOfSentences(text, stemCount);
    std::vector<std::vector<int>> having(stemCount);
    for (int at = 0; at < count(stems); ++at) {
        for (const int stem : stems[at])
            having[stem].push_back(at);
    }
    const auto weightOf = [&](int stem) {
        return std::pow(std::log(1.0 + double(count(stems)) / count(having[stem])), 2);
    };
    std::vector<double> lengths(stems.size());
    for (int at = 0; at < count(stems); ++at) {
        for (const int stem : stems[at])
            lengths[at] += weightOf(stem);
        lengths[at] = std::sqrt(lengths[at]);
    }

    std::vector<std::vector<int>> related(stems.size());
    std::vector<double> closeness(stems.size());
    for (int at = 0; at < count(stems); ++at) {
        std::vector<int> near;
        for (const int stem : stems[at]) {
            const double weight = weightOf(stem);
            for (int index = 0; index < count(having[stem]) && count(having[stem]) <= commonest; ++index) {
                const int other = having[stem][index];
                if (other != at && closeness[other] == 0)
                    near.push_back(other);
                closeness[other] += other == at ? 0 : weight / lengths[other];
            }
        }
        const auto last = near.begin() + std::min(most, count(near));
        std::ranges::partial_sort(near, last, {},
                                  [&](int other) { return std::pair(-closeness[other], other); });
        related[at].assign(near.begin(), last);
        for (const int other : near)
            closeness[other] = 0;
    }
    return related;
}

} // namespace fl
