// A draft as a new review of its legal text would have it: read anew, with none of its FL.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// `answers` are statements to read it with. If there are any `only`, the text of other headings is left
/// out, though they can still be cited. The result opens with a heading for the whole regulation.
Regulation readAfresh(const Regulation &draft, const QStringList &answers, const std::vector<int> &only = {});

} // namespace fl
