// Each ending is cut off once it has made its point, and the fork is where their words first differ.

#include "checker/explain/story.h"

#include "checker/explain/rule_states.h"
#include "model/logic/shape.h"
#include "model/tr.h"

namespace fl {

namespace {

bool looksAhead(const Formulas &formulas, FormulaId formula)
{
    bool ahead = false;
    visitParts(formulas, formula, [&](FormulaId part, bool) {
        const Op op = formulas[part].op;
        ahead = ahead || op == Op::Until || op == Op::Next || op == Op::Within;
        return !ahead && formulas[part].temporal;
    });
    return ahead;
}

/// By then the situation has come about, a rule that is broken has been, and the others have had their due.
int momentOfThePoint(const Theory &theory, const Evidence &evidence, const Timeline &timeline)
{
    Replay replay(theory, timeline.behaviour);
    int last = none;
    bool isBreached = false;
    for (const int instance : timeline.instances) {
        const std::vector<RuleState> states = ruleStates(theory, replay, instance);
        const bool isBroken = std::ranges::any_of(states, &RuleState::broken);
        for (const auto mark :
             {&RuleState::broken, &RuleState::repaired, &RuleState::discharged, &RuleState::lapsed}) {
            const auto found = std::ranges::find(states, true, mark);
            if (found == states.end() || (isBroken && mark != &RuleState::broken))
                continue;
            const bool isBreach = mark == &RuleState::broken || mark == &RuleState::repaired;
            if (isBreach && found->never)
                return none;
            isBreached = isBreached || isBreach;
            last = std::max(last, static_cast<int>(found - states.begin()));
        }
    }
    for (const FormulaId part : theory.formulas.conjunctsOf(evidence.goal)) {
        const Formula &node = theory.formulas[part];
        const FormulaId awaited = node.op == Op::Until ? node.operands[1] : part;
        if (!isBreached && looksAhead(theory.formulas, awaited))
            return none;
        const Signal holds = replay.signal(awaited);
        int moment = 0;
        while (moment < timeline.behaviour.length && !holds[moment])
            ++moment;
        // It holds only inside a delay, or in a later round of the loop.
        if (moment == timeline.behaviour.length && !isBreached)
            return none;
        last = moment < timeline.behaviour.length ? std::max(last, moment) : last;
    }
    return evidence.goal == Formulas::truth && !isBreached && evidence.concerned.empty() ? none : last;
}

/// An action that no rule shown reads needs no row if it never comes, or only after the point, to set things
/// right.
void dropLateRows(const Theory &theory, const Evidence &evidence, Timeline &timeline)
{
    std::vector<FormulaId> atoms = evidence.shows < Evidence::Shows::RuleLeftOut
                                       ? theory.formulas.atomsOf(evidence.goal)
                                       : std::vector<FormulaId>();
    for (const int instance : timeline.instances)
        append(atoms, theory.formulas.atomsOf(theory.instances[instance].formula));
    std::erase_if(timeline.actions, [&](int action) {
        if (std::ranges::any_of(atoms, [&](FormulaId atom) {
                return theory.formulas[atom].isOfAction() && theory.formulas[atom].element == action;
            }))
            return false;
        const auto track = timeline.behaviour.tracks.find(action);
        if (track == timeline.behaviour.tracks.end())
            return true;
        const std::vector<Phase> &phases = track->second.phases;
        return timeline.telling.lastMoment != none &&
               std::ranges::find(phases, Phase::JustHappened) - phases.begin() > timeline.telling.lastMoment;
    });
}

void shareRows(std::vector<Timeline> &endings)
{
    for (const auto rows : {&Timeline::actions, &Timeline::intervals, &Timeline::counters, &Timeline::facts,
                            &Timeline::instances}) {
        std::vector<int> all;
        for (const Timeline &ending : endings)
            std::ranges::copy_if(ending.*rows, std::back_inserter(all),
                                 [&all](int row) { return !contains(all, row); });
        for (Timeline &ending : endings)
            ending.*rows = all;
    }
    for (Timeline &ending : endings)
        ending.bars = endings[0].bars;
}

/// What all these events say, if a duty arises in it and each has more to say.
QStringList commonWords(const std::vector<const Event *> &events)
{
    QStringList happenings = events[0]->happenings;
    QStringList consequences = events[0]->consequences;
    for (const Event *event : events) {
        happenings.removeIf([event](const QString &words) { return !event->happenings.contains(words); });
        consequences.removeIf([event](const QString &words) { return !event->consequences.contains(words); });
    }
    const auto goesOn = [&](const Event *event) {
        return event->time == events[0]->time && !event->repeats &&
               event->happenings.size() + event->consequences.size() >
                   happenings.size() + consequences.size();
    };
    return !consequences.isEmpty() && std::ranges::all_of(events, goesOn) ? happenings + consequences
                                                                          : QStringList();
}

void findFork(const Theory &theory, std::vector<Timeline> &endings)
{
    std::vector<std::vector<Event>> told;
    Telling common;
    for (const Timeline &ending : endings) {
        told.push_back(narrate(theory, ending));
        common.dated = common.dated || (!told.back().empty() && told.back().back().time > 0);
    }
    for (;; ++common.sharedEvents) {
        std::vector<const Event *> next;
        for (const std::vector<Event> &events : told) {
            if (common.sharedEvents < count(events))
                next.push_back(&events[common.sharedEvents]);
        }
        const auto isLikeTheFirst = [&next](const Event *event) {
            return !event->repeats && event->time == next[0]->time &&
                   event->happenings == next[0]->happenings && event->consequences == next[0]->consequences;
        };
        if (next.size() == told.size() && std::ranges::all_of(next, isLikeTheFirst))
            continue;
        common.sharedWords = next.size() == told.size() ? commonWords(next) : QStringList();
        break;
    }
    for (Timeline &ending : endings) {
        common.lastMoment = ending.telling.lastMoment;
        ending.telling = common;
    }
}

} // namespace

Story weave(const Theory &theory, const std::vector<Evidence> &evidence)
{
    Story story;
    for (const Evidence &each : evidence) {
        Timeline &ending = story.endings.emplace_back(makeTimeline(theory, each));
        ending.telling.lastMoment = momentOfThePoint(theory, each, ending);
        dropLateRows(theory, each, ending);
    }
    if (story.endings.size() > 1) {
        shareRows(story.endings);
        findFork(theory, story.endings);
    }
    return story;
}

std::vector<StoryPart> partsOf(const QStringList &captions, const std::vector<std::vector<Event>> &events)
{
    std::vector<StoryPart> parts;
    for (int ending = 0; ending < count(events); ++ending) {
        const std::vector<Event> &all = events[ending];
        const auto fork = std::ranges::find(all, false, &Event::shared);
        if (ending == 0 && fork != all.begin())
            parts.push_back({Tr::tr("How it comes about"), 0, 1, {all.begin(), fork}});
        const QString running = captions[ending].left(1).toLower() + captions[ending].mid(1);
        parts.push_back({events.size() == 1 ? captions[ending]
                         : ending == 0      ? Tr::tr("Either, %1").arg(running)
                                            : Tr::tr("Or, %1").arg(running),
                         ending,
                         static_cast<int>(fork - all.begin()) + 1,
                         {fork, all.end()},
                         describeEnding(all)});
    }
    return parts;
}

std::vector<StoryPart> partsOf(const Theory &theory, const Story &story)
{
    QStringList captions;
    std::vector<std::vector<Event>> events;
    for (const Timeline &ending : story.endings) {
        captions += ending.caption;
        events.push_back(narrate(theory, ending));
    }
    return partsOf(captions, events);
}

} // namespace fl
