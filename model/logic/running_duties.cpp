// Walks down a rule's formula, and carries along the condition under which the part at hand binds. An
// operator such as `[]_I` extends that condition to the later moments that it covers.

#include "model/logic/running_duties.h"

#include "model/logic/shape.h"

namespace fl {

namespace {

class Walk
{
protected:
    explicit Walk(Formulas &formulas) : m_formulas(formulas) {}

    /// Shared macros can make the paths through a rule exponentially many.
    void step()
    {
        constexpr int mostSteps = 100000;
        if (++m_steps > mostSteps)
            throw TooLarge{};
    }

    FormulaId signedAs(FormulaId formula, bool positive)
    {
        return positive ? formula : m_formulas.negation(formula);
    }

    /// From each moment of `start` on, up to the first at which `holding` fails, that one included.
    FormulaId from(FormulaId start, FormulaId holding)
    {
        return m_formulas.any({start, m_formulas.since(m_formulas.plain(holding), start)});
    }

    /// When the negated `until` or `within` binds, if it is imposed at the moments of `start`.
    FormulaId maintained(const Formula &node, FormulaId start)
    {
        return node.op == Op::Within ? m_formulas.lately(node.term, start) : from(start, node.operands[0]);
    }

    /// The marked operands of a conjunction, and the others.
    std::pair<std::vector<FormulaId>, std::vector<FormulaId>> sidesOf(const Formula &conjunction) const
    {
        std::pair<std::vector<FormulaId>, std::vector<FormulaId>> sides;
        for (const FormulaId operand : conjunction.operands)
            (m_formulas[operand].op == Op::Given ? sides.first : sides.second).push_back(operand);
        return sides;
    }

    Formulas &m_formulas;

private:
    int m_steps = 0;
};

class DemandWalk : Walk
{
public:
    explicit DemandWalk(Formulas &formulas) : Walk(formulas) {}

    /// With `onlyLasting`, what the part asks at the moments of `guard` is known already.
    void walk(FormulaId part, bool positive, FormulaId guard, bool onlyLasting)
    {
        step();
        const Formula node = m_formulas[part];
        if (node.op == Op::Not) {
            walk(node.operands[0], !positive, guard, onlyLasting);
        } else if (node.op == Op::And && positive) {
            for (const FormulaId operand : node.operands)
                walk(operand, true, guard, onlyLasting);
        } else if (const auto [marked, others] = sidesOf(node); node.op == Op::And && others.size() == 1) {
            walk(others[0], false, m_formulas.all({guard, m_formulas.all(marked)}), onlyLasting);
        } else {
            const FormulaId demand =
                onlyLasting ? Formulas::truth : m_formulas.implies(guard, present(part, positive));
            if (demand != Formulas::truth && !contains(demands, demand))
                demands.push_back(demand);
            if (node.temporal)
                lasting(node, positive, m_formulas.plain(guard));
        }
    }

    std::vector<FormulaId> demands;

private:
    FormulaId settled(FormulaId formula) { return m_formulas.given(Mark::Settled, formula); }
    FormulaId notYet(FormulaId goal)
    {
        return m_formulas.given(Mark::Circumstance, m_formulas.negation(goal));
    }

    void lasting(const Formula &node, bool positive, FormulaId start)
    {
        if (node.op == Op::And) {
            // One side of a disjunction binds where the others fail.
            for (const FormulaId operand : node.operands) {
                if (!m_formulas[operand].temporal)
                    continue;
                std::vector<FormulaId> others(node.operands.begin(), node.operands.end());
                std::erase(others, operand);
                walk(operand, false, m_formulas.all({start, m_formulas.all(others)}), true);
            }
        } else if (!positive && (node.op == Op::Until || node.op == Op::Within)) {
            walk(node.operands.back(), false, settled(maintained(node, start)), false);
        } else if (node.op == Op::Until && !isWindowed(m_formulas, node)) {
            const FormulaId waiting = notYet(node.operands[1]);
            walk(node.operands[0], true, m_formulas.all({settled(from(start, waiting)), waiting}), false);
        }
    }

    /// What the part asks of the moment at which it is imposed.
    FormulaId present(FormulaId part, bool positive)
    {
        step();
        const Formula node = m_formulas[part];
        if (!node.temporal || node.op == Op::Given || node.op >= Op::Since)
            return signedAs(part, positive);
        if (node.op == Op::Not)
            return present(node.operands[0], !positive);
        if (node.op == Op::And) {
            std::vector<FormulaId> parts;
            for (const FormulaId operand : node.operands)
                parts.push_back(present(operand, positive));
            return positive ? m_formulas.all(parts) : m_formulas.any(parts);
        }
        if (!positive)
            return present(node.operands.back(), false);
        return isWindowed(m_formulas, node)
                   ? Formulas::truth
                   : m_formulas.implies(notYet(node.operands[1]), present(node.operands[0], true));
    }
};

class CallWalk : Walk
{
public:
    explicit CallWalk(Formulas &formulas) : Walk(formulas) {}

    void walk(FormulaId part, bool positive, FormulaId when)
    {
        step();
        const Formula node = m_formulas[part];
        if (node.isAct() && positive) {
            calls.push_back({node.element, when});
        } else if (node.op == Op::Not) {
            walk(node.operands[0], !positive, when);
        } else if (node.op == Op::And) {
            const auto [marked, others] = sidesOf(node);
            const FormulaId narrowed =
                positive ? when : m_formulas.all({when, m_formulas.plain(m_formulas.all(marked))});
            for (const FormulaId operand : others)
                walk(operand, positive, narrowed);
        } else if (node.op == Op::Until || node.op == Op::Within) {
            const FormulaId inForce =
                positive ? from(when, m_formulas.negation(node.operands.back())) : maintained(node, when);
            walk(node.operands.back(), positive, inForce);
            if (positive && node.op == Op::Until)
                walk(node.operands[0], true, inForce);
        }
    }

    std::vector<Call> calls;
};

} // namespace

std::vector<FormulaId> presentDemands(Formulas &formulas, const RuleInstance &instance)
{
    DemandWalk walk(formulas);
    if (!instance.once) {
        walk.walk(instance.demandShape, true, Formulas::truth, false);
        walk.walk(instance.reparationShape, true, formulas.given(Mark::Settled, instance.breach), false);
    }
    walk.walk(instance.meanwhile, true, Formulas::truth, false);
    return std::move(walk.demands);
}

std::vector<Call> callsOf(Formulas &formulas, const RuleInstance &instance)
{
    CallWalk walk(formulas);
    const FormulaId binding =
        instance.once ? formulas.negation(formulas.since(Formulas::truth, instance.demand)) : Formulas::truth;
    walk.walk(instance.demandShape, true, binding);
    walk.walk(instance.reparationShape, true, instance.breach);
    return std::move(walk.calls);
}

std::vector<Call> callsOfPermission(Theory &theory, FormulaId use)
{
    Formulas &formulas = theory.formulas;
    // An action that is really done with an amount that does not fit is no use of the permission.
    const FormulaId usable = withActs(formulas, use, true, [&](FormulaId act) {
        return formulas[act].op == Op::Finished
                   ? Formulas::truth
                   : formulas.implies(theory.finished(formulas[act].element), act);
    });
    const FormulaId when = formulas.plain(usable);
    std::vector<Call> calls;
    for (const FormulaId act : actsOf(formulas, use, true))
        calls.push_back({formulas[act].element, when});
    return calls;
}

} // namespace fl
