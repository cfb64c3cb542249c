// The leads after a step follow from those before it and from which timers restart or expire. They form a
// graph of difference constraints: a path implies a lead, and a cycle of positive length is a contradiction.
// Every timer is taken to expire exactly on time, which loses no behaviour.

#include "checker/engine/leads.h"

#include "checker/encoding/terms.h"
#include "checker/encoding/timers.h"

#include <map>
#include <utility>

namespace fl::engine {

namespace {

/// Of the times at the end of a step, before any timer restarts. `none` stands for a timer that is always 0.
class LeadGraph
{
public:
    /// The bits of the leads are the variables from `firstBit` on.
    LeadGraph(Terms &terms, const std::vector<Timer> &timers, const std::vector<Lead> &leads, int firstBit)
        : m_terms(terms), m_timers(timers)
    {
        for (int index = 0; index < count(timers); ++index) {
            const Timer &timer = timers[index];
            const TermId expired = terms.willBe(timer.expired, 1);
            m_edges.emplace(index, Edge{none, 0, Terms::yes});
            if (timer.kind != Timer::Kind::NeverLate)
                m_edges.emplace(index, Edge{none, timer.length, expired});
            if (timer.kind == Timer::Kind::NeverEarly)
                continue;
            m_edges.emplace(
                none, Edge{index, 1 - timer.length, terms.negation(terms.any({expired, timer.restarts}))});
            // A step takes a grain at most.
            m_edges.emplace(none, Edge{index, -timer.length, terms.is(timer.expired, 0)});
        }
        for (int index = 0; index < count(leads); ++index)
            m_edges.emplace(leads[index].ahead,
                            Edge{leads[index].behind, leads[index].by, terms.is(firstBit + index, 1)});
    }

    /// The steps after which the lead is sure to hold.
    TermId after(const Lead &lead)
    {
        std::vector<TermId> cases;
        for (const auto &[ahead, ifAhead] : readingsOf(lead.ahead)) {
            for (const auto &[behind, ifBehind] : readingsOf(lead.behind)) {
                if (ahead != behind || lead.by <= 0)
                    cases.push_back(m_terms.all(
                        {ifAhead, ifBehind, ahead == behind ? Terms::yes : path({ahead, behind, lead.by})}));
            }
        }
        return m_terms.any(cases);
    }

    /// The steps in which one edge or more make up the lead.
    TermId path(const Lead &lead)
    {
        constexpr int longestPath = 6;
        std::vector<TermId> cases;
        m_path.push_back(lead.ahead);
        for (auto [edge, end] = m_edges.equal_range(lead.ahead); edge != end; ++edge) {
            const auto [behind, by, when] = edge->second;
            if (behind == lead.behind)
                cases.push_back(by >= lead.by ? when : Terms::no);
            else if (count(m_path) < longestPath && !contains(m_path, behind))
                cases.push_back(m_terms.all({when, path({behind, lead.behind, lead.by - by})}));
        }
        m_path.pop_back();
        return m_terms.any(cases);
    }

private:
    struct Edge {
        int behind = none;
        Grains by = 0;
        TermId when = Terms::yes;
    };

    /// What the timer shows at the next moment, and after which steps.
    std::vector<std::pair<int, TermId>> readingsOf(int timer)
    {
        if (timer == none)
            return {{none, Terms::yes}};
        return {{none, m_timers[timer].restarts}, {timer, m_terms.negation(m_timers[timer].restarts)}};
    }

    Terms &m_terms;
    const std::vector<Timer> &m_timers;
    /// By the timer that is ahead.
    std::multimap<int, Edge> m_edges;
    std::vector<int> m_path;
};

} // namespace

TransitionSystem withLeads(TransitionSystem system, const std::vector<Lead> &leads)
{
    requireTimeToPass(system);
    Terms terms(system.terms);
    const std::vector<Timer> timers = std::exchange(system.timers, {});
    LeadGraph graph(terms, timers, leads, count(system.variables));
    const auto runs = [&](int timer) {
        return timer == none ? Terms::yes : terms.is(timers[timer].expired, 0);
    };
    for (const Lead &lead : leads) {
        // Once a timer has expired, no one asks by how much.
        const TermId matters = terms.all({runs(lead.ahead), runs(lead.behind)});
        const TermId known = terms.is(count(system.variables), 1);
        const TermId atFirst = lead.by <= 0 ? matters : Terms::no;
        const TermId next = terms.all({terms.shifted(matters), graph.after(lead)});
        system.variables.push_back({VariableRole::Past,
                                    0,
                                    1,
                                    0,
                                    1,
                                    {{terms.negation(next), terms.number(0)}, {next, terms.number(1)}}});
        system.conditions.push_back(
            {When::Initially, terms.all({terms.implies(known, atFirst), terms.implies(atFirst, known)})});
    }
    for (int timer = 0; timer < count(timers); ++timer)
        system.conditions.push_back({When::EveryStep, terms.negation(graph.path({timer, timer, 1}))});
    return system;
}

} // namespace fl::engine
