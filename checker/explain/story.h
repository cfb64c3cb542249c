// One story with an ending for each way out. The window, the terminal and the PDF all tell it from here.

#pragma once

#include "checker/explain/narration.h"

namespace fl {

struct Story {
    /// They have the same rows in the same order.
    std::vector<Timeline> endings{};
};

/// Each piece of evidence gives an ending. The events with which they all begin are told once.
Story weave(const Theory &theory, const std::vector<Evidence> &evidence);

/// The beginning of a story, or one of its endings.
struct StoryPart {
    QString heading{};
    /// The beginning is that of ending 0.
    int ending = 0;
    /// Each ending is numbered on from the beginning.
    int firstNumber = 1;
    std::vector<Event> events{};
    /// What then goes on for ever. Mostly empty.
    QString closing{};
};

/// `events` are those of each ending, as `narrate` gives them.
std::vector<StoryPart> partsOf(const QStringList &captions, const std::vector<std::vector<Event>> &events);
std::vector<StoryPart> partsOf(const Theory &theory, const Story &story);

} // namespace fl
