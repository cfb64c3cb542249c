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
        : m_inquiry(inquiry), m_beginning(inquiry.theory, beginning), m_lastMoment(lastMoment)
    {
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
            const std::size_t before = m_pinned.size();
            if (answer.possible())
                pinStrays(*answer.witness->behaviour);
            if (m_pinned.size() == before)
                return answer;
        }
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
             output == none ? Formulas::truth : formulas.atom(Op::Output, index, action.name, output)});
    }

    FormulaId goal()
    {
        Formulas &formulas = m_inquiry.theory.formulas;
        FormulaId rest = Formulas::truth;
        for (int moment = m_lastMoment; moment >= 0; --moment) {
            std::vector<FormulaId> parts{formulas.next(rest)};
            for (const int action : m_pinned)
                parts.push_back(isAsBegun(action, moment));
            rest = formulas.all(parts);
        }
        return rest;
    }

    void pinStrays(const Behaviour &behaviour)
    {
        for (const auto &[action, track] : behaviour.tracks) {
            for (int moment = 0; moment <= m_lastMoment; ++moment) {
                const int stored = behaviour.fold(moment);
                if (track.phases[stored] != m_beginning.phase(action, moment) ||
                    (!track.outputs.empty() && track.outputs[stored] != m_beginning.output(action, moment)))
                    m_pinned.insert(action);
            }
        }
    }

    Inquiry &m_inquiry;
    Replay m_beginning;
    int m_lastMoment;
    std::set<int> m_pinned;
};

} // namespace

Continuation continueLegally(const Report &report, const Behaviour &beginning, int lastMoment,
                             const BackendOptions &backend, const Cancellation &cancelled)
{
    // The goal is added to a copy, as other threads may be reading the report's theory.
    const CheckOptions options{backend};
    Memory memory;
    Inquiry inquiry(std::make_shared<Theory>(*report.theory), options, {}, cancelled, &memory);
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
        const Behaviour &found = *answer.witness->behaviour;
        return {Outcome::Yes, unrolled(found, std::max(found.loopStart, lastMoment), found.loopLength())};
    } catch (const Stopped &) {
        return {.failure = {Tr::tr("The check was stopped.")}};
    }
}

} // namespace fl
