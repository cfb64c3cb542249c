// An action's guards and effects are spread over many declarations, so they are gathered once, at the start.

#include "views/automaton/life_cycles.h"

#include "model/prose/citation.h"
#include "model/prose/linked_names.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

namespace fl {
namespace {

using Shape = Graph::Shape;

QString wordsFor(const Name &name)
{
    return Tr::tr("“%1”").arg(wordsOf(name));
}

QStringList namesIn(const Regulation &regulation, const std::vector<Reference> &references,
                    SymbolKind kind = SymbolKind::Action)
{
    QStringList names;
    for (const Reference &reference : references)
        names << (reference.target == none ? wordsFor(reference.name)
                                           : quotedWords(regulation, kind, reference.target));
    return names;
}

/// Each once, with their kinds.
std::vector<int> actionsNamedBy(const Regulation &regulation, const std::vector<Reference> &references)
{
    std::vector<int> actions;
    for (const Reference &reference : references) {
        for (const int action : countedFor(regulation, SymbolKind::Action, reference.target)) {
            if (!contains(actions, action))
                actions.push_back(action);
        }
    }
    return actions;
}

QString wordsOfAny(const Regulation &regulation, SymbolKind sort, const std::vector<int> &declarations)
{
    QStringList names;
    for (const int declaration : declarations)
        names << quotedWords(regulation, sort, declaration);
    return joinWithOr(names);
}

QString noteOnNames(const Regulation &regulation, SymbolKind sort, const ElementDecl &element)
{
    return element.otherNames.empty()
               ? QString()
               : ' ' + Tr::tr("It is also called %1.").arg(wordsOfAny(regulation, sort, element.otherNames));
}

QString stepLabel(const QString &step, const QStringList &guards, const QStringList &effects = {})
{
    QStringList lines{step};
    for (const QString &guard : guards)
        lines << Tr::tr("only if %1").arg(guard);
    for (const QString &effect : effects)
        lines << Tr::tr("then %1").arg(effect);
    lines.removeDuplicates();
    return lines.join('\n');
}

QString isOpen(const QString &interval)
{
    return Tr::tr("%1 is in effect").arg(interval);
}

QString finishes(const QString &action)
{
    return Tr::tr("%1 finishes").arg(action);
}

QStringList guardsToOpen(const Regulation &regulation, const IntervalDecl &interval)
{
    QStringList guards;
    for (const int opposite : oppositesOf(regulation, SymbolKind::Interval,
                                          static_cast<int>(&interval - regulation.intervals.data())))
        guards << Tr::tr("%1 is not in effect").arg(quotedWords(regulation, SymbolKind::Interval, opposite));
    if (!interval.scope.isEmpty())
        guards << isOpen(quotedWords(regulation, SymbolKind::Interval, interval.scope.target));
    if (interval.occurrences == 1)
        guards << Tr::tr("%1 has never begun").arg(wordsFor(interval.name));
    else if (interval.occurrences)
        guards << Tr::tr("%1 has begun fewer than %2 times")
                      .arg(wordsFor(interval.name), QString::number(*interval.occurrences));
    return guards;
}

QStringList guardsOf(const CounterDecl &counter, const EffectDecl &effect)
{
    const QString name = wordsFor(counter.name);
    if (effect.kind == EffectKind::Increase && counter.maximumImpedes)
        return {Tr::tr("%1 would not go above %2").arg(name, QString::number(counter.maximum))};
    if (effect.kind == EffectKind::Decrease && counter.minimumImpedes)
        return {Tr::tr("%1 would not go below %2").arg(name, QString::number(counter.minimum))};
    return {};
}

QString changeOf(const Regulation &regulation, const CounterDecl &counter, const EffectDecl &effect)
{
    const QString amount =
        QString::number(effect.kind == EffectKind::Reset ? counter.initial : effect.amount);
    const QString wording = effect.kind == EffectKind::Increase   ? Tr::tr("%1 goes up by %2")
                            : effect.kind == EffectKind::Decrease ? Tr::tr("%1 goes down by %2")
                                                                  : Tr::tr("%1 becomes %2");
    const QString change = wording.arg(wordsFor(counter.name), amount);
    if (effect.guard == none)
        return change;
    return Tr::tr("%1, provided that %2").arg(change, readFormula(regulation, {effect.guard}));
}

QString noteOnCopies(const ElementDecl &element)
{
    return element.perAgent ? ' ' + Tr::tr("Each agent concerned has a copy of their own.") : QString();
}

} // namespace

LifeCycles::LifeCycles(const Regulation &regulation)
    : m_regulation(regulation), m_conditions(regulation.actions.size())
{
    for (int action = 0; action < count(regulation.actions); ++action)
        noteAction(action);
    for (const IntervalDecl &interval : regulation.intervals) {
        if (interval.firstName == none)
            noteInterval(interval);
    }
    for (const CounterDecl &counter : regulation.counters)
        noteCounter(counter);
    for (const SequenceDecl &sequence : regulation.sequences)
        noteSequence(sequence);
    noteExclusions();
}

void LifeCycles::noteAction(int action)
{
    const ActionDecl &declared = m_regulation.actions[action];
    Conditions &conditions = m_conditions[firstNameOf(m_regulation, SymbolKind::Action, action)];
    if (!declared.performers.empty())
        conditions.toStart << Tr::tr("the agent has the role %1")
                                  .arg(joinWithOr(
                                      namesIn(m_regulation, declared.performers, SymbolKind::Role)));
    if (!declared.partner.isEmpty())
        conditions.toStart << Tr::tr("another agent does %1 with it")
                                  .arg(
                                      quotedWords(m_regulation, SymbolKind::Action, declared.partner.target));
    // The first name has the other options of all.
    if (declared.firstName != none)
        return;
    if (!declared.scope.isEmpty())
        conditions.toStart << isOpen(quotedWords(m_regulation, SymbolKind::Interval, declared.scope.target));
    for (const int name : namesCovering(m_regulation, SymbolKind::Action, action)) {
        if (const ExprId requirement = m_regulation.actions[name].requirement; requirement != none) {
            conditions.toStart << readFormula(m_regulation, {requirement});
            conditions.toFinish << conditions.toStart.back();
        }
    }
    for (const int opposite : oppositesOf(m_regulation, SymbolKind::Action, action))
        conditions.toFinish << Tr::tr("its opposite, %1, does not finish with it")
                                   .arg(quotedWords(m_regulation, SymbolKind::Action, opposite));
    if (declared.occurrences == 1)
        conditions.toStart << Tr::tr("it has never started");
    else if (declared.occurrences)
        conditions.toStart << Tr::tr("it has started fewer than %1 times").arg(*declared.occurrences);

    QStringList outputs;
    for (const Name &output : declared.outputs)
        outputs << wordsFor(output);
    if (!outputs.isEmpty())
        conditions.effects << Tr::tr("its result is %1").arg(joinWithOr(outputs));
}

void LifeCycles::noteInterval(const IntervalDecl &interval)
{
    for (const int opener : actionsNamedBy(m_regulation, interval.openers)) {
        Conditions &conditions = m_conditions[opener];
        conditions.toStart << Tr::tr("%1 is not in effect").arg(wordsFor(interval.name));
        conditions.toFinish << guardsToOpen(m_regulation, interval);
        conditions.effects << Tr::tr("%1 begins").arg(wordsFor(interval.name));
    }
    for (const int closer : actionsNamedBy(m_regulation, interval.closers)) {
        m_conditions[closer].toStart << isOpen(wordsFor(interval.name));
        if (interval.atLeast)
            m_conditions[closer].toFinish << Tr::tr("%1 has lasted at least %2")
                                                 .arg(wordsFor(interval.name), readTerm(*interval.atLeast));
        if (interval.atMost)
            m_conditions[closer].toFinish << Tr::tr("%1 has lasted at most %2")
                                                 .arg(wordsFor(interval.name), readTerm(*interval.atMost));
        m_conditions[closer].effects << Tr::tr("%1 ends").arg(wordsFor(interval.name));
    }
}

void LifeCycles::noteCounter(const CounterDecl &counter)
{
    for (const EffectDecl &effect : counter.effects) {
        for (const int action : actionsNamedBy(m_regulation, {effect.action})) {
            m_conditions[action].toStart << guardsOf(counter, effect);
            m_conditions[action].effects << changeOf(m_regulation, counter, effect);
        }
    }
}

void LifeCycles::noteSequence(const SequenceDecl &sequence)
{
    for (int i = 0; i < count(sequence.actions); ++i) {
        QStringList &guards =
            m_conditions[firstNameOf(m_regulation, SymbolKind::Action, sequence.actions[i].target)].toStart;
        guards << Tr::tr("it has never started");
        if (i > 0)
            guards << Tr::tr("%1 has finished")
                          .arg(quotedWords(m_regulation, SymbolKind::Action, sequence.actions[i - 1].target));
    }
}

void LifeCycles::noteExclusions()
{
    const std::vector<Mention> &mentions = m_regulation.mentions;
    for (const ExclusionDecl &exclusion : m_regulation.exclusions) {
        const Expr *both = &m_regulation.exprs[exclusion.formula];
        while (both->isQuantifier())
            both = &m_regulation.exprs[both->operands[0]];
        const QString together = readAll(m_regulation, {{both->operands[0]}, {both->operands[1]}});
        auto mention = std::partition_point(mentions.begin(), mentions.end(), [&](const Mention &other) {
            return other.span.begin < exclusion.span.begin;
        });
        for (; mention != mentions.end() && mention->span.begin < exclusion.span.end; ++mention) {
            if (mention->kind != SymbolKind::Action)
                continue;
            for (const int action : countedFor(m_regulation, SymbolKind::Action, mention->target))
                m_conditions[action].toFinish << Tr::tr("it is not then so that %1").arg(together);
        }
    }
}

QString LifeCycles::startLabel(int action) const
{
    return stepLabel(Tr::tr("%1 starts").arg(wordsFor(m_regulation.actions[action].name)),
                     m_conditions[action].toStart);
}

QString LifeCycles::finishLabel(int action) const
{
    return stepLabel(finishes(wordsFor(m_regulation.actions[action].name)), m_conditions[action].toFinish,
                     m_conditions[action].effects);
}

Graph LifeCycles::of(Part declared) const
{
    switch (declared.kind) {
    case Part::Kind::Interval:
        return ofInterval(m_regulation.intervals[declared.index]);
    case Part::Kind::Counter:
        return ofCounter(m_regulation.counters[declared.index]);
    case Part::Kind::Sequence:
        return ofSequence(m_regulation.sequences[declared.index]);
    case Part::Kind::Action:
        break;
    }
    return ofAction(declared.index);
}

Graph LifeCycles::ofAction(int action) const
{
    const ActionDecl &declared = m_regulation.actions[action];
    Graph graph{Tr::tr("Action %1").arg(wordsFor(declared.name)),
                Tr::tr("A state with a double border lasts for one moment. The others can last any time.") +
                    noteOnCopies(declared) + noteOnNames(m_regulation, SymbolKind::Action, declared)};
    const int idle = graph.add({Tr::tr("not happening"), Shape::State, {declared.name.span}});
    const int happening = graph.add({Tr::tr("happening"), Shape::State, {declared.name.span}});
    const int finished = graph.add({Tr::tr("just happened"), Shape::Fleeting, {declared.name.span}});
    graph.enterAt(idle);
    graph.edges.push_back({idle, happening, startLabel(action)});
    graph.edges.push_back({happening, finished, finishLabel(action)});
    graph.edges.push_back({finished, idle, Tr::tr("at the next moment"), true});
    return graph;
}

Graph LifeCycles::ofInterval(const IntervalDecl &interval) const
{
    Graph graph{Tr::tr("Interval %1").arg(wordsFor(interval.name)),
                (interval.repeatedly        ? Tr::tr("It begins and ends again and again.")
                 : interval.closers.empty() ? Tr::tr("Once it has begun, it never ends.")
                                            : Tr::tr("It may stay in either state for ever.")) +
                    noteOnCopies(interval) + noteOnNames(m_regulation, SymbolKind::Interval, interval)};
    const auto anyFinishes = [this](const std::vector<Reference> &actions) {
        return finishes(wordsOfAny(m_regulation, SymbolKind::Action, actionsNamedBy(m_regulation, actions)));
    };
    const int closed = graph.add({Tr::tr("not in effect"), Shape::State, {interval.name.span}});
    const int open = graph.add({Tr::tr("in effect"), Shape::State, {interval.name.span}});
    graph.enterAt(interval.openers.empty() ? open : closed);
    if (!interval.openers.empty()) {
        const QString opening = anyFinishes(interval.openers);
        graph.edges.push_back({closed, open, stepLabel(opening, guardsToOpen(m_regulation, interval))});
    }
    if (!interval.closers.empty())
        graph.edges.push_back({open, closed, anyFinishes(interval.closers)});
    return graph;
}

Graph LifeCycles::ofCounter(const CounterDecl &counter) const
{
    Graph graph{Tr::tr("Counter %1").arg(wordsFor(counter.name)),
                Tr::tr("It never leaves its range, and no two of its actions finish together.") +
                    noteOnCopies(counter)};
    const QString range =
        Tr::tr("%1 is between %2 and %3")
            .arg(wordsFor(counter.name), QString::number(counter.minimum), QString::number(counter.maximum));
    const int counting = graph.add({range, Shape::State, {counter.name.span}});
    graph.enterAt(counting);
    graph.edges.back().label = Tr::tr("starts at %1").arg(counter.initial);
    for (const EffectDecl &effect : counter.effects) {
        const QString label = stepLabel(finishes(wordsOfAny(m_regulation, SymbolKind::Action,
                                                            actionsNamedBy(m_regulation, {effect.action}))),
                                        guardsOf(counter, effect), {changeOf(m_regulation, counter, effect)});
        const int step =
            graph.add({label, Shape::Transition, {m_regulation.actions[effect.action.target].name.span}});
        graph.edges.push_back({.from = counting, .to = step, .bothWays = true});
    }
    return graph;
}

Graph LifeCycles::ofSequence(const SequenceDecl &sequence) const
{
    const QStringList names = namesIn(m_regulation, sequence.actions);
    Graph graph{Tr::tr("Temporal actions %1").arg(names.join(", ")),
                Tr::tr("Each happens exactly once, in this order, in every behaviour.")};
    int before = graph.add({Tr::tr("before %1").arg(names.value(0)), Shape::State, {sequence.span}});
    graph.enterAt(before);
    for (const Reference &action : sequence.actions) {
        const Name &name = action.name;
        const QString words = quotedWords(m_regulation, SymbolKind::Action, action.target);
        const int during = graph.add({Tr::tr("during %1").arg(words), Shape::State, {name.span}});
        const int after = graph.add({Tr::tr("after %1").arg(words), Shape::State, {name.span}});
        const int first = firstNameOf(m_regulation, SymbolKind::Action, action.target);
        graph.edges.push_back({before, during, startLabel(first)});
        graph.edges.push_back({during, after, finishLabel(first)});
        before = after;
    }
    return graph;
}

Graph LifeCycles::control(std::vector<int> actions) const
{
    if (actions.empty()) {
        for (const Part part : declaredParts(m_regulation)) {
            if (part.kind == Part::Kind::Action)
                actions.push_back(part.index);
        }
    }
    Graph graph{Tr::tr("Control automaton"),
                m_regulation.oneAtATime
                    ? Tr::tr("Each box is a transition. At most one is taken in a step.")
                    : Tr::tr("Each box is a transition. Those of different actions may be taken together.")};
    const int running = graph.add({"running", Shape::State});
    const int finished = graph.add({"just_happened", Shape::Fleeting});
    graph.enterAt(running);
    for (const int action : actions) {
        const Span span = m_regulation.actions[action].name.span;
        const int start = graph.add({startLabel(action), Shape::Transition, {span}});
        const int finish = graph.add({finishLabel(action), Shape::Transition, {span}});
        graph.edges.push_back({.from = start, .to = running, .bothWays = true});
        graph.edges.push_back({running, finish});
        graph.edges.push_back({finish, finished});
    }
    graph.edges.push_back({.from = finished,
                           .to = running,
                           .label = Tr::tr("what has just happened is no longer happening"),
                           .dashed = true,
                           .returns = true});
    return graph;
}

} // namespace fl
