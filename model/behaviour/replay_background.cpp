// The table of the background theory, a row at a time.

#include "model/behaviour/replay.h"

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

} // namespace

std::vector<const Track *> Replay::tracksOf(const std::vector<int> &actions) const
{
    std::vector<const Track *> tracks;
    for (const int action : actions) {
        if (const auto track = m_behaviour.tracks.find(action); track != m_behaviour.tracks.end())
            tracks.push_back(&track->second);
    }
    return tracks;
}

/// Whether the action starts in the step that leaves `moment`.
bool Replay::starts(const Track &track, int moment) const
{
    return track.phases[moment] == Phase::NotHappening &&
           track.phases[m_behaviour.after(moment)] == Phase::Happening;
}

bool Replay::isLimited(const std::optional<int> &limit, const std::function<bool(int)> &begins) const
{
    int times = 0;
    for (int moment = 0; limit && moment < m_behaviour.length; ++moment) {
        if (begins(moment) && (moment >= m_behaviour.loopStart || ++times > *limit))
            return false;
    }
    return true;
}

bool Replay::respectsAction(int index)
{
    const auto found = m_behaviour.tracks.find(index);
    if (found == m_behaviour.tracks.end())
        return true;
    const Track &track = found->second;
    const Action &action = m_theory.background.actions[index];
    if (track.phases[0] != Phase::NotHappening)
        return false;
    if (action.outputs > 0 && (track.outputs[0] != none) != m_theory.background.outputsStartSet)
        return false;

    const Signal required = signal(action.requirement);
    for (int now = 0; now < m_behaviour.length; ++now) {
        const int next = m_behaviour.after(now);
        const bool finishes = track.phases[next] == Phase::JustHappened;
        if (!mayFollow(track.phases[now], track.phases[next]))
            return false;
        if (action.outputs > 0 &&
            (finishes ? track.outputs[next] == none : track.outputs[next] != track.outputs[now]))
            return false;
        if (track.phases[now] == Phase::Happening && action.scope != none && !isOpen(action.scope, now))
            return false;
        if ((finishes || starts(track, now)) && !required[now])
            return false;
    }
    return isLimited(action.occurrences, [&](int moment) { return starts(track, moment); });
}

bool Replay::respectsInterval(int index, bool fair) const
{
    const Interval &interval = m_theory.background.intervals[index];
    const std::vector<const Track *> openers = tracksOf(interval.openers);
    const std::vector<const Track *> closers = tracksOf(interval.closers);
    bool closedAtTimes = false;
    bool neglected = true;
    for (int now = 0; now < m_behaviour.length; ++now) {
        const bool open = isOpen(index, now);
        const bool scopeOpen = interval.scope == none || isOpen(interval.scope, now);
        const std::vector<const Track *> &barred = open ? openers : closers;
        if (std::any_of(barred.begin(), barred.end(),
                        [&](const Track *track) { return starts(*track, now); }))
            return false;
        if ((open && !scopeOpen) || howManyAre(Phase::Happening, openers, now) > 1 ||
            howManyAre(Phase::Happening, closers, now) > 1)
            return false;
        if (now >= m_behaviour.loopStart) {
            closedAtTimes = closedAtTimes || !open;
            neglected = neglected && !open && scopeOpen;
        }
    }
    if (fair && interval.repeatedly && (!closedAtTimes || neglected))
        return false;
    return isLimited(interval.occurrences, [&](int moment) {
        return !isOpen(index, moment) && isOpen(index, m_behaviour.after(moment));
    });
}

bool Replay::respectsCounter(int index) const
{
    const Counter &counter = m_theory.background.counters[index];
    std::vector<int> actions;
    for (const Effect &effect : counter.effects) {
        const auto track = m_behaviour.tracks.find(effect.action);
        if (track == m_behaviour.tracks.end())
            continue;
        actions.push_back(effect.action);
        for (int now = 0; !effect.sets && now < m_behaviour.length; ++now) {
            if (!starts(track->second, now))
                continue;
            const int result = value(index, now) + effect.amount;
            if ((counter.maximumImpedes && result > counter.maximum) ||
                (counter.minimumImpedes && result < counter.minimum))
                return false;
        }
    }
    sortUnique(actions);
    const std::vector<const Track *> tracks = tracksOf(actions);
    for (int now = 0; tracks.size() > 1 && now < m_behaviour.length; ++now) {
        if (howManyAre(Phase::JustHappened, tracks, now) > 1)
            return false;
    }
    return true;
}

bool Replay::respectsSequence(int index, bool fair) const
{
    int previousFinish = 0;
    for (const int action : m_theory.background.sequences[index].actions) {
        int finish = m_behaviour.length;
        for (const Track *track : tracksOf({action})) {
            if (!isLimited(1, [&](int moment) { return starts(*track, moment); }))
                return false;
            for (int now = 0; now < m_behaviour.length; ++now) {
                if (now < previousFinish && starts(*track, now))
                    return false;
                if (track->phases[now] == Phase::JustHappened)
                    finish = now;
            }
        }
        if (fair && finish == m_behaviour.length)
            return false;
        previousFinish = finish;
    }
    return true;
}

bool Replay::respectsExclusion(int index)
{
    const Signal together = signal(m_theory.background.exclusions[index].together);
    for (int now = 0; now < m_behaviour.length; ++now) {
        if (together[now])
            return false;
    }
    return true;
}

bool Replay::respectsTiming() const
{
    for (int now = 0; m_theory.background.oneAtATime && now < m_behaviour.length; ++now) {
        const auto moves = [&](const auto &entry) {
            return entry.second.phases[now] != entry.second.phases[m_behaviour.after(now)];
        };
        if (std::count_if(m_behaviour.tracks.begin(), m_behaviour.tracks.end(), moves) > 1)
            return false;
    }
    return true;
}

bool Replay::respectsBackground(bool fair)
{
    const Background &background = m_theory.background;
    bool respected = m_valid && respectsTiming();
    for (auto track = m_behaviour.tracks.begin(); respected && track != m_behaviour.tracks.end(); ++track)
        respected = respectsAction(track->first);
    for (int i = 0; respected && i < count(background.intervals); ++i)
        respected = respectsInterval(i, fair);
    for (int i = 0; respected && i < count(m_movedCounters); ++i)
        respected = respectsCounter(m_movedCounters[i]);
    for (int i = 0; respected && i < count(background.sequences); ++i)
        respected = respectsSequence(i, fair);
    for (int i = 0; respected && i < count(background.exclusions); ++i)
        respected = respectsExclusion(i);
    return respected;
}

} // namespace fl
