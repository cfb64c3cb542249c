// The temporal half of the explicit search: splits a formula into what must hold now and what must hold from
// the next moment on. Terms are counted down grain by grain, so it shares no idea with the encoding's timers.

#pragma once

#include "model/logic/formula.h"

#include <functional>

namespace fl::test {

// NOLINTBEGIN(modernize-use-nullptr): it takes the 0 of a three-way comparison for a pointer
/// A formula to be made true or false. A `within` that has begun has some of its term left.
struct Item {
    FormulaId formula = none;
    bool wanted = true;
    Grains left = none;
    auto operator<=>(const Item &) const = default;
};

/// What is due from a moment on, and what each formula that looks back remembers.
struct Pending {
    std::vector<Item> items{};
    std::vector<Grains> memory{};
    auto operator<=>(const Pending &) const = default;
};

/// One way to satisfy formulas now: what it leaves for the next moment, and which `until`s it puts off.
/// A step that takes no time puts off `none`.
struct Way {
    Pending next{};
    std::vector<FormulaId> putOff{};
    auto operator<=>(const Way &) const = default;
};
// NOLINTEND(modernize-use-nullptr)

class ExplicitTableau
{
public:
    /// The fact `free` is no part of the states, and takes either value.
    ExplicitTableau(const Formulas &formulas, const std::vector<FormulaId> &roots, int free);

    const Pending &first() const { return m_first; }
    /// The atoms that `waysOf` may ask about.
    const std::vector<FormulaId> &atoms() const { return m_atoms; }
    /// `holds` judges the other atoms.
    std::vector<Way> waysOf(const Pending &pending, const std::function<bool(FormulaId)> &holds) const;

private:
    struct Moment;

    void lookBack(Moment &moment, int index, std::vector<Item> todo, const Way &way) const;
    void expand(Moment &moment, std::vector<Item> todo, Way way) const;
    void split(Moment &moment, Item item, const std::vector<Item> &todo, const Way &way) const;
    std::optional<bool> valueNow(const Moment &moment, FormulaId formula) const;
    bool holdsNow(const Moment &moment, FormulaId formula) const;

    const Formulas &m_formulas;
    int m_free;
    bool m_readsFree = false;
    bool m_timed = false;
    /// The formulas that look back, operands first.
    std::vector<FormulaId> m_past;
    std::vector<FormulaId> m_atoms;
    Pending m_first;
};

} // namespace fl::test
