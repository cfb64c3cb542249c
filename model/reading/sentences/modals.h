// Finds the words that make a sentence a norm: "shall not", "is entitled to", "queda prohibido".

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

struct Modal {
    Range range{};
    Cue cue = Cue::Must;
    /// Where the verb is its own modal, as in "pagará": its infinitive. It is the last word of the range.
    QString verb{};
};

/// The first in the range. With `ofMainClause`, one inside an opening condition is passed over, and without
/// `inRelative` so is one after "which".
std::optional<Modal> findModal(const Passage &passage, Range range, bool ofMainClause,
                               bool inRelative = false);

} // namespace fl
