// At each moment: what happens, then what it means under each rule.

#include "checker/explain/narration.h"

#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/phrases.h"
#include "model/prose/reading.h"
#include "model/tr.h"

namespace fl {
namespace {

class Narrator
{
public:
    Narrator(const Theory &theory, const Timeline &timeline, bool starts)
        : m_theory(theory), m_regulation(*theory.regulation), m_timeline(timeline),
          m_replay(theory, timeline.behaviour), m_starts(starts)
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
        for (int moment = 0; moment < m_timeline.behaviour.length; ++moment) {
            Event event{moment};
            QStringList sentences;
            const QStringList happenings = happeningsAt(moment);
            if (!happenings.isEmpty())
                sentences.append(happenings.join(u"; ") + u'.');
            // A broken rule is the point of the story, so it is told last.
            for (const bool broken : {false, true}) {
                for (int i = 0; i < count(m_states); ++i) {
                    const QStringList told =
                        m_states[i][moment].broken == broken ? ruleAt(i, moment) : QStringList();
                    sentences += told;
                    if (!told.isEmpty())
                        event.clauses.push_back(m_theory.instances[m_timeline.instances[i]].clause);
                }
            }
            sentences.removeDuplicates();
            sortUnique(event.clauses);
            event.text = sentences.join(u' ');
            event.repeats = moment >= m_timeline.behaviour.loopStart && !happenings.isEmpty();
            if (!sentences.isEmpty())
                events.push_back(std::move(event));
        }
        const auto firstRepeating =
            std::find_if(events.begin(), events.end(), [](const Event &event) { return event.repeats; });
        std::for_each(firstRepeating, events.end(), [](Event &event) { event.repeats = true; });
        return events;
    }

private:
    /// The owner is named only where no action of the sentence says whose it is.
    QString owned(const QString &name, int agent, const std::vector<int> &actors) const
    {
        if (agent == none || (actors.size() == 1 && actors[0] == agent))
            return term(name);
        return Tr::tr("%1 (of %2)").arg(term(name), describeAgent(m_regulation, agent));
    }

    QStringList happeningsAt(int moment) const
    {
        QStringList parts;
        std::vector<int> actors;
        for (const int action : m_timeline.actions) {
            const Phase phase = m_replay.phase(action, moment);
            const int output = m_replay.output(action, moment);
            const Action &declared = m_theory.background.actions[action];
            if (phase == Phase::JustHappened) {
                actors.push_back(declared.agent);
                parts.append(output == none ? Tr::tr("%1 takes place").arg(actionLabel(m_theory, action))
                                            : Tr::tr("%1 takes place, with the result %2")
                                                  .arg(actionLabel(m_theory, action),
                                                       term(m_theory.outputName(action, output))));
            } else if (phase == Phase::Happening &&
                       m_replay.phase(action, moment - 1) == Phase::NotHappening &&
                       (m_starts || contains(m_watched, declared.declaration))) {
                parts.append(Tr::tr("%1 gets under way").arg(actionLabel(m_theory, action)));
            } else if (moment == 0 && output > 0) {
                parts.append(
                    Tr::tr("%1 starts out with the result %2")
                        .arg(actionLabel(m_theory, action), term(m_theory.outputName(action, output))));
            }
        }
        sortUnique(actors);
        for (const int interval : moment > 0 ? m_timeline.intervals : std::vector<int>{}) {
            const bool open = m_replay.isOpen(interval, moment);
            if (open != m_replay.isOpen(interval, moment - 1))
                parts.append((open ? Tr::tr("%1 begins") : Tr::tr("%1 ends"))
                                 .arg(owned(m_theory.intervalName(interval),
                                            m_theory.background.intervals[interval].agent, actors)));
        }
        for (const int counter : moment > 0 ? m_timeline.counters : std::vector<int>{}) {
            const int value = m_replay.value(counter, moment);
            if (value != m_replay.value(counter, moment - 1))
                parts.append(Tr::tr("%1 becomes %2")
                                 .arg(owned(m_theory.counterName(counter),
                                            m_theory.background.counters[counter].agent, actors),
                                      QString::number(value)));
        }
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
            sentences.append((neverMet              ? Tr::tr("What %1 demands never comes, so it is broken.")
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
