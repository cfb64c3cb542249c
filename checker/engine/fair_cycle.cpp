// The set of states that each step of the forward search adds is kept, so that a lasso can be found by
// walking back through those sets.

#include "checker/engine/fair_cycle.h"

#include <stdexcept>

namespace fl::engine {

bool FairCycleSearch::findsRun()
{
    bdd reached = m_system.initial();
    for (bdd ring = reached; ring != bddfalse; reached |= ring) {
        m_rings.push_back(ring);
        m_fair = m_system.resting(ring);
        if (m_fair != bddfalse) {
            m_fair = m_system.pick(m_fair);
            return true;
        }
        ring = m_system.successors(ring) - reached;
    }

    // In a row of promises, each fails only once the next one has. Sweeping to and fro follows the row.
    std::vector<bdd> fairness = m_system.fairness();
    const auto levelOf = [](const bdd &each) {
        return each == bddtrue || each == bddfalse ? 0 : bdd_var(each);
    };
    std::stable_sort(fairness.begin(), fairness.end(),
                     [&](const bdd &a, const bdd &b) { return levelOf(a) < levelOf(b); });
    m_fair = reached;
    for (bdd before = bddfalse; m_fair != before && m_fair != bddfalse;
         std::reverse(fairness.begin(), fairness.end())) {
        before = m_fair;
        for (const bdd &constraint : fairness)
            m_fair = canReach(m_fair & constraint);
        m_fair &= m_system.predecessors(m_fair);
    }
    return m_fair != bddfalse;
}

bdd FairCycleSearch::canReach(const bdd &targets) const
{
    bdd found = targets;
    for (bdd ring = targets; ring != bddfalse && found != m_fair; found |= ring)
        ring = (m_system.predecessors(ring) & m_fair) - found;
    return found;
}

/// Appends a path through `rings`, one state from each, that ends in `state`.
void FairCycleSearch::walkBack(const std::vector<bdd> &rings, bdd state, Path &path) const
{
    const std::size_t start = path.size();
    path.resize(start + rings.size());
    path.back() = state;
    for (int ring = count(rings) - 2; ring >= 0; --ring) {
        state = m_system.pick(m_system.predecessors(state) & rings[ring]);
        path[start + ring] = state;
    }
}

/// Adds one step or more, within the fair states, to one of `targets`.
bool FairCycleSearch::extend(Path &path, const bdd &targets) const
{
    std::vector<bdd> rings;
    bdd reached = bddfalse;
    for (bdd ring = m_system.successors(path.back()) & m_fair; ring != bddfalse;
         ring = (m_system.successors(ring) & m_fair) - reached) {
        rings.push_back(ring);
        reached |= ring;
        if (const bdd hit = ring & targets; hit != bddfalse) {
            walkBack(rings, m_system.pick(hit), path);
            return true;
        }
    }
    return false;
}

BitLasso FairCycleSearch::lasso()
{
    m_rings.erase(std::find_if(m_rings.begin(), m_rings.end(),
                               [this](const bdd &ring) { return (ring & m_fair) != bddfalse; }) +
                      1,
                  m_rings.end());
    Path path;
    walkBack(m_rings, m_system.pick(m_rings.back() & m_fair), path);

    // A round that cannot get back to its start has moved down to another component, so this ends.
    BitLasso lasso;
    for (bool closed = false; !closed;) {
        lasso.loopStart = count(path) - 1;
        const bdd start = path.back();
        for (const bdd &constraint : m_system.fairness()) {
            const auto meets = [&constraint](const bdd &state) { return (state & constraint) != bddfalse; };
            if (std::none_of(path.begin() + lasso.loopStart, path.end(), meets) && !extend(path, constraint))
                throw std::logic_error("a fair state cannot reach a fairness constraint");
        }
        closed = extend(path, start);
        if (!closed && path.back() == start && !extend(path, m_fair))
            throw std::logic_error("a fair state has no fair successor");
    }
    path.pop_back();
    for (const bdd &state : path)
        lasso.states.push_back(m_system.bitsOf(state));
    return lasso;
}

} // namespace fl::engine
