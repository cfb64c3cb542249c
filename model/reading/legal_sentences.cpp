// A list is read only if its lead-in ends in the modal verb, as in "shall not:", so that each item is an act;
// or if the lead-in says nothing that the items depend on.

#include "model/reading/legal_sentences.h"

#include "model/language/numerals.h"
#include "model/reading/sentences/modals.h"

namespace fl {

namespace {

class Splitter
{
public:
    Splitter(const Vocabulary &vocabulary, const LegalText &text) : m_vocabulary(vocabulary), m_text(text) {}

    std::vector<LegalSentence> run(Range sentences)
    {
        for (int at = sentences.begin; at < sentences.end; ++at) {
            if (!m_text.sentences[at].isContents)
                add(at);
        }
        std::erase_if(m_sentences, [](const LegalSentence &sentence) { return sentence.words.empty(); });
        return std::move(m_sentences);
    }

private:
    struct List {
        Words opening{};
        bool leadsToActs = false;
        bool onlyIntroduces = false;
    };

    bool is(const Word &word, Cue cue) const { return m_vocabulary.idiom().cues().has(cue, word); }

    Words wordsOf(int sentence) const
    {
        const Span span = m_text.sentences[sentence].span;
        return m_vocabulary.words(QStringView(m_text.text).sliced(span.begin, span.length()), span.begin);
    }

    /// Cut at each semicolon, unless what follows it qualifies what comes before.
    std::vector<Words> partsOf(int sentence) const
    {
        const Words words = wordsOf(sentence);
        const bool isItem = m_text.sentences[sentence].leadIn != none;
        std::vector<Words> parts(1);
        for (int at = 0; at < count(words); ++at) {
            parts.back().push_back(words[at]);
            const auto opens = [&](Cue cue) {
                return m_vocabulary.idiom().cues().match(cue, words, {at + 1, count(words)}) > 0;
            };
            if (words[at].key == ";" && at + 1 < count(words) && words[at + 1].key != "provided" &&
                std::ranges::none_of(std::array{Cue::But, Cue::Unless, Cue::Except, Cue::Otherwise}, opens) &&
                !(isItem && (opens(Cue::And) || opens(Cue::Or))))
                parts.emplace_back();
        }
        std::ranges::transform(parts, parts.begin(), [this](const Words &part) { return tidied(part); });
        return parts;
    }

    /// Without its closing marks, and without remarks in brackets that change nothing.
    Words tidied(const Words &words) const
    {
        Words kept;
        for (int at = 0; at < count(words); ++at) {
            const auto close =
                std::ranges::find(words.begin() + at, words.begin() + std::min(at + 30, count(words)),
                                  QStringLiteral(")"), &Word::key);
            const auto matters = [this](const Word &word) {
                return word.isFigure() || is(word, Cue::Negation) ||
                       numberWord(word.key, m_vocabulary.idiom().language()).value_or(0) > 1;
            };
            if (words[at].key == "(" && close != words.end() && close->key == ")" &&
                close - words.begin() > at + 2 && std::none_of(words.begin() + at, close, matters))
                at = static_cast<int>(close - words.begin());
            else if (words[at].key != "*")
                kept.push_back(words[at]);
        }
        const auto isLoose = [this](const Word &word) {
            return QStringView(u".;,:").contains(word.key) || is(word, Cue::And) || is(word, Cue::Or);
        };
        while (!kept.empty() && isLoose(kept.back()))
            kept.pop_back();
        if (!kept.empty() && is(kept[0], Cue::And))
            kept.erase(kept.begin());
        for (Word &word : kept) {
            if (word.key == ";")
                word.key = word.text = QStringLiteral(",");
        }
        return kept;
    }

    /// The outermost item around a sentence, unless that is one of the list that the sentence itself is in.
    QString paragraphOf(int sentence) const
    {
        const int leadIn = m_text.sentences[sentence].leadIn;
        QString paragraph;
        for (int at = m_text.sentences[leadIn == none ? sentence : leadIn].provision;
             m_text.provisions[at].kind == Provision::Kind::Item; at = m_text.provisions[at].parent)
            paragraph = m_text.provisions[at].path.back();
        return paragraph;
    }

    const List &listOf(int leadIn)
    {
        if (const auto known = m_lists.find(leadIn); known != m_lists.end())
            return known->second;
        bool hasAlternatives = false;
        bool isNested = m_text.sentences[leadIn].leadIn != none;
        const int end = m_text.provisions[m_text.sentences[leadIn].provision].sentences.end;
        constexpr int longestList = 200;
        for (int item = leadIn + 1; item < std::min(end, leadIn + longestList); ++item) {
            if (m_text.sentences[item].leadIn != leadIn)
                continue;
            hasAlternatives = hasAlternatives || is(wordsOf(item).back(), Cue::Or);
            isNested = isNested || m_text.sentences[item].isLeadIn;
        }
        const Passage opening(m_vocabulary, partsOf(leadIn).back(), Source::Legal);
        const std::optional<Modal> modal = findModal(opening, opening.all(), true);
        // "shall not:", "It is prohibited to:", "Queda prohibido al puestero:"
        const bool leadsToActs = modal && !isNested && modal->verb.isEmpty() &&
                                 count(opening.words) < longestList &&
                                 (modal->range.end == count(opening.words) ||
                                  (modal->cue >= Cue::ItIsProhibited && modal->cue <= Cue::ItIsRequired)) &&
                                 !(hasAlternatives && modal->cue == Cue::Must);
        const int outer = m_text.sentences[leadIn].leadIn;
        const bool onlyIntroduces = !modal && opening.find(Cue::If, opening.all()) == none &&
                                    opening.find(Cue::Negation, opening.all()) == none &&
                                    (outer == none || listOf(outer).onlyIntroduces);
        return m_lists[leadIn] = {opening.words, leadsToActs, onlyIntroduces};
    }

    void add(int index)
    {
        const Sentence &sentence = m_text.sentences[index];
        std::vector<Words> parts = partsOf(index);
        const List *list = sentence.leadIn == none ? nullptr : &listOf(sentence.leadIn);
        // Words that end in a colon need what follows them, even where that is no list.
        const bool opens = sentence.isLeadIn || m_text.text[sentence.span.end - 1] == u':';
        if (sentence.isLeadIn && listOf(index).leadsToActs)
            parts.pop_back();
        for (Words &part : parts) {
            const bool isOpening =
                opens && &part == &parts.back() && !(sentence.isLeadIn && listOf(index).leadsToActs);
            const bool isAct = list != nullptr && list->leadsToActs && &part == &parts.front();
            const bool depends = isOpening || (list != nullptr && !isAct && !list->onlyIntroduces);
            if (isAct)
                part.insert(part.begin(), list->opening.begin(), list->opening.end());
            m_sentences.push_back({std::move(part), index, paragraphOf(index), depends});
        }
    }

    const Vocabulary &m_vocabulary;
    const LegalText &m_text;
    std::vector<LegalSentence> m_sentences;
    /// By their lead-ins.
    std::map<int, List> m_lists;
};

} // namespace

std::vector<LegalSentence> legalSentences(const Vocabulary &vocabulary, const LegalText &text, int heading)
{
    return Splitter(vocabulary, text).run(text.sentencesOfHeading[heading]);
}

} // namespace fl
