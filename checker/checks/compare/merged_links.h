// Gives the names that only the earlier draft has their links, in two drafts laid together. Between names
// that both have, the later draft's links count, as its declarations do.

#pragma once

#include "checker/checks/compare/matching.h"

namespace fl {

/// `all` has the declarations of both drafts, and the links of the later one.
void mergeLinks(const Regulation &earlier, const Matching &matching, Regulation &all);

} // namespace fl
