// Symmetry reduction. Agents that differ only in roles that nothing mentions can be swapped in any behaviour,
// so a question about the first of them answers for the rest. Thirteen roles make 8,192 kinds of agent, but
// if the rules name two of the roles, only four kinds need asking about.

#pragma once

#include "checker/search/premises.h"

namespace fl {

/// Whether these agents are to be asked about, rather than others that are like them.
inline bool standsForItsLike(const Premises &premises, const Cast &cast)
{
    return !premises.takes(Shortcut::Symmetry) || premises.theory.precursorsOf(cast) == 0;
}

/// `others` is the number of agents that something else may have picked already.
inline bool standsForItsLike(const Premises &premises, const RuleInstance &instance, int others = 0)
{
    return !premises.takes(Shortcut::Symmetry) || instance.precursors <= others;
}

} // namespace fl
