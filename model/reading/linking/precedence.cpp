// An order turns defects into notes, so a sentence that hedges it with "unless" or "only" sets none: the
// conflicts then stay defects, and the lawyer can set the order.

#include "model/reading/linking/precedence.h"

#include "model/language/word_lists.h"

namespace fl::reading {

namespace {

class OrderReader
{
public:
    OrderReader(const LegalText &text, int sentence)
        : m_text(text), m_sentence(sentence), m_words(text.wordsOf(withItems()))
    {
    }

    std::vector<std::vector<int>> run()
    {
        const Range listed = find("order of precedence");
        const Range verb = find("prevails");
        const Range yielding = find("gives way");
        if ((listed.isEmpty() && verb.isEmpty() && yielding.isEmpty()) || !find("hedges").isEmpty())
            return {};
        if (!listed.isEmpty() && documentsIn({listed.end, count(m_words)}).size() > 1)
            return {listAfter(listed.end)};
        const bool isOver = wordList("over").has(m_words, verb.end);
        if (!inSentence(m_text.citations, m_sentence).empty() || (find("conflict").isEmpty() && !isOver))
            return {};
        return !verb.isEmpty() ? prevailing(verb, isOver) : !yielding.isEmpty() ? givingWay() : Orders();
    }

private:
    using Orders = std::vector<std::vector<int>>;

    Span withItems() const
    {
        int last = m_sentence;
        while (last + 1 < count(m_text.sentences) && m_text.sentences[last + 1].leadIn >= m_sentence)
            ++last;
        return {m_text.sentences[m_sentence].span.begin, m_text.sentences[last].span.end};
    }

    Range find(const char *list) const
    {
        const WordList &wanted = wordList(list);
        for (int at = 0; at < count(m_words); ++at) {
            if (const int length = wanted.match(m_words, at).length; length > 0)
                return {at, at + length};
        }
        return {count(m_words), count(m_words)};
    }

    /// Each once, in the order in which they are first named.
    std::vector<int> documentsIn(Range range) const
    {
        std::vector<int> documents;
        for (int at = range.begin; at < range.end; ++at) {
            const DocumentMention *mention = m_text.mentionAt(m_words[at].span.begin);
            if (mention != nullptr && !contains(documents, mention->document))
                documents.push_back(mention->document);
        }
        return documents;
    }

    /// In "the following order applies to this Agreement and an Order: …" the list begins at the colon.
    std::vector<int> listAfter(int begin) const
    {
        const auto colon = std::find_if(m_words.begin() + begin, m_words.end(),
                                        [](const Word &word) { return word.key == u":"; });
        std::vector<int> order = documentsIn(
            {colon == m_words.end() ? begin : static_cast<int>(colon - m_words.begin()), count(m_words)});
        if (!find("rising order").isEmpty())
            std::ranges::reverse(order);
        return order;
    }

    /// The winner is the subject of the verb, which Spanish may put after it.
    Orders prevailing(Range verb, bool isOver) const
    {
        int begin = verb.begin;
        while (begin > 0 && !QStringView(u",;").contains(m_words[begin - 1].key))
            --begin;
        const std::vector<int> named = documentsIn({0, count(m_words)});
        std::vector<int> subjects = documentsIn({begin, verb.begin});
        const Range latter = find("the latter");
        const Range former = find("the former");
        if (subjects.empty() && named.size() == 2 && latter.isEmpty() != former.isEmpty())
            subjects = {latter.isEmpty() ? named[0] : named[1]};
        else if (subjects.empty() && m_text.language == Language::Spanish && !isOver)
            subjects = documentsIn({verb.end, std::max(find("over").begin, verb.end)});
        if (subjects.size() != 1 || wordList("denials").occursIn(m_words, {begin, verb.begin}))
            return {};
        return ordersOf(subjects[0], named);
    }

    /// "A by-law that is inconsistent with this Act is void."
    Orders givingWay() const
    {
        const Range conflict = find("conflict");
        const std::vector<int> winners = documentsIn({conflict.end, count(m_words)});
        const std::vector<int> losers = documentsIn({0, conflict.begin});
        return winners.size() == 1 && losers.size() == 1 ? ordersOf(winners[0], losers) : Orders();
    }

    static Orders ordersOf(int winner, const std::vector<int> &named)
    {
        Orders orders;
        for (const int other : named) {
            if (other != winner)
                orders.push_back({winner, other});
        }
        return orders;
    }

    const LegalText &m_text;
    int m_sentence;
    Words m_words;
};

} // namespace

std::vector<StatedOrder> ordersStatedIn(const LegalText &text)
{
    std::vector<StatedOrder> orders;
    for (int sentence = 0; sentence < count(text.sentences) && !text.mentions.empty(); ++sentence) {
        for (const std::vector<int> &documents : OrderReader(text, sentence).run()) {
            if (documents.size() > 1)
                orders.push_back({sentence, documents});
        }
    }
    return orders;
}

} // namespace fl::reading
