// "The tenant pays" has most likely lost its "must". So a sentence is taken for a state of affairs only if
// its verb is one of state, or its words are those of a fact.

#include "model/reading/sentences/states_of_affairs.h"

#include "model/reading/sentences/adjuncts.h"
#include "model/reading/sentences/circumstances.h"
#include "model/reading/sentences/norms.h"
#include "model/tr.h"

namespace fl {

namespace {

std::optional<Circumstance> stateAt(Passage &in, Range range)
{
    Proviso said;
    try {
        said = CircumstanceParser(in, {}).condition(range);
    } catch (const Misunderstanding &) {
        return std::nullopt;
    }
    if (said.size() != 1 || said[0].size() != 1 || said[0][0].time != Circumstance::Time::Present)
        return std::nullopt;
    Circumstance state = said[0][0];
    if (state.kind != Circumstance::Kind::Event)
        return state;
    const std::vector<int> known = in.vocabulary.find(state.deed);
    const bool isFact = !known.empty() && in.vocabulary.entries[known[0]].kind == SymbolKind::Fact;
    state.kind = Circumstance::Kind::State;
    return isFact || in.idiom.cues().has(Cue::StandingVerb, state.deed.predicate.verb) ? std::optional(state)
                                                                                       : std::nullopt;
}

} // namespace

bool parseStateOfAffairs(Passage &passage, Range range, Meaning &meaning)
{
    if (hasModal(passage, range))
        return false;
    Norm norm{.kind = Norm::Kind::Permission, .span = passage.spanOf(range)};
    AdjunctParser adjuncts(passage, norm, {});
    const int comma = adjuncts.opens(range, true) ? passage.findComma(range) : none;
    const Range front{range.begin, comma == none ? range.begin : comma};
    range.begin = comma == none ? range.begin : comma + 1;
    const int end = adjuncts.find({std::min(range.begin + 1, range.end), range.end});
    const Range words = passage.trimmed({range.begin, end});
    const std::optional<Circumstance> state = words.isEmpty() ? std::nullopt : stateAt(passage, words);
    if (!state)
        return false;
    adjuncts.parse(front, true);
    adjuncts.parse({end, range.end}, false);
    adjuncts.finish();
    // "only if" and "never" would turn it round.
    if (norm.kind != Norm::Kind::Permission)
        passage.fail(range, Tr::tr("Say how things are with “if” or “unless”, as in “The fees are not "
                                   "refundable unless the seller cancels.”"));
    norm.kind = state->negated ? Norm::Kind::Prohibition : Norm::Kind::Duty;
    norm.deeds = {state->deed};
    norm.states = state->kind;
    meaning.norms.push_back(std::move(norm));
    return true;
}

} // namespace fl
