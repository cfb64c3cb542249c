// Appends the earlier draft to the later one, and shifts each of its text positions and indices to match.

#include "checker/checks/compare/merging.h"

#include "checker/checks/compare/merged_links.h"
#include "model/prose/citation.h"
#include "model/prose/linked_names.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/steps.h"

#include <QSet>

namespace fl {

namespace {

int moved(int index, int by)
{
    return index == none ? none : index + by;
}

class Merger
{
public:
    Merger(const Regulation &earlier, const Regulation &later, const Matching &matching)
        : m_earlier(earlier), m_later(later), m_matching(matching), m_all(later)
    {
    }

    Regulation run()
    {
        m_all.earlierBegin = count(m_later.text) + 2;
        m_all.text += QLatin1String(" \n") + m_earlier.text;
        m_all.lines = LineIndex(m_all.text);
        append(m_all.calendar.units, m_earlier.calendar.units);
        for (Heading heading : m_earlier.headings) {
            shift(heading.line);
            shift(heading.extent);
            shift(heading.titleSpan);
            m_all.headings.push_back(std::move(heading));
        }
        for (const Span line : m_earlier.legalLines)
            shift(m_all.legalLines.emplace_back(line));
        for (const ArticleWord &word : m_earlier.articleWords)
            shift(m_all.articleWords.emplace_back(word));
        for (const DocumentDecl &document : m_earlier.documents)
            shift(m_all.documents.emplace_back(document));
        addParties();
        addActions();
        addIntervalsAndCounters();
        addOwn(SymbolKind::Fact, m_earlier.facts, m_all.facts, [this](FactDecl &fact) { carry(fact); });
        mergeLinks(m_earlier, m_matching, m_all);
        widenActions();
        for (const Expr &expr : m_earlier.exprs)
            m_all.exprs.push_back(carried(expr));
        for (MacroDecl macro : m_earlier.macros) {
            shift(macro);
            shiftExpr(macro.body);
            m_all.macros.push_back(std::move(macro));
        }
        addClauses();
        sortUnique(m_all.calendar.units);
        for (const Unreviewed &mark : m_earlier.unreviewed)
            shift(m_all.unreviewed.emplace_back(mark));
        append(m_all.pending, m_earlier.pending);
        append(m_all.rewordings, m_earlier.rewordings);
        Symbols symbols(m_all);
        m_all.places = std::max(m_later.places, m_earlier.places);
        settleSteps(m_all, symbols);
        return std::move(m_all);
    }

private:
    void shift(Span &span) const { span = {span.begin + m_all.earlierBegin, span.end + m_all.earlierBegin}; }
    void shift(Statement &statement) const
    {
        shift(statement.span);
        statement.heading = moved(statement.heading, count(m_later.headings));
    }
    void shiftExpr(ExprId &id) const { id = moved(id, count(m_later.exprs)); }
    void shiftClauses(std::vector<int> &clauses) const
    {
        for (int &clause : clauses)
            clause += count(m_later.clauses);
    }
    void place(SymbolKind kind, Reference &reference) const
    {
        reference.target = m_matching.placeOf(kind, reference.target);
    }
    void place(SymbolKind kind, std::vector<Reference> &references) const
    {
        for (Reference &reference : references)
            place(kind, reference);
    }
    void place(RoleList &list) const
    {
        for (RoleNode &node : list.members) {
            place(SymbolKind::Role, node.role);
            place(node.subroles);
        }
    }

    /// Its months stay as long as its own draft says.
    Duration carried(const Duration &term)
    {
        if (term.unit < Unit::Month || m_earlier.calendar.monthDays == m_later.calendar.monthDays)
            return term;
        const Calendar &calendar = m_earlier.calendar;
        const Unit unit = calendar.unitFitting(term);
        m_all.calendar.units.push_back(unit);
        return {static_cast<int>(std::min<std::int64_t>(
                    calendar.secondsIn(term) / calendar.secondsIn({1, unit}), INT_MAX)),
                unit};
    }

    void carry(Lasting &lasting)
    {
        for (std::optional<Duration> *length : {&lasting.atLeast, &lasting.atMost})
            *length =
                length->has_value() ? std::optional(carried(length->value_or(Duration()))) : std::nullopt;
    }

    template <typename Declaration, typename Finish>
    void addOwn(SymbolKind kind, const std::vector<Declaration> &earlier, std::vector<Declaration> &all,
                Finish finish)
    {
        QSet<QString> names;
        for (const Declaration &declared : all)
            names += declared.name.text;
        for (int index = 0; index < count(earlier); ++index) {
            if (m_matching.isShared(kind, index))
                continue;
            Declaration &own = all.emplace_back(earlier[index]);
            shift(own);
            shift(own.name.span);
            // An element is known by its name, and no name in a file has this mark.
            if (names.contains(own.name.text))
                own.name = {own.name.text + u'\'', own.name.span, wordsOf(own.name)};
            own.firstName = none;
            own.otherNames = own.kinds = own.wider = {};
            finish(own);
        }
    }

    void addParties()
    {
        for (int role = 0; role < count(m_earlier.roles); ++role) {
            if (!m_matching.isShared(SymbolKind::Role, role))
                m_all.roles.push_back(m_earlier.roles[role]);
        }
        if (m_all.roles.size() == m_later.roles.size())
            return;
        for (RolesDecl line : m_earlier.roleLines) {
            shift(line);
            place(line.list);
            m_all.roleLines.push_back(std::move(line));
        }
        if (!m_later.hasRoles())
            m_all.agents.clear();
        for (const AgentRoles &agent : m_earlier.agents) {
            const AgentRoles roles = m_matching.placesOf(agent);
            if (!m_later.hasRoles() || (!roles.empty() && roles.back() >= count(m_later.roles)))
                m_all.agents.push_back(roles);
        }
    }

    void addActions()
    {
        addOwn(SymbolKind::Action, m_earlier.actions, m_all.actions, [this](ActionDecl &action) {
            place(SymbolKind::Interval, action.scope);
            place(SymbolKind::Role, action.performers);
            shiftExpr(action.requirement);
            place(SymbolKind::Action, action.partner);
            if (action.partner.target < count(m_later.actions))
                action.partner = {};
        });
        for (int index = 0; index < count(m_earlier.actions); ++index)
            m_all.actions[m_matching.placeOf(SymbolKind::Action, index)].hasAmount |=
                m_earlier.actions[index].hasAmount;
    }

    /// So that the earlier rules keep their meaning, their performers and outputs must exist.
    void widenActions()
    {
        for (int index = 0; index < count(m_earlier.actions); ++index) {
            const int place = m_matching.placeOf(SymbolKind::Action, index);
            const ActionDecl &earlier = m_earlier.actions[index];
            widenOutputs(m_all.actions[firstNameOf(m_all, SymbolKind::Action, place)], earlier);
            widenOutputs(m_all.actions[place], earlier);
            if (m_matching.isShared(SymbolKind::Action, index))
                widenPerformers(m_all.actions[place], earlier);
        }
    }

    static void widenOutputs(ActionDecl &action, const ActionDecl &earlier)
    {
        const std::vector<int> outputs = matchValues(earlier.outputs, action.outputs);
        for (int i = 0; i < count(outputs); ++i) {
            if (outputs[i] == none)
                action.outputs.push_back(earlier.outputs[i]);
        }
    }

    void widenPerformers(ActionDecl &action, const ActionDecl &earlier) const
    {
        if (earlier.performers.empty())
            action.performers.clear();
        for (Reference role : action.performers.empty() ? std::vector<Reference>() : earlier.performers) {
            place(SymbolKind::Role, role);
            if (std::ranges::count(action.performers, role.target, &Reference::target) == 0)
                action.performers.push_back(std::move(role));
        }
    }

    void addIntervalsAndCounters()
    {
        addOwn(SymbolKind::Interval, m_earlier.intervals, m_all.intervals, [this](IntervalDecl &interval) {
            place(SymbolKind::Action, interval.openers);
            place(SymbolKind::Action, interval.closers);
            place(SymbolKind::Interval, interval.scope);
            carry(interval);
        });
        addOwn(SymbolKind::Counter, m_earlier.counters, m_all.counters, [this](CounterDecl &counter) {
            for (EffectDecl &effect : counter.effects) {
                place(SymbolKind::Action, effect.action);
                shiftExpr(effect.guard);
            }
        });
    }

    Expr carried(Expr expr)
    {
        shift(expr.span);
        for (ExprId &operand : expr.operands)
            shiftExpr(operand);
        shiftExpr(expr.subject.binder);
        shiftExpr(expr.other.binder);
        expr.exception = moved(expr.exception, count(m_later.exceptions));
        if (expr.hasTerm() || expr.kind == ExprKind::Repeated)
            expr.term = carried(expr.term);
        const int subject = expr.subject.target;
        if (expr.kind == ExprKind::Macro)
            expr.subject.target += count(m_later.macros);
        else if (expr.isQuantifier() || expr.kind == ExprKind::BelongsTo)
            place(SymbolKind::Role, expr.subject);
        else if (const std::optional<SymbolKind> kind = subjectKind(expr))
            place(*kind, expr.subject);

        if (expr.kind == ExprKind::Compare) {
            place(SymbolKind::Counter, expr.other);
        } else if (expr.kind == ExprKind::Output && expr.other.target != none) {
            const std::vector<Name> &outputs = m_all.actions[expr.subject.target].outputs;
            expr.other.target = matchValues(m_earlier.actions[subject].outputs, outputs)[expr.other.target];
            expr.other.name.text = outputs[expr.other.target].text;
        } else if (expr.kind == ExprKind::Fact && m_earlier.facts[subject].kind == FactKind::Scale) {
            expr.other.target = expr.number = matchValues(
                m_earlier.facts[subject].values, m_all.facts[expr.subject.target].values)[expr.number];
        }
        return expr;
    }

    void addClauses()
    {
        for (Clause clause : m_earlier.clauses) {
            shift(clause);
            shift(clause.label.span);
            shiftExpr(clause.formula);
            for (ExprId &condition : clause.exemptions)
                shiftExpr(condition);
            shiftClauses(clause.yieldsTo);
            m_all.clauses.push_back(std::move(clause));
        }
        for (ClauseList list : m_earlier.exceptions) {
            for (ClauseReference &reference : list)
                shiftClauses(reference.clauses);
            m_all.exceptions.push_back(std::move(list));
        }
        std::vector<int> precedence = m_earlier.precedence;
        shiftClauses(precedence);
        append(m_all.precedence, precedence);
        for (const PriorityDecl &priority : m_earlier.priorities)
            shift(m_all.priorities.emplace_back(PriorityDecl{{priority.span, priority.heading}}));
    }

    const Regulation &m_earlier;
    const Regulation &m_later;
    const Matching &m_matching;
    Regulation m_all;
};

} // namespace

Regulation merged(const Regulation &earlier, const Regulation &later, const Matching &matching)
{
    return Merger(earlier, later, matching).run();
}

} // namespace fl
