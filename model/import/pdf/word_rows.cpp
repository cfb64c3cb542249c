// A word joins the row that it overlaps by half. One that is much taller than the rest is cut down first, or
// it would draw several lines into one row.

#include "model/import/pdf/word_rows.h"

#include "model/import/shifted_text.h"

#include <algorithm>
#include <cmath>

namespace fl {

namespace {

/// Poppler also cuts a word where its font changes. A tight line may have spaces that are hardly wider than
/// such a cut.
bool areParted(const PlacedWord &first, const PlacedWord &second)
{
    const auto [lower, higher] = std::minmax({first.box.height(), second.box.height()});
    const bool isSpaced = first.endsWord && lower >= 0.85 * higher;
    return second.box.left() - first.box.right() > (isSpaced ? 0.03 : 0.1) * higher;
}

} // namespace

QString WordRow::text() const
{
    QString text;
    ShiftWriter writer;
    const double height = band.height();
    for (auto word = words.begin(); word != words.end(); ++word) {
        const double gap = word == words.begin() ? 0 : word->box.left() - word[-1].box.right();
        const bool isSmall = word->box.height() < 0.85 * height;
        const bool isRaised = isSmall && word->box.bottom() < band.bottom() - 0.25 * height;
        const bool isLowered =
            isSmall && word->box.bottom() > band.bottom() + 0.03 * height && gap <= 0.1 * height;
        if (word != words.begin() && areParted(word[-1], *word))
            text += gap > 3 * height ? u'\t' : u' ';
        writer.append(text, word->text,
                      isRaised                       ? TextShift::Raised
                      : isLowered && !text.isEmpty() ? TextShift::Lowered
                                                     : TextShift::None);
    }
    // A font's ligatures are not the law's letters.
    for (char16_t ligature = u'ﬀ'; ligature <= u'ﬆ'; ++ligature)
        text.replace(ligature, QString(ligature).normalized(QString::NormalizationForm_KC));
    return text;
}

double usualHeightOf(const std::vector<PlacedWord> &words)
{
    std::vector<double> heights;
    for (const PlacedWord &word : words) {
        if (std::isfinite(word.box.height()))
            heights.push_back(word.box.height());
    }
    std::ranges::sort(heights);
    return heights.empty() ? 0 : heights[heights.size() / 2];
}

WordRows rowsOf(std::vector<PlacedWord> words)
{
    std::erase_if(words, [](const PlacedWord &word) {
        const QRectF &box = word.box;
        return word.text.trimmed().isEmpty() ||
               !std::isfinite(box.left() + box.top() + box.width() + box.height());
    });
    const double usual = usualHeightOf(words);
    for (PlacedWord &word : words) {
        constexpr double belowBaseline = 0.2;
        if (const double excess = word.box.height() - usual; excess > 1.5 * usual && usual > 0)
            word.box.adjust(0, (1 - belowBaseline) * excess, 0, -belowBaseline * excess);
    }
    std::ranges::stable_sort(words, {}, [](const PlacedWord &word) { return word.box.center().y(); });
    WordRows rows;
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
    for (WordRow &row : rows)
        std::ranges::stable_sort(row.words, {}, [](const PlacedWord &word) { return word.box.left(); });
    return rows;
}

} // namespace fl
