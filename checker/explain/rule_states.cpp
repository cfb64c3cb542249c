// Follows each duty of the rule through the behaviour, from its trigger until it is met, broken or over.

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
    const bool isReadLater = replay.theory().formulas[instance.breach].op == Op::Due;
    const Signal reparation = isReadLater ? Signal(behaviour.length, replay.satisfies(instance.formula))
                                          : replay.signal(instance.reparation);
    const bool isAchievement = duty.kind == DutyKind::Achievement;
    // The last time at which the duty binds.
    Grains end = 0;
    Grains now = 0;
    const bool standing = duty.trigger == Formulas::truth;

    bool pending = false;
    bool madeUpFor = true;
    const auto fail = [&](RuleState &state) {
        state.ofReparation = state.ofReparation || duty.fromReparation;
        // A breach that is not made up for shows where the reparation's own duty fails.
        if (duty.fromReparation || instance.reparation == Formulas::falsity)
            state.broken = true;
        else
            state.repaired = state.repaired || madeUpFor;
    };
    // The loop is followed twice, for a duty that arises in one round and ends in the next. One moment that
    // stays as it is has nothing more to show.
    const int steps =
        behaviour.length + (behaviour.loopLength() == 1 && duty.term > 0 ? 0 : behaviour.loopLength());
    for (int step = 0; step < steps; now += behaviour.delay(behaviour.fold(step++))) {
        const int moment = behaviour.fold(step);
        RuleState &state = states[moment];
        if (pending && duty.term > 0 && now > end) {
            pending = false;
            if (isAchievement)
                fail(state);
            (isAchievement ? state.late : state.kept) = true;
            state.ofReparation = state.ofReparation || duty.fromReparation;
        }
        if (trigger[moment]) {
            if (!pending || !isAchievement)
                end = now + duty.term - (isAchievement ? 0 : 1);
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
            state.ofReparation = state.ofReparation || duty.fromReparation;
            pending = false;
            continue;
        }
        state.binding = true;
        if (content[moment]) {
            if (isAchievement || (duty.kind == DutyKind::Immediate && !duty.prohibition && !standing)) {
                const bool isDone = duty.acts.empty() || std::ranges::any_of(duty.acts, [&](FormulaId act) {
                                        return replay.signal(act)[moment];
                                    });
                state.kept = true;
                (isDone ? state.discharged : state.lapsed) = true;
                state.ofReparation = state.ofReparation || duty.fromReparation;
            }
            pending = duty.kind == DutyKind::Maintenance;
        } else if (duty.kind != DutyKind::Achievement || !window[moment]) {
            fail(state);
            state.missed = state.missed || isAchievement;
            state.undone = state.undone || (duty.kind == DutyKind::Immediate && !duty.acts.empty());
            pending = false;
        }
    }
    bool everEnds = false;
    for (int moment = behaviour.loopStart; moment < behaviour.length; ++moment)
        everEnds = everEnds || content[moment] || !window[moment];
    if (pending && isAchievement && !everEnds) {
        fail(states.back());
        states.back().never = true;
    }
}

void addChanges(Replay &replay, FormulaId formula, std::vector<Grains> &times)
{
    constexpr int mostChanges = 4;
    if (!replay.theory().formulas[formula].timed)
        return;
    const std::vector<Grains> changes = replay.changesOf(formula);
    times.insert(times.end(), changes.begin(), changes.begin() + std::min(mostChanges, count(changes)));
}

/// When a reparation falls due, when what is demanded changes by itself, and when a deadline is missed.
void addTimesOf(const Duty &duty, Replay &replay, std::vector<Grains> &times)
{
    if (const std::vector<Grains> changes =
            duty.fromReparation ? replay.changesOf(duty.trigger) : std::vector<Grains>();
        !changes.empty())
        times.push_back(changes[0]);
    if (duty.kind != DutyKind::Achievement || duty.term == 0)
        return;
    addChanges(replay, duty.content, times);
    const Behaviour &behaviour = replay.behaviour();
    const Signal trigger = replay.signal(duty.trigger);
    const Signal content = replay.signal(duty.content);
    std::optional<Grains> deadline;
    Grains now = 0;
    for (int step = 0; step < behaviour.length + behaviour.loopLength() && now <= deadline.value_or(now);
         ++step) {
        const int moment = behaviour.fold(step);
        if (!deadline && trigger[moment] && step < behaviour.length)
            deadline = now + duty.term;
        if (content[moment])
            deadline.reset();
        now += behaviour.delay(moment);
    }
    if (deadline)
        times.push_back(*deadline + 1);
}

void followOnce(const RuleInstance &instance, Replay &replay, std::vector<RuleState> &states)
{
    const bool strictly = replay.satisfies(instance.strict);
    const Signal met = replay.signal(strictly ? instance.demand : instance.reparation);
    for (int moment = 0; moment < count(states); ++moment) {
        states[moment].binding = true;
        if (met[moment]) {
            (strictly ? states[moment].kept : states[moment].repaired) = true;
            states[moment].discharged = true;
            return;
        }
    }
    states.back().broken = states.back().never = true;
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

Behaviour withDeadlines(const Theory &theory, Behaviour behaviour, const std::vector<int> &instances)
{
    // Enough for a deadline, and then that of its reparation, and then that of the next.
    constexpr int rounds = 3;
    for (int round = 0; round < rounds && theory.hasTerms(); ++round) {
        Replay replay(theory, behaviour);
        if (!replay.isValid())
            break;
        std::vector<Grains> times;

        for (const int instance : instances) {
            for (const Duty &duty : theory.instances[instance].duties)
                addTimesOf(duty, replay, times);
        }
        sortUnique(times);
        const int length = behaviour.length;
        for (const Grains time : times)
            behaviour = withMomentAt(std::move(behaviour), time);
        if (behaviour.length == length)
            break;
    }
    return behaviour;
}

int firstBreach(Replay &replay, int clause)
{
    const Theory &theory = replay.theory();
    int first = none;
    for (const int instance : theory.clauses[clause].instances) {
        if (replay.satisfies(theory.instances[instance].strict))
            continue;
        // A breach that is repaired counts only if nothing worse comes.
        const bool isBroken = !replay.satisfies(theory.instances[instance].formula);
        const std::vector<RuleState> states = ruleStates(theory, replay, instance);
        const auto found =
            std::ranges::find(states, true, isBroken ? &RuleState::broken : &RuleState::repaired);
        if (const int moment = static_cast<int>(found - states.begin());
            found != states.end() && (first == none || moment < first))
            first = moment;
    }
    return first;
}

} // namespace fl
