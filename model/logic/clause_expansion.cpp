// A rule becomes one instance for each choice of agents for its variables, its cast. Instances that come out
// the same are kept once.

#include "model/logic/clause_expansion.h"

#include "model/logic/duties.h"
#include "model/logic/priority.h"
#include "model/logic/shape.h"

namespace fl {
namespace {

/// An instance costs more memory and time than a formula node does.
constexpr int costOfInstance = 8;

struct Excuse {
    Bindings bindings;
    FormulaId use;
    ExprId permission;
};

/// Variables of the same name must stand for the same agent. If there are none, they pair off in order.
bool areSameAgents(const Bindings &rule, const Bindings &permission)
{
    bool sharesName = false;
    for (const auto &[variable, agent] : rule.variables) {
        const int other = permission.agentOf(variable);
        if (other != none && other != agent)
            return false;
        sharesName = sharesName || other != none;
    }
    for (int i = 0; !sharesName && i < std::min(count(rule.variables), count(permission.variables)); ++i) {
        if (rule.variables[i].second != permission.variables[i].second)
            return false;
    }
    return true;
}

class ClauseExpansion
{
public:
    explicit ClauseExpansion(Grounder &grounder)
        : m_grounder(grounder), m_theory(grounder.theory()), m_regulation(*m_theory.regulation),
          m_formulas(m_theory.formulas), m_priority(m_theory), m_uses(m_regulation.clauses.size())
    {
    }

    void run(const std::vector<int> &switchedOff)
    {
        m_theory.clauses.resize(m_regulation.clauses.size());
        // Rules come last, since permissions make exceptions to them.
        for (m_clause = 0; m_clause < count(m_regulation.clauses); ++m_clause) {
            const Clause &clause = m_regulation.clauses[m_clause];
            if (clause.kind == ClauseKind::Rule)
                continue;
            m_excuses = !contains(switchedOff, m_clause);
            std::optional<Claim> found = claim(clause.formula, {.exemptions = clause.exemptions});
            meaning().hasNoInstance = !found;
            const bool needsOne = m_regulation.exprs[clause.formula].kind == ExprKind::Exists;
            meaning().claim =
                found ? std::move(*found) : Claim{needsOne ? Claim::Kind::Any : Claim::Kind::All};
        }
        std::vector<bool> prevails(m_regulation.clauses.size());
        for (const Clause &clause : m_regulation.clauses) {
            for (const int winner : clause.yieldsTo)
                prevails[winner] = true;
        }
        for (const int index : m_regulation.precedence) {
            m_clause = index;
            if (const Clause &clause = m_regulation.clauses[index]; clause.kind == ClauseKind::Rule) {
                m_known.clear();
                rule(clause.formula, {.exemptions = clause.exemptions});
                meaning().hasNoInstance = meaning().instances.empty();
            }
            if (prevails[index] && !contains(switchedOff, index))
                m_priority.add(index, m_uses[index]);
        }
    }

private:
    using Key = QVarLengthArray<int, 8>;

    ClauseMeaning &meaning() { return m_theory.clauses[m_clause]; }

    static bool joinsAll(const Expr &expr)
    {
        return expr.kind == ExprKind::And || expr.kind == ExprKind::ForAll || expr.kind == ExprKind::Unless;
    }

    /// Visits each operand of `&` or `|`, or the body of a quantifier once for each agent, or the clause
    /// before `unless`.
    template <typename Visit>
    void forEachPart(ExprId id, const Bindings &bindings, Visit visit)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (expr.kind == ExprKind::Unless) {
            visit(expr.operands[0], bindings.unless(expr.rider()));
            return;
        }
        if (!expr.isQuantifier()) {
            for (const ExprId part : expr.operands)
                visit(part, bindings);
            return;
        }
        for (const int agent : m_grounder.rangeOf(id)) {
            m_grounder.spend(costOfInstance);
            visit(expr.operands[0], bindings.with(expr.subject.agent.text, agent));
        }
    }

    std::optional<Claim> claim(ExprId id, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        Claim result{.written = id, .cast = bindings.cast()};
        if (expr.isPermission()) {
            result.shown = m_grounder.ground(id, bindings);
            result.arises = m_formulas.eventually(m_grounder.conditionOf(expr, bindings));
            m_uses[m_clause].push_back(m_grounder.useOf(expr, bindings));
            if (expr.exception != none && m_excuses)
                excuse(id, bindings);
            return result;
        }
        if (expr.kind == ExprKind::Unless)
            return claim(expr.operands[0], bindings.unless(expr.rider()));
        if (!joinsAll(expr) && m_regulation.exprs[m_regulation.partsOf(id)[0]].isRule()) {
            if (expr.isQuantifier() && m_grounder.rangeOf(id).empty())
                return std::nullopt;
            result.shown = m_grounder.ground({id, true}, bindings);
            result.universal = true;
            return result;
        }
        result.kind = joinsAll(expr) ? Claim::Kind::All : Claim::Kind::Any;
        forEachPart(id, bindings, [&](ExprId part, const Bindings &inner) {
            if (std::optional<Claim> found = claim(part, inner))
                result.parts.push_back(std::move(*found));
        });
        return result.parts.empty() ? std::nullopt : std::optional(std::move(result));
    }

    void excuse(ExprId permission, const Bindings &bindings)
    {
        const Excuse excuse{bindings, m_formulas.plain(m_uses[m_clause].back()), permission};
        const Cast cast = bindings.cast();
        for (const ClauseReference &reference :
             m_regulation.exceptions[m_regulation.exprs[permission].exception]) {
            for (const int rule : reference.clauses) {
                for (const int agent : cast.empty() ? Cast{none} : cast)
                    m_exceptions[{rule, agent}].push_back(excuse);
            }
        }
    }

    /// An agent is excused by its own instance of a permission. Where either has no agent, by all.
    Duty unlessExcused(const Bindings &bindings)
    {
        Duty seed;
        if (m_exceptions.empty())
            return seed;
        const Cast cast = bindings.cast();
        std::vector<FormulaId> uses;
        const auto gather = [&](int lowest, int highest) {
            const auto end = m_exceptions.upper_bound({m_clause, highest});
            for (auto entry = m_exceptions.lower_bound({m_clause, lowest}); entry != end; ++entry) {
                for (const Excuse &excuse : entry->second) {
                    if (!areSameAgents(bindings, excuse.bindings))
                        continue;
                    uses.push_back(excuse.use);
                    const ExprId condition = m_regulation.exprs[excuse.permission].rider();
                    if (condition != none &&
                        (seed.writtenTrigger.empty() || seed.writtenTrigger.back().expr != condition))
                        seed.writtenTrigger.push_back({condition, true});
                }
            }
        };
        gather(none, cast.empty() ? count(m_regulation.agents) : none);
        for (const int agent : cast)
            gather(agent, agent);
        seed.trigger = m_formulas.negation(m_formulas.any(uses));
        return seed;
    }

    static Written demandOf(const Expr &rule)
    {
        return {rule.operands[0], rule.kind == ExprKind::Prohibition};
    }

    const std::vector<int> &winners() const { return m_regulation.clauses[m_clause].yieldsTo; }

    /// Priority comes first, then the exemptions, then the exceptions.
    void fill(RuleInstance &instance, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[instance.written];
        const FormulaId exemption = m_grounder.exemptionOf(bindings);
        const FormulaId written = m_grounder.shapeOf(demandOf(expr), bindings.unexempted());
        instance.once = expr.kind == ExprKind::EventualObligation;
        const FormulaId yielded = instance.once ? m_priority.yieldContent(written, true, winners())
                                                : m_priority.yield(written, winners());
        instance.demandShape =
            m_formulas.implies(m_formulas.given(Mark::Circumstance, unlessExcused(bindings).trigger),
                               exempted(m_formulas, yielded, exemption));
        instance.demand = m_formulas.plain(instance.demandShape);
        instance.strict = instance.formula = m_grounder.ruleOf(expr, instance.demand, Formulas::falsity, 0);
        if (expr.rider() == none)
            return;
        meaning().repaired = true;
        const FormulaId reparation = m_grounder.shapeOf(Written{expr.rider()}, bindings.unexempted());
        instance.reparationShape = exempted(m_formulas, m_priority.yield(reparation, winners()), exemption);
        instance.reparation = m_formulas.plain(instance.reparationShape);
        const Grains term = longestTerm(m_formulas, written, false);
        instance.formula =
            m_formulas.plain(m_grounder.ruleOf(expr, instance.demand, instance.reparation, term));
        const FormulaId fails = m_formulas.negation(instance.demand);
        instance.breach = instance.once ? Formulas::falsity : term > 0 ? m_formulas.due(term, fails) : fails;
    }

    /// The formulas of one form or of a group. Nothing if no agent is in range.
    std::optional<RuleInstance> instanceOf(ExprId id, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        RuleInstance instance{m_clause, id, {bindings.cast()}};
        if (expr.isRule()) {
            fill(instance, bindings);
            return instance;
        }
        std::vector<FormulaId> asWritten;
        std::vector<FormulaId> strict;
        forEachPart(id, bindings, [&](ExprId part, const Bindings &inner) {
            if (const std::optional<RuleInstance> found = instanceOf(part, inner)) {
                asWritten.push_back(found->formula);
                strict.push_back(found->strict);
            } else if (expr.kind == ExprKind::Or && m_regulation.exprs[part].kind == ExprKind::ForAll) {
                asWritten.push_back(Formulas::truth);
                strict.push_back(Formulas::truth);
            }
        });
        if (asWritten.empty())
            return std::nullopt;
        instance.formula = joinsAll(expr) ? m_formulas.all(asWritten) : m_formulas.any(asWritten);
        instance.strict = joinsAll(expr) ? m_formulas.all(strict) : m_formulas.any(strict);
        return instance;
    }

    void rule(ExprId id, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (joinsAll(expr)) {
            forEachPart(id, bindings, [this](ExprId part, const Bindings &inner) { rule(part, inner); });
            return;
        }
        std::optional<RuleInstance> instance = instanceOf(id, bindings);
        if (!instance)
            return;
        if (expr.isRule() && !instance->once)
            addDuties(*instance, bindings);

        Key key{id, instance->formula, instance->strict};
        for (const Duty &duty : instance->duties)
            key.push_back(duty.trigger);
        const auto [same, isNew] = m_known.try_emplace(std::move(key), count(m_theory.instances));
        instance->precursors = m_theory.precursorsOf(instance->casts[0]);
        if (!isNew) {
            RuleInstance &known = m_theory.instances[same->second];
            known.casts.push_back(instance->casts[0]);
            known.precursors = std::min(known.precursors, instance->precursors);
            return;
        }
        m_theory.largestCast = std::max(m_theory.largestCast, count(instance->casts[0]));
        meaning().instances.push_back(same->second);
        m_theory.instances.push_back(std::move(*instance));
    }

    void addDuties(RuleInstance &instance, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[instance.written];
        const Written demand = demandOf(expr);
        const FormulaId exemption = m_grounder.exemptionOf(bindings);
        const ContentChange change = [&](FormulaId content, DutyKind kind) {
            return exempted(m_formulas,
                            m_priority.yieldContent(content, kind == DutyKind::Achievement, winners()),
                            exemption);
        };
        const auto split = [&](Written part, Duty seed) {
            seed.trigger = m_formulas.all({seed.trigger, m_formulas.negation(exemption)});
            for (const ExprId condition : bindings.exemptions)
                seed.writtenTrigger.push_back({condition, true});
            return splitIntoDuties(m_grounder, part, bindings.unexempted(), seed, change, instance.duties);
        };
        bool complete = split(demand, unlessExcused(bindings));
        if (expr.rider() != none) {
            const Duty breached{.fromReparation = true,
                                .trigger = instance.breach,
                                .writtenTrigger = {{demand.expr, !demand.negated}}};
            complete = split({expr.rider()}, breached) && complete;
        }
        if (!complete) {
            meaning().tooManyDuties = true;
            instance.duties.clear();
        }
    }

    Grounder &m_grounder;
    Theory &m_theory;
    const Regulation &m_regulation;
    Formulas &m_formulas;
    Priority m_priority;
    /// For each permission, the shapes of its `φ & γ`.
    std::vector<std::vector<FormulaId>> m_uses;
    int m_clause = 0;
    bool m_excuses = true;
    /// By the rule that they excuse and each of their agents.
    std::map<std::pair<int, int>, std::vector<Excuse>> m_exceptions;
    std::map<Key, int> m_known;
};

} // namespace

void expandClauses(Grounder &grounder, const std::vector<int> &switchedOff)
{
    ClauseExpansion(grounder).run(switchedOff);
}

} // namespace fl
