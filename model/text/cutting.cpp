// One pass over the words of each paragraph. At each word it asks whether an item begins there, and whether
// the sentence ends. Citations are read first, since the "(b)" of "Section 5(b)" is no mark.

#include "model/text/cutting.h"

#include "model/language/numerals.h"
#include "model/language/word_lists.h"
#include "model/text/captions.h"
#include "model/text/lists.h"
#include "model/text/number_paths.h"
#include "model/text/provisions.h"
#include "model/text/sentence_ends.h"

namespace fl {

namespace {

constexpr int longestCaptionInWords = 14;

class Cutter
{
public:
    Cutter(const Regulation &regulation, LegalText &text)
        : m_regulation(regulation), m_text(text), m_tree(regulation, text),
          m_language(text.language.value_or(Language::English))
    {
    }

    void run()
    {
        const std::vector<Heading> &headings = m_regulation.headings;
        cutLines({0, headings.empty() ? count(m_text.text) : headings[0].line.begin});
        for (int heading = 0; heading < count(headings); ++heading) {
            m_lists.clear();
            enter(m_tree.addHeading(heading));
            m_text.provisionOfHeading.push_back(m_current);
            const int first = count(m_text.sentences);
            cutLines(headings[heading].extent);
            m_text.sentencesOfHeading.push_back({first, count(m_text.sentences)});
        }
        m_tree.finish();
    }

private:
    using Place = ItemMark::Place;

    bool is(int at, QStringView key) const
    {
        return at >= 0 && at < count(m_words) && m_words[at].key == key;
    }
    Span spanOf(Range range) const
    {
        return {m_words[range.begin].span.begin, m_words[range.end - 1].span.end};
    }

    void cutLines(Span extent)
    {
        const std::vector<Span> &lines = m_regulation.legalLines;
        Span above;
        for (auto line = std::ranges::lower_bound(lines, extent.begin, {}, &Span::begin);
             line != lines.end() && line->begin <= extent.end; ++line) {
            Words words = m_text.wordsOf(*line);
            if (words.empty())
                continue;
            const int contentsEnd =
                line->begin + lengthOfContents(QStringView(m_text.text).sliced(line->begin, line->length()));
            const auto rest = std::ranges::partition_point(
                words, [&](const Word &word) { return word.span.begin < contentsEnd; });
            const bool isContents = rest != words.begin();
            // A line end and the mark of the next line lie between two lines that follow each other.
            const bool isAdjacent =
                line != lines.begin() && line[-1] == above && line->begin - above.end <= 3;
            if (!m_words.empty() && (isContents || !goesOnWith(m_words, above.length(), words, isAdjacent,
                                                               m_plainLeadIn != none)))
                cutParagraph();
            if (isContents)
                m_text.sentences.push_back({.span = {words[0].span.begin, rest[-1].span.end},
                                            .provision = m_current,
                                            .isContents = true});
            m_words.insert(m_words.end(), std::make_move_iterator(rest),
                           std::make_move_iterator(words.end()));
            above = *line;
        }
        if (!m_words.empty())
            cutParagraph();
        m_plainLeadIn = m_leadIn = none;
        m_mark = {};
    }

    void cutParagraph()
    {
        m_citations = readCitations(m_words, {0, count(m_words)});
        m_isCited.assign(m_words.size(), false);
        for (Citation &citation : m_citations) {
            // "Art." is short for either.
            for (CitationStep &step : citation.steps)
                step.word = step.word == u"article" && m_language == Language::Spanish
                                ? QStringLiteral("artículo")
                                : step.word;
        }
        for (const Citation &citation : m_citations)
            std::fill(m_isCited.begin() + citation.words.begin, m_isCited.begin() + citation.words.end, true);
        m_nextCitation = 0;
        m_begin = none;
        for (int at = 0; at < count(m_words);) {
            if (const int next = takeHead(at); next > at) {
                at = next;
                continue;
            }
            if (at == 0)
                at = beginPlainParagraph();
            if (m_begin == none)
                beginSentence(at);
            m_onlyCapitals = m_onlyCapitals && at - m_begin < longestCaptionInWords &&
                             m_words[at].text == m_words[at].text.toUpper();
            const int end = m_isCited[at] ? none : endOfSentenceAt(m_words, at, at > 0 && m_isCited[at - 1]);
            if (end != none)
                endSentence(end);
            at = std::max(at + 1, end);
        }
        endSentence(count(m_words));
        m_words.clear();
    }

    /// A paragraph with no number may be an item all the same, or what follows a list. Returns its first
    /// word.
    int beginPlainParagraph()
    {
        const bool hasBullet = count(m_words) > 1 && m_words[0].key.size() == 1 &&
                               QStringView(u"•●▪◦*–—-·").contains(m_words[0].key);
        const int last = count(m_text.sentences) - 1;
        if (m_leadIn != none)
            return 0;
        if (last >= 0 && m_text.sentences[last].provision == m_current && endsWithColon(last))
            m_plainLeadIn = last;
        else if (last >= 0 && !hasBullet && m_text.text[m_text.sentences[last].span.end - 1] == u'.')
            m_plainLeadIn = none;
        m_leadIn = m_plainLeadIn;
        m_mark = hasBullet ? m_words[0].span : Span();
        if (m_leadIn == none && !hasBullet && m_afterItem != none &&
            m_text.provisions[m_current].sentences.begin <= last)
            m_current = std::exchange(m_afterItem, none);
        ++m_text.provisions[m_current].paragraphs;
        return hasBullet ? 1 : 0;
    }

    bool endsWithColon(int sentence) const
    {
        return QStringView(u":—–").contains(m_text.text[m_text.sentences[sentence].span.end - 1]) &&
               !m_text.sentences[sentence].isContents;
    }

    void beginSentence(int at)
    {
        m_begin = at;
        m_ofSentence = m_current;
        m_onlyCapitals = true;
    }

    void endSentence(int end)
    {
        const Range range{std::exchange(m_begin, none), end};
        if (range.begin == none || range.isEmpty())
            return;
        const int index = count(m_text.sentences);
        constexpr int deepestLeadIn = 5;
        int depth = 0;
        for (int at = m_leadIn; at != none; at = m_text.sentences[at].leadIn)
            ++depth;
        const int leadIn = depth < deepestLeadIn ? m_leadIn : none;
        if (leadIn != none)
            m_text.sentences[leadIn].isLeadIn = true;
        m_text.sentences.push_back({spanOf(range), m_ofSentence, leadIn, std::exchange(m_mark, {})});
        m_leadIn = none;
        m_current = m_ofSentence;

        for (; m_nextCitation < count(m_citations) && m_citations[m_nextCitation].words.begin < end;
             ++m_nextCitation) {
            if (m_citations[m_nextCitation].words.begin >= range.begin)
                m_text.citations.emplace_back(std::move(m_citations[m_nextCitation])).sentence = index;
        }
        for (Range rest = range; !rest.isEmpty();) {
            std::optional<Quantity> quantity =
                m_isCited[rest.begin] ? std::nullopt : takeQuantity(m_words, rest, m_language);
            if (quantity)
                m_text.quantities.emplace_back(std::move(*quantity)).sentence = index;
            else
                ++rest.begin;
        }
        if (end > 0 && m_words[end - 1].isMark() && !QStringView(u";,:").contains(m_words[end - 1].key))
            m_lists.endSentence();
    }

    Place placeOf(int at) const
    {
        static const WordList &conjunctions = wordList("conjunctions");
        if (at == 0)
            return Place::Paragraph;
        // Before it may stand a caption in capitals, or the number of a page.
        if (m_begin == none || m_onlyCapitals)
            return Place::Sentence;
        int before = at - 1;
        while (before > at - 3 && m_words[before].isFigure() && before > m_begin)
            --before;
        before -= conjunctions.has(m_words, before) ? 1 : 0;
        return is(before, u":") || (is(before, u"—") && is(before - 1, u":")) ? Place::Colon
               : is(before, u";")                                             ? Place::Semicolon
                                                                              : Place::Running;
    }

    /// Takes the number and the caption of a provision that begins here. Returns the word after them.
    int takeHead(int at)
    {
        if (m_words[at].glued && m_begin != none)
            return at;
        const int end = takeFullNumber(at);
        return end > at || m_isCited[at] ? end : takeItem(at);
    }

    /// "6.3 Late Payment", "Subsection 5.1:", "§ 2.4(3)"
    int takeFullNumber(int at)
    {
        const Word &word = m_words[at];
        if ((!word.isFigure() && (at > 0 || !m_isCited[0])) ||
            (placeOf(at) > Place::Sentence && !resumesCount(at)) || (at > 0 && m_isCited[at]))
            return at;
        Provision provision;
        int end = at + 1;
        if (!word.isFigure()) {
            const Citation &cited = m_citations[0];
            if (cited.steps.size() > 1 || cited.steps[0].isRelative || cited.steps[0].path.isEmpty() ||
                !cited.caption.isEmpty() || cited.steps[0].level == CitationStep::Level::Annex ||
                (count(m_citations) > 1 && m_citations[1].words == cited.words))
                return at;
            provision.word = cited.steps[0].written;
            provision.label.number = m_text.quote(cited.steps[0].number);
            end = cited.words.end;
        } else {
            provision.label.number = word.text;
        }
        provision.path = pathOfNumber(provision.label.number);
        while (end < count(m_words) && end < at + 12 && m_words[end].key.size() == 1 &&
               QStringView(u".:-–—").contains(m_words[end].key))
            ++end;
        if (!isFullNumber(provision, at, end))
            return at;
        endSentence(at);
        const int leadIn = leadInAt(end, m_current);
        const Provision &current = m_text.provisions[m_current];
        const bool isSibling =
            !current.isHeading && current.kind == Provision::Kind::Article &&
            m_leadInOf.contains(current.parent) &&
            current.path.mid(0, current.path.size() - 1) == provision.path.mid(0, provision.path.size() - 1);
        const int from = isSibling && leadIn == none ? current.parent : m_current;
        provision.head = spanOf({at, end});
        m_lists.clear();
        enter(m_tree.addNumbered(std::move(provision), from, leadIn != none || isSibling));
        return takeCaption(end);
    }

    /// Where line ends are lost, a provision may follow a page number, a sum or a "[Reserved]" with no full
    /// stop between. No word then leads up to its number, and that number is the one that is due.
    bool resumesCount(int at) const
    {
        const int latest = m_tree.latestArticle();
        if (latest == none ||
            !(m_words[at - 1].isFigure() || QStringView(u"]%").contains(m_words[at - 1].key)))
            return false;
        const std::optional<NumberLabel> label = readNumberLabel(m_words[at].text);
        // A plain "2." is as likely an item.
        return label && label->place.size() > 1 &&
               succession(m_text.provisions[latest].label, *label) == Succession::Due;
    }

    bool isFullNumber(const Provision &provision, int at, int end) const
    {
        const int latest = m_tree.latestArticle();
        const int top = latest == none ? 0 : m_text.provisions[latest].label.value();
        const int step = provision.path.value(0).toInt() - top;
        const bool opensWords = end < count(m_words) && (m_words[end].text[0].isUpper() ||
                                                         QStringView(u"\"“[(").contains(m_words[end].key));
        if (!m_words[at].isFigure())
            return opensWords || end == count(m_words) ||
                   (provision.word == u"§" && step == 0 && provision.path.size() > 1);
        const bool isDecimal = provision.path.size() > 1 || m_words[at].key.endsWith(u".0");
        if (!isDecimal)
            return step == 1 && latest != none && end > at + 1 && opensWords && m_words[end].key.size() > 3 &&
                   m_words[end].text.isUpper() && provision.path[0].toInt() > 1 &&
                   !m_lists.awaits(provision.path[0].toInt());
        // "1.200.000" and "2.5 Million" are sums.
        const bool isShort =
            std::ranges::all_of(provision.path, [](const QString &part) { return part.size() <= 3; }) &&
            m_words[at].key.section(u'.', 1, 1).size() <= 2 && !m_words[at].key.contains(u',');
        const bool isCitation = at > 0 && is(end, u"(") && m_words[end].glued;
        return isShort && opensWords && !isCitation &&
               numberWord(m_words[end].key, m_language).value_or(0) < 1000 &&
               (at == 0 || step == 0 || step == 1);
    }

    int takeItem(int at)
    {
        std::optional<ItemMark> mark = itemMarkAt(m_words, at);
        // "two (2)"
        if (!mark || (at > 0 && mark->number[0].isDigit() && m_begin != none &&
                      numberWord(m_words[at - 1].key, m_language)))
            return at;
        mark->place = placeOf(at);
        // "as in (ii) above"
        if (mark->place == Place::Running &&
            (wordList("above").has(m_words, mark->end) || wordList("below").has(m_words, mark->end)))
            return at;
        const bool followsLeadIn =
            mark->place == Place::Colon || (m_begin == none && leadInAt(mark->end, m_current) != none);
        OpenLists::List *list = m_lists.take(
            *mark, QStringView(m_text.text).sliced(m_words[mark->end - 1].span.end), followsLeadIn);
        if (list == nullptr)
            return at;
        list->isSetOut = list->isSetOut || mark->place <= Place::Sentence;
        if (list->isSetOut)
            endSentence(at);
        if (list->latest == none) {
            list->parent = list->parent == none ? m_current : list->parent;
            list->leadIn = list->isSetOut ? leadInAt(mark->end, list->parent) : none;
        }
        const Span head = spanOf({at, mark->end});
        // What has come since the list's last item may have closed the provision that holds it.
        int around = count(m_text.provisions) - 1;
        while (around > list->parent)
            around = m_text.provisions[around].parent;
        m_current = list->latest = m_tree.addItem({.parent = around,
                                                   .label = list->label,
                                                   .head = head,
                                                   .previous = list->latest,
                                                   .isInline = !list->isSetOut});
        std::fill(m_isCited.begin() + at, m_isCited.begin() + mark->end, true);
        if (!list->isSetOut)
            return mark->end;
        m_leadIn = list->leadIn;
        m_plainLeadIn = none;
        m_afterItem = list->leadIn == none ? none : around;
        m_mark = head;
        return takeCaption(mark->end);
    }

    /// The sentence just before, if it is in `provision` and leads in to what opens with the word `next`.
    int leadInAt(int next, int provision) const
    {
        const int last = count(m_text.sentences) - 1;
        if (last < 0 || m_text.sentences[last].provision != provision || m_text.sentences[last].isContents)
            return none;
        const QChar closing = m_text.text[m_text.sentences[last].span.end - 1];
        const bool goesOn = next < count(m_words) && m_words[next].text[0].isLower() &&
                            (closing.isLetter() || closing == u',');
        return endsWithColon(last) || goesOn ? last : none;
    }

    /// For a provision with a number of its own, which may yet be an item under the one that holds it.
    void enter(int provision)
    {
        const int parent = m_text.provisions[provision].parent;
        if (const int leadIn = leadInAt(count(m_words), parent);
            leadIn != none && m_text.provisions[parent].kind >= Provision::Kind::Article)
            m_leadInOf[parent] = leadIn;
        m_current = provision;
        m_leadIn = m_leadInOf.value(parent, none);
        m_mark = m_text.provisions[provision].isHeading ? Span() : m_text.provisions[provision].head;
        m_afterItem = m_plainLeadIn = none;
    }

    /// "(a) Equity Financing. If there is…"
    int takeCaption(int at)
    {
        int end = at;
        while (end < std::min(count(m_words), at + longestCaptionInWords) && !is(end, u".") && !is(end, u":"))
            ++end;
        if (end == at || end == at + longestCaptionInWords || !m_words[at].text[0].isUpper() ||
            (end < count(m_words) && m_isCited[end]))
            return at;
        const QString words = m_text.quote(spanOf({at, end}));
        const bool isAlone = end + 1 >= count(m_words);
        const bool isOne = isAlone ? m_leadIn == none && end == count(m_words) && isCaption(words + u'.')
                                   : is(end, u".") && endOfSentenceAt(m_words, end, false) == end + 1 &&
                                         isCaption(words + u'.');
        if (!isOne || words.contains(u'$') || words.contains(u'[') || words.contains(u'_'))
            return at;
        end = std::min(end + 1, count(m_words));
        Provision &provision = m_text.provisions[m_current];
        provision.caption = words;
        provision.head.end = m_words[end - 1].span.end;
        return end;
    }

    const Regulation &m_regulation;
    LegalText &m_text;
    ProvisionTree m_tree;
    Language m_language;
    OpenLists m_lists;
    /// The provision that the words go to, and the one that a paragraph after its list would go to.
    int m_current = 0;
    int m_afterItem = none;
    /// For the next sentence.
    int m_leadIn = none;
    Span m_mark;
    /// That of a list whose items have no numbers, and those of provisions whose items have whole numbers.
    int m_plainLeadIn = none;
    QHash<int, int> m_leadInOf;

    /// Of the paragraph.
    Words m_words;
    std::vector<Citation> m_citations;
    std::vector<bool> m_isCited;
    int m_nextCitation = 0;
    /// Of the sentence that is open, if one is.
    int m_begin = none;
    int m_ofSentence = 0;
    bool m_onlyCapitals = true;
};

} // namespace

void cutIntoSentences(const Regulation &regulation, LegalText &text)
{
    Cutter(regulation, text).run();
}

} // namespace fl
