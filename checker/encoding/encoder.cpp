// Encodes the background, then each rule, then the goal. Each rule's conditions form a group, so that a proof
// can say which rules it used.

#include "checker/encoding/encoder.h"

#include "checker/encoding/background_encoding.h"
#include "checker/encoding/tableau.h"

#include <numeric>

namespace fl {
namespace {

template <typename Item>
std::vector<int> indicesOf(const std::vector<Item> &items)
{
    std::vector<int> indices(items.size());
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

/// An output that nothing reads has no variable, and any value will do.
void fillUnreadOutput(Track &track, bool startsSet)
{
    int output = startsSet ? 0 : none;
    for (const Phase phase : track.phases) {
        if (phase == Phase::JustHappened)
            output = 0;
        track.outputs.push_back(output);
    }
}

/// An amount just within a cap tells more than an amount of 0.
void readAmounts(const Run &run, int variable, const std::vector<int> &stretches, Track &track)
{
    for (int moment = 0; moment < count(run.moments); ++moment) {
        const int stretch = run.moments[moment][variable];
        const int amount = stretch == 0 && count(stretches) > 1 ? stretches[1] - 1 : stretches[stretch];
        track.amounts.push_back(track.phases[moment] == Phase::JustHappened ? amount : 0);
    }
}

void readFactsAndTimes(const EncodedSlice &encoding, const Run &run, Behaviour &behaviour)
{
    for (const auto &[variable, stretches] : encoding.stretches) {
        const int origin = encoding.origins[variable];
        if (encoding.system.variables[variable].role == VariableRole::Amount) {
            if (const auto track = behaviour.tracks.find(origin); track != behaviour.tracks.end())
                readAmounts(run, variable, stretches, track->second);
            continue;
        }
        std::vector<int> values;
        values.reserve(run.moments.size());
        for (const std::vector<int> &moment : run.moments)
            values.push_back(stretches[moment[variable]]);
        if (std::ranges::max(values) > stretches[0])
            behaviour.facts.emplace(origin, std::move(values));
    }
    if (encoding.system.tick == none)
        return;
    behaviour.delays = run.delays;
    for (int moment = count(run.delays); moment < behaviour.length; ++moment)
        behaviour.delays.push_back(run.moments[moment][encoding.system.tick]);
    behaviour = condensed(behaviour);
}

} // namespace

Problem wholeBackground(const Theory &theory)
{
    const Background &background = theory.background;
    return {indicesOf(background.actions), indicesOf(background.intervals), indicesOf(background.counters),
            indicesOf(background.facts),   indicesOf(background.sequences), indicesOf(background.exclusions)};
}

EncodedSlice encode(const Theory &theory, const Problem &problem)
{
    EncodedSlice encoding;
    encoding.system.ruleCount = count(problem.rules);

    encoding.system.searchDepth = problem.searchDepth;

    StateVariables state(theory, encoding);
    encodeBackground(problem, state);
    Tableau tableau(state, problem.counting);
    for (const int interval : problem.intervals)
        tableau.impose(theory.background.intervals[interval].length, none);

    for (const int fact : problem.facts)
        tableau.impose(theory.background.facts[fact].length, none);
    for (const FormulaId claim : problem.claims) {
        const TermId holds = tableau.ensures(claim);
        const int variable = state.add(VariableRole::Claim, claim, 0, 1, 0, 1);
        state.follow(variable, Terms::no);
        state.require(When::Initially, state.terms().implies(state.terms().is(variable, 1), holds));
    }
    for (int i = 0; i < count(problem.rules); ++i)
        tableau.impose(problem.rules[i], i);
    tableau.impose(problem.goal, none);
    encoding.isRough = tableau.hasRoughCount();
    return encoding;
}

std::optional<Behaviour> decode(const Theory &theory, const EncodedSlice &encoding, const Run &run)
{
    const std::vector<Variable> &variables = encoding.system.variables;
    if (run.loopStart < 0 || run.loopStart >= count(run.moments) || run.delays.size() > run.moments.size())
        return std::nullopt;
    for (const std::vector<int> &values : run.moments) {
        if (!std::equal(values.begin(), values.end(), variables.begin(), variables.end(),
                        [](int value, const Variable &variable) {
                            return variable.minimum <= value && value <= variable.maximum;
                        }))
            return std::nullopt;
    }

    const bool startsSet = theory.background.outputsStartSet;
    Behaviour behaviour{count(run.moments), run.loopStart};
    bool needsSecondRound = false;
    for (int variable = 0; variable < count(variables); ++variable) {
        if (variables[variable].role != VariableRole::Phase)
            continue;
        const bool hasOutput =
            variable + 1 < count(variables) && variables[variable + 1].role == VariableRole::Output;
        Track track;
        bool moves = false;
        for (const std::vector<int> &values : run.moments) {
            track.phases.push_back(static_cast<Phase>(values[variable]));
            if (hasOutput)
                track.outputs.push_back(values[variable + 1] - 1);
            moves = moves || values[variable] != 0 || (hasOutput && values[variable + 1] != int(startsSet));
        }
        if (!moves)
            continue;
        const int action = encoding.origins[variable];
        needsSecondRound = needsSecondRound || (!hasOutput && theory.background.actions[action].outputs > 0);
        behaviour.tracks.emplace(action, std::move(track));
    }
    readFactsAndTimes(encoding, run, behaviour);
    if (!needsSecondRound)
        return behaviour;

    // An action that first finishes inside the loop has no output as the loop begins, and one as it ends.
    if (behaviour.loopLength() > 1 && !startsSet)
        behaviour = unrolled(behaviour, behaviour.length, behaviour.loopLength());
    for (auto &[action, track] : behaviour.tracks) {
        if (track.outputs.empty() && theory.background.actions[action].outputs > 0)
            fillUnreadOutput(track, startsSet);
    }
    return behaviour;
}

} // namespace fl
