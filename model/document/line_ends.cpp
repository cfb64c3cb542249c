// A file with one kind of line end needs only a replacement. In a file with mixed ones, each line is matched
// to the line that it was before the edit, and gets that line's ending.

#include "model/document/line_ends.h"

#include "model/ids.h"

#include <QHash>

#include <algorithm>
#include <array>
#include <vector>

namespace fl {

namespace {

constexpr std::array<QStringView, 3> lineEnds = {u"\n", u"\r\n", u"\r"};

struct Line {
    QStringView text{};
    QStringView end{}; ///< Empty for the last line.
};

std::vector<Line> linesOf(QStringView text)
{
    std::vector<Line> lines;
    qsizetype start = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at] != u'\n' && text[at] != u'\r')
            continue;
        const qsizetype length = text.sliced(at).startsWith(u"\r\n") ? 2 : 1;
        lines.push_back({text.sliced(start, at - start), text.sliced(at, length)});
        start = at + length;
        at = start - 1;
    }
    lines.push_back({text.sliced(start), {}});
    return lines;
}

/// Finds the old line that each new line was, in linear time. The two ends of the text and the lines
/// that occur once in each version are anchors, and matches spread from them to their neighbours.
class LineMatcher
{
public:
    LineMatcher(const std::vector<Line> &before, const std::vector<Line> &after)
        : m_before(before), m_after(after), m_origins(after.size(), none), m_taken(before.size())
    {
        spread(Match::Equal);
        matchUniqueLines();
        spread(Match::Equal);
        matchInOrder();
        spread(Match::Edited);
    }

    int origin(int line) const { return m_origins[line]; }

private:
    enum class Match { Equal, Edited };

    void tryMatch(int line, int old, Match match)
    {
        if (m_origins[line] != none || old < 0 || old >= int(m_before.size()) || m_taken[old])
            return;
        if (match == Match::Equal && m_before[old].text != m_after[line].text)
            return;
        m_origins[line] = old;
        m_taken[old] = true;
    }

    void spread(Match match)
    {
        const int last = int(m_after.size()) - 1;
        tryMatch(0, 0, match);
        for (int line = 1; line <= last; ++line) {
            if (m_origins[line - 1] != none)
                tryMatch(line, m_origins[line - 1] + 1, match);
        }
        tryMatch(last, int(m_before.size()) - 1, match);
        for (int line = last - 1; line >= 0; --line) {
            if (m_origins[line + 1] != none)
                tryMatch(line, m_origins[line + 1] - 1, match);
        }
    }

    /// For each text, the old lines still unmatched that hold it, the first one last.
    QHash<QStringView, std::vector<int>> unmatchedOldLines() const
    {
        QHash<QStringView, std::vector<int>> places;
        for (int old = int(m_before.size()) - 1; old >= 0; --old) {
            if (!m_taken[old])
                places[m_before[old].text].push_back(old);
        }
        return places;
    }

    void matchUniqueLines()
    {
        const auto places = unmatchedOldLines();
        QHash<QStringView, int> uses;
        for (int line = 0; line < int(m_after.size()); ++line)
            uses[m_after[line].text] += m_origins[line] == none;
        for (int line = 0; line < int(m_after.size()); ++line) {
            const auto found = places.find(m_after[line].text);
            if (found != places.end() && found->size() == 1 && uses.value(found.key()) == 1)
                tryMatch(line, found->front(), Match::Equal);
        }
    }

    void matchInOrder()
    {
        auto places = unmatchedOldLines();
        for (int line = 0; line < int(m_after.size()); ++line) {
            const auto found = places.find(m_after[line].text);
            if (m_origins[line] != none || found == places.end() || found->empty())
                continue;
            tryMatch(line, found->back(), Match::Equal);
            found->pop_back();
        }
    }

    const std::vector<Line> &m_before;
    const std::vector<Line> &m_after;
    std::vector<int> m_origins;
    std::vector<bool> m_taken;
};

} // namespace

QString withLineFeeds(QString text)
{
    if (text.contains(u'\r'))
        text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n');
    return text;
}

QString withLineEndsOf(const QString &original, const QString &edited)
{
    const qsizetype pairs = original.count(QLatin1String("\r\n"));
    const std::array<qsizetype, 3> counts = {original.count(u'\n') - pairs, pairs,
                                             original.count(u'\r') - pairs};
    const QStringView usual = lineEnds[std::max_element(counts.begin(), counts.end()) - counts.begin()];
    if (std::count(counts.begin(), counts.end(), 0) >= 2)
        return QString(edited).replace(u'\n', usual.toString());

    const std::vector<Line> before = linesOf(original);
    const std::vector<Line> after = linesOf(edited);
    const LineMatcher matcher(before, after);
    QString result;
    for (int line = 0; line + 1 < int(after.size()); ++line) {
        const int old = matcher.origin(line);
        const QStringView end = old == none || before[old].end.isEmpty() ? usual : before[old].end;
        result += after[line].text;
        // An empty line's LF would fuse with the CR before it, and the line would be gone.
        result += end == u"\n" && result.endsWith(u'\r') ? QStringView(u"\r\n") : end;
    }
    result += after.back().text;
    return result;
}

} // namespace fl
