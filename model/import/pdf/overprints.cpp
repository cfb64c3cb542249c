// Poppler knows only quarter turns. Slanted words come as single letters, each a little higher or lower than
// the one before, so they are found as stairs of one slope. Level ones are found by covering the text.

#include "model/import/pdf/overprints.h"

#include "model/import/pdf/word_rows.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

namespace fl {

namespace {

constexpr int longestPiece = 3;
/// A watermark is at least this many times as tall as the text.
constexpr double leastEnlargement = 2.5;

class Overprints
{
public:
    explicit Overprints(std::vector<PlacedWord> words) : m_words(std::move(words)), m_isTaken(m_words.size())
    {
    }

    void takeSlanted(Passages &leftOut)
    {
        constexpr size_t fewestSteps = 3;
        for (size_t index = 0; index < m_words.size(); ++index) {
            if (m_words[index].text.size() <= longestPiece && m_words[index].box.isValid() &&
                std::isfinite(key(index).second))
                m_pieces.push_back(index);
        }
        std::ranges::sort(m_pieces, {}, [this](size_t index) { return key(index); });
        for (const size_t first : m_pieces) {
            const std::vector<size_t> stair = m_isTaken[first] ? std::vector<size_t>() : stairFrom(first);
            if (stair.size() >= fewestSteps)
                take(stair, leftOut);
        }
    }

    /// Kerning can break a stair into parts that are too short to be found. They have the size of the rest.
    void takeStrays(std::set<double> sizes, Passages &leftOut)
    {
        for (const size_t index : m_pieces) {
            if (m_isTaken[index])
                sizes.insert(m_words[index].box.height());
        }
        const double usual = usualHeightOf(m_words);
        std::vector<size_t> strays;
        for (const size_t index : m_pieces) {
            const double height = m_words[index].box.height();
            // Letters that stay together have a box that is taller by their climb.
            const double climb = m_words[index].text.size() > 1 ? m_words[index].box.width() : 0;
            const auto size = sizes.lower_bound(std::max(0.99 * height - climb, leastEnlargement * usual));
            if (!m_isTaken[index] && size != sizes.end() && *size < 1.01 * height)
                strays.push_back(index);
        }
        take(strays, leftOut);
    }

    void takeCovering(Passages &leftOut)
    {
        constexpr int mostTried = 100;
        const double usual = usualHeightOf(m_words);
        std::vector<size_t> large;
        for (size_t index = 0; index < m_words.size() && large.size() < mostTried; ++index) {
            if (!m_isTaken[index] && m_words[index].box.height() > leastEnlargement * usual)
                large.push_back(index);
        }
        for (const size_t index : large) {
            const QRectF box = m_words[index].box;
            const auto isCovered = [&](const PlacedWord &word) {
                return 2 * word.box.height() < box.height() && box.contains(word.box.center());
            };
            const auto isLevel = [&](size_t other) {
                return !m_isTaken[other] && std::abs(m_words[other].box.top() - box.top()) < 1;
            };
            if (m_isTaken[index] || m_words[index].text.size() < 2 ||
                std::ranges::count_if(m_words, isCovered) < 3)
                continue;
            std::vector<size_t> line;
            std::ranges::copy_if(large, std::back_inserter(line), isLevel);
            take(line, leftOut);
        }
    }

    std::vector<PlacedWord> rest()
    {
        std::vector<PlacedWord> words;
        for (size_t index = 0; index < m_words.size(); ++index) {
            if (!m_isTaken[index])
                words.push_back(std::move(m_words[index]));
        }
        return words;
    }

private:
    /// By size, and then from left to right.
    std::pair<double, double> key(size_t index) const
    {
        return {std::round(10 * m_words[index].box.height()), m_words[index].box.left()};
    }

    /// The first step touches its letter. Later ones may have a space before them, but keep its slope.
    std::optional<size_t> stepAfter(size_t index, std::optional<double> slope) const
    {
        constexpr int mostTried = 200;
        const QRectF from = m_words[index].box;
        const double slack = from.height() / 10;
        const double farthest = from.right() + (slope ? from.height() : slack);
        const auto first =
            std::ranges::lower_bound(m_pieces, std::pair(key(index).first, from.right() - slack), {},
                                     [this](size_t piece) { return key(piece); });
        for (auto piece = first; piece != m_pieces.end() && piece - first < mostTried &&
                                 key(*piece) <= std::pair(key(index).first, farthest);
             ++piece) {
            const double own = slopeBetween(index, *piece);
            const bool fits =
                slope ? std::abs(own - *slope) < 0.03 : std::abs(own) > 0.1 && std::abs(own) < 1.05;
            // Poppler ends a word once it has strayed by half a point, so only a gentle slope leaves letters
            // together.
            const bool isOneStep = m_words[index].text.size() == 1 || std::abs(own) * from.width() < 2.5;
            if (fits && isOneStep && !m_isTaken[*piece] && m_words[*piece].box.left() > from.left())
                return *piece;
        }
        return {};
    }

    double slopeBetween(size_t from, size_t to) const
    {
        const QPointF step = m_words[to].box.topLeft() - m_words[from].box.topLeft();
        return step.x() > 0 ? step.y() / step.x() : 0;
    }

    std::vector<size_t> stairFrom(size_t first) const
    {
        std::vector<size_t> stair{first};
        std::optional<double> slope;
        while (const std::optional<size_t> next = stepAfter(stair.back(), slope)) {
            slope = slopeBetween(first, *next);
            stair.push_back(*next);
        }
        return stair;
    }

    void take(const std::vector<size_t> &line, Passages &leftOut)
    {
        QString text;
        double right = 0;
        for (const size_t index : line) {
            const PlacedWord &word = m_words[index];
            text += word.box.left() - right > word.box.height() / 8 ? u' ' + word.text : word.text;
            right = word.box.right();
            m_isTaken[index] = true;
        }
        leftOut.addWhole(text);
    }

    std::vector<PlacedWord> m_words;
    std::vector<bool> m_isTaken;
    /// The words that are short enough to be steps, in the order of `key`.
    std::vector<size_t> m_pieces;
};

QString turnedText(std::vector<PlacedWord> words, Passages &leftOut)
{
    Overprints overprints(std::move(words));
    overprints.takeSlanted(leftOut);
    QString text;
    for (const PlacedWord &word : overprints.rest())
        text += word.text + u' ';
    return text;
}

} // namespace

std::vector<PlacedWord> withoutOverprints(std::array<std::vector<PlacedWord>, 4> byTurn, Passages &leftOut)
{
    const auto letters = [](const std::vector<PlacedWord> &words) {
        qsizetype all = 0;
        for (const PlacedWord &word : words)
            all += word.text.size();
        return all;
    };
    Overprints overprints(std::exchange(*std::ranges::max_element(byTurn, {}, letters), {}));
    std::set<double> turnedSizes;
    for (std::vector<PlacedWord> &others : byTurn) {
        for (const PlacedWord &word : others) {
            if (std::isfinite(word.box.height()))
                turnedSizes.insert(word.box.height());
        }
        leftOut.addWhole(turnedText(std::move(others), leftOut));
    }
    overprints.takeSlanted(leftOut);
    overprints.takeStrays(std::move(turnedSizes), leftOut);
    overprints.takeCovering(leftOut);
    return overprints.rest();
}

} // namespace fl
