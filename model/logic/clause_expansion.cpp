// A rule becomes one instance for each cast, and instances that come out the same are kept once.

#include "model/logic/clause_expansion.h"

#include "model/logic/duties.h"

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
          m_formulas(m_theory.formulas)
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
            std::optional<Claim> found = claim(clause.formula, {});
            meaning().hasNoInstance = !found;
            const bool needsOne = m_regulation.exprs[clause.formula].kind == ExprKind::Exists;
            meaning().claim =
                found ? std::move(*found) : Claim{needsOne ? Claim::Kind::Any : Claim::Kind::All};
        }
        for (m_clause = 0; m_clause < count(m_regulation.clauses); ++m_clause) {
            if (m_regulation.clauses[m_clause].kind != ClauseKind::Rule)
                continue;
            m_known.clear();
            rule(m_regulation.clauses[m_clause].formula, {});
            meaning().hasNoInstance = meaning().instances.empty();
        }
    }

private:
    ClauseMeaning &meaning() { return m_theory.clauses[m_clause]; }

    static bool joinsAll(const Expr &expr)
    {
        return expr.kind == ExprKind::And || expr.kind == ExprKind::ForAll;
    }

    /// Visits each operand of `&` or `|`, or the body of a quantifier once for each agent.
    template <typename Visit>
    void forEachPart(ExprId id, const Bindings &bindings, Visit visit)
    {
        const Expr &expr = m_regulation.exprs[id];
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
            if (expr.rider() != none)
                result.arises = m_formulas.eventually(m_grounder.ground(expr.rider(), bindings));
            if (expr.other.target != none && m_excuses) {
                for (const int agent : result.cast.empty() ? Cast{none} : result.cast)
                    m_exceptions[{expr.other.target, agent}].push_back(
                        {bindings, m_grounder.useOf(expr, bindings), id});
            }
            return result;
        }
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

    /// An agent is excused by its own instance of a permission. Where either has no agent, by all.
    Duty unlessExcused(const Bindings &bindings)
    {
        const Cast cast = bindings.cast();
        Duty seed;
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
        seed.trigger = m_formulas.negation(m_formulas.any(std::move(uses)));
        return seed;
    }

    static Written demandOf(const Expr &rule)
    {
        return {rule.operands[0], rule.kind == ExprKind::Prohibition};
    }

    /// The formulas of one form or of a group. Nothing if no agent is in range.
    std::optional<RuleInstance> instanceOf(ExprId id, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        RuleInstance instance{m_clause, id, {bindings.cast()}};
        if (expr.isRule()) {
            instance.demand = m_formulas.implies(unlessExcused(bindings).trigger,
                                                 m_grounder.ground(demandOf(expr), bindings));
            instance.once = expr.kind == ExprKind::EventualObligation;
            instance.strict = m_grounder.ruleOf(expr, instance.demand, Formulas::falsity);
            instance.formula = instance.strict;
            if (expr.rider() != none) {
                meaning().repaired = true;
                instance.reparation = m_grounder.ground(expr.rider(), bindings);
                instance.formula = m_grounder.ruleOf(expr, instance.demand, instance.reparation);
            }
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

        std::vector<int> key{id, instance->formula, instance->strict};
        for (const Duty &duty : instance->duties)
            key.push_back(duty.trigger);
        const auto [same, isNew] = m_known.try_emplace(std::move(key), count(m_theory.instances));
        if (!isNew) {
            m_theory.instances[same->second].casts.push_back(instance->casts[0]);
            return;
        }
        meaning().instances.push_back(same->second);
        m_theory.instances.push_back(std::move(*instance));
    }

    void addDuties(RuleInstance &instance, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[instance.written];
        const Written demand = demandOf(expr);
        bool complete =
            splitIntoDuties(m_grounder, demand, bindings, unlessExcused(bindings), instance.duties);
        if (expr.rider() != none) {
            const Duty breached{.fromReparation = true,
                                .trigger = m_formulas.negation(instance.demand),
                                .writtenTrigger = {{demand.expr, !demand.negated}}};
            complete =
                splitIntoDuties(m_grounder, {expr.rider()}, bindings, breached, instance.duties) && complete;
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
    int m_clause = 0;
    bool m_excuses = true;
    /// By the rule that they excuse and each of their agents.
    std::map<std::pair<int, int>, std::vector<Excuse>> m_exceptions;
    std::map<std::vector<int>, int> m_known;
};

} // namespace

void expandClauses(Grounder &grounder, const std::vector<int> &switchedOff)
{
    ClauseExpansion(grounder).run(switchedOff);
}

} // namespace fl
