// What a finding takes for granted, and the edit that records the lawyer's yes or no to it.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl {

/// The unreviewed links that join two sentences. They stand or fall together.
struct Assumed {
    /// The first is the one to ask about.
    std::vector<int> links{};
    /// For each side of that link: a clause that names it. Either may be `none`.
    std::array<int, 2> clauses{none, none};
    /// From 0 to 100.
    int safety = 100;
    /// The lawyer has said yes.
    bool isConfirmed = false;
};

/// What joins these clauses, the least safe first.
std::vector<Assumed> assumedBetween(const Regulation &regulation, const std::vector<int> &clauses);

/// 1 if nothing is assumed, or all of it is confirmed. Each further guess lowers it.
double safetyOf(const std::vector<Assumed> &assumed);

/// A no also takes the links out.
std::vector<Splice> editForAnswer(const Regulation &regulation, const Assumed &assumed, bool isYes);
/// Stores, unasked, that two sentences speak of one thing.
Splice editForYesAbout(const Regulation &regulation, int one, int other);

} // namespace fl
