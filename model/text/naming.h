// Calls a provision what its own document calls it: "Section 5.5(b)", "cláusula OCTAVA", "artículo 1.3.c)".

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// From the draft's `provisions are called`, and from the citations that have been resolved.
CitingStyle styleOf(const Regulation &regulation, const LegalText &text);

struct ProvisionName {
    /// "Section". Empty if the document has no word for it, and "article" or "chapter" must do.
    QString word{};
    /// "5.5(b)"
    QString number{};
    bool isChapter = false;
    /// The chapter or the annex to name with it, where others have the same number. Otherwise `none`.
    int within = none;
};

/// That of the whole has neither a word nor a number.
ProvisionName nameOf(const LegalText &text, int provision);

} // namespace fl
