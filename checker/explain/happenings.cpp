// Builds each clause from the declared words of its element. If those name no subject, the agent becomes it.

#include "checker/explain/happenings.h"

#include "model/prose/predicates.h"

namespace fl {

QString Happenings::said(Predicate predicate, const Element &element, int actor, bool negated) const
{
    if (predicate.kind != Predicate::Kind::Personal && element.agent != none && element.agent != actor)
        predicate.subject = QStringLiteral("%1 (%2)").arg(predicate.subject, m_phrases.agent(element.agent));
    return m_phrases.idiom.polished(
        m_phrases.say(predicate, m_phrases.agent(element.agent), {Tense::Present, negated}));
}

QString Happenings::finishing(int index, int output, int amount) const
{
    const Action &action = m_theory.background.actions[index];
    const Frames &frames = m_phrases.frames;
    Predicate predicate = m_phrases.happening(m_phrases.action(action.declaration));
    if (amount != none)
        predicate.rest = filled(frames.amountFor, predicate.rest,
                                m_phrases.idiom.number(
                                    Decimal{amount, m_theory.regulation->actions[action.declaration].places}))
                             .trimmed();
    QString text = said(predicate, action, none);
    if (action.partner != none)
        text = filled(frames.together, text, m_phrases.agent(action.partner));
    return output == none
               ? text
               : filled(frames.withOutcome, text,
                        m_phrases.value(m_theory.regulation->actions[action.declaration].outputs[output]));
}

QString Happenings::underWay(int index) const
{
    const Action &action = m_theory.background.actions[index];
    return m_phrases.say(m_phrases.action(action.declaration), m_phrases.agent(action.agent),
                         {Tense::Progressive});
}

QString Happenings::outcome(int index, int output) const
{
    const Action &action = m_theory.background.actions[index];
    const Frames &frames = m_phrases.frames;
    const Predicate noun{
        .subject = filled(frames.outcomeOf, m_phrases.quotedLabel(SymbolKind::Action, action.declaration))};
    return said(
        predicateOf(
            noun, filled(frames.be,
                         m_phrases.value(m_theory.regulation->actions[action.declaration].outputs[output]))),
        action, none);
}

QString Happenings::interval(int index, bool opens, int actor) const
{
    const Interval &interval = m_theory.background.intervals[index];
    const Predicate state = m_phrases.state(SymbolKind::Interval, interval.declaration);
    if (state.kind == Predicate::Kind::Noun)
        return said(
            predicateOf(state, QString::fromUtf8(opens ? m_phrases.frames.begin : m_phrases.frames.end)),
            interval, actor);
    return filled(m_phrases.frames.fromNowOn, said(state, interval, actor, !opens));
}

QString Happenings::counter(int index, int value, int actor) const
{
    const Counter &counter = m_theory.background.counters[index];
    return said(predicateOf(m_phrases.measure(SymbolKind::Counter, counter.declaration),
                            filled(m_phrases.frames.become, m_phrases.idiom.number(value))),
                counter, actor);
}

QString Happenings::fact(int index, int value, int actor) const
{
    const Fact &fact = m_theory.background.facts[index];
    const FactDecl &declared = m_theory.factDeclaration(index);
    if (declared.kind == FactKind::YesOrNo)
        return said(m_phrases.lasting(m_phrases.state(SymbolKind::Fact, fact.declaration)), fact, actor,
                    value == 0);
    const QString words = declared.kind == FactKind::Scale
                              ? m_phrases.value(declared.values[value])
                              : m_phrases.idiom.number(Decimal{value, declared.places});
    return said(predicateOf(m_phrases.measure(SymbolKind::Fact, fact.declaration),
                            filled(m_phrases.frames.be, words)),
                fact, actor);
}

} // namespace fl
