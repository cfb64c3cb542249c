// An event is offered only if Replay accepts the behaviour with it. Only a legal way on needs an engine.

#include "views/timeline/what_if.h"

#include "checker/checks/continuation.h"
#include "checker/explain/wording.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/timeline/chart.h"

#include <set>

namespace fl {
namespace {

/// Past this many copies of actions, only one agent outside the timeline is offered for each action.
constexpr int mostActionsTried = 4000;

std::optional<Beginning> extended(const Theory &theory, Beginning beginning, const Choice &choice)
{
    if (!choice.alongside)
        beginning.carryOut(choice.move);
    else if (!beginning.finishAlongside(choice.move))
        return std::nullopt;
    Replay replay(theory, beginning.standingStill());
    if (!replay.isValid() || !respectsBackground(replay, false))
        return std::nullopt;
    return beginning;
}

std::vector<int> candidateActions(const Theory &theory, const Timeline &timeline)
{
    const std::vector<Action> &all = theory.background.actions;
    std::set<int> cast{none};
    for (const int action : timeline.actions)
        cast.insert(all[action].agent);
    std::vector<int> actions = timeline.actions;
    std::vector<int> others;
    std::set<int> offered;
    for (int action = 0; action < count(all); ++action) {
        const bool first = offered.insert(all[action].declaration).second;
        if (contains(timeline.actions, action))
            continue;
        if (cast.contains(all[action].agent))
            actions.push_back(action);
        else if (first || count(all) <= mostActionsTried)
            others.push_back(action);
    }
    append(actions, others);
    return actions;
}

/// Starting an action and leaving it under way is an event only where some formula can tell.
std::set<int> watchedWhileHappening(const Formulas &formulas)
{
    std::set<int> actions;
    for (FormulaId id = 0; id < formulas.size(); ++id) {
        if (formulas[id].op == Op::Happening)
            actions.insert(formulas[id].element);
    }
    return actions;
}

QString describe(const Theory &theory, const PhaseChange &move)
{
    const QString action = actionLabel(theory, move.action);
    if (move.phase == Phase::Happening)
        return Tr::tr("%1 starts").arg(action);
    if (move.output == none)
        return Tr::tr("%1 takes place").arg(action);
    return Tr::tr("%1 results in %2").arg(action, theory.outputName(move.action, move.output));
}

std::vector<int> rulesNotInForce(const Report &report)
{
    std::vector<int> clauses = report.setAside;
    append(clauses, report.switchedOff);
    return clauses;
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

std::vector<Choice> choicesAt(const Theory &theory, const Timeline &timeline, int moment,
                              const Cancellation &cancelled)
{
    const Beginning beginning(theory.background, timeline.behaviour, moment);
    const std::set<int> watched = watchedWhileHappening(theory.formulas);
    std::vector<Choice> choices;
    const auto offer = [&](const PhaseChange &move, bool alongside) {
        if (extended(theory, beginning, {move, alongside}))
            choices.push_back({move, alongside, describe(theory, move)});
    };
    for (const int action : candidateActions(theory, timeline)) {
        if (cancelled.isRequested())
            break;
        const int outputs = theory.background.actions[action].outputs;
        for (int output = outputs > 0 ? 0 : none; output < outputs; ++output) {
            offer({action, Phase::JustHappened, output}, false);
            if (!beginning.isQuiet())
                offer({action, Phase::JustHappened, output}, true);
        }
        if (watched.contains(action) && beginning.phase(action) != Phase::Happening)
            offer({action, Phase::Happening}, false);
    }
    return choices;
}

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
    addRows(theory, branch, {choice.move.action}, rulesNotInForce(report));
    return {std::move(branch), beginning->lastMoment()};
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
    const std::vector<int> ignored = rulesNotInForce(report);
    addRows(theory, branch, added, ignored);
    return {std::move(branch), moment,
            ignored.empty()
                ? Tr::tr("Every rule can still be obeyed. Step forward to see how.")
                : Tr::tr("Leaving aside %1, every rule can still be obeyed. Step forward to see how.")
                      .arg(cite(*theory.regulation, ignored))};
}

} // namespace fl
