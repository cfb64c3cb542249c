// Declarations are compared by a digest of what they say, in which names, words and the order of lists play
// no part.

#include "checker/checks/compare/background_changes.h"

#include "model/prose/citation.h"
#include "model/prose/statement_reading.h"
#include "model/prose/times.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/links.h"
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

Digest digestOfNumber(Decimal number)
{
    return digestOf(number.trimmed().digits, number.trimmed().places);
}

/// Whether two numbers that one amount or fact is compared with have no value between them. Only then can a
/// finer step tell more apart.
bool hasNeighbouringNumbers(const Regulation &regulation)
{
    const std::vector<int> ofActions = linkedGroups(regulation, SymbolKind::Action);
    const std::vector<int> ofFacts = linkedGroups(regulation, SymbolKind::Fact);
    std::map<std::pair<SymbolKind, int>, std::set<int>> numbers;
    for (const Expr &expr : regulation.exprs) {
        const int target = expr.subject.target;
        if (expr.kind == ExprKind::Amount)
            numbers[{SymbolKind::Action, ofActions[target]}].insert({0, expr.number});
        else if (expr.kind == ExprKind::Fact && regulation.facts[target].kind == FactKind::Number)
            numbers[{SymbolKind::Fact, ofFacts[target]}].insert(
                {regulation.facts[target].minimum, expr.number, regulation.facts[target].maximum});
    }
    return std::ranges::any_of(numbers, [](const auto &entry) {
        return std::ranges::any_of(entry.second,
                                   [&entry](int number) { return entry.second.contains(number + 1); });
    });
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
                            placeOf(kind, action.partner.target), action.autosync, qHash(action.party.text));
        }
        if (kind == SymbolKind::Interval) {
            const IntervalDecl &interval = regulation.intervals[index];
            return digestOf(setOf(SymbolKind::Action, interval.openers),
                            setOf(SymbolKind::Action, interval.closers), placeOf(kind, interval.scope.target),
                            interval.repeatedly, interval.occurrences.value_or(none), length(interval));
        }
        if (kind == SymbolKind::Fact) {
            const FactDecl &fact = regulation.facts[index];
            return digestOf(fact.fixed, digestOfNumber({fact.minimum, fact.places}),
                            digestOfNumber({fact.maximum, fact.places}), digestOfValues(fact.values),
                            length(fact));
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

    /// Only a kind's two names have an order.
    std::map<Digest, const LinkDecl *> links() const
    {
        std::map<Digest, const LinkDecl *> all;
        for (const LinkDecl &link : regulation.links) {
            const int left = placeOf(link.sort, link.left.target);
            const int right = placeOf(link.sort, link.right.target);
            const bool swaps = link.kind != LinkKind::Kind && right < left;
            all[digestOf(link.kind, link.sort, swaps ? right : left, swaps ? left : right)] = &link;
        }
        return all;
    }

    /// Whether the name's declaration says nothing of what can happen, and only one link speaks of it.
    bool isMereName(SymbolKind sort, int index) const
    {
        const auto speaksOfIt = [&](const LinkDecl &link) {
            return link.sort == sort && (link.left.target == index || link.right.target == index);
        };
        if (std::ranges::count_if(regulation.links, speaksOfIt) > 1)
            return false;
        if (sort == SymbolKind::Fact) {
            const FactDecl &fact = regulation.facts[index];
            return !fact.fixed && !fact.atLeast && !fact.atMost;
        }
        if (sort != SymbolKind::Action)
            return false;
        const ActionDecl &action = regulation.actions[index];
        return !action.implicit && action.scope.isEmpty() && action.requirement == none &&
               !action.occurrences && action.performers.empty() && action.party.isEmpty() &&
               action.partner.isEmpty();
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
    Digest length(const Lasting &lasting) const
    {
        return digestOf(regulation.calendar.secondsIn(lasting.atLeast.value_or(Duration())),
                        regulation.calendar.secondsIn(lasting.atMost.value_or(Duration())));
    }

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
        return m_formulas[id] = digestOf(expr.kind, placeOf(kind, expr.subject.target),
                                         qHash(expr.subject.agent.text), qHash(expr.other.agent.text),
                                         expr.kind == ExprKind::Compare ? placeOf(kind, expr.other.target)
                                                                        : expr.other.target,
                                         expr.comparison, digestOfNumber(expr.figure()),
                                         regulation.calendar.secondsIn(expr.term), operands);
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
        noteLinksOnlyOf(m_earlier, m_later);
        noteLinksOnlyOf(m_later, m_earlier);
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

    /// A further name for something changes nothing by itself.
    void noteLinksOnlyOf(Side &side, const Side &other)
    {
        const std::map<Digest, const LinkDecl *> kept = other.links();
        std::vector<const LinkDecl *> own;
        for (const auto &[digest, link] : side.links()) {
            if (!kept.contains(digest))
                own.push_back(link);
        }
        std::ranges::sort(own);
        for (const LinkDecl *link : own) {
            const auto isFurtherName = [&](const Reference &name) {
                return !m_shared.contains({link->sort, side.placeOf(link->sort, name.target)}) &&
                       side.isMereName(link->sort, name.target);
            };
            BackgroundChange &change = m_changes.emplace_back(BackgroundChange{QStringLiteral("link")});
            (&side == &m_earlier ? change.earlier : change.later) =
                side.reading(static_cast<const Statement &>(*link));
            change.matters =
                link->kind != LinkKind::Same || !(isFurtherName(link->left) || isFurtherName(link->right));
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
        if (earlier.places != later.places &&
            hasNeighbouringNumbers(earlier.places < later.places ? earlier : later)) {
            const auto step = [](const Regulation &draft) {
                return Tr::tr("Amounts and facts move in steps of %1.")
                    .arg(readNumber(Decimal{1, draft.places}));
            };
            m_changes.push_back({QStringLiteral("step"), {}, step(earlier), step(later), true});
        }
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
