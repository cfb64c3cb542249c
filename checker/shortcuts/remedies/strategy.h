// Simple ways to obey a rule whatever else happens, found from the rule's form. Each chooses anew when one
// action is done: "never smoke" keeps `F(Smoke & indoors)`, and "report often" keeps `O(Accident -> within 10
// days Report)`.

#pragma once

#include "checker/shortcuts/remedies/action_uses.h"

#include <functional>

namespace fl {

/// What becomes of some copies of a declared action.
struct Strategy {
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
    /// When it is done often: the amount of each new finish, to which any lower one is raised.
    int amount = 0;

    bool operator==(const Strategy &) const = default;
};

using Strategies = std::vector<Strategy>;

/// Which side of a rule is tried first: what it asks for, or what sets it off.
enum class Approach : std::uint8_t { Obey, Avoid };

/// Strategies, none of them steered or timely, that keep every instance of the rule. Each of them `fits`.
std::optional<Strategies> strategiesFor(const Theory &theory, const ActionUses &uses, int clause, bool strict,
                                        Approach approach, const std::function<bool(const Strategy &)> &fits);

} // namespace fl
