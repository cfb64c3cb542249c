// Evidence made ready to show, with only the rows that matter.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// How a timeline is told as one ending of a story.
struct Telling {
    /// Its point is made by this moment, and the rest goes untold. `none` if what goes on for ever is the
    /// point.
    int lastMoment = none;
    /// So many events are the same in every ending. The next may begin the same too, with these words.
    int sharedEvents = 0;
    QStringList sharedWords{};
    /// Time passes in some ending.
    bool dated = false;
};

/// Evidence made ready to show, and replayed once more.
struct Timeline {
    QString caption{};
    /// A behaviour of the whole regulation, unrolled so that Replay leaves it as it is.
    Behaviour behaviour{};
    /// The elements that matter to what it shows, by index into the background.
    std::vector<int> actions{};
    std::vector<int> intervals{};
    std::vector<int> counters{};
    std::vector<int> facts{};
    /// The instances of the rules concerned that have a part in it.
    std::vector<int> instances{};
    std::vector<ShownBar> bars{};
    /// A time that the user has waited for. It is an event even if nothing happens then.
    Grains awaited = none;
    Telling telling{};
};

/// Shows the evidence as it is. A `Storyteller` makes it short first.
Timeline makeTimeline(const Theory &theory, const Evidence &evidence);

/// The words with their agent: "pay the rent (the tenant)".
QString actionLabel(const Theory &theory, int action);
QString intervalLabel(const Theory &theory, int interval);
QString counterLabel(const Theory &theory, int counter);

/// "high", "18", "yes"
QString factValueName(const Theory &theory, int fact, int value);

} // namespace fl
