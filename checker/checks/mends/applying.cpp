// An article that only the reader has encoded is read again, since one figure or sentence of it may be in
// several clauses. But new words sway the reader's guesses, and no other finding may get lost that way.

#include "checker/checks/mends/applying.h"

#include "model/prose/sources.h"
#include "model/reading/rereading.h"
#include "model/syntax/reader.h"

namespace fl {

namespace {

std::vector<int> sentencesOf(const Regulation &regulation, const Finding &finding)
{
    std::vector<int> sentences;
    for (const int clause : finding.clauses)
        sentences.push_back(sourcesOf(regulation).ofClause[clause]);
    std::erase(sentences, none);
    sortUnique(sentences);
    return sentences;
}

bool losesAnotherFinding(const Report &report, int finding, const std::vector<Splice> &edit)
{
    const Regulation &before = *report.theory->regulation;
    const Regulation after = readRegulation(spliced(before.text, edit));
    const std::vector<int> mended = sentencesOf(before, report.findings[finding]);
    for (const Finding &other : report.findings) {
        const std::vector<int> sentences = sentencesOf(before, other);
        for (int at = 1; at < count(sentences) && sentences != mended; ++at) {
            for (const int earlier : std::span(sentences).first(at)) {
                if (!areLinked(after, earlier, sentences[at]) && areLinked(before, earlier, sentences[at]))
                    return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<Splice> editWithText(const Report &report, int finding, const Mend &mend)
{
    if (!mend.ofText)
        return mend.edit;
    // A sentence is struck out only if it has no other clause.
    if (mend.kind != Mend::Kind::Removal) {
        std::vector<Splice> edit = editWithNewReading(*report.theory->regulation, *mend.ofText);
        if (!edit.empty() && !losesAnotherFinding(report, finding, edit))
            return edit;
    }
    std::vector<Splice> both(mend.edit.rbegin(), mend.edit.rend());
    both.insert(both.begin(), *mend.ofText);
    return lastFirst(both);
}

} // namespace fl
