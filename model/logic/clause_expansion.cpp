// A rule becomes one instance for each choice of agents for its variables, its cast. Instances that come out
// the same are kept once.

#include "model/logic/clause_expansion.h"

#include "model/logic/acts.h"
#include "model/logic/duties.h"
#include "model/logic/opposites.h"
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
          m_formulas(m_theory.formulas), m_priority(m_theory)
    {
    }

    void run(const std::vector<int> &switchedOff)
    {
        m_theory.clauses.resize(m_regulation.clauses.size());
        // Rules come after the clauses that may make exceptions to them. An exception goes by its clause as
        // that is before priority, so exceptions and priorities never wait for each other.
        for (m_clause = 0; m_clause < count(m_regulation.clauses); ++m_clause) {
            const ClauseKind kind = m_regulation.clauses[m_clause].kind;
            m_excuses = !contains(switchedOff, m_clause);
            if (kind != ClauseKind::Rule)
                expandClaim();
            if (kind == ClauseKind::Release && m_excuses)
                m_priority.add(m_clause);
        }
        m_excuses = false;

        std::vector<bool> prevails(m_regulation.clauses.size());
        for (const Clause &clause : m_regulation.clauses) {
            for (const int winner : clause.yieldsTo)
                prevails[winner] = true;
        }
        for (const int index : m_regulation.precedence) {
            m_clause = index;
            const Clause &clause = m_regulation.clauses[index];
            m_winners = clause.yieldsTo;
            if (clause.kind == ClauseKind::Rule)
                expandRule();
            else if (!m_winners.empty())
                expandClaim();
            if (prevails[index] && !contains(switchedOff, index))
                m_priority.add(index);
        }
    }

private:
    using Key = QVarLengthArray<int, 8>;

    ClauseMeaning &meaning() { return m_theory.clauses[m_clause]; }

    void expandClaim()
    {
        const Clause &clause = m_regulation.clauses[m_clause];
        std::optional<Claim> found = claim(clause.formula, {.exemptions = clause.exemptions});
        meaning().hasNoInstance = !found;
        const bool needsOne = m_regulation.exprs[clause.formula].kind == ExprKind::Exists;
        meaning().claim = found ? std::move(*found) : Claim{needsOne ? Claim::Kind::Any : Claim::Kind::All};
    }

    void expandRule()
    {
        const Clause &clause = m_regulation.clauses[m_clause];
        if (const auto releases = m_releasedBy.find(m_clause); releases != m_releasedBy.end()) {
            append(m_winners, releases->second);
            sortUnique(m_winners);
        }
        m_known.clear();
        rule(clause.formula, {.exemptions = clause.exemptions});
        meaning().hasNoInstance = meaning().instances.empty();
    }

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
        if (expr.isPermission() || expr.isRelease())
            return withKinds(leaf(id, bindings));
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

    Claim leaf(ExprId id, Bindings bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        Claim result{.written = id, .cast = bindings.cast()};
        result.content = m_grounder.shapeOf(Written{expr.operands[0]}, bindings.unexempted());
        result.occasion = m_grounder.conditionOf(expr, bindings);
        if (!m_winners.empty()) {
            bindings.overridden = takenAway(result);
            result.occasion = m_grounder.conditionOf(expr, bindings);
        }
        result.arises = m_formulas.eventually(result.occasion);
        if (expr.isPermission())
            result.shown = shownBy(result);
        if (expr.exception != none && m_excuses)
            excuse(result, bindings);
        return result;
    }

    FormulaId shownBy(const Claim &permission)
    {
        const FormulaId act = m_formulas.plain(permission.content);
        if (m_regulation.exprs[permission.written].kind == ExprKind::Permission)
            return m_formulas.eventually(m_formulas.all({act, permission.occasion}));
        return m_formulas.all({permission.arises, m_formulas.always(m_formulas.implies(
                                                      permission.occasion, m_formulas.eventually(act)))});
    }

    /// The occasions that priority takes from a permission or a release.
    FormulaId takenAway(const Claim &claim)
    {
        if (m_regulation.exprs[claim.written].isRelease())
            return m_priority.demanded(claim.content, m_winners);
        FormulaId blocked = m_priority.blocked(claim.content, m_winners);
        // A bar holds only until its act is done, and that must not bring the occasion back.
        for (const int action : actionsOf(m_formulas, actsOf(m_formulas, claim.content, true)))
            blocked = withFinish(m_formulas, blocked, action, false);
        return m_formulas.any({blocked, m_priority.overriding(stipulationOf(m_formulas, claim), m_winners)});
    }

    /// A permission `in every case` is one for each kind of its act too.
    Claim withKinds(Claim permission)
    {
        const Expr &expr = m_regulation.exprs[permission.written];
        const std::vector<int> kinds = expr.inEveryCase && expr.isPermission()
                                           ? kindsDemandedIn(m_theory, permission.content)
                                           : std::vector<int>();
        if (kinds.empty())
            return permission;
        Claim all{.kind = Claim::Kind::All,
                  .parts = {permission},
                  .written = permission.written,
                  .cast = permission.cast};
        for (const int kind : kinds) {
            Claim &part = all.parts.emplace_back(permission);
            part.content = narrowedTo(m_theory, permission.content, kind);
            part.occasion = m_formulas.all({permission.occasion, m_formulas.negation(takenAway(part))});
            part.arises = m_formulas.eventually(part.occasion);
            part.shown = shownBy(part);
        }
        return all;
    }

    void excuse(const Claim &claim, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[claim.written];
        const Excuse excuse{bindings, m_formulas.plain(useOf(m_formulas, claim)), claim.written};
        for (const ClauseReference &reference : m_regulation.exceptions[expr.exception]) {
            for (const int rule : reference.clauses) {
                if (expr.isRelease()) {
                    m_releasedBy[rule].push_back(m_clause);
                    continue;
                }
                for (const int agent : claim.cast.empty() ? Cast{none} : claim.cast)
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

    /// For the kind whose instance is being made, if any.
    FormulaId narrowed(FormulaId shape)
    {
        return m_kind == none ? shape : narrowedTo(m_theory, shape, m_kind);
    }

    /// What the calls of the instance so far forbid.
    FormulaId meanwhileOf(const RuleInstance &instance)
    {
        return m_theory.background.opposites.empty()
                   ? Formulas::truth
                   : forbiddenMeanwhile(m_theory, callsOf(m_formulas, instance), m_priority, m_winners);
    }

    /// Priority comes first, then the exemptions, then the exceptions.
    void fill(RuleInstance &instance, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[instance.written];
        const FormulaId exemption = m_grounder.exemptionOf(bindings);
        const FormulaId written = narrowed(m_grounder.shapeOf(demandOf(expr), bindings.unexempted()));
        instance.once = expr.kind == ExprKind::EventualObligation;
        const FormulaId yielded = instance.once ? m_priority.yieldContent(written, true, m_winners)
                                                : m_priority.yield(written, m_winners);
        instance.demandShape =
            m_formulas.implies(m_formulas.given(Mark::Circumstance, unlessExcused(bindings).trigger),
                               exempted(m_formulas, yielded, exemption));
        instance.demand = m_formulas.plain(instance.demandShape);
        instance.meanwhile = meanwhileOf(instance);
        const FormulaId meanwhile = m_formulas.plain(instance.meanwhile);
        if (!instance.once)
            instance.demand = m_formulas.all({instance.demand, meanwhile});
        instance.strict = instance.formula =
            m_formulas.all({m_grounder.ruleOf(expr, instance.demand, Formulas::falsity, 0),
                            instance.once ? m_formulas.always(meanwhile) : Formulas::truth});
        if (expr.rider() == none)
            return;

        meaning().repaired = true;
        const FormulaId reparation =
            narrowed(m_grounder.shapeOf(Written{expr.rider()}, bindings.unexempted()));
        instance.reparationShape = exempted(m_formulas, m_priority.yield(reparation, m_winners), exemption);
        instance.reparation = m_formulas.plain(instance.reparationShape);
        const Grains term = longestTerm(m_formulas, written, false);
        const FormulaId fails = m_formulas.negation(instance.demand);
        instance.breach = instance.once ? Formulas::falsity : term > 0 ? m_formulas.due(term, fails) : fails;

        const FormulaId whileRepairing =
            meanwhileOf({.reparationShape = instance.reparationShape, .breach = instance.breach});
        instance.meanwhile = m_formulas.all({instance.meanwhile, whileRepairing});
        instance.formula = m_formulas.plain(
            m_formulas.all({m_grounder.ruleOf(expr, instance.demand, instance.reparation, term),
                            m_formulas.always(whileRepairing)}));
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
        m_kind = none;
        addInstance(id, bindings);
        if (!expr.isRule() || !expr.inEveryCase)
            return;
        std::vector<int> kinds =
            kindsDemandedIn(m_theory, m_grounder.shapeOf(demandOf(expr), bindings.unexempted()));
        if (expr.rider() != none)
            append(kinds, kindsDemandedIn(m_theory,
                                          m_grounder.shapeOf(Written{expr.rider()}, bindings.unexempted())));
        sortUnique(kinds);
        for (const int kind : kinds) {
            m_kind = kind;
            addInstance(id, bindings);
        }
    }

    std::optional<RuleInstance> withDuties(ExprId id, const Bindings &bindings)
    {
        std::optional<RuleInstance> instance = instanceOf(id, bindings);
        if (instance && m_regulation.exprs[id].isRule() && !instance->once)
            addDuties(*instance, bindings);
        return instance;
    }

    /// Whether a winner differs from a rule in a figure shows only in its duties, so it is then made again.
    std::optional<RuleInstance> withOverrides(ExprId id, const Bindings &bindings)
    {
        std::optional<RuleInstance> instance = withDuties(id, bindings);
        if (!instance || m_winners.empty())
            return instance;
        Bindings exempt = bindings;
        for (const Duty &duty : instance->duties)
            exempt.overridden = m_formulas.any(
                {exempt.overridden, m_priority.overriding(stipulationOf(m_formulas, duty), m_winners)});
        return exempt.overridden == Formulas::falsity ? instance : withDuties(id, exempt);
    }

    void addInstance(ExprId id, const Bindings &bindings)
    {
        std::optional<RuleInstance> instance = withOverrides(id, bindings);
        if (!instance)
            return;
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
        const ContentChange change = [&](Duty &duty) {
            if (!duty.fromReparation)
                duty.content = narrowed(duty.content);
            if (!m_winners.empty())
                duty.trigger = m_formulas.all(
                    {duty.trigger, m_formulas.negation(m_priority.released(duty.content, m_winners))});
            return exempted(
                m_formulas,
                m_priority.yieldContent(duty.content, duty.kind == DutyKind::Achievement, m_winners),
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
    /// The clause at hand, and those that it gives way to. Sorted.
    int m_clause = 0;
    std::vector<int> m_winners;
    int m_kind = none;
    bool m_excuses = true;
    /// By rule, the releases that are exceptions of it.
    std::map<int, std::vector<int>> m_releasedBy;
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
