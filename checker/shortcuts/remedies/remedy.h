// A remedy treats the actions of one rule, then those of the rules that this upsets, and so on. It makes any
// behaviour obey the rule, and leaves the rest of the behaviour as it is.

#pragma once

#include "checker/shortcuts/remedies/strategy.h"
#include "checker/shortcuts/remedies/timetable.h"

namespace fl {

struct Remedy {
    Treatments treatments{};
    /// The rules that it has to keep.
    std::vector<int> upset{};
    /// The other rules whose situations speak of a treated action. Sorted.
    std::vector<int> partners{};
};

class RemedyFinder
{
public:
    /// Whether the contested action can be steered so that all the rules of its contest hold.
    using Steering = std::function<bool(ActionUses &uses, int declaration)>;

    RemedyFinder(const Theory &theory, ActionUses &uses, Steering canSteer);

    std::optional<Remedy> find(int clause, bool strict);
    /// The one that the rule is part of, or null.
    const Timetable *timetableWith(int clause);
    /// For the strict form of a rule with a timetable, in a behaviour where its occasion has this pace. It
    /// does every act just in time that can be.
    std::optional<Remedy> findTimely(int clause, Pace ofOccasion);

private:
    /// What the remedy that is being found does with a declared action.
    struct State {
        Treatment treatment{};
        Pace pace{};
        /// A timetable goes by it, so it must stay as it is now.
        bool isRead = false;
    };

    std::optional<Remedy> keepAll(int clause, const std::function<bool(int rule)> &keep);
    bool isKeptAlready(int rule, bool strict, const Treatments &usual) const;
    bool keepWhateverHappens(int rule, bool strict);
    bool keepInTime(int rule);
    std::optional<Treatments> stepFor(int clause, bool strict,
                                      const std::function<bool(const Treatment &)> &fits);
    bool fits(const Treatment &wanted) const;
    void apply(const Treatment &treatment);
    void upset(int rule);

    const Theory &m_theory;
    ActionUses &m_uses;
    Steering m_canSteer;
    /// By rule and form. A step is what keeps one rule, with nothing treated yet.
    std::vector<std::optional<std::optional<Treatments>>> m_steps;
    /// By declared action.
    std::vector<std::optional<std::optional<Timetable>>> m_timetables;

    Remedy m_remedy;
    bool m_dropsActs = false;
    std::vector<State> m_states;
    /// The declared actions that are read.
    std::vector<int> m_read;
    std::vector<bool> m_isUpset;
};

/// A number for each rule and form.
constexpr int remedyKey(int clause, bool strict)
{
    return 2 * clause + int(strict);
}

} // namespace fl
