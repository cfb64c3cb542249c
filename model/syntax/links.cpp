// Each sort is worked out alone: first the names that are one thing, then the kinds among those things, then
// the opposites.

#include "model/syntax/links.h"

#include "model/limits.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/linked_options.h"
#include "model/tr.h"

#include <numeric>
#include <set>

namespace fl {

namespace {

constexpr std::array linkedSorts{SymbolKind::Action, SymbolKind::Fact, SymbolKind::Interval,
                                 SymbolKind::Role};

int declarationsOf(const Regulation &regulation, SymbolKind sort)
{
    return sort == SymbolKind::Action     ? count(regulation.actions)
           : sort == SymbolKind::Fact     ? count(regulation.facts)
           : sort == SymbolKind::Interval ? count(regulation.intervals)
                                          : count(regulation.roles);
}

/// For each declaration, the first of those that links of these kinds join it to.
std::vector<int> joinedBy(const Regulation &regulation, SymbolKind sort, const std::vector<LinkKind> &kinds)
{
    std::vector<int> first(declarationsOf(regulation, sort));
    std::iota(first.begin(), first.end(), 0);
    const auto find = [&first](int index) {
        while (first[index] != index)
            index = first[index] = first[first[index]];
        return index;
    };
    for (const LinkDecl &link : regulation.links) {
        if (link.sort != sort || !link.isResolved() || !contains(kinds, link.kind))
            continue;
        const int left = find(link.left.target);
        const int right = find(link.right.target);
        first[std::max(left, right)] = std::min(left, right);
    }
    for (int &each : first)
        each = first[each];
    return first;
}

QString describeSort(SymbolKind sort)
{
    return sort == SymbolKind::Action     ? Tr::tr("an action")
           : sort == SymbolKind::Fact     ? Tr::tr("a fact")
           : sort == SymbolKind::Interval ? Tr::tr("an interval")
                                          : Tr::tr("a role");
}

bool areLinkableFacts(const Regulation &regulation, const LinkDecl &link, Symbols &symbols)
{
    const FactDecl &left = regulation.facts[link.left.target];
    const FactDecl &right = regulation.facts[link.right.target];
    if (link.kind != LinkKind::Same && (left.kind != FactKind::YesOrNo || right.kind != FactKind::YesOrNo)) {
        symbols.report(link.span, Tr::tr("Only yes-or-no facts have kinds and opposites."));
        return false;
    }
    const auto rangeOf = [](const FactDecl &fact) {
        return std::pair(Decimal{fact.minimum, fact.places}.value(),
                         Decimal{fact.maximum, fact.places}.value());
    };
    const bool areAlike = left.kind == right.kind && rangeOf(left) == rangeOf(right) &&
                          std::ranges::equal(left.values, right.values, {}, &Name::text, &Name::text);
    if (!areAlike)
        symbols.report(link.span, Tr::tr("“%1” and “%2” have different values, so they cannot be one fact.")
                                      .arg(left.name.text, right.name.text));
    return areAlike;
}

void resolveNames(const Regulation &regulation, LinkDecl &link, Symbols &symbols)
{
    const auto is = [&](const Reference &side, SymbolKind sort) {
        return symbols.find(sort, side.name.text) != none;
    };
    for (const SymbolKind sort : linkedSorts) {
        if (!is(link.left, sort) || !is(link.right, sort))
            continue;
        link.sort = sort;
        symbols.resolve(sort, link.left, link.span);
        symbols.resolve(sort, link.right, link.span);
        if (sort == SymbolKind::Fact && !areLinkableFacts(regulation, link, symbols))
            link.right.target = none;
        return;
    }
    QStringList sorts;
    for (const Reference *side : {&link.left, &link.right}) {
        const auto *sort =
            std::ranges::find_if(linkedSorts, [&](SymbolKind each) { return is(*side, each); });
        if (sort == linkedSorts.end())
            symbols.reportUnknownLinked(side->name);
        else
            sorts += describeSort(*sort);
    }
    if (sorts.size() == 2)
        symbols.report(link.span,
                       Tr::tr("“%1” is %2 and “%3” is %4. Only two names of one sort can be linked.")
                           .arg(link.left.name.text, sorts[0], link.right.name.text, sorts[1]));
}

/// The links among the declarations of one sort.
class Kinship
{
public:
    Kinship(Regulation &regulation, SymbolKind sort, Symbols &symbols)
        : m_regulation(regulation), m_symbols(symbols), m_sort(sort),
          m_first(joinedBy(regulation, sort, {LinkKind::Same})), m_kinds(m_first.size()),
          m_wider(m_first.size())
    {
    }

    void run()
    {
        forEachLink(LinkKind::Kind,
                    [this](const LinkDecl &link, int left, int right) { return addKind(link, left, right); });
        forEachLink(LinkKind::Opposite, [this](const LinkDecl &link, int left, int right) {
            return addOpposite(link, left, right);
        });
        if (m_sort == SymbolKind::Role)
            changeAgents();
        else
            fillDeclarations();
    }

private:
    /// A link that is refused has no effect.
    template <typename Add>
    void forEachLink(LinkKind kind, Add add)
    {
        for (LinkDecl &link : m_regulation.links) {
            if (link.sort == m_sort && link.kind == kind && link.isResolved() &&
                !add(link, m_first[link.left.target], m_first[link.right.target]))
                link.right.target = none;
        }
    }

    static std::vector<int> with(int index, const std::set<int> &others)
    {
        std::vector<int> all{index};
        append(all, others);
        return all;
    }

    bool addKind(const LinkDecl &link, int kind, int whole)
    {
        if (kind == whole || m_kinds[kind].contains(whole)) {
            m_symbols.report(link.span,
                             Tr::tr("These kinds go round in a circle: “%1” would be a kind of itself.")
                                 .arg(link.left.name.text));
            return false;
        }
        const std::vector<int> narrower = with(kind, m_kinds[kind]);
        const std::vector<int> wider = with(whole, m_wider[whole]);
        m_pairs += qint64{count(narrower)} * count(wider);
        if (m_pairs > limits::kindPairs) {
            m_symbols.report(
                link.span,
                Tr::tr("There are too many kinds of kinds: the limit is %1 pairs.").arg(limits::kindPairs));
            return false;
        }
        for (const int each : narrower)
            m_wider[each].insert(wider.begin(), wider.end());
        for (const int each : wider)
            m_kinds[each].insert(narrower.begin(), narrower.end());
        return true;
    }

    QString nameOf(int index) const
    {
        return m_sort == SymbolKind::Role ? m_regulation.roles[index].text
                                          : declarationOf(m_regulation, m_sort, index).name.text;
    }

    bool addOpposite(const LinkDecl &link, int left, int right)
    {
        for (const int each : with(left, m_kinds[left])) {
            if (each == right || m_kinds[right].contains(each)) {
                m_symbols.report(link.span,
                                 Tr::tr("With this link, “%1” would be its own opposite.").arg(nameOf(each)));
                return false;
            }
        }
        m_opposites.emplace_back(left, right);
        return true;
    }

    /// Whoever has a role has its other names, and all that it is a kind of.
    void changeAgents()
    {
        std::set<AgentRoles> known;
        std::vector<AgentRoles> agents;
        for (const AgentRoles &own : m_regulation.agents) {
            std::set<int> held;
            for (const int role : own) {
                held.insert(m_first[role]);
                held.insert(m_wider[m_first[role]].begin(), m_wider[m_first[role]].end());
            }
            AgentRoles roles;
            for (int role = 0; role < count(m_first); ++role) {
                if (held.contains(m_first[role]))
                    roles.push_back(role);
            }
            const auto hasBoth = [&held](std::pair<int, int> pair) {
                return held.contains(pair.first) && held.contains(pair.second);
            };
            if (std::ranges::none_of(m_opposites, hasBoth) && known.insert(roles).second)
                agents.push_back(std::move(roles));
        }
        if (!agents.empty())
            m_regulation.agents = std::move(agents);
    }

    ElementDecl &declared(int index)
    {
        if (m_sort == SymbolKind::Action)
            return m_regulation.actions[index];
        if (m_sort == SymbolKind::Fact)
            return m_regulation.facts[index];
        return m_regulation.intervals[index];
    }

    void fillDeclarations()
    {
        for (int index = 0; index < count(m_first); ++index) {
            const int first = m_first[index];
            if (first == index) {
                declared(index).kinds.assign(m_kinds[index].begin(), m_kinds[index].end());
                declared(index).wider.assign(m_wider[index].begin(), m_wider[index].end());
            } else {
                declared(index).firstName = first;
                declared(first).otherNames.push_back(index);
            }
        }
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
    SymbolKind m_sort;
    std::vector<int> m_first;
    /// By first names.
    std::vector<std::set<int>> m_kinds;
    std::vector<std::set<int>> m_wider;
    std::vector<std::pair<int, int>> m_opposites;
    qint64 m_pairs = 0;
};

} // namespace

void resolveLinks(Regulation &regulation, Symbols &symbols)
{
    if (regulation.links.empty())
        return;
    for (LinkDecl &link : regulation.links)
        resolveNames(regulation, link, symbols);
    for (const SymbolKind sort : linkedSorts) {
        if (std::ranges::any_of(regulation.links, [sort](const LinkDecl &link) { return link.sort == sort; }))
            Kinship(regulation, sort, symbols).run();
    }
    shareOptions(regulation, symbols);
}

void checkSharingOfLinks(const Regulation &regulation, Symbols &symbols)
{
    for (const LinkDecl &link : regulation.links) {
        if (link.kind == LinkKind::Same && link.sort != SymbolKind::Role && link.isResolved() &&
            declarationOf(regulation, link.sort, link.left.target).perAgent !=
                declarationOf(regulation, link.sort, link.right.target).perAgent)
            symbols.report(link.span, Tr::tr("Each agent has their own copy of one of these and not of the "
                                             "other, so they cannot be the same."));
    }
}

std::vector<int> linkedGroups(const Regulation &regulation, SymbolKind sort)
{
    return joinedBy(regulation, sort, {LinkKind::Same, LinkKind::Kind});
}

} // namespace fl
