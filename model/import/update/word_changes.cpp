// The words that both texts keep are their longest common subsequence, once the equal ends are cut off.

#include "model/import/update/word_changes.h"

#include "model/document/splice.h"
#include "model/ids.h"
#include "model/tr.h"

#include <QHash>

namespace fl {

namespace {

struct NumberedWords {
    std::vector<Span> spans{};
    /// Equal words have equal numbers.
    std::vector<int> numbers{};

    /// Of the words from `first` to before `end`.
    Span spanOf(int first, int end) const
    {
        if (first < end)
            return {spans[first].begin, spans[end - 1].end};
        return first > 0 ? Span{spans[first - 1].end, spans[first - 1].end} : Span();
    }
};

NumberedWords wordsIn(const QString &text, QHash<QString, int> &known)
{
    NumberedWords words;
    for (int begin = 0, end = 0; begin < count(text); begin = end + 1) {
        for (end = begin; end < count(text) && !text[end].isSpace();)
            ++end;
        if (end == begin)
            continue;
        QString word = text.mid(begin, end - begin).normalized(QString::NormalizationForm_C);
        for (QChar &character : word) {
            if (QStringView(u"“”„«»").contains(character))
                character = u'"';
            else if (QStringView(u"‘’").contains(character))
                character = u'\'';
        }
        words.spans.push_back({begin, end});
        words.numbers.push_back(*known.insert(word, known.value(word, count(known))));
    }
    return words;
}

/// The same as a WordChange, in counts of words.
std::vector<WordChange> changedWords(const std::vector<int> &earlier, const std::vector<int> &later)
{
    const int start = int(std::ranges::mismatch(earlier, later).in1 - earlier.begin());
    int rows = count(earlier) - start;
    int columns = count(later) - start;
    for (; rows > 0 && columns > 0 && earlier[start + rows - 1] == later[start + columns - 1]; --rows)
        --columns;
    if (rows == 0 && columns == 0)
        return {};
    constexpr qint64 mostCells = 16'000'000;
    if (qint64(rows + 1) * (columns + 1) > mostCells)
        return {{{start, start + rows}, {start, start + columns}}};

    std::vector<quint16> table(size_t(rows + 1) * (columns + 1));
    const auto kept = [&](int row, int column) -> quint16 & {
        return table[size_t(row) * (columns + 1) + column];
    };
    const auto isSame = [&](int row, int column) { return earlier[start + row] == later[start + column]; };
    for (int row = rows - 1; row >= 0; --row) {
        for (int column = columns - 1; column >= 0; --column)
            kept(row, column) = isSame(row, column) ? kept(row + 1, column + 1) + 1
                                                    : std::max(kept(row + 1, column), kept(row, column + 1));
    }
    std::vector<WordChange> changes;
    for (int row = 0, column = 0; row < rows || column < columns;) {
        if (row < rows && column < columns && isSame(row, column)) {
            ++row;
            ++column;
            continue;
        }
        // A word or two that happen to stay do not part one change into two.
        if (changes.empty() || start + row - changes.back().earlier.end > 2)
            changes.push_back({{start + row}, {start + column}});
        ++(column == columns || (row < rows && kept(row + 1, column) >= kept(row, column + 1)) ? row
                                                                                               : column);
        changes.back().earlier.end = start + row;
        changes.back().later.end = start + column;
    }
    return changes;
}

QString quotation(const QString &text, const NumberedWords &words, Span changed)
{
    constexpr int beside = 2;
    constexpr int longest = 240;
    const Span span =
        words.spanOf(std::max(changed.begin - beside, 0), std::min(changed.end + beside, count(words.spans)));
    const QString quoted = slice(text, span).toString().simplified();
    return quoted.size() > longest ? quoted.left(longest / 2) + " … " + quoted.right(longest / 2) : quoted;
}

} // namespace

std::vector<WordChange> changesBetween(const QString &earlier, const QString &later)
{
    QHash<QString, int> known;
    const NumberedWords before = wordsIn(earlier, known);
    const NumberedWords after = wordsIn(later, known);
    std::vector<WordChange> changes = changedWords(before.numbers, after.numbers);
    for (WordChange &change : changes)
        change = {before.spanOf(change.earlier.begin, change.earlier.end),
                  after.spanOf(change.later.begin, change.later.end)};
    return changes;
}

QString describeChanges(const QString &earlier, const QString &later)
{
    constexpr int told = 8;
    QHash<QString, int> known;
    const NumberedWords before = wordsIn(earlier, known);
    const NumberedWords after = wordsIn(later, known);
    const std::vector<WordChange> changes = changedWords(before.numbers, after.numbers);
    if (before.spans.empty() && !changes.empty())
        return Tr::tr("It had no text before.");
    QStringList sentences;
    for (int index = 0; index < std::min(count(changes), told); ++index)
        sentences += Tr::tr("“%1” now reads “%2”.")
                         .arg(quotation(earlier, before, changes[index].earlier),
                              quotation(later, after, changes[index].later));
    if (count(changes) > told)
        sentences += Tr::tr("Further changes: %1.").arg(count(changes) - told);
    return changes.empty() ? Tr::tr("It now reads as it did before.") : sentences.join(u' ');
}

} // namespace fl
