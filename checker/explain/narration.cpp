// At each moment: what happens, then what it means under each rule.

#include "checker/explain/narration.h"

#include "checker/explain/happenings.h"
#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/linked_names.h"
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
        for (const int instance : timeline.instances) {
            m_states.push_back(ruleStates(theory, m_replay, instance));
            for (const FormulaId atom : theory.formulas.atomsOf(theory.instances[instance].formula)) {
                if (theory.formulas[atom].op == Op::Amount)
                    m_measured.push_back(theory.formulas[atom].element);
            }
        }
        for (const Expr &expr : m_regulation.exprs) {
            if (expr.kind == ExprKind::Happening)
                append(m_watched, countedFor(m_regulation, SymbolKind::Action, expr.subject.target));
        }
    }

    std::vector<Event> run()
    {
        const Telling telling = m_starts ? Telling{} : m_timeline.telling;
        const int end = telling.lastMoment == none ? m_timeline.behaviour.length : telling.lastMoment + 1;
        std::vector<Event> events;
        const std::vector<Grains> times = m_timeline.behaviour.times();
        bool repeats = false;
        for (int moment = 0; moment < end; ++moment) {
            Event event = eventAt(moment);
            event.time = times[moment];
            if (event.happenings.isEmpty() && event.consequences.isEmpty()) {
                if (times[moment] != m_timeline.awaited || times[moment - 1] == times[moment])
                    continue;
                event.consequences += Tr::tr("Time has passed.");
            }
            repeats = repeats ||
                      (telling.lastMoment == none && !event.happenings.isEmpty() && comesRoundAgain(moment));
            event.repeats = repeats;
            event.shared = count(events) < telling.sharedEvents;
            event.text = textOf(event, QStringLiteral("%1"));
            events.push_back(std::move(event));
        }
        if (!telling.sharedWords.isEmpty())
            split(events, telling);
        if (m_theory.hasTerms() && !events.empty() && (telling.dated || events.back().time > 0))
            addTimes(events);
        return events;
    }

private:
    Event eventAt(int moment)
    {
        Event event{.moment = moment, .happenings = happeningsAt(moment, moment - 1)};
        // What arises comes before what becomes of it, and a broken rule is the point, so it comes last.
        for (const auto tell : {&Narrator::arising, &Narrator::keeping, &Narrator::breaking}) {
            for (int row = 0; row < count(m_states); ++row) {
                const QStringList told = (this->*tell)(row, moment);
                event.consequences += told;
                if (!told.isEmpty())
                    event.clauses.push_back(instanceOf(row).clause);
            }
            if (tell == &Narrator::arising)
                tellBars(moment, event.consequences, event.clauses);
        }
        event.consequences.removeDuplicates();
        sortUnique(event.clauses);
        return event;
    }

    static QString textOf(const Event &event, const QString &frame)
    {
        QStringList sentences = event.consequences;
        if (!event.happenings.isEmpty())
            sentences.prepend(capitalized(frame.arg(event.happenings.join(u"; "))) + u'.');
        return inGoodStyle(sentences.join(u' '));
    }

    /// What catches the person and what the person then does may come at one moment.
    static void split(std::vector<Event> &events, const Telling &telling)
    {
        Event &own = events[telling.sharedEvents];
        Event common = own;
        for (const auto part : {&Event::happenings, &Event::consequences}) {
            (common.*part).removeIf([&](const QString &words) {
                return !telling.sharedWords.contains(words);
            });
            (own.*part).removeIf([&](const QString &words) { return telling.sharedWords.contains(words); });
        }
        common.shared = true;
        common.text = textOf(common, QStringLiteral("%1"));
        own.text = textOf(own, Tr::tr("at that moment %1"));
        events.insert(events.begin() + telling.sharedEvents, std::move(common));
    }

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
        // One applies while a selection is open, so that is told before what closes it.
        std::vector<int> actions = m_timeline.actions;
        std::stable_partition(actions.begin(), actions.end(), [this](int action) {
            return std::ranges::none_of(m_theory.background.actions[action].intervals, [&](int interval) {
                return contains(m_theory.background.intervals[interval].closers, action);
            });
        });
        for (const int action : actions) {
            const Phase phase = m_replay.phase(action, moment);
            const int output = m_replay.output(action, moment);
            const Action &declared = m_theory.background.actions[action];
            if (phase == Phase::JustHappened) {
                actors.push_back(declared.agent);
                const bool hasAmount = m_replay.amount(action, moment) != 0 || contains(m_measured, action);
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

    /// After "a selection is opened", nobody needs "the selection begins".
    bool goesWithoutSaying(int index, int moment) const
    {
        const Interval &interval = m_theory.background.intervals[index];
        const QString noun =
            wordsOf(m_regulation, SymbolKind::Interval, interval.declaration).section(u' ', -1);
        return std::ranges::any_of(m_replay.isOpen(index, moment) ? interval.openers : interval.closers,
                                   [&](int action) {
                                       return m_replay.phase(action, moment) == Phase::JustHappened &&
                                              contains(m_timeline.actions, action) &&
                                              wordsOf(m_regulation, SymbolKind::Action,
                                                      m_theory.background.actions[action].declaration)
                                                  .split(u' ')
                                                  .contains(noun, Qt::CaseInsensitive);
                                   });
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
                open != m_replay.isOpen(interval, previous) && !goesWithoutSaying(interval, moment))
                parts += m_words.interval(interval, open, actor);
        }
        for (const int counter : previous >= 0 ? m_timeline.counters : std::vector<int>{}) {
            if (const int value = m_replay.value(counter, moment); value != m_replay.value(counter, previous))
                parts += m_words.counter(counter, value, actor);
        }
        QStringList circumstances;
        for (const int fact : m_timeline.facts) {
            const int value = m_replay.fact(fact, moment);
            const bool isYesOrNo = m_theory.factDeclaration(fact).kind == FactKind::YesOrNo;
            if (previous >= 0 ? value != m_replay.fact(fact, previous) : !isYesOrNo || value != 0)
                circumstances += m_words.fact(fact, value, actor);
        }
        parts = circumstances + parts;
        // "the month ends" may be both an event and what its period does.
        parts.removeDuplicates();
        return parts;
    }

    const RuleInstance &instanceOf(int row) const { return m_theory.instances[m_timeline.instances[row]]; }
    QString ruleOf(int row) const { return cite(m_regulation, instanceOf(row).clause); }
    RuleState stateBefore(int row, int moment) const
    {
        return moment > 0 ? m_states[row][moment - 1] : RuleState{};
    }

    QStringList arising(int row, int moment)
    {
        const RuleInstance &instance = instanceOf(row);
        const RuleState &state = m_states[row][moment];
        QStringList sentences;
        if (state.late && !state.broken)
            sentences += Tr::tr("The time that %1 allows has run out.").arg(ruleOf(row));
        for (const Duty &duty : state.triggered ? instance.duties : std::vector<Duty>{}) {
            const Signal trigger = m_replay.signal(duty.trigger);
            if (!trigger[moment] || duty.trigger == Formulas::truth || (moment > 0 && trigger[moment - 1]))
                continue;
            // A prohibition goes without saying, and so does a demand that gives way to its reparation at
            // once.
            if (duty.kind == DutyKind::Immediate && !duty.fromReparation &&
                (duty.prohibition ||
                 (instance.reparation != Formulas::falsity && !m_replay.signal(duty.content)[moment])))
                continue;
            sentences += (duty.fromReparation ? Tr::tr("This breaches %1. As a reparation, %2.")
                                              : Tr::tr("Under %1, %2."))
                             .arg(ruleOf(row), readDemand(m_regulation, duty.writtenDemand));
        }
        return sentences;
    }

    QStringList keeping(int row, int moment)
    {
        const RuleState &state = m_states[row][moment];
        const RuleState before = stateBefore(row, moment);
        if (state.broken)
            return {};
        if (state.lapsed && !state.discharged)
            return before.binding ? QStringList{Tr::tr("The duty under %1 lapses.").arg(ruleOf(row))}
                                  : QStringList();
        if (state.kept && !before.kept)
            return {(state.ofReparation ? Tr::tr("The breach of %1 is now repaired.")
                                        : Tr::tr("This satisfies %1."))
                        .arg(ruleOf(row))};
        const auto isOwed = [](const Duty &duty) { return duty.fromReparation; };
        if (state.repaired && !before.repaired && std::ranges::none_of(instanceOf(row).duties, isOwed))
            return {Tr::tr("This breaches %1, but the breach is repaired.").arg(ruleOf(row))};
        return {};
    }

    QStringList breaking(int row, int moment)
    {
        const RuleState &state = m_states[row][moment];
        if (!state.broken || (stateBefore(row, moment).broken && !state.triggered))
            return {};
        const auto wording = [&state] {
            if (state.ofReparation)
                return state.never ? Tr::tr("The reparation under %1 is never made, so that rule is broken.")
                       : state.late || state.missed
                           ? Tr::tr(
                                 "The time for the reparation under %1 has run out, so that rule is broken.")
                       : state.undone
                           ? Tr::tr("The reparation under %1 is not made, so that rule is broken.")
                           : Tr::tr("This goes against the reparation under %1, so that rule is broken.");
            return state.never ? Tr::tr("What %1 demands never comes, so it is broken.")
                   : state.late || state.missed
                       ? Tr::tr("The time that %1 allows has run out, so it is broken.")
                   : state.undone ? Tr::tr("What %1 demands is not done, so it is broken.")
                                  : Tr::tr("This breaks %1.");
        };
        return {wording().arg(ruleOf(row))};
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
    /// The actions whose amount a rule shown reads, so that even 0 is worth telling.
    std::vector<int> m_measured;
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
        return {};
    if (once + 1 == count(events))
        return Tr::tr("Event %1 repeats for ever.").arg(once + 1);
    return Tr::tr("Events %1 to %2 repeat for ever.").arg(once + 1).arg(count(events));
}

} // namespace fl
