// Two numbers keep step if they stand in line, and differ by the number of lines between them. So do those of
// a table of contents, but a bill counts nearly the whole page, or has sentences that run from line to line.

#include "model/import/line_numbers.h"

#include "model/text/line_endings.h"
#include "model/tr.h"

#include <cmath>

namespace fl {

namespace {

constexpr int sparseStep = 5;

struct LineCount {
    int lines = 0;
    /// Those of them that carry on a sentence, or are blank.
    int inProse = 0;
    double place = 0;
};

bool runsOver(const MarginLine &above, const MarginLine &line)
{
    constexpr int shortestFullLine = 25;
    return line.rest.isEmpty() ||
           (above.rest.size() >= shortestFullLine && !endsSentence(above.rest) &&
            !above.rest.endsWith(u';') && line.rest[0].isLower() && above.rest.back() != u',');
}

LineCount countedLines(const std::vector<MarginLine> &lines, const std::vector<int> &numbered)
{
    LineCount count;
    for (size_t at = 1; at < numbered.size(); ++at) {
        const MarginLine &above = lines[numbered[at - 1]];
        const MarginLine &line = lines[numbered[at]];
        const int step = line.number - above.number;
        const int distance = numbered[at] - numbered[at - 1];
        // Pleading paper has its numbers printed beforehand, and the text falls where it may.
        const bool isDense =
            step == 1 && (distance == 1 || (distance <= 3 && line.rest.isEmpty() && above.rest.isEmpty()));
        const bool isSparse =
            step == sparseStep && line.number % sparseStep == 0 && std::abs(distance - step) <= 1;
        if ((!isDense && !isSparse) || std::abs(line.place - above.place) >= 1)
            continue;
        count.lines += step;
        count.place = line.place;
        for (int index = numbered[at - 1] + 1; index <= numbered[at]; ++index)
            count.inProse += runsOver(lines[index - 1], lines[index]) ? 1 : 0;
    }
    return count;
}

} // namespace

std::vector<bool> LineNumbers::find(const std::vector<MarginLine> &lines)
{
    constexpr int many = 10;
    std::vector<int> numbered;
    for (int index = 0; index < int(lines.size()); ++index) {
        if (lines[index].number > 0)
            numbered.push_back(index);
    }
    const LineCount count = countedLines(lines, numbered);
    const bool isProse = 5 * count.inProse >= count.lines;
    const bool fillsPage = count.lines >= many && 3 * count.lines >= 2 * int(lines.size());
    const bool isOfPage = m_source == Source::Page;
    if (isOfPage ? fillsPage || (isProse && count.lines >= 3) : fillsPage && isProse)
        m_place = count.place;

    std::erase_if(numbered,
                  [&](int index) { return !m_place || std::abs(lines[index].place - *m_place) >= 1; });
    std::vector<bool> counts(lines.size());
    for (size_t at = 0; at < numbered.size(); ++at) {
        const int step = at == 0 ? 0 : lines[numbered[at]].number - lines[numbered[at - 1]].number;
        if (step == 1 || step == sparseStep)
            counts[numbered[at - 1]] = counts[numbered[at]] = true;
    }
    if (isOfPage && numbered.size() == 1 &&
        (lines[numbered[0]].number == 1 || lines[numbered[0]].number == sparseStep))
        counts[numbered[0]] = true;
    return counts;
}

QString LineNumbers::notice()
{
    return Tr::tr("The line numbers in the margin were left out.");
}

} // namespace fl
