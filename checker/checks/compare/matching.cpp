// Declarations match by name, and those left over by their words. Two that no formula could use alike, such
// as a personal action and a shared one, never match.

#include "checker/checks/compare/matching.h"

#include "model/syntax/formula_resolver.h"

namespace fl {

namespace {

const Name &nameOf(const Regulation &regulation, SymbolKind kind, int index)
{
    return kind == SymbolKind::Role ? regulation.roles[index] : declarationOf(regulation, kind, index).name;
}

/// Two parties may each have an act with the same words.
QString wordsAndPerformers(const Regulation &regulation, SymbolKind kind, int index)
{
    QStringList words{nameOf(regulation, kind, index).phrase};
    if (kind == SymbolKind::Action && !words[0].isEmpty()) {
        for (const Reference &role : regulation.actions[index].performers)
            words += role.name.text;
        words += regulation.actions[index].party.text;
    }
    return words.join(u'\n');
}

bool areAlike(const Regulation &earlier, int one, const Regulation &later, int other, SymbolKind kind)
{
    if (kind == SymbolKind::Role)
        return true;
    if (declarationOf(earlier, kind, one).perAgent != declarationOf(later, kind, other).perAgent)
        return false;
    if (kind != SymbolKind::Fact)
        return true;
    const std::vector<int> values = matchValues(earlier.facts[one].values, later.facts[other].values);
    return earlier.facts[one].kind == later.facts[other].kind && !contains(values, none) &&
           std::ranges::is_sorted(values);
}

} // namespace

Matching::Matching(const Regulation &earlier, const Regulation &later)
{
    for (const SymbolKind kind : matchedKinds) {
        std::vector<int> &places = m_places[static_cast<int>(kind)];
        places.resize(countOf(earlier, kind), none);
        int size = m_sizes[static_cast<int>(kind)] = countOf(later, kind);
        std::vector<bool> taken(size);
        for (const bool byName : {true, false}) {
            const auto keyOf = [&](const Regulation &regulation, int index) {
                return byName ? nameOf(regulation, kind, index).text
                              : wordsAndPerformers(regulation, kind, index);
            };
            QHash<QString, int> free;
            for (int index = size - 1; index >= 0; --index) {
                if (!taken[index])
                    free.insert(keyOf(later, index), index);
            }
            free.remove(QString());
            for (int index = 0; index < count(places); ++index) {
                const int twin = places[index] == none ? free.value(keyOf(earlier, index), none) : none;
                if (twin != none && !taken[twin] && areAlike(earlier, index, later, twin, kind)) {
                    places[index] = twin;
                    taken[twin] = true;
                }
            }
        }
        for (int &place : places)
            place = place == none ? size++ : place;
    }
}

AgentRoles Matching::placesOf(AgentRoles earlier) const
{
    for (int &role : earlier)
        role = placeOf(SymbolKind::Role, role);
    sortUnique(earlier);
    return earlier;
}

int countOf(const Regulation &regulation, SymbolKind kind)
{
    return kind == SymbolKind::Role       ? count(regulation.roles)
           : kind == SymbolKind::Action   ? count(regulation.actions)
           : kind == SymbolKind::Interval ? count(regulation.intervals)
           : kind == SymbolKind::Counter  ? count(regulation.counters)
                                          : count(regulation.facts);
}

std::vector<int> matchValues(const std::vector<Name> &earlier, const std::vector<Name> &later)
{
    const auto placeIn = [](const std::vector<Name> &values, const Name &value) {
        const auto found = std::ranges::find(values, value.text, &Name::text);
        return found == values.end() ? none : static_cast<int>(found - values.begin());
    };
    std::vector<int> places;
    for (int i = 0; i < count(earlier); ++i) {
        const int place = placeIn(later, earlier[i]);
        const bool isRenamed = place == none && earlier.size() == later.size() &&
                               !earlier[i].phrase.isEmpty() && earlier[i].phrase == later[i].phrase;
        places.push_back(isRenamed ? i : place);
    }
    return places;
}

} // namespace fl
