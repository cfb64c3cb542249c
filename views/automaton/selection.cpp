// Selections are ordered by relevance, so that one that is too large to read can be cut at its end.

#include "views/automaton/selection.h"

#include "checker/search/exploration/influences.h"
#include "checker/search/exploration/state_space.h"

namespace fl {

std::vector<Part> involvedParts(const Theory &theory, const Timeline &timeline)
{
    std::vector<Part> spokenOf;
    for (const int instance : timeline.instances)
        append(spokenOf, partsOf(theory.formulas, theory.instances[instance].formula));
    std::vector<Part> parts;
    for (const int interval : timeline.intervals)
        parts.push_back({Part::Kind::Interval, interval});
    for (const int counter : timeline.counters)
        parts.push_back({Part::Kind::Counter, counter});
    for (const int action : timeline.actions)
        parts.push_back({Part::Kind::Action, action});
    std::stable_partition(parts.begin(), parts.end(), [&](Part part) { return contains(spokenOf, part); });
    return parts;
}

std::vector<Part> concernedParts(const Theory &theory, const std::vector<int> &clauses, int action)
{
    std::vector<Part> all;
    const std::vector<Action> &copies = theory.background.actions;
    if (const auto copy = std::ranges::find(copies, action, &Action::declaration); copy != copies.end()) {
        all.push_back({Part::Kind::Action, static_cast<int>(copy - copies.begin())});
        if (copy->scope != none)
            all.push_back({Part::Kind::Interval, copy->scope});
        append(all, partsOf(theory.formulas, copy->requirement));
    }
    for (const int clause : clauses) {
        const ClauseMeaning &meaning = theory.clauses[clause];
        const Claim *claim = &meaning.claim;
        while (!claim->parts.empty())
            claim = &claim->parts.front();
        if (theory.regulation->clauses[clause].kind == ClauseKind::Release) {
            append(all, partsOf(theory.formulas, claim->content));
            append(all, partsOf(theory.formulas, claim->occasion));
        }
        append(all, partsOf(theory.formulas, meaning.instances.empty()
                                                 ? claim->shown
                                                 : theory.instances[meaning.instances[0]].formula));
    }
    std::vector<Part> parts;
    std::ranges::copy_if(all, std::back_inserter(parts),
                         [&parts](Part part) { return !contains(parts, part); });
    return parts;
}

std::vector<Part> narrowed(const Theory &theory, const std::vector<Part> &parts)
{
    constexpr int readableStates = 9;
    std::vector<Part> kept;
    qint64 states = 1;
    for (const Part part : parts) {
        if (const int more = statesOf(theory, part); states * more <= readableStates) {
            kept.push_back(part);
            states *= more;
        }
    }
    if (kept.empty() && !parts.empty())
        kept.push_back(parts.front());
    return kept;
}

} // namespace fl
