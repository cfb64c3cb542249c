// Looks a part up by its kind: a declaration in the regulation, and a copy in the background.

#include "views/automaton/part.h"

#include "checker/explain/timeline.h"
#include "model/prose/citation.h"

namespace fl {
namespace {

std::vector<Part> partsUpTo(std::initializer_list<Part> ends)
{
    std::vector<Part> parts;
    for (const Part end : ends) {
        for (int index = 0; index < end.index; ++index)
            parts.push_back({end.kind, index});
    }
    return parts;
}

const ElementDecl &elementOf(const Regulation &regulation, Part part)
{
    if (part.kind == Part::Kind::Interval)
        return regulation.intervals[part.index];
    if (part.kind == Part::Kind::Counter)
        return regulation.counters[part.index];
    return regulation.actions[part.index];
}

} // namespace

std::vector<Part> declaredParts(const Regulation &regulation)
{
    std::vector<Part> parts = partsUpTo({{Part::Kind::Interval, count(regulation.intervals)},
                                         {Part::Kind::Counter, count(regulation.counters)},
                                         {Part::Kind::Action, count(regulation.actions)},
                                         {Part::Kind::Sequence, count(regulation.sequences)}});
    std::erase_if(parts, [&regulation](Part part) {
        return part.kind != Part::Kind::Sequence && elementOf(regulation, part).firstName != none;
    });
    return parts;
}

QString nameOfDeclared(const Regulation &regulation, Part part)
{
    if (part.kind != Part::Kind::Sequence)
        return wordsOf(regulation,
                       part.kind == Part::Kind::Interval  ? SymbolKind::Interval
                       : part.kind == Part::Kind::Counter ? SymbolKind::Counter
                                                          : SymbolKind::Action,
                       part.index);
    QStringList names;
    for (const Reference &action : regulation.sequences[part.index].actions)
        names << wordsOf(regulation, SymbolKind::Action, action.target);
    return names.join(", ");
}

Span spanOfDeclared(const Regulation &regulation, Part part)
{
    if (part.kind == Part::Kind::Sequence)
        return regulation.sequences[part.index].span;
    return elementOf(regulation, part).name.span;
}

std::vector<Part> copiedParts(const Background &background)
{
    return partsUpTo({{Part::Kind::Interval, count(background.intervals)},
                      {Part::Kind::Counter, count(background.counters)},
                      {Part::Kind::Action, count(background.actions)}});
}

QString nameOfCopy(const Theory &theory, Part part)
{
    if (part.kind == Part::Kind::Interval)
        return intervalLabel(theory, part.index);
    if (part.kind == Part::Kind::Counter)
        return counterLabel(theory, part.index);
    return actionLabel(theory, part.index);
}

Part declarationOf(const Background &background, Part copy)
{
    if (copy.kind == Part::Kind::Interval)
        return {copy.kind, background.intervals[copy.index].declaration};
    if (copy.kind == Part::Kind::Counter)
        return {copy.kind, background.counters[copy.index].declaration};
    return {copy.kind, background.actions[copy.index].declaration};
}

bool survives(Part part, bool isCopy, const Theory &before, const Theory &after)
{
    if (isCopy)
        return contains(copiedParts(after.background), part) &&
               nameOfCopy(before, part) == nameOfCopy(after, part);
    return contains(declaredParts(*after.regulation), part) &&
           nameOfDeclared(*before.regulation, part) == nameOfDeclared(*after.regulation, part);
}

} // namespace fl
