// Makes evidence as short as it can be.

#pragma once

#include "checker/results/report.h"
#include "model/behaviour/replay.h"

namespace fl {

/// The evidence's own behaviour without the events that play no part and the moments that add
/// nothing. Each cut is kept only if what is left still replays.
Behaviour shortened(const Theory &theory, const Evidence &evidence);

/// Whether a behaviour can stand in for the evidence's own.
bool stillShows(const Evidence &evidence, Replay &replay);

/// How much there is to read. What goes on for ever, the calendar apart, counts most.
struct Weight {
    int forEver = 0;
    int acts = 0;

    bool operator<(const Weight &other) const
    {
        return std::pair(forEver, acts) < std::pair(other.forEver, other.acts);
    }
};
Weight weightOf(const Theory &theory, const Behaviour &behaviour);

} // namespace fl
