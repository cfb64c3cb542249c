// Parts the words around a verb into conditions, exceptions, terms and the like, by how each opens.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// Where the first of them begins. A comma or a relative clause ends an act too.
int endOfAct(const Tokens &tokens, Range range);

/// They cover all the words of the range, but for marks and conjunctions between them.
std::vector<Adjunct> adjunctsIn(const Tokens &tokens, Range range);

bool opensAdjunct(const Tokens &tokens, int at);

} // namespace fl::reading
