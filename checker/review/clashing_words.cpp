// A long act is picked out by its first words.

#include "checker/review/clashing_words.h"

#include "model/prose/sources.h"
#include "model/reading/clause_words.h"
#include "model/reading/cutting/cutter.h"
#include "model/reading/text_reading.h"

namespace fl {

namespace {

std::vector<Range> rangesOf(const reading::Tokens &tokens, const reading::Norm &norm)
{
    constexpr int longestAct = 8;
    Range act = reading::wordsOfAct(tokens, norm);
    act.end = std::min(act.end, act.begin + longestAct);
    std::vector<Range> ranges{norm.modal, tokens.trimmed(act)};
    for (const int word : {norm.copula, norm.head}) {
        if (word != none)
            ranges.push_back({word, word + 1});
    }
    // "Neither party will…" has its negation in its subject.
    if (norm.force == reading::Force::Ban && norm.modal.size() == 1 && norm.subject.size() <= 2)
        ranges.push_back({norm.subject.begin - 1, norm.subject.end});
    for (const reading::Figure &figure : norm.figures)
        ranges.push_back({figure.range.begin, figure.at + 1});
    return ranges;
}

} // namespace

std::vector<Span> clashingWords(const Regulation &regulation, const Finding &finding, int sentence)
{
    const reading::CutSentence &cut = reading::cutSentencesOf(regulation)[sentence];
    std::vector<int> picked;
    for (const int clause : finding.clauses) {
        if (cut.norms.empty() || sourcesOf(regulation).ofClause[clause] != sentence)
            continue;
        for (const Range range : rangesOf(*cut.tokens, reading::normOfClause(regulation, clause, cut))) {
            for (int at = std::max(range.begin, 0); at < std::min(range.end, cut.tokens->size()); ++at)
                picked.push_back(at);
        }
    }
    sortUnique(picked);
    std::vector<Span> spans;
    for (const int at : picked) {
        const Span span = cut.tokens->words[at].span;
        if (!spans.empty() && at != cut.tokens->ownBegin && contains(picked, at - 1))
            spans.back().end = std::max(spans.back().end, span.end);
        else if (span.length() > 0)
            spans.push_back(span);
    }
    return spans;
}

} // namespace fl
