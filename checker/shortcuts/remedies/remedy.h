// Finds a remedy for a rule: a way to change any behaviour so that it obeys the rule, and still obeys all
// that it did.
//
// It gives a strategy (strategy.h) to the actions of the rule, such as "ship often". That may upset other
// rules, such as one that demands an invoice after each shipping, so their actions get strategies too, and so
// on.

#pragma once

#include "checker/shortcuts/remedies/strategy.h"
#include "checker/shortcuts/remedies/timetable.h"

namespace fl {

struct Remedy {
    Strategies strategies{};
    /// The rules that it has to keep.
    std::vector<int> upset{};
    /// The other rules whose situations speak of an action that gets a strategy. Sorted.
    std::vector<int> partners{};
};

class RemedyFinder
{
public:
    /// Whether the contested action can be steered so that all the rules of its contest hold.
    using Steering = std::function<bool(ActionUses &uses, int declaration)>;

    RemedyFinder(const Theory &theory, ActionUses &uses, Steering canSteer);

    /// It need not keep the rules that are `leftOut`.
    std::optional<Remedy> find(int clause, bool strict, const std::vector<int> &leftOut = {});
    /// The one that the rule is part of, or null.
    const Timetable *timetableWith(int clause);
    /// For the strict form of a rule with a timetable, in a behaviour where its occasion has this spacing. It
    /// does every act just in time that can be.
    std::optional<Remedy> findTimely(int clause, Spacing ofOccasion);

private:
    /// What the remedy that is being found does with a declared action.
    struct State {
        Strategy strategy{};
        Spacing spacing{};
        /// A timetable goes by it, so it must stay as it is now.
        bool isRead = false;
    };

    std::optional<Remedy> keepAll(int clause, const std::function<bool(int rule)> &keep);
    bool isKeptAlready(int rule, bool strict, const Strategies &usual) const;
    bool keepWhateverHappens(int rule, bool strict);
    bool keepInTime(int rule);
    std::optional<Strategies> stepFor(int clause, bool strict,
                                      const std::function<bool(const Strategy &)> &fits);
    bool fits(const Strategy &wanted) const;
    void apply(const Strategy &strategy);
    void upset(int rule);

    const Theory &m_theory;
    ActionUses &m_uses;
    Steering m_canSteer;
    /// By rule and form. A step is what keeps one rule, where no action has a strategy yet.
    std::vector<std::optional<std::optional<Strategies>>> m_steps;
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
