// Any use at all counts: in lower case, inside a longer term, or in another form of the word.

#include "checker/proofing/unused_terms.h"

#include "checker/proofing/pointing.h"
#include "model/language/word_lists.h"
#include "model/tr.h"

namespace fl {

namespace {

/// Where the text has the term's words in another form, or as part of another term.
class LooseUses
{
public:
    explicit LooseUses(const LegalText &text) : m_text(text)
    {
        for (int at = 0; at < count(text.sentences); ++at) {
            for (const Word &word :
                 text.sentences[at].isContents ? Words() : text.wordsOf(text.sentences[at].span)) {
                m_places[rootOf(word)].push_back(count(m_roots));
                m_roots.emplace_back(rootOf(word), at);
            }
        }
    }

    bool hasUse(const DefinedTerm &term) const
    {
        const Words words = splitWords(term.name);
        const int defining = m_text.definitions[term.definitions[0]].sentence;
        // Spanish puts words between those of a term, or leaves its last ones out.
        const bool isByFirstWord =
            m_text.language == Language::Spanish && words.back().text[0].isLower() && words.size() > 2;
        const auto isSame = [](const Word &word, const std::pair<QString, int> &used) {
            return rootOf(word) == used.first;
        };
        // The search starts from the term's rarest word.
        const auto timesOf = [this](const Word &word) {
            const auto found = m_places.find(rootOf(word));
            return found == m_places.end() ? 0 : count(*found);
        };
        const int rarest =
            isByFirstWord ? 0
                          : static_cast<int>(std::ranges::min_element(words, {}, timesOf) - words.begin());
        return std::ranges::any_of(m_places.value(rootOf(words[rarest])), [&](int place) {
            const int at = place - rarest;
            return m_roots[place].second != defining &&
                   (isByFirstWord || (at >= 0 && at + count(words) <= count(m_roots) &&
                                      std::equal(words.begin(), words.end(), m_roots.begin() + at, isSame)));
        });
    }

private:
    static QString rootOf(const Word &word)
    {
        constexpr int longest = 5;
        return word.key.size() > longest ? word.key.first(longest)
               : word.key.endsWith(u's') ? word.key.chopped(1)
                                         : word.key;
    }

    const LegalText &m_text;
    /// Each word, with its sentence.
    std::vector<std::pair<QString, int>> m_roots;
    QHash<QString, std::vector<int>> m_places;
};

/// Words that are quoted for others to use, as in (‘storage limitation’), or a phrase that is only explained.
bool isLabel(const LegalText &text, const DefinedTerm &term, const Definition &definition)
{
    const Words words = splitWords(term.name);
    const bool isPhrase = text.language == Language::English && term.name[0].isUpper() && words.size() > 2 &&
                          std::ranges::any_of(words, [](const Word &word) {
                              return word.text[0].isLower() && !wordList("of").has(word.key) &&
                                     !wordList("conjunctions").has(word.key);
                          });
    return (definition.form == Definition::Form::Aside && term.name[0].isLower()) || isPhrase ||
           term.name.contains(u',') || term.name.contains(u" or ");
}

} // namespace

std::vector<Remark> unusedTerms(const LegalText &text)
{
    std::vector<Remark> remarks;
    std::optional<LooseUses> loose;
    for (const DefinedTerm &term : text.terms) {
        const Definition &definition = text.definitions[term.definitions[0]];
        const auto isElsewhere = [&](const Usage &use) {
            return use.sentence != definition.sentence || definition.form == Definition::Form::Aside ||
                   use.span.end < definition.span.begin;
        };
        // “Party” or “Parties”, and “Fee” or “Charge”: one name in use is enough, and one remark for both.
        const auto siblings = inSentence(text.definitions, definition.sentence);
        const bool hasUsedSibling = std::ranges::any_of(siblings, [&](const Definition &other) {
            return std::abs(other.span.begin - definition.span.begin) < 40 && other.term != definition.term &&
                   (!text.terms[other.term].uses.empty() || other.span.begin < definition.span.begin);
        });
        const Provision &around = text.provisions[text.sentences[definition.sentence].provision];
        if (isLabel(text, term, definition) || around.amends ||
            (wordList("laws").occursIn(splitWords(term.name)) &&
             definition.form == Definition::Form::Aside) ||
            definition.form > Definition::Form::Aside || term.definitions.size() > 1 ||
            std::ranges::any_of(term.uses, isElsewhere) || hasUsedSibling)
            continue;
        if (!loose)
            loose.emplace(text);
        if (loose->hasUse(term))
            continue;
        const TextPassage passage = passageAt(text, definition.sentence, definition.span);
        remarks.push_back({RemarkKind::UnusedTerm,
                           term.name,
                           Tr::tr("%1 defines “%2”, which the document never uses.")
                               .arg(citedFirst(text, passage.provision), term.name),
                           {passage}});
    }
    return remarks;
}

} // namespace fl
