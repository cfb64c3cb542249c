// A quantifier ranges over the agents who have all that its body mentions, and a macro is written out once
// for each choice of agents.

#include "model/logic/grounder.h"

#include "model/limits.h"
#include "model/logic/shape.h"
#include "model/syntax/formula_resolver.h"

namespace fl {

int Bindings::agentOf(const QString &variable) const
{
    for (auto binding = variables.rbegin(); binding != variables.rend(); ++binding) {
        if (binding->first == variable)
            return binding->second;
    }
    return self;
}

Bindings Bindings::with(const QString &variable, int agent) const
{
    Bindings result = *this;
    result.variables.emplace_back(variable, agent);
    return result;
}

Bindings Bindings::unless(ExprId condition) const
{
    Bindings result = *this;
    result.exemptions.push_back(condition);
    return result;
}

Cast Bindings::cast() const
{
    Cast agents;
    for (const auto &[variable, agent] : variables)
        agents.push_back(agent);
    return agents;
}

Grounder::Grounder(Theory &theory)
    : m_theory(theory), m_regulation(*theory.regulation), m_formulas(theory.formulas)
{
    m_formulas.reserve(static_cast<int>(std::min<qint64>(
        2 * qint64{count(m_regulation.exprs)} * count(m_regulation.agents), limits::expandedSize)));
    m_copies[static_cast<int>(SymbolKind::Action)].resize(m_regulation.actions.size());
    m_copies[static_cast<int>(SymbolKind::Interval)].resize(m_regulation.intervals.size());
    m_copies[static_cast<int>(SymbolKind::Counter)].resize(m_regulation.counters.size());
    m_copies[static_cast<int>(SymbolKind::Fact)].resize(m_regulation.facts.size());
}

void Grounder::spend(qint64 amount)
{
    // Only what roles multiply counts: the text itself is bounded by the size of a file.
    m_spent += amount;
    if (m_regulation.hasRoles() && m_spent > limits::expandedSize)
        throw TooLarge{};
}

void Grounder::addCopy(SymbolKind kind, int declaration, int agent, int copy)
{
    std::vector<QVarLengthArray<int, 1>> &byAgent = m_copies[static_cast<int>(kind)][declaration];
    const int slot = std::max(agent, 0);
    if (slot >= count(byAgent))
        byAgent.resize(slot + 1);
    byAgent[slot].push_back(copy);
}

std::span<const int> Grounder::copies(SymbolKind kind, int declaration, int agent) const
{
    const ElementDecl &declared = declarationOf(m_regulation, kind, declaration);
    const std::vector<QVarLengthArray<int, 1>> &byAgent =
        m_copies[static_cast<int>(kind)][declared.firstName == none ? declaration : declared.firstName];
    const int slot = declared.perAgent ? agent : 0;
    return slot != none && slot < count(byAgent) ? std::span<const int>(byAgent[slot])
                                                 : std::span<const int>();
}

Copies Grounder::withKinds(SymbolKind kind, int declaration, int agent) const
{
    const int first = declarationOf(m_regulation, kind, declaration).firstName;
    const ElementDecl &declared = declarationOf(m_regulation, kind, first == none ? declaration : first);
    Copies all;
    const auto add = [&all](std::span<const int> some) { all.append(some.data(), count(some)); };
    add(copies(kind, declaration, agent));
    for (const int each : declared.kinds) {
        // What belongs to nobody in particular takes in everybody's kinds of it.
        if (declared.perAgent)
            add(copies(kind, each, agent));
        else
            std::ranges::for_each(m_copies[static_cast<int>(kind)][each], add);
    }
    return all;
}

Copies Grounder::copies(SymbolKind kind, const Reference &reference, const Bindings &bindings) const
{
    return withKinds(kind, reference.target, bindings.agentOf(reference.agent.text));
}

void Grounder::collectNeeds(ExprId id, Needs &needs)
{
    const Expr &expr = m_regulation.exprs[id];
    if (expr.isQuantifier()) {
        Needs inner;
        collectNeeds(expr.operands[0], inner);
        inner.erase(expr.subject.agent.text);
        for (auto &[variable, elements] : inner)
            needs[variable].merge(elements);
        return;
    }
    // Whoever cannot meet the condition of an exemption is bound all the same.
    if (expr.kind == ExprKind::Unless) {
        collectNeeds(expr.operands[0], needs);
        return;
    }
    if (expr.kind == ExprKind::Macro) {
        for (const auto &[variable, elements] : needsOf(expr.subject.target))
            needs[expr.subject.agent.isEmpty() ? variable : expr.subject.agent.text].insert(elements.begin(),
                                                                                            elements.end());
    } else if (expr.kind == ExprKind::BelongsTo) {
        needs[expr.subject.agent.text];
    } else if (const std::optional<SymbolKind> kind = subjectKind(expr)) {
        const auto note = [&](const Reference &reference) {
            if (declarationOf(m_regulation, *kind, reference.target).perAgent)
                needs[reference.agent.text].insert({*kind, reference.target});
        };
        note(expr.subject);
        if (*kind == SymbolKind::Counter && !expr.other.isEmpty())
            note(expr.other);
    }
    for (const ExprId operand : expr.operands)
        collectNeeds(operand, needs);
}

const Grounder::Needs &Grounder::needsOf(int macro)
{
    const auto [entry, isNew] = m_macroNeeds.try_emplace(macro);
    if (isNew)
        collectNeeds(m_regulation.macros[macro].body, entry->second);
    return entry->second;
}

const std::vector<int> &Grounder::rangeOf(ExprId quantifier)
{
    const auto [entry, isNew] = m_ranges.try_emplace(quantifier);
    if (!isNew)
        return entry->second;
    const Expr &expr = m_regulation.exprs[quantifier];
    Needs needs;
    collectNeeds(expr.operands[0], needs);
    const auto &needed = needs[expr.subject.agent.text];
    spend(count(m_regulation.agents) / 8);
    for (int agent = 0; agent < count(m_regulation.agents); ++agent) {
        const auto has = [&](std::pair<SymbolKind, int> element) {
            return !withKinds(element.first, element.second, agent).empty();
        };
        if ((expr.subject.isEmpty() || m_regulation.hasRole(agent, expr.subject.target)) &&
            std::all_of(needed.begin(), needed.end(), has))
            entry->second.push_back(agent);
    }
    return entry->second;
}

std::vector<ExprId> Grounder::emptyRanges() const
{
    std::vector<ExprId> quantifiers;
    for (const auto &[quantifier, agents] : m_ranges) {
        if (agents.empty())
            quantifiers.push_back(quantifier);
    }
    return quantifiers;
}

Bindings Grounder::inside(const Expr &macroUse, const Bindings &bindings)
{
    return macroUse.subject.agent.isEmpty() ? bindings
                                            : Bindings{{}, bindings.agentOf(macroUse.subject.agent.text)};
}

FormulaId Grounder::macro(const Expr &use, const Bindings &bindings)
{
    const Bindings inner = inside(use, bindings);
    std::vector<int> key{use.subject.target};
    for (const auto &[variable, elements] : needsOf(use.subject.target))
        key.push_back(inner.agentOf(variable));
    const auto [entry, isNew] = m_macroUses.try_emplace(std::move(key));
    if (isNew)
        entry->second = shapeOf(m_regulation.macros[use.subject.target].body, inner);
    return entry->second;
}

FormulaId Grounder::anyOf(Op op, std::span<const int> actions)
{
    if (actions.size() == 1)
        return m_formulas.atom(op, actions[0], m_theory.background.actions[actions[0]].name);
    spend(count(actions));
    std::vector<FormulaId> cases;
    cases.reserve(actions.size());
    for (const int action : actions)
        cases.push_back(m_formulas.atom(op, action, m_theory.background.actions[action].name));
    return m_formulas.any(cases);
}

FormulaId Grounder::anyFact(std::span<const int> facts, int value, Comparison comparison)
{
    QVarLengthArray<FormulaId, 2> cases;
    for (const int fact : facts)
        cases.append(
            m_formulas.atom(Op::Fact, fact, m_theory.background.facts[fact].name, value, comparison));
    return cases.size() == 1 ? cases[0] : m_formulas.any(cases);
}

QVarLengthArray<FormulaId, 2> Grounder::windowsOf(const Reference &interval, const Bindings &bindings)
{
    QVarLengthArray<FormulaId, 2> windows;
    for (const int copy : copies(SymbolKind::Interval, interval, bindings))
        windows.append(m_formulas.atom(Op::Open, copy, m_theory.background.intervals[copy].name));
    if (windows.empty())
        windows.append(Formulas::falsity);
    return windows;
}

/// `<>_I` or `[]_I`, of the interval and of each of its kinds.
FormulaId Grounder::windowed(const Expr &expr, const Bindings &bindings, FormulaId operand)
{
    QVarLengthArray<FormulaId, 2> each = windowsOf(expr.subject, bindings);
    for (FormulaId &window : each)
        window = expr.kind == ExprKind::Within ? m_formulas.within(window, operand)
                                               : m_formulas.throughout(window, operand);
    return m_formulas.all(each);
}

FormulaId Grounder::output(const Expr &expr, const Bindings &bindings)
{
    std::vector<FormulaId> cases;
    for (const int copy : copies(SymbolKind::Action, expr.subject, bindings)) {
        // A joint action has the outputs of its first side only.
        const Action &action = m_theory.background.actions[copy];
        const ActionDecl &declared = m_regulation.actions[action.declaration];
        const auto value = std::ranges::find(declared.outputs, expr.other.name.text, &Name::text);
        if (value != declared.outputs.end() && declared.partner.target != expr.subject.target)
            cases.push_back(m_formulas.atom(Op::Output, copy, action.name,
                                            static_cast<int>(value - declared.outputs.begin())));
    }
    return m_formulas.any(cases);
}

FormulaId Grounder::comparison(const Expr &expr, const Bindings &bindings)
{
    const std::vector<Counter> &counters = m_theory.background.counters;
    const Copies left = copies(SymbolKind::Counter, expr.subject, bindings);
    if (left.empty())
        return Formulas::falsity;
    if (expr.other.isEmpty())
        return m_formulas.atom(Op::CompareNumber, left[0], counters[left[0]].name, expr.number,
                               expr.comparison);
    const Copies right = copies(SymbolKind::Counter, expr.other, bindings);
    if (right.empty())
        return Formulas::falsity;
    return m_formulas.compareCounters(left[0], counters[left[0]].name, 0, expr.comparison, right[0],
                                      counters[right[0]].name);
}

FormulaId Grounder::atom(const Expr &expr, const Bindings &bindings)
{
    switch (expr.kind) {
    case ExprKind::True:
        return Formulas::truth;
    case ExprKind::Finished:
        return anyOf(Op::Finished, copies(SymbolKind::Action, expr.subject, bindings));
    case ExprKind::Happening:
        return anyOf(Op::Happening, copies(SymbolKind::Action, expr.subject, bindings));
    case ExprKind::Occurred:
        return anyOf(Op::Occurred, copies(SymbolKind::Action, expr.subject, bindings));
    case ExprKind::Output:
        return output(expr, bindings);
    case ExprKind::Repeated: {
        const FormulaId act = anyOf(Op::Finished, copies(SymbolKind::Action, expr.subject, bindings));
        return m_formulas.all({act, m_formulas.often(expr.number, grainsIn(expr.term), act)});
    }
    case ExprKind::Amount: {
        std::vector<FormulaId> cases;
        for (const int copy : copies(SymbolKind::Action, expr.subject, bindings))
            cases.push_back(m_formulas.atom(Op::Amount, copy, m_theory.background.actions[copy].name,
                                            expr.number, expr.comparison));
        return m_formulas.any(cases);
    }
    case ExprKind::Fact:
        return anyFact(copies(SymbolKind::Fact, expr.subject, bindings), expr.number, expr.comparison);
    case ExprKind::Open:
        return m_formulas.any(windowsOf(expr.subject, bindings));
    case ExprKind::Compare:
        return comparison(expr, bindings);
    case ExprKind::BelongsTo:
        return m_regulation.hasRole(std::max(0, bindings.agentOf(expr.subject.agent.text)),
                                    expr.subject.target)
                   ? Formulas::truth
                   : Formulas::falsity;
    case ExprKind::Macro:
        return macro(expr, bindings);
    default:
        return Formulas::falsity;
    }
}

FormulaId Grounder::exemptionOf(const Bindings &bindings)
{
    if (bindings.exemptions.empty())
        return bindings.overridden;
    Bindings concerned = bindings.unexempted();
    if (!concerned.variables.empty())
        concerned.self = concerned.variables[0].second;
    std::vector<FormulaId> conditions{bindings.overridden};
    for (const ExprId condition : bindings.exemptions) {
        Needs needs;
        if (concerned.self == none && m_regulation.hasRoles())
            collectNeeds(condition, needs);
        if (needs.empty())
            conditions.push_back(ground(condition, concerned));
    }
    return m_formulas.any(conditions);
}

FormulaId Grounder::conditionOf(const Expr &permission, const Bindings &bindings)
{
    return m_formulas.all(
        {permission.rider() == none ? Formulas::truth : ground(permission.rider(), bindings.unexempted()),
         m_formulas.negation(exemptionOf(bindings))});
}

FormulaId Grounder::useOf(const Expr &permission, const Bindings &bindings)
{
    return m_formulas.all({shapeOf(permission.operands[0], bindings.unexempted()),
                           m_formulas.given(Mark::Circumstance, conditionOf(permission, bindings))});
}

FormulaId Grounder::ruleOf(const Expr &rule, FormulaId demand, FormulaId reparation, Grains term)
{
    FormulaId met = reparation == Formulas::falsity ? demand : m_formulas.any({demand, reparation});
    if (rule.kind == ExprKind::EventualObligation)
        return m_formulas.eventually(met);
    if (reparation != Formulas::falsity && term > 0) {
        const FormulaId breach = m_formulas.due(term, m_formulas.negation(m_formulas.plain(demand)));
        met = m_formulas.implies(m_formulas.given(Mark::Settled, breach), reparation);
    }
    return m_formulas.always(met);
}

FormulaId Grounder::deontic(const Expr &expr, const Bindings &bindings)
{
    if (expr.kind == ExprKind::Permission)
        return m_formulas.eventually(useOf(expr, bindings));
    const Bindings inner = bindings.unexempted();
    const FormulaId body = shapeOf({expr.operands[0], expr.kind == ExprKind::Prohibition}, inner);
    if (expr.isRule()) {
        const FormulaId exemption = exemptionOf(bindings);
        return ruleOf(expr, exempted(m_formulas, body, exemption),
                      expr.rider() == none ? Formulas::falsity
                                           : exempted(m_formulas, shapeOf(expr.rider(), inner), exemption),
                      longestTerm(m_formulas, body, false));
    }
    const FormulaId condition = m_formulas.given(Mark::Circumstance, conditionOf(expr, bindings));
    return m_formulas.all({m_formulas.eventually(condition),
                           m_formulas.always(m_formulas.implies(condition, m_formulas.eventually(body)))});
}

FormulaId Grounder::ground(Written formula, const Bindings &bindings)
{
    return m_formulas.plain(shapeOf(formula, bindings));
}

FormulaId Grounder::shapeOf(Written formula, const Bindings &bindings)
{
    const FormulaId shape = shapeOf(formula.expr, bindings);
    return formula.negated ? m_formulas.negation(shape) : shape;
}

FormulaId Grounder::shapeOf(ExprId id, const Bindings &bindings)
{
    spend(1);
    const Expr &expr = m_regulation.exprs[id];
    if (expr.operands.empty())
        return atom(expr, bindings);
    if (expr.isForm())
        return deontic(expr, bindings);

    if (expr.kind == ExprKind::Unless)
        return shapeOf(expr.operands[0], bindings.unless(expr.rider()));
    QVarLengthArray<FormulaId, 8> parts;
    if (expr.isQuantifier()) {
        for (const int agent : rangeOf(id))
            parts.push_back(shapeOf(expr.operands[0], bindings.with(expr.subject.agent.text, agent)));
    } else {
        for (const ExprId operand : expr.operands)
            parts.push_back(shapeOf(operand, bindings));
    }
    switch (expr.kind) {
    case ExprKind::Not:
        return m_formulas.negation(parts[0]);
    case ExprKind::Or:
    case ExprKind::Exists:
        return m_formulas.any(parts);
    case ExprKind::Implies:
        return m_formulas.implies(m_formulas.given(Mark::Occasion, parts[0]), parts[1]);
    case ExprKind::Iff:
        return m_formulas.iff(parts[0], parts[1]);
    case ExprKind::Eventually:
        return m_formulas.eventually(parts[0]);
    case ExprKind::Always:
        return m_formulas.always(parts[0]);
    case ExprKind::Until:
        return m_formulas.until(parts[0], parts[1]);
    case ExprKind::Within:
    case ExprKind::Throughout:
        return windowed(expr, bindings, parts[0]);
    case ExprKind::WithinTerm:
        return m_formulas.withinTerm(grainsIn(expr.term), parts[0]);
    case ExprKind::ForTerm:
        return m_formulas.forTerm(grainsIn(expr.term), parts[0]);
    case ExprKind::Lately:
        return m_formulas.lately(grainsIn(expr.term), m_formulas.plain(parts[0]));
    case ExprKind::Ago:
        return m_formulas.ago(grainsIn(expr.term), m_formulas.plain(parts[0]));
    case ExprKind::Excludes:
        return m_formulas.negation(m_formulas.all(parts));
    default:
        return m_formulas.all(parts);
    }
}

} // namespace fl
