// Each line earns or costs points by what it is, and each step from one heading to the next by how well the
// numbers follow. The best sequence is a longest path, found by dynamic programming. A line is tried after
// the best paths that end near its number and after the best of all, which keeps the work linear.

#include "model/import/numbering/sequence.h"

#include "model/text/captions.h"
#include "model/text/line_endings.h"

#include <algorithm>
#include <map>

namespace fl {

namespace {

constexpr int noLine = -1;
/// Repealed articles leave gaps in a numbering, but a year or an amount is far from it.
constexpr int longestGap = 10;

/// `points(from, to)` is for the step to a line and for that line. `from` is `noLine` at the start.
template <typename Points>
Candidates bestSequence(const Candidates &candidates, Points points)
{
    constexpr size_t keptForEachNumber = 4;
    const int size = int(candidates.size());
    std::vector<qint64> total(size);
    std::vector<int> previous(size, noLine);
    std::map<int, std::vector<int>> endingIn;
    int best = noLine;
    for (int to = 0; to < size; ++to) {
        total[to] = points(noLine, to);
        const auto tryFrom = [&](int from) {
            const qint64 sum = from == noLine ? total[to] : total[from] + points(from, to);
            if (sum > total[to])
                std::tie(total[to], previous[to]) = std::pair(sum, from);
        };
        const int value = candidates[to].label.value();
        const auto beyond = endingIn.upper_bound(value);
        for (auto near = endingIn.lower_bound(value - longestGap); near != beyond; ++near)
            std::ranges::for_each(near->second, tryFrom);
        tryFrom(to - 1);
        tryFrom(best);

        std::vector<int> &kept = endingIn[value];
        if (kept.size() == keptForEachNumber)
            kept.erase(std::ranges::min_element(kept, {}, [&](int index) { return total[index]; }));
        kept.push_back(to);
        if (total[to] > (best == noLine ? 0 : total[best]))
            best = to;
    }
    Candidates sequence;
    for (int index = best; index != noLine; index = previous[index])
        sequence.push_back(candidates[index]);
    std::ranges::reverse(sequence);
    return sequence;
}

/// A plain line is always worth taking, a doubtful one where it is due, and a quoted one where the
/// count would otherwise have a gap.
int wordedPoints(const Candidate *from, const Candidate &to)
{
    const int own = to.standing == LineStanding::Plain      ? 100
                    : to.standing == LineStanding::Doubtful ? -45
                                                            : -70;
    if (!from)
        return own + (to.label.isFirst() && own > 0 ? 50 : 0);
    switch (succession(from->label, to.label)) {
    case Succession::Due:
        return own + 50;
    case Succession::Gap:
        return own - 10;
    default:
        return own - 30;
    }
}

class BarePoints
{
public:
    BarePoints(const Lines &lines, const Candidates &candidates) : m_candidates(candidates)
    {
        std::map<Look, int> latest;
        for (const Candidate &candidate : candidates) {
            const Paragraph &line = lines[candidate.line];
            // One space more or less only lines "9." up with "10.".
            m_looks.push_back({int(candidate.label.place.size()),
                               line.mayContinue ? (line.indent + 1) / 3 : line.indent,
                               line.role == ParagraphRole::Heading, isCaption(candidate.label.rest)});
            const int above = lineAbove(lines, candidate.line);
            m_isCaptioned.push_back(above >= 0 && isCaption(lines[above].text) &&
                                    !endsSentence(lines[above].text));
            const int index = int(m_continued.size());
            m_plainBefore.push_back(index == 0 ? noLine
                                    : candidates[index - 1].standing == LineStanding::Plain
                                        ? index - 1
                                        : m_plainBefore.back());
            int &alike = latest.try_emplace(m_looks.back(), noLine).first->second;
            const int before = m_plainBefore.back();
            m_continued.push_back(isDue(alike, index) ? alike : isDue(before, index) ? before : noLine);
            alike = candidate.standing == LineStanding::Plain ? index : alike;
        }
    }

    int operator()(int from, int to) const
    {
        const Candidate &candidate = m_candidates[to];
        const int own = candidate.standing == LineStanding::Plain      ? (m_looks[to].isStyled ? 100
                                                                          : m_isCaptioned[to]  ? 40
                                                                                               : 10)
                        : candidate.standing == LineStanding::Doubtful ? -5
                                                                       : -30;
        if (from == noLine) {
            const bool isLow = candidate.label.value() <= longestGap || m_looks[to].depth > 1;
            const bool opensText = m_plainBefore[to] == noLine && own > 0;
            return own - (candidate.label.isFirst() ? (opensText ? -30 : 0) : isLow ? 5 : 25);
        }
        return own + forNumbers(from, to) + forLooks(from, to);
    }

private:
    struct Look {
        int depth = 1;
        int indent = 0;
        bool isStyled = false;
        bool isCaption = false;

        bool operator<(const Look &other) const
        {
            return std::tie(depth, indent, isStyled, isCaption) <
                   std::tie(other.depth, other.indent, other.isStyled, other.isCaption);
        }
    };

    bool isDue(int from, int to) const
    {
        return from != noLine &&
               succession(m_candidates[from].label, m_candidates[to].label) == Succession::Due;
    }

    int forNumbers(int from, int to) const
    {
        const Candidate &candidate = m_candidates[to];
        switch (succession(m_candidates[from].label, candidate.label)) {
        case Succession::Due:
            // If it neither starts a list nor carries one on, only the outer count can explain it.
            return candidate.standing == LineStanding::Plain && !candidate.label.isFirst() &&
                           !isDue(m_plainBefore[to], to)
                       ? 500
                       : 10;
        case Succession::Gap:
            return candidate.label.value() - m_candidates[from].label.value() <= longestGap ? -5 : -100;
        case Succession::Repeat:
            return from + 1 == to && !candidate.label.isFirst() ? -5 : candidate.followsDivision ? 0 : -800;
        case Succession::Restart:
            return candidate.followsDivision ? 0 : -800;
        default:
            return -800;
        }
    }

    int forLooks(int from, int to) const
    {
        const Look &earlier = m_looks[from];
        const Look &later = m_looks[to];
        const bool isSetAlike = earlier.isStyled == later.isStyled &&
                                (earlier.depth != later.depth || earlier.indent >= later.indent);
        const bool joinsInnerList = m_continued[to] > from;
        if (joinsInnerList)
            return isSetAlike && earlier.isCaption == later.isCaption && earlier.depth == later.depth ? -15
                                                                                                      : -600;
        return isSetAlike ? 0 : earlier.depth == later.depth ? -18 : -5;
    }

    const Candidates &m_candidates;
    std::vector<Look> m_looks;
    /// For each line, whether a caption stands above it, and the last plain line before it.
    std::vector<bool> m_isCaptioned;
    std::vector<int> m_plainBefore;
    /// For each line, the one whose count it would carry on if it were an item of a list.
    std::vector<int> m_continued;
};

} // namespace

Candidates bestWordedSequence(const Candidates &candidates)
{
    return bestSequence(candidates, [&](int from, int to) {
        return wordedPoints(from == noLine ? nullptr : &candidates[from], candidates[to]);
    });
}

Candidates bestBareSequence(const Lines &lines, const Candidates &candidates)
{
    const BarePoints points(lines, candidates);
    return bestSequence(candidates, std::cref(points));
}

} // namespace fl
