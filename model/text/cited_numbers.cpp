// The first number is taken on trust. A later one must look as if it went on with the list, or "Section 5 and
// 30 days" would cite a section 30.

#include "model/text/cited_numbers.h"

#include "model/language/spelt_numbers.h"
#include "model/language/word_lists.h"
#include "model/text/number_paths.h"

#include <QRegularExpression>

namespace fl {

namespace {

class CitedNumberReader
{
public:
    CitedNumberReader(const Words &words, Range range, const Citation &bare)
        : m_words(words), m_end(range.end), m_at(range.begin + 1), m_bare(bare),
          m_isPlural(words[range.begin].key.endsWith(u's') || is(m_at, u"§"))
    {
    }

    std::vector<Citation> run(int &end)
    {
        static const WordList &signs = wordList("number signs");
        const CitationStep &step = m_bare.steps[0];
        const bool isAbbreviated = count(step.written) < std::min(count(step.word), 6);
        m_at += is(m_at, u"§") || (isAbbreviated && is(m_at, u".")) ? 1 : 0;
        if (const int sign = match(signs, m_at); sign > 0)
            m_at += sign + (is(m_at + sign, u".") ? 1 : 0);
        if (m_at < m_end && !seriesNamed(m_words[m_at].key).isEmpty())
            m_series = m_words[m_at++].key + u' ';
        // "Section [7.1]" is a choice that is still open.
        const bool isChoice = is(m_at, u"[");
        while (is(m_at, u"["))
            ++m_at;

        constexpr int longestList = 100;
        for (bool endsRange = false; count(m_found) < longestList && takeNumber(endsRange);) {
            end = m_at;
            if (isChoice && is(m_at, u"]") && is(m_at + 1, u"["))
                m_at += 2;
            else if (!takeJoint(endsRange))
                break;
        }
        while (isChoice && !m_found.empty() && is(end, u"]"))
            ++end;
        return std::move(m_found);
    }

private:
    bool is(int at, QStringView key) const { return at < m_end && m_words[at].key == key; }
    bool isGlued(int at) const { return at < m_end && m_words[at].glued; }
    int match(const WordList &list, int at) const { return list.match(m_words, {at, m_end}).length; }
    bool isBracketed(int at) const
    {
        return is(at, u"(") && is(at + 2, u")") && isItemNumber(m_words[at + 1].text);
    }
    bool isClosed(int at) const
    {
        return is(at + 1, u")") && isGlued(at + 1) && isItemNumber(m_words[at].text);
    }

    bool takeJoint(bool &endsRange)
    {
        static const WordList &conjunctions = wordList("conjunctions");
        static const WordList &ranges = wordList("ranges");
        const int begin = m_at;
        m_at += is(m_at, u",") ? 1 : 0;
        // The "a" and the "e" of "letras a), e) y f)" are letters.
        const bool isLetter = m_at < m_end && isClosed(m_at);
        endsRange = m_at == begin && !isLetter && match(ranges, m_at) > 0;
        m_at += !isLetter && (endsRange || match(conjunctions, m_at) > 0) ? 1 : 0;
        m_at += m_at > begin && is(m_at, u"el") ? 1 : 0;
        return m_at > begin;
    }

    /// The part of a number before its brackets. Returns false if there is none.
    bool takeHead(CitationStep &step)
    {
        static const QRegularExpression capitals(QStringLiteral(R"(^(?:[IVXLC]{1,7}|[A-Z])(?:-\w{1,3})?$)"));
        const Word &word = m_words[m_at];
        static const QRegularExpression noNumber(
            QStringLiteral(R"([/,:]|(?<![a-z])(?!bis|ter|quater)[a-z]{4})"));
        if (word.isFigure() ? !word.key.contains(noNumber) : word.text.contains(capitals)) {
            ++m_at;
            return true;
        }
        const QString next = joinWords(m_words, {m_at, std::min(m_at + 3, m_end)});
        const std::optional<SpeltNumber> spelt = readSpeltNumber(next);
        if (!spelt || (!spelt->isOrdinal && !word.text[0].isUpper()) ||
            (spelt->isOrdinal && m_bare.steps[0].level == CitationStep::Level::Annex && spelt->value == 0))
            return false;
        step.isOrdinal = spelt->isOrdinal;
        m_at += count(splitWords(QStringView(next).first(spelt->length)));
        return true;
    }

    /// "º", " bis", ".16", "(b)", ".c)"
    void takeTail()
    {
        for (int taken = 0; taken < 12 && m_at < m_end; ++taken) {
            const bool goesOn = is(m_at, u".") && isGlued(m_at) && isGlued(m_at + 1);
            const bool endsInLetter =
                m_words[m_at - 1].key.back().isLetter() && m_words[m_at - 1].key.contains(u'.');
            if (isBracketed(m_at) && (isGlued(m_at) || !opensItem(m_at)))
                m_at += 3;
            else if (goesOn && (m_words[m_at + 1].isFigure() || count(m_words[m_at + 1].key) == 1) &&
                     !m_words[m_at + 1].isMark())
                m_at += isClosed(m_at + 1) && !m_words[m_at + 1].isFigure() ? 3 : 2;
            else if (isLatinSuffix(m_words[m_at].key) ||
                     (isGlued(m_at) && (is(m_at, u"°") || (is(m_at, u")") && endsInLetter))))
                ++m_at;
            else if (isClosed(m_at) && (isGlued(m_at) ? is(m_at - 1, u")") : m_words[m_at].text[0].isLower()))
                m_at += 2;
            else
                break;
        }
    }

    /// Whether a bracket that stands apart is rather the mark of what follows it: "under Section 5 (a) pay".
    bool opensItem(int at) const { return !endsPhrase(at + 3); }

    bool endsPhrase(int at) const
    {
        static const WordList &of = wordList("of");
        static const WordList &conjunctions = wordList("conjunctions");
        static const WordList &above = wordList("above");
        static const WordList &below = wordList("below");
        static const WordList &hereof = wordList("hereof");
        static const WordList &modals = wordList("modals");
        static const WordList &ranges = wordList("ranges");
        return at >= m_end || (m_words[at].isMark() && !is(at, u"%") && !is(at, u"\"") && !is(at, u"“")) ||
               std::ranges::any_of(std::array{&of, &conjunctions, &above, &below, &hereof, &modals},
                                   [&](const WordList *list) { return match(*list, at) > 0; }) ||
               (match(ranges, at) > 0 && isBracketed(at + 1));
    }

    bool countsSomething(int at) const
    {
        static const std::array lists{&wordList("units"), &wordList("per cent"), &wordList("currencies"),
                                      &wordList("working days"), &wordList("plain days")};
        return std::ranges::any_of(lists, [&](const WordList *list) { return match(*list, at) > 0; });
    }

    bool takeNumber(bool endsRange)
    {
        if (m_at >= m_end)
            return false;
        Citation citation = m_bare;
        CitationStep &step = citation.steps[0];
        const int begin = m_at;
        const bool isLetter = m_bare.steps[0].level == CitationStep::Level::Paragraph &&
                              m_words[m_at].text[0].isLower() && isItemNumber(m_words[m_at].text) &&
                              !m_isPlural && m_found.empty() && m_at + 1 < m_end && is(m_at + 1, u"del");
        step.isRelative =
            isBracketed(m_at) || isLetter ||
            (isClosed(m_at) && (m_words[m_at].text[0].isLower() ||
                                (m_words[m_at].text[0].isUpper() && m_words[m_at].key.size() == 1 &&
                                 m_bare.steps[0].level == CitationStep::Level::Paragraph)));
        if (step.isRelative)
            m_at += isBracketed(m_at) ? 3 : isLetter ? 1 : 2;
        else if (!takeHead(step))
            return false;
        takeTail();
        if (countsSomething(m_at) && !step.isRelative)
            return false;
        step.anchor = CitationStep::Anchor::Number;
        step.number = {m_words[begin].span.begin, m_words[m_at - 1].span.end};
        step.path = pathOfNumber(m_series + joinWords(m_words, {begin, m_at}));
        if (step.path.isEmpty() || (!m_found.empty() && !goesOnWithList(step, begin)))
            return false;
        citation.endsRange = endsRange;
        takeRemark(citation);
        m_found.push_back(std::move(citation));
        return true;
    }

    /// "(2)" after "6(1)" is 6(2).
    bool goesOnWithList(CitationStep &step, int begin) const
    {
        const CitationStep &last = m_found.back().steps[0];
        const auto isFigure = [](const QString &key) { return key[0].isDigit(); };
        if (!step.isRelative) {
            const bool isAlike =
                !last.isRelative && m_words[begin].isFigure() == isFigureAt(last.number.begin);
            const bool isDotted = m_words[begin].key.contains(u'.') && last.path.size() > 1;
            return isAlike && (m_isPlural || isDotted || endsPhrase(m_at));
        }
        qsizetype kept = last.path.size() - 1;
        while (kept > 0 && isFigure(last.path[kept]) != isFigure(step.path[0]))
            --kept;
        // The "(c)" of "(b)(ii) and (c)"
        const auto isRoman = [](const QString &key) {
            return romanValue(key.toUpper()) > 0 && !key.contains(u'c') && !key.contains(u'l');
        };
        kept -= kept > (last.isRelative ? 0 : 1) && isRoman(last.path[kept]) && !isRoman(step.path[0]) &&
                        !isFigure(last.path[kept - 1])
                    ? 1
                    : 0;
        if ((kept == 0 && !last.isRelative) || isFigure(last.path[kept]) != isFigure(step.path[0]) ||
            !((m_isPlural && m_found.size() == 1) || endsPhrase(m_at) || last.isRelative))
            return false;
        step.path = last.path.first(kept) + step.path;
        step.isRelative = last.isRelative;
        return true;
    }

    bool isFigureAt(int offset) const
    {
        int at = m_at - 1;
        while (m_words[at].span.begin > offset)
            --at;
        return m_words[at].isFigure();
    }

    /// "(Confidentiality)" or "(sentence 2)"
    void takeRemark(Citation &citation)
    {
        static const WordList &sentences = wordList("sentences");
        constexpr int longestCaption = 16;
        int close = m_at + 1;
        while (close < std::min(m_end, m_at + longestCaption) && !is(close, u")") && !is(close, u"("))
            ++close;
        if (!is(m_at, u"(") || !is(close, u")") || close == m_at + 1)
            return;
        int at = m_at + 1;
        if (match(sentences, at) > 0 && m_words[at + 1].isFigure()) {
            citation.ofSentence = m_words[at + 1].key.toInt();
            at += is(at + 2, u",") ? 3 : 2;
        }
        if ((is(at, u"part") || is(at, u"parte")) && at + 2 == close && m_words[at].text[0].isLower()) {
            citation.ofPart = m_words[at + 1].key.toInt();
            at = close;
        }
        const int first = at + (m_words[at].isMark() && at + 1 < close ? 1 : 0);
        if (at == m_at + 1 && m_words[first].text[0].isUpper() && !isItemNumber(m_words[first].text))
            citation.caption = joinWords(m_words, {at, close});
        if (at == close || !citation.caption.isEmpty())
            m_at = close + 1;
    }

    const Words &m_words;
    int m_end;
    int m_at;
    const Citation &m_bare;
    bool m_isPlural;
    QString m_series;
    std::vector<Citation> m_found;
};

} // namespace

std::vector<Citation> readCitedNumbers(const Words &words, Range range, const Citation &bare, int &end)
{
    return CitedNumberReader(words, range, bare).run(end);
}

bool isItemNumber(const QString &written)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(?:[0-9]{1,3}[A-Za-zº]?|([a-zñA-ZÑ])\1?|[ivxl]{2,7}|[IVXL]{2,7})$)"));
    return written.size() <= 7 && written.contains(form);
}

} // namespace fl
