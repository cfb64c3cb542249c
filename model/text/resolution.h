// Finds the provision that a citation points to, or tells that it is another law's.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

struct Resolution {
    /// The provision, or if it is not `isFound` the nearest one around it that there is, or `none`.
    int target = none;
    bool isFound = false;
};

/// Within the document, for a citation that stands in the provision `from`.
Resolution resolve(const LegalText &text, const Citation &citation, int from);

/// Sets the outcome and the target of each of the text's own citations. One that is not found stays
/// `Unknown`.
void resolveCitations(LegalText &text);

} // namespace fl
