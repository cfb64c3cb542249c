// A bill's line numbers are taken off the rows' ends, the page is parted into its columns, and each column's
// margins tell which of its lines are full.

#include "model/import/pdf/page_layout.h"

#include <algorithm>

namespace fl {

namespace {

MarginLine seenFromMargin(const WordRow &row, bool atLeft)
{
    // A fixed measure lets one page's margin be compared with the next one's.
    constexpr double lineHeight = 10;
    constexpr int longestNumber = 4;
    const PlacedWord &outer = atLeft ? row.words.front() : row.words.back();
    const int number = outer.text.size() <= longestNumber ? outer.text.toInt() : 0;
    if (number <= 0 || outer.text != QString::number(number))
        return {0, 0, row.text()};
    WordRow rest = row;
    rest.words.erase(atLeft ? rest.words.begin() : rest.words.end() - 1);
    const bool isApart =
        rest.words.empty() || (atLeft ? rest.left() - outer.box.right() : outer.box.left() - rest.right()) >
                                  0.4 * row.band.height();
    return isApart ? MarginLine{number, outer.box.center().x() / lineHeight, rest.text()}
                   : MarginLine{0, 0, row.text()};
}

bool removeLineNumbers(WordRows &rows, LineNumbers &numbers, bool atLeft)
{
    std::vector<MarginLine> lines;
    for (const WordRow &row : rows)
        lines.push_back(seenFromMargin(row, atLeft));
    const std::vector<bool> counts = numbers.find(lines);
    for (size_t index = 0; index < rows.size(); ++index) {
        std::vector<PlacedWord> &words = rows[index].words;
        if (counts[index])
            words.erase(atLeft ? words.begin() : words.end() - 1);
    }
    std::erase_if(rows, [](const WordRow &row) { return row.words.empty(); });
    return std::ranges::find(counts, true) != counts.end();
}

void appendColumn(const WordRows &rows, Lines &lines)
{
    std::vector<double> rights;
    std::vector<double> steps{0};
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        rights.push_back(row->right());
        if (row != rows.begin())
            steps.push_back(row->band.bottom() - row[-1].band.bottom());
    }
    std::ranges::sort(rights);
    std::ranges::sort(steps);
    const double left = std::ranges::min(rows, {}, &WordRow::left).left();
    const double margin = rights[rights.size() * 9 / 10];
    const double usualStep = steps[(steps.size() + 2) / 4];
    // On a page of short lines the longest is not at the margin.
    constexpr double narrowestColumn = 150;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const double height = std::max(row->band.height(), 1.0);
        const bool isLast = row + 1 == rows.end();
        const bool isParted = !isLast && row[1].band.bottom() - row->band.bottom() > usualStep + height / 3;
        const double nextWord = isLast ? 2 * height : row[1].words[0].box.width() + height / 3;
        Paragraph line{row->text(), ParagraphRole::Body,
                       int(std::clamp(2 * (row->left() - left) / height, 0.0, 200.0)), true};
        line.isFull = !isParted && margin - left > narrowestColumn && row->right() + nextWord > margin &&
                      !line.text.contains(u'\t');
        lines.push_back(std::move(line));
        if (isParted)
            lines.emplace_back();
    }
}

} // namespace

PageText PageLayout::textOf(std::vector<PlacedWord> words)
{
    WordRows rows = rowsOf(std::move(words));
    PageText page;
    page.hadLineNumbers = removeLineNumbers(rows, m_atLeft, true);
    page.hadLineNumbers |= removeLineNumbers(rows, m_atRight, false);
    const std::vector<WordRows> blocks = m_columns.blocksOf(rows);
    page.hadColumns = blocks.size() > 1;
    for (const WordRows &block : blocks)
        appendColumn(block, page.lines);
    return page;
}

} // namespace fl
