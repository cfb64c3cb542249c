// Figures are raised or lowered. Letters that hang on a word are marked as in a formula, unless they only end
// it, as in "1st" or "5bis". Words that stand by themselves are small print, and stay as they are.

#include "model/import/shifted_text.h"

#include "model/text/number_paths.h"

#include <QRegularExpression>

namespace fl {

namespace {

constexpr int longestScript = 100;

bool endsWord(const QString &letters, QStringView before)
{
    static const QRegularExpression ending(
        QStringLiteral(
            R"(^\.?(?:st|[nr]d|th|[drtmvn]?[oaºª]s?|[eè]?(?:re?|me?)s?|es?|nde|lle|[ts]m)[.,;:-]*$)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression afterDecimals(QStringLiteral(R"(\d[.,]\d+$)"));
    // Alone, these two are the exponents of a formula.
    const bool isVariable = letters == u"r" || letters == u"m";
    return isLatinSuffix(letters.toLower()) ||
           (!isVariable && letters.contains(ending) && !before.right(20).toString().contains(afterDecimals));
}

QString writtenPassage(const QString &passage, TextShift shift, QStringView before)
{
    if (passage.size() > longestScript)
        return passage;
    if (std::ranges::none_of(passage, [](QChar character) { return character.isLetter(); }))
        return shiftedFigures(passage, shift);
    const QString words = passage.trimmed();
    const bool hangsOnWord = !before.isEmpty() && !before.back().isSpace() && !passage[0].isSpace();
    const bool marksNote = before.isEmpty() && passage.size() == 1;
    if ((!hangsOnWord && !marksNote) ||
        (hangsOnWord && shift == TextShift::Raised && endsWord(words, before)))
        return passage;
    return scriptOf(words, shift) + (marksNote ? QStringLiteral(" ") : passage.sliced(words.size()));
}

} // namespace

void ShiftWriter::append(QString &line, const QString &text, TextShift shift)
{
    if (text.isEmpty())
        return;
    const bool carriesOn = shift == m_shift && line.size() == m_end;
    if (shift == TextShift::None || (carriesOn && m_passage.size() > longestScript)) {
        line += text;
    } else {
        m_passage = carriesOn ? m_passage + text : text;
        m_start = carriesOn ? m_start : line.size();
        line.truncate(m_start);
        line += writtenPassage(m_passage, shift, line);
    }
    m_shift = shift;
    m_end = line.size();
}

} // namespace fl
