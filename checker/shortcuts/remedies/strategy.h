// Ways to make a rule hold whatever else happens, by choosing anew when some actions are done.

#pragma once

#include "checker/shortcuts/remedies/action_uses.h"

#include <functional>

namespace fl {

/// What becomes of some copies of a declared action.
struct Treatment {
    enum class Kind : std::uint8_t {
        Often,     ///< It keeps its finishes, and gets as many more as fit.
        Never,     ///< It loses them all.
        AtClosing, ///< It is done just as the window of one rule closes, or often if that stays open.
        Steered,   ///< It is done whenever the rules that contest it allow.
        Timely     ///< Each copy is done just in time for its timetable, and at no other time.
    };

    int declaration = none;
    Kind kind = Kind::Often;
    /// Whose window it is.
    int rule = none;

    bool operator==(const Treatment &) const = default;
};

using Treatments = std::vector<Treatment>;

/// Which side of a rule is tried first: what it asks for, or what sets it off.
enum class Approach : std::uint8_t { Obey, Avoid };

/// Treatments, none of them steered or timely, that keep every instance of the rule. Each of them `fits`.
std::optional<Treatments> treatmentsFor(const Theory &theory, const ActionUses &uses, int clause, bool strict,
                                        Approach approach,
                                        const std::function<bool(const Treatment &)> &fits);

} // namespace fl
