// Replaces each atom by its value after the action's effects. What speaks of other moments stays as it is.

#include "model/logic/supposition.h"

#include "model/logic/shape.h"

namespace fl {

namespace {

FormulaId constant(bool value)
{
    return value ? Formulas::truth : Formulas::falsity;
}

} // namespace

Supposition::Supposition(Theory &theory, int action, int amount, int output,
                         const std::vector<FormulaId> &exclusions)
    : m_theory(theory), m_formulas(theory.formulas), m_action(action), m_amount(amount), m_output(output),
      m_exclusions(exclusions)
{
}

FormulaId Supposition::of(FormulaId formula)
{
    return rewritten(m_formulas, formula, [this](FormulaId part, bool) -> std::optional<FormulaId> {
        const Formula node = m_formulas[part];
        if (node.isAtom())
            return ofAtom(part);
        if (node.op == Op::Lately) {
            const FormulaId now = of(node.operands[0]);
            return now == node.operands[0] ? part : m_formulas.any({now, part});
        }
        const bool stays =
            node.op >= Op::Until || (node.op == Op::Given && node.value == static_cast<int>(Mark::Settled));
        return stays ? std::optional(part) : std::nullopt;
    });
}

FormulaId Supposition::excludes(int other)
{
    std::vector<FormulaId> cases;
    for (const FormulaId together : m_exclusions) {
        const auto withOther = [&](bool finishes) {
            return rewritten(m_formulas, together, [&](FormulaId part, bool) -> std::optional<FormulaId> {
                const Formula node = m_formulas[part];
                if (node.isAct() && node.element != m_action)
                    return constant(finishes && node.element == other && node.op == Op::Finished);
                return node.isAtom() ? std::optional(ofAtom(part)) : std::nullopt;
            });
        };
        const FormulaId with = withOther(true);
        if (const FormulaId without = withOther(false); with != without)
            cases.push_back(m_formulas.all({with, m_formulas.negation(without)}));
    }
    return m_formulas.any(cases);
}

FormulaId Supposition::ofAtom(FormulaId id)
{
    const Formula atom = m_formulas[id];
    if (atom.op == Op::Open)
        return ofInterval(id);
    if (atom.op == Op::CompareNumber || atom.op == Op::CompareCounter)
        return ofComparison(atom);
    if (!atom.isOfAction())
        return id;
    if (atom.element != m_action)
        return atom.isAct() ? m_formulas.all({id, m_formulas.negation(excludes(atom.element))}) : id;
    if (atom.op == Op::Amount)
        return constant(compare(m_amount, atom.comparison, atom.value));
    return constant(atom.op == Op::Output ? atom.value == m_output : atom.op != Op::Happening);
}

FormulaId Supposition::ofInterval(FormulaId open)
{
    const Interval &interval = m_theory.background.intervals[m_formulas[open].element];
    const bool opens = std::ranges::binary_search(interval.openers, m_action);
    if (opens != std::ranges::binary_search(interval.closers, m_action))
        return constant(opens);
    return opens ? m_formulas.iff(open, m_theory.finished(m_action)) : open;
}

std::vector<Supposition::Value> Supposition::valuesOf(int index)
{
    const Counter &counter = m_theory.background.counters[index];
    if (!contains(m_theory.background.actions[m_action].counters, index))
        return {{Formulas::truth, index}};
    std::vector<Value> values;
    // If it really finishes now, with another amount, the counter has moved already.
    FormulaId still = m_formulas.negation(m_theory.finished(m_action));
    for (auto effect = counter.effects.rbegin(); effect != counter.effects.rend(); ++effect) {
        if (effect->action != m_action)
            continue;
        const FormulaId when = m_formulas.all({still, effect->guard});
        still = m_formulas.all({still, m_formulas.negation(effect->guard)});
        const int bound = effect->sets         ? effect->amount
                          : effect->amount > 0 ? counter.maximum
                                               : counter.minimum;
        const FormulaId room =
            effect->sets ? Formulas::falsity
                         : compared({when, index, effect->amount},
                                    effect->amount > 0 ? Comparison::LessEqual : Comparison::GreaterEqual,
                                    {when, none, bound});
        values.push_back({m_formulas.all({when, room}), index, effect->amount});
        values.push_back({m_formulas.all({when, m_formulas.negation(room)}), none, bound});
    }
    values.push_back({m_formulas.any({still, m_theory.finished(m_action)}), index});
    return values;
}

FormulaId Supposition::compared(const Value &left, Comparison comparison, const Value &right)
{
    const std::vector<Counter> &counters = m_theory.background.counters;
    if (left.counter == none)
        return right.counter == none ? constant(compare(left.offset, comparison, right.offset))
                                     : compared(right, mirrored(comparison), left);
    if (right.counter == none)
        return m_formulas.atom(Op::CompareNumber, left.counter, counters[left.counter].name,
                               right.offset - left.offset, comparison);
    return m_formulas.compareCounters(left.counter, counters[left.counter].name, left.offset - right.offset,
                                      comparison, right.counter, counters[right.counter].name);
}

FormulaId Supposition::ofComparison(const Formula &atom)
{
    const std::vector<Value> rights = atom.op == Op::CompareCounter
                                          ? valuesOf(atom.value)
                                          : std::vector<Value>{{Formulas::truth, none, atom.value}};
    std::vector<FormulaId> cases;
    for (Value left : valuesOf(atom.element)) {
        left.offset += static_cast<int>(atom.term);
        for (const Value &right : rights)
            cases.push_back(m_formulas.all({left.when, right.when, compared(left, atom.comparison, right)}));
    }
    return m_formulas.any(cases);
}

} // namespace fl
