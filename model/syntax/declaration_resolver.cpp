// Declarations are resolved kind by kind and not in file order, since an interval or a counter may declare
// the actions that it uses.

#include "model/syntax/declaration_resolver.h"

#include "model/limits.h"
#include "model/syntax/agents.h"
#include "model/tr.h"

#include <QSet>

namespace fl {
namespace {

class DeclarationResolver
{
public:
    DeclarationResolver(Regulation &regulation, Symbols &symbols)
        : m_regulation(regulation), m_symbols(symbols)
    {
    }

    void run()
    {
        roles();
        declareAll(SymbolKind::Action, m_regulation.actions);
        declareAll(SymbolKind::Interval, m_regulation.intervals);
        declareAll(SymbolKind::Counter, m_regulation.counters);
        for (SequenceDecl &sequence : m_regulation.sequences) {
            for (Reference &action : sequence.actions)
                useAction(action, sequence, true);
            reportRepeats(sequence.actions);
        }
        for (IntervalDecl &declared : m_regulation.intervals)
            interval(declared);
        for (CounterDecl &declared : m_regulation.counters)
            counter(declared);
        for (int i = 0; i < count(m_regulation.actions); ++i)
            action(i);
        declareAll(SymbolKind::Fact, m_regulation.facts);
        for (int i = 0; i < count(m_regulation.facts); ++i)
            scale(i);
        declareAll(SymbolKind::Macro, m_regulation.macros);
        declareAll(SymbolKind::Constant, m_regulation.constants);
        terms();
        labels();
    }

private:
    template <typename Declaration>
    void declareAll(SymbolKind kind, const std::vector<Declaration> &declarations)
    {
        for (int i = 0; i < count(declarations); ++i)
            m_symbols.declare(kind, declarations[i].name, i);
    }

    int declareRole(const Name &name)
    {
        if (const int known = m_symbols.find(SymbolKind::Role, name.text); known != none) {
            if (name.span.length() > 0)
                m_symbols.mention(SymbolKind::Role, known, name.span);
            return known;
        }
        m_symbols.declare(SymbolKind::Role, name, count(m_regulation.roles));
        m_regulation.roles.push_back(name);
        return count(m_regulation.roles) - 1;
    }

    void declareRoles(RoleList &list)
    {
        for (RoleNode &member : list.members) {
            member.role.target = declareRole(member.role.name);
            declareRoles(member.subroles);
        }
    }

    void roles()
    {
        for (RolesDecl &line : m_regulation.roleLines)
            declareRoles(line.list);
        const int unassigned = declareRole({noAssignedRole});
        if (auto agents = agentsOf(m_regulation.roleLines, unassigned)) {
            m_regulation.agents = std::move(*agents);
            return;
        }
        m_regulation.agents = {{unassigned}};
        m_symbols.report(
            m_regulation.roleLines.back().span,
            Tr::tr("These roles combine into too many kinds of agent: the limit is %1. Mark roles that "
                   "exclude each other as “disjoint”.")
                .arg(limits::agents));
    }

    void useAction(Reference &reference, const Statement &statement, bool mayDeclare)
    {
        if (!mayDeclare || m_symbols.find(SymbolKind::Action, reference.name.text) != none) {
            m_symbols.resolve(SymbolKind::Action, reference, statement.span);
            return;
        }
        if (reference.name.text.compare(u"inf", Qt::CaseInsensitive) == 0)
            m_symbols.report(reference.name.span,
                             Tr::tr("“inf” is read as an action. An open end is written “-inf” or “+inf”."),
                             {}, Severity::Warning);
        ActionDecl action;
        static_cast<Statement &>(action) = statement;
        action.name = reference.name;
        action.implicit = true;
        reference.target = count(m_regulation.actions);
        m_symbols.declare(SymbolKind::Action, action.name, reference.target);
        m_regulation.actions.push_back(std::move(action));
    }

    void reportRepeats(const std::vector<Reference> &list)
    {
        QSet<QString> seen;
        for (const Reference &reference : list) {
            if (seen.contains(reference.name.text))
                m_symbols.report(reference.name.span,
                                 Tr::tr("“%1” is listed twice.").arg(reference.name.text));
            seen.insert(reference.name.text);
        }
    }

    void interval(IntervalDecl &interval)
    {
        for (std::vector<Reference> *end : {&interval.openers, &interval.closers}) {
            for (Reference &action : *end)
                useAction(action, interval, !m_regulation.dialect);
        }
        if (!interval.scope.isEmpty())
            m_symbols.resolve(SymbolKind::Interval, interval.scope, interval.span);
    }

    void counter(CounterDecl &counter)
    {
        std::vector<Reference> unguarded;
        for (EffectDecl &effect : counter.effects) {
            useAction(effect.action, counter, !m_regulation.dialect);
            if (effect.guard == none)
                unguarded.push_back(effect.action);
            if (effect.kind == EffectKind::Set &&
                (effect.amount < counter.minimum || effect.amount > counter.maximum)) {
                m_symbols.report(
                    effect.action.name.span,
                    Tr::tr("This action sets the counter to %1, outside its range from %2 to %3.")
                        .arg(effect.amount)
                        .arg(counter.minimum)
                        .arg(counter.maximum));
            }
        }
        if (!m_regulation.dialect)
            reportRepeats(unguarded);
    }

    void action(int index)
    {
        ActionDecl &action = m_regulation.actions[index];
        QSet<QString> seen;
        std::erase_if(action.outputs, [&](const Name &value) {
            const bool repeated = seen.contains(value.text);
            if (repeated && !m_regulation.dialect)
                m_symbols.report(value.span, Tr::tr("“%1” is listed twice.").arg(value.text));
            seen.insert(value.text);
            m_regulation.mentions.push_back({SymbolKind::OutputValue, index, value.span, true});
            return repeated;
        });
        if (!action.scope.isEmpty())
            m_symbols.resolve(SymbolKind::Interval, action.scope, action.span);
        // Where there are roles, they are the parties.
        if (m_regulation.hasRoles() && !action.party.isEmpty())
            action.performers.push_back({{}, std::exchange(action.party, {})});
        for (Reference &role : action.performers) {
            const bool tolerated = m_regulation.dialect && &role != &action.performers.front();
            m_symbols.resolve(SymbolKind::Role, role, action.span,
                              tolerated ? Severity::Warning : Severity::Error);
        }
        if (action.sharing == Sharing::Shared && !action.performers.empty())
            m_symbols.report(action.performers[0].name.span, Tr::tr("Nobody performs an impersonal action."));
        if (!action.partner.isEmpty() && m_symbols.resolve(SymbolKind::Action, action.partner, action.span))
            synchronize(index, action.partner);
    }

    void scale(int index)
    {
        QSet<QString> seen;
        for (const Name &value : m_regulation.facts[index].values) {
            if (seen.contains(value.text))
                m_symbols.report(value.span, Tr::tr("“%1” is listed twice.").arg(value.text));
            if (m_regulation.constantNamed.contains(value.text))
                m_symbols.report(value.span, Tr::tr("“%1” is declared twice.").arg(value.text));
            seen.insert(value.text);
            m_regulation.mentions.push_back({SymbolKind::FactValue, index, value.span, true});
        }
    }

    /// What a term comes to is known only once the whole file is read.
    void terms()
    {
        for (const Expr &expr : m_regulation.exprs) {
            if (expr.hasTerm() || expr.kind == ExprKind::Repeated)
                useTerm(expr.term);
        }
        for (const IntervalDecl &interval : m_regulation.intervals) {
            useTerms(interval);
            if (interval.atMost && interval.closers.empty())
                m_symbols.report(interval.atMost->span,
                                 Tr::tr("This interval has no action to end it, so it lasts for ever."));
        }
        for (const FactDecl &fact : m_regulation.facts)
            useTerms(fact);
        sortUnique(m_regulation.calendar.units);
    }

    void useTerm(const Duration &term)
    {
        Calendar &calendar = m_regulation.calendar;
        for (const Unit unit : {term.unit, term.places > 0 ? calendar.unitFitting(term) : term.unit}) {
            if (!contains(calendar.units, unit))
                calendar.units.push_back(unit);
        }
        if (calendar.secondsIn(term) > calendar.secondsIn({limits::termYears, Unit::Year}))
            m_symbols.report(term.span,
                             Tr::tr("This term is too long: the limit is %1 years.").arg(limits::termYears));
    }

    void useTerms(const Lasting &lasting)
    {
        if (lasting.atLeast)
            useTerm(*lasting.atLeast);
        if (lasting.atMost)
            useTerm(*lasting.atMost);
        const Calendar &calendar = m_regulation.calendar;
        if (lasting.atLeast && lasting.atMost &&
            calendar.secondsIn(*lasting.atLeast) > calendar.secondsIn(*lasting.atMost))
            m_symbols.report(lasting.atMost->span, Tr::tr("This is shorter than the least that it lasts."));
    }

    void synchronize(int action, const Reference &partner)
    {
        for (const int side : {action, partner.target}) {
            const ActionDecl &declared = m_regulation.actions[side];
            if (m_synchronized.contains(side))
                m_symbols.report(
                    partner.name.span,
                    Tr::tr("“%1” can be only one side of one joint action.").arg(declared.name.text));
            else if (declared.sharing == Sharing::Shared)
                m_symbols.report(
                    partner.name.span,
                    Tr::tr("“%1” is impersonal, so it cannot be synchronized.").arg(declared.name.text));
            m_synchronized.insert(side);
        }
    }

    void labels()
    {
        std::vector<Clause> &clauses = m_regulation.clauses;
        for (int i = 0; i < count(clauses); ++i) {
            if (clauses[i].hasOwnLabel())
                m_symbols.declare(SymbolKind::Label, clauses[i].label, i);
        }
        QHash<QString, int> positions;
        for (int i = 0; i < count(clauses); ++i) {
            const QString stem = labelStemOf(m_regulation.articleOf(clauses[i]));
            const int position = ++positions[stem];
            if (clauses[i].hasOwnLabel())
                continue;
            QString label = stem + u'_' + QString::number(position);
            while (m_symbols.find(SymbolKind::Label, label) != none)
                label += u'_';
            clauses[i].label = {label, {clauses[i].span.begin, clauses[i].span.begin}};
            m_symbols.declare(SymbolKind::Label, clauses[i].label, i);
        }
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
    QSet<int> m_synchronized;
};

} // namespace

QString labelStemOf(const Heading *article)
{
    if (!article)
        return QStringLiteral("clause");
    QString stem = QStringLiteral("art");
    for (const QChar c : article->number)
        stem += c.isLetterOrNumber() ? c : u'_';
    return stem;
}

void resolveDeclarations(Regulation &regulation, Symbols &symbols)
{
    DeclarationResolver(regulation, symbols).run();
}

} // namespace fl
