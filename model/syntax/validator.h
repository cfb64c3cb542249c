// The last pass over a regulation: the checks that need to know what each macro stands for.

#pragma once

#include "model/syntax/symbols.h"

namespace fl {

/// Checks what depends on looking through macros: that none refers to itself, that nesting stays
/// within its limits, that conditions on one moment have no temporal operator, and that every
/// personal thing has an agent. A use of a macro that cannot be written out becomes Unresolved.
void validateFormulas(Regulation &regulation, Symbols &symbols);

} // namespace fl
