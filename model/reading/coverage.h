// How much of a legal text its FL speaks for: which sentences hold a norm, and which of those are encoded.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

struct Coverage {
    enum class Status : std::uint8_t { NoNorm, Unread, Unreviewed, Reviewed };

    /// For each sentence of the legal text. A lead-in has no norm of its own: each of its items has it.
    std::vector<Status> statuses{};
    /// Sentences: those that hold a norm, those of them that were read, and those of these that nobody has
    /// reviewed.
    int norms = 0;
    int read = 0;
    int unreviewed = 0;
    /// The text is in a language that is not read, so it may hold any number of norms.
    bool isForeign = false;
    /// The system lacks these dictionaries of its language.
    QStringList missingPackages{};

    bool isWhole() const { return read == norms && !isForeign; }
};

/// It is worked out when first asked for, and lasts as long as the regulation.
const Coverage &coverageOf(const Regulation &regulation);

} // namespace fl
