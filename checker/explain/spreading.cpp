// Moves an action's finish to a new moment of its own, just before the old one, if the evidence still
// replays.

#include "checker/explain/spreading.h"

#include "checker/explain/rule_states.h"
#include "checker/explain/shortening.h"

namespace fl {

namespace {

std::vector<int> finishingAt(const Behaviour &behaviour, int moment)
{
    std::vector<int> actions;
    for (const auto &[action, track] : behaviour.tracks) {
        if (track.phases[moment] == Phase::JustHappened)
            actions.push_back(action);
    }
    return actions;
}

/// The new moment has the number `moment`, and the same time as the one that had it.
Behaviour withEarlierFinish(Behaviour behaviour, int moment, const std::vector<int> &actions)
{
    const bool hasTimes = !behaviour.delays.empty();
    behaviour = unrolled(behaviour, std::max(behaviour.loopStart, moment + 1), behaviour.loopLength());
    insertQuietMoment(behaviour, moment - 1, behaviour.delay(moment - 1));
    if (!hasTimes)
        behaviour.delays.clear();
    for (const int action : actions) {
        Track &track = behaviour.tracks[action];
        track.phases[moment] = std::exchange(track.phases[moment + 1], Phase::NotHappening);
        if (!track.outputs.empty())
            track.outputs[moment] = track.outputs[moment + 1];
        if (!track.amounts.empty())
            track.amounts[moment] = std::exchange(track.amounts[moment + 1], 0);
    }
    return behaviour;
}

} // namespace

Behaviour withBreachApart(const Theory &theory, const Evidence &evidence)
{
    Replay given(theory, *evidence.behaviour);
    const int breach = evidence.clause == none ? none : firstBreach(given, evidence.clause);
    Behaviour best = given.behaviour();
    const std::vector<int> together = breach > 0 ? finishingAt(best, breach) : std::vector<int>();
    std::vector<int> earlier;
    for (int i = 0; i < count(together) && count(earlier) + 1 < count(together); ++i) {
        earlier.push_back(together[i]);
        Replay replay(theory, withEarlierFinish(given.behaviour(), breach, earlier));
        if (stillShows(evidence, replay) && firstBreach(replay, evidence.clause) == breach + 1)
            best = replay.behaviour();
        else
            earlier.pop_back();
    }
    return best;
}

Behaviour oneThingAtATime(const Theory &theory, const Evidence &evidence)
{
    Behaviour best = *evidence.behaviour;
    for (int moment = 1; moment < best.loopStart; ++moment) {
        const std::vector<int> together = finishingAt(best, moment);
        for (int i = 0; i < count(together) && together.size() > 1; ++i) {
            if (Replay replay(theory, withEarlierFinish(best, moment, {together[i]}));
                stillShows(evidence, replay)) {
                best = replay.behaviour();
                break;
            }
        }
    }
    return best;
}

} // namespace fl
