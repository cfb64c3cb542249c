// Formulas in the few operators that all of FL reduces to, as shared nodes.

#pragma once

#include "model/syntax/regulation.h"

#include <QHash>

namespace fl {

using FormulaId = int;

enum class Op : std::uint8_t {
    True,
    Finished,
    Happening,
    Occurred,
    Output,
    Open,
    CompareNumber,
    CompareCounter,
    Not,
    And,
    Until,
    Next ///< Not in FL: the analysis uses it in questions of its own.
};

struct Formula {
    Op op = Op::True;
    Comparison comparison = Comparison::Equal;
    /// The action, interval or counter of an atom.
    int element = none;
    /// The output value, the number or the other counter.
    int value = 0;
    std::vector<FormulaId> operands{};
    bool temporal = false;
    Digest digest = 0;

    bool isAtom() const { return op > Op::True && op < Op::Not; }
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

    /// `name` is the digest of the element's name, and of the value's where it has one.
    FormulaId atom(Op op, int element, Digest name, int value = 0, Comparison comparison = Comparison::Equal);
    FormulaId negation(FormulaId formula);
    FormulaId all(const std::vector<FormulaId> &formulas);
    FormulaId any(std::vector<FormulaId> formulas);
    FormulaId implies(FormulaId condition, FormulaId consequence);
    FormulaId iff(FormulaId left, FormulaId right);
    FormulaId until(FormulaId holding, FormulaId goal);
    FormulaId weakUntil(FormulaId holding, FormulaId goal);
    FormulaId eventually(FormulaId formula);
    FormulaId always(FormulaId formula);
    FormulaId next(FormulaId formula);
    FormulaId within(FormulaId open, FormulaId formula);
    FormulaId throughout(FormulaId open, FormulaId formula);

    /// The distinct atoms of a formula, in the order they are met.
    std::vector<FormulaId> atomsOf(FormulaId formula) const;
    /// The distinct operands of nested conjunctions; the formula itself if it is no conjunction.
    std::vector<FormulaId> conjunctsOf(FormulaId formula) const;

private:
    FormulaId intern(Formula node);
    template <typename Descend>
    std::vector<FormulaId> leavesOf(FormulaId formula, Descend descend) const;

    std::vector<Formula> m_nodes;
    QMultiHash<Digest, FormulaId> m_index;
};

bool compare(int left, Comparison comparison, int right);

} // namespace fl
