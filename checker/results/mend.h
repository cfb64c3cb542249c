// An edit that removes a finding, as a plain value.

#pragma once

#include "model/document/splice.h"
#include "model/ids.h"

#include <map>
#include <optional>

namespace fl {

struct Mend {
    enum class Kind { Slip, Term, Amount, Priority, Exemption, Removal };

    Kind kind = Kind::Slip;
    /// "Article 4 prevails over article 3."
    QString change{};
    /// "Notwithstanding article 3, …", in the draft's language. For a removal, the words that go. Empty
    /// if no wording was found that does the work.
    QString wording{};
    /// Of the FL. Each splice applies to the text that the one before it leaves.
    std::vector<Splice> edit{};
    /// Of the legal text, before that edit. Nothing where there is no telling which words to change.
    std::optional<Splice> ofText{};
};

/// One edit to one clause that clears several findings.
struct CommonMend {
    Mend mend{};
    int clause = none;
    /// Their indices in the report. The first stands for the others, which are folded under it.
    std::vector<int> findings{};
};

/// By the index of a finding. One that is not here has not been worked out.
using Mends = std::map<int, std::vector<Mend>>;

} // namespace fl
