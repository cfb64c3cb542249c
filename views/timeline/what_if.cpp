// The checker finds the way on. Here it gets its caption, its rows and the words for a dead end.

#include "views/timeline/what_if.h"

#include "checker/checks/continuation.h"
#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/timeline/chart.h"

namespace fl {
namespace {

std::vector<int> rulesNotInForce(const Report &report)
{
    std::vector<int> clauses = report.setAside;
    append(clauses, report.switchedOff);
    return clauses;
}

/// Gives each deadline a moment of its own, and returns where `moment` then is.
int showDeadlines(const Theory &theory, Timeline &timeline, int moment)
{
    const std::vector<Grains> before = timeline.behaviour.times();
    timeline.behaviour = withDeadlines(theory, timeline.behaviour, timeline.instances);
    const auto firstAtItsTime = [time = before[moment]](const std::vector<Grains> &times) {
        return static_cast<int>(std::ranges::lower_bound(times, time) - times.begin());
    };
    return moment - firstAtItsTime(before) + firstAtItsTime(timeline.behaviour.times());
}

QString describeDeadEnd(const Regulation &regulation, const std::vector<int> &guilty)
{
    if (guilty.empty())
        return Tr::tr(
            "There is no way to go on from here, whatever the rules say: the declarations allow none.");
    return (guilty.size() == 1
                ? Tr::tr("There is no legal way to go on: whatever happens next, %1 is broken.")
                : Tr::tr("There is no legal way to go on: whatever happens next, one of %1 is broken."))
        .arg(cite(regulation, guilty));
}

} // namespace

Branch branchOff(const Report &report, const Timeline &timeline, int moment, const Choice &choice)
{
    const Theory &theory = *report.theory;
    const std::optional<Beginning> beginning =
        extended(theory, {theory.background, timeline.behaviour, moment}, choice);
    if (!beginning)
        return {{}, moment, Tr::tr("That cannot happen at this point.")};
    Timeline branch = timeline;
    branch.caption = Tr::tr("What if %1, and then nothing more?").arg(choice.text);
    branch.behaviour = beginning->standingStill();
    branch.telling = {};
    branch.bars.clear();
    if (choice.fact != none)
        branch.facts.push_back(choice.fact);
    addRows(theory, branch, choice.move.action == none ? std::vector<int>() : std::vector{choice.move.action},
            rulesNotInForce(report));
    const int last = showDeadlines(theory, branch, beginning->lastMoment());
    branch.awaited = choice.wait > 0 ? branch.behaviour.times()[last] : none;
    return {std::move(branch), last};
}

Branch branchLegally(const Report &report, const Timeline &timeline, int moment,
                     const BackendOptions &backend, const Cancellation &cancelled)
{
    const Theory &theory = *report.theory;
    Continuation continuation = continueLegally(report, timeline.behaviour, moment, backend, cancelled);
    if (continuation.outcome == Outcome::Undecided)
        return {{},
                moment,
                Tr::tr("It could not be decided whether there is a legal way to go on. %1")
                    .arg(continuation.failure.reason)};
    if (continuation.outcome == Outcome::No)
        return {{}, moment, describeDeadEnd(*theory.regulation, continuation.guilty), continuation.guilty};

    // What moved unseen before belongs to unrelated parts of the regulation, and stays unseen.
    const std::vector<int> movedBefore = movingActions(timeline.behaviour);
    std::vector<int> added = movingActions(continuation.behaviour);
    std::erase_if(added, [&](int action) { return contains(movedBefore, action); });
    Timeline branch = timeline;
    branch.caption = Tr::tr("A legal way to go on");
    branch.behaviour = std::move(continuation.behaviour);
    branch.telling = {};
    const std::vector<int> ignored = rulesNotInForce(report);
    branch.bars.clear();
    append(branch.facts, changingFacts(theory, branch.behaviour));
    addRows(theory, branch, added, ignored);
    const int last = showDeadlines(theory, branch, continuation.lastMoment);
    return {std::move(branch), last,
            ignored.empty()
                ? Tr::tr("Every rule can still be obeyed. Step forward to see how.")
                : Tr::tr("Leaving aside %1, every rule can still be obeyed. Step forward to see how.")
                      .arg(cite(*theory.regulation, ignored))};
}

} // namespace fl
