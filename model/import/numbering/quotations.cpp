// A quoted passage is known by its quotation marks, or else by a run of numbers that interrupts the law's
// own.

#include "model/import/numbering/quotations.h"

#include <algorithm>

namespace fl {

namespace {

struct Passage {
    int first = 0;
    int last = 0;
};

bool opensAt(const QString &text, qsizetype at)
{
    if (text[at] == u'"')
        return at == 0 || ((text[at - 1].isSpace() || QStringView(u"([—").contains(text[at - 1])) &&
                           at + 1 < text.size() && !text[at + 1].isSpace());
    return QStringView(u"“«„").contains(text[at]);
}

/// From each mark that opens a line, or follows a colon, to the one that closes it. A mark that is
/// never closed opens nothing.
std::vector<Passage> quotedPassages(const Lines &lines)
{
    std::vector<Passage> passages;
    int first = -1;
    int inner = 0;
    for (int line = 0; line < int(lines.size()); ++line) {
        const QString &text = lines[line].text;
        const bool isWrapped = line > 0 && lines[line - 1].isFull && !lines[line - 1].text.endsWith(u':');
        if (!isWrapped)
            inner = 0;
        for (qsizetype at = 0; at < text.size(); ++at) {
            if (!QStringView(u"\"“”«»„").contains(text[at]))
                continue;
            if (opensAt(text, at)) {
                const QStringView before = QStringView(text).first(at).trimmed();
                const bool leads = (at == 0 && !isWrapped) || before.endsWith(u':') || before.endsWith(u'—');
                // A definition inside a quotation starts with a mark too, and closes it soon.
                const qsizetype close = text.left(at + 60).indexOf(text[at] == u'"' ? u'"' : u'”', at + 1);
                if (leads && (close < 0 || close + 1 == text.size()))
                    std::tie(first, inner) = std::pair(line, 0);
                else
                    ++inner;
            } else if (inner > 0) {
                --inner;
            } else if (first >= 0) {
                passages.push_back({std::exchange(first, -1), line});
            }
        }
    }
    return passages;
}

bool isOwnArticle(const Candidate &candidate)
{
    return candidate.standing == LineStanding::Plain && !candidate.label.isAboveArticles();
}

/// A mark that was left open by mistake would take in the law's own articles, as far as the next stray one.
/// Then the count runs through the passage and goes on after it, before the next passage opens at `nextLine`.
bool isPartOfCount(const Candidates &candidates, Candidates::iterator first, Candidates::iterator end,
                   int nextLine)
{
    constexpr int farthest = 200;
    const auto isWorded = [](const Candidate &one) {
        return isOwnArticle(one) && one.label.kind < LabelKind::Ordinal;
    };
    const auto edge = [&](auto from, auto to) {
        const auto stop = from + std::min<qsizetype>(to - from, farthest);
        const auto found = std::find_if(from, stop, isWorded);
        return found == stop ? nullptr : &found->label;
    };
    using Backwards = Candidates::const_reverse_iterator;
    const NumberLabel *before = edge(Backwards(first), candidates.rend());
    const NumberLabel *opening = edge(first, end);
    const NumberLabel *closing = edge(Backwards(end), Backwards(first));
    const NumberLabel *after =
        edge(Candidates::const_iterator(end),
             std::ranges::upper_bound(Candidates::const_iterator(end), candidates.end(), nextLine, {},
                                      &Candidate::line));
    return before && opening && closing && after && succession(*before, *opening) == Succession::Due &&
           succession(*closing, *after) == Succession::Due && succession(*before, *after) != Succession::Due;
}

/// A decree may quote the whole law that it enacts. Then the passage starts at 1 and has most of the
/// articles.
bool isWholeLaw(const Candidates &candidates, Candidates::iterator first, Candidates::iterator end)
{
    constexpr int fewestArticles = 10;
    const auto isArticle = [](const Candidate &one) { return one.label.kind == LabelKind::Article; };
    const qsizetype quoted = std::count_if(first, end, isArticle);
    return quoted >= fewestArticles && std::find_if(first, end, isArticle)->label.isFirst() &&
           2 * quoted > std::ranges::count_if(candidates, isArticle);
}

/// Before the first article of the text's own, or after a sole one, nothing is a quotation.
void markBetweenMarks(const Lines &lines, Candidates &candidates)
{
    auto next = candidates.begin();
    bool hasOwnArticles = false;
    const std::vector<Passage> passages = quotedPassages(lines);
    for (size_t index = 0; index < passages.size(); ++index) {
        const Passage &passage = passages[index];
        const int nextLine = index + 1 < passages.size() ? passages[index + 1].first : int(lines.size());
        for (; next != candidates.end() && next->line <= passage.first; ++next)
            hasOwnArticles |=
                isOwnArticle(*next) &&
                (next->label.kind < LabelKind::Ordinal ? next->label.value() > 0 : next->label.value() == 1);
        const auto end = std::ranges::upper_bound(next, candidates.end(), passage.last, {}, &Candidate::line);
        if (!hasOwnArticles || isWholeLaw(candidates, next, end) ||
            isPartOfCount(candidates, next, end, nextLine))
            continue;
        for (; next != end; ++next)
            next->standing = std::max(next->standing, LineStanding::Quoted);
    }
}

/// "Article 2. Add the following: / Article 20… / Article 21… / Article 3."
void markInterruptions(const Lines &lines, Candidates &candidates, LabelKind kind)
{
    std::vector<Candidate *> own;
    for (Candidate &candidate : candidates) {
        if (candidate.label.kind == kind && candidate.standing == LineStanding::Plain)
            own.push_back(&candidate);
    }
    const auto isDue = [&](size_t earlier, size_t later) {
        return succession(own[earlier]->label, own[later]->label) == Succession::Due;
    };
    for (size_t outer = 0, first = 1, end = 0; first < own.size(); first = end) {
        end = first + 1;
        if (isDue(outer, first) || own[outer]->label.value() == 0) {
            outer = first;
            continue;
        }
        while (end < own.size() && !isDue(outer, end) && isDue(end - 1, end))
            ++end;
        const QString &above = lines[lineAbove(lines, own[first]->line)].text;
        const bool isAnnounced = above.endsWith(u':') || above.endsWith(u'—');
        const bool resumes =
            end < own.size() && isDue(outer, end) && own[outer]->label.series == own[end]->label.series;
        // Two articles that have changed places are still the law's own.
        const bool isFar = std::abs(own[first]->label.value() - own[outer]->label.value()) > 2;
        const bool restarts = own[first]->label.isFirst();
        if (isAnnounced ? resumes || !restarts : resumes && isFar && !restarts) {
            for (size_t index = first; index < end; ++index)
                own[index]->standing = LineStanding::Quoted;
        } else {
            outer = end - 1;
        }
    }
}

} // namespace

void markQuotations(const Lines &lines, Candidates &candidates)
{
    markBetweenMarks(lines, candidates);
    for (const LabelKind kind : {LabelKind::Article, LabelKind::Section, LabelKind::Sign})
        markInterruptions(lines, candidates, kind);
}

} // namespace fl
