// A group is a word for a provision with its list of numbers. Groups join into a chain where one is "of" the
// next, or is followed by a lower one. What stands around the chain tells which document it points into.

#include "model/text/citations.h"

#include "model/language/word_lists.h"
#include "model/text/cited_document.h"
#include "model/text/cited_numbers.h"

namespace fl {

namespace {

using Level = CitationStep::Level;
using Anchor = CitationStep::Anchor;

struct Group {
    /// One for each number, each with the one step of this group.
    std::vector<Citation> members{};
    Range words{};

    const CitationStep &step() const { return members[0].steps[0]; }
};

class CitationReader
{
public:
    CitationReader(const Words &words, Range range) : m_words(words), m_range(range) {}

    std::vector<Citation> run()
    {
        for (int at = m_range.begin; at < m_range.end;) {
            std::vector<Group> chain = chainAt(at);
            at = chain.empty() ? at + 1 : add(chain);
        }
        shareDocuments();
        return std::move(m_citations);
    }

private:
    bool is(int at, QStringView key) const
    {
        return at >= m_range.begin && at < m_range.end && m_words[at].key == key;
    }
    int match(const WordList &list, int at) const
    {
        return at < m_range.begin ? 0 : list.match(m_words, {at, m_range.end}).length;
    }

    /// The words that may stand before a provision's word: "this", "the preceding", "the second".
    void readAnchor(int at, Citation &citation, int &begin) const
    {
        static const WordList &own = wordList("this");
        static const WordList &previous = wordList("previous");
        static const WordList &next = wordList("next");
        for (const auto &[list, anchor] :
             {std::pair{&own, Anchor::This}, {&previous, Anchor::Previous}, {&next, Anchor::Next}}) {
            if (const int length = list->matchBefore(m_words, at).length;
                length > 0 && at - length >= m_range.begin) {
                citation.steps[0].anchor = anchor;
                begin = at - length;
            }
        }
    }

    std::optional<Group> groupAt(int at) const
    {
        static const WordList &previous = wordList("previous", Language::Spanish);
        static const WordList &next = wordList("next", Language::Spanish);
        std::optional<CitationStep> step = at < m_range.end ? stepNamed(m_words[at].key) : std::nullopt;
        // "Inc." follows a company's name, and "section(s)" has no number.
        if (!step || m_words[at].literal || m_words[at].text == u"Inc" || m_words[at].text == u"INC" ||
            (is(at + 1, u"(") && m_words[at + 1].glued && is(at + 2, u"s")))
            return std::nullopt;
        step->written = m_words[at].text;
        Citation bare{{*step}};
        Group group{{}, {at, at + 1}};
        readAnchor(at, bare, group.words.begin);
        bare.saysThis = bare.steps[0].anchor == Anchor::This;
        group.members = readCitedNumbers(m_words, {at, m_range.end}, bare, group.words.end);
        if (!group.members.empty())
            return group;
        if (match(previous, at + 1) + match(next, at + 1) > 0)
            bare.steps[0].anchor = match(previous, group.words.end++) > 0 ? Anchor::Previous : Anchor::Next;
        // "This Regulation" is the whole, and "the following sections" open a list.
        static const WordList &documents = wordList("documents");
        if (bare.steps[0].anchor == Anchor::Number || documents.has(m_words[at].key) ||
            folded(step->word) != m_words[at].key)
            return std::nullopt;
        group.members = {bare};
        return group;
    }

    /// Past "of", "of the" or "de este". `at` itself if there is no such word.
    int afterOf(int at) const
    {
        static const WordList &of = wordList("of");
        static const WordList &small = wordList("determiners");
        static const WordList &own = wordList("this");
        static const WordList &previous = wordList("previous");
        if (match(of, at) == 0 && !is(at, u"in") && !is(at, u"to"))
            return at;
        int next = at + 1;
        next += match(small, next);
        return next + std::max(match(own, next), match(previous, next));
    }

    /// The outermost first.
    std::vector<Group> chainAt(int at) const
    {
        constexpr int longest = 6;
        std::vector<Group> chain;
        std::optional<Group> group = groupAt(at);
        for (bool isOuter = false; group && count(chain) < longest;) {
            const int end = group->words.end;
            chain.insert(isOuter ? chain.begin() : chain.end(), std::move(*group));
            const int outer = afterOf(end + (is(end, u",") ? 1 : 0));
            group = outer > end + (is(end, u",") ? 1 : 0) ? groupAt(outer) : std::nullopt;
            const bool saysOf = !is(end, u"in") && !is(end, u"to");
            isOuter = group &&
                      (saysOf ? group->step().level <= chain[0].step().level
                              : group->step().level == Level::Annex && chain[0].step().level > Level::Annex);
            if (isOuter)
                continue;
            group = groupAt(end + (is(end, u",") ? 1 : 0));
            if (group && (group->step().anchor != Anchor::Number || !isInside(*group, chain.back()) ||
                          hasOwnOuter(*group)))
                group.reset();
        }
        return chain;
    }

    /// The second of "Article I, Section 6 of Article II".
    bool hasOwnOuter(const Group &group) const
    {
        const int outer = afterOf(group.words.end);
        const std::optional<Group> next = outer > group.words.end ? groupAt(outer) : std::nullopt;
        return next && next->step().level == Level::Article && group.step().level == Level::Article;
    }

    /// "Article 5, paragraph 2" and "Article II, Section 3", but not "Section 4, Section 5".
    static bool isInside(const Group &inner, const Group &outer)
    {
        return outer.members.size() == 1 && inner.step().word != outer.step().word &&
               (inner.step().level > outer.step().level ||
                (inner.step().level == outer.step().level && outer.step().word != u"section" &&
                 inner.step().word != u"article"));
    }

    /// Returns the word after the chain.
    int add(const std::vector<Group> &chain)
    {
        Range words = chain[0].words;
        for (const Group &group : chain)
            words = {std::min(words.begin, group.words.begin), std::max(words.end, group.words.end)};
        Citation shared;
        if (chain.back().step().anchor == Anchor::Number)
            readDirection(words.end, shared);
        readCitedDocument(m_words, m_range, words, chain[0].step().level, shared);
        shared.words = words;
        shared.span = {m_words[words.begin].span.begin, m_words[words.end - 1].span.end};
        for (const Group &group : chain) {
            // In "paragraph 1 of Articles 13 and 14" the second article is cited as a whole.
            for (int index = &group == &chain.back() ? 0 : 1; index < count(group.members); ++index) {
                const Citation &member = group.members[index];
                Citation &citation = m_citations.emplace_back(shared);
                citation.steps.push_back(member.steps[0]);
                citation.isOfList = group.members.size() > 1;
                // In "arts. 99 inc. 7, 100 y 101" the list is that of the articles.
                if (index > 0 && chain.size() == 2 && &group == &chain.back() &&
                    chain[0].words.begin < group.words.begin && chain[0].step().written.endsWith(u's') &&
                    !member.steps[0].isRelative) {
                    citation.steps.erase(citation.steps.begin());
                    citation.steps[0].level = chain[0].step().level;
                    citation.steps[0].word = chain[0].step().word;
                }
                citation.caption = member.caption;
                citation.saysThis = member.saysThis || shared.saysThis;
                citation.endsRange = member.endsRange;
                citation.ofSentence = member.ofSentence;
                citation.ofPart = member.ofPart;
            }
            shared.steps.push_back(group.step());
            shared.saysThis = shared.saysThis || group.members[0].saysThis;
        }
        return words.end;
    }

    void readDirection(int &end, Citation &citation) const
    {
        static const WordList &above = wordList("above");
        static const WordList &below = wordList("below");
        const int at = end + (is(end, u",") && is(end + 2, u",") ? 1 : 0);
        const int length = std::max(match(above, at), match(below, at));
        if (length > 0) {
            citation.direction =
                match(above, at) > 0 ? Citation::Direction::Above : Citation::Direction::Below;
            end = at + length;
        }
    }

    /// In "section 5 and section 6 of the Act", both are of the Act; and so they are in "the Act, section 5
    /// and section 6".
    void shareDocuments()
    {
        static const WordList &conjunctions = wordList("conjunctions");
        static const WordList &determiners = wordList("determiners");
        static const WordList &links = wordList("links");
        const auto areListed = [&](const Citation &first, const Citation &second) {
            const auto joins = [&](const Word &word) {
                return word.key == u"," || links.has(word.key) || conjunctions.has(word.key) ||
                       determiners.has(word.key);
            };
            return second.words.begin - first.words.end <= 4 &&
                   std::all_of(m_words.begin() + first.words.end,
                               m_words.begin() + std::max(first.words.end, second.words.begin), joins);
        };
        const auto share = [&](int from, int to) {
            const Citation &giver = m_citations[from];
            Citation &taker = m_citations[to];
            if (taker.document == Citation::Document::Unsaid && taker.documentWord.isEmpty() &&
                (from < to ? areListed(giver, taker) : areListed(taker, giver))) {
                taker.document = giver.document;
                taker.documentWord = giver.documentWord;
            }
        };
        for (int at = count(m_citations) - 1; at > 0; --at)
            share(at, at - 1);
        bool followsName = false;
        for (int at = 1; at < count(m_citations); ++at) {
            followsName = (followsName || isNamedBefore(m_words, m_range, m_citations[at - 1].words.begin)) &&
                          areListed(m_citations[at - 1], m_citations[at]);
            if (followsName)
                share(at - 1, at);
        }
    }

    const Words &m_words;
    Range m_range;
    std::vector<Citation> m_citations;
};

} // namespace

std::vector<Citation> readCitations(const Words &words, Range range)
{
    return CitationReader(words, range).run();
}

std::optional<CitationStep> stepNamed(const QString &key)
{
    static const std::array lists{&wordList("annexes"), &wordList("divisions"), &wordList("articles"),
                                  &wordList("paragraphs")};
    for (int level = 0; level < count(lists); ++level) {
        if (const std::optional<QString> word = lists[level]->valueOf(key))
            return CitationStep{.level = static_cast<Level>(level), .word = *word};
    }
    return std::nullopt;
}

} // namespace fl
