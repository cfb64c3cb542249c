// A gutter is a strip down the page that a run of rows leaves free. Unlike a table's cells, the columns on
// both sides of it are well filled. Their lines need not stand level.

#include "model/import/pdf/columns.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace fl {

namespace {

using Gutters = std::vector<double>;

/// Rows `first` to `end`, of which none crosses a gutter.
struct ColumnBand {
    size_t first = 0;
    size_t end = 0;
    /// How many well-filled lines have another beside them, in the next column.
    int filled = 0;
};

size_t columnOf(const PlacedWord &word, const Gutters &gutters)
{
    return std::ranges::lower_bound(gutters, word.box.right()) - gutters.begin();
}

bool crosses(const WordRow &row, double gutter)
{
    const auto word =
        std::ranges::find_if(row.words, [gutter](const PlacedWord &one) { return one.box.right() > gutter; });
    if (word == row.words.end() || word->box.left() < gutter)
        return word != row.words.end();
    return word != row.words.begin() && word->box.left() - word[-1].box.right() < 0.9 * row.band.height();
}

/// With words that follow each other as in a sentence, and not as the cells of a table.
bool fills(const WordRow &row, const Gutters &gutters, size_t column, double width)
{
    double covered = 0;
    const PlacedWord *last = nullptr;
    for (const PlacedWord &word : row.words) {
        if (columnOf(word, gutters) != column)
            continue;
        covered +=
            word.box.width() + (last ? std::min(word.box.left() - last->box.right(), row.band.height()) : 0);
        last = &word;
    }
    return 3 * covered > 2 * width;
}

int filledLines(const WordRows &rows, const ColumnBand &band, const Gutters &gutters, double width)
{
    int fewest = int(rows.size());
    for (size_t column = 1; column <= gutters.size(); ++column) {
        int filled = 0;
        for (size_t index = band.first; index < band.end; ++index) {
            const auto isBeside = [&](size_t other) {
                return other >= band.first && other < band.end &&
                       std::abs(rows[other].band.top() - rows[index].band.top()) <
                           rows[index].band.height() &&
                       fills(rows[other], gutters, column - 1, width);
            };
            filled += fills(rows[index], gutters, column, width) &&
                      (isBeside(index) || isBeside(index - 1) || isBeside(index + 1));
        }
        fewest = std::min(fewest, filled);
    }
    return fewest;
}

/// A running head or a page number belongs to neither column.
bool standsApart(const WordRows &rows, size_t index)
{
    static const QRegularExpression pageNumber(QStringLiteral(
        R"(^(?:[-–—]\s?|(?:Page|Página|Pág\.)\s)?\d{1,4}(?:\s?[-–—]|\s?(?:of|de|/)\s?\d+)?$)"));
    constexpr size_t deepestHead = 3;
    const auto hasGapAbove = [&rows](size_t row) {
        return rows[row].band.top() - rows[row - 1].band.top() >
               2.5 * std::min(rows[row].band.height(), rows[row - 1].band.height());
    };
    for (size_t row = index + 1; row <= deepestHead && row < rows.size(); ++row) {
        if (hasGapAbove(row))
            return true;
    }
    for (size_t row = index; row > 0 && row + deepestHead >= rows.size(); --row) {
        if (hasGapAbove(row))
            return true;
    }
    return (index == 0 || index + 1 == rows.size()) && rows[index].words.size() <= 4 &&
           rows[index].text().contains(pageNumber);
}

std::vector<ColumnBand> bandsOf(const WordRows &rows, const Gutters &gutters, double width)
{
    std::vector<ColumnBand> bands;
    for (size_t index = 0; index < rows.size(); ++index) {
        if (standsApart(rows, index) ||
            std::ranges::any_of(gutters, [&](double at) { return crosses(rows[index], at); }))
            continue;
        if (bands.empty() || bands.back().end < index)
            bands.push_back({index});
        bands.back().end = index + 1;
    }
    for (ColumnBand &band : bands)
        band.filled = filledLines(rows, band, gutters, width / double(gutters.size() + 1));
    std::erase_if(bands, [](const ColumnBand &band) { return band.filled == 0; });
    return bands;
}

/// How many rows these bands hold, or 0 if too few filled lines speak for them. Short bands add up only where
/// most of the page is in columns.
size_t rowsInColumns(const std::vector<ColumnBand> &bands, size_t rows)
{
    constexpr int enough = 4;
    int all = 0;
    int most = 0;
    size_t parted = 0;
    for (const ColumnBand &band : bands) {
        all += band.filled;
        most = std::max(most, band.filled);
        parted += band.end - band.first;
    }
    return (3 * parted > 2 * rows ? all : most) >= enough ? parted : 0;
}

std::vector<Gutters> likelyGutters(double left, double width)
{
    std::vector<Gutters> all;
    for (int percent = 31; percent <= 35; ++percent)
        all.push_back({left + width * percent / 100, left + width * (100 - percent) / 100});
    for (int percent = 42; percent <= 58; ++percent)
        all.push_back({left + width * percent / 100});
    return all;
}

} // namespace

std::vector<WordRows> Columns::blocksOf(const WordRows &rows)
{
    if (rows.empty())
        return {};
    const double left = std::ranges::min(rows, {}, &WordRow::left).left();
    const double width = std::ranges::max(rows, {}, &WordRow::right).right() - left;
    const Gutters earlier = std::exchange(m_gutters, {});
    size_t most = 0;
    for (const Gutters &gutters : likelyGutters(left, width)) {
        if (const size_t parted = rowsInColumns(bandsOf(rows, gutters, width), rows.size()); parted > most)
            std::tie(m_gutters, most) = std::pair(gutters, parted);
    }
    const Gutters &gutters = m_gutters.empty() ? earlier : m_gutters;
    if (gutters.empty())
        return {rows};

    std::vector<WordRows> blocks;
    size_t next = 0;
    for (const ColumnBand &band : bandsOf(rows, gutters, width)) {
        // A word space may happen to fall on the gutter, in one line of full width.
        if (band.end - band.first < 2)
            continue;
        blocks.emplace_back(rows.begin() + qsizetype(next), rows.begin() + qsizetype(band.first));
        std::vector<std::vector<PlacedWord>> columns(gutters.size() + 1);
        for (next = band.first; next < band.end; ++next) {
            for (const PlacedWord &word : rows[next].words)
                columns[columnOf(word, gutters)].push_back(word);
        }
        for (std::vector<PlacedWord> &column : columns)
            blocks.push_back(rowsOf(std::move(column)));
    }
    blocks.emplace_back(rows.begin() + qsizetype(next), rows.end());
    std::erase_if(blocks, [](const WordRows &block) { return block.empty(); });
    return blocks;
}

} // namespace fl
