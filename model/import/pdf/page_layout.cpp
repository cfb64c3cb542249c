// Words at one height make a row. A bill's line numbers are taken off the rows' ends, a gutter down the
// middle parts them into two columns, and each column's margins tell which of its lines are full.

#include "model/import/pdf/page_layout.h"

#include <algorithm>
#include <cmath>

namespace fl {

namespace {

/// From left to right, and never empty.
struct Row {
    std::vector<PlacedWord> words{};
    /// Of its tallest word.
    QRectF band{};

    double left() const { return words.front().box.left(); }
    double right() const { return words.back().box.right(); }
};

using Rows = std::vector<Row>;

Rows rowsOf(std::vector<PlacedWord> words)
{
    std::erase_if(words, [](const PlacedWord &word) {
        const QRectF &box = word.box;
        return word.text.trimmed().isEmpty() ||
               !std::isfinite(box.left() + box.top() + box.width() + box.height());
    });
    std::ranges::stable_sort(words, {}, [](const PlacedWord &word) { return word.box.center().y(); });
    Rows rows;
    for (PlacedWord &word : words) {
        const QRectF box = word.box;
        const auto overlap = [&](const QRectF &band) {
            return std::min(band.bottom(), box.bottom()) - std::max(band.top(), box.top());
        };
        if (rows.empty() || 2 * overlap(rows.back().band) < std::min(rows.back().band.height(), box.height()))
            rows.push_back({{}, box});
        if (box.height() > rows.back().band.height())
            rows.back().band = box;
        rows.back().words.push_back(std::move(word));
    }
    for (Row &row : rows)
        std::ranges::stable_sort(row.words, {}, [](const PlacedWord &word) { return word.box.left(); });
    return rows;
}

/// Numbers that stand clear of all the text, and count the rows: every one, or every fifth.
bool removeLineNumbers(Rows &rows, bool atLeft)
{
    const auto outer = [atLeft](Row &row) { return atLeft ? row.words.begin() : row.words.end() - 1; };
    const auto position = [atLeft](const PlacedWord &word) {
        return atLeft ? word.box.left() : -word.box.right();
    };
    std::vector<int> numbered;
    for (int index = 0; index < int(rows.size()); ++index) {
        Row &row = rows[index];
        const int number = outer(row)->text.toInt();
        const bool isApart =
            row.words.size() == 1 || std::abs(position(outer(row)[atLeft ? 1 : -1]) - position(*outer(row))) -
                                             outer(row)->box.width() >
                                         row.band.height() / 2;
        if (number > 0 && number < 100 && isApart && outer(row)->text == QString::number(number))
            numbered.push_back(index);
    }
    int counting = 0;
    std::vector<bool> counts(rows.size());
    for (size_t at = 1; at < numbered.size(); ++at) {
        const int above = numbered[at - 1];
        const int row = numbered[at];
        const int step = outer(rows[row])->text.toInt() - outer(rows[above])->text.toInt();
        if ((step == 1 || step == 5) && step == row - above &&
            std::abs(position(*outer(rows[row])) - position(*outer(rows[above]))) < rows[row].band.height()) {
            counts[above] = counts[row] = true;
            counting += step;
        }
    }
    // A table of contents counts its rows too, but a bill counts nearly the whole page.
    constexpr int fewest = 10;
    if (counting < fewest || 3 * counting < 2 * int(rows.size()))
        return false;
    for (size_t index = 0; index < rows.size(); ++index) {
        if (counts[index])
            rows[index].words.erase(outer(rows[index]));
    }
    std::erase_if(rows, [](const Row &row) { return row.words.empty(); });
    return true;
}

std::vector<PlacedWord>::const_iterator firstRightOf(const Row &row, double gutter)
{
    return std::ranges::find_if(row.words,
                                [gutter](const PlacedWord &word) { return word.box.right() > gutter; });
}

bool crosses(const Row &row, double gutter)
{
    const auto word = firstRightOf(row, gutter);
    if (word == row.words.end() || word->box.left() < gutter)
        return word != row.words.end();
    return word != row.words.begin() && word->box.left() - word[-1].box.right() < 0.9 * row.band.height();
}

/// Where a page in two columns has the space between them. Unlike a table's cells, both are well filled.
std::optional<double> gutterOf(const Rows &rows)
{
    const double left = std::ranges::min(rows, {}, &Row::left).left();
    const double width = std::ranges::max(rows, {}, &Row::right).right() - left;
    std::optional<double> best;
    int mostParted = 4;
    for (int percent = 45; percent <= 55; ++percent) {
        const double gutter = left + width * percent / 100;
        int crossing = 0;
        int parted = 0;
        for (const Row &row : rows) {
            const auto word = firstRightOf(row, gutter);
            if (crosses(row, gutter))
                ++crossing;
            else if (word != row.words.begin() && word != row.words.end())
                parted += word[-1].box.right() - row.left() > width / 3 &&
                          row.right() - word->box.left() > width / 3;
        }
        if (parted > mostParted && 3 * crossing < int(rows.size()))
            std::tie(best, mostParted) = std::pair(gutter, parted);
    }
    return best;
}

QString textOf(const Row &row)
{
    QString text;
    const double height = row.band.height();
    for (auto word = row.words.begin(); word != row.words.end(); ++word) {
        const double gap = word == row.words.begin() ? 0 : word->box.left() - word[-1].box.right();
        const bool isSmall = word->box.height() < 0.85 * height;
        const bool isRaised = isSmall && word->box.bottom() < row.band.bottom() - 0.25 * height;
        if (gap > 0.1 * height)
            text += gap > 3 * height ? u'\t' : u' ';
        text += isRaised ? raised(word->text) : word->text;
    }
    // A font's ligatures are not the law's letters.
    for (char16_t ligature = u'ﬀ'; ligature <= u'ﬆ'; ++ligature)
        text.replace(ligature, QString(ligature).normalized(QString::NormalizationForm_KC));
    return text;
}

void appendColumn(const Rows &rows, Lines &lines)
{
    if (rows.empty())
        return;
    std::vector<double> rights;
    std::vector<double> steps{0};
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        rights.push_back(row->right());
        if (row != rows.begin())
            steps.push_back(row->band.bottom() - row[-1].band.bottom());
    }
    std::ranges::sort(rights);
    std::ranges::sort(steps);
    const double left = std::ranges::min(rows, {}, &Row::left).left();
    const double margin = rights[rights.size() * 9 / 10];
    const double usualStep = steps[(steps.size() + 2) / 4];
    // On a page of short lines the longest is not at the margin.
    constexpr double narrowestColumn = 150;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const double height = std::max(row->band.height(), 1.0);
        const bool isLast = row + 1 == rows.end();
        const bool isParted = !isLast && row[1].band.bottom() - row->band.bottom() > usualStep + height / 3;
        const double nextWord = isLast ? 2 * height : row[1].words[0].box.width() + height / 3;
        Paragraph line{textOf(*row), ParagraphRole::Body,
                       int(std::clamp(2 * (row->left() - left) / height, 0.0, 200.0)), true};
        line.isFull = !isParted && margin - left > narrowestColumn && row->right() + nextWord > margin &&
                      !line.text.contains(u'\t');
        lines.push_back(std::move(line));
        if (isParted)
            lines.emplace_back();
    }
}

} // namespace

PageText textOfPage(std::vector<PlacedWord> words)
{
    Rows rows = rowsOf(std::move(words));
    PageText page;
    page.hadLineNumbers = removeLineNumbers(rows, true) || removeLineNumbers(rows, false);
    const std::optional<double> gutter = rows.empty() ? std::nullopt : gutterOf(rows);
    if (!gutter) {
        appendColumn(rows, page.lines);
        return page;
    }
    std::vector<PlacedWord> columns[2];
    const auto appendColumns = [&] {
        for (std::vector<PlacedWord> &column : columns)
            appendColumn(rowsOf(std::exchange(column, {})), page.lines);
    };
    for (const Row &row : rows) {
        if (crosses(row, *gutter)) {
            appendColumns();
            page.lines.push_back({textOf(row), ParagraphRole::Body, 0, true});
            continue;
        }
        for (const PlacedWord &word : row.words)
            columns[word.box.right() > *gutter].push_back(word);
    }
    appendColumns();
    return page;
}

} // namespace fl
