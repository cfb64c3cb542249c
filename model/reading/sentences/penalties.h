// Tells a penalty from a rule of its own, and finds the rule that it belongs to.

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

/// Takes "Otherwise", or "In case of breach", off the front of a sentence.
bool takeBreach(Passage &passage, Range &front);
/// What follows "is liable to": "a fine of $100".
Deed penaltyOf(Passage &passage, Range range, const Party &party);

struct Breach {
    /// The sentence says that the rule before it is breached, or those of `articles`.
    bool said = false;
    CitedList articles{};
    /// The rule of this article, if it is not the last.
    int rule = none;

    /// Takes "if it fails to do so" out of `front`, or "who does so" out of `relative`.
    void take(Passage &passage, Range &front, Range &relative, const Meaning &meaning, const Party &party);
    /// Whether `norm` is a penalty. It then becomes the reparation of its rule.
    bool attach(Norm norm, Meaning &meaning) const;

private:
    bool describes(Passage &passage, Range range, const Meaning &meaning, const Party &party);
};

} // namespace fl
