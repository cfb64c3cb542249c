// An entry gives itself away by dots and a page number. Without them, a table of contents is a run of
// numbered lines with no text between them, whose numbers and titles all come again further down,
// or have all come before if it closes the text.

#include "model/import/numbering/contents.h"

#include "model/text/captions.h"
#include "model/text/line_endings.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

constexpr int longestEntry = 250;

bool endsInPageNumber(const QString &text)
{
    static const QRegularExpression pageNumber(QStringLiteral(R"((?:(?:\. ?){4}|…{2}|\t)\s*\d{1,4}$)"));
    return text.size() < longestEntry && pageNumber.match(text).hasMatch();
}

/// The first letters of a title, which are the same where the title runs into its article's text.
QString titleKey(QStringView title)
{
    constexpr int letters = 12;
    QString key;
    for (const QChar character : title.left(4 * letters)) {
        if (QStringView(u".:—").contains(character) || key.size() == letters)
            break;
        if (character.isLetter())
            key += character.toLower();
    }
    return key;
}

class ContentsFinder
{
public:
    ContentsFinder(const Lines &lines, Candidates &candidates) : m_lines(lines), m_candidates(candidates)
    {
        for (size_t index = 0; index < candidates.size(); ++index) {
            const int line = candidates[index].line;
            note(numberOf(index), index);
            note(entryOf(index), index);
            for (const int beside : {lineAbove(lines, line), lineBelow(line)}) {
                if (beside >= 0)
                    note(numberOf(index) + titleKey(lines[beside].text), index);
            }
        }
    }

    void mark()
    {
        for (size_t first = 0, end = 0; first < m_candidates.size(); first = end) {
            end = first + 1;
            while (end < m_candidates.size() && hasNoText(end - 1) && !startsAgain(first, end))
                ++end;
            markIfEchoed(first, end);
        }
    }

private:
    void note(const QString &key, size_t index)
    {
        m_places.insert(key, {m_places.value(key, {index, index}).first, index});
    }

    int lineBelow(int line) const
    {
        do {
            ++line;
        } while (line < int(m_lines.size()) && m_lines[line].text.isEmpty());
        return line < int(m_lines.size()) ? line : -1;
    }

    /// A list may say "1." where the text says "Section 1".
    QString numberOf(size_t index) const
    {
        const NumberLabel &label = m_candidates[index].label;
        return (label.isAboveArticles() ? QString::number(int(label.kind)) : QString()) + u'|' +
               label.number.toLower() + u'|';
    }

    QString entryOf(size_t index) const
    {
        const Candidate &candidate = m_candidates[index];
        const int below = lineBelow(candidate.line);
        const bool isNext = index + 1 < m_candidates.size() && m_candidates[index + 1].line == below;
        const bool titleIsBelow = candidate.label.rest.isEmpty() && below >= 0 && !isNext;
        return numberOf(index) + titleKey(titleIsBelow ? m_lines[below].text : candidate.label.rest);
    }

    /// The list's first entry comes again, or the one after it if the list starts with a chapter.
    bool startsAgain(size_t first, size_t index) const
    {
        return entryOf(index) == entryOf(first) ||
               (!m_candidates[first].label.isAboveArticles() && numberOf(index) == numberOf(first));
    }

    bool hasNoText(size_t index) const
    {
        const QString &rest = m_candidates[index].label.rest;
        const bool isWrapped = m_lines[m_candidates[index].line].isFull;
        if (!rest.isEmpty() && !(isWrapped ? isCaption(rest) : mayBeCaption(rest)) && !endsInPageNumber(rest))
            return false;
        const auto first = m_lines.begin() + m_candidates[index].line + 1;
        return std::all_of(first, m_lines.begin() + m_candidates[index + 1].line, [](const Paragraph &line) {
            return line.text.isEmpty() ||
                   (!line.isFull && (!endsSentence(line.text) || isCaption(line.text)));
        });
    }

    void markIfEchoed(size_t first, size_t end)
    {
        const auto comesAgain = [&](const QString &key) {
            return end == m_candidates.size() ? m_places[key].first < first : m_places[key].second >= end;
        };
        size_t echoed = 0;
        size_t articles = 0;
        for (size_t index = first; index < end; ++index) {
            const bool isEchoed = comesAgain(entryOf(index));
            echoed += isEchoed;
            articles += isEchoed && m_candidates[index].label.kind == m_candidates[end - 1].label.kind;
        }
        // "Chapter 1", "General" and "Article 1" may well open two titles of one law.
        if (articles < (end == m_candidates.size() ? 3 : 2) || 3 * echoed < 2 * (end - first))
            return;
        for (size_t index = first; index < end; ++index) {
            if (comesAgain(numberOf(index)))
                m_candidates[index].standing = LineStanding::Listed;
        }
    }

    const Lines &m_lines;
    Candidates &m_candidates;
    /// The first and the last candidate with a number, or with a number and a title.
    QHash<QString, std::pair<size_t, size_t>> m_places;
};

} // namespace

void markContents(const Lines &lines, Candidates &candidates)
{
    ContentsFinder(lines, candidates).mark();
    for (Candidate &candidate : candidates) {
        if (endsInPageNumber(candidate.label.rest))
            candidate.standing = LineStanding::Listed;
    }
}

} // namespace fl
