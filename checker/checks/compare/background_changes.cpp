// Declarations are compared by a digest of what they say, in which names, words and the order of lists play
// no part.

#include "checker/checks/compare/background_changes.h"

#include "model/prose/citation.h"
#include "model/prose/statement_reading.h"
#include "model/syntax/formula_resolver.h"
#include "model/tr.h"

#include <set>

namespace fl {

namespace {

Digest mixed(std::initializer_list<Digest> values)
{
    Digest digest = 0;
    for (const Digest value : values)
        digest = mix(digest, value);
    return digest;
}

template <typename... Numbers>
Digest digestOf(Numbers... numbers)
{
    return mixed({static_cast<Digest>(numbers)...});
}

/// In any order: two scales match only if theirs is the same.
Digest digestOfValues(const std::vector<Name> &values)
{
    Digest digest = 0;
    for (const Name &value : values)
        digest += mix(0, qHash(wordsOf(value)));
    return digest;
}

/// One draft's declarations. With a matching it is the earlier draft.
class Side
{
public:
    Side(const Regulation &draft, const Matching *matching) : regulation(draft), m_matching(matching) {}

    const Regulation &regulation;

    int placeOf(SymbolKind kind, int index) const
    {
        return m_matching != nullptr ? m_matching->placeOf(kind, index) : index;
    }

    Digest element(SymbolKind kind, int index)
    {
        if (kind == SymbolKind::Action) {
            const ActionDecl &action = regulation.actions[index];
            return digestOf(digestOfValues(action.outputs), action.hasAmount,
                            placeOf(SymbolKind::Interval, action.scope.target), formula(action.requirement),
                            action.occurrences.value_or(none), setOf(SymbolKind::Role, action.performers),
                            placeOf(kind, action.partner.target), action.autosync);
        }
        if (kind == SymbolKind::Interval) {
            const IntervalDecl &interval = regulation.intervals[index];
            return digestOf(setOf(SymbolKind::Action, interval.openers),
                            setOf(SymbolKind::Action, interval.closers), placeOf(kind, interval.scope.target),
                            interval.repeatedly, interval.occurrences.value_or(none),
                            regulation.calendar.secondsIn(interval.atLeast.value_or(Duration())),
                            regulation.calendar.secondsIn(interval.atMost.value_or(Duration())));
        }
        if (kind == SymbolKind::Fact) {
            const FactDecl &fact = regulation.facts[index];
            return digestOf(fact.fixed, fact.minimum, fact.maximum, digestOfValues(fact.values));
        }
        const CounterDecl &counter = regulation.counters[index];
        std::map<int, Digest> effects;
        for (const EffectDecl &effect : counter.effects) {
            Digest &ofAction = effects[placeOf(SymbolKind::Action, effect.action.target)];
            ofAction = digestOf(ofAction, effect.kind, effect.amount, formula(effect.guard));
        }
        Digest digest = digestOf(counter.initial, counter.minimum, counter.maximum, counter.minimumImpedes,
                                 counter.maximumImpedes);
        for (const auto &[action, effect] : effects)
            digest = digestOf(digest, action, effect);
        return digest;
    }

    /// The places of the actions that an interval or a counter can hold back.
    std::vector<int> heldBackBy(SymbolKind kind, int index) const
    {
        std::vector<Reference> actions;
        if (kind == SymbolKind::Interval) {
            actions = regulation.intervals[index].openers;
            append(actions, regulation.intervals[index].closers);
        } else if (kind == SymbolKind::Counter &&
                   (regulation.counters[index].minimumImpedes || regulation.counters[index].maximumImpedes)) {
            for (const EffectDecl &effect : regulation.counters[index].effects)
                actions.push_back(effect.action);
        }
        std::vector<int> places;
        places.reserve(actions.size());
        for (const Reference &action : actions)
            places.push_back(placeOf(SymbolKind::Action, action.target));
        return places;
    }

    /// Its sequences and exclusions, which have no names.
    std::map<Digest, std::pair<QString, Statement>> constraints()
    {
        std::map<Digest, std::pair<QString, Statement>> all;
        for (const SequenceDecl &sequence : regulation.sequences) {
            Digest digest = 1;
            for (const Reference &action : sequence.actions)
                digest = digestOf(digest, placeOf(SymbolKind::Action, action.target));
            all[digest] = {QStringLiteral("sequence"), {sequence.span}};
        }
        for (const ExclusionDecl &exclusion : regulation.exclusions)
            all[formula(exclusion.formula)] = {QStringLiteral("exclusion"), {exclusion.span}};
        return all;
    }

    /// Each kind of agent, by those of its roles that `counts`.
    template <typename Counts>
    std::set<AgentRoles> agents(Counts counts) const
    {
        std::set<AgentRoles> all;
        for (AgentRoles roles : regulation.agents) {
            roles = m_matching != nullptr ? m_matching->placesOf(roles) : roles;
            std::erase_if(roles, [&](int role) { return !counts(role); });
            all.insert(roles);
        }
        all.erase(AgentRoles());
        return all;
    }

    QString reading(const Statement &statement)
    {
        for (const StatementReading &each :
             m_readings.isEmpty() ? readStatements(regulation) : std::vector<StatementReading>())
            m_readings.insert(each.span.begin, each.text);
        return m_readings.value(statement.span.begin);
    }

    std::optional<QString> reading(const std::optional<Statement> &statement)
    {
        return statement ? std::optional(reading(*statement)) : std::nullopt;
    }

    std::optional<QString> parties()
    {
        QStringList lines;
        for (const Statement &line : regulation.roleLines)
            lines += reading(line);
        return lines.isEmpty() ? std::nullopt : std::optional(lines.join(u' '));
    }

private:
    Digest setOf(SymbolKind kind, const std::vector<Reference> &references) const
    {
        Digest sum = 0;
        for (const Reference &reference : references)
            sum += digestOf(placeOf(kind, reference.target));
        return sum;
    }

    Digest formula(ExprId id)
    {
        if (id == none || m_formulas.contains(id))
            return m_formulas.value(id);
        const Expr &expr = regulation.exprs[id];
        if (expr.kind == ExprKind::Macro)
            return m_formulas[id] = formula(regulation.macros[expr.subject.target].body);
        const SymbolKind kind = subjectKind(expr).value_or(SymbolKind::Role);
        const bool isUnordered = expr.kind == ExprKind::And || expr.kind == ExprKind::Or ||
                                 expr.kind == ExprKind::Iff || expr.kind == ExprKind::Excludes;
        Digest operands = 0;
        for (const ExprId operand : expr.operands)
            operands = isUnordered ? operands + formula(operand) : mix(operands, formula(operand));
        return m_formulas[id] = digestOf(
                   expr.kind, placeOf(kind, expr.subject.target), qHash(expr.subject.agent.text),
                   qHash(expr.other.agent.text),
                   expr.kind == ExprKind::Compare ? placeOf(kind, expr.other.target) : expr.other.target,
                   expr.comparison, expr.number, regulation.calendar.secondsIn(expr.term), operands);
    }

    const Matching *m_matching;
    QHash<ExprId, Digest> m_formulas;
    QHash<int, QString> m_readings;
};

class Differ
{
public:
    Differ(const Regulation &earlier, const Regulation &later, const Matching &matching)
        : m_earlier(earlier, &matching), m_later(later, nullptr), m_matching(matching)
    {
        for (const SymbolKind kind : matchedKinds) {
            for (int index = 0; index < countOf(earlier, kind); ++index) {
                if (matching.isShared(kind, index))
                    m_shared.insert({kind, matching.placeOf(kind, index)});
            }
        }
    }

    std::vector<BackgroundChange> run()
    {
        compareParties();
        for (const SymbolKind kind : matchedKinds) {
            if (kind != SymbolKind::Role)
                compareElements(kind);
        }
        const auto before = m_earlier.constraints();
        const auto after = m_later.constraints();
        for (const auto &[digest, each] : before) {
            if (!after.contains(digest))
                m_changes.push_back({each.first, {}, m_earlier.reading(each.second), {}, true});
        }
        for (const auto &[digest, each] : after) {
            if (!before.contains(digest))
                m_changes.push_back({each.first, {}, {}, m_later.reading(each.second), true});
        }
        compareSettings(m_earlier.regulation, m_later.regulation);
        return std::move(m_changes);
    }

private:
    void compareParties()
    {
        const auto any = [](int) { return true; };
        const auto shared = [this](int role) { return m_shared.contains({SymbolKind::Role, role}); };
        if (m_earlier.agents(any) != m_later.agents(any))
            m_changes.push_back({QStringLiteral("roles"),
                                 {},
                                 m_earlier.parties(),
                                 m_later.parties(),
                                 m_earlier.agents(shared) != m_later.agents(shared)});
    }

    BackgroundChange &note(Side &side, SymbolKind kind, int index)
    {
        const ElementDecl &declared = declarationOf(side.regulation, kind, index);
        BackgroundChange &change =
            m_changes.emplace_back(BackgroundChange{.name = declared.name.text,
                                                    .words = wordsOf(declared.name),
                                                    .kind = kind,
                                                    .declaration = side.placeOf(kind, index)});
        (&side == &m_earlier ? change.earlier : change.later) = readingOf(side, kind, index);
        change.matters = std::ranges::any_of(side.heldBackBy(kind, index), [this](int action) {
            return m_shared.contains({SymbolKind::Action, action});
        });
        return change;
    }

    static QString readingOf(Side &side, SymbolKind kind, int index)
    {
        const Statement &statement = declarationOf(side.regulation, kind, index);
        return kind == SymbolKind::Action && side.regulation.actions[index].implicit
                   ? QString()
                   : side.reading(statement);
    }

    void compareElements(SymbolKind kind)
    {
        for (int index = 0; index < countOf(m_earlier.regulation, kind); ++index) {
            const int place = m_matching.placeOf(kind, index);
            if (!m_matching.isShared(kind, index)) {
                note(m_earlier, kind, index);
            } else if (m_earlier.element(kind, index) != m_later.element(kind, place)) {
                BackgroundChange &change = note(m_later, kind, place);
                change.earlier = readingOf(m_earlier, kind, index);
                change.matters = true;
            }
        }
        for (int index = 0; index < countOf(m_later.regulation, kind); ++index) {
            if (!m_shared.contains({kind, index}))
                note(m_later, kind, index);
        }
    }

    void compareSettings(const Regulation &earlier, const Regulation &later)
    {
        if (earlier.oneAtATime != later.oneAtATime)
            m_changes.push_back({QStringLiteral("timing"),
                                 {},
                                 m_earlier.reading(earlier.timing),
                                 m_later.reading(later.timing),
                                 true});
        if (earlier.calendar.monthDays != later.calendar.monthDays)
            m_changes.push_back({QStringLiteral("month"),
                                 {},
                                 m_earlier.reading(earlier.monthLength),
                                 m_later.reading(later.monthLength)});
        if (earlier.dialect != later.dialect) {
            BackgroundChange &change = m_changes.emplace_back(BackgroundChange{QStringLiteral("dialect")});
            (earlier.dialect ? change.earlier : change.later) =
                Tr::tr("In the FormaLex dialect, an action has one of its results from the start.");
            change.matters = std::ranges::any_of(
                later.actions, [](const ActionDecl &action) { return !action.outputs.empty(); });
        }
    }

    Side m_earlier;
    Side m_later;
    const Matching &m_matching;
    std::set<std::pair<SymbolKind, int>> m_shared;
    std::vector<BackgroundChange> m_changes;
};

} // namespace

std::vector<BackgroundChange> backgroundChanges(const Regulation &earlier, const Regulation &later,
                                                const Matching &matching)
{
    return Differ(earlier, later, matching).run();
}

} // namespace fl
