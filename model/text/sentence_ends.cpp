// Cutting a sentence in two can lose its exception, and joining two only makes one too long to be read. So a
// doubtful stop ends a sentence only before a word that usually opens one.

#include "model/text/sentence_ends.h"

#include "model/language/word_lists.h"
#include "model/text/line_endings.h"
#include "model/text/lists.h"

#include <QRegularExpression>

namespace fl {

namespace {

bool isAmongMarks(const Word &word, QStringView marks)
{
    return word.key.size() == 1 && marks.contains(word.key[0]);
}

bool isAbbreviation(const Words &words, int at, bool followsCitation)
{
    static const WordList &abbreviations = wordList("abbreviations");
    static const WordList &signs = wordList("number signs");
    const Word &word = words[at];
    if (signs.has(word.key) && at + 2 < count(words) && words[at + 2].isFigure())
        return true;
    return abbreviations.has(word.key) ||
           (word.key.size() == 1 && word.key[0].isLetter() && !followsCitation);
}

/// "…under Section", though not "…under this Section" or "…the next paragraph", which need no number.
bool breaksOffInCitation(const Words &words)
{
    static const std::array anchors{&wordList("determiners", Language::English), &wordList("this"),
                                    &wordList("previous"), &wordList("next")};
    constexpr int reach = 30;
    const int last = count(words) - 1;
    return endsInWordForProvision(joinWords(words, {std::max(last - reach, 0), last + 1})) &&
           std::ranges::none_of(anchors, [&](const WordList *list) { return list->has(words, last - 1); });
}

} // namespace

int endOfSentenceAt(const Words &words, int at, bool followsCitation)
{
    static const WordList &openers = wordList("openers");
    if (!isAmongMarks(words[at], u".?!"))
        return none;
    int next = at + 1;
    while (next < count(words) && words[next].glued && isAmongMarks(words[next], u"\"'”’»)]*"))
        ++next;
    // A footnote's mark: "[1]"
    if (next + 2 < count(words) && words[next].glued && words[next].key == u"[" &&
        words[next + 2].key == u"]")
        next += 3;
    if (next == count(words))
        return next;
    const Word &following = words[next];
    const bool isMarked = itemMarkAt(words, next).has_value();
    if (following.glued || at == 0 ||
        !(following.text[0].isUpper() || following.isFigure() || isMarked ||
          isAmongMarks(following, u"\"'“‘«([¿¡•●§<")))
        return none;
    if (!isAbbreviation(words, at - 1, followsCitation))
        return next;
    // The "A" of "S. A." is no article.
    const bool isInitial =
        following.key.size() == 1 && next + 1 < count(words) && words[next + 1].key == u".";
    return following.text[0].isUpper() && openers.has(following.key) && !isInitial ? next : none;
}

bool goesOnWith(const Words &above, int length, const Words &line, bool isAdjacent, bool isInList)
{
    static const WordList &links = wordList("links");
    static const WordList &conjunctions = wordList("conjunctions");
    if (line[0].isFigure() && breaksOffInCitation(above))
        return true;
    const Word &last = above.back();
    const bool awaitsMore = links.has(last.key) && last.text[0].isLower() && !conjunctions.has(last.key);
    if (itemMarkAt(line, 0))
        return isAdjacent && awaitsMore && line[0].key != u"(" && line[0].isFigure();
    const bool isLower = line[0].text[0].isLower();
    const bool endsItem = isAmongMarks(last, u";,") || (conjunctions.has(last.key) && above.size() > 1 &&
                                                        isAmongMarks(above.end()[-2], u";,"));
    if (isAmongMarks(last, u":—") || (endsItem && isInList) || isAmongMarks(line[0], u"•●▪◦*–-"))
        return false;
    if (isLower)
        return !isInList || (isAdjacent && !isAmongMarks(last, u"."));
    if (last.isMark() && !isAmongMarks(last, u",$("))
        return false;
    // A line as long as this was most likely cut at a margin.
    constexpr int narrowest = 60;
    constexpr int widest = 130;
    return awaitsMore || (isAdjacent && !isInList &&
                          (endsItem || (length >= narrowest && length <= widest && last.text[0].isLower())));
}

int lengthOfContents(QStringView line)
{
    static const QRegularExpression pageNumber(
        QStringLiteral(R"(\p{L}[^.\t]{0,3}(?:(?: ?\.){5,}+ ?\d{1,3}(?: |$)|\t\d{1,3}\s*$))"));
    if (!line.contains(u'\t') && !line.contains(u"....") && !line.contains(u". . . ."))
        return 0;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : pageNumber.globalMatch(line.toString()))
        end = match.capturedEnd();
    constexpr int longestEntry = 120;
    return static_cast<int>(end > 0 && line.size() - end <= longestEntry ? line.size() : end);
}

} // namespace fl
