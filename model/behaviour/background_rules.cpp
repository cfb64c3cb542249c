// An element that never moves breaks nothing, unless the background makes it move. So apart from those, only
// the elements that move are tested.

#include "model/behaviour/background_rules.h"

#include <functional>

namespace fl {
namespace {

int howManyAre(Phase phase, const std::vector<const Track *> &tracks, int moment)
{
    return static_cast<int>(std::count_if(
        tracks.begin(), tracks.end(), [=](const Track *track) { return track->phases[moment] == phase; }));
}

bool mayFollow(Phase now, Phase next)
{
    switch (now) {
    case Phase::NotHappening:
        return next != Phase::JustHappened;
    case Phase::Happening:
        return next != Phase::NotHappening;
    case Phase::JustHappened:
        break;
    }
    return next == Phase::NotHappening;
}

std::vector<const Track *> tracksOf(const Behaviour &behaviour, const std::vector<int> &actions)
{
    std::vector<const Track *> tracks;
    for (const int action : actions) {
        if (const auto track = behaviour.tracks.find(action); track != behaviour.tracks.end())
            tracks.push_back(&track->second);
    }
    return tracks;
}

/// Whether the action starts in the step that leaves `moment`.
bool starts(const Behaviour &behaviour, const Track &track, int moment)
{
    return track.phases[moment] == Phase::NotHappening &&
           track.phases[behaviour.after(moment)] == Phase::Happening;
}

/// Whether an interval or a fact has so far ended neither too early nor too late.
bool hasKeptItsLength(const Replay &replay, const Lasting &declared,
                      const std::function<bool(int moment)> &holds)
{
    if (!declared.atLeast && !declared.atMost)
        return true;
    const Calendar &calendar = replay.theory().regulation->calendar;
    const std::vector<Grains> times = replay.behaviour().times();
    for (int moment = 1, began = 0; moment < replay.behaviour().length; ++moment) {
        if (!holds(moment - 1)) {
            began = moment;
            continue;
        }
        const Grains lasted = times[moment] - times[began];
        if ((declared.atMost && lasted > calendar.grainsIn(*declared.atMost)) ||
            (declared.atLeast && !holds(moment) && lasted < calendar.grainsIn(*declared.atLeast)))
            return false;
    }
    return true;
}

bool isLimited(const Behaviour &behaviour, const std::optional<int> &limit,
               const std::function<bool(int)> &begins)
{
    int times = 0;
    for (int moment = 0; limit && moment < behaviour.length; ++moment) {
        if (begins(moment) && (moment >= behaviour.loopStart || ++times > *limit))
            return false;
    }
    return true;
}

} // namespace

bool respectsAction(Replay &replay, int index)
{
    const Behaviour &behaviour = replay.behaviour();
    const auto found = behaviour.tracks.find(index);
    if (found == behaviour.tracks.end())
        return true;
    const Track &track = found->second;
    const Action &action = replay.theory().background.actions[index];
    if (track.phases[0] != Phase::NotHappening)
        return false;
    if (action.outputs > 0 && (track.outputs[0] != none) != replay.theory().background.outputsStartSet)
        return false;

    if (std::ranges::any_of(track.amounts, [](int amount) { return amount < 0; }))
        return false;
    const Signal required = replay.signal(action.requirement);
    for (int now = 0; now < behaviour.length; ++now) {
        const int next = behaviour.after(now);
        const bool finishes = track.phases[next] == Phase::JustHappened;
        if (!mayFollow(track.phases[now], track.phases[next]))
            return false;
        if (action.outputs > 0 &&
            (finishes ? track.outputs[next] == none : track.outputs[next] != track.outputs[now]))
            return false;
        if (track.phases[now] == Phase::Happening && action.scope != none &&
            !replay.isOpen(action.scope, now))
            return false;
        if ((finishes || starts(behaviour, track, now)) && !required[now])
            return false;
    }
    return isLimited(behaviour, action.occurrences,
                     [&](int moment) { return starts(behaviour, track, moment); });
}

bool respectsInterval(Replay &replay, int index, bool fair)
{
    const Behaviour &behaviour = replay.behaviour();
    const Interval &interval = replay.theory().background.intervals[index];
    const std::vector<const Track *> openers = tracksOf(behaviour, interval.openers);
    const std::vector<const Track *> closers = tracksOf(behaviour, interval.closers);
    bool closedAtTimes = false;
    bool neglected = true;
    for (int now = 0; now < behaviour.length; ++now) {
        const bool open = replay.isOpen(index, now);
        const bool scopeOpen = interval.scope == none || replay.isOpen(interval.scope, now);
        const std::vector<const Track *> &barred = open ? openers : closers;
        if (std::any_of(barred.begin(), barred.end(),
                        [&](const Track *track) { return starts(behaviour, *track, now); }))
            return false;
        if ((open && !scopeOpen) || howManyAre(Phase::Happening, openers, now) > 1 ||
            howManyAre(Phase::Happening, closers, now) > 1)
            return false;
        if (now >= behaviour.loopStart) {
            closedAtTimes = closedAtTimes || !open;
            neglected = neglected && !open && scopeOpen;
        }
    }
    if (fair && interval.repeatedly && (!closedAtTimes || neglected))
        return false;
    if (fair ? !replay.satisfies(interval.length)
             : !hasKeptItsLength(replay, replay.theory().regulation->intervals[interval.declaration],
                                 [&](int moment) { return replay.isOpen(index, moment); }))
        return false;
    return isLimited(behaviour, interval.occurrences, [&](int moment) {
        return !replay.isOpen(index, moment) && replay.isOpen(index, behaviour.after(moment));
    });
}

bool respectsCounter(const Replay &replay, int index)
{
    const Behaviour &behaviour = replay.behaviour();
    const Counter &counter = replay.theory().background.counters[index];
    std::vector<int> actions;
    for (const Effect &effect : counter.effects) {
        const auto track = behaviour.tracks.find(effect.action);
        if (track == behaviour.tracks.end())
            continue;
        actions.push_back(effect.action);
        for (int now = 0; !effect.sets && now < behaviour.length; ++now) {
            if (!starts(behaviour, track->second, now))
                continue;
            const int result = replay.value(index, now) + effect.amount;
            if ((counter.maximumImpedes && result > counter.maximum) ||
                (counter.minimumImpedes && result < counter.minimum))
                return false;
        }
    }
    sortUnique(actions);
    const std::vector<const Track *> tracks = tracksOf(behaviour, actions);
    for (int now = 0; tracks.size() > 1 && now < behaviour.length; ++now) {
        if (howManyAre(Phase::JustHappened, tracks, now) > 1)
            return false;
    }
    return true;
}

bool respectsFact(Replay &replay, int index, bool fair)
{
    const auto values = replay.behaviour().facts.find(index);
    if (values == replay.behaviour().facts.end())
        return true;
    const Fact &fact = replay.theory().background.facts[index];
    const auto [lowest, highest] = std::ranges::minmax(values->second);
    if (lowest < fact.minimum || highest > fact.maximum || (fact.fixed && lowest != highest))
        return false;
    if (fair || fact.length == Formulas::truth)
        return replay.satisfies(fact.length);
    return hasKeptItsLength(replay, replay.theory().factDeclaration(index),
                            [&](int moment) { return values->second[moment] != 0; });
}

bool respectsSequence(const Replay &replay, int index, bool fair)
{
    const Behaviour &behaviour = replay.behaviour();
    int previousFinish = 0;
    for (const int action : replay.theory().background.sequences[index].actions) {
        int finish = behaviour.length;
        for (const Track *track : tracksOf(behaviour, {action})) {
            if (!isLimited(behaviour, 1, [&](int moment) { return starts(behaviour, *track, moment); }))
                return false;
            for (int now = 0; now < behaviour.length; ++now) {
                if (now < previousFinish && starts(behaviour, *track, now))
                    return false;
                if (track->phases[now] == Phase::JustHappened)
                    finish = now;
            }
        }
        if (fair && finish == behaviour.length)
            return false;
        previousFinish = finish;
    }
    return true;
}

bool respectsExclusion(Replay &replay, int index)
{
    const Behaviour &behaviour = replay.behaviour();
    const Signal together = replay.signal(replay.theory().background.exclusions[index].together);
    for (int now = 0; now < behaviour.length; ++now) {
        if (together[now])
            return false;
    }
    return true;
}

bool respectsTiming(const Replay &replay)
{
    const Behaviour &behaviour = replay.behaviour();
    for (int now = 0; replay.theory().background.oneAtATime && now < behaviour.length; ++now) {
        const auto moves = [&](const auto &entry) {
            return entry.second.phases[now] != entry.second.phases[behaviour.after(now)];
        };
        if (std::count_if(behaviour.tracks.begin(), behaviour.tracks.end(), moves) > 1)
            return false;
    }
    return true;
}

bool respectsBackground(Replay &replay, bool fair)
{
    const Behaviour &behaviour = replay.behaviour();
    const Background &background = replay.theory().background;
    bool respected = replay.isValid() && respectsTiming(replay);
    for (auto track = behaviour.tracks.begin(); respected && track != behaviour.tracks.end(); ++track)
        respected = respectsAction(replay, track->first);
    for (int i = 0; respected && i < count(background.intervals); ++i)
        respected = respectsInterval(replay, i, fair);
    for (int i = 0; respected && i < count(replay.movedCounters()); ++i)
        respected = respectsCounter(replay, replay.movedCounters()[i]);
    for (auto fact = behaviour.facts.begin(); respected && fact != behaviour.facts.end(); ++fact)
        respected = respectsFact(replay, fact->first, fair);
    for (int i = 0; respected && i < count(background.sequences); ++i)
        respected = respectsSequence(replay, i, fair);
    for (int i = 0; respected && i < count(background.exclusions); ++i)
        respected = respectsExclusion(replay, i);
    return respected;
}

} // namespace fl
