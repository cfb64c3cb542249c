// Splits a rule into duties, each with its trigger.

#pragma once

#include "model/logic/grounder.h"
#include <functional>

namespace fl {

/// What priority and exemptions make of the shape of a duty's content. They may narrow its trigger too.
using ContentChange = std::function<FormulaId(Duty &duty)>;

/// Adds the duties of `demand`, splitting it by its written shape. `seed` holds the trigger so far and
/// says whether this is a reparation. Returns false if shared macros make the duties too many to list.
bool splitIntoDuties(Grounder &grounder, Written demand, const Bindings &bindings, const Duty &seed,
                     const ContentChange &change, std::vector<Duty> &duties);

} // namespace fl
