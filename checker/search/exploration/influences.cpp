// Follows the background's declarations outwards from the selection, until nothing new turns up.

#include "checker/search/exploration/influences.h"

namespace fl {
namespace {

using Kind = Part::Kind;

class InfluenceFinder
{
public:
    explicit InfluenceFinder(const Theory &theory) : m_theory(theory), m_background(theory.background)
    {
        for (const Exclusion &exclusion : m_background.exclusions) {
            for (const Part part : partsOf(theory.formulas, exclusion.together))
                m_exclusions.emplace(part, exclusion.together);
        }
        for (const Sequence &sequence : m_background.sequences) {
            for (int i = 0; i < count(sequence.actions); ++i)
                m_predecessors.emplace(sequence.actions[i], i > 0 ? sequence.actions[i - 1] : none);
        }
    }

    Influences from(const std::vector<Part> &selection)
    {
        m_unvisited = selection;
        while (!m_unvisited.empty()) {
            const Part part = m_unvisited.back();
            m_unvisited.pop_back();
            std::set<int> &known = part.kind == Kind::Action     ? m_influences.actions
                                   : part.kind == Kind::Interval ? m_influences.intervals
                                                                 : m_influences.counters;
            if (part.index != none && known.insert(part.index).second)
                visit(part);
        }
        return m_influences;
    }

private:
    void visit(Part part)
    {
        for (auto [entry, end] = m_exclusions.equal_range(part); entry != end; ++entry)
            need(entry->second);
        if (part.kind == Kind::Action) {
            visitAction(part.index);
        } else if (part.kind == Kind::Interval) {
            const Interval &interval = m_background.intervals[part.index];
            m_unvisited.push_back({Kind::Interval, interval.scope});
            for (const int opener : interval.openers) {
                m_unvisited.push_back({Kind::Action, opener});
                tally(opener, interval.occurrences.value_or(0));
            }
            for (const int closer : interval.closers)
                m_unvisited.push_back({Kind::Action, closer});
        } else {
            for (const Effect &effect : m_background.counters[part.index].effects) {
                m_unvisited.push_back({Kind::Action, effect.action});
                need(effect.guard);
            }
        }
    }

    void visitAction(int index)
    {
        const Action &action = m_background.actions[index];
        m_unvisited.push_back({Kind::Interval, action.scope});
        need(action.requirement);
        tally(index, action.occurrences.value_or(0));
        for (const int interval : action.intervals)
            m_unvisited.push_back({Kind::Interval, interval});
        for (const int counter : action.counters) {
            if (m_background.counters[counter].minimumImpedes ||
                m_background.counters[counter].maximumImpedes)
                m_unvisited.push_back({Kind::Counter, counter});
        }
        for (auto [entry, end] = m_predecessors.equal_range(index); entry != end; ++entry) {
            tally(index, 1);
            m_unvisited.push_back({Kind::Action, entry->second});
        }
    }

    void need(FormulaId formula)
    {
        append(m_unvisited, partsOf(m_theory.formulas, formula));
        for (const FormulaId atom : m_theory.formulas.atomsOf(formula)) {
            if (m_theory.formulas[atom].op == Op::Occurred)
                tally(m_theory.formulas[atom].element, 1);
            else if (m_theory.formulas[atom].op == Op::Fact)
                m_influences.facts.insert(m_theory.formulas[atom].element);
            else if (m_theory.formulas[atom].isAct())
                m_influences.awaited.insert(m_theory.formulas[atom].element);
        }
    }

    void tally(int action, int upTo)
    {
        if (upTo > 0)
            m_influences.tallied[action] = std::max(m_influences.tallied[action], upTo);
    }

    const Theory &m_theory;
    const Background &m_background;
    std::multimap<Part, FormulaId> m_exclusions;
    std::multimap<int, int> m_predecessors;
    std::vector<Part> m_unvisited;
    Influences m_influences;
};

} // namespace

Influences influencesOn(const Theory &theory, const std::vector<Part> &selection)
{
    return InfluenceFinder(theory).from(selection);
}

std::vector<Part> partsOf(const Formulas &formulas, FormulaId formula)
{
    std::vector<Part> parts;
    for (const FormulaId id : formulas.atomsOf(formula)) {
        const Formula &atom = formulas[id];
        if (atom.op == Op::Fact)
            continue;
        const bool compares = atom.op == Op::CompareNumber || atom.op == Op::CompareCounter;
        parts.push_back({compares              ? Kind::Counter
                         : atom.op == Op::Open ? Kind::Interval
                                               : Kind::Action,
                         atom.element});
        if (atom.op == Op::CompareCounter)
            parts.push_back({Kind::Counter, atom.value});
    }
    return parts;
}

} // namespace fl
