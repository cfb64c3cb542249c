// A sentence keeps its answers while it has most of its words, and all those of the phrase that was asked
// about. So a new number or figure leaves them standing, and a new object has the question asked again.

#include "model/reading/linking/answers.h"

#include <QSet>

namespace fl::reading {

namespace {

using WordSet = QSet<QString>;

WordSet wordSetOf(const QString &text)
{
    WordSet keys;
    for (const Word &word : splitWords(text)) {
        if (!word.isMark() && !word.isFigure())
            keys += word.key;
    }
    return keys;
}

/// More than one only where the text repeats itself.
std::vector<int> sentencesLike(const AnswerDecl::Side &side, const std::vector<WordSet> &sentences)
{
    constexpr double leastShared = 0.75;
    const WordSet old = wordSetOf(side.sentence);
    const WordSet needed = wordSetOf(side.phrase) & old;
    std::vector<int> found;
    double best = leastShared;
    for (int at = 0; at < count(sentences); ++at) {
        if (old.isEmpty() || !sentences[at].contains(needed))
            continue;
        const double shared = 2.0 * count(sentences[at] & old) / (count(sentences[at]) + count(old));
        if (shared > best)
            found.clear();
        if (shared >= best)
            found.push_back(at);
        best = std::max(best, shared);
    }
    return found;
}

Answers answersIn(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    std::vector<WordSet> sentences;
    for (int at = 0; at < count(text.sentences) && !regulation.answers.empty(); ++at)
        sentences.push_back(wordSetOf(text.wholeSentence(at)));
    Answers answers;
    for (const AnswerDecl &answer : regulation.answers) {
        const std::vector<int> others = sentencesLike(answer.sides[1], sentences);
        for (const int one : sentencesLike(answer.sides[0], sentences)) {
            for (const int other : others)
                answers[std::minmax(one, other)] = answer.isYes;
        }
    }
    return answers;
}

} // namespace

const Answers &answersOf(const Regulation &regulation)
{
    return regulation.derived.get<Answers>([&regulation] { return answersIn(regulation); });
}

} // namespace fl::reading
