// Makes the norms of one verb of a main clause: its force, its party, its act and what stands around them.

#pragma once

#include "model/reading/cutting/clauses.h"

namespace fl::reading {

/// "May only if" is a right and a ban. Nothing if the force is in doubt.
std::vector<Norm> normsOf(const Tokens &tokens, const MainClause &clause, const VerbPhrase &phrase);

} // namespace fl::reading
