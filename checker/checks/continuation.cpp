// The beginning becomes a goal of nested "next" formulas, and is then a question like any other.

#include "checker/checks/continuation.h"

#include "checker/checks/inquiry.h"
#include "model/behaviour/replay.h"
#include "model/tr.h"

#include <set>

namespace fl {
namespace {

/// Only the actions that matter are pinned to the beginning: at first those that move in it, and
/// then any that a lasso moves too early.
class Continuing
{
public:
    Continuing(Inquiry &inquiry, const Behaviour &beginning, int lastMoment)
        : m_inquiry(inquiry), m_beginning(inquiry.theory, beginning), m_lastMoment(lastMoment),
          m_times(m_beginning.behaviour().times())
    {
        for (const auto &[fact, values] : beginning.facts)
            m_pinnedFacts.insert(fact);
        for (const auto &[action, track] : beginning.tracks)
            m_pinned.insert(action);
    }

    Answer ask(Oracle &oracle, const Rules &rules)
    {
        std::vector<Node> restless;
        for (Node node = 0; node < m_inquiry.network.size(); ++node) {
            if (m_inquiry.network.isRestless(node, m_inquiry.network.force(node, *rules)))
                restless.push_back(node);
        }
        for (;;) {
            Answer answer = oracle.ask({rules, goal(), &m_inquiry.lawful, restless});
            const std::size_t before = m_pinned.size() + m_pinnedFacts.size();
            if (answer.possible())
                pinStrays(continuationOf(*answer.witness->behaviour));
            if (m_pinned.size() + m_pinnedFacts.size() == before)
                return answer;
        }
    }

    /// A delay of the beginning may have become several moments, but the last time has the moments that it
    /// had.
    Continuation continuationOf(Behaviour found) const
    {
        int last = m_lastMoment;
        if (m_inquiry.theory.hasTerms()) {
            const Grains time = m_times[m_lastMoment];
            const auto firstAtTime = [time](const std::vector<Grains> &times) {
                return static_cast<int>(std::ranges::lower_bound(times, time) - times.begin());
            };
            found = withMomentAt(std::move(found), time);
            last += firstAtTime(found.times()) - firstAtTime(m_times);
        }
        return {Outcome::Yes, unrolled(found, std::max(found.loopStart, last), found.loopLength()), last};
    }

private:
    FormulaId isAsBegun(int index, int moment)
    {
        Formulas &formulas = m_inquiry.theory.formulas;
        const Action &action = m_inquiry.theory.background.actions[index];
        const FormulaId happening = formulas.atom(Op::Happening, index, action.name);
        const FormulaId finished = formulas.atom(Op::Finished, index, action.name);
        const Phase phase = m_beginning.phase(index, moment);
        const int output = m_beginning.output(index, moment);
        return formulas.all(
            {phase == Phase::Happening      ? happening
             : phase == Phase::JustHappened ? finished
                                            : formulas.negation(formulas.any({happening, finished})),
             action.hasAmount && phase == Phase::JustHappened
                 ? formulas.atom(Op::Amount, index, action.name, m_beginning.amount(index, moment))
                 : Formulas::truth,
             output == none ? Formulas::truth : formulas.atom(Op::Output, index, action.name, output)});
    }

    FormulaId goal()
    {
        Formulas &formulas = m_inquiry.theory.formulas;
        FormulaId rest = Formulas::truth;
        for (int moment = m_lastMoment; moment >= 0; --moment) {
            std::vector<FormulaId> parts;
            for (const int action : m_pinned)
                parts.push_back(isAsBegun(action, moment));
            for (const int fact : m_pinnedFacts)
                parts.push_back(m_inquiry.theory.factIs(fact, m_beginning.fact(fact, moment)));
            const FormulaId state = formulas.all(parts);
            const bool dwells = moment < m_lastMoment && m_times[moment + 1] - m_times[moment] > 1;
            rest = formulas.all({state, m_inquiry.theory.timeIs(m_times[moment]),
                                 formulas.next(dwells ? formulas.until(state, rest) : rest)});
        }
        return rest;
    }

    /// What is not pinned did not move in the beginning.
    void pinStrays(const Continuation &found)
    {
        const Replay still(m_inquiry.theory, {});
        for (int moment = 0; moment <= found.lastMoment; ++moment) {
            for (const auto &[action, track] : found.behaviour.tracks) {
                if (track.phases[moment] != Phase::NotHappening ||
                    (!track.outputs.empty() && track.outputs[moment] != still.output(action, 0)))
                    m_pinned.insert(action);
            }
            for (const auto &[fact, values] : found.behaviour.facts) {
                if (values[moment] != still.fact(fact, 0))
                    m_pinnedFacts.insert(fact);
            }
        }
    }

    Inquiry &m_inquiry;
    Replay m_beginning;
    int m_lastMoment;
    std::vector<Grains> m_times;
    std::set<int> m_pinned;
    std::set<int> m_pinnedFacts;
};

} // namespace

Continuation continueLegally(const Report &report, const Behaviour &beginning, int lastMoment,
                             const BackendOptions &backend, const Cancellation &cancelled)
{
    // The goal is added to a copy, as other threads may be reading the report's theory.
    const CheckOptions options{backend};
    Memory memory;
    Inquiry inquiry(std::make_shared<Theory>(*report.theory), options, {}, cancelled, memory);
    auto rules = std::make_shared<RuleSet>(*inquiry.noRules);
    for (int clause = 0; clause < count(*rules); ++clause) {
        if (inquiry.regulation.clauses[clause].kind == ClauseKind::Rule &&
            !contains(report.setAside, clause) && !contains(report.switchedOff, clause))
            (*rules)[clause] = Force::AsWritten;
    }

    Continuing continuing(inquiry, beginning, lastMoment);
    const Probe probe = [&continuing](Oracle &oracle, const Rules &subset) {
        return continuing.ask(oracle, subset);
    };
    try {
        const Answer answer = probe(inquiry.oracle, rules);
        if (answer.undecided())
            return {.failure = *answer.failure};
        if (answer.impossible())
            return {.outcome = Outcome::No,
                    .guilty = inquiry.findGuilty(probe, rules, answer.core, inquiry.lawful).clauses};
        return continuing.continuationOf(*answer.witness->behaviour);
    } catch (const Stopped &) {
        return {.failure = {Tr::tr("The check was stopped.")}};
    }
}

} // namespace fl
