// Duties that cannot be party to a clash. A clash is possible without either of its two rules. So it takes no
// rule that any behaviour can be made to obey, just by doing more of an act that nothing minds, or none of
// one that nothing needs. The rules that do mind or need it may be obeyed in the same way, and so on.

#pragma once

#include "model/logic/theory.h"

#include <map>

namespace fl {

class Harmless
{
public:
    /// Of every rule of the theory, in force or not.
    explicit Harmless(const Theory &theory);

    /// The only rules with whose duties it can clash, in a situation that is made of triggers, windows and
    /// `oneCaseAtATime`. Mostly none. Nothing if it can clash with any.
    std::optional<std::vector<int>> partnersOf(int instance, int duty);
    /// The rules that make no difference to whether such a situation of the `concerned` rules can come about,
    /// whichever others are in force.
    std::vector<bool> bystandersOf(const std::vector<bool> &concerned);

private:
    struct Users {
        /// The rules that fewer of its finishes could break, and those that more could. `none` stands for the
        /// background.
        std::vector<int> needing{};
        std::vector<int> minding{};
        /// The rules with the action in a trigger.
        std::vector<int> triggered{};
    };

    /// For each action: the interval as which it is to be done each time that it closes, or `often`, or
    /// `never`.
    using Treatment = std::map<int, int>;

    struct Remedy {
        Treatment treatment{};
        std::vector<int> partners{};
    };

    void note(FormulaId formula, int clause, bool bothWays);
    bool canBeKept(int clause, bool strict, Treatment &treatment) const;
    bool canBeMade(FormulaId formula, bool positive, int clause, Treatment &treatment, int &budget) const;
    bool canBring(FormulaId goal, bool positive, int clause, int when, Treatment &treatment) const;
    bool isMetAsItCloses(const Formula &both, int clause, Treatment &treatment) const;
    const std::optional<Remedy> &remedyOf(int clause, bool strict);

    const Theory &m_theory;
    const Formulas &m_formulas;
    std::vector<Users> m_users;
    std::map<std::pair<int, bool>, std::optional<Remedy>> m_remedies;
};

} // namespace fl
