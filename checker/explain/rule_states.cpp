// Each duty is followed from its trigger to its end.

#include "checker/explain/rule_states.h"

namespace fl {
namespace {

void followDuty(const RuleInstance &instance, const Duty &duty, Replay &replay,
                std::vector<RuleState> &states)
{
    const Behaviour &behaviour = replay.behaviour();
    const Signal trigger = replay.signal(duty.trigger);
    const Signal window = replay.signal(duty.window);
    const Signal content = replay.signal(duty.content);
    const Signal reparation = replay.signal(instance.reparation);
    const bool standing = duty.trigger == Formulas::truth;

    bool pending = false;
    bool madeUpFor = true;
    const auto fail = [&](RuleState &state) {
        // A breach that is not made up for shows where the reparation's own duty fails.
        if (duty.fromReparation || instance.reparation == Formulas::falsity)
            state.broken = true;
        else
            state.repaired = state.repaired || madeUpFor;
    };
    // The loop is followed twice, for a duty that arises in one round and ends in the next.
    for (int step = 0; step < behaviour.length + behaviour.loopLength(); ++step) {
        const int moment = behaviour.fold(step);
        RuleState &state = states[moment];
        if (trigger[moment]) {
            const bool goesOn = pending || (duty.kind == DutyKind::Immediate && step > 0 &&
                                            trigger[behaviour.fold(step - 1)]);
            state.triggered = state.triggered || (!goesOn && !standing);
            madeUpFor = (!pending || madeUpFor) && reparation[moment];
            pending = true;
        }
        if (!pending)
            continue;
        if (duty.kind == DutyKind::Maintenance && !window[moment]) {
            state.kept = true;
            pending = false;
            continue;
        }
        state.binding = true;
        if (content[moment]) {
            state.kept = state.kept || duty.kind == DutyKind::Achievement ||
                         (duty.kind == DutyKind::Immediate && !duty.prohibition && !standing);
            pending = duty.kind == DutyKind::Maintenance;
        } else if (duty.kind != DutyKind::Achievement || !window[moment]) {
            fail(state);
            pending = false;
        }
    }
    bool everEnds = false;
    for (int moment = behaviour.loopStart; moment < behaviour.length; ++moment)
        everEnds = everEnds || content[moment] || !window[moment];
    if (pending && duty.kind == DutyKind::Achievement && !everEnds)
        fail(states.back());
}

void followOnce(const RuleInstance &instance, Replay &replay, std::vector<RuleState> &states)
{
    const bool strictly = replay.satisfies(instance.strict);
    const Signal met = replay.signal(strictly ? instance.demand : instance.reparation);
    for (int moment = 0; moment < count(states); ++moment) {
        states[moment].binding = true;
        if (met[moment]) {
            (strictly ? states[moment].kept : states[moment].repaired) = true;
            return;
        }
    }
    states.back().broken = true;
}

} // namespace

std::vector<RuleState> ruleStates(const Theory &theory, Replay &replay, int index)
{
    const RuleInstance &instance = theory.instances[index];
    std::vector<RuleState> states(replay.behaviour().length);
    if (instance.once) {
        followOnce(instance, replay, states);
    } else if (instance.duties.empty()) {
        states.assign(states.size(), {.binding = true});
        states.back().broken = !replay.satisfies(instance.formula);
    }
    for (const Duty &duty : instance.duties)
        followDuty(instance, duty, replay, states);
    return states;
}

} // namespace fl
