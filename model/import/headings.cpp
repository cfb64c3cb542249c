// Every numbered line is a candidate, and its neighbours decide. Worded labels such as "Article 5" win over
// bare figures, and Word's heading styles count only where nothing is numbered.

#include "model/import/headings.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

using Lines = std::vector<Paragraph>;
using Headings = std::vector<FoundHeading>;

constexpr int longestCaption = 150;
/// Repealed articles leave gaps in a numbering, but a year or an amount is far from it.
constexpr int longestGap = 10;

bool isFigure(const FoundHeading &heading)
{
    return heading.label.kind == LabelKind::Decimal || heading.label.kind == LabelKind::Bare;
}

bool has(const Headings &headings, LabelKind kind)
{
    return std::any_of(headings.begin(), headings.end(),
                       [kind](const FoundHeading &heading) { return heading.label.kind == kind; });
}

bool isContentsEntry(const NumberLabel &label)
{
    static const QRegularExpression pageNumber(QStringLiteral(R"((?:(?:\. ?){4}|…{2}|\t)\s*\d{1,4}$)"));
    return label.rest.size() < longestCaption && pageNumber.match(label.rest).hasMatch();
}

bool followsUnfinishedSentence(const Lines &lines, int line)
{
    if (line == 0 || !lines[line].mayContinue || lines[line - 1].text.isEmpty())
        return false;
    const QString &above = lines[line - 1].text;
    if (!above.back().isLower() && above.back() != u',')
        return false;
    const auto label = readNumberLabel(above);
    return !isCaption(label ? label->rest : above);
}

/// In wrapped text a citation can land at the start of a line: "… as laid down in / Article 12. The…".
/// Such a line is a heading only if its number is the one that is due.
Headings numberedLines(const Lines &lines)
{
    Headings found;
    std::map<LabelKind, int> latest;
    for (int line = 0; line < int(lines.size()); ++line) {
        const Paragraph &paragraph = lines[line];
        if (paragraph.role == ParagraphRole::Aside || paragraph.role == ParagraphRole::Remark)
            continue;
        const auto label = readNumberLabel(paragraph.text);
        if (!label || isContentsEntry(*label))
            continue;
        const FoundHeading heading{line, *label,
                                   label->kind == LabelKind::Chapter || label->kind == LabelKind::Division};
        if (isFigure(heading) && paragraph.role == ParagraphRole::Row)
            continue;
        const int step = label->value - latest[label->kind];
        const bool hasSuffix = label->number != QString::number(label->value);
        const bool due = (step == 1 || (step == 0 && hasSuffix)) && !paragraph.text[0].isLower();
        if (!due && followsUnfinishedSentence(lines, line))
            continue;
        latest[label->kind] = label->value;
        found.push_back(heading);
    }
    return found;
}

/// Whether nothing but a caption stands between two headings.
bool leadsStraightTo(const Lines &lines, const FoundHeading &first, const FoundHeading &second)
{
    QStringList between;
    if (!first.label.rest.isEmpty())
        between.append(first.label.rest);
    for (int line = first.line + 1; line < second.line && between.size() < 2; ++line) {
        if (!lines[line].text.isEmpty())
            between.append(lines[line].text);
    }
    return between.isEmpty() || (between.size() == 1 && isCaption(between[0]));
}

/// Of articles and sections, the kind that has no text of its own holds the other.
void rankSections(const Lines &lines, Headings &headings)
{
    int sectionsAbove = 0;
    for (size_t index = 1; index < headings.size(); ++index) {
        const FoundHeading &first = headings[index - 1];
        const FoundHeading &second = headings[index];
        if (!leadsStraightTo(lines, first, second))
            continue;
        sectionsAbove += first.label.kind == LabelKind::Section && second.label.kind == LabelKind::Article;
        sectionsAbove -= first.label.kind == LabelKind::Article && second.label.kind == LabelKind::Section;
    }
    for (FoundHeading &heading : headings) {
        heading.isChapter |= sectionsAbove > 0 && heading.label.kind == LabelKind::Section;
        heading.isChapter |= sectionsAbove < 0 && heading.label.kind == LabelKind::Article;
    }
}

/// Under "Article 5", "5.1" is a provision of its own, while "1." and "1.1" are items of a list.
Headings withWordedArticles(const Headings &candidates)
{
    Headings kept;
    int article = 0;
    for (const FoundHeading &heading : candidates) {
        const int step = heading.label.value - article;
        if (heading.label.kind == LabelKind::Bare)
            continue;
        if (heading.label.kind == LabelKind::Decimal && (step < 0 || step > 1))
            continue;
        if (heading.label.kind != LabelKind::Chapter && heading.label.kind != LabelKind::Division)
            article = heading.label.value;
        kept.push_back(heading);
    }
    return kept;
}

/// Where the list that starts at `first` with "1." gives way to the numbering around it.
size_t endOfInnerList(const Lines &lines, const Headings &candidates, size_t first, int outer)
{
    size_t end = first + 1;
    const auto continues = [&](size_t index, int value) {
        return index < candidates.size() && candidates[index].label.kind == LabelKind::Bare &&
               candidates[index].label.value == value &&
               lines[candidates[index].line].indent == lines[candidates[first].line].indent;
    };
    while (continues(end, int(end - first) + 1))
        ++end;
    // A count that runs on past the outer number, and never comes back to it, has rejoined it.
    return continues(end, outer + 1) ? end : std::min(end, first + outer);
}

Headings withFigureArticles(const Lines &lines, const Headings &candidates)
{
    Headings kept;
    int latest = 0;
    int indent = 0;
    bool fresh = true;
    for (size_t index = 0; index < candidates.size(); ++index) {
        const FoundHeading &heading = candidates[index];
        if (!isFigure(heading)) {
            kept.push_back(heading);
            fresh = true;
            continue;
        }
        const bool bare = heading.label.kind == LabelKind::Bare;
        const int step = heading.label.value - latest;
        if (bare && !fresh && lines[heading.line].indent > indent + lines[heading.line].mayContinue)
            continue;
        if (bare && !fresh && heading.label.value == 1 && latest > 0) {
            index = endOfInnerList(lines, candidates, index, latest) - 1;
            continue;
        }
        const bool inSequence = step >= (bare ? 1 : 0) && step <= longestGap;
        if (!inSequence && !(fresh && (!bare || heading.label.value <= longestGap)))
            continue;
        if (bare)
            indent = lines[heading.line].indent;
        latest = heading.label.value;
        fresh = false;
        kept.push_back(heading);
    }
    return kept;
}

/// "5. Repairs", with "5.1" straight under it, is a chapter.
void rankFigures(const Lines &lines, Headings &headings)
{
    for (size_t index = 1; index < headings.size(); ++index) {
        FoundHeading &first = headings[index - 1];
        const FoundHeading &second = headings[index];
        if (first.label.kind == LabelKind::Bare && second.label.kind == LabelKind::Decimal)
            first.isChapter =
                first.label.value == second.label.value && leadsStraightTo(lines, first, second);
    }
}

/// With no numbering at all, Word's heading styles are the only structure there is.
Headings styledHeadings(const Lines &lines)
{
    Headings found;
    for (int line = 0; line < int(lines.size()); ++line) {
        if (lines[line].role != ParagraphRole::Heading || lines[line].text.isEmpty())
            continue;
        const int number = int(found.size()) + 1;
        found.push_back({line, {LabelKind::Bare, QString::number(number), number, lines[line].text}});
    }
    return found;
}

/// A rule mistaken for a title is worse than the reverse, so a phrase with a full stop needs a plain
/// sign: two words at most, capitals on every long word, or the shape of "Ámbito de aplicación".
bool isNounPhrase(const QString &text)
{
    static const QStringList links = QStringLiteral("of and de del y e").split(u' ');
    const QStringList words = text.split(u' ', Qt::SkipEmptyParts);
    const bool capitalized = std::none_of(
        words.begin(), words.end(), [](const QString &word) { return word.size() > 3 && word[0].isLower(); });
    return words.size() <= 2 || capitalized || (words.size() <= 4 && links.contains(words[1]));
}

} // namespace

bool isCaption(const QString &text)
{
    static const QRegularExpression statement(
        QStringLiteral(R"([.;:]\s+\p{Lu}.*\.$|[,;:]$|^[(\[]?\w{1,3}[.)\]]\s)"
                       R"(|\b(?i:shall|must|may|will|is|are|means|debe[n]?|puede[n]?|\w{2,}rán?)\b)"
                       R"(|^(?:The|A|An|No|Every|Each|All|Any|This|El|La|Los|Las|Se|Tod[oa]s?)\s.*\.$)"
                       R"(|\s(?:the|an?|of|in|to|by|and|or|under|with|el|la|los|las|de|del|en|y|o|al|que)$)"),
        QRegularExpression::UseUnicodePropertiesOption);
    if (text.isEmpty() || text.size() > longestCaption || text[0].isLower())
        return false;
    if (std::none_of(text.begin(), text.end(), [](QChar character) { return character.isLetter(); }))
        return false;
    return (!text.endsWith(u'.') || isNounPhrase(text)) && !statement.match(text).hasMatch();
}

std::vector<FoundHeading> findHeadings(const std::vector<Paragraph> &lines)
{
    Headings headings = numberedLines(lines);
    if (has(headings, LabelKind::Article) || has(headings, LabelKind::Section)) {
        headings = withWordedArticles(headings);
        rankSections(lines, headings);
    } else {
        headings = withFigureArticles(lines, headings);
        rankFigures(lines, headings);
    }
    return headings.empty() ? styledHeadings(lines) : headings;
}

} // namespace fl
