// At each moment: what happens, then what it means under each rule.

#include "checker/explain/narration.h"

#include "checker/explain/happenings.h"
#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

namespace fl {
namespace {

class Narrator
{
public:
    Narrator(const Theory &theory, const Timeline &timeline, bool starts)
        : m_theory(theory), m_regulation(*theory.regulation), m_timeline(timeline),
          m_replay(theory, timeline.behaviour), m_words(theory), m_starts(starts)
    {
        for (const int instance : timeline.instances)
            m_states.push_back(ruleStates(theory, m_replay, instance));
        for (const Expr &expr : m_regulation.exprs) {
            if (expr.kind == ExprKind::Happening)
                m_watched.push_back(expr.subject.target);
        }
    }

    std::vector<Event> run()
    {
        std::vector<Event> events;
        const std::vector<Grains> times = m_timeline.behaviour.times();
        for (int moment = 0; moment < m_timeline.behaviour.length; ++moment) {
            Event event{moment};
            QStringList sentences;
            const QStringList happenings = happeningsAt(moment, moment - 1);
            if (!happenings.isEmpty())
                sentences.append(capitalized(happenings.join(u"; ")) + u'.');
            // A broken rule is the point of the story, so it is told last.
            for (const bool broken : {false, true}) {
                if (broken)
                    tellBars(moment, sentences, event.clauses);
                for (int i = 0; i < count(m_states); ++i) {
                    const QStringList told =
                        m_states[i][moment].broken == broken ? ruleAt(i, moment) : QStringList();
                    sentences += told;
                    if (!told.isEmpty())
                        event.clauses.push_back(m_theory.instances[m_timeline.instances[i]].clause);
                }
            }
            if (sentences.isEmpty() && times[moment] == m_timeline.awaited &&
                times[moment - 1] < times[moment])
                sentences.append(Tr::tr("Time has passed."));
            sentences.removeDuplicates();
            sortUnique(event.clauses);
            event.text = sentences.join(u' ');
            event.time = times[moment];
            event.repeats = !happenings.isEmpty() && comesRoundAgain(moment);
            if (!sentences.isEmpty())
                events.push_back(std::move(event));
        }
        const auto firstRepeating =
            std::find_if(events.begin(), events.end(), [](const Event &event) { return event.repeats; });
        std::for_each(firstRepeating, events.end(), [](Event &event) { event.repeats = true; });
        if (m_theory.hasTerms() && !events.empty() && events.back().time > 0)
            addTimes(events);
        return events;
    }

private:
    /// What changes on the way into the loop need not change on each turn of it.
    bool comesRoundAgain(int moment) const
    {
        const Behaviour &behaviour = m_timeline.behaviour;
        return moment > behaviour.loopStart ||
               (moment == behaviour.loopStart && !happeningsAt(moment, behaviour.length - 1).isEmpty());
    }

    void addTimes(std::vector<Event> &events) const
    {
        Grains told = none;
        for (Event &event : events) {
            if (std::exchange(told, event.time) != event.time)
                event.text = Tr::tr("%1: %2").arg(readTime(m_regulation.calendar, event.time), event.text);
        }
    }

    /// A bar is told when it first stands in the way of the duty.
    void tellBars(int moment, QStringList &sentences, std::vector<int> &clauses)
    {
        const auto isOwed = [&](int at) {
            for (int row = 0; row < count(m_states); ++row) {
                const auto isBarring = [&](const ShownBar &bar) {
                    return bar.clause == m_theory.instances[m_timeline.instances[row]].clause;
                };
                if (m_states[row][at].binding && std::ranges::none_of(m_timeline.bars, isBarring))
                    return true;
            }
            return false;
        };
        for (const ShownBar &bar : m_timeline.bars) {
            const Signal holds = m_replay.signal(bar.when);
            if (!holds[moment] || !isOwed(moment) || (moment > 0 && holds[moment - 1] && isOwed(moment - 1)))
                continue;
            sentences.append(Tr::tr("%1 now rules out %2.")
                                 .arg(capitalized(cite(m_regulation, bar.clause)),
                                      quotedWords(m_regulation, SymbolKind::Action,
                                                  m_theory.background.actions[bar.action].declaration)));
            clauses.push_back(bar.clause);
        }
    }

    void addActions(int moment, int previous, std::vector<int> &actors, QStringList &parts) const
    {
        for (const int action : m_timeline.actions) {
            const Phase phase = m_replay.phase(action, moment);
            const int output = m_replay.output(action, moment);
            const Action &declared = m_theory.background.actions[action];
            if (phase == Phase::JustHappened) {
                actors.push_back(declared.agent);
                const bool hasAmount = !m_timeline.behaviour.tracks.at(action).amounts.empty();
                parts +=
                    m_words.finishing(action, output, hasAmount ? m_replay.amount(action, moment) : none);
            } else if (phase == Phase::Happening && m_replay.phase(action, previous) == Phase::NotHappening &&
                       (m_starts || contains(m_watched, declared.declaration))) {
                parts += m_words.underWay(action);
            } else if (previous < 0 && output > 0) {
                parts += m_words.outcome(action, output);
            }
        }
    }

    QStringList happeningsAt(int moment, int previous) const
    {
        QStringList parts;
        std::vector<int> actors;
        addActions(moment, previous, actors, parts);
        sortUnique(actors);
        const int actor = actors.size() == 1 ? actors[0] : none;
        for (const int interval : previous >= 0 ? m_timeline.intervals : std::vector<int>{}) {
            if (const bool open = m_replay.isOpen(interval, moment);
                open != m_replay.isOpen(interval, previous))
                parts += m_words.interval(interval, open, actor);
        }
        for (const int counter : previous >= 0 ? m_timeline.counters : std::vector<int>{}) {
            if (const int value = m_replay.value(counter, moment); value != m_replay.value(counter, previous))
                parts += m_words.counter(counter, value, actor);
        }
        for (const int fact : m_timeline.facts) {
            const int value = m_replay.fact(fact, moment);
            const bool isYesOrNo = m_theory.factDeclaration(fact).kind == FactKind::YesOrNo;
            if (previous >= 0 ? value != m_replay.fact(fact, previous) : !isYesOrNo || value != 0)
                parts += m_words.fact(fact, value, actor);
        }
        // "the month ends" may be both an event and what its period does.
        parts.removeDuplicates();
        return parts;
    }

    QStringList ruleAt(int row, int moment)
    {
        const RuleInstance &instance = m_theory.instances[m_timeline.instances[row]];
        const RuleState &state = m_states[row][moment];
        const RuleState before = moment > 0 ? m_states[row][moment - 1] : RuleState{};
        if (!state.triggered && !state.repaired && !state.broken && !state.kept)
            return {};
        const QString rule = cite(m_regulation, instance.clause);
        const bool breached = state.broken || state.repaired;
        QStringList sentences;
        if (state.late)
            sentences.append(Tr::tr("The time that %1 allows has run out.").arg(rule));
        for (const Duty &duty : state.triggered ? instance.duties : std::vector<Duty>{}) {
            const Signal trigger = m_replay.signal(duty.trigger);
            if (!trigger[moment] || duty.trigger == Formulas::truth || (moment > 0 && trigger[moment - 1]))
                continue;
            // A prohibition goes without saying, and so does a demand that gives way to its reparation at
            // once.
            if (duty.kind == DutyKind::Immediate && !duty.fromReparation &&
                (duty.prohibition || (breached && instance.reparation != Formulas::falsity)))
                continue;
            sentences.append((duty.fromReparation ? Tr::tr("This breaches %1. As a reparation, %2.")
                                                  : Tr::tr("Under %1, %2."))
                                 .arg(rule, readDemand(m_regulation, duty.writtenDemand)));
        }
        if (state.broken && (!before.broken || !sentences.isEmpty())) {
            const bool neverMet = moment == m_timeline.behaviour.length - 1 && before.binding &&
                                  !state.triggered && isPutOff(instance, moment);
            if (state.late && sentences.size() == 1)
                sentences.clear();
            sentences.append((state.late && sentences.isEmpty()
                                  ? Tr::tr("The time that %1 allows has run out, so it is broken.")
                              : neverMet            ? Tr::tr("What %1 demands never comes, so it is broken.")
                              : sentences.isEmpty() ? Tr::tr("This breaks %1.")
                                                    : Tr::tr("That is not done, which breaks %1."))
                                 .arg(rule));
        } else if (state.repaired && !before.repaired && sentences.isEmpty()) {
            sentences.append(Tr::tr("The breach of %1 is made up for.").arg(rule));
        } else if (state.kept && !before.kept && !state.broken) {
            sentences.append(Tr::tr("This satisfies %1.").arg(rule));
        }
        return sentences;
    }

    bool isPutOff(const RuleInstance &instance, int moment)
    {
        return instance.once ||
               std::any_of(instance.duties.begin(), instance.duties.end(), [&](const Duty &duty) {
                   return duty.kind == DutyKind::Achievement && m_replay.signal(duty.window)[moment];
               });
    }

    const Theory &m_theory;
    const Regulation &m_regulation;
    const Timeline &m_timeline;
    Replay m_replay;
    Happenings m_words;
    bool m_starts;
    std::vector<std::vector<RuleState>> m_states;
    /// The declarations of the actions that some formula tests with `is happening`.
    std::vector<int> m_watched;
};

} // namespace

std::vector<Event> narrate(const Theory &theory, const Timeline &timeline, bool starts)
{
    return Narrator(theory, timeline, starts).run();
}

QString describeEnding(const std::vector<Event> &events)
{
    if (events.empty())
        return Tr::tr("Nobody needs to do anything.");
    const int once = static_cast<int>(
        std::count_if(events.begin(), events.end(), [](const Event &event) { return !event.repeats; }));
    if (once == count(events))
        return Tr::tr("Nothing else happens that matters here.");
    if (once + 1 == count(events))
        return Tr::tr("Event %1 repeats for ever.").arg(once + 1);
    return Tr::tr("Events %1 to %2 repeat for ever.").arg(once + 1).arg(count(events));
}

} // namespace fl
