// Reads every label, and then marks those that only look like headings: wrapped citations, entries of a table
// of contents, and the articles that an amendment quotes.

#include "model/import/numbering/candidates.h"

#include "model/import/numbering/contents.h"
#include "model/import/numbering/list_items.h"
#include "model/import/numbering/quotations.h"
#include "model/text/captions.h"
#include "model/text/line_endings.h"

namespace fl {

namespace {

bool followsUnfinishedSentence(const Lines &lines, int line)
{
    const int above = lineAbove(lines, line);
    if (above < 0 || !lines[line].mayContinue || lines[above].role != ParagraphRole::Body)
        return false;
    const QString &text = lines[above].text;
    if (endsSentence(text))
        return false;
    if (endsWithLink(text) || awaitsNumber(text) || lines[line].text[0].isLower())
        return true;
    if (above + 1 < line)
        return false;
    const auto label = readNumberLabel(text);
    return lines[above].isFull ||
           ((text.back().isLower() || text.back() == u',') && !isCaption(label ? label->rest : text));
}

bool isWorded(const NumberLabel &label)
{
    return label.kind < LabelKind::Ordinal;
}

std::optional<Candidate> candidateAt(const Lines &lines, int line)
{
    const Paragraph &paragraph = lines[line];
    if (paragraph.role >= ParagraphRole::Aside)
        return {};
    std::optional<NumberLabel> label = readNumberLabel(paragraph.text);
    if (!label || (!isWorded(*label) && paragraph.role == ParagraphRole::Row))
        return {};
    const bool isWrapped = followsUnfinishedSentence(lines, line);
    if (isWrapped && (label->isDoubtful || paragraph.text[0].isLower() ||
                      awaitsNumber(lines[lineAbove(lines, line)].text)))
        return {};
    // "ARTICLE II guests" is a slip of the typist, and "Article 2 applies to" the start of a sentence.
    const bool isSetOff = paragraph.role == ParagraphRole::Heading || paragraph.text.left(3).isUpper();
    if (label->isDoubtful && (!isSetOff || paragraph.text.startsWith(u'§') || paragraph.isFull))
        return {};
    const LineStanding standing =
        isWrapped || label->isDoubtful ? LineStanding::Doubtful : LineStanding::Plain;
    return Candidate{line, std::move(*label), standing};
}

/// A slip in its first label must not cost the whole series.
bool startsSeries(const NumberLabel &label)
{
    return label.isFirst() || (label.kind == LabelKind::Ordinal && label.value() == 2);
}

/// Under "DISPOSICIONES TRANSITORIAS" the count starts again, with or without the word "Artículo".
void markSeries(const Lines &lines, Candidates &candidates)
{
    QString series;
    int line = 0;
    int rubric = -1;
    LabelKind kindOfSeries = LabelKind::Article;
    for (Candidate &candidate : candidates) {
        for (; line < candidate.line; ++line) {
            if (QString opened = seriesOpenedBy(lines[line].text); !opened.isEmpty())
                std::tie(series, rubric) = std::pair(std::move(opened), line);
        }
        NumberLabel &label = candidate.label;
        const bool counts = label.kind == LabelKind::Ordinal || label.kind == LabelKind::Article;
        const bool opens = rubric >= 0 && counts;
        if (opens)
            kindOfSeries = label.kind;
        // After "Primera." and "Segunda.", an "Artículo 2" belongs to the law around them.
        const bool leavesSeries = label.kind == LabelKind::Article && kindOfSeries == LabelKind::Ordinal;
        if (label.isAboveArticles() || leavesSeries || (opens && !startsSeries(label)) ||
            (counts && !label.series.isEmpty()) ||
            (label.kind == LabelKind::Article && label.isFirst() && !opens)) {
            series.clear();
        }
        if (counts && !series.isEmpty()) {
            label.kind = LabelKind::Article;
            label.series = series;
            label.number.prepend(series + u' ');
        }
        if (opens && rubric == lineAbove(lines, candidate.line))
            candidate.rubric = rubric;
        if (counts)
            rubric = -1;
    }
}

void markDivisions(Candidates &candidates)
{
    bool followsDivision = false;
    bool isInAnnex = false;
    bool hasBody = false;
    for (Candidate &candidate : candidates) {
        candidate.followsDivision = followsDivision;
        candidate.isInAnnex = isInAnnex;
        if (candidate.standing != LineStanding::Plain)
            continue;
        followsDivision = candidate.label.isAboveArticles();
        isInAnnex |= hasBody && candidate.label.kind == LabelKind::Annex;
        hasBody |= !followsDivision;
    }
}

} // namespace

Candidates findCandidates(const Lines &lines)
{
    Candidates candidates;
    for (int line = 0; line < int(lines.size()); ++line) {
        if (std::optional<Candidate> candidate = candidateAt(lines, line))
            candidates.push_back(std::move(*candidate));
    }
    markContents(lines, candidates);
    dropDecimalItems(lines, candidates);
    markSeries(lines, candidates);
    markQuotations(lines, candidates);
    markDivisions(candidates);
    return candidates;
}

int lineAbove(const Lines &lines, int line)
{
    do {
        --line;
    } while (line >= 0 && lines[line].text.isEmpty());
    return line;
}

bool leadsStraightTo(const Lines &lines, const Candidate &first, const Candidate &second)
{
    constexpr int mostCaptions = 2;
    int captions = first.label.rest.isEmpty() ? 0 : 1;
    if (captions > 0 && !mayBeCaption(first.label.rest))
        return false;
    for (int line = first.line + 1; line < second.line; ++line) {
        const QString &text = lines[line].text;
        if (!text.isEmpty() && (++captions > mostCaptions || !isCaption(text)))
            return false;
    }
    return true;
}

} // namespace fl
