// Actions are copied first, since an agent has a local interval or counter only if it can perform the actions
// that move it.

#include "model/logic/background_expansion.h"

#include "model/limits.h"
#include "model/syntax/formula_resolver.h"

namespace fl {
namespace {

/// A copy costs more memory and time than a formula node does.
constexpr int costOfCopy = 4;

Digest digestOf(const QString &name)
{
    Digest digest = 0;
    for (const QChar c : name)
        digest = mix(digest, c.unicode());
    return digest;
}

class BackgroundExpansion
{
public:
    explicit BackgroundExpansion(Grounder &grounder)
        : m_grounder(grounder), m_theory(grounder.theory()), m_regulation(*m_theory.regulation),
          m_background(m_theory.background)
    {
        std::vector<Digest> roles;
        for (const Name &role : m_regulation.roles)
            roles.push_back(digestOf(role.text));
        for (int agent = 0; agent < count(m_regulation.agents); ++agent) {
            m_everyone.push_back(agent);
            m_agentDigests.push_back(0);
            for (const int role : m_regulation.agents[agent])
                m_agentDigests.back() += roles[role];
        }
    }

    void run()
    {
        m_background.oneAtATime = m_regulation.oneAtATime;
        m_background.outputsStartSet = m_regulation.dialect;
        actions();
        intervals();
        for (int i = 0; i < count(m_regulation.counters); ++i)
            counter(i);
        facts();
        conditions();
        for (int i = 0; i < count(m_regulation.sequences); ++i)
            m_background.sequences.push_back({i, copiesOf(m_regulation.sequences[i].actions, none, false)});
        for (const ExclusionDecl &declared : m_regulation.exclusions)
            exclusion(declared.formula, {});
        for (const LinkDecl &link : m_regulation.links) {
            if (link.kind == LinkKind::Opposite && link.sort != SymbolKind::Role)
                opposites(link);
        }
    }

private:
    const std::vector<int> &ownersOf(const ElementDecl &declared) const
    {
        static const std::vector<int> ofSecondName;
        return declared.firstName != none ? ofSecondName : declared.perAgent ? m_everyone : m_nobody;
    }

    Element element(const ElementDecl &declared, int declaration, int agent)
    {
        m_grounder.spend(costOfCopy);
        if (std::exchange(m_lastDeclared, &declared) != &declared)
            m_lastName = digestOf(declared.name.text);
        return {declaration, agent, mix(m_lastName, agent == none ? 0 : m_agentDigests[agent])};
    }

    std::vector<int> performersOf(const ActionDecl &action)
    {
        std::vector<int> agents = ownersOf(action);
        m_grounder.spend(count(agents) / 8);
        const auto keepPerformers = [&](const ActionDecl &named) {
            if (!action.perAgent || named.performers.empty())
                return;
            std::erase_if(agents, [&](int agent) {
                return std::ranges::none_of(named.performers, [&](const Reference &role) {
                    return m_regulation.hasRole(agent, role.target);
                });
            });
        };
        keepPerformers(action);
        for (const int other : action.otherNames)
            keepPerformers(m_regulation.actions[other]);
        return agents;
    }

    void actions()
    {
        std::vector<bool> secondSide(m_regulation.actions.size());
        for (const ActionDecl &declared : m_regulation.actions) {
            if (declared.partner.target != none)
                secondSide[declared.partner.target] = true;
        }
        m_background.actions.reserve(
            std::min<std::size_t>(secondSide.size() * m_everyone.size(), limits::expandedSize / costOfCopy));
        for (int i = 0; i < count(m_regulation.actions); ++i) {
            const ActionDecl &declared = m_regulation.actions[i];
            if (secondSide[i])
                continue;
            const int other = declared.partner.target;
            const std::vector<int> partners =
                other == none ? m_nobody : performersOf(m_regulation.actions[other]);
            for (const int agent : performersOf(declared)) {
                for (const int partner : partners) {
                    if (other == none || partner != agent || declared.autosync)
                        addAction(i, agent, partner);
                }
            }
        }
        m_theory.performances.resize(m_regulation.actions.size());
        for (int i = 0; i < count(m_regulation.actions); ++i) {
            for (const int agent : ownersOf(m_regulation.actions[i])) {
                if (const std::span<const int> copies = m_grounder.copies(SymbolKind::Action, i, agent);
                    !copies.empty())
                    m_theory.performances[i].emplace_back(agent, m_grounder.anyOf(Op::Finished, copies));
            }
        }
    }

    void addAction(int declaration, int agent, int partner)
    {
        const ActionDecl &declared = m_regulation.actions[declaration];
        Action action{element(declared, declaration, agent), partner, count(declared.outputs)};
        action.occurrences = declared.occurrences;
        action.hasAmount = declared.hasAmount || (declared.partner.target != none &&
                                                  m_regulation.actions[declared.partner.target].hasAmount);
        m_grounder.addCopy(SymbolKind::Action, declaration, agent, count(m_background.actions));
        if (declared.partner.target != none) {
            action.name = mix(action.name, partner == none ? 0 : m_agentDigests[partner]);
            m_grounder.addCopy(SymbolKind::Action, declared.partner.target, partner,
                               count(m_background.actions));
        }
        m_background.actions.push_back(std::move(action));
    }

    /// The owner's copies, or for a shared owner everyone's.
    std::vector<int> copiesOf(const std::vector<Reference> &actions, int owner, bool withKinds = true)
    {
        std::vector<int> copies;
        for (const Reference &action : actions) {
            const std::vector<int> &owners =
                m_regulation.actions[action.target].perAgent ? m_everyone : m_nobody;
            for (const int agent : owner == none ? std::span(owners) : std::span<const int>(&owner, 1)) {
                if (withKinds)
                    append(copies, m_grounder.withKinds(SymbolKind::Action, action.target, agent));
                else
                    append(copies, m_grounder.copies(SymbolKind::Action, action.target, agent));
            }
        }
        m_grounder.spend(count(copies));
        return copies;
    }

    /// An agent has a local interval if it can use both its ends, and has its scope.
    bool hasInterval(int declaration, int agent)
    {
        // Scopes may form a ring, and then the walk stops once it must have been all the way round.
        for (int step = 0; step <= count(m_regulation.intervals) && declaration != none; ++step) {
            const IntervalDecl &declared = m_regulation.intervals[declaration];
            if (!declared.perAgent)
                break;
            for (const std::vector<Reference> *end : {&declared.openers, &declared.closers}) {
                if (!end->empty() && copiesOf(*end, agent).empty())
                    return false;
            }
            declaration = declared.scope.target;
        }
        return true;
    }

    void intervals()
    {
        for (int i = 0; i < count(m_regulation.intervals); ++i) {
            const IntervalDecl &declared = m_regulation.intervals[i];
            for (const int agent : ownersOf(declared)) {
                if (!hasInterval(i, agent))
                    continue;
                const int index = count(m_background.intervals);
                Interval interval{element(declared, i, agent), copiesOf(declared.openers, agent),
                                  copiesOf(declared.closers, agent), declared.openers.empty()};
                interval.repeatedly = declared.repeatedly;
                interval.occurrences = declared.occurrences;
                if (declared.atLeast || declared.atMost)
                    interval.length =
                        lengthOf(declared, m_theory.formulas.atom(Op::Open, index, interval.name));
                for (std::vector<int> *end : {&interval.openers, &interval.closers}) {
                    sortUnique(*end);
                    for (const int action : *end)
                        addOnce(m_background.actions[action].intervals, index);
                }
                m_grounder.addCopy(SymbolKind::Interval, i, agent, index);
                m_background.intervals.push_back(std::move(interval));
            }
        }
        for (Interval &interval : m_background.intervals)
            interval.scope = scopeOf(m_regulation.intervals[interval.declaration].scope, interval.agent);
        for (Action &action : m_background.actions)
            action.scope = scopeOf(m_regulation.actions[action.declaration].scope, action.agent);
    }

    FormulaId lengthOf(const Lasting &declared, FormulaId open)
    {
        Formulas &formulas = m_theory.formulas;
        std::vector<FormulaId> bounds;
        if (declared.atLeast) {
            const FormulaId opens = formulas.all({open, formulas.negation(formulas.previously(open))});
            bounds.push_back(
                formulas.implies(opens, formulas.forTerm(m_grounder.grainsIn(*declared.atLeast), open)));
        }
        if (declared.atMost)
            bounds.push_back(
                formulas.withinTerm(m_grounder.grainsIn(*declared.atMost), formulas.negation(open)));
        return formulas.always(formulas.all(bounds));
    }

    void facts()
    {
        for (int i = 0; i < count(m_regulation.facts); ++i) {
            const FactDecl &declared = m_regulation.facts[i];
            for (const int agent : ownersOf(declared)) {
                const int index = count(m_background.facts);
                m_grounder.addCopy(SymbolKind::Fact, i, agent, index);
                m_background.facts.push_back(
                    {element(declared, i, agent), declared.minimum, declared.maximum, declared.fixed});
                if (declared.atLeast || declared.atMost)
                    m_background.facts.back().length = lengthOf(declared, m_theory.factIs(index, 1));
            }
        }
        m_background.facts.emplace_back();
    }

    static void addOnce(std::vector<int> &ascending, int index)
    {
        if (ascending.empty() || ascending.back() != index)
            ascending.push_back(index);
    }

    int scopeOf(const Reference &scope, int agent) const
    {
        if (scope.isEmpty())
            return none;
        const std::span<const int> copies = m_grounder.copies(SymbolKind::Interval, scope.target, agent);
        return copies.empty() ? none : copies[0];
    }

    void counter(int declaration)
    {
        const CounterDecl &declared = m_regulation.counters[declaration];
        std::vector<Reference> personal;
        for (const EffectDecl &effect : declared.effects) {
            if (m_regulation.actions[effect.action.target].perAgent)
                personal.push_back(effect.action);
        }
        for (const int agent : ownersOf(declared)) {
            if (agent != none && !personal.empty() && copiesOf(personal, agent).empty())
                continue;
            m_grounder.addCopy(SymbolKind::Counter, declaration, agent, count(m_background.counters));
            m_background.counters.push_back({element(declared, declaration, agent), declared.initial,
                                             declared.minimum, declared.maximum, declared.minimumImpedes,
                                             declared.maximumImpedes});
        }
    }

    /// Requirements and guards may mention any element, so they come once all copies exist.
    void conditions()
    {
        for (Action &action : m_background.actions) {
            const ActionDecl &declared = m_regulation.actions[action.declaration];
            action.requirement = requirementOf(declared, action.agent);
            if (declared.partner.target != none) {
                const FormulaId other =
                    condition(m_regulation.actions[declared.partner.target].requirement, action.partner);
                action.requirement = m_theory.formulas.all({action.requirement, other});
            }
        }
        for (int i = 0; i < count(m_background.counters); ++i) {
            for (const EffectDecl &effect :
                 m_regulation.counters[m_background.counters[i].declaration].effects)
                addEffect(i, effect);
        }
    }

    /// With those of its other names, and of what it is a kind of.
    FormulaId requirementOf(const ActionDecl &declared, int agent)
    {
        QVarLengthArray<FormulaId, 4> all;
        const auto add = [&](const ActionDecl &first) {
            all.append(condition(first.requirement, agent));
            for (const int other : first.otherNames)
                all.append(condition(m_regulation.actions[other].requirement, agent));
        };
        add(declared);
        for (const int wider : declared.wider) {
            if (agent != none || !m_regulation.actions[wider].perAgent)
                add(m_regulation.actions[wider]);
        }
        return m_theory.formulas.all(all);
    }

    FormulaId condition(ExprId written, int self)
    {
        return written == none ? Formulas::truth : m_grounder.ground(written, {{}, self});
    }

    void addEffect(int index, const EffectDecl &effect)
    {
        Counter &counter = m_background.counters[index];
        const bool sets = effect.kind == EffectKind::Reset || effect.kind == EffectKind::Set;
        const int amount = effect.kind == EffectKind::Reset      ? counter.initial
                           : effect.kind == EffectKind::Decrease ? -effect.amount
                                                                 : effect.amount;
        for (const int copy : copiesOf({effect.action}, counter.agent)) {
            Action &action = m_background.actions[copy];
            const bool isSecondSide =
                m_regulation.actions[action.declaration].partner.target == effect.action.target;
            const int performer = isSecondSide ? action.partner : action.agent;
            counter.effects.push_back(
                {copy, sets, amount,
                 condition(effect.guard, counter.agent != none ? counter.agent : performer)});
            addOnce(action.counters, index);
        }
    }

    void exclusion(ExprId id, const Bindings &bindings)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (expr.kind != ExprKind::ForAll) {
            m_background.exclusions.push_back({m_grounder.ground({id, true}, bindings)});
            return;
        }
        for (const int agent : m_grounder.rangeOf(id))
            exclusion(expr.operands[0], bindings.with(expr.subject.agent.text, agent));
    }

    FormulaId holds(SymbolKind sort, const Reference &name, int agent)
    {
        if (sort == SymbolKind::Interval)
            return m_theory.formulas.any(m_grounder.windowsOf(name, {{}, agent}));
        const Copies copies = m_grounder.withKinds(sort, name.target, agent);
        return sort == SymbolKind::Fact ? m_grounder.anyFact(copies) : m_grounder.anyOf(Op::Finished, copies);
    }

    /// Of one agent: the landlord may grant what the tenant refuses.
    void opposites(const LinkDecl &link)
    {
        const bool isPersonal = declarationOf(m_regulation, link.sort, link.left.target).perAgent ||
                                declarationOf(m_regulation, link.sort, link.right.target).perAgent;
        for (const int agent : isPersonal ? m_everyone : m_nobody) {
            const FormulaId together = m_theory.formulas.all(
                {holds(link.sort, link.left, agent), holds(link.sort, link.right, agent)});
            if (together != Formulas::falsity)
                m_background.exclusions.push_back({together});
            if (link.sort != SymbolKind::Action)
                continue;
            for (const int left : m_grounder.withKinds(link.sort, link.left.target, agent)) {
                for (const int right : m_grounder.withKinds(link.sort, link.right.target, agent)) {
                    m_background.opposites[left].push_back(right);
                    m_background.opposites[right].push_back(left);
                }
            }
        }
    }

    Grounder &m_grounder;
    Theory &m_theory;
    const Regulation &m_regulation;
    Background &m_background;
    std::vector<int> m_everyone;
    std::vector<int> m_nobody{none};
    std::vector<Digest> m_agentDigests;
    /// The copies of a declaration come one after another.
    const ElementDecl *m_lastDeclared = nullptr;
    Digest m_lastName = 0;
};

} // namespace

void expandBackground(Grounder &grounder)
{
    BackgroundExpansion(grounder).run();
}

} // namespace fl
