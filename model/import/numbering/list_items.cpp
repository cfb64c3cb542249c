// The first item decides for all that are numbered under the same provision. It follows a sentence that is
// left open, and has no title of its own.

#include "model/import/numbering/list_items.h"

#include "model/text/captions.h"
#include "model/text/line_endings.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// "The fees are:" opens a list, while "Fees and Charges:" is a title.
bool isLeadIn(const QString &text)
{
    static const QRegularExpression ofSentence(
        QStringLiteral(R"(\b(?:\p{Ll}{4,}|(?i:is|are|es|son|s[aã]o|may|must|shall|will))\b)"),
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression openEnd(
        QStringLiteral(R"((?::-?|\p{L}\h?[—–]|\b(?:shall|must|may|will|not|if|that))$)"));
    const QString end = text.right(200);
    return (end.right(10).contains(openEnd) || endsWithLink(end)) && end.count(u' ') >= 2 &&
           end.contains(ofSentence);
}

bool hasOwnTitle(const Lines &lines, const Candidate &item, int nextNumbered)
{
    const QString &rest = item.label.rest;
    const bool hasTextBelow = lineAbove(lines, nextNumbered) > item.line;
    return lines[item.line].role == ParagraphRole::Heading || runInCaption(rest, false).length > 0 ||
           (hasTextBelow && !lines[item.line].isFull && isCaption(rest));
}

/// A definition, or a rule with its own subject and verb, needs nothing from "The parties agree as follows:".
bool standsAlone(const QString &item)
{
    static const QRegularExpression whole(
        QStringLiteral(
            R"(^["“«].{1,80}["”»].{0,40}\b(?:means?|meaning|significa)\b|^\p{Lu}\S*\s(?:(?!who|that|which|que)\S+\s){0,3}(?:shall|must|deberán?)\s)"),
        QRegularExpression::UseUnicodePropertiesOption);
    return item.left(200).contains(whole);
}

bool isUnder(const std::vector<int> &place, const std::vector<int> &outer)
{
    return place.size() > outer.size() && std::equal(outer.begin(), outer.end(), place.begin());
}

/// The numbers directly under one provision, such as 31.1 to 31.3.
struct DecimalRun {
    /// Among the candidates. The provision is the one before.
    size_t first = 0;
    bool followsLeadIn = false;
};

bool opensRun(const NumberLabel &outer, const NumberLabel &label)
{
    return label.kind == LabelKind::Figure && !outer.isAboveArticles() && label.place.back() == 1 &&
           label.place.size() == outer.place.size() + 1 && isUnder(label.place, outer.place);
}

/// The end of a wrapped sentence may be a single word.
QString sentenceAbove(const Lines &lines, const Candidate &outer, int line)
{
    const int above = lineAbove(lines, line);
    if (above == outer.line)
        return outer.label.rest;
    const Paragraph &before = lines[lineAbove(lines, above)];
    return before.isFull ? before.text + u' ' + lines[above].text : lines[above].text;
}

std::vector<DecimalRun> untitledRuns(const Lines &lines, const Candidates &candidates)
{
    std::vector<DecimalRun> runs;
    for (size_t index = 1; index < candidates.size(); ++index) {
        const Candidate &outer = candidates[index - 1];
        const Candidate &first = candidates[index];
        const int next = index + 1 < candidates.size() ? candidates[index + 1].line : int(lines.size());
        if (opensRun(outer.label, first.label) && !hasOwnTitle(lines, first, next))
            runs.push_back(
                {index, isLeadIn(sentenceAbove(lines, outer, first.line)) && !standsAlone(first.label.rest)});
    }
    return runs;
}

} // namespace

void dropDecimalItems(const Lines &lines, Candidates &candidates)
{
    const std::vector<DecimalRun> runs = untitledRuns(lines, candidates);
    const auto isUnderWord = [&](const DecimalRun &run) {
        return candidates[run.first - 1].label.kind != LabelKind::Figure;
    };
    const auto lists = std::ranges::count_if(
        runs, [&](const DecimalRun &run) { return isUnderWord(run) && run.followsLeadIn; });
    // A text whose articles nearly always number their lists so does the same with their paragraphs.
    const bool isHabit = lists >= 3 && 4 * lists >= 3 * std::ranges::count_if(runs, isUnderWord);

    Candidates kept;
    // The number of the provision whose list is open.
    std::optional<std::vector<int>> holder;
    auto run = runs.begin();
    for (size_t index = 0; index < candidates.size(); ++index) {
        const NumberLabel &label = candidates[index].label;
        const bool isDecimal = label.kind == LabelKind::Figure && label.place.size() > 1;
        const bool opensList = run != runs.end() && run->first == index &&
                               (run->followsLeadIn || (isHabit && isUnderWord(*run)));
        run += run != runs.end() && run->first == index ? 1 : 0;
        if (isDecimal && holder && isUnder(label.place, *holder))
            continue;
        if (opensList) {
            holder = candidates[index - 1].label.place;
            continue;
        }
        if (candidates[index].standing == LineStanding::Plain &&
            (isDecimal || label.kind < LabelKind::Ordinal))
            holder.reset();
        kept.push_back(candidates[index]);
    }
    candidates = std::move(kept);
}

} // namespace fl
