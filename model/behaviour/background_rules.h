// Tests whether a replayed behaviour respects the background: the life cycle of each action, and its scope,
// intervals, counters and other declarations.

#pragma once

#include "model/behaviour/replay.h"

namespace fl {

/// With `fair` false, what can be put off for ever is not demanded, which judges the beginning of a
/// behaviour.
bool respectsBackground(Replay &replay, bool fair = true);

bool respectsAction(Replay &replay, int action);
bool respectsInterval(Replay &replay, int interval, bool fair = true);
bool respectsCounter(const Replay &replay, int counter);
bool respectsFact(Replay &replay, int fact, bool fair = true);
bool respectsSequence(const Replay &replay, int sequence, bool fair = true);
bool respectsExclusion(Replay &replay, int exclusion);
bool respectsTiming(const Replay &replay);

} // namespace fl
