// A full stop, a semicolon, a blank line and the mark of a paragraph each end one. A line end alone does not.

#include "model/reading/legal_sentences.h"

#include "model/reading/sentences/modals.h"

#include <QRegularExpression>

namespace fl {

namespace {

class Splitter
{
public:
    Splitter(const Vocabulary &vocabulary, const QString &text)
        : m_vocabulary(vocabulary), m_text(text), m_words(vocabulary.words(text))
    {
    }

    std::vector<LegalSentence> run()
    {
        for (int at = 0; at < count(m_words);) {
            QString mark;
            const bool isItem = takeMark(at, mark);
            if (isItem && m_opening.empty())
                m_paragraph = mark;
            else if (!isItem || (m_itemsEnded && mark[0].isDigit() && !m_itemsAreNumbered))
                closeList(isItem ? mark : m_paragraph);
            m_itemsAreNumbered = m_items.empty() && isItem ? mark[0].isDigit() : m_itemsAreNumbered;
            const int end = endOfSentence(at);
            add({m_words.begin() + at, m_words.begin() + end});
            at = std::max(end, at + 1);
        }
        closeList({});
        return std::move(m_sentences);
    }

private:
    bool is(int at, const char *key) const
    {
        return at >= 0 && at < count(m_words) && m_words[at].key == QString::fromUtf8(key);
    }
    bool is(const Word &word, Cue cue) const { return m_vocabulary.idiom().cues().has(cue, word); }

    int lineEndsBefore(int at) const
    {
        const int begin = at == 0 ? 0 : m_words[at - 1].span.end;
        return static_cast<int>(
            QStringView(m_text).sliced(begin, m_words[at].span.begin - begin).count(u'\n'));
    }

    /// "(a)", "a)", "1.", "(1).", "-"
    bool takeMark(int &at, QString &mark) const
    {
        static const QRegularExpression label(QStringLiteral(R"(^(\d{1,3}(\.\d{1,3})*|[a-z]|[ivx]{2,4})$)"));
        if (is(at, "-") || is(at, "•") || is(at, "*") || is(at, "–")) {
            mark = m_words[at++].key;
            return true;
        }
        int next = at + (is(at, "(") ? 1 : 0);
        if (next + 2 >= count(m_words) || !m_words[next].key.contains(label))
            return false;
        const QString &key = m_words[next++].key;
        const int bare = next;
        next += is(next, ")") ? 1 : 0;
        next += is(next, ".") && (next > bare || key[0].isDigit()) ? 1 : 0;
        if (next == bare && !(key.contains(u'.') && m_words[next].text[0].isUpper()))
            return false;
        mark = key;
        at = next;
        return true;
    }

    int endOfSentence(int begin) const
    {
        const CueTable &cues = m_vocabulary.idiom().cues();
        for (int at = begin; at + 1 < count(m_words); ++at) {
            int next = at + 1;
            QString mark;
            const bool marked = takeMark(next, mark);
            const Word &following = m_words[at + 1];
            const bool qualifies =
                std::ranges::any_of(std::array{Cue::But, Cue::Unless, Cue::Except, Cue::Otherwise},
                                    [&](Cue cue) {
                                        return cues.match(cue, m_words, {at + 1, count(m_words)}) > 0;
                                    }) ||
                following.key == "provided";
            const bool abbreviates =
                at > begin && is(m_words[at - 1], Cue::Abbreviation) && lineEndsBefore(at + 1) == 0;
            const bool joinsItems = marked &&
                                    (is(m_words[at], Cue::And) || is(m_words[at], Cue::Or) || is(at, ",")) &&
                                    !m_opening.empty();
            const bool endsAtSemicolon =
                is(at, ";") && !qualifies &&
                !((is(following, Cue::And) || is(following, Cue::Or)) && !m_opening.empty());
            // Wrapped text may have a blank line after every line.
            const bool goesOn = !following.text[0].isUpper() || is(at, ",") ||
                                is(m_words[at], Cue::Determiner) || is(m_words[at], Cue::Preposition);
            const bool endsParagraph = lineEndsBefore(at + 1) > (marked ? 0 : 1) && (marked || !goesOn);
            if ((is(at, ".") && !abbreviates && !following.glued) || endsAtSemicolon ||
                (is(at, ":") && (marked || lineEndsBefore(at + 1) > 0)) || joinsItems || endsParagraph)
                return at + 1;
        }
        return count(m_words);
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
                       m_vocabulary.idiom().numberWord(word.key).value_or(0) > 1;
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

    void add(const Words &words)
    {
        if (words.empty())
            return;
        if (!m_opening.empty()) {
            m_alternatives = m_alternatives || is(words.back(), Cue::Or);
            m_itemsEnded = words.back().key == ".";
            m_isNested = m_isNested || words.back().key == ":";
            m_items.push_back(tidied(words));
        } else if (words.back().key == ":") {
            m_opening = tidied(words);
        } else {
            m_sentences.push_back({tidied(words), m_paragraph});
        }
    }

    void closeList(const QString &nextParagraph)
    {
        if (m_opening.empty())
            return;
        const Passage opening(m_vocabulary, m_opening, Source::Legal);
        const std::optional<Modal> modal = findModal(opening, opening.all(), true);
        // "shall not:", "It is prohibited to:", "Queda prohibido al puestero:"
        const bool leadsToActs = modal && !m_isNested && modal->verb.isEmpty() &&
                                 (modal->range.end == count(m_opening) ||
                                  (modal->cue >= Cue::ItIsProhibited && modal->cue <= Cue::ItIsRequired)) &&
                                 !(m_alternatives && modal->cue == Cue::Must);
        const bool onlyIntroduces = !modal && opening.find(Cue::If, opening.all()) == none &&
                                    opening.find(Cue::Negation, opening.all()) == none;
        if (!leadsToActs || m_items.empty())
            m_sentences.push_back({m_opening, m_paragraph, true});
        for (Words &item : m_items) {
            if (leadsToActs)
                item.insert(item.begin(), m_opening.begin(), m_opening.end());
            m_sentences.push_back({std::move(item), m_paragraph, !leadsToActs && !onlyIntroduces});
        }
        m_opening.clear();
        m_items.clear();
        m_alternatives = m_itemsEnded = m_isNested = false;
        m_paragraph = nextParagraph;
    }

    const Vocabulary &m_vocabulary;
    const QString &m_text;
    Words m_words;
    std::vector<LegalSentence> m_sentences;
    QString m_paragraph;
    /// The list that is being read.
    Words m_opening;
    std::vector<Words> m_items;
    bool m_alternatives = false;
    bool m_itemsEnded = false;
    bool m_itemsAreNumbered = false;
    bool m_isNested = false;
};

} // namespace

std::vector<LegalSentence> legalSentences(const Vocabulary &vocabulary, const QString &text)
{
    std::vector<LegalSentence> sentences = Splitter(vocabulary, text).run();
    std::erase_if(sentences, [](const LegalSentence &sentence) { return sentence.words.empty(); });
    return sentences;
}

} // namespace fl
