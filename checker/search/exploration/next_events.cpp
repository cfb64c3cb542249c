// Each candidate is added to the beginning of the behaviour, and offered only if Replay accepts the result.

#include "checker/search/exploration/next_events.h"

#include "checker/explain/happenings.h"
#include "checker/search/exploration/possible_events.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <set>

namespace fl {
namespace {

/// Past this many copies of actions, only one agent outside the timeline is offered for each action.
constexpr int mostActionsTried = 4000;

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
    const Happenings words(theory);
    return move.phase == Phase::Happening ? words.underWay(move.action)
                                          : words.finishing(move.action, move.output, move.amount);
}

/// Those of the timeline's agents, and the shared ones.
std::vector<Choice> factChanges(const Theory &theory, const Timeline &timeline, const Beginning &beginning)
{
    std::set<int> cast{none};
    for (const int action : timeline.actions)
        cast.insert(theory.background.actions[action].agent);
    std::vector<Choice> changes;
    for (int index = 0; index < theory.background.willing(); ++index) {
        const Fact &fact = theory.background.facts[index];
        if (!cast.contains(fact.agent) && !contains(timeline.facts, index))
            continue;

        std::vector<int> values = valuesOf(theory, index);
        std::erase(values, beginning.fact(index));
        for (const int value : values) {
            QString text = Happenings(theory).fact(index, value);
            text = fact.fixed ? Tr::tr("%1, from the start").arg(text) : text;
            changes.push_back({.text = text, .fact = index, .value = value});
            if (!fact.fixed && !beginning.isQuiet())
                changes.push_back({.alongside = true, .text = text, .fact = index, .value = value});
        }
    }
    return changes;
}

/// A grain, and each term of the regulation.
std::vector<Choice> waits(const Regulation &regulation)
{
    const Calendar &calendar = regulation.calendar;
    std::map<Grains, Duration> terms;
    const auto add = [&](const std::optional<Duration> &term) {
        if (term)
            terms.emplace(calendar.grainsIn(*term), *term);
    };
    for (const Expr &expr : regulation.exprs)
        add(expr.hasTerm() || expr.kind == ExprKind::Repeated ? std::optional(expr.term) : std::nullopt);
    const auto addLengths = [&add](const Lasting &lasting) {
        add(lasting.atLeast);
        add(lasting.atMost);
    };
    std::ranges::for_each(regulation.intervals, addLengths);
    std::ranges::for_each(regulation.facts, addLengths);
    if (calendar.hasTerms())
        add(Duration{1, calendar.grain()});
    std::vector<Choice> choices;
    choices.reserve(terms.size());
    for (const auto &[time, term] : terms)
        choices.push_back({.text = Tr::tr("time passes: %1").arg(readTerm(term)), .wait = time});
    return choices;
}

} // namespace

std::optional<Beginning> extended(const Theory &theory, Beginning beginning, const Choice &choice)
{
    if (choice.wait > 0)
        beginning.wait(choice.wait);
    else if (choice.fact != none)
        beginning.changeFact(choice.fact, choice.value, choice.alongside);
    else if (!choice.alongside)
        beginning.carryOut(choice.move);
    else if (!beginning.finishAlongside(choice.move))
        return std::nullopt;
    Replay replay(theory, beginning.standingStill());
    if (!replay.isValid() || !respectsBackground(replay, false))
        return std::nullopt;
    return beginning;
}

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
        for (const PhaseChange &ending : endingsOf(theory, action)) {
            offer(ending, false);
            if (!beginning.isQuiet())
                offer(ending, true);
        }
        if (watched.contains(action) && beginning.phase(action) != Phase::Happening)
            offer({action, Phase::Happening}, false);
    }
    std::vector<Choice> others = waits(*theory.regulation);
    append(others, factChanges(theory, timeline, beginning));
    std::ranges::copy_if(others, std::back_inserter(choices), [&](const Choice &choice) {
        return !cancelled.isRequested() && extended(theory, beginning, choice);
    });
    return choices;
}

} // namespace fl
