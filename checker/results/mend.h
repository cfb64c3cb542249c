// An edit that removes a finding, as a plain value.

#pragma once

#include "model/document/splice.h"

#include <map>

namespace fl {

struct Mend {
    enum class Kind { Slip, Term, Amount, Priority, Exemption };

    Kind kind = Kind::Slip;
    /// "Article 4 prevails over article 3."
    QString change{};
    /// "Notwithstanding article 3, …", in the draft's language.
    QString wording{};
    /// Of the FL alone, and of the FL and the legal text. The second is empty outside an article. Each splice
    /// applies to the text that the one before it leaves.
    std::vector<Splice> edit{};
    std::vector<Splice> editWithText{};
};

/// By the index of a finding. One that is not here has not been worked out.
using Mends = std::map<int, std::vector<Mend>>;

} // namespace fl
