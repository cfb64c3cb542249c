// A line carries on the one above if that one is unfinished, or full. Joining two paragraphs can change what
// a list means, so where the signs disagree the lines stay apart.

#include "model/import/wrapping.h"

#include "model/text/captions.h"
#include "model/text/line_endings.h"
#include "model/text/number_label.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

constexpr char16_t softHyphen = u'\u00AD';

bool startsItem(const QString &text)
{
    static const QRegularExpression marker(QStringLiteral(
        R"(^(?:\(?(?:\d{1,3}[º°]?|\p{L}|[ivxIVX]{2,5}|\p{Ll}\p{Ll}(?=\)))[.)]+-?|[•·▪◦*+–—-])(?:\s|$))"));
    return marker.match(text.left(12)).hasMatch();
}

bool carriesOnInLowerCase(const Paragraph &line)
{
    return line.text[0].isLower() && !startsItem(line.text);
}

bool isWrappable(const Paragraph &line)
{
    return line.mayContinue && !line.text.isEmpty() && line.role == ParagraphRole::Body;
}

/// Calls `visit(above, line, isAdjacent)` for each two lines of plain text that follow each other.
template <typename LinesOfText, typename Visit>
void forNeighbours(LinesOfText &lines, Visit visit)
{
    for (size_t above = 0; above + 1 < lines.size(); ++above) {
        const bool isAdjacent = !lines[above + 1].text.isEmpty();
        const size_t below = above + (isAdjacent ? 1 : 2);
        if (below < lines.size() && isWrappable(lines[above]) && isWrappable(lines[below]))
            visit(lines[above], lines[below], isAdjacent);
    }
}

bool breaksSentence(const Paragraph &above, const Paragraph &line)
{
    return above.text.back().isLetter() && carriesOnInLowerCase(line);
}

} // namespace

void markFullLines(Lines &lines)
{
    constexpr qsizetype widestMargin = 160;
    std::vector<qsizetype> widths;
    size_t neighbours = 0;
    forNeighbours(lines, [&](const Paragraph &above, const Paragraph &line, bool) {
        ++neighbours;
        if (breaksSentence(above, line))
            widths.push_back(above.indent + above.text.size());
    });
    if (widths.size() < 3 || widths.size() * 20 < neighbours)
        return;
    std::ranges::sort(widths);
    const qsizetype margin = widths[widths.size() * 3 / 4];
    if (margin > widestMargin)
        return;
    forNeighbours(lines, [margin](Paragraph &above, const Paragraph &line, bool) {
        const qsizetype space = line.text.indexOf(u' ');
        const qsizetype width = above.indent + above.text.size();
        above.isFull =
            width <= 2 * margin && width + 1 + (space < 0 ? line.text.size() : space) > margin * 9 / 10;
    });
}

Unwrapper::Unwrapper(const Lines &all)
{
    int broken[2] = {0, 0};
    int ended[2] = {0, 0};
    bool hasHyphens = false;
    forNeighbours(all, [&](const Paragraph &above, const Paragraph &line, bool isAdjacent) {
        broken[isAdjacent] += breaksSentence(above, line);
        ended[isAdjacent] += !above.isFull && above.text.endsWith(u'.');
        hasHyphens |= above.text.endsWith(u'-');
    });
    m_isDoubleSpaced = broken[0] >= 3 && broken[0] > 2 * broken[1] && 4 * broken[0] > ended[0] + ended[1];
    m_hasSpacedParagraphs = ended[0] > 2 * ended[1];
    static const QRegularExpression word(QStringLiteral(R"(\p{L}+)"));
    for (size_t line = 0; hasHyphens && line < all.size(); ++line) {
        for (const QRegularExpressionMatch &match : word.globalMatch(all[line].text))
            m_words.insert(match.captured().toLower());
    }
}

bool Unwrapper::carriesOn(const Paragraph &above, const Paragraph &line, bool isAdjacent,
                          bool mayBeTitle) const
{
    const QString &text = above.text;
    const bool isFull = above.isFull && (isAdjacent || m_isDoubleSpaced);
    if (endsSentence(text)) {
        const bool startsAnew = (!line.isFull && !endsSentence(line.text)) || startsItem(line.text) ||
                                readNumberLabel(line.text) || line.indent > above.indent;
        return isFull && (carriesOnInLowerCase(line) || (isAdjacent && m_hasSpacedParagraphs &&
                                                         text.endsWith(u'.') && !startsAnew && !mayBeTitle));
    }
    const bool endsItem = text.endsWith(u',') || endsWithConjunction(text);
    if (startsItem(line.text))
        return !endsItem && (awaitsNumber(text) || (isFull && !mayBeTitle && text.back().isLower()));
    if (isFull || (endsWithLink(text) && !endsItem) || (line.text[0].isLower() && !endsItem))
        return true;
    return m_isDoubleSpaced && !text.isUpper() && !line.text.isUpper() &&
           (!mayBeTitle || runInCaption(line.text, false).length > 0 || isCaption(line.text));
}

/// "compen-/sation" loses its hyphen only if the text has the word whole somewhere: "third-/party" keeps it.
void Unwrapper::append(QString &paragraph, const QString &line) const
{
    static const QRegularExpression brokenWord(QStringLiteral(R"((\p{L}+)-\n(\p{L}+))"));
    const QRegularExpressionMatch match = brokenWord.match(paragraph.right(40) + u'\n' + line.left(40));
    if (paragraph.endsWith(softHyphen) || m_words.contains((match.captured(1) + match.captured(2)).toLower()))
        paragraph.chop(1);
    else if (!match.hasMatch())
        paragraph += u' ';
    paragraph += line;
}

Lines Unwrapper::joined(const Lines &lines, bool isHeaded) const
{
    Lines paragraphs;
    for (size_t index = 0; index < lines.size(); ++index) {
        const Paragraph &line = lines[index];
        const bool isAdjacent = index > 0 && !lines[index - 1].text.isEmpty();
        const size_t gap = isAdjacent ? 1 : 2;
        const Paragraph *above = index >= gap ? &lines[index - gap] : nullptr;
        // Markup that was made from wrapped text can take a line in the middle of a sentence for a heading.
        const auto isText = [](const Paragraph &some) {
            return some.role == ParagraphRole::Body ||
                   (some.role == ParagraphRole::Heading && some.text[0].isLower());
        };
        const bool mayBeTitle = isHeaded && paragraphs.size() == gap;
        if (!above || above->text.isEmpty() || line.text.isEmpty() || !line.mayContinue || !isText(line) ||
            !(isText(*above)
                  ? carriesOn(*above, line, isAdjacent, mayBeTitle)
                  : mayBeTitle && above->role == ParagraphRole::Heading && breaksSentence(*above, line))) {
            paragraphs.push_back(line);
            continue;
        }
        if (!isAdjacent)
            paragraphs.pop_back();
        append(paragraphs.back().text, line.text);
        if (mayBeTitle && !isText(*above))
            paragraphs.back().role = ParagraphRole::Body;
    }
    return paragraphs;
}

} // namespace fl
