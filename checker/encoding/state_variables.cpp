// A formula with no temporal operator is translated into an expression over the variables once, however often
// it is used.

#include "checker/encoding/state_variables.h"

namespace fl {

StateVariables::StateVariables(const Theory &theory, EncodedSlice &encoding)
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

int StateVariables::addChoice(VariableRole role, int origin, std::vector<int> stretches, bool startsFree)
{
    const int last = count(stretches) - 1;
    const int variable = add(role, origin, 0, last, 0, startsFree ? last : 0);
    m_encoding.stretches.emplace(variable, std::move(stretches));
    return variable;
}

TermId StateVariables::addMemory(FormulaId origin, const std::function<TermId(TermId)> &next)
{
    const int variable = add(VariableRole::Past, origin, 0, 1, 0, 0);
    follow(variable, next(m_terms.is(variable, 1)));
    return m_terms.is(variable, 1);
}

TermId StateVariables::addTimer(FormulaId origin, Timer timer)
{
    TransitionSystem &system = m_encoding.system;
    if (system.tick == none) {
        system.tick = addGuess(VariableRole::Tick, none);
        require(When::InfinitelyOften, m_terms.is(system.tick, 1));
    }
    timer.expired = add(VariableRole::Expired, origin, 0, 1, 0, 1);
    addMove(timer.expired, m_terms.any({timer.restarts, m_terms.is(timer.expired, 0)}), m_terms.number(0));
    addMove(timer.expired, m_terms.negation(timer.restarts), m_terms.number(1));
    system.timers.push_back(timer);
    return m_terms.is(timer.expired, 1);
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

/// The stretches were cut so that each lies wholly on one side of every comparison.
TermId StateVariables::stretchComparison(int variable, const Formula &atom)
{
    const std::vector<int> &stretches = m_encoding.stretches.at(variable);
    const auto holds = [&](int stretch) { return compare(stretches[stretch], atom.comparison, atom.value); };
    std::vector<TermId> cases;
    for (int begin = 0, end = 0; begin < count(stretches); begin = end) {
        while (end < count(stretches) && holds(end) == holds(begin))
            ++end;
        if (!holds(begin))
            continue;
        const auto isBelow = [&](int bound) {
            return bound == 0                  ? Terms::no
                   : bound == count(stretches) ? Terms::yes
                                               : m_terms.less(m_terms.now(variable), m_terms.number(bound));
        };
        const TermId below = isBelow(end);
        cases.push_back(begin + 1 == end && count(stretches) > 1
                            ? m_terms.is(variable, begin)
                            : m_terms.all({m_terms.negation(isBelow(begin)), below}));
    }
    return m_terms.any(std::move(cases));
}

TermId StateVariables::atom(const Formula &formula)
{
    const auto counter = [this](int index) { return m_terms.now(find(VariableRole::Value, index)); };
    switch (formula.op) {
    case Op::Finished:
        return isIn(formula.element, Phase::JustHappened);
    case Op::Amount: {
        const TermId finished = isIn(formula.element, Phase::JustHappened);
        return m_terms.all(
            {finished, stretchComparison(find(VariableRole::Amount, formula.element), formula)});
    }
    case Op::Fact:
        return stretchComparison(find(VariableRole::Fact, formula.element), formula);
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
        const TermId value = m_terms.plus(counter(formula.element), static_cast<int>(formula.term));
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
