// A formula about one moment becomes a term once, however often it is used.

#include "checker/encoding/state_variables.h"

namespace fl {

StateVariables::StateVariables(const Theory &theory, Encoding &encoding)
    : m_theory(theory), m_encoding(encoding), m_terms(encoding.system.terms)
{
}

int StateVariables::add(VariableRole role, int origin, int minimum, int maximum, int initialMinimum,
                        int initialMaximum)
{
    const int variable = count(m_encoding.origins);
    m_encoding.origins.push_back(origin);
    m_encoding.system.variables.push_back({role, minimum, maximum, initialMinimum, initialMaximum});
    m_variables.insert(key(role, origin), variable);
    return variable;
}

void StateVariables::addMove(int variable, TermId guard, TermId value)
{
    if (guard != Terms::no)
        m_encoding.system.variables[variable].moves.push_back({guard, value});
}

void StateVariables::follow(int variable, TermId truth)
{
    addMove(variable, m_terms.negation(truth), m_terms.number(0));
    addMove(variable, truth, m_terms.number(1));
}

int StateVariables::addGuess(VariableRole role, int origin)
{
    const int variable = add(role, origin, 0, 1, 0, 1);
    addMove(variable, Terms::yes, m_terms.number(0));
    addMove(variable, Terms::yes, m_terms.number(1));
    return variable;
}

void StateVariables::require(When when, TermId term, int group)
{
    if (term != Terms::yes)
        m_encoding.system.conditions.push_back({when, term, group});
}

TermId StateVariables::comparison(TermId left, Comparison comparison, TermId right)
{
    switch (comparison) {
    case Comparison::Equal:
        return m_terms.equal(left, right);
    case Comparison::NotEqual:
        return m_terms.negation(m_terms.equal(left, right));
    case Comparison::Less:
        return m_terms.less(left, right);
    case Comparison::LessEqual:
        return m_terms.negation(m_terms.less(right, left));
    case Comparison::Greater:
        return m_terms.less(right, left);
    case Comparison::GreaterEqual:
        break;
    }
    return m_terms.negation(m_terms.less(left, right));
}

TermId StateVariables::atom(const Formula &formula)
{
    const auto counter = [this](int index) { return m_terms.now(find(VariableRole::Value, index)); };
    switch (formula.op) {
    case Op::Finished:
        return isIn(formula.element, Phase::JustHappened);
    case Op::Happening:
        return isIn(formula.element, Phase::Happening);
    case Op::Occurred:
        return occurred(formula.element);
    case Op::Output:
        return m_terms.is(find(VariableRole::Output, formula.element), formula.value + 1);
    case Op::Open:
        return isOpen(formula.element);
    case Op::CompareNumber: {
        // A number outside the range settles the comparison, and no engine has to hold it.
        const Counter &range = m_theory.background.counters[formula.element];
        if (formula.value < range.minimum || formula.value > range.maximum)
            return compare(range.minimum, formula.comparison, formula.value) ? Terms::yes : Terms::no;
        const TermId value = counter(formula.element);
        return comparison(value, formula.comparison, m_terms.number(formula.value));
    }
    case Op::CompareCounter: {
        const TermId value = counter(formula.element);
        return comparison(value, formula.comparison, counter(formula.value));
    }
    default:
        return Terms::yes;
    }
}

TermId StateVariables::holdsNow(FormulaId formula)
{
    if (const auto known = m_formulas.constFind(formula); known != m_formulas.cend())
        return *known;
    const Formula &node = m_theory.formulas[formula];
    std::vector<TermId> operands;
    operands.reserve(node.operands.size());
    for (const FormulaId operand : node.operands)
        operands.push_back(holdsNow(operand));
    const TermId term = node.op == Op::Not   ? m_terms.negation(operands[0])
                        : node.op == Op::And ? m_terms.all(operands)
                                             : atom(node);
    m_formulas.insert(formula, term);
    return term;
}

} // namespace fl
