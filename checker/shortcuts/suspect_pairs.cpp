// Each pair that the sieve leaves gets one more cheap try: its situation is asked under the rules as written,
// where many pairs can share a witness. Only if that does not clear it is it judged.

#include "checker/shortcuts/suspect_pairs.h"

#include "checker/shortcuts/pair_sieve.h"
#include "checker/shortcuts/reduction.h"
#include "checker/shortcuts/remedies/steering.h"
#include "checker/shortcuts/shortlist.h"

namespace fl {

namespace {

/// Whether an answer under the rules as written shows that there is no clash, whatever is taken strict.
bool clears(const Premises &premises, ClashQuestions &check, const Answer &answer, DutyPair pair)
{
    if (answer.possible())
        return keeps(premises.theory, *answer.witness, pair.first) &&
               keeps(premises.theory, *answer.witness, pair.second);
    return answer.impossible() &&
           !(contains(answer.core, premises.instanceOf(pair.first).clause) &&
             contains(answer.core, premises.instanceOf(pair.second).clause)) &&
           check.defectiveAmong(answer.core).empty();
}

void screen(Premises &premises, ClashQuestions &check, Reduction &reduction,
            const std::vector<DutyPair> &pairs)
{
    std::vector<Question> questions;
    questions.reserve(pairs.size());
    for (const DutyPair pair : pairs)
        questions.push_back({premises.inForce, check.goalOf(pair), &premises.lawful});
    const std::vector<Answer> answers = reduction.oracle().askAll(questions);
    for (int i = 0; i < count(pairs); ++i) {
        const bool needsEveryRule = check.hasOwnSteps(pairs[i]);
        if (!clears(premises, check, answers[i], pairs[i]) ||
            (needsEveryRule && reduction.isNarrow() && answers[i].possible()))
            check.judge(pairs[i], needsEveryRule ? premises.oracle : reduction.oracle());
    }
}

} // namespace

void judgeSuspectPairs(Premises &premises, ClashQuestions &check, const std::vector<DutyRef> &duties)
{
    if (duties.size() < 2)
        return;
    Steering steering(premises);
    const auto canSteer = [&](ActionUses &uses, int declaration) {
        return premises.takes(Shortcut::Steering) && premises.oracle.witnessFinder() != nullptr &&
               steering.works(uses, declaration);
    };
    const std::unique_ptr<Harmless> harmless =
        premises.takes(Shortcut::Remedies)
            ? std::make_unique<Harmless>(premises.theory, canSteer, premises.takes(Shortcut::Timetables))
            : nullptr;

    const Shortlist list =
        shortlistOf(premises.theory, harmless.get(), duties, check.pairsWithOwnSteps(duties));
    Reduction reduction(premises, list.anyToSieve ? harmless.get() : nullptr, list.duties);
    const Pairs suspects =
        PairSieve(premises, reduction.oracle(), check, list.duties).suspects(list, harmless.get());

    // In portions, so that what is found in one spares questions in the next.
    constexpr int portion = 1024;
    for (int next = 0; next < count(suspects);) {
        std::vector<DutyPair> pairs;
        for (; next < count(suspects) && count(pairs) < portion; ++next) {
            const DutyPair pair{list.duties[suspects[next].first], list.duties[suspects[next].second]};
            if (check.isWorthAsking(pair))
                pairs.push_back(pair);
        }
        screen(premises, check, reduction, pairs);
        check.advance(count(suspects) + next, 2 * count(suspects));
    }
}

} // namespace fl
