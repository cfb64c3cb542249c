// Formulas in the few operators that all of FL reduces to, as shared nodes.

#pragma once

#include "model/syntax/regulation.h"

#include <QHash>
#include <QVarLengthArray>

#include <array>
#include <memory>
#include <span>

namespace fl {

using FormulaId = int;

enum class Op : std::uint8_t {
    True,
    Finished,
    Amount, ///< The action has just finished, with such an amount.
    Happening,
    Occurred,
    Output,
    Open,
    CompareNumber,
    CompareCounter,
    Fact,
    Not,
    And,
    Given, ///< Its operand, with a `Mark`. Only in shapes: see shape.h.
    Until,
    Next, ///< Not in FL: the analysis uses it in questions of its own.
    Within,
    Since, ///< The second operand held at an earlier moment, and the first from that one to the last.
    Lately,
    Ago,
    Often, ///< The operand held at `value` or more earlier moments, all less than the term ago.
    Due    ///< The first moment after the term, counted from the first failure since the last such moment.
};

/// What a part of a rule is to that rule.
enum class Mark : std::uint8_t {
    Occasion,     ///< It stands left of `->`.
    Circumstance, ///< An exemption, an exception or a window: the rule neither demands nor forbids its acts.
    Settled       ///< It is about other rules, so no act that is only supposed changes it.
};

struct Formula {
    Op op = Op::True;
    Comparison comparison = Comparison::Equal;
    /// Whether it, or a part of it: speaks of other moments; has a term; has a term or looks back; is marked.
    bool temporal = false;
    bool timed = false;
    bool clocked = false;
    bool marked = false;
    /// How many nodes it has as a tree, up to 255.
    std::uint8_t size = 1;
    /// The action, interval, counter or fact of an atom.
    int element = none;
    /// The output value, the number, the other counter, the mark or the times. 1 in the `Within` of a `for`.
    int value = 0;
    /// They stay where they are for as long as the store lives.
    std::span<const FormulaId> operands{};
    /// The term. Between two counters, what is added to the first.
    Grains term = 0;
    Digest digest = 0;

    /// Whether a pass over it is quicker with no note of the parts that are done.
    bool isSmall() const { return size <= 32; }

    bool isAtom() const { return op > Op::True && op < Op::Not; }
    bool isAct() const { return op == Op::Finished || op == Op::Amount; }
    bool isOfAction() const { return op >= Op::Finished && op <= Op::Output; }
};

/// Temporal formulas over the elements of a background. Each distinct formula is stored once, so
/// equal formulas have equal ids and a pass over one costs its distinct nodes. Constants are folded.
/// Reading is safe from many threads while nothing is being added.
class Formulas
{
public:
    static constexpr FormulaId truth = 0;
    static constexpr FormulaId falsity = 1;

    Formulas();

    const Formula &operator[](FormulaId id) const { return m_nodes[id]; }
    int size() const { return count(m_nodes); }
    void reserve(int nodes);

    /// `name` is the digest of the element's name, and of the value's where it has one.
    FormulaId atom(Op op, int element, Digest name, int value = 0, Comparison comparison = Comparison::Equal);
    FormulaId compareCounters(int left, Digest leftName, Grains added, Comparison comparison, int right,
                              Digest rightName);
    FormulaId negation(FormulaId formula);
    FormulaId all(std::span<const FormulaId> formulas);
    FormulaId all(std::initializer_list<FormulaId> formulas) { return all(std::span(formulas)); }
    FormulaId any(std::span<const FormulaId> formulas);
    FormulaId any(std::initializer_list<FormulaId> formulas) { return any(std::span(formulas)); }
    FormulaId implies(FormulaId condition, FormulaId consequence);
    FormulaId iff(FormulaId left, FormulaId right);
    FormulaId until(FormulaId holding, FormulaId goal);
    FormulaId weakUntil(FormulaId holding, FormulaId goal);
    FormulaId eventually(FormulaId formula);
    FormulaId always(FormulaId formula);
    FormulaId next(FormulaId formula);
    /// These two give shapes.
    FormulaId within(FormulaId open, FormulaId formula);
    FormulaId throughout(FormulaId open, FormulaId formula);
    FormulaId withinTerm(Grains term, FormulaId formula);
    FormulaId forTerm(Grains term, FormulaId formula);
    FormulaId lately(Grains term, FormulaId formula);
    FormulaId ago(Grains term, FormulaId formula);
    FormulaId often(int times, Grains term, FormulaId formula);
    FormulaId due(Grains term, FormulaId failure);
    FormulaId since(FormulaId holding, FormulaId start);
    /// It held at the moment before.
    FormulaId previously(FormulaId formula) { return since(formula, formula); }
    FormulaId given(Mark mark, FormulaId formula);
    /// The same operator on other operands.
    FormulaId withOperands(FormulaId formula, std::span<const FormulaId> operands);
    /// The same operator on what `change` makes of each operand.
    template <typename Change>
    FormulaId withEachOperand(FormulaId formula, Change change)
    {
        const std::span<const FormulaId> before = m_nodes[formula].operands;
        QVarLengthArray<FormulaId, 8> operands;
        for (const FormulaId operand : before)
            operands.append(change(operand));
        return withOperands(formula, operands);
    }
    /// A shape without its marks.
    FormulaId plain(FormulaId shape);

    /// The distinct atoms of a formula, in the order they are met.
    std::vector<FormulaId> atomsOf(FormulaId formula) const;
    /// The distinct operands of nested conjunctions; the formula itself if it is no conjunction.
    std::vector<FormulaId> conjunctsOf(FormulaId formula) const;

private:
    /// What has been made of a node. A new formula mostly has an operand that is new too, so it is looked for
    /// there, and the index is spared.
    struct Made {
        FormulaId negation = none;
        FormulaId plain = none;
        /// The first formulas of which it is the latest operand.
        std::array<FormulaId, 2> users{none, none};
    };

    FormulaId intern(Formula node, std::initializer_list<FormulaId> operands);
    FormulaId intern(Formula node);
    FormulaId add(Formula node);
    FormulaId termed(Op op, Grains term, FormulaId operand, int value = 0);
    template <typename Descend>
    std::vector<FormulaId> leavesOf(FormulaId formula, Descend descend) const;

    std::vector<Formula> m_nodes;
    std::vector<Made> m_made;
    /// The operands. Copies of the store share these blocks, and add only to one that is theirs alone.
    std::vector<std::shared_ptr<std::vector<FormulaId>>> m_blocks;
    /// The commonest atoms, by action and by interval.
    std::vector<FormulaId> m_finished;
    std::vector<FormulaId> m_open;
    /// The other nodes that no `Made` names: by digest, or if that is taken by the next free number.
    QHash<Digest, FormulaId> m_index;
};

bool compare(std::int64_t left, Comparison comparison, std::int64_t right);

} // namespace fl
