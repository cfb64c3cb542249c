// Which declaration of the later draft is which of the earlier one.

#pragma once

#include "model/syntax/regulation.h"

#include <array>

namespace fl {

/// The kinds of declaration that two drafts can have in common.
inline constexpr std::array matchedKinds{SymbolKind::Role, SymbolKind::Action, SymbolKind::Interval,
                                         SymbolKind::Counter, SymbolKind::Fact};

class Matching
{
public:
    Matching(const Regulation &earlier, const Regulation &later);

    /// Where a declaration of the earlier draft stands, if the later draft's come first and are followed by
    /// those that it lacks.
    int placeOf(SymbolKind kind, int earlier) const
    {
        return earlier == none ? none : m_places[static_cast<int>(kind)][earlier];
    }
    bool isShared(SymbolKind kind, int earlier) const
    {
        return placeOf(kind, earlier) < m_sizes[static_cast<int>(kind)];
    }
    AgentRoles placesOf(AgentRoles earlier) const;

private:
    static constexpr int kinds = static_cast<int>(SymbolKind::Role) + 1;

    std::array<std::vector<int>, kinds> m_places;
    std::array<int, kinds> m_sizes{};
};

int countOf(const Regulation &regulation, SymbolKind kind);
/// For each value of an earlier scale or output, its place among the later values, or `none`. A renamed value
/// is known by its words.
std::vector<int> matchValues(const std::vector<Name> &earlier, const std::vector<Name> &later);

} // namespace fl
