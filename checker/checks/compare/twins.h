// Which clause of one draft is which of the other.

#pragma once

#include "model/logic/theory.h"

namespace fl {

struct Twins {
    /// For each clause of two merged drafts: the other draft's clause that says just the same, or else that
    /// has its label; or `none`.
    std::vector<int> other{};
    std::vector<bool> unchanged{};
};

Twins twinsIn(const Theory &merged);

/// What a clause says: the formulas of its instances, or what it claims. Sorted.
std::vector<FormulaId> formulasOf(const Theory &theory, int clause);
bool holdsInEveryCase(const Regulation &regulation, int clause);

} // namespace fl
